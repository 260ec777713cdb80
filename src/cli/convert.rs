//! `lousa convert`: writes a program in another dialect.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches, value_parser};

use super::{Exit, Reporter, Subcommand, arguments, atomic, programs};
use crate::convert::convert;
use crate::diagnostics::catalog::{Conversion, FormatProblem, Help, Placeholder};
use crate::diagnostics::render::Subject;
use crate::diagnostics::{Diagnostic, Language, Problem, Wording};
use crate::dialect::{self, Dialect};
use crate::driver::Status;
use crate::pipeline::{Options, analyze};
use crate::source::Span;

pub const COMMAND: Subcommand = Subcommand {
    name: "convert",
    portuguese_name: "converter",
    about: Help::Convert,
    usage: Help::ConvertUsage,
    arguments,
    execute,
};

fn arguments(language: Language) -> Vec<Arg> {
    vec![
        arguments::path("file", Placeholder::File, Help::ConvertPath, language),
        arguments::dialect(language)
            .id("to")
            .long("to")
            .required(true)
            .help(Help::Target.text(language)),
        arguments::option("output", Placeholder::File, Help::ConvertOutput, language)
            .short('o')
            .value_parser(value_parser!(PathBuf)),
        arguments::dialect(language),
        arguments::flag("case-sensitive", Help::CaseSensitive, language),
    ]
}

fn execute(matches: &ArgMatches, reporter: Reporter) -> Exit {
    let target = matches.get_one::<&str>("to").and_then(|name| dialect::named(name));
    let (Some(path), Some(target)) = (matches.get_one::<PathBuf>("file"), target) else {
        return Exit::Usage;
    };
    let output =
        matches.get_one::<PathBuf>("output").filter(|output| !programs::is_standard_input(output));
    if let Some(output) =
        output.filter(|output| same_file::is_same_file(path, output).unwrap_or(false))
    {
        return cannot_save(Conversion::OverInput, output, reporter);
    }
    let source = match programs::load_with_bytes(path) {
        Ok((source, _)) => source,
        Err(refusal) => {
            reporter.show(&[refusal.diagnostic], Subject::File(&refusal.name));
            return refusal.exit;
        }
    };
    let options = Options {
        dialect: arguments::chosen_dialect(matches),
        case_sensitive: matches.get_flag("case-sensitive"),
        ..Options::default()
    };
    let converted = convert(&analyze(&source, &options), target);
    reporter.show(&converted.diagnostics, Subject::Text(&source));
    reporter.offer_explanation(&converted.diagnostics);
    match (converted.text, output) {
        (None, _) => Status::before_running(&converted.diagnostics).into(),
        (Some(text), None) => reporter.deliver(&text),
        (Some(text), Some(output)) => save(&text, target, output, reporter),
    }
}

/// Saves as the target's editor does, unless the text would not come back whole from that.
fn save(text: &str, target: &Dialect, output: &Path, reporter: Reporter) -> Exit {
    let (encoding, line_end) = target.saved_as;
    let text = text.replace('\n', line_end);
    let bytes = encoding.encode_reversibly(&text);
    if bytes.is_none() {
        let warning =
            Diagnostic::new(Conversion::SavedAsUtf8 { target: target.title }, Span::at(0));
        reporter.show(&[warning], Subject::File(&output.to_string_lossy()));
    }
    match atomic::write(output, bytes.as_deref().unwrap_or(text.as_bytes())) {
        Ok(()) => Exit::Success,
        Err(reason) => cannot_save(FormatProblem::Unwritable { reason }, output, reporter),
    }
}

fn cannot_save(problem: impl Problem + 'static, output: &Path, reporter: Reporter) -> Exit {
    reporter
        .show(&[Diagnostic::new(problem, Span::at(0))], Subject::File(&output.to_string_lossy()));
    Exit::Usage
}
