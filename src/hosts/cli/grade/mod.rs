//! `lousa grade`: marks a class's programs against test cases.

mod cases;
mod class;
mod options;

use std::path::{Path, PathBuf};
use std::{fs, io, panic};

use anstream::adapter::strip_str;
use clap::ArgMatches;

use super::output::{Content, Output};
use super::{Exit, Reporter, Subcommand, batch, programs};
use crate::base::diagnostics::catalog::{
    GradeNotice, GradingProblem, Help, InputProblem, SystemReason,
};
use crate::base::diagnostics::render::headline;
use crate::base::diagnostics::{Diagnostic, Problem, Severity, Wording};
use crate::base::source::{Span, printable};
use crate::tools::grade::reports::{self, Format};
use crate::tools::grade::{Case, Entry, Gradebook, Mark, Submission, Terms};
use cases::CaseFiles;
use class::{Class, Handed};

pub const COMMAND: Subcommand = Subcommand {
    name: "grade",
    portuguese_name: "corrigir",
    about: Help::Grade,
    usage: Help::GradeUsage,
    arguments: options::arguments,
    execute,
};

/// Why nobody is marked.
enum Refusal {
    File(Box<programs::Refusal>),
    /// The reason has been shown.
    Shown,
}

impl From<Box<programs::Refusal>> for Refusal {
    fn from(refusal: Box<programs::Refusal>) -> Self {
        Self::File(refusal)
    }
}

impl Refusal {
    fn new(path: &Path, problem: impl Problem + 'static) -> Self {
        programs::Refusal::of_file(path, problem).into()
    }

    fn unreadable(path: &Path, reason: SystemReason) -> Self {
        Self::new(path, InputProblem::Unreadable { reason })
    }

    /// Loading a path that is not there finds the name that was meant.
    fn missing(path: &Path, error: &io::Error) -> Self {
        match programs::load(path) {
            Err(refusal) => refusal.into(),
            Ok(_) => Self::unreadable(path, error.into()),
        }
    }
}

fn execute(matches: &ArgMatches, reporter: Reporter) -> Exit {
    // A panic costs only one program its mark, and its message may quote that program.
    panic::set_hook(Box::new(move |panic| reporter.say(&(printable(&panic.to_string()) + "\n"))));
    let terms = match options::terms(matches, reporter.language) {
        Ok(terms) => terms,
        Err(complaint) => {
            reporter.complain(&complaint);
            return Exit::Usage;
        }
    };
    let marker = Marker { terms, jobs: options::jobs(matches, &terms), reporter };
    marker.grade(matches).unwrap_or_else(|refusal| match refusal {
        Refusal::File(refusal) => refusal.report(reporter),
        Refusal::Shown => Exit::Usage,
    })
}

struct Marker {
    terms: Terms,
    jobs: usize,
    reporter: Reporter,
}

impl Marker {
    fn grade(&self, matches: &ArgMatches) -> Result<Exit, Refusal> {
        let path = |name| matches.get_one::<PathBuf>(name).map(PathBuf::as_path);
        let paths = matches.get_many::<PathBuf>("paths").into_iter().flatten();
        let paths: Vec<&Path> = paths.map(PathBuf::as_path).collect();
        let (folder, solution) = (path("cases").unwrap_or(Path::new(".")), path("solution"));

        let files = cases::find(folder)?;
        let teachers: Vec<&Path> = [folder].into_iter().chain(solution).collect();
        let Class { handed, mut ignored } = Class::find(&paths, &teachers)?;
        let case_paths = || files.iter().flat_map(CaseFiles::paths);
        let submissions = handed.iter().map(|handed| &*handed.path);
        let inputs = submissions.chain(case_paths()).chain(solution);
        let output = Output::claim(matches, Content::Report, inputs)?;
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
        let ignored_words = self.terms.comparison.ignored_words(&cases);
        if !ignored_words.is_empty() {
            self.warn(&GradeNotice::WordsIgnored { words: sample(ignored_words) });
        }
        let entries = self.mark(Class::roll(handed), &cases);
        let ignored = ignored.iter().map(|file| file.display().to_string()).collect();
        let book = Gradebook { terms: self.terms, cases, entries, ignored };

        let extension = output.as_ref().and_then(|output| output.path.extension());
        let extension = extension.unwrap_or_default().to_string_lossy();
        let format = matches.get_one("format").copied().unwrap_or(Format::of_files(&extension));
        let delivery = self.deliver(&book, format, output)?;
        Ok(delivery.max(if book.is_all_right() { Exit::Success } else { Exit::Rejected }))
    }

    /// Makes what the teacher's program writes the expected output of each case.
    fn solve(&self, path: &Path, cases: &mut [Case], files: &[CaseFiles]) -> Result<(), Refusal> {
        fs::metadata(path).map_err(|error| Refusal::missing(path, &error))?;
        // The teacher need not write in the dialect that is asked of the class.
        let mut terms = self.terms;
        terms.analysis.dialect = None;
        let solution = compile(Handed { path: path.to_owned(), problem: None }, &terms);
        if !solution.errors().is_empty() {
            solution.errors().iter().for_each(|error| self.reporter.say(&error.drawing));
            return Err(Refusal::Shown);
        }
        let answer = |case| solution.answer(case, &terms);
        let answers = batch::compute(self.jobs, cases.iter().collect(), answer);
        for ((case, files), answer) in cases.iter_mut().zip(files).zip(answers) {
            let answer = answer.map_err(|mark| {
                if let Mark::Stopped { error, .. } = *mark {
                    self.reporter.say(&error.drawing);
                }
                Refusal::new(path, GradingProblem::SolutionFails { case: case.name.clone() })
            })?;
            if files.output.is_some() && case.judge(&answer, &terms).is_some() {
                self.warn(&GradeNotice::Overruled { case: case.name.clone() });
            }
            case.expected = answer;
        }
        Ok(())
    }

    fn warn(&self, notice: &GradeNotice) {
        let (words, language) = (notice.text(self.terms.language), self.terms.language);
        self.reporter.say(&(headline(Severity::Warning, None, &words, language) + "\n"));
    }

    fn mark(&self, roll: Vec<(String, Handed)>, cases: &[Case]) -> Vec<Entry> {
        let (students, handed): (Vec<_>, Vec<_>) = roll.into_iter().unzip();
        let submissions = batch::compute(self.jobs, handed, |it| compile(it, &self.terms));

        let runs = cases.iter().flat_map(|case| submissions.iter().map(move |it| (it, case)));
        let run = |(submission, case): (&Submission, _)| submission.mark(case, &self.terms);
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
        format: Format,
        output: Option<Output>,
    ) -> Result<Exit, Refusal> {
        let mut report = format.report(book);
        let exit = match output {
            None if format == Format::Text => return Ok(self.reporter.deliver(&report)),
            None => self.reporter.deliver_bytes(report.as_bytes()),
            Some(output) => {
                if format == Format::Text {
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

fn compile(Handed { path, problem }: Handed, terms: &Terms) -> Submission {
    let unreadable = |reason| Diagnostic::new(InputProblem::Unreadable { reason }, Span::default());
    let source = match problem.or_else(|| require_ordinary_file(&path).err().map(unreadable)) {
        Some(problem) => Err(problem),
        None => programs::load(&path).map_err(|refusal| refusal.diagnostic),
    };
    match source {
        Ok(source) => Submission::compile(source, terms),
        Err(problem) => Submission::unreadable(path.display().to_string(), problem, terms),
    }
}

/// Opening a pipe or a device could wait for ever.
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
