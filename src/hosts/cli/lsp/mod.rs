//! `lousa lsp`: serves [`crate::tools::editor`] over the Language Server Protocol.

mod assistance;
mod diagnostics;
mod file;
mod lines;
mod navigation;
mod server;
mod settings;
mod tokens;
mod transport;

use clap::{Arg, ArgMatches};

use super::exit::Exit;
use super::reporter::Reporter;
use super::{Subcommand, arguments};
use crate::base::diagnostics::Language;
use crate::base::diagnostics::catalog::Help;
use server::Server;
use settings::ServerSettings;

pub const COMMAND: Subcommand = Subcommand {
    name: "lsp",
    portuguese_name: "servidor",
    about: Help::Lsp,
    usage: Help::LspUsage,
    arguments,
    execute,
};

fn arguments(language: Language) -> Vec<Arg> {
    vec![arguments::flag("stdio", Help::LspStdio, language), arguments::dialect(language)]
}

fn execute(matches: &ArgMatches, reporter: Reporter) -> Exit {
    let settings = ServerSettings::new(reporter.language, arguments::chosen_dialect(matches));
    // The protocol asks for 1 if the client leaves without a shutdown.
    match Server::new(settings).serve(transport::Inbox::of_standard_input()) {
        Ok(true) => Exit::Success,
        Ok(false) | Err(_) => Exit::Rejected,
    }
}
