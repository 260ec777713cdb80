//! The marks of a class. Their size is bounded, however much a program writes.

use super::diff::Diff;
use super::{GradingConfig, RenderedDiagnostic, TestCase};
use crate::base::diagnostics::catalog::GradeReportText;
use crate::base::diagnostics::{Language, Wording};
use crate::dialect::Dialect;
use crate::tools::driver::Status;

/// The most characters kept of each quoted line of a program, its input or its output.
const MAX_LINE_LENGTH: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GradeVerdict {
    Right,
    WrongOutput,
    Rejected,
    RunTimeError,
    LimitReached,
}

impl GradeVerdict {
    pub const ALL: [Self; 5] =
        [Self::Right, Self::WrongOutput, Self::Rejected, Self::RunTimeError, Self::LimitReached];

    /// The verdict's machine-readable name, which is never translated.
    pub fn name(self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::WrongOutput => "wrong-output",
            Self::Rejected => "rejected",
            Self::RunTimeError => "run-time-error",
            Self::LimitReached => "limit-reached",
        }
    }

    /// A symbol that tells the verdicts apart where there is no colour.
    pub fn symbol(self) -> char {
        match self {
            Self::Right => '✓',
            Self::WrongOutput => '✗',
            Self::Rejected => '–',
            Self::RunTimeError => '!',
            Self::LimitReached => '∞',
        }
    }
}

impl Wording for GradeVerdict {
    fn text(&self, language: Language) -> String {
        let words = match self {
            Self::Right => GradeReportText::Right,
            Self::WrongOutput => GradeReportText::WrongOutput,
            Self::Rejected => GradeReportText::Rejected,
            Self::RunTimeError => GradeReportText::RunTimeError,
            Self::LimitReached => GradeReportText::LimitReached,
        };
        words.text(language)
    }
}

impl From<Status> for GradeVerdict {
    fn from(status: Status) -> Self {
        match status {
            Status::Success => Self::Right,
            Status::Rejected => Self::Rejected,
            Status::Failed => Self::RunTimeError,
            Status::LimitReached | Status::Interrupted => Self::LimitReached,
        }
    }
}

/// How one submission did on one case.
pub enum Mark {
    Right,
    Wrong(Diff),
    /// An error or a limit stopped the run. `output` is the start of what the program had written.
    Stopped {
        verdict: GradeVerdict,
        error: Box<RenderedDiagnostic>,
        output: String,
    },
    /// The program could not be run. [`GradebookEntry::errors`] says why.
    NotRun(GradeVerdict),
}

impl Mark {
    pub fn verdict(&self) -> GradeVerdict {
        match self {
            Self::Right => GradeVerdict::Right,
            Self::Wrong(_) => GradeVerdict::WrongOutput,
            Self::Stopped { verdict, .. } | Self::NotRun(verdict) => *verdict,
        }
    }

    pub fn is_right(&self) -> bool {
        matches!(self, Self::Right)
    }
}

/// One submission and its marks.
pub struct GradebookEntry {
    pub student: String,
    pub file: String,
    pub dialect: Option<&'static Dialect>,
    /// The source text of the submitted program, or its start if it is long.
    pub listing: String,
    /// The errors that kept the program from running.
    pub errors: Vec<RenderedDiagnostic>,
    /// The mark for each test case, in the order of the cases.
    pub marks: Vec<Mark>,
}

impl GradebookEntry {
    /// The verdict of the first test case that the submission fails, if it fails any.
    pub fn verdict(&self) -> GradeVerdict {
        self.marks.iter().find(|mark| !mark.is_right()).map_or(GradeVerdict::Right, Mark::verdict)
    }

    pub fn passed(&self) -> usize {
        self.marks.iter().filter(|mark| mark.is_right()).count()
    }

    /// The score from 0 to 10, rounded to two decimal places.
    pub fn score(&self) -> f64 {
        (1000.0 * self.passed() as f64 / self.marks.len().max(1) as f64).round() / 100.0
    }

    /// One line that says what went wrong in `mark`. `None` if the mark is right.
    pub fn reason(&self, mark: &Mark, language: Language) -> Option<String> {
        match mark {
            Mark::Right => None,
            Mark::Wrong(diff) => Some(diff.summary.text(language)),
            Mark::Stopped { error, .. } => Some(error.summary.clone()),
            Mark::NotRun(_) => self.errors.first().map(|error| error.summary.clone()),
        }
    }
}

pub struct Gradebook {
    pub config: GradingConfig,
    pub cases: Vec<TestCase>,
    pub entries: Vec<GradebookEntry>,
    /// The files among the submissions that were skipped because they are not programs.
    pub ignored: Vec<String>,
}

impl Gradebook {
    pub fn count(&self, verdict: GradeVerdict) -> usize {
        self.entries.iter().filter(|entry| entry.verdict() == verdict).count()
    }

    pub fn is_all_right(&self) -> bool {
        self.count(GradeVerdict::Right) == self.entries.len()
    }

    /// How many submissions pass the case at `index`.
    pub fn passes(&self, index: usize) -> usize {
        self.entries.iter().filter(|entry| entry.marks[index].is_right()).count()
    }

    pub fn first_failure<'a>(
        &'a self,
        entry: &'a GradebookEntry,
    ) -> Option<(&'a TestCase, &'a Mark)> {
        self.cases.iter().zip(&entry.marks).find(|(_, mark)| !mark.is_right())
    }
}

/// The first lines of `text`, with `…` wherever something is left out.
pub fn first_lines(text: &str, max_lines: usize) -> String {
    let mut lines = text.lines();
    let mut kept = String::new();
    for line in lines.by_ref().take(max_lines) {
        let mut characters = line.chars();
        kept.extend(characters.by_ref().take(MAX_LINE_LENGTH));
        kept += if characters.next().is_some() { "…\n" } else { "\n" };
    }
    kept + if lines.next().is_some() { "…\n" } else { "" }
}
