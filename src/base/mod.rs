//! What every other layer speaks in: source text, spans, diagnostics and their wording.
//!
//! It knows nothing of syntax trees, of running a program, or of any dialect.

pub mod deadline;
pub mod diagnostics;
pub mod explanation;
pub mod source;
