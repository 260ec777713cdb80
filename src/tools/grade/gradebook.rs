//! The marks of a class. Nothing in them grows with what a program writes.

use super::diff::Diff;
use super::{Case, Finding, Terms};
use crate::base::diagnostics::catalog::Marking;
use crate::base::diagnostics::{Language, Wording};
use crate::dialect::Dialect;
use crate::tools::driver::Status;

/// The most characters kept of a line that is only quoted.
const MAX_LINE_LENGTH: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Right,
    WrongOutput,
    Rejected,
    RunTimeError,
    LimitReached,
}

impl Verdict {
    pub const ALL: [Self; 5] =
        [Self::Right, Self::WrongOutput, Self::Rejected, Self::RunTimeError, Self::LimitReached];

    /// For programs to read, in any language.
    pub fn name(self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::WrongOutput => "wrong-output",
            Self::Rejected => "rejected",
            Self::RunTimeError => "run-time-error",
            Self::LimitReached => "limit-reached",
        }
    }

    /// Tells the verdicts apart where there is no colour.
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

impl Wording for Verdict {
    fn text(&self, language: Language) -> String {
        let words = match self {
            Self::Right => Marking::Right,
            Self::WrongOutput => Marking::WrongOutput,
            Self::Rejected => Marking::Rejected,
            Self::RunTimeError => Marking::RunTimeError,
            Self::LimitReached => Marking::LimitReached,
        };
        words.text(language)
    }
}

impl From<Status> for Verdict {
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
    /// `output` is the start of what it had written.
    Stopped {
        verdict: Verdict,
        error: Box<Finding>,
        output: String,
    },
    /// The entry's errors say why.
    NotRun(Verdict),
}

impl Mark {
    pub fn verdict(&self) -> Verdict {
        match self {
            Self::Right => Verdict::Right,
            Self::Wrong(_) => Verdict::WrongOutput,
            Self::Stopped { verdict, .. } | Self::NotRun(verdict) => *verdict,
        }
    }

    pub fn is_right(&self) -> bool {
        matches!(self, Self::Right)
    }
}

/// One submission and its marks.
pub struct Entry {
    pub student: String,
    pub file: String,
    pub dialect: Option<&'static Dialect>,
    /// The program, or its start if it is long.
    pub listing: String,
    /// What kept it from running.
    pub errors: Vec<Finding>,
    /// One for each case, in their order.
    pub marks: Vec<Mark>,
}

impl Entry {
    /// That of the first case that it fails.
    pub fn verdict(&self) -> Verdict {
        self.marks.iter().find(|mark| !mark.is_right()).map_or(Verdict::Right, Mark::verdict)
    }

    pub fn passed(&self) -> usize {
        self.marks.iter().filter(|mark| mark.is_right()).count()
    }

    /// From 0 to 10, to two decimal places.
    pub fn score(&self) -> f64 {
        (1000.0 * self.passed() as f64 / self.marks.len().max(1) as f64).round() / 100.0
    }

    /// What went wrong in one of its marks, in a line.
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
    pub terms: Terms,
    pub cases: Vec<Case>,
    pub entries: Vec<Entry>,
    /// The files among the submissions that were taken for something else.
    pub ignored: Vec<String>,
}

impl Gradebook {
    pub fn count(&self, verdict: Verdict) -> usize {
        self.entries.iter().filter(|entry| entry.verdict() == verdict).count()
    }

    pub fn is_all_right(&self) -> bool {
        self.count(Verdict::Right) == self.entries.len()
    }

    /// How many submissions pass the case at `index`.
    pub fn passes(&self, index: usize) -> usize {
        self.entries.iter().filter(|entry| entry.marks[index].is_right()).count()
    }

    pub fn first_failure<'a>(&'a self, entry: &'a Entry) -> Option<(&'a Case, &'a Mark)> {
        self.cases.iter().zip(&entry.marks).find(|(_, mark)| !mark.is_right())
    }
}

/// The first lines of `text`, with `…` wherever something is left out.
pub fn opening(text: &str, max_lines: usize) -> String {
    let mut lines = text.lines();
    let mut kept = String::new();
    for line in lines.by_ref().take(max_lines) {
        let mut characters = line.chars();
        kept.extend(characters.by_ref().take(MAX_LINE_LENGTH));
        kept += if characters.next().is_some() { "…\n" } else { "\n" };
    }
    kept + if lines.next().is_some() { "…\n" } else { "" }
}
