//! What Lousa does with a program besides checking it: run, trace, debug, edit and grade.
//!
//! Tools take text and return values. They use no file, clock, terminal or protocol: a host
//! supplies those.

pub mod debug;
pub mod driver;
pub mod editor;
pub mod example;
#[cfg(not(target_family = "wasm"))]
pub mod grade;
pub mod observe;
pub mod report;
pub mod skeleton;
pub mod trace;
