//! `lousa grade`: grades a class's programs against test cases.

mod cases;
mod class;
mod options;

use std::path::{Path, PathBuf};
use std::{fs, io, panic};

use anstream::adapter::strip_str;
use clap::ArgMatches;

use super::output::{Content, OutputTarget};
use super::{Exit, Reporter, Subcommand, batch, programs};
use crate::base::diagnostics::catalog::{
    GradeNotice, GradingProblem, Help, InputProblem, SystemReason,
};
use crate::base::diagnostics::render::headline;
use crate::base::diagnostics::{Diagnostic, Problem, Severity, Wording};
use crate::base::source::{Span, printable};
use crate::tools::grade::reports::{self, ReportFormat};
use crate::tools::grade::{Gradebook, GradebookEntry, GradingConfig, Mark, Submission, TestCase};
use cases::CaseFiles;
use class::{Class, SubmittedFile};

pub const COMMAND: Subcommand = Subcommand {
    name: "grade",
    portuguese_name: "corrigir",
    about: Help::Grade,
    usage: Help::GradeUsage,
    arguments: options::arguments,
    execute,
};

/// An error that stops the whole command, so that nobody is graded.
enum GradeError {
    File(Box<programs::PathError>),
    /// Grading stopped on an error whose message has already been printed.
    Shown,
}

impl From<Box<programs::PathError>> for GradeError {
    fn from(failure: Box<programs::PathError>) -> Self {
        Self::File(failure)
    }
}

impl GradeError {
    fn new(path: &Path, problem: impl Problem + 'static) -> Self {
        programs::PathError::of_file(path, problem).into()
    }

    fn unreadable(path: &Path, reason: SystemReason) -> Self {
        Self::new(path, InputProblem::Unreadable { reason })
    }

    /// The error for a missing path. Trying to load the path adds a hint with a similar file name.
    fn missing(path: &Path, error: &io::Error) -> Self {
        match programs::load(path) {
            Err(failure) => failure.into(),
            Ok(_) => Self::unreadable(path, error.into()),
        }
    }
}

fn execute(matches: &ArgMatches, reporter: Reporter) -> Exit {
    // A panic fails only one program. Its message may quote that program, so it is sanitised.
    panic::set_hook(Box::new(move |panic| reporter.say(&(printable(&panic.to_string()) + "\n"))));
    let config = match options::config(matches, reporter.language) {
        Ok(config) => config,
        Err(complaint) => {
            reporter.complain(&complaint);
            return Exit::Usage;
        }
    };
    let grader = Grader { config, jobs: options::jobs(matches, &config), reporter };
    grader.grade(matches).unwrap_or_else(|failure| match failure {
        GradeError::File(failure) => failure.report(reporter),
        GradeError::Shown => Exit::Usage,
    })
}

struct Grader {
    config: GradingConfig,
    jobs: usize,
    reporter: Reporter,
}

impl Grader {
    fn grade(&self, matches: &ArgMatches) -> Result<Exit, GradeError> {
        let path = |name| matches.get_one::<PathBuf>(name).map(PathBuf::as_path);
        let paths = matches.get_many::<PathBuf>("paths").into_iter().flatten();
        let paths: Vec<&Path> = paths.map(PathBuf::as_path).collect();
        let (folder, solution) = (path("cases").unwrap_or(Path::new(".")), path("solution"));

        let files = cases::find(folder)?;
        let teachers: Vec<&Path> = [folder].into_iter().chain(solution).collect();
        let Class { submitted, mut ignored } = Class::find(&paths, &teachers)?;
        let case_paths = || files.iter().flat_map(CaseFiles::paths);
        let submissions = submitted.iter().map(|submitted| &*submitted.path);
        let inputs = submissions.chain(case_paths()).chain(solution);
        let output = OutputTarget::claim(matches, Content::Report, inputs)?;
        if let Some(output) = &output {
            ignored.retain(|file| !is_same_file(file, output.path));
        }
        for path in case_paths() {
            ignored.remove(path);
        }

        let mut cases = files.iter().map(CaseFiles::read).collect::<Result<Vec<_>, _>>()?;
        match solution {
            Some(solution) => self.solve(solution, &mut cases, &files)?,
            None => files.iter().try_for_each(CaseFiles::require_output)?,
        }
        let ignored_words = self.config.comparison.ignored_words(&cases);
        if !ignored_words.is_empty() {
            self.warn(&GradeNotice::WordsIgnored { words: sample(ignored_words) });
        }
        let entries = self.mark(Class::roster(submitted), &cases);
        let ignored = ignored.iter().map(|file| file.display().to_string()).collect();
        let book = Gradebook { config: self.config, cases, entries, ignored };

        let extension = output.as_ref().and_then(|output| output.path.extension());
        let extension = extension.unwrap_or_default().to_string_lossy();
        let format =
            matches.get_one("format").copied().unwrap_or(ReportFormat::of_files(&extension));
        let delivery = self.deliver(&book, format, output)?;
        Ok(delivery.max(if book.is_all_right() { Exit::Success } else { Exit::Rejected }))
    }

    /// Runs the teacher's solution, and makes its output the expected output of each test case.
    fn solve(
        &self,
        path: &Path,
        cases: &mut [TestCase],
        files: &[CaseFiles],
    ) -> Result<(), GradeError> {
        fs::metadata(path).map_err(|error| GradeError::missing(path, &error))?;
        // The teacher need not write in the dialect that is asked of the class.
        let mut config = self.config;
        config.analysis.dialect = None;
        let solution = compile(SubmittedFile { path: path.to_owned(), problem: None }, &config);
        if !solution.errors().is_empty() {
            solution.errors().iter().for_each(|error| self.reporter.say(&error.rendered));
            return Err(GradeError::Shown);
        }
        let answer = |case| solution.answer(case, &config);
        let answers = batch::compute(self.jobs, cases.iter().collect(), answer);
        for ((case, files), answer) in cases.iter_mut().zip(files).zip(answers) {
            let answer = answer.map_err(|mark| {
                if let Mark::Stopped { error, .. } = *mark {
                    self.reporter.say(&error.rendered);
                }
                GradeError::new(path, GradingProblem::SolutionFails { case: case.name.clone() })
            })?;
            if files.output.is_some() && case.judge(&answer, &config).is_some() {
                self.warn(&GradeNotice::Overruled { case: case.name.clone() });
            }
            case.expected = answer;
        }
        Ok(())
    }

    fn warn(&self, notice: &GradeNotice) {
        let (words, language) = (notice.text(self.config.language), self.config.language);
        self.reporter.say(&(headline(Severity::Warning, None, &words, language) + "\n"));
    }

    fn mark(
        &self,
        roster: Vec<(String, SubmittedFile)>,
        cases: &[TestCase],
    ) -> Vec<GradebookEntry> {
        let (students, submitted): (Vec<_>, Vec<_>) = roster.into_iter().unzip();
        let submissions = batch::compute(self.jobs, submitted, |it| compile(it, &self.config));

        let runs = cases.iter().flat_map(|case| submissions.iter().map(move |it| (it, case)));
        let run = |(submission, case): (&Submission, _)| submission.mark(case, &self.config);
        let mut rows: Vec<Vec<Mark>> = submissions.iter().map(|_| Vec::new()).collect();
        for (at, mark) in batch::compute(self.jobs, runs.collect(), run).into_iter().enumerate() {
            rows[at % submissions.len()].push(mark);
        }
        let marked = submissions.into_iter().zip(students).zip(rows);
        marked.map(|((submission, student), marks)| submission.into_entry(student, marks)).collect()
    }

    fn deliver(
        &self,
        book: &Gradebook,
        format: ReportFormat,
        output: Option<OutputTarget>,
    ) -> Result<Exit, GradeError> {
        let mut report = format.report(book);
        let exit = match output {
            None if format == ReportFormat::Text => return Ok(self.reporter.deliver(&report)),
            None => self.reporter.deliver_bytes(report.as_bytes()),
            Some(output) => {
                if format == ReportFormat::Text {
                    report = strip_str(&report).to_string();
                }
                output.save(report.into_bytes(), None)?;
                Exit::Success
            }
        };
        self.reporter.say(&reports::summary(book));
        Ok(exit)
    }
}

fn compile(SubmittedFile { path, problem }: SubmittedFile, config: &GradingConfig) -> Submission {
    let unreadable = |reason| Diagnostic::new(InputProblem::Unreadable { reason }, Span::default());
    let source = match problem.or_else(|| require_ordinary_file(&path).err().map(unreadable)) {
        Some(problem) => Err(problem),
        None => programs::load(&path).map_err(|failure| failure.diagnostic),
    };
    match source {
        Ok(source) => Submission::compile(source, config),
        Err(problem) => Submission::unreadable(path.display().to_string(), problem, config),
    }
}

/// Fails unless `path` is a regular file, since opening a pipe or a device could block for ever.
fn require_ordinary_file(path: &Path) -> Result<(), SystemReason> {
    match fs::metadata(path) {
        Ok(found) if found.is_file() => Ok(()),
        Ok(found) if found.is_dir() => Err(SystemReason::Folder),
        Ok(_) => Err(SystemReason::SpecialFile),
        Err(error) => Err((&error).into()),
    }
}

/// The first few of `names`, for a message.
fn sample(names: Vec<String>) -> String {
    const MAX_NAMED: usize = 5;

    let more = (names.len() > MAX_NAMED).then(|| "…".to_owned());
    names.into_iter().take(MAX_NAMED).chain(more).collect::<Vec<_>>().join(", ")
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    one.is_file() && other.is_file() && same_file::is_same_file(one, other).unwrap_or(false)
}
