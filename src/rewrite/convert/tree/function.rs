//! What built-in routines compute, whatever a dialect calls them.

use super::{Expr, Type};

/// Positions in a text count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Function {
    Absolute,
    Square,
    SquareRoot,
    /// `(base, exponent)`
    Power,
    Exponential,
    NaturalLogarithm,
    DecimalLogarithm,
    Sine,
    Cosine,
    Tangent,
    Arcsine,
    Arccosine,
    Arctangent,
    Pi,
    /// `(a, b)`, of integers; it is never negative.
    Modulo,
    /// `(a, b)`, of reals; it has the sign of `a`.
    RealRemainder,

    // From a real to an integer.
    Truncate,
    Floor,
    RoundHalfUp,
    RoundHalfAway,
    RoundHalfEven,
    /// Of a real that must have no fraction.
    Whole,

    /// From 0 up to, but not including, 1.
    RandomReal,
    /// `(low, high)`, both included.
    RandomBetween,

    Length,
    /// `(text, position, count)`, clipped to the text.
    Substring,
    /// `(text, position)`
    LetterAt,
    /// `(needle, text)`; 0 if it is absent.
    Position,
    /// `(a, b)`, minding case, for a dialect whose `=` does not.
    SameText,
    /// `(a, b)`, likewise; it is negative if `a` comes first.
    TextOrder,
    /// Of a text or a character.
    UpperCase,
    LowerCase,
    /// Of a character, or of the first one of a text.
    Code,
    /// The one with this code.
    Character,
    /// Of any scalar, without padding.
    ToText,
    TextToInteger,
    TextToReal,

    /// `(array, dimension)`, where the dimension is a literal counted from 0.
    LowerBound,
    UpperBound,
}

/// A built-in procedure. A dialect that lacks one leaves it out, with a warning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    ClearScreen,
    /// `(milliseconds)`
    Delay,
    /// Waits for a key on a terminal, and reads no input.
    Pause,
}

impl Function {
    pub fn result(self, arguments: &[Expr]) -> Type {
        use Function as F;

        match self {
            F::Absolute | F::Square | F::UpperCase | F::LowerCase => {
                arguments.first().map_or(Type::Real, |first| first.ty.clone())
            }
            F::Modulo
            | F::Truncate
            | F::Floor
            | F::RoundHalfUp
            | F::RoundHalfAway
            | F::RoundHalfEven
            | F::Whole => Type::Integer,
            F::RandomBetween
            | F::Length
            | F::Position
            | F::Code
            | F::TextToInteger
            | F::LowerBound
            | F::UpperBound => Type::Integer,
            F::SameText => Type::Boolean,
            F::TextOrder => Type::Integer,
            F::Substring | F::ToText => Type::Text,
            F::LetterAt | F::Character => Type::Character,
            _ => Type::Real,
        }
    }

    /// Whether two calls with the same arguments may differ.
    pub fn varies(self) -> bool {
        matches!(self, Self::RandomReal | Self::RandomBetween)
    }

    /// Whether it has a result for any arguments.
    pub fn is_total(self) -> bool {
        use Function as F;

        !matches!(
            self,
            F::SquareRoot
                | F::Power
                | F::NaturalLogarithm
                | F::DecimalLogarithm
                | F::Arcsine
                | F::Arccosine
                | F::Modulo
                | F::RealRemainder
                | F::Whole
                | F::LetterAt
                | F::Code
                | F::Character
                | F::TextToInteger
                | F::TextToReal
        )
    }
}
