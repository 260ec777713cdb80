//! Pascal's run-time library: its predeclared names, its output formats and its files.

mod colors;
mod crt;
mod dates;
mod files;
mod formats;
mod formatting;
mod keys;
mod math_unit;
mod names;
mod numbers;
mod numerals;
mod string_utilities;
mod strings;

pub use names::{is_predeclared, is_standard};

use crate::frontend::rules::{Builtin, Rules};

/// The variant of Pascal that the program header selects: a file list, as in `program p(output)`,
/// means ISO, and `programa` means Portuguese keywords.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Convention {
    /// Whether to follow ISO 7185 where Free Pascal differs from it.
    pub is_iso: bool,
    pub is_portuguese: bool,
}

/// Binds a program parameter, like `f` in `program p(f)`, to the file on disk with the same name.
pub static ASSIGN: Builtin = Builtin::routine("assign", &[&files::opening::BIND_PARAMETER]);

/// The call that `{$I-}` (true) and `{$I+}` (false) lower to. After `{$I-}`, I/O errors are
/// recorded for `ioresult` instead of stopping the program.
pub static DEFER_IO_ERRORS: Builtin = Builtin::routine("ioresult", &[&files::io_result::EXCUSE]);

/// The part of Pascal's `Rules` that refers to this library: built-ins, operators, formats, files.
pub fn rules(convention: Convention) -> Rules {
    Rules {
        builtins: names::predeclared(convention),
        array_overloads: names::ON_ARRAYS,
        operators: numbers::OPERATORS,
        power_formula: Some(numbers::POWER_FORMULA),
        formats: formats::of(convention),
        files: Some(if convention.is_iso { &files::ISO } else { &files::FREE }),
        ..Rules::BASE
    }
}

/// The state that Pascal's run-time library keeps between calls.
#[derive(Clone, Default)]
struct State {
    file_table: files::FileVariables,
    io_result: files::io_result::IoResult,
    text_attribute: colors::TextAttribute,
    terminal: crt::Terminal,
    keys: keys::KeyState,
    /// The moment of the latest `getdate` or `gettime`.
    clock_reading: jiff::civil::DateTime,
}
