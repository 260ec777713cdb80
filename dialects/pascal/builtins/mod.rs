//! Pascal's run-time library: its predeclared names, its output formats and its files.

mod crt;
mod files;
mod formats;
mod names;
mod numbers;
mod numerals;
mod strings;

pub use names::{is_predeclared, is_standard};

use crate::frontend::rules::{Builtin, Rules};

/// The choices that a program's heading makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Convention {
    /// Whether ISO 7185 prevails where Free Pascal differs from it.
    pub is_iso: bool,
    pub is_portuguese: bool,
}

/// Ties a file of the program's heading to the file on disk that has its name.
pub static ASSIGN: Builtin = Builtin::routine("assign", &[&files::opening::BIND_PARAMETER]);

/// Given true, makes failures of files wait for `ioresult`, as `{$I-}` does; false ends that.
pub static EXCUSE_FAILURES: Builtin = Builtin::routine("ioresult", &[&files::failures::EXCUSE]);

/// The rules that name natives.
pub fn rules(convention: Convention) -> Rules {
    Rules {
        builtins: names::predeclared(convention),
        operators: numbers::OPERATORS,
        formats: formats::of(convention),
        files: Some(if convention.is_iso { &files::ISO } else { &files::FREE }),
        ..Rules::BASE
    }
}

/// What the library remembers between calls.
#[derive(Clone, Default)]
struct State {
    variables: files::Variables,
    failures: files::failures::Failures,
    terminal: crt::Terminal,
}
