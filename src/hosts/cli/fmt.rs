//! `lousa fmt`: formats programs in place, or shows what that would change.

use std::collections::HashSet;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches};

use super::arguments::{self, flag, option};
use super::programs::{self, FoundPath, PathError};
use super::{Exit, Reporter, Subcommand, atomic, batch, diff};
use crate::base::diagnostics::catalog::{FormatProblem, Help, Notice, OptionValue, Placeholder};
use crate::base::diagnostics::render::Subject;
use crate::base::diagnostics::{Diagnostic, Language, OneOf};
use crate::base::source::{Source, Span};
use crate::dialect::Dialect;
use crate::pipeline;
use crate::rewrite::format::{KeywordCase, Style};
use crate::tools::driver::Status;

pub const COMMAND: Subcommand = Subcommand {
    name: "fmt",
    portuguese_name: "formatar",
    about: Help::Fmt,
    usage: Help::FmtUsage,
    arguments,
    execute,
};

const CASES: [(&str, KeywordCase); 3] =
    [("lower", KeywordCase::Lower), ("upper", KeywordCase::Upper), ("keep", KeywordCase::Keep)];

fn arguments(language: Language) -> Vec<Arg> {
    let names = OneOf(CASES.map(|(name, _)| name).to_vec());
    let case = |text: &str| CASES.iter().find(|(name, _)| *name == text).map(|entry| entry.1);
    let indent = |text: &str| text.parse().ok().filter(|spaces| Style::INDENTS.contains(spaces));
    let (least, most) = Style::INDENTS.into_inner();
    let case_help = Help::KeywordCase { names: names.clone() };
    vec![
        arguments::path("paths", Placeholder::Path, Help::CheckPaths, language)
            .action(ArgAction::Append),
        flag("check", Help::FmtCheck, language),
        arguments::dialect(language),
        option("indent", Placeholder::Number, Help::Indent, language).value_parser(
            arguments::parser(indent, OptionValue::Between { least, most }, language),
        ),
        option("keyword-case", Placeholder::Case, case_help, language)
            .value_parser(arguments::parser(case, names, language)),
    ]
}

struct Job {
    dialect: Option<&'static Dialect>,
    style: Style,
    only_checks: bool,
}

/// The result of formatting one program.
enum FmtOutcome {
    Unchanged,
    Rewritten,
    /// Formatting would change the program. Holds the diff that `--check` shows.
    Differs(String),
    /// The formatted bytes of a program read from standard input.
    Piped {
        bytes: Vec<u8>,
        has_changed: bool,
    },
    Rejected(Source, Vec<Diagnostic>),
    Inaccessible(Box<PathError>),
}

/// The warnings about a program's layout, which formatting would hide.
struct LayoutWarnings {
    source: Source,
    warnings: Vec<Diagnostic>,
}

/// A program that has been formatted, before any writing.
enum PendingOutcome {
    Settled(FmtOutcome),
    Rewrite(PathBuf, Vec<u8>),
}

fn execute(matches: &ArgMatches, reporter: Reporter) -> Exit {
    let job = Job {
        dialect: arguments::chosen_dialect(matches),
        style: Style {
            indent: matches.get_one("indent").copied(),
            keyword_case: matches.get_one("keyword-case").copied(),
        },
        only_checks: matches.get_flag("check"),
    };
    let paths = matches.get_many::<PathBuf>("paths").into_iter().flatten();
    let mut seen = HashSet::new();
    let files: Vec<_> = paths
        .flat_map(|path| programs::find_all(path))
        .filter(|found| found.as_ref().map_or(true, |path| seen.insert(path.clone())))
        .collect();
    let format = |found: FoundPath| job.format(&found?);
    let store = |formatted: Result<(PendingOutcome, _), _>| match formatted {
        Ok((pending, layout)) => (pending.store().unwrap_or_else(FmtOutcome::Inaccessible), layout),
        Err(failure) => (FmtOutcome::Inaccessible(failure), None),
    };
    let (outcomes, layouts): (Vec<FmtOutcome>, Vec<Option<LayoutWarnings>>) =
        batch::map(files, format, store).into_iter().unzip();

    let exits = outcomes.iter().zip(&layouts).map(|(outcome, layout)| {
        if let Some(LayoutWarnings { source, warnings }) = layout {
            reporter.show(warnings, Subject::Text(source));
        }
        outcome.report(reporter)
    });
    let exit = exits.max();
    let rejected = outcomes.iter().filter(|outcome| !outcome.errors().is_empty()).map(|outcome| {
        let source =
            if let FmtOutcome::Rejected(source, _) = outcome { Some(source) } else { None };
        (outcome.errors(), source)
    });
    let warned = layouts.iter().flatten().map(|it| (&it.warnings[..], Some(&it.source)));
    if let Some((shown, source)) = rejected.chain(warned).find(|(shown, _)| !shown.is_empty()) {
        reporter.offer_explanation(shown, job.dialect.or_else(|| pipeline::detect(source?).ok()));
    }
    let is_filter = matches!(outcomes[..], [FmtOutcome::Piped { .. }]);
    // To a script silence means success; a person would wonder whether anything happened.
    if outcomes.len() > 1 || (io::stderr().is_terminal() && !is_filter) {
        reporter.notify(&job.summary(&outcomes));
    }
    exit.unwrap_or(Exit::Success)
}

impl Job {
    fn format(
        &self,
        path: &Path,
    ) -> Result<(PendingOutcome, Option<LayoutWarnings>), Box<PathError>> {
        let (source, old) = programs::load_with_bytes(path)?;
        let dialect = self.dialect.map_or_else(|| pipeline::detect(&source), Ok);
        let result = dialect.map_err(|error| vec![*error]).and_then(|dialect| {
            let new = pipeline::format_file(&old, &source, dialect, &self.style)?;
            Ok((dialect, new))
        });
        let (dialect, new) = match result {
            Ok(formatted) => formatted,
            Err(errors) => {
                return Ok((PendingOutcome::Settled(FmtOutcome::Rejected(source, errors)), None));
            }
        };
        let has_changed = new != old;
        let pending = if programs::is_standard_input(path) && !self.only_checks {
            PendingOutcome::Settled(FmtOutcome::Piped { has_changed, bytes: new })
        } else if !has_changed {
            PendingOutcome::Settled(FmtOutcome::Unchanged)
        } else if self.only_checks {
            PendingOutcome::Settled(FmtOutcome::Differs(diff::unified(source.name(), &old, &new)))
        } else {
            PendingOutcome::Rewrite(path.to_owned(), new)
        };
        let warnings =
            if has_changed { pipeline::layout_warnings(&source, dialect) } else { Vec::new() };
        Ok((pending, (!warnings.is_empty()).then_some(LayoutWarnings { source, warnings })))
    }

    fn summary(&self, outcomes: &[FmtOutcome]) -> Notice {
        let (mut changed, mut unchanged, mut failed) = (0, 0, 0);
        for outcome in outcomes {
            match outcome {
                FmtOutcome::Unchanged | FmtOutcome::Piped { has_changed: false, .. } => {
                    unchanged += 1
                }
                FmtOutcome::Rewritten | FmtOutcome::Differs(_) | FmtOutcome::Piped { .. } => {
                    changed += 1
                }
                FmtOutcome::Rejected(..) | FmtOutcome::Inaccessible(_) => failed += 1,
            }
        }
        if self.only_checks {
            Notice::FormatChecked { changed, unchanged, failed }
        } else {
            Notice::Formatted { changed, unchanged, failed }
        }
    }
}

impl PendingOutcome {
    fn store(self) -> Result<FmtOutcome, Box<PathError>> {
        let (path, bytes) = match self {
            Self::Settled(outcome) => return Ok(outcome),
            Self::Rewrite(path, bytes) => (path, bytes),
        };
        atomic::write(&path, &bytes).map_err(|reason| PathError {
            name: programs::name_of(&path),
            diagnostic: Diagnostic::new(FormatProblem::Unwritable { reason }, Span::at(0)),
            exit: Exit::Usage,
        })?;
        Ok(FmtOutcome::Rewritten)
    }
}

impl FmtOutcome {
    fn errors(&self) -> &[Diagnostic] {
        match self {
            Self::Rejected(_, errors) => errors,
            Self::Inaccessible(failure) => std::slice::from_ref(&failure.diagnostic),
            _ => &[],
        }
    }

    fn report(&self, reporter: Reporter) -> Exit {
        match self {
            Self::Unchanged | Self::Rewritten => Exit::Success,
            Self::Differs(diff) => reporter.deliver(diff).max(Exit::Rejected),
            Self::Piped { bytes, .. } => reporter.deliver_bytes(bytes),
            Self::Rejected(source, errors) => {
                reporter.show(errors, Subject::Text(source));
                Status::before_running(errors).into()
            }
            Self::Inaccessible(failure) => {
                reporter.show(self.errors(), Subject::File(&failure.name));
                failure.exit
            }
        }
    }
}
