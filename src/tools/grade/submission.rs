//! A program that was handed in: compiled once, and marked on any number of cases.

use std::panic::{self, AssertUnwindSafe};
use std::time::Duration;

use super::attempt::{Attempt, Outcome, too_slow};
use super::diff::Diff;
use super::gradebook::opening;
use super::{Case, Entry, Finding, Mark, Terms, Verdict};
use crate::backend::bytecode::Executable;
use crate::base::deadline::Deadline;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::GradingProblem;
use crate::base::diagnostics::render::Subject;
use crate::base::source::{MEBIBYTE, Source, Span, fold};
use crate::dialect::Dialect;
use crate::frontend::syntax::lexemes;
use crate::pipeline::{Options, analyze_until};
use crate::tools::driver::{Clock, Status, Stopwatch};

/// The most errors kept of a rejected program.
const MAX_ERRORS: usize = 5;

/// The lines kept of a program, and of what it wrote before an error.
const PROGRAM_LINES: usize = 300;
const OUTPUT_LINES: usize = 10;

/// A text with this many of a dialect's typical words is taken for a program, however broken.
const TELLING_KEYWORDS: usize = 3;

/// The processor time for checking a file that may be no program. Past it, the file is marked
/// as one, so that no student drops out.
const RECOGNITION_TIME: Duration = Duration::from_millis(250);

pub struct Submission {
    file: String,
    dialect: Option<&'static Dialect>,
    listing: String,
    program: Result<(Source, Executable), Refusal>,
}

/// Why there is nothing to run.
struct Refusal {
    verdict: Verdict,
    errors: Vec<Finding>,
}

impl Refusal {
    fn new(errors: &[Diagnostic], subject: Subject, terms: &Terms) -> Self {
        let kept = errors.iter().take(MAX_ERRORS);
        Self {
            verdict: Status::before_running(errors).into(),
            errors: kept.map(|error| Finding::new(error, subject, terms.language)).collect(),
        }
    }
}

impl Submission {
    pub fn compile(source: Source, terms: &Terms) -> Self {
        let file = source.name().to_owned();
        let compiled = contained(|| {
            let deadline = deadline(terms.time, terms.clock);
            let analysis = analyze_until(&source, &terms.analysis, &deadline);
            let refusal = |errors: Vec<_>| match deadline.has_expired() {
                true => Refusal {
                    verdict: Status::LimitReached.into(),
                    ..Refusal::new(&errors, Subject::File(&file), terms)
                },
                false => Refusal::new(&errors, Subject::Text(&source), terms),
            };
            (analysis.dialect, analysis.compile().map_err(refusal))
        });
        match compiled {
            Ok((dialect, executable)) => Self {
                file,
                dialect,
                listing: opening(source.text(), PROGRAM_LINES),
                program: executable.map(|executable| (source, executable)),
            },
            Err(defect) => Self::unreadable(file, *defect, terms),
        }
    }

    /// A submission that has no text to compile.
    pub fn unreadable(file: String, reason: Diagnostic, terms: &Terms) -> Self {
        let refusal = Refusal::new(&[reason], Subject::File(&file), terms);
        Self { file, dialect: None, listing: String::new(), program: Err(refusal) }
    }

    /// The errors that keep it from running.
    pub fn errors(&self) -> &[Finding] {
        self.program.as_ref().err().map_or(&[], |refusal| &refusal.errors)
    }

    /// All that the program writes on `case`, if it reaches its end.
    pub fn answer(&self, case: &Case, terms: &Terms) -> Result<String, Box<Mark>> {
        let (source, executable) =
            self.program.as_ref().map_err(|refusal| Mark::NotRun(refusal.verdict))?;
        let max_output = terms.max_output.unwrap_or(case.expected.len() + MEBIBYTE);
        let attempt = Attempt { executable, source, input: &case.input, max_output, terms };
        let stopped = |verdict, error: &Diagnostic, subject, output: &str| {
            let error = Box::new(Finding::new(error, subject, terms.language));
            Box::new(Mark::Stopped { verdict, error, output: opening(output, OUTPUT_LINES) })
        };
        let run = || match attempt.run() {
            Outcome { error: None, output, .. } => Ok(output),
            Outcome { error: Some((error, subject)), status, output } => {
                Err(stopped(status.into(), &error, subject, &output))
            }
        };
        contained(run).unwrap_or_else(|defect| {
            Err(stopped(Verdict::RunTimeError, &defect, Subject::File(&self.file), ""))
        })
    }

    pub fn mark(&self, case: &Case, terms: &Terms) -> Mark {
        match self.answer(case, terms) {
            Ok(output) => case.judge(&output, terms).map_or(Mark::Right, Mark::Wrong),
            Err(mark) => *mark,
        }
    }

    /// Its line in the gradebook, given its mark on each case.
    pub fn into_entry(self, student: String, marks: Vec<Mark>) -> Entry {
        let Self { file, dialect, listing, program } = self;
        let errors = program.err().map(|refusal| refusal.errors).unwrap_or_default();
        Entry { student, file, dialect, listing, errors, marks }
    }
}

impl Case {
    /// How `output` departs from what is expected, if it does.
    pub fn judge(&self, output: &str, terms: &Terms) -> Option<Diff> {
        let [expected, output] = [&self.expected, output].map(|it| terms.comparison.prepared(it));
        Diff::between(&expected, &output, terms.comparison)
    }
}

/// Whether a file that is not named as programs are holds one, and not a note or the exercise.
pub fn resembles_program(source: &Source, clock: Clock) -> bool {
    let resembles = || {
        let deadline = deadline(RECOGNITION_TIME, clock);
        let (text, analysis) =
            (source.text(), analyze_until(source, &Options::default(), &deadline));
        let Some(dialect) = analysis.dialect else { return false };
        let first_line = source.line_around((text.len() - text.trim_start().len()) as u32);
        let opens_well = analysis.errors().iter().all(|error| error.span.start > first_line.end);
        let words: Vec<String> = lexemes(text, 0).map(|word| fold(&text[word])).collect();
        let keywords = dialect.recognition.keywords.iter();
        let used = keywords.filter(|&keyword| words.iter().any(|word| word == keyword));
        opens_well || deadline.has_expired() || used.count() >= TELLING_KEYWORDS
    };
    contained(resembles).unwrap_or(true)
}

fn deadline(limit: Duration, clock: Clock) -> Deadline {
    Stopwatch::start(clock).timer(limit).deadline(too_slow(limit))
}

/// Keeps a defect of Lousa's, which one program has met, from costing the others their marks.
fn contained<T>(work: impl FnOnce() -> T) -> Result<T, Box<Diagnostic>> {
    // What the work shares with the rest is never changed, so a panic cannot leave it broken.
    panic::catch_unwind(AssertUnwindSafe(work))
        .map_err(|_| Diagnostic::new(GradingProblem::Defect, Span::default()).into())
}

#[cfg(test)]
mod tests {
    use anstream::adapter::strip_str;

    use super::*;

    #[test]
    fn a_panic_fails_only_the_case_that_met_it() {
        let terms = Terms {
            analysis: Options::default(),
            comparison: Default::default(),
            ignores_prompts: false,
            echo: false,
            seed: 0,
            moment: 0,
            time: Duration::from_secs(60),
            clock: || Duration::ZERO,
            max_steps: Some(0),
            max_memory: 1 << 20,
            max_output: None,
            language: Default::default(),
        };
        // The compiler never puts data outside the program's memory, so the machine panics at that.
        let mut executable = Executable::default();
        executable.statics.contents.push((100, vec![1]));
        let program = Ok((Source::new("p", ""), executable));
        let broken =
            Submission { file: "p".into(), dialect: None, listing: String::new(), program };
        let case = Case { name: "1".into(), input: Vec::new(), expected: String::new() };

        let Mark::Stopped { verdict, error, .. } = broken.mark(&case, &terms) else {
            panic!("the run should have stopped")
        };
        assert_eq!((verdict, &error.json["code"]), (Verdict::RunTimeError, &"E735".into()));
        insta::with_settings!(
            { snapshot_path => "../../snapshots/cli", prepend_module_to_snapshot => false, omit_expression => true },
            { insta::assert_snapshot!("E735", strip_str(&error.drawing).to_string()) }
        );
    }
}
