//! Every message, in Portuguese and English, in one file for each phase.
//!
//! A code never changes its meaning. Its first two characters give its
//! [`Category`](super::Category).

mod braces;
#[cfg(feature = "browser")]
mod browser;
mod cli;
mod compatibility;
mod constructs;
mod conversion;
mod creating;
mod debugger;
mod editor;
mod explain;
mod files;
mod flow;
mod format;
mod grading;
mod input;
mod layout;
mod libraries;
mod limits;
mod linking;
mod lints;
mod manual;
mod names;
mod pitfalls;
mod routines;
mod run_time;
mod sections;
mod structure;
mod syntax;
mod trace;
mod types;

pub use braces::*;
#[cfg(feature = "browser")]
pub use browser::*;
pub use cli::*;
pub use compatibility::*;
pub use constructs::*;
pub use conversion::*;
pub use creating::*;
pub use debugger::*;
pub use editor::*;
pub use explain::*;
pub use files::*;
pub use flow::*;
pub use format::*;
pub use grading::*;
pub use input::*;
pub use layout::*;
pub use libraries::*;
pub use limits::*;
pub use linking::*;
pub use lints::*;
pub use manual::*;
pub use names::*;
pub use pitfalls::*;
pub use routines::*;
pub use run_time::*;
pub use sections::*;
pub use structure::*;
pub use syntax::*;
pub use trace::*;
pub use types::*;
