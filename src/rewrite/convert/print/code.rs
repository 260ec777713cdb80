//! The text of an expression, which knows when it needs parentheses.

use std::fmt;

use crate::rewrite::convert::tree::Relation;

#[derive(Clone)]
pub struct Code {
    text: String,
    /// That of its loosest operator; a higher one binds tighter.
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

    /// For an operator that groups to the left.
    pub fn infix(self, symbol: &str, precedence: u8, right: Code) -> Self {
        let (left, right) = (self.at_least(precedence), right.at_least(precedence + 1));
        Self::new(left.text + " " + symbol + " " + &right.text, precedence)
    }

    /// In parentheses, unless it binds at least as tightly as `precedence`.
    pub fn at_least(self, precedence: u8) -> Self {
        if self.precedence >= precedence { self } else { Self::atom(format!("({})", self.text)) }
    }
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

/// The fewest digits that give the magnitude of `value`, with a point and no exponent.
pub fn real_literal(value: f64) -> String {
    let digits = value.abs().to_string();
    if digits.contains('.') { digits } else { digits + ".0" }
}

/// As Pascal and its descendants spell it.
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
