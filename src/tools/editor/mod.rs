//! What an editor asks about a program, in byte offsets. It knows no protocol and does no I/O.
//!
//! A [`Document`] has the diagnostics of the text as it is. All else comes from its [`Reading`],
//! which is that of a [draft](crate::frontend::syntax::Draft), and so is there while the text is broken.

mod completion;
mod description;
mod document;
mod fixes;
pub mod highlight;
mod index;
mod lookup;
mod outline;
mod reading;
mod rename;
mod scan;
mod signature;
mod survey;

pub use completion::{Completion, Offer};
pub use description::Description;
pub use document::{Choice, Document};
pub use fixes::fix_title;
pub use index::Role;
pub use outline::Heading;
pub use reading::Reading;
