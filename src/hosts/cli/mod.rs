//! The `lousa` command: one file for each of its commands, and the parts that they share.

mod arguments;
mod atomic;
mod batch;
mod check;
mod completions;
mod convert;
mod debug;
mod diff;
mod exit;
mod explain;
mod fmt;
mod grade;
mod host;
mod launch;
mod lsp;
mod manpage;
mod neighbours;
mod new;
mod output;
mod paths;
mod pipes;
mod programs;
mod reporter;
mod run;
mod terminal;
mod trace;
mod usage;

use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use clap::{Arg, ArgAction, ArgMatches, Command};

use crate::base::diagnostics::catalog::{Help, Placeholder};
use crate::base::diagnostics::{Language, Wording, suggest};
use crate::hosts::system::with_large_stack;
use arguments::LANGUAGE_OPTION;
use exit::Exit;
use reporter::Reporter;

/// A subcommand of `lousa`. To add one, define it in its own file and list it in [`COMMANDS`].
struct Subcommand {
    name: &'static str,
    portuguese_name: &'static str,
    about: Help,
    usage: Help,
    arguments: fn(Language) -> Vec<Arg>,
    execute: fn(&ArgMatches, Reporter) -> Exit,
}

const COMMANDS: &[Subcommand] = &[
    run::COMMAND,
    check::COMMAND,
    fmt::COMMAND,
    convert::COMMAND,
    trace::COMMAND,
    debug::COMMAND,
    grade::COMMAND,
    explain::COMMAND,
    new::COMMAND,
    lsp::COMMAND,
    completions::COMMAND,
    manpage::COMMAND,
];

const HELP_NAMES: [&str; 2] = ["help", "ajuda"];

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    // On Windows this expands wildcards, which its shells leave to the program.
    let words: Vec<OsString> = wild::args_os().skip(1).collect();
    with_large_stack(|| dispatch(words.clone())).into()
}

fn dispatch(words: Vec<OsString>) -> Exit {
    // Help and usage errors need the language before the arguments can be parsed.
    let reporter = Reporter::new(arguments::chosen_language(&words));
    let words = expand_shorthand(words);
    let matches = match interface(reporter.language).try_get_matches_from(&words) {
        Ok(matches) => matches,
        Err(error) => return usage::report(&error, named_command(&words), reporter),
    };
    let chosen = COMMANDS.iter().find_map(|command| {
        matches.subcommand_matches(command.name).map(|matches| (command, matches))
    });
    match chosen {
        Some((command, matches)) => (command.execute)(matches, reporter),
        None => {
            reporter.say(&interface(reporter.language).render_help().ansi().to_string());
            Exit::Usage
        }
    }
}

/// Rewrites `FILE` as `run FILE`, and `help COMMAND` as `COMMAND --help`.
fn expand_shorthand(mut words: Vec<OsString>) -> Vec<OsString> {
    let at = command_position(&words);
    let Some(first) = words.get(at) else { return words };
    if HELP_NAMES.iter().any(|name| first == name) {
        words.remove(at);
        words.push("--help".into());
    } else if named_command(&words).is_none() && belongs_to_run(Path::new(first)) {
        words.insert(at, run::COMMAND.name.into());
    }
    words
}

/// Whether a first word that is not a command is a file or an option, rather than a typo.
fn belongs_to_run(word: &Path) -> bool {
    match word.to_str() {
        Some("-h" | "--help" | "--ajuda" | "-V" | "--version") => false,
        Some(text) if text.chars().all(char::is_alphabetic) => {
            word.exists() || programs::lacks_extension(word)
        }
        _ => true,
    }
}

/// The index of the command's name in `words`. Only `--lang` may come before it.
fn command_position(words: &[OsString]) -> usize {
    match words.first().and_then(|word| word.to_str()?.strip_prefix(LANGUAGE_OPTION)) {
        Some("") => 2,
        Some(rest) if rest.starts_with('=') => 1,
        _ => 0,
    }
}

/// The command that a misspelt `word` was meant to be.
fn similar_command(word: &str) -> Option<&'static str> {
    let names = COMMANDS.iter().flat_map(|command| [command.name, command.portuguese_name]);
    suggest::nearest(word, names.chain(HELP_NAMES))
}

fn named_command(words: &[OsString]) -> Option<&'static str> {
    let word = words.get(command_position(words))?;
    let is_named = |command: &&Subcommand| word == command.name || word == command.portuguese_name;
    COMMANDS.iter().find(is_named).map(|command| command.name)
}

/// The clap definition of the whole command line, with all of clap's English text replaced.
fn interface(language: Language) -> Command {
    let general = Help::GeneralHeading.text(language);
    let help = Arg::new("help")
        .short('h')
        .long("help")
        .alias("ajuda")
        .action(ArgAction::Help)
        .help(Help::ThisPage.text(language));
    let version = Arg::new("version")
        .short('V')
        .long("version")
        .action(ArgAction::Version)
        .help(Help::Version.text(language));
    let commands = COMMANDS.iter().map(|command| {
        entry([command.name, command.portuguese_name], &command.about, language)
            .override_usage(command.usage.text(language))
            .args((command.arguments)(language))
    });
    page("lousa", language)
        .no_binary_name(true)
        .version(env!("CARGO_PKG_VERSION"))
        .about(Help::About.text(language))
        .override_usage(Help::Usage.text(language))
        .after_help(Help::Details.text(language))
        .disable_help_flag(true)
        .disable_help_subcommand(true)
        .disable_version_flag(true)
        .args_override_self(true)
        .subcommand_help_heading(Help::CommandsHeading.text(language))
        .subcommand_value_name(Placeholder::Command.text(language))
        .args(
            [arguments::language(language).global(true), help.global(true), version]
                .map(|option| option.help_heading(&general).display_order(usize::MAX)),
        )
        .subcommands(commands)
        .subcommand(entry(HELP_NAMES, &Help::CommandPage, language))
}

fn entry([name, alias]: [&'static str; 2], about: &Help, language: Language) -> Command {
    let about = Help::WithAlias { about: about.text(language), alias };
    page(name, language).alias(alias).about(about.text(language))
}

fn page(name: &'static str, language: Language) -> Command {
    let command = Command::new(name);
    let style = *command.get_styles().get_usage();
    let heading = Help::UsageHeading.text(language);
    command.help_template(format!(
        "{{about}}\n\n{style}{heading}:{style:#} {{usage}}\n\n{{all-args}}{{after-help}}"
    ))
}
