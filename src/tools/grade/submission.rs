//! A program that was handed in: compiled once, and marked on any number of cases.

use std::panic::{self, AssertUnwindSafe};
use std::time::Duration;

use super::attempt::{Attempt, AttemptOutcome, too_slow};
use super::diff::Diff;
use super::gradebook::first_lines;
use super::{GradeVerdict, GradebookEntry, GradingConfig, Mark, RenderedDiagnostic, TestCase};
use crate::backend::bytecode::Executable;
use crate::base::deadline::Deadline;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::GradingProblem;
use crate::base::diagnostics::render::Subject;
use crate::base::source::{MEBIBYTE, Source, Span, fold};
use crate::dialect::Dialect;
use crate::frontend::syntax::lexemes;
use crate::pipeline::{Options, analyze_until};
use crate::tools::driver::{ClockFn, Status, Stopwatch};

/// The most errors kept of a rejected program.
const MAX_ERRORS: usize = 5;

/// How many lines of a submitted program's source are kept for the report.
const PROGRAM_LINES: usize = 300;
/// How many lines of a program's output are kept when an error or a limit stops it.
const OUTPUT_LINES: usize = 10;

/// A text with this many of a dialect's typical words is taken for a program, however broken.
const MIN_KEYWORDS: usize = 3;

/// The CPU time for checking a file that may not be a program. On a timeout the file is graded as a
/// program, so that no student is left out.
const RECOGNITION_TIME: Duration = Duration::from_millis(250);

pub struct Submission {
    file: String,
    dialect: Option<&'static Dialect>,
    listing: String,
    program: Result<(Source, Executable), CompileFailure>,
}

/// Why a submission cannot be run.
struct CompileFailure {
    verdict: GradeVerdict,
    errors: Vec<RenderedDiagnostic>,
}

impl CompileFailure {
    fn new(errors: &[Diagnostic], subject: Subject, config: &GradingConfig) -> Self {
        let kept = errors.iter().take(MAX_ERRORS);
        Self {
            verdict: Status::before_running(errors).into(),
            errors: kept
                .map(|error| RenderedDiagnostic::new(error, subject, config.language))
                .collect(),
        }
    }
}

impl Submission {
    pub fn compile(source: Source, config: &GradingConfig) -> Self {
        let file = source.name().to_owned();
        let compiled = catch_panic(|| {
            let deadline = deadline(config.time, config.clock);
            let analysis = analyze_until(&source, &config.analysis, &deadline);
            let failure = |errors: Vec<_>| match deadline.has_expired() {
                true => CompileFailure {
                    verdict: Status::LimitReached.into(),
                    ..CompileFailure::new(&errors, Subject::File(&file), config)
                },
                false => CompileFailure::new(&errors, Subject::Text(&source), config),
            };
            (analysis.dialect, analysis.compile().map_err(failure))
        });
        match compiled {
            Ok((dialect, executable)) => Self {
                file,
                dialect,
                listing: first_lines(source.text(), PROGRAM_LINES),
                program: executable.map(|executable| (source, executable)),
            },
            Err(defect) => Self::unreadable(file, *defect, config),
        }
    }

    /// A submission whose source could not be read, for this `reason`.
    pub fn unreadable(file: String, reason: Diagnostic, config: &GradingConfig) -> Self {
        let failure = CompileFailure::new(&[reason], Subject::File(&file), config);
        Self { file, dialect: None, listing: String::new(), program: Err(failure) }
    }

    /// The errors that keep the submission from running.
    pub fn errors(&self) -> &[RenderedDiagnostic] {
        self.program.as_ref().err().map_or(&[], |failure| &failure.errors)
    }

    /// The program's whole output on `case`, or the failing mark if it does not reach its end.
    pub fn answer(&self, case: &TestCase, config: &GradingConfig) -> Result<String, Box<Mark>> {
        let (source, executable) =
            self.program.as_ref().map_err(|failure| Mark::NotRun(failure.verdict))?;
        let max_output = config.max_output.unwrap_or(case.expected.len() + MEBIBYTE);
        let attempt = Attempt { executable, source, input: &case.input, max_output, config };
        let stopped = |verdict, error: &Diagnostic, subject, output: &str| {
            let error = Box::new(RenderedDiagnostic::new(error, subject, config.language));
            Box::new(Mark::Stopped { verdict, error, output: first_lines(output, OUTPUT_LINES) })
        };
        let run = || match attempt.run() {
            AttemptOutcome { error: None, output, .. } => Ok(output),
            AttemptOutcome { error: Some((error, subject)), status, output } => {
                Err(stopped(status.into(), &error, subject, &output))
            }
        };
        catch_panic(run).unwrap_or_else(|defect| {
            Err(stopped(GradeVerdict::RunTimeError, &defect, Subject::File(&self.file), ""))
        })
    }

    pub fn mark(&self, case: &TestCase, config: &GradingConfig) -> Mark {
        match self.answer(case, config) {
            Ok(output) => case.judge(&output, config).map_or(Mark::Right, Mark::Wrong),
            Err(mark) => *mark,
        }
    }

    /// Builds the submission's gradebook entry, given its mark on each test case.
    pub fn into_entry(self, student: String, marks: Vec<Mark>) -> GradebookEntry {
        let Self { file, dialect, listing, program } = self;
        let errors = program.err().map(|failure| failure.errors).unwrap_or_default();
        GradebookEntry { student, file, dialect, listing, errors, marks }
    }
}

impl TestCase {
    /// The diff between `output` and the expected output, or `None` if they match.
    pub fn judge(&self, output: &str, config: &GradingConfig) -> Option<Diff> {
        let [expected, output] = [&self.expected, output].map(|it| config.comparison.prepared(it));
        Diff::between(&expected, &output, config.comparison)
    }
}

/// Whether a file without a dialect's extension holds a program, rather than a note or the
/// exercise.
pub fn resembles_program(source: &Source, clock: ClockFn) -> bool {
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
        opens_well || deadline.has_expired() || used.count() >= MIN_KEYWORDS
    };
    catch_panic(resembles).unwrap_or(true)
}

fn deadline(limit: Duration, clock: ClockFn) -> Deadline {
    Stopwatch::start(clock).timer(limit).deadline(too_slow(limit))
}

/// Turns a panic in `work` into a diagnostic, so that a bug in Lousa affects only one submission.
fn catch_panic<T>(work: impl FnOnce() -> T) -> Result<T, Box<Diagnostic>> {
    // The data that `work` shares is read-only, so a panic cannot leave it inconsistent.
    panic::catch_unwind(AssertUnwindSafe(work))
        .map_err(|_| Diagnostic::new(GradingProblem::Defect, Span::default()).into())
}

#[cfg(test)]
mod tests {
    use anstream::adapter::strip_str;

    use super::*;

    #[test]
    fn a_panic_fails_only_the_case_that_met_it() {
        let config = GradingConfig {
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
        let case = TestCase { name: "1".into(), input: Vec::new(), expected: String::new() };

        let Mark::Stopped { verdict, error, .. } = broken.mark(&case, &config) else {
            panic!("the run should have stopped")
        };
        assert_eq!((verdict, &error.json["code"]), (GradeVerdict::RunTimeError, &"E735".into()));
        insta::with_settings!(
            { snapshot_path => concat!(env!("CARGO_MANIFEST_DIR"), "/snapshots/cli"), prepend_module_to_snapshot => false, omit_expression => true },
            { insta::assert_snapshot!("E735", strip_str(&error.rendered).to_string()) }
        );
    }
}
