//! `lousa run`: runs a program on the standard streams.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches};

use super::arguments::{self, flag, integer, option, seconds};
use super::host::{Access, DiskHost};
use super::terminal::{self, StandardConsole};
use super::{Exit, Reporter, Subcommand, programs};
use crate::diagnostics::Language;
use crate::diagnostics::catalog::{Help, Notice, Placeholder};
use crate::diagnostics::render::Subject;
use crate::driver::{self, Limits, Status};
use crate::pipeline::{Options, analyze};
use crate::source::{MEBIBYTE, Source};
use crate::vm::{Machine, Settings};

pub const COMMAND: Subcommand = Subcommand {
    name: "run",
    portuguese_name: "executar",
    about: Help::Run,
    usage: Help::RunUsage,
    arguments,
    execute,
};

fn arguments(language: Language) -> Vec<Arg> {
    let memory = Help::MaxMemory { default: Settings::default().max_memory / MEBIBYTE as u64 };
    vec![
        arguments::path("file", Placeholder::File, Help::RunFile, language),
        arguments::dialect(language),
        option("seed", Placeholder::Number, Help::Seed, language)
            .value_parser(integer(0, language)),
        option("timeout", Placeholder::Seconds, Help::Timeout, language)
            .value_parser(seconds(language)),
        option("max-steps", Placeholder::Number, Help::MaxSteps, language)
            .value_parser(integer(0, language)),
        option("max-memory", Placeholder::Mebibytes, memory, language)
            .value_parser(integer(1, language)),
        flag("echo", Help::Echo, language),
        flag("keep-going", Help::KeepGoing, language),
        flag("case-sensitive", Help::CaseSensitive, language),
        flag("allow-files", Help::AllowFiles, language),
        flag("disassemble", Help::Disassemble, language),
    ]
}

fn execute(matches: &ArgMatches, reporter: Reporter) -> Exit {
    let Some(path) = matches.get_one::<PathBuf>("file") else { return Exit::Usage };
    match programs::load(path) {
        Ok(source) => run(&source, path, matches, reporter).into(),
        Err(refusal) => {
            let diagnostics = [refusal.diagnostic];
            reporter.show(&diagnostics, Subject::File(&refusal.name));
            reporter.offer_explanation(&diagnostics);
            refusal.exit
        }
    }
}

fn run(source: &Source, path: &Path, matches: &ArgMatches, reporter: Reporter) -> Status {
    let subject = Subject::Text(source);
    let options = Options {
        dialect: arguments::chosen_dialect(matches),
        case_sensitive: matches.get_flag("case-sensitive"),
        keep_going: matches.get_flag("keep-going"),
        strict: false,
    };
    let analysis = analyze(source, &options);
    let executable = match analysis.compile() {
        Ok(executable) => executable,
        Err(refusal) => {
            reporter.show(&refusal, subject);
            if !options.keep_going && analysis.has_errors() && analysis.can_keep_going() {
                reporter.hint(&Notice::KeepGoing);
            }
            reporter.offer_explanation(&refusal);
            return Status::before_running(&refusal);
        }
    };
    if matches.get_flag("disassemble") {
        reporter.deliver(&executable.to_string());
        return Status::Success;
    }
    let warnings = driver::behaviour_warnings(&analysis);
    reporter.show(&warnings, subject);

    let limits = Limits {
        timeout: matches.get_one("timeout").copied(),
        max_steps: matches.get_one("max-steps").copied(),
    };
    let mut console = StandardConsole::open(reporter, limits.timeout);
    let settings = settings(matches, &console);
    let access = if matches.get_flag("allow-files") { Access::Anywhere } else { Access::OwnFolder };
    let host = DiskHost::new(path, access, settings.max_memory, reporter.language);
    let machine = Machine::new(&executable, settings, Box::new(host));
    let ending = driver::drive(machine, source, &mut console, limits);
    if limits.timeout.is_some() {
        terminal::exit_soon(ending.status.into());
    }
    reporter.show(&ending.errors, subject);
    // Whoever pressed Ctrl-C knows why the program stopped.
    if ending.status != Status::Interrupted {
        reporter.offer_explanation(warnings.iter().chain(&ending.errors));
    }
    ending.status
}

fn settings(matches: &ArgMatches, console: &StandardConsole) -> Settings {
    let in_bytes = |mebibytes: &u64| mebibytes.saturating_mul(MEBIBYTE as u64);
    Settings {
        seed: matches.get_one("seed").copied().unwrap_or_else(driver::random_seed),
        max_memory: matches.get_one("max-memory").map_or(Settings::default().max_memory, in_bytes),
        echo: matches.get_flag("echo"),
        input_is_visible: console.is_interactive(),
    }
}
