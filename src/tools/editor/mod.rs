//! Editor features, such as completion and renaming. Works in byte offsets, knows no protocol and
//! does no I/O.
//!
//! A [`EditorDocument`] reports the diagnostics of the text as written. Everything else comes from its
//! [`DocumentAnalysis`], which analyses a repaired [draft](crate::frontend::syntax::EditorDraft) and so works even
//! while the text has syntax errors.

mod analysis;
mod completion;
mod document;
mod fixes;
pub mod highlight;
mod hover;
mod imports;
mod index;
mod indexer;
mod lookup;
mod outline;
mod rename;
mod scan;
mod signature;

pub use analysis::DocumentAnalysis;
pub use completion::{Completion, CompletionKind};
pub use document::{DialectChoice, EditorDocument};
pub use fixes::fix_title;
pub use hover::HoverText;
pub use index::EntityRole;
pub use outline::OutlineItem;
