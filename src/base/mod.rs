//! The bottom layer, used by all others: source text, spans, diagnostics and their wording.
//!
//! This layer knows nothing of syntax trees, of running a program, or of any dialect.

pub mod deadline;
pub mod diagnostics;
pub mod explanation;
pub mod source;
