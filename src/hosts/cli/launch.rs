//! What `run`, `trace` and `debug` share: their options, and loading and checking the program.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches};

use super::arguments::{self, flag, integer, option, seconds};
use super::host::{Access, DiskHost};
use super::{Exit, Reporter, programs};
use crate::backend::vm::Settings;
use crate::base::diagnostics::catalog::{Help, Notice, Placeholder};
use crate::base::diagnostics::render::Subject;
use crate::base::diagnostics::{Diagnostic, Language};
use crate::base::source::{MEBIBYTE, Source};
use crate::hosts::system;
use crate::pipeline::{Analysis, Options, analyze_until};
use crate::runtime::Host;
use crate::tools::driver::{self, Ending, Limits, Status, Stopwatch};

pub fn arguments(language: Language) -> Vec<Arg> {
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
    ]
}

/// A program that has been loaded and checked, with the command-line options for running it.
pub struct Launch<'a> {
    pub path: &'a Path,
    pub source: &'a Source,
    pub analysis: &'a Analysis<'a>,
    pub matches: &'a ArgMatches,
    pub reporter: Reporter,
    /// Measures the time since the program began to be loaded.
    pub stopwatch: Stopwatch,
    /// The warnings to show before the program starts, in source order.
    warnings: Vec<Diagnostic>,
}

/// Loads and checks the program that `matches` names, and calls `command`. Reports the compile
/// errors that `command` returns.
pub fn with_program(
    matches: &ArgMatches,
    reporter: Reporter,
    command: fn(&Launch) -> Result<Exit, Vec<Diagnostic>>,
) -> Exit {
    let Some(path) = matches.get_one::<PathBuf>("file") else { return Exit::Usage };
    let stopwatch = Stopwatch::start(system::wall_clock);
    let source = match programs::load_within(path, matches.get_one("timeout").copied()) {
        Ok(source) => source,
        Err(errors) => return errors.report(reporter),
    };
    let options = Options {
        dialect: arguments::chosen_dialect(matches),
        case_sensitive: matches.get_flag("case-sensitive"),
        keep_going: matches.get_flag("keep-going"),
        strict: false,
    };
    let mut analysis = analyze_until(&source, &options, &limits(matches).deadline(stopwatch));
    let mut warnings = driver::behaviour_warnings(&analysis);
    // A beginner never types `check`. A script gets no lints, and does not pay for them.
    if is_on_terminal() {
        analysis = analysis.with_lints();
        warnings.extend(analysis.diagnostics.iter().filter(|it| it.is_probable_mistake()).cloned());
        warnings.sort_by_key(|warning| warning.span.start);
    }
    let (source, analysis) = (&source, &analysis);
    let launch = Launch { path, source, analysis, matches, reporter, stopwatch, warnings };
    command(&launch).unwrap_or_else(|errors| {
        launch.show(&errors);
        if !options.keep_going && analysis.has_errors() && analysis.can_keep_going() {
            reporter.hint(&Notice::KeepGoing);
        }
        reporter.offer_explanation(&errors, analysis.dialect);
        Status::before_running(&errors).into()
    })
}

/// Whether none of the standard streams is redirected.
fn is_on_terminal() -> bool {
    io::stdin().is_terminal() && io::stdout().is_terminal() && io::stderr().is_terminal()
}

fn limits(matches: &ArgMatches) -> Limits {
    Limits {
        timeout: matches.get_one("timeout").copied(),
        max_steps: matches.get_one("max-steps").copied(),
        ..Limits::default()
    }
}

impl Launch<'_> {
    pub fn show(&self, diagnostics: &[Diagnostic]) {
        self.reporter.show(diagnostics, Subject::Text(self.source));
    }

    /// Shows the warnings about the program's behaviour, before it runs.
    pub fn warn(&self) {
        self.show(&self.warnings);
    }

    /// The limits set on the command line. In the debugger, each command gets them afresh.
    pub fn limits(&self) -> Limits {
        limits(self.matches)
    }

    pub fn settings(&self, input_is_visible: bool) -> Settings {
        Settings {
            seed: self.matches.get_one("seed").copied().unwrap_or_else(system::random_seed),
            max_memory: self.max_memory(),
            echo: self.matches.get_flag("echo"),
            input_is_visible,
        }
    }

    pub fn host(&self) -> Box<dyn Host> {
        let is_free = self.matches.get_flag("allow-files");
        let access = if is_free { Access::Anywhere } else { Access::OwnFolder };
        Box::new(DiskHost::new(self.path, access, self.max_memory(), self.reporter.language))
    }

    pub fn report(&self, ending: &Ending) -> Exit {
        self.show(&ending.errors);
        // Whoever pressed Ctrl-C knows why the program stopped.
        if ending.status != Status::Interrupted {
            self.reporter.offer_explanation(
                self.warnings.iter().chain(&ending.errors),
                self.analysis.dialect,
            );
        }
        ending.status.into()
    }

    fn max_memory(&self) -> u64 {
        let in_bytes = |mebibytes: &u64| mebibytes.saturating_mul(MEBIBYTE as u64);
        self.matches.get_one("max-memory").map_or(Settings::default().max_memory, in_bytes)
    }
}
