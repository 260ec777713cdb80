//! The debugger's command loop: reads the user's commands and executes them.

use super::commands::{self, DebugCommand, LineOrRoutine, Move};
use super::display::{self, Display, VisibleVariables};
use super::prompt::Prompt;
use crate::base::diagnostics::Wording;
use crate::base::diagnostics::catalog::{DebugMistake, DebugNote, UsageError};
use crate::base::diagnostics::render::Subject;
use crate::base::source::{FileId, Source, SourceLine, fold, printable};
use crate::hosts::cli::launch::Launch;
use crate::hosts::cli::terminal::StandardConsole;
use crate::hosts::cli::{Exit, Reporter};
use crate::runtime::library::number;
use crate::tools::debug::{DEEP_RECURSION, Debugger, ExpressionError, Motion, MotionRunner, Pause};
use crate::tools::driver::{self, Console, Status, StopReason};

/// How the user came to the debugger.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SessionOrigin {
    Command,
    /// The debugger opened because a normal run reached a breakpoint statement such as `pausa`. The
    /// debugging session ends when the program does.
    Pause,
}

pub struct DebugSession<'a> {
    launch: &'a Launch<'a>,
    reporter: Reporter,
    debugger: Debugger<'a>,
    console: StandardConsole,
    prompt: Prompt,
    origin: SessionOrigin,
    /// The depth of the call whose variables and position are shown.
    selected: usize,
    /// The stepping command that an empty line repeats, with its count.
    repeated: (Move, u64),
    /// The number of the pause point that each stepping command started from, for `undo` to return
    /// to.
    undo_stops: Vec<u64>,
    /// The exit status from the last time that the debugged program ended.
    exit: Exit,
    is_over: bool,
}

impl<'a> DebugSession<'a> {
    pub fn new(
        launch: &'a Launch<'a>,
        debugger: Debugger<'a>,
        console: StandardConsole,
        origin: SessionOrigin,
    ) -> Self {
        Self {
            launch,
            reporter: launch.reporter,
            debugger,
            prompt: Prompt::open(&console, launch.reporter),
            console,
            origin,
            selected: 0,
            repeated: (if origin == SessionOrigin::Pause { Move::Continue } else { Move::Step }, 1),
            undo_stops: Vec::new(),
            exit: Exit::Success,
            is_over: false,
        }
    }

    /// Runs the program to its first pause, then executes commands until the user quits.
    pub fn run(mut self) -> Exit {
        self.run_motion(None, 1);
        if self.console.is_attended() && !self.is_over {
            self.reporter.notify(&match self.origin {
                SessionOrigin::Command => DebugNote::Welcome,
                SessionOrigin::Pause => DebugNote::WelcomeAtPause,
            });
        }
        while !self.is_over {
            match self.prompt.read(&mut self.console) {
                Ok(Some(line)) => self.interpret(line.trim()),
                Ok(None) => self.is_over = true,
                Err(stop) => self.abort(stop),
            }
        }
        self.close_files();
        self.exit
    }

    fn interpret(&mut self, line: &str) {
        let command = match self.repeated {
            (movement, times) if line.is_empty() => Ok(DebugCommand::Move(movement, times)),
            _ => commands::parse(line, self.reporter.language),
        };
        let mistake = match command {
            Ok(command) => self.execute(command).err(),
            Err(_) if number::real(line).is_some() => Some(DebugMistake::EarlyInput),
            // A line that is not a command may be an expression to print.
            Err(mistake) => self.print(line).err().map(|_| mistake),
        };
        let Some(mistake) = mistake else { return };
        self.reporter.complain(&mistake);
        if let DebugMistake::UnknownCommand { word } = &mistake {
            match commands::similar(word) {
                Some(name) => self.reporter.hint(&UsageError::Similar { name: name.to_owned() }),
                None => self.reporter.hint(&DebugMistake::SeeHelp),
            }
        }
    }

    fn execute(&mut self, command: DebugCommand) -> Result<(), DebugMistake> {
        match command {
            DebugCommand::Move(movement, times) => self.go(movement, times)?,
            DebugCommand::Restart => self.restart(),
            DebugCommand::Break { place, condition } => self.set_breakpoint(place, condition)?,
            DebugCommand::ListBreakpoints => self.list_breakpoints(),
            DebugCommand::Delete(place) => self.delete(place)?,
            DebugCommand::Print(text) => {
                self.print(text).unwrap_or_else(|error| self.show_error(error))
            }
            DebugCommand::Variables => self.reporter.say(&self.display().variables(self.selected)),
            DebugCommand::Stack if self.debugger.calls().all(|call| call.span.is_none()) => {
                return Err(DebugMistake::NotInCall);
            }
            DebugCommand::Stack => self.reporter.say(&self.display().stack(self.selected)),
            DebugCommand::Frame(number) => self.select(number)?,
            DebugCommand::List(place) => self.list(place)?,
            DebugCommand::Help => self.reporter.say(&display::help(self.reporter.language)),
            DebugCommand::Quit => self.is_over = true,
        }
        Ok(())
    }

    fn go(&mut self, movement: Move, times: u64) -> Result<(), DebugMistake> {
        let (here, previous) = (self.debugger.stops(), self.debugger.previous_stop());
        let (motion, repeats) = match movement {
            Move::Step => (Motion::Into, times),
            Move::Next => (Motion::Over, times),
            Move::Finish if !self.debugger.is_in_routine() => return Err(DebugMistake::NotInCall),
            Move::Finish => (Motion::Out, times),
            Move::Continue => (Motion::Continue, times),
            Move::Back if previous == 0 => return Err(DebugMistake::AtStart),
            Move::Back => (Motion::To(previous.saturating_sub(times - 1)), 1),
            Move::Undo => {
                let kept =
                    self.undo_stops.len().saturating_sub(times.try_into().unwrap_or(usize::MAX));
                let stop = self.undo_stops.drain(kept..).next();
                (Motion::To(stop.ok_or(DebugMistake::NothingToUndo)?), 1)
            }
        };
        self.repeated = (movement, times);
        self.run_motion(Some(motion), repeats);
        if movement != Move::Undo && self.debugger.previous_stop() != previous {
            self.undo_stops.push(here);
        }
        Ok(())
    }

    fn restart(&mut self) {
        self.close_files();
        self.debugger.restart(self.launch.host());
        (self.undo_stops, self.exit) = (Vec::new(), Exit::Success);
        self.run_motion(None, 1);
    }

    /// Runs `motion` up to `times` times and shows where the run paused. `None` completes the
    /// debugger's initial motion.
    fn run_motion(&mut self, motion: Option<Motion>, times: u64) {
        let before = motion.map_or(VisibleVariables::new(), |_| {
            self.display().visible_variables(self.debugger.depth())
        });
        let was_over = self.debugger.is_over();
        let mut outcome = self.console.reclaim().map(|()| Pause::Arrived);
        for _ in 0..times {
            let Ok(Pause::Arrived) = outcome else { break };
            motion.into_iter().for_each(|motion| self.debugger.start(motion));
            outcome = self.complete_motion();
            outcome = outcome.and_then(|pause| self.console.check_interrupt().map(|()| pause));
        }
        self.selected = self.debugger.depth();
        match self.console.yield_to_debugger().and(outcome) {
            Ok(Pause::Ended(errors)) => {
                self.exit = Status::after_running(&errors).into();
                self.is_over = self.origin == SessionOrigin::Pause;
                self.launch.show(if was_over { &[] } else { &errors });
                if !self.is_over {
                    self.reporter.notify(&if errors.is_empty() {
                        DebugNote::Finished
                    } else {
                        DebugNote::Failed
                    });
                }
                return;
            }
            Ok(pause) => self.announce(pause),
            Err(StopReason::Interrupted) => self.reporter.notify(&DebugNote::Interrupted),
            Err(stop @ (StopReason::OutputClosed | StopReason::OutputFailed(_))) => {
                return self.abort(stop);
            }
            Err(stop) => self.report_stop(stop),
        }
        self.show_arrival(&before);
    }

    /// Runs the started debugger command until it pauses, with a normal run's console and limits.
    fn complete_motion(&mut self) -> Result<Pause, StopReason> {
        let Self { reporter, launch, .. } = *self;
        let prompt = |note: DebugNote| match note {
            DebugNote::InputPrompt => reporter.say(&note.text(reporter.language)),
            // A key is not echoed, so no Enter would end the prompt's line.
            _ => reporter.notify(&note),
        };
        let mut runner = MotionRunner::of(&mut self.debugger);
        if self.console.is_attended() {
            runner.prompt = Some(&prompt);
        }
        let stopwatch = launch.stopwatch.restarted();
        driver::serve(&mut runner, launch.source, &mut self.console, launch.limits(), stopwatch)?;
        Ok(runner.pause)
    }

    fn announce(&self, pause: Pause) {
        let line = self.display().cite(self.current_line());
        self.reporter.notify(&match pause {
            Pause::Arrived | Pause::Ended(_) => return,
            Pause::Breakpoint => DebugNote::Breakpoint { line },
            Pause::FailedCondition(error) => {
                self.show_error(error);
                DebugNote::FailedCondition { line }
            }
            Pause::Requested => DebugNote::Requested,
            Pause::DeepRecursion => DebugNote::DeepRecursion { calls: DEEP_RECURSION },
        });
    }

    fn show_arrival(&self, before: &VisibleVariables) {
        if let Some((call, value)) = self.debugger.result().cloned() {
            self.reporter.notify(&DebugNote::Returned { call, value });
        }
        let (display, depth) = (self.display(), self.selected);
        let has_moved =
            before.first().is_some_and(|(call, _)| call.name != self.debugger.call(depth).name);
        let call_header = if has_moved { display.call_header(depth) } else { String::new() };
        self.reporter.say(&[display.changes(before), call_header, display.place(depth)].concat());
    }

    fn report_stop(&mut self, stop: StopReason) {
        let Launch { source, .. } = self.launch;
        let error =
            driver::diagnose_stop(stop, self.debugger.machine(), source, self.launch.limits());
        self.exit = Status::after_running(error.as_slice()).into();
        self.launch.show(error.as_slice());
    }

    fn abort(&mut self, stop: StopReason) {
        match stop {
            StopReason::Interrupted => self.exit = Exit::Interrupted,
            stop => self.report_stop(stop),
        }
        self.is_over = true;
    }

    fn close_files(&mut self) {
        if let Err(error) = self.debugger.close_files() {
            self.launch.show(&[*error]);
            self.exit = Exit::RunTimeError;
        }
    }

    fn print(&mut self, expression: &str) -> Result<(), ExpressionError> {
        let value = self.debugger.evaluate(expression, self.selected)?;
        self.reporter.say(&format!("{} = {}\n", printable(expression), printable(&value)));
        Ok(())
    }

    fn show_error(&self, ExpressionError { error, expression }: ExpressionError) {
        let name = DebugNote::Expression.text(self.reporter.language);
        let own = expression.map(|text| Source::new(name, text));
        self.reporter.show(&[*error], Subject::Text(own.as_ref().unwrap_or(self.launch.source)));
    }

    fn select(&mut self, number: usize) -> Result<(), DebugMistake> {
        let last = self.debugger.depth();
        self.selected = last.checked_sub(number).ok_or(DebugMistake::NoCall { last })?;
        let display = self.display();
        self.reporter.say(&(display.call_header(self.selected) + &display.place(self.selected)));
        Ok(())
    }

    fn list(&self, place: Option<LineOrRoutine>) -> Result<(), DebugMistake> {
        let middle = self.line_at(place)?;
        let last = self.display().last_line(middle.file);
        if middle.number > last {
            return Err(DebugMistake::NoLine { last });
        }
        self.reporter.say(&self.display().listing(middle, self.selected));
        Ok(())
    }

    fn set_breakpoint(
        &mut self,
        place: Option<LineOrRoutine>,
        condition: Option<&str>,
    ) -> Result<(), DebugMistake> {
        let line = self.stop_line(place)?;
        match self.debugger.set_breakpoint(line, condition) {
            Ok(()) => self.describe_breakpoint(line, condition),
            Err(error) => self.show_error(error),
        }
        Ok(())
    }

    fn list_breakpoints(&self) {
        let mut all = self.debugger.breakpoints().peekable();
        if all.peek().is_none() {
            self.reporter.notify(&DebugNote::NoBreakpoints);
        }
        all.for_each(|(line, condition)| self.describe_breakpoint(line, condition));
    }

    fn describe_breakpoint(&self, line: SourceLine, condition: Option<&str>) {
        let line = self.display().cite(line);
        self.reporter.notify(&match condition.map(str::to_owned) {
            Some(condition) => DebugNote::ConditionalSet { line, condition },
            None => DebugNote::BreakpointSet { line },
        });
    }

    fn delete(&mut self, place: Option<LineOrRoutine>) -> Result<(), DebugMistake> {
        let lines: Vec<_> = match place {
            Some(_) => vec![self.stop_line(place)?],
            None => self.debugger.breakpoints().map(|(line, _)| line).collect(),
        };
        if lines.is_empty() {
            self.list_breakpoints();
        }
        for line in lines {
            let (was_set, line) =
                (self.debugger.remove_breakpoint(line), self.display().cite(line));
            if !was_set {
                return Err(DebugMistake::NoBreakpoint { line });
            }
            self.reporter.notify(&DebugNote::Removed { line });
        }
        Ok(())
    }

    /// The line at which a breakpoint for `place` goes.
    fn stop_line(&self, place: Option<LineOrRoutine>) -> Result<SourceLine, DebugMistake> {
        let line = self.line_at(place)?;
        self.debugger
            .stop_line_from(line)
            .ok_or_else(|| DebugMistake::NoStatement { line: self.display().cite(line) })
    }

    fn line_at(&self, place: Option<LineOrRoutine>) -> Result<SourceLine, DebugMistake> {
        match place {
            None => Ok(self.current_line()),
            Some(LineOrRoutine::Line(number)) => Ok(SourceLine { number, ..self.current_line() }),
            Some(LineOrRoutine::FileLine(name, number)) => {
                Ok(SourceLine { file: self.file_named(name)?, number })
            }
            Some(LineOrRoutine::Routine(name)) => (self.debugger.stop_line_in(name))
                .ok_or_else(|| DebugMistake::NoRoutine { name: name.to_owned() }),
        }
    }

    /// The program's file that is called `name`, with or without its extension.
    fn file_named(&self, name: &str) -> Result<FileId, DebugMistake> {
        let (source, wanted) = (self.launch.source, fold(name));
        let is_named = |&id: &FileId| {
            let own = fold(source.file(id).base_name());
            own == wanted || own.rsplit_once('.').is_some_and(|(stem, _)| stem == wanted)
        };
        source.files().find(is_named).ok_or_else(|| DebugMistake::NoFile { name: name.to_owned() })
    }

    fn current_line(&self) -> SourceLine {
        self.display().line_of(self.debugger.call(self.selected).span.unwrap_or_default())
    }

    fn display(&self) -> Display<'_, 'a> {
        Display { debugger: &self.debugger, language: self.reporter.language }
    }
}
