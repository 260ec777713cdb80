//! The entry points: the Rust API, the browser and the command line.
//!
//! This is the only layer that touches files, clocks, threads and terminals. It holds no language
//! rule, and no logic that two hosts would have to duplicate.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

#[cfg(feature = "browser")]
#[doc(hidden)]
pub mod browser;
#[cfg(not(target_family = "wasm"))]
pub mod cli;
pub mod facade;
pub mod system;
