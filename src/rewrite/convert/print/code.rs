//! The printed text of an expression with its precedence, to add parentheses only where needed.

use std::fmt;

use crate::rewrite::convert::tree::Relation;

#[derive(Clone)]
pub struct Code {
    text: String,
    /// The precedence of the expression's outermost operator. A higher number binds tighter.
    precedence: u8,
}

impl Code {
    pub fn new(text: impl Into<String>, precedence: u8) -> Self {
        Self { text: text.into(), precedence }
    }

    /// A name, a call or anything else that never needs parentheses.
    pub fn atom(text: impl Into<String>) -> Self {
        Self::new(text, u8::MAX)
    }

    pub fn call(name: &str, arguments: impl IntoIterator<Item = Code>) -> Self {
        Self::atom(format!("{name}({})", Self::list(arguments)))
    }

    pub fn list(items: impl IntoIterator<Item = Code>) -> String {
        items.into_iter().map(|item| item.text).collect::<Vec<_>>().join(", ")
    }

    /// Builds `self symbol right` for a left-associative operator, adding parentheses as needed.
    pub fn infix(self, symbol: &str, precedence: u8, right: Code) -> Self {
        let (left, right) = (self.at_least(precedence), right.at_least(precedence + 1));
        Self::new(left.text + " " + symbol + " " + &right.text, precedence)
    }

    /// Parenthesises the expression unless it binds at least as tightly as `precedence`.
    pub fn at_least(self, precedence: u8) -> Self {
        if self.precedence >= precedence { self } else { Self::atom(format!("({})", self.text)) }
    }
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

/// The shortest literal for the absolute value of `value`, with a decimal point and no exponent.
pub fn real_literal(value: f64) -> String {
    let digits = value.abs().to_string();
    if digits.contains('.') { digits } else { digits + ".0" }
}

/// The symbol of a comparison operator in Pascal and its descendants.
pub fn relation_symbol(relation: Relation) -> &'static str {
    match relation {
        Relation::Equal => "=",
        Relation::NotEqual => "<>",
        Relation::Less => "<",
        Relation::LessOrEqual => "<=",
        Relation::Greater => ">",
        Relation::GreaterOrEqual => ">=",
    }
}
