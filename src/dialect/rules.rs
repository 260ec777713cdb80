//! The table by which a dialect tells the checker and the desugarer what its constructs mean.

use super::Builtin;
use crate::ast::Operator;
use crate::check::{TypeId, select_overload};
use crate::diagnostics::catalog::Form;
use crate::runtime::Native;

#[derive(Clone, Copy, Debug)]
pub struct Rules {
    pub spelling: &'static Spelling,
    /// Predeclared types, constants and routines. A program may redeclare any of them.
    pub builtins: &'static [Builtin],
    /// Operators for types that the usual ones do not take. The first that fits is used.
    pub operators: &'static [(Operator, &'static Native)],
    /// Turns a value, with its optional width and decimals, into output. The first that fits is used.
    pub formats: &'static [&'static Native],
    /// Reads one value; there is one for each type that can be read.
    pub readers: &'static [&'static Native],
    /// Orders two texts, giving a negative number, zero or a positive one.
    pub compare_texts: &'static Native,
    /// Converts a real passed by value for an integer parameter; without it that is an error.
    pub real_argument: Option<&'static Native>,
    /// Called before every statement.
    pub before_statement: Option<&'static Native>,
    /// Whether `a > 1 e b < 2`, which the grammar groups around `e`, may be read the usual way.
    pub regroups_logic: bool,
    /// What the checker accepts with a portability warning.
    pub original_lacks: &'static [Form],
}

impl Rules {
    /// The form in which two spellings of one name are equal.
    pub fn key(&self, name: &str) -> String {
        name.to_lowercase()
    }

    pub fn reader(&self, ty: TypeId) -> Option<&'static Native> {
        self.readers.iter().copied().find(|reader| ty == reader.result.into())
    }

    /// The format for a value of type `ty` that is followed by `layout` integers.
    pub fn format(&self, ty: TypeId, layout: usize) -> Option<&'static Native> {
        let mut arguments = vec![TypeId::INTEGER; 1 + layout];
        arguments[0] = ty;
        select_overload(self.formats, &arguments)
    }
}

/// How the dialect writes the things that messages mention.
#[derive(Debug)]
pub struct Spelling {
    /// The implementation that teachers may still mark in.
    pub original: &'static str,
    pub integer: &'static str,
    pub real: &'static str,
    pub boolean: &'static str,
    pub text: &'static str,
    pub array: fn(bounds: &str, element: &str) -> String,
    pub record: &'static str,
    pub assignment: &'static str,
    pub return_keyword: &'static str,
    pub integer_division: &'static str,
    /// The function that drops a real's fraction.
    pub truncate: &'static str,
    /// An example of taking one letter from a text.
    pub letter_of_text: &'static str,
    /// The functions that turn a number into text, and back.
    pub number_to_text: &'static str,
    pub text_to_number: &'static str,
}
