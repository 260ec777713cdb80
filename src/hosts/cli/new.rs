//! `lousa new`: creates a file with its dialect's skeleton program.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches};

use super::{Exit, Reporter, Subcommand, arguments, atomic, programs};
use crate::base::diagnostics::catalog::{
    CreationProblem, FormatProblem, Help, NewCommandText, Placeholder, SystemReason,
};
use crate::base::diagnostics::render::Subject;
use crate::base::diagnostics::{Diagnostic, Language, OneOf, Problem, Wording};
use crate::base::source::Span;
use crate::dialect::Dialect;
use crate::pipeline::registry;
use crate::tools::skeleton::skeleton;

pub const COMMAND: Subcommand = Subcommand {
    name: "new",
    portuguese_name: "novo",
    about: Help::New,
    usage: Help::NewUsage,
    arguments,
    execute,
};

fn arguments(language: Language) -> Vec<Arg> {
    let help = NewCommandText::Dialect { names: arguments::dialect_names() };
    vec![
        arguments::path("file", Placeholder::File, NewCommandText::File, language),
        arguments::dialect(language).help(help.text(language)),
    ]
}

fn execute(matches: &ArgMatches, reporter: Reporter) -> Exit {
    let Some(path) = matches.get_one::<PathBuf>("file") else { return Exit::Usage };
    let candidates = arguments::chosen_dialect(matches)
        .map_or_else(|| dialects_by_extension(path), |it| vec![it]);
    let Some((&dialect, others)) = candidates.split_last() else {
        let extensions = OneOf(programs::extensions().iter().map(|it| format!(".{it}")).collect());
        let dialects = arguments::dialect_names();
        return reject(CreationProblem::NoDialect { extensions, dialects }, path, reporter);
    };
    let text = skeleton(dialect, &path.file_stem().unwrap_or_default().to_string_lossy());
    if programs::is_standard_input(path) {
        return reporter.deliver(&text);
    }
    let (encoding, line_end) = dialect.saved_as;
    let text = text.replace('\n', line_end);
    match atomic::create(path, &encoding.encode(&text).unwrap_or(text.into_bytes())) {
        Ok(()) => {}
        Err(SystemReason::Exists) => return reject(CreationProblem::Exists, path, reporter),
        Err(reason) => return reject(FormatProblem::Unwritable { reason }, path, reporter),
    }
    reporter
        .notify(&NewCommandText::Created { file: programs::name_of(path), title: dialect.title });
    for other in others {
        reporter.hint(&NewCommandText::Other { title: other.title, name: other.name });
    }
    Exit::Success
}

/// The dialects that use the extension of `path`. The last is the commonest.
fn dialects_by_extension(path: &Path) -> Vec<&'static Dialect> {
    let ours = path.extension().unwrap_or_default();
    let all = registry::all().iter().copied();
    all.filter(|dialect| dialect.has_extension(ours)).collect()
}

fn reject(problem: impl Problem + 'static, path: &Path, reporter: Reporter) -> Exit {
    let errors = [Diagnostic::new(problem, Span::at(0))];
    reporter.show(&errors, Subject::File(&programs::name_of(path)));
    reporter.offer_explanation(&errors, None);
    Exit::Usage
}
