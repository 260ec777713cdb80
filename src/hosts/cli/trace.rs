//! `lousa trace`: runs a program and prints its desk check (trace table).

use std::io;
use std::path::Path;

use anstream::adapter::strip_str;
use clap::{Arg, ArgAction};

use super::arguments::{self, integer, option};
use super::launch::{self, Launch};
use super::output::{self, Content, OutputTarget};
use super::terminal::StandardConsole;
use super::{Exit, Reporter, Subcommand};
use crate::base::diagnostics::catalog::{Help, Placeholder, TraceHelp, TraceNote, UsageError};
use crate::base::diagnostics::{Diagnostic, Language, OneOf, Wording, suggest};
use crate::base::source::printable;
use crate::tools::driver::{self, Console, Ending, RunTimer, Status, StopReason};
use crate::tools::observe::{ObservedProgram, RunObserver};
use crate::tools::trace::{self, DEFAULT_ROWS, DEFAULT_STEPS, Selection, Trace, Tracer};

pub const COMMAND: Subcommand = Subcommand {
    name: "trace",
    portuguese_name: "mesa",
    about: Help::Trace,
    usage: Help::TraceUsage,
    arguments,
    execute: |matches, reporter| launch::with_program(matches, reporter, trace),
};

#[derive(Clone, Copy)]
enum TraceFormat {
    Text,
    Csv,
    Markdown,
    Html,
}

/// Each output format, with its name and its file extension.
const FORMATS: [(&str, &str, TraceFormat); 4] = [
    ("text", "txt", TraceFormat::Text),
    ("csv", "csv", TraceFormat::Csv),
    ("markdown", "md", TraceFormat::Markdown),
    ("html", "htm", TraceFormat::Html),
];

fn format_named(name: &str) -> Option<TraceFormat> {
    let name = name.to_lowercase();
    FORMATS.iter().find(|format| name == format.0 || name == format.1).map(|format| format.2)
}

fn arguments(language: Language) -> Vec<Arg> {
    let names = OneOf(FORMATS.map(|(name, ..)| name).to_vec());
    let own = [
        option("only", Placeholder::Names, TraceHelp::Only, language)
            .action(ArgAction::Append)
            .value_delimiter(','),
        option("format", Placeholder::Format, Help::Format { names: names.clone() }, language)
            .value_parser(arguments::parser(format_named, names, language)),
        output::argument(TraceHelp::Output, language),
        option(
            "max-rows",
            Placeholder::Number,
            TraceHelp::MaxRows { default: DEFAULT_ROWS },
            language,
        )
        .value_parser(integer(1, language)),
        option("width", Placeholder::Number, TraceHelp::Width, language)
            .value_parser(integer(1, language)),
    ];
    let shared = launch::arguments(language).into_iter().map(|argument| match argument.get_id() {
        id if id == "max-steps" => {
            argument.help(TraceHelp::MaxSteps { default: DEFAULT_STEPS }.text(language))
        }
        _ => argument,
    });
    own.into_iter().chain(shared).collect()
}

fn trace(launch: &Launch) -> Result<Exit, Vec<Diagnostic>> {
    let (program, Launch { matches, reporter, .. }) =
        (ObservedProgram::compile(launch.analysis)?, launch);
    let Some(selection) = selection(launch, &program) else { return Ok(Exit::Usage) };
    let output = match OutputTarget::claim(matches, Content::Report, [launch.path, Path::new("-")])
    {
        Ok(output) => output,
        Err(failure) => return Ok(failure.report(*reporter)),
    };
    launch.warn();

    let (trace, ending) = run(launch, &program, selection);
    let delivery = deliver(launch, &program, &trace, &ending, output.as_ref());
    let exit = launch.report(&ending);
    Ok(if delivery == Exit::Success { exit } else { delivery })
}

/// The variables that `--only` selects. Prints an error and returns `None` for an unknown name.
fn selection(launch: &Launch, program: &ObservedProgram) -> Option<Selection> {
    let names = launch.matches.get_many::<String>("only").into_iter().flatten();
    let names: Vec<_> = names.map(|name| name.trim()).filter(|name| !name.is_empty()).collect();
    let reject = |name: &&str| {
        launch.reporter.complain(&TraceNote::UnknownVariable { name: (*name).to_owned() });
        let variables = Selection::variables(program).map(|variable| variable.name.as_str());
        if let Some(name) = suggest::nearest(name, variables) {
            launch.reporter.hint(&UsageError::Similar { name: name.to_owned() });
        }
    };
    Selection::new(program, &names).inspect_err(reject).ok()
}

fn run(launch: &Launch, program: &ObservedProgram, selection: Selection) -> (Trace, Ending) {
    let (reporter, language) = (launch.reporter, launch.reporter.language);
    let rows = launch.matches.get_one("max-rows").copied().unwrap_or(DEFAULT_ROWS);
    let limits = trace::limits(launch.limits());
    let observer = RunObserver::new(program, launch.settings(false), launch.host(), language);
    let mut tracer =
        Tracer::new(observer, selection, rows.try_into().unwrap_or(usize::MAX), language);
    let standard = StandardConsole::open(reporter, None);
    let mut console = TraceConsole { standard, reporter, unseen: String::new() };
    let outcome = driver::serve(&mut tracer, launch.source, &mut console, limits, launch.stopwatch);
    let ending = driver::conclude(outcome.and(console.close()), &mut tracer, launch.source, limits);
    (tracer.finish(ending.status == Status::Success), ending)
}

fn deliver(
    launch: &Launch,
    program: &ObservedProgram,
    trace: &Trace,
    ending: &Ending,
    output: Option<&OutputTarget>,
) -> Exit {
    let (reporter, language) = (launch.reporter, launch.reporter.language);
    let by_extension = || format_named(output?.path.extension()?.to_str()?);
    let format = launch.matches.get_one("format").copied().or_else(by_extension);
    // Errors are shown on the terminal, so a table that is read elsewhere notes them too.
    let table = || {
        let mut table = trace.table(usize::MAX, language);
        table.notes.extend(ending.errors.iter().map(|error| {
            let line = launch.source.cite(launch.source.line(error.span.start));
            let (code, reason) = (error.code(), error.problem.text(language));
            TraceNote::Stopped { line, code, reason }.text(language)
        }));
        table
    };
    let text = match format.unwrap_or(TraceFormat::Text) {
        TraceFormat::Text => {
            let of_terminal =
                || terminal_size::terminal_size_of(io::stdout()).filter(|_| output.is_none());
            let width = launch.matches.get_one::<u64>("width").map(|&width| width as usize);
            let width = width.or_else(|| of_terminal().map(|(width, _)| width.0.into()));
            match (trace.text(width, language), output) {
                (text, None) => return reporter.deliver(&text),
                (text, Some(_)) => strip_str(&text).to_string(),
            }
        }
        TraceFormat::Csv => table().csv(language),
        TraceFormat::Markdown => table().markdown(),
        TraceFormat::Html => table().html(program, language),
    };
    let Some(output) = output else { return reporter.deliver_bytes(text.as_bytes()) };
    match output.save(text.into_bytes(), launch.limits().timeout) {
        Ok(()) => Exit::Success,
        Err(failure) => failure.report(reporter),
    }
}

/// The console of a traced run. Standard output is kept for the table, so the program's prompts go
/// to standard error, and only if a person types the input.
struct TraceConsole {
    standard: StandardConsole,
    reporter: Reporter,
    /// The last part of what the program has written since its previous read.
    unseen: String,
}

impl TraceConsole {
    /// The most bytes of a prompt that are kept: about a screenful.
    const MAX_PROMPT_SIZE: usize = 2000;
}

impl Console for TraceConsole {
    fn write(&mut self, text: &str) -> Result<(), StopReason> {
        self.unseen += text;
        let excess = self.unseen.len().saturating_sub(Self::MAX_PROMPT_SIZE);
        self.unseen.drain(..self.unseen.ceil_char_boundary(excess));
        Ok(())
    }

    fn read_line(&mut self, deadline: Option<RunTimer>) -> Result<Option<String>, StopReason> {
        let question = std::mem::take(&mut self.unseen);
        if self.is_attended() {
            self.reporter.say(&question.split('\n').map(printable).collect::<Vec<_>>().join("\n"));
        }
        self.standard.read_line(deadline)
    }

    fn is_attended(&self) -> bool {
        self.standard.is_attended()
    }

    fn ask_again(&mut self, reason: &Diagnostic) -> bool {
        self.standard.ask_again(reason)
    }

    fn check_interrupt(&self) -> Result<(), StopReason> {
        self.standard.check_interrupt()
    }

    fn close(&mut self) -> Result<(), StopReason> {
        self.standard.close()
    }
}
