//! From a program to other text: the same program laid out, or written in another language.
//!
//! It is given a layout or a target, and knows no dialect by name. It never runs a program.

pub mod convert;
pub mod format;
