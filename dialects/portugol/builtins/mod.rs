//! Portugol's types and predefined subroutines, and the Rust implementations specific to it.

mod calendar;
mod numbers;

use crate::frontend::rules::{Builtin, Definition, Intrinsic};
use crate::runtime::library::{console, math, text};
use crate::runtime::{Kind, Native};

pub static NAMES: &[Builtin] = &[
    Builtin::new("numerico", Definition::Type(Kind::Real)),
    Builtin::new("literal", Definition::Type(Kind::Text)),
    Builtin::new("logico", Definition::Type(Kind::Boolean)),
    Builtin::routine("limpar_tela", &[&console::CLEAR_SCREEN]),
    // Numbers
    Builtin::routine("arredonda", &[&numbers::ROUND]),
    Builtin::routine("parte_inteira", &[&numbers::FLOOR]),
    Builtin::routine("resto", &[&numbers::REMAINDER]),
    Builtin::routine("potencia", &[&math::POWER]),
    Builtin::routine("raiz_quadrada", &[&math::SQUARE_ROOT]),
    Builtin::routine("raiz_enesima", &[&numbers::ROOT]),
    Builtin::routine("seno", &[&math::SINE]),
    Builtin::routine("cosseno", &[&math::COSINE]),
    // Date and time
    Builtin::routine("obtenha_data", &[&calendar::NOW]),
    Builtin::routine("obtenha_horario", &[&calendar::NOW]),
    Builtin::routine("obtenha_ano", &[&calendar::YEAR]),
    Builtin::routine("obtenha_mes", &[&calendar::MONTH]),
    Builtin::routine("obtenha_dia", &[&calendar::DAY]),
    Builtin::routine("obtenha_hora", &[&calendar::HOUR]),
    Builtin::routine("obtenha_minuto", &[&calendar::MINUTE]),
    Builtin::routine("obtenha_segundo", &[&calendar::SECOND]),
];

// `leia` and `escreva` are keywords, so lowering refers to them directly and not through `NAMES`.
pub static LEIA: Builtin = Builtin::intrinsic("leia", Intrinsic::Read);
pub static ESCREVA: Builtin = Builtin::intrinsic("escreva", Intrinsic::WriteLine);

pub static READERS: &[&Native] =
    &[&console::READ_REAL, &console::READ_BOOLEAN, &console::READ_TEXT];
pub static FORMATS: &[&Native] = &[&text::OF_REAL, &text::OF_BOOLEAN_IN_CAPITALS];

/// Looks `written` up among the predefined names, ignoring case, and returns the standard spelling.
pub fn predefined(written: &str) -> Option<&'static str> {
    NAMES.iter().map(|builtin| builtin.name).find(|name| name.eq_ignore_ascii_case(written))
}
