//! Natives that the desugarer calls or that several dialects share. Each is named for what it
//! computes; a dialect's table of built-ins gives it that dialect's name.

pub mod array;
pub mod console;
pub mod dynamic;
pub mod dynamic_array;
pub mod fill;
pub mod letters;
pub mod math;
pub mod number;
pub mod ordinal;
pub mod pointer;
pub mod set;
pub mod text;
