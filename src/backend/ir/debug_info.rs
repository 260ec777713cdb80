//! Debug information that lets run-time errors show source names. It is read only after a fault.

use std::collections::HashMap;

use crate::base::source::Span;
use crate::frontend::rules::Spelling;

#[derive(Clone, Default)]
pub struct DebugInfo {
    pub spelling: Option<&'static Spelling>,
    /// The operations that can fail, each with its source span.
    pub sites: Vec<(Span, FaultSite)>,
    /// The value names of each enumeration, keyed by the number of its type.
    pub enumerations: HashMap<u32, Vec<String>>,
}

#[derive(Clone)]
pub enum FaultSite {
    /// An index into `array`. `dimension` counts from 1, and is `None` for a one-dimensional array.
    Index {
        array: Span,
        dimension: Option<usize>,
        ordinal_kind: OrdinalKind,
    },
    /// An ordinal value that must lie in a range, or match a case.
    Ordinal(OrdinalKind),
    /// A variable read from the input. Holds the name of its type.
    Input(String),
    Pointer,
}

/// The type of an ordinal value, which tells how to show its number: 65 as `65` or as `'A'`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OrdinalKind {
    Integers,
    Characters,
    Booleans,
    Enumeration(u32),
}
