//! ALGOL's predeclared names: the standard functions and I/O procedures, plus `leia` and `escreva`.

mod channels;
mod functions;
mod power;
mod streams;

pub use power::{NATURAL_POWER, OPERATORS};

use crate::frontend::rules::{Builtin, Definition, Intrinsic};
use crate::runtime::library::{math, text};
use crate::runtime::{Kind, Native};

// Internal names for the types, which are keywords. Each contains a space, and spaces are removed
// from a program's identifiers, so no declaration can shadow them.
pub const INTEGER_TYPE: &str = "integer type";
pub const REAL_TYPE: &str = "real type";
pub const BOOLEAN_TYPE: &str = "Boolean type";
pub const STRING_TYPE: &str = "string type";

/// The Portuguese name of the function `entier`, as in `inteiro(2.5)`. It is also a type keyword.
pub const TRANSFER_FUNCTION: &str = "inteiro";

static ENTIER: &[&Native] = &[&math::WHOLE, &functions::FLOOR, &functions::FLOOR_DYNAMIC];

pub static NAMES: &[Builtin] = &[
    Builtin::new(INTEGER_TYPE, Definition::Type(Kind::Integer)),
    Builtin::new(REAL_TYPE, Definition::Type(Kind::Real)),
    Builtin::new(BOOLEAN_TYPE, Definition::Type(Kind::Boolean)),
    Builtin::new(STRING_TYPE, Definition::Type(Kind::Text)),
    // The Revised Report
    Builtin::routine("abs", &[&math::ABSOLUTE_REAL]),
    Builtin::routine("sign", &[&functions::SIGN]),
    Builtin::routine("sqrt", &[&math::SQUARE_ROOT]),
    Builtin::routine("sin", &[&math::SINE]),
    Builtin::routine("sen", &[&math::SINE]),
    Builtin::routine("cos", &[&math::COSINE]),
    Builtin::routine("arctan", &[&math::ARCTANGENT]),
    Builtin::routine("ln", &[&math::NATURAL_LOGARITHM]),
    Builtin::routine("exp", &[&functions::EXPONENTIAL]),
    Builtin::routine("entier", ENTIER),
    Builtin::routine(TRANSFER_FUNCTION, ENTIER),
    // The Modified Report
    Builtin::routine("iabs", &[&math::ABSOLUTE_INTEGER]),
    Builtin::routine("length", &[&text::LENGTH]),
    Builtin::new("maxint", Definition::Integer(i64::MAX)),
    Builtin::new("maxreal", Definition::Real(f64::MAX)),
    Builtin::new("minreal", Definition::Real(f64::MIN_POSITIVE)),
    Builtin::new("epsilon", Definition::Real(f64::EPSILON)),
    Builtin::new("ininteger", Definition::Assigning(&[&channels::IN_INTEGER])),
    Builtin::new("inreal", Definition::Assigning(&[&channels::IN_REAL])),
    Builtin::new("inchar", Definition::Assigning(&[&channels::IN_CHARACTER])),
    Builtin::routine("outinteger", &[&channels::OUT_INTEGER]),
    Builtin::routine("outreal", &[&channels::OUT_REAL]),
    Builtin::routine("outstring", &[&channels::OUT_STRING]),
    Builtin::routine("outchar", &[&channels::OUT_CHARACTER]),
    Builtin::routine("outterminator", &[&channels::OUT_TERMINATOR]),
    Builtin::routine("fault", &[&channels::FAULT]),
    Builtin::intrinsic("stop", Intrinsic::Halt),
    // Lousa's additions
    Builtin::intrinsic("leia", Intrinsic::Read),
    Builtin::intrinsic("escreva", Intrinsic::Write),
    Builtin::intrinsic("escreval", Intrinsic::WriteLine),
];

pub static FORMATS: &[&Native] =
    &[&text::OF_INTEGER, &text::OF_REAL, &functions::BOOLEAN_TO_TEXT, &functions::DYNAMIC_TO_TEXT];
