//! `lousa completions`: prints a shell completion script for the commands and their options.

use clap::{Arg, ArgMatches};
use clap_complete::Shell;

use super::{Exit, Reporter, Subcommand, arguments, interface};
use crate::base::diagnostics::catalog::{Help, Placeholder};
use crate::base::diagnostics::{Language, OneOf, Wording};
use crate::base::source::unaccented;

pub const COMMAND: Subcommand = Subcommand {
    name: "completions",
    portuguese_name: "completar",
    about: Help::Completions,
    usage: Help::CompletionsUsage,
    arguments,
    execute,
};

const SHELLS: [(&str, Shell); 4] = [
    ("bash", Shell::Bash),
    ("zsh", Shell::Zsh),
    ("fish", Shell::Fish),
    ("powershell", Shell::PowerShell),
];

fn arguments(language: Language) -> Vec<Arg> {
    let names = OneOf(SHELLS.map(|(name, _)| name).to_vec());
    let named = |text: &str| {
        SHELLS.iter().find(|(name, _)| name.eq_ignore_ascii_case(text)).map(|entry| entry.1)
    };
    let shell = Arg::new("shell")
        .required(true)
        .value_name(Placeholder::Shell.text(language))
        .help(Help::Shell { names: names.clone() }.text(language))
        .help_heading(Help::ArgumentsHeading.text(language))
        .hide_possible_values(true)
        .value_parser(arguments::parser(named, names, language));
    vec![shell]
}

fn execute(matches: &ArgMatches, reporter: Reporter) -> Exit {
    let Some(&shell) = matches.get_one::<Shell>("shell") else { return Exit::Usage };
    reporter.deliver_bytes(script(shell, reporter.language).as_bytes())
}

fn script(shell: Shell, language: Language) -> String {
    // The Portuguese names are hidden aliases, but a shell completes only visible aliases.
    let mut command = interface(language).mut_subcommands(|command| {
        let aliases: Vec<_> = command.get_all_aliases().map(str::to_owned).collect();
        command.alias(None).visible_aliases(aliases)
    });
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "lousa", &mut script);
    let script = String::from_utf8_lossy(&script);
    // `lousa FILE` is valid too, which clap does not know. Bash and PowerShell fall back on
    // completing files by themselves.
    match shell {
        Shell::Zsh => script.replace(":: :_lousa_commands", ":: :{_lousa_commands; _files}"),
        Shell::Fish => format!("{script}complete -c lousa -n __fish_lousa_needs_command -F\n"),
        // Windows PowerShell reads a program's output in the console's code page.
        Shell::PowerShell => unaccented(&script),
        _ => script.into_owned(),
    }
}
