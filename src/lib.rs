//! Lousa runs, checks, formats and converts the languages in which Portuguese speakers learn to
//! program.
//!
//! [`check`] finds a program's errors and warnings; [`run`] also runs it, on given input and within
//! given limits; [`format()`] lays it out; [`convert()`] writes it in another [`Dialect`]. All take
//! the bytes of a file in any usual encoding, detect the dialect from the content, and touch
//! neither the console nor the disk.
//!
//! ```
//! let program = r#"
//! algoritmo "dobro"
//! var n: inteiro
//! inicio
//!    leia(n)
//!    escreval("O dobro é", 2 * n)
//! fimalgoritmo
//! "#;
//!
//! let report = lousa::run(program, "21\n", &lousa::Options::new());
//!
//! assert_eq!(report.status(), lousa::Status::Success);
//! assert_eq!(report.output(), "O dobro é 42\n");
//! ```

#![warn(missing_docs)]
#![cfg_attr(
    not(test),
    deny(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)
)]
#![cfg_attr(target_family = "wasm", allow(unused, reason = "the command line is left out"))]

// The layers, from the lowest up. Each imports only from those before it: see `tests/layers.rs`.
mod base;

mod runtime;

mod frontend;

mod backend;

mod rewrite;

mod dialect;
#[path = "../dialects/mod.rs"]
mod dialects;

mod pipeline;

mod tools;

mod hosts;

#[cfg(feature = "browser")]
#[doc(hidden)]
pub use hosts::browser;

pub use base::diagnostics::{Language, Severity};
pub use base::source::Position;
#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub use hosts::cli::main as command_line;
pub use hosts::facade::{
    Diagnostic, Dialect, Formatted, Options, Report, Status, check, convert, format, run,
};
pub use rewrite::format::KeywordCase;
