//! What the passes need to know about a program before they rewrite it.

mod arguments;
mod effects;
mod known_values;
mod liveness;
mod open_lines;
mod width;

pub use arguments::{Arguments, may_be_among};
pub use effects::{Effect, Effects};
pub use known_values::KnownValues;
pub use liveness::Liveness;
pub use open_lines::OpenLines;
pub use width::{Holder, Widths};

use super::tree::VariableId;

pub type Variables = std::collections::BTreeSet<VariableId>;
