//! Reads the user's commands and carries them out.

use super::commands::{self, Command, Move, Place};
use super::display::{self, Display, Sight};
use super::prompt::Prompt;
use crate::base::diagnostics::Wording;
use crate::base::diagnostics::catalog::{DebugMistake, DebugNote, Usage};
use crate::base::diagnostics::render::Subject;
use crate::base::source::{Source, printable};
use crate::hosts::cli::launch::Launch;
use crate::hosts::cli::terminal::StandardConsole;
use crate::hosts::cli::{Exit, Reporter};
use crate::runtime::library::number;
use crate::tools::debug::{DEEP_RECURSION, Debugger, ExpressionError, Motion, Moving, Pause};
use crate::tools::driver::{self, Console, Status, Stop};

/// How the user came to the debugger.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Opening {
    Command,
    /// By running a program that asks for a pause. They expect to leave when it ends.
    Pause,
}

pub struct Session<'a> {
    launch: &'a Launch<'a>,
    reporter: Reporter,
    debugger: Debugger<'a>,
    console: StandardConsole,
    prompt: Prompt,
    opening: Opening,
    /// The depth of the call that is being looked at.
    selected: usize,
    /// What Enter does.
    repeated: (Move, u64),
    /// The stop that each move started from.
    origins: Vec<u64>,
    /// That of the program's last ending.
    exit: Exit,
    is_over: bool,
}

impl<'a> Session<'a> {
    pub fn new(
        launch: &'a Launch<'a>,
        debugger: Debugger<'a>,
        console: StandardConsole,
        opening: Opening,
    ) -> Self {
        Self {
            launch,
            reporter: launch.reporter,
            debugger,
            prompt: Prompt::open(&console, launch.reporter),
            console,
            opening,
            selected: 0,
            repeated: (if opening == Opening::Pause { Move::Continue } else { Move::Step }, 1),
            origins: Vec::new(),
            exit: Exit::Success,
            is_over: false,
        }
    }

    /// Takes the debugger where it is going, and then takes commands until the user leaves.
    pub fn hold(mut self) -> Exit {
        self.travel(None, 1);
        if self.console.is_attended() && !self.is_over {
            self.reporter.notify(&match self.opening {
                Opening::Command => DebugNote::Welcome,
                Opening::Pause => DebugNote::WelcomeAtPause,
            });
        }
        while !self.is_over {
            match self.prompt.read(&mut self.console) {
                Ok(Some(line)) => self.interpret(line.trim()),
                Ok(None) => self.is_over = true,
                Err(stop) => self.give_up(stop),
            }
        }
        self.close_files();
        self.exit
    }

    fn interpret(&mut self, line: &str) {
        let command = match self.repeated {
            (movement, times) if line.is_empty() => Ok(Command::Move(movement, times)),
            _ => commands::parse(line, self.reporter.language),
        };
        let mistake = match command {
            Ok(command) => self.obey(command).err(),
            Err(_) if number::real(line).is_some() => Some(DebugMistake::EarlyInput),
            // What is no command may be an expression.
            Err(mistake) => self.print(line).err().map(|_| mistake),
        };
        let Some(mistake) = mistake else { return };
        self.reporter.complain(&mistake);
        if let DebugMistake::UnknownCommand { word } = &mistake {
            match commands::similar(word) {
                Some(name) => self.reporter.hint(&Usage::Similar { name: name.to_owned() }),
                None => self.reporter.hint(&DebugMistake::SeeHelp),
            }
        }
    }

    fn obey(&mut self, command: Command) -> Result<(), DebugMistake> {
        match command {
            Command::Move(movement, times) => self.go(movement, times)?,
            Command::Restart => self.restart(),
            Command::Break { place, condition } => self.set_breakpoint(place, condition)?,
            Command::ListBreakpoints => self.list_breakpoints(),
            Command::Delete(place) => self.delete(place)?,
            Command::Print(text) => self.print(text).unwrap_or_else(|error| self.show_error(error)),
            Command::Variables => self.reporter.say(&self.display().variables(self.selected)),
            Command::Stack if self.debugger.calls().all(|call| call.span.is_none()) => {
                return Err(DebugMistake::NotInCall);
            }
            Command::Stack => self.reporter.say(&self.display().stack(self.selected)),
            Command::Frame(number) => self.select(number)?,
            Command::List(place) => self.list(place)?,
            Command::Help => self.reporter.say(&display::help(self.reporter.language)),
            Command::Quit => self.is_over = true,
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
                    self.origins.len().saturating_sub(times.try_into().unwrap_or(usize::MAX));
                let origin = self.origins.drain(kept..).next();
                (Motion::To(origin.ok_or(DebugMistake::NothingToUndo)?), 1)
            }
        };
        self.repeated = (movement, times);
        self.travel(Some(motion), repeats);
        if movement != Move::Undo && self.debugger.previous_stop() != previous {
            self.origins.push(here);
        }
        Ok(())
    }

    fn restart(&mut self) {
        self.close_files();
        self.debugger.restart(self.launch.host());
        (self.origins, self.exit) = (Vec::new(), Exit::Success);
        self.travel(None, 1);
    }

    /// With no `motion`, completes the one that the debugger started with.
    fn travel(&mut self, motion: Option<Motion>, times: u64) {
        let before = motion.map_or(Sight::new(), |_| self.display().sight(self.debugger.depth()));
        let was_over = self.debugger.is_over();
        let mut outcome = self.console.reclaim().map(|()| Pause::Arrived);
        for _ in 0..times {
            let Ok(Pause::Arrived) = outcome else { break };
            motion.into_iter().for_each(|motion| self.debugger.start(motion));
            outcome = self.complete_motion();
            outcome = outcome.and_then(|pause| self.console.check_interrupt().map(|()| pause));
        }
        self.selected = self.debugger.depth();
        match self.console.lend().and(outcome) {
            Ok(Pause::Ended(errors)) => {
                self.exit = Status::after_running(&errors).into();
                self.is_over = self.opening == Opening::Pause;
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
            Err(Stop::Interrupted) => self.reporter.notify(&DebugNote::Interrupted),
            Err(stop @ (Stop::OutputClosed | Stop::OutputFailed(_))) => return self.give_up(stop),
            Err(stop) => self.explain(stop),
        }
        self.show_arrival(&before);
    }

    /// On the console and within the limits of any other run.
    fn complete_motion(&mut self) -> Result<Pause, Stop> {
        let Self { reporter, launch, .. } = *self;
        let prompt = || reporter.say(&DebugNote::InputPrompt.text(reporter.language));
        let mut moving = Moving::of(&mut self.debugger);
        if self.console.is_attended() {
            moving.prompt = Some(&prompt);
        }
        let stopwatch = launch.stopwatch.restarted();
        driver::serve(&mut moving, launch.source, &mut self.console, launch.limits(), stopwatch)?;
        Ok(moving.pause)
    }

    fn announce(&self, pause: Pause) {
        let line = self.current_line();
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

    fn show_arrival(&self, before: &Sight) {
        if let Some((call, value)) = self.debugger.result().cloned() {
            self.reporter.notify(&DebugNote::Returned { call, value });
        }
        let (display, depth) = (self.display(), self.selected);
        let has_moved =
            before.first().is_some_and(|(call, _)| call.name != self.debugger.call(depth).name);
        let heading = if has_moved { display.heading(depth) } else { String::new() };
        self.reporter.say(&[display.changes(before), heading, display.place(depth)].concat());
    }

    fn explain(&mut self, stop: Stop) {
        let Launch { source, .. } = self.launch;
        let error = driver::explain(stop, self.debugger.machine(), source, self.launch.limits());
        self.exit = Status::after_running(error.as_slice()).into();
        self.launch.show(error.as_slice());
    }

    fn give_up(&mut self, stop: Stop) {
        match stop {
            Stop::Interrupted => self.exit = Exit::Interrupted,
            stop => self.explain(stop),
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
        self.reporter.say(&(display.heading(self.selected) + &display.place(self.selected)));
        Ok(())
    }

    fn list(&self, place: Option<Place>) -> Result<(), DebugMistake> {
        let (middle, last) = (self.line_at(place)?, self.display().last_line());
        if middle > last {
            return Err(DebugMistake::NoLine { last });
        }
        self.reporter.say(&self.display().listing(middle, self.selected));
        Ok(())
    }

    fn set_breakpoint(
        &mut self,
        place: Option<Place>,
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

    fn describe_breakpoint(&self, line: usize, condition: Option<&str>) {
        self.reporter.notify(&match condition.map(str::to_owned) {
            Some(condition) => DebugNote::ConditionalSet { line, condition },
            None => DebugNote::BreakpointSet { line },
        });
    }

    fn delete(&mut self, place: Option<Place>) -> Result<(), DebugMistake> {
        let lines: Vec<_> = match place {
            Some(_) => vec![self.stop_line(place)?],
            None => self.debugger.breakpoints().map(|(line, _)| line).collect(),
        };
        if lines.is_empty() {
            self.list_breakpoints();
        }
        for line in lines {
            if !self.debugger.remove_breakpoint(line) {
                return Err(DebugMistake::NoBreakpoint { line });
            }
            self.reporter.notify(&DebugNote::Removed { line });
        }
        Ok(())
    }

    /// The line at which a breakpoint for `place` goes.
    fn stop_line(&self, place: Option<Place>) -> Result<usize, DebugMistake> {
        let line = self.line_at(place)?;
        self.debugger.stop_line_from(line).ok_or(DebugMistake::NoStatement { line })
    }

    fn line_at(&self, place: Option<Place>) -> Result<usize, DebugMistake> {
        match place {
            None => Ok(self.current_line()),
            Some(Place::Line(line)) => Ok(line),
            Some(Place::Routine(name)) => (self.debugger.stop_line_in(name))
                .ok_or_else(|| DebugMistake::NoRoutine { name: name.to_owned() }),
        }
    }

    fn current_line(&self) -> usize {
        self.debugger.call(self.selected).span.map_or(1, |span| self.display().line_of(span))
    }

    fn display(&self) -> Display<'_, 'a> {
        Display { debugger: &self.debugger, language: self.reporter.language }
    }
}
