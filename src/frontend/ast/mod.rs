//! The syntax tree that every dialect lowers to.
//!
//! It keeps what a person wrote: names, loop forms, parentheses and spans. The checker fills in the
//! fields marked *checked*, in place, so later passes read one resolved and typed tree.

mod declaration;
mod expression;
mod ids;
mod module;
mod statement;
pub mod visit;

pub use declaration::*;
pub use expression::*;
pub use ids::{SymbolId, TypeId};
pub use module::*;
pub use statement::*;

use crate::base::source::Span;
use crate::frontend::rules::Rules;

#[derive(Clone, Debug)]
pub struct Program {
    /// The dialect's semantics for this program. They may depend on the program's header.
    pub rules: Rules,
    pub block: Block,
    pub linkage: Linkage,
}

impl Program {
    /// A program that is all in one file.
    pub fn new(rules: Rules, block: Block) -> Self {
        Self { rules, block, linkage: Linkage::default() }
    }
}

/// A scope: declarations, then the statements that use them.
#[derive(Clone, Debug, Default)]
pub struct Block {
    pub declarations: Vec<Declaration>,
    pub statements: Vec<Statement>,
    pub span: Span,
}

/// One occurrence of an identifier.
#[derive(Clone, Debug)]
pub struct Name {
    /// The identifier as written, with combining accents composed.
    pub text: String,
    pub span: Span,
    /// *Checked:* the symbol that this name declares or refers to.
    pub symbol: Option<SymbolId>,
}

impl Name {
    pub fn new(text: impl Into<String>, span: Span) -> Self {
        Self { text: text.into(), span, symbol: None }
    }
}
