//! What Lousa does with a program besides checking it: run, trace, debug, edit and mark.
//!
//! Tools take text and give values. They know no file, clock, terminal or protocol: a host brings
//! those.

pub mod debug;
pub mod driver;
pub mod editor;
#[cfg(not(target_family = "wasm"))]
pub mod grade;
pub mod observe;
pub mod report;
pub mod skeleton;
pub mod trace;
