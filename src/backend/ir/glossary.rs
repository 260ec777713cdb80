//! What a run-time error needs in order to speak in the program's own terms. A run never reads it.

use std::collections::HashMap;

use crate::base::source::Span;
use crate::frontend::rules::Spelling;

#[derive(Clone, Default)]
pub struct Glossary {
    pub spelling: Option<&'static Spelling>,
    /// The places where an operation may fail, by the span of that operation.
    pub sites: Vec<(Span, Site)>,
    /// The names of each enumeration's values, by the number of its type.
    pub enumerations: HashMap<u32, Vec<String>>,
}

#[derive(Clone)]
pub enum Site {
    /// An index into `array`. Dimensions count from 1, and an array with only one has none.
    Index {
        array: Span,
        dimension: Option<usize>,
        scale: Scale,
    },
    /// An ordinal value that must lie in a range, or match a case.
    Ordinal(Scale),
    /// A variable that is read, with the name of its type.
    Input(String),
    Pointer,
}

/// What the number of an ordinal value stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scale {
    Integers,
    Characters,
    Logicals,
    Enumeration(u32),
}
