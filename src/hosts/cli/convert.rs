//! `lousa convert`: writes a program in another dialect.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches};

use super::output::{self, Content, OutputTarget};
use super::programs::{self, PathError};
use super::{Exit, Reporter, Subcommand, arguments};
use crate::base::diagnostics::catalog::{ConversionProblem, Help, Placeholder};
use crate::base::diagnostics::render::Subject;
use crate::base::diagnostics::{Diagnostic, Language, Wording};
use crate::base::source::Span;
use crate::dialect::Dialect;
use crate::pipeline::{Options, analyze, convert, registry};
use crate::tools::driver::Status;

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
        output::argument(Help::ConvertOutput, language),
        arguments::dialect(language),
        arguments::flag("case-sensitive", Help::CaseSensitive, language),
    ]
}

fn execute(matches: &ArgMatches, reporter: Reporter) -> Exit {
    let target = matches.get_one::<&str>("to").and_then(|name| registry::named(name));
    let (Some(path), Some(target)) = (matches.get_one::<PathBuf>("file"), target) else {
        return Exit::Usage;
    };
    convert_file(path, target, matches, reporter).unwrap_or_else(|failure| failure.report(reporter))
}

fn convert_file(
    path: &Path,
    target: &'static Dialect,
    matches: &ArgMatches,
    reporter: Reporter,
) -> Result<Exit, Box<PathError>> {
    let output = OutputTarget::claim(matches, Content::Program(target), [path])?;
    let (source, _) = programs::load_with_bytes(path)?;
    let options = Options {
        dialect: arguments::chosen_dialect(matches),
        case_sensitive: matches.get_flag("case-sensitive"),
        ..Options::default()
    };
    let analysis = analyze(&source, &options);
    let converted = convert(&analysis, target);
    reporter.show(&converted.diagnostics, Subject::Text(&source));
    reporter.offer_explanation(&converted.diagnostics, analysis.dialect);
    let Some(text) = converted.text else {
        return Ok(Status::before_running(&converted.diagnostics).into());
    };
    let Some(output) = output else { return Ok(reporter.deliver(&text)) };
    output.save(encode(&text, target, output.path, reporter), None)?;
    Ok(Exit::Success)
}

/// Encodes `text` as the target dialect's editor does. If that would lose characters, warns and
/// uses UTF-8.
fn encode(text: &str, target: &Dialect, path: &Path, reporter: Reporter) -> Vec<u8> {
    let (encoding, line_end) = target.saved_as;
    let text = text.replace('\n', line_end);
    encoding.encode_reversibly(&text).unwrap_or_else(|| {
        let warning =
            Diagnostic::new(ConversionProblem::SavedAsUtf8 { target: target.title }, Span::at(0));
        reporter.show(&[warning], Subject::File(&path.to_string_lossy()));
        text.into_bytes()
    })
}
