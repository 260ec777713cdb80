//! What the passes need to know about a program before they rewrite it.

mod aliases;
mod arguments;
mod call_order;
mod effects;
mod known_values;
mod liveness;
mod open_lines;
mod width;

pub use aliases::Aliases;
pub use arguments::CallArguments;
pub use call_order::{callees_first, until_fixed_point};
pub use effects::{EffectSet, Effects};
pub use known_values::KnownValues;
pub use liveness::Liveness;
pub use open_lines::OpenLines;
pub use width::{Holder, Widths, holder};

use super::tree::{Set, VariableId};

pub type VariableSet = Set<VariableId>;
