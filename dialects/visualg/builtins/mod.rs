//! VisuAlg's predeclared names and commands, and the Rust implementations specific to it.

mod classroom;
mod formats;
mod functions;
mod input;
mod screen;

pub use classroom::TIMER_DELAY;
pub use formats::{FORMATS, MAX_WIDTH};
pub use input::READERS;

use crate::frontend::rules::{Builtin, Definition, Intrinsic, Operator};
use crate::runtime::library::{console, math, text};
use crate::runtime::{Kind, Native};

pub static NAMES: &[Builtin] = &[
    Builtin::new("inteiro", Definition::Type(Kind::Integer)),
    Builtin::new("real", Definition::Type(Kind::Real)),
    Builtin::new("numerico", Definition::Type(Kind::Real)),
    Builtin::new("caractere", Definition::Type(Kind::Text)),
    Builtin::new("caracter", Definition::Type(Kind::Text)),
    Builtin::new("literal", Definition::Type(Kind::Text)),
    Builtin::new("logico", Definition::Type(Kind::Boolean)),
    // The console
    Builtin::intrinsic("leia", Intrinsic::Read),
    Builtin::intrinsic("escreva", Intrinsic::Write),
    Builtin::intrinsic("escreval", Intrinsic::WriteLine),
    Builtin::routine("limpatela", &[&console::CLEAR_SCREEN]),
    Builtin::routine("mudacor", &[&screen::CHANGE_COLOR]),
    Builtin::routine("pausa", &[&console::BREAKPOINT]),
    // Numbers
    Builtin::new("pi", Definition::Real(std::f64::consts::PI)),
    Builtin::routine(
        "abs",
        &[&math::ABSOLUTE_INTEGER, &math::ABSOLUTE_REAL, &functions::ABSOLUTE_DYNAMIC],
    ),
    Builtin::routine(
        "quad",
        &[&math::SQUARE_INTEGER, &math::SQUARE_REAL, &functions::SQUARE_DYNAMIC],
    ),
    Builtin::routine("int", &[&math::WHOLE, &math::TRUNCATE, &functions::TRUNCATE_DYNAMIC]),
    Builtin::routine("raizq", &[&math::SQUARE_ROOT]),
    Builtin::routine("exp", &[&math::POWER]),
    Builtin::routine("log", &[&math::DECIMAL_LOGARITHM]),
    Builtin::routine("logn", &[&math::NATURAL_LOGARITHM]),
    Builtin::routine("sen", &[&math::SINE]),
    Builtin::routine("cos", &[&math::COSINE]),
    Builtin::routine("tan", &[&math::TANGENT]),
    Builtin::routine("cotan", &[&functions::COTANGENT]),
    Builtin::routine("arcsen", &[&math::ARCSINE]),
    Builtin::routine("arccos", &[&math::ARCCOSINE]),
    Builtin::routine("arctan", &[&math::ARCTANGENT]),
    Builtin::routine("grauprad", &[&functions::TO_RADIANS]),
    Builtin::routine("radpgrau", &[&functions::TO_DEGREES]),
    Builtin::routine("rand", &[&math::RANDOM_REAL]),
    Builtin::routine("randi", &[&math::RANDOM_BELOW]),
    // Texts
    Builtin::routine("compr", &[&text::LENGTH]),
    Builtin::routine("copia", &[&text::COPY, &functions::COPY_BY_REALS]),
    Builtin::routine("pos", &[&text::POSITION]),
    Builtin::routine("maiusc", &[&text::UPPER_CASE]),
    Builtin::routine("minusc", &[&text::LOWER_CASE]),
    Builtin::routine("asc", &[&functions::CODE_OF_CHARACTER]),
    Builtin::routine("carac", &[&functions::CHARACTER_OF_CODE]),
    Builtin::routine("caracpnum", &[&functions::TEXT_TO_NUMBER]),
    Builtin::routine("numpcarac", &[&text::OF_INTEGER, &text::OF_REAL, &text::OF_DYNAMIC]),
];

pub static OPERATORS: &[(Operator, &Native)] =
    &[(Operator::Power, &math::POWER), (Operator::Remainder, &functions::REMAINDER_OF_REAL)];

// These commands are keywords, so lowering refers to them directly and not through `NAMES`. It
// passes `on` and `off` as booleans.

pub static ALEATORIO: Builtin = Builtin::routine(
    "aleatorio",
    &[
        &input::SWITCH_RANDOM,
        &input::RANDOM_UP_TO,
        &input::RANDOM_BETWEEN,
        &input::RANDOM_WITH_DECIMALS,
    ],
);
pub static ARQUIVO: Builtin = Builtin::routine("arquivo", &[&input::USE_FILE]);
pub static ECO: Builtin = Builtin::routine("eco", &[&input::SWITCH_ECHO]);
pub static TIMER: Builtin =
    Builtin::routine("timer", &[&classroom::SWITCH_TIMER, &classroom::SET_TIMER]);

/// The built-in procedures that apply only if the program does not declare their name: `tempo`, a
/// synonym of `timer`.
pub static FALLBACK_PROCEDURES: [(&str, &Builtin); 1] = [("tempo", &TIMER)];
pub static CRONOMETRO: Builtin = Builtin::routine("cronometro", &[&classroom::SWITCH_STOPWATCH]);
pub static DEBUG: Builtin = Builtin::routine("debug", &[&console::BREAKPOINT_IF]);

/// The run-time settings made by `timer`, `cronometro`, `aleatorio`, `arquivo` and `eco`.
#[derive(Clone, Default)]
struct State {
    clocks: classroom::Clocks,
    input: input::InputSources,
}
