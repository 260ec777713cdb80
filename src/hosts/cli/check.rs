//! `lousa check`: errors and warnings, without running.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches};

use super::arguments::{self, flag, option};
use super::reporter::most_severe;
use super::{Exit, Reporter, Subcommand, programs};
use crate::base::diagnostics::catalog::{Help, Notice, Placeholder};
use crate::base::diagnostics::render::{Subject, json};
use crate::base::diagnostics::{Diagnostic, Language, OneOf};
use crate::dialect::Dialect;
use crate::pipeline::{Options, analyze_with_lints};
use crate::tools::driver::Status;

pub const COMMAND: Subcommand = Subcommand {
    name: "check",
    portuguese_name: "verificar",
    about: Help::Check,
    usage: Help::CheckUsage,
    arguments,
    execute,
};

#[derive(Clone, Copy)]
enum CheckFormat {
    Text,
    Json,
}

const FORMATS: [(&str, CheckFormat); 2] =
    [("text", CheckFormat::Text), ("json", CheckFormat::Json)];

fn arguments(language: Language) -> Vec<Arg> {
    let names = OneOf(FORMATS.map(|(name, _)| name).to_vec());
    let format = |text: &str| FORMATS.iter().find(|(name, _)| *name == text).map(|entry| entry.1);
    vec![
        arguments::path("paths", Placeholder::Path, Help::CheckPaths, language)
            .action(ArgAction::Append),
        arguments::dialect(language),
        option("format", Placeholder::Format, Help::Format { names: names.clone() }, language)
            .value_parser(arguments::parser(format, names, language)),
        flag("strict", Help::Strict, language),
    ]
}

fn execute(matches: &ArgMatches, reporter: Reporter) -> Exit {
    let paths = matches.get_many::<PathBuf>("paths").into_iter().flatten();
    let options = Options {
        dialect: arguments::chosen_dialect(matches),
        strict: matches.get_flag("strict"),
        ..Options::default()
    };
    match matches.get_one("format").unwrap_or(&CheckFormat::Text) {
        CheckFormat::Text => report_as_text(paths, &options, reporter),
        CheckFormat::Json => report_as_json(paths, &options, reporter),
    }
}

fn report_as_text<'a>(
    paths: impl Iterator<Item = &'a PathBuf>,
    options: &Options,
    reporter: Reporter,
) -> Exit {
    let (mut files, mut errors, mut warnings) = (0, 0, 0);
    let (mut to_explain, mut its_dialect) = (None::<Diagnostic>, None);
    let exit = check_each(paths, options, |subject, dialect, diagnostics| {
        reporter.show(diagnostics, subject);
        if let Some(worst) = most_severe(diagnostics)
            && to_explain.as_ref().is_none_or(|kept| worst.is_error() && !kept.is_error())
        {
            (to_explain, its_dialect) = (Some(worst.clone()), dialect);
        }
        files += 1;
        errors += diagnostics.iter().filter(|each| each.is_error()).count();
        warnings += diagnostics.iter().filter(|each| !each.is_error()).count();
    });
    reporter.offer_explanation(&to_explain, its_dialect);
    // To a script silence means success; a person would wonder whether anything happened.
    if files > 1 || io::stderr().is_terminal() {
        reporter.notify(&Notice::Summary { files, errors, warnings });
    }
    exit
}

fn report_as_json<'a>(
    paths: impl Iterator<Item = &'a PathBuf>,
    options: &Options,
    reporter: Reporter,
) -> Exit {
    let mut files = Vec::new();
    let exit = check_each(paths, options, |subject, dialect, diagnostics| {
        files.push(json::file(subject, dialect.map(|it| it.name), diagnostics, reporter.language));
    });
    exit.max(reporter.deliver(&json::document(files)))
}

/// Checks every program, and calls `report` with its dialect and its diagnostics.
fn check_each<'a>(
    paths: impl Iterator<Item = &'a PathBuf>,
    options: &Options,
    mut report: impl FnMut(Subject, Option<&'static Dialect>, &[Diagnostic]),
) -> Exit {
    let exits = paths.flat_map(|path| programs::load_all(path)).map(|loaded| match loaded {
        Ok(source) => {
            let analysis = analyze_with_lints(&source, options);
            report(Subject::Text(&source), analysis.dialect, &analysis.diagnostics);
            Status::before_running(&analysis.diagnostics).into()
        }
        Err(failure) => {
            report(Subject::File(&failure.name), None, &[failure.diagnostic]);
            failure.exit
        }
    });
    exits.max().unwrap_or(Exit::Success)
}
