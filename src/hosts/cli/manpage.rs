//! `lousa manpage`: the help of every command, as one page for `man`.
//!
//! `clap_mangen` is not used because its headings are in English.

use clap::{Arg, Command};
use roff::{Inline, Roff, bold, italic, roman};

use super::{Exit, Subcommand, interface};
use crate::base::diagnostics::catalog::{Help, Manual};
use crate::base::diagnostics::{Language, Wording};
use crate::pipeline::registry;

pub const COMMAND: Subcommand = Subcommand {
    name: "manpage",
    portuguese_name: "manual",
    about: Help::Manpage,
    usage: Help::ManpageUsage,
    arguments: |_| Vec::new(),
    execute: |_, reporter| reporter.deliver_bytes(page(reporter.language).as_bytes()),
};

const STATUSES: [(Exit, Manual); 6] = [
    (Exit::Success, Manual::Success),
    (Exit::Rejected, Manual::Rejected),
    (Exit::Usage, Manual::Misuse),
    (Exit::RunTimeError, Manual::RunTimeError),
    (Exit::Limit, Manual::Limit),
    (Exit::Interrupted, Manual::Interrupted),
];

const VARIABLES: [(&str, Manual); 2] =
    [("LOUSA_LANG", Manual::LanguageVariable), ("NO_COLOR", Manual::ColourVariable)];

const EXAMPLES: [(&str, Manual); 3] = [
    ("lousa new media.alg", Manual::ExampleOfNew),
    ("lousa media.alg", Manual::ExampleOfRun),
    ("lousa check turma/", Manual::ExampleOfCheck),
];

fn page(language: Language) -> String {
    let lousa = interface(language);
    let mut page = ManPage { roff: Roff::new(), language };
    let source = concat!("lousa ", env!("CARGO_PKG_VERSION"));
    // The date is left to the package, so that the page is the same whenever it is made.
    page.roff.control("TH", ["LOUSA", "1", "\"\"", source, &Manual::Volume.text(language)]);

    page.section(&Manual::Name);
    page.roff.text([roman(format!("lousa - {}", Help::About.text(language)))]);
    page.section(&Manual::Synopsis);
    page.usage(&lousa);
    page.section(&Manual::Description);
    page.roff.text(prose(&Manual::Overview.text(language)));
    page.section(&Manual::Dialects);
    for dialect in registry::all() {
        let extensions: Vec<_> = dialect.extensions.iter().map(|it| format!(".{it}")).collect();
        page.item([bold(dialect.name)], &format!("{} ({})", dialect.title, extensions.join(", ")));
    }
    page.section(&Help::GeneralHeading);
    page.arguments(&lousa);
    page.section(&Help::CommandsHeading);
    lousa.get_subcommands().for_each(|command| page.command(command));
    page.table(&Manual::Statuses, STATUSES.map(|(exit, meaning)| (exit as u8, meaning)));
    page.table(&Manual::Environment, VARIABLES);
    page.table(&Manual::Examples, EXAMPLES);
    format!(".\\\" -*- coding: UTF-8 -*-\n{}", page.roff.render())
}

struct ManPage {
    roff: Roff,
    language: Language,
}

impl ManPage {
    fn section(&mut self, heading: &dyn Wording) {
        self.roff.control("SH", [heading.text(self.language).to_uppercase().as_str()]);
    }

    fn command(&mut self, command: &Command) {
        self.roff.control("SS", [command.get_name()]);
        self.roff.text(prose(&command.get_about().unwrap_or_default().to_string()));
        if command.get_overridden_usage().is_some() {
            self.roff.control("PP", []);
            self.usage(command);
        }
        self.arguments(command);
    }

    fn usage(&mut self, command: &Command) {
        self.roff.control("nf", []);
        for line in command.get_overridden_usage().unwrap_or_default().to_string().lines() {
            self.roff.text([bold(line.trim())]);
        }
        self.roff.control("fi", []);
    }

    fn arguments(&mut self, command: &Command) {
        for argument in command.get_arguments().filter(|argument| !argument.is_hide_set()) {
            self.item(term(argument), &argument.get_help().unwrap_or_default().to_string());
        }
    }

    fn table<const N: usize>(&mut self, heading: &Manual, rows: [(impl ToString, Manual); N]) {
        self.section(heading);
        for (term, meaning) in rows {
            self.item([bold(term.to_string())], &meaning.text(self.language));
        }
    }

    fn item(&mut self, term: impl Into<Vec<Inline>>, meaning: &str) {
        self.roff.control("TP", []).text(term).text(prose(meaning));
    }
}

/// An argument as the manual lists it, as in `-o, --output FILE`.
fn term(argument: &Arg) -> Vec<Inline> {
    let short = argument.get_short().map(|character| bold(format!("-{character}, ")));
    let long = argument.get_long().map(|name| bold(format!("--{name}")));
    let value = argument.get_value_names().and_then(<[_]>::first).map(|it| italic(it.as_str()));
    let gap = (long.is_some() && value.is_some()).then(|| roman(" "));
    [short, long, gap, value].into_iter().flatten().collect()
}

/// Converts `text` to roff, with its backticked parts in bold.
fn prose(text: &str) -> Vec<Inline> {
    let pieces = text.split('`').enumerate();
    pieces.map(|(at, piece)| if at % 2 == 0 { roman(piece) } else { bold(piece) }).collect()
}
