//! From text to a resolved and typed AST, with its errors and warnings.
//!
//! It learns about a dialect only from the [`syntax::Grammar`] and the [`rules::Rules`] that it is
//! given. It knows nothing of how a program is run or rewritten.

pub mod ast;
pub mod check;
pub mod flow;
pub mod lint;
pub mod rules;
pub mod syntax;
