//! `lousa run`: runs a program on the standard streams.

use clap::Arg;

use super::arguments::flag;
use super::launch::{self, Launch};
use super::terminal::{self, StandardConsole};
use super::{Exit, Subcommand, debug};
use crate::backend::vm::Machine;
use crate::base::diagnostics::catalog::Help;
use crate::base::diagnostics::{Diagnostic, Language};
use crate::tools::driver;

pub const COMMAND: Subcommand = Subcommand {
    name: "run",
    portuguese_name: "executar",
    about: Help::Run,
    usage: Help::RunUsage,
    arguments,
    execute: |matches, reporter| launch::with_program(matches, reporter, run),
};

fn arguments(language: Language) -> Vec<Arg> {
    let mut arguments = launch::arguments(language);
    arguments.push(flag("disassemble", Help::Disassemble, language));
    arguments
}

fn run(launch: &Launch) -> Result<Exit, Vec<Diagnostic>> {
    let executable = launch.analysis.compile()?;
    if launch.matches.get_flag("disassemble") {
        launch.reporter.deliver(&executable.to_string());
        return Ok(Exit::Success);
    }
    launch.warn();
    let limits = launch.limits();
    let time_left = limits.timeout.map(|timeout| launch.stopwatch.timer(timeout).left());
    let mut console = StandardConsole::open(launch.reporter, time_left);
    let settings = launch.settings(console.is_interactive());
    // With a timeout there is no debugger: waiting at its prompt would use up the run's time.
    if console.is_interactive() && executable.has_breakpoints() && limits.timeout.is_none() {
        return debug::run_until_asked(launch, &executable, settings, console);
    }
    let machine = Machine::new(&executable, settings, launch.host());
    let ending = driver::drive(machine, launch.source, &mut console, limits, launch.stopwatch);
    if limits.timeout.is_some() {
        terminal::exit_soon(ending.status.into());
    }
    Ok(launch.report(&ending))
}
