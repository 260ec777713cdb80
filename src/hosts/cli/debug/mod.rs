//! `lousa debug`: runs a program step by step.

mod commands;
mod display;
mod prompt;
mod session;

use super::launch::{self, Launch};
use super::terminal::StandardConsole;
use super::{Exit, Subcommand};
use crate::backend::bytecode::Executable;
use crate::backend::vm::Settings;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Help;
use crate::tools::debug::{Debugger, RecordedRun};
use crate::tools::driver::{self, Console};
use crate::tools::observe::ObservedProgram;
use session::{DebugSession, SessionOrigin};

pub const COMMAND: Subcommand = Subcommand {
    name: "debug",
    portuguese_name: "depurar",
    about: Help::Debug,
    usage: Help::DebugUsage,
    arguments: launch::arguments,
    execute: |matches, reporter| launch::with_program(matches, reporter, debug),
};

fn debug(launch: &Launch) -> Result<Exit, Vec<Diagnostic>> {
    let program = ObservedProgram::compile(launch.analysis)?;
    launch.warn();
    let console = StandardConsole::open(launch.reporter, None);
    let settings = launch.settings(console.is_interactive());
    let debugger = Debugger::new(&program, settings, launch.host(), launch.reporter.language);
    Ok(DebugSession::new(launch, debugger, console, SessionOrigin::Command).run())
}

/// Runs a program normally, and opens the debugger at a breakpoint statement such as `pausa`.
pub fn run_until_asked(
    launch: &Launch,
    executable: &Executable,
    settings: Settings,
    mut console: StandardConsole,
) -> Result<Exit, Vec<Diagnostic>> {
    let (mut run, limits) =
        (RecordedRun::new(executable, settings, launch.host()), launch.limits());
    let outcome = driver::serve(&mut run, launch.source, &mut console, limits, launch.stopwatch);
    if outcome.is_err() || !run.is_at_breakpoint() {
        let ending =
            driver::conclude(outcome.and(console.close()), &mut run, launch.source, limits);
        return Ok(launch.report(&ending));
    }
    let program = ObservedProgram::compile(launch.analysis)?;
    let debugger = run.hand_over(&program, launch.reporter.language);
    Ok(DebugSession::new(launch, debugger, console, SessionOrigin::Pause).run())
}
