//! Lousa runs and checks the languages in which Portuguese speakers learn to program.
//!
//! [`check`] finds a program's errors and warnings; [`run`] also runs it, on given input and
//! within given limits; [`format()`] lays it out; [`convert()`] writes it in another [`Dialect`].
//! All take the bytes of a file in any usual encoding, tell the dialect from the content, and touch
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
#![cfg_attr(target_family = "wasm", allow(unused, reason = "the command line is left out"))]

mod ast;
#[cfg(feature = "browser")]
#[doc(hidden)]
pub mod browser;
mod bytecode;
mod check;
#[cfg(not(target_family = "wasm"))]
mod cli;
mod convert;
mod deadline;
mod debug;
mod desugar;
mod diagnostics;
mod dialect;
#[path = "../dialects/mod.rs"]
mod dialects;
mod driver;
mod editor;
mod explanation;
mod facade;
mod format;
#[cfg(not(target_family = "wasm"))]
mod grade;
mod ir;
mod lint;
mod observe;
mod pipeline;
mod report;
mod rules;
mod runtime;
mod skeleton;
mod source;
mod syntax;
mod system;
mod trace;
mod vm;

#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub use cli::main as command_line;
pub use diagnostics::{Language, Severity};
pub use facade::{
    Diagnostic, Dialect, Formatted, Options, Report, Status, check, convert, format, run,
};
pub use format::KeywordCase;
pub use source::Position;
