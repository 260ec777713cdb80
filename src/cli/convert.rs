//! `lousa convert`: writes a program in another dialect.

use std::path::PathBuf;

use clap::{Arg, ArgMatches};

use super::{Exit, Reporter, Subcommand, arguments, programs};
use crate::convert::convert;
use crate::diagnostics::catalog::{Help, Placeholder};
use crate::diagnostics::render::Subject;
use crate::diagnostics::{Language, Wording};
use crate::dialect;
use crate::driver::Status;
use crate::pipeline::{Options, analyze};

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
        arguments::dialect(language),
    ]
}

fn execute(matches: &ArgMatches, reporter: Reporter) -> Exit {
    let target = matches.get_one::<&str>("to").and_then(|name| dialect::named(name));
    let (Some(path), Some(target)) = (matches.get_one::<PathBuf>("file"), target) else {
        return Exit::Usage;
    };
    let source = match programs::load(path) {
        Ok(source) => source,
        Err(refusal) => {
            reporter.show(&[refusal.diagnostic], Subject::File(&refusal.name));
            return refusal.exit;
        }
    };
    let analysis = analyze(
        &source,
        &Options { dialect: arguments::chosen_dialect(matches), ..Options::default() },
    );
    let converted = convert(&analysis, target);
    reporter.show(&converted.diagnostics, Subject::Text(&source));
    match converted.text {
        Some(text) => reporter.deliver(&text),
        None => Status::before_running(&converted.diagnostics).into(),
    }
}
