//! What built-in routines compute, whatever a dialect calls them.

use super::{DataType, Expr};

/// A built-in function, independent of any dialect. Positions in a text count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum BuiltinFunction {
    Absolute,
    Square,
    SquareRoot,
    /// `(base, exponent)`: raises `base` to `exponent`.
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
    /// `(a, b)`: the integer modulo, which is never negative.
    Modulo,
    /// `(a, b)`: the remainder of two reals, with the sign of `a`.
    RealRemainder,

    // These convert a real to an integer.
    Truncate,
    Floor,
    RoundHalfUp,
    RoundHalfAway,
    RoundHalfEven,
    /// Converts a real that is known to have no fractional part to an integer.
    Whole,

    /// A random real from 0 up to, but not including, 1.
    RandomReal,
    /// `(low, high)`: a random integer in that range, both ends included.
    RandomBetween,

    Length,
    /// `(text, position, count)`: up to `count` characters from `position`, clipped to the text.
    Substring,
    /// `(text, position)`: the character at that position.
    CharacterAt,
    /// `(needle, text)`: where `needle` first occurs in `text`, or 0 if it does not.
    Position,
    /// `(a, b)`: case-sensitive equality of texts, for a dialect whose `=` ignores case.
    SameText,
    /// `(a, b)`: case-sensitive ordering of texts. The result is negative if `a` comes first.
    TextOrder,
    /// Converts a text or a character to upper case.
    UpperCase,
    LowerCase,
    /// The numeric code of a character, or of the first character of a text.
    Code,
    /// The character that has a given numeric code.
    Character,
    /// Converts any scalar to a text, without padding.
    ToText,
    TextToInteger,
    TextToReal,

    /// `(array, dimension)`: the array's first index. The dimension is a literal counted from 0.
    LowerBound,
    UpperBound,
}

/// A built-in procedure that controls the terminal. A target without it drops it with a warning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TerminalCommand {
    ClearScreen,
    /// `(milliseconds)`: suspends the program for that many milliseconds.
    Delay,
    /// Waits for a key on a terminal, without consuming the program's input.
    Pause,
}

impl BuiltinFunction {
    pub fn result(self, arguments: &[Expr]) -> DataType {
        use BuiltinFunction as F;

        match self {
            F::Absolute | F::Square | F::UpperCase | F::LowerCase => {
                arguments.first().map_or(DataType::Real, |first| first.ty.clone())
            }
            F::Modulo
            | F::Truncate
            | F::Floor
            | F::RoundHalfUp
            | F::RoundHalfAway
            | F::RoundHalfEven
            | F::Whole => DataType::Integer,
            F::RandomBetween
            | F::Length
            | F::Position
            | F::Code
            | F::TextToInteger
            | F::LowerBound
            | F::UpperBound => DataType::Integer,
            F::SameText => DataType::Boolean,
            F::TextOrder => DataType::Integer,
            F::Substring | F::ToText => DataType::Text,
            F::CharacterAt | F::Character => DataType::Character,
            _ => DataType::Real,
        }
    }

    /// Whether the function draws a random number, so two equal calls may give different results.
    pub fn is_random(self) -> bool {
        matches!(self, Self::RandomReal | Self::RandomBetween)
    }

    /// Whether the function is defined for all arguments, and so cannot fail.
    pub fn is_total(self) -> bool {
        use BuiltinFunction as F;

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
                | F::CharacterAt
                | F::Code
                | F::Character
                | F::TextToInteger
                | F::TextToReal
        )
    }
}
