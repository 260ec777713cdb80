//! Conversion from ALGOL, and to ALGOL with the Portuguese keywords.

mod declarations;
mod expressions;
mod helpers;
mod statements;
mod vocabulary;

use std::collections::HashMap;

use super::rules;
use crate::rewrite::convert::print::{Helpers, PrintedLines};
use crate::rewrite::convert::tree::{Program, RoutineId};
use crate::rewrite::convert::{
    Abilities, ArrayParameters, ConversionReport, ConversionSupport, CountAbilities, Halts,
    NameAbilities, OpenArrays, ParameterAbilities,
};

pub static CONVERSION: ConversionSupport = ConversionSupport {
    vocabulary: vocabulary::VOCABULARY,
    abilities,
    print: |program, report| Printer::new(program, report).program(),
};

fn abilities() -> Abilities {
    let base = Abilities::of(&rules::PORTUGUESE);
    Abilities {
        names: NameAbilities { is_reserved, allows_underscores: false, ..base.names },
        counts: CountAbilities { reevaluates: true, any_step: true, needs_local_counter: false },
        parameters: ParameterAbilities {
            by_name: true,
            arrays: ArrayParameters::Copied,
            open_arrays: OpenArrays::WithoutBounds,
            ..base.parameters
        },
        has_commands: false,
        // ALGOL has no `repeat`, `break` or `return`; the printer writes them with labels.
        repeats: true,
        breaks: true,
        returns_early: true,
        returns_nothing: true,
        halts: Halts::Anywhere,
        jumps_to_labels: true,
        has_conditional_expressions: true,
        needs_initial_values: true,
        builtin_name: expressions::builtin_name,
        ..base
    }
}

/// ALGOL's Portuguese keywords, which are reserved in any mix of upper and lower case.
const KEYWORDS: &str = "comeco fim se entao senao para passo ate enquanto que fazer ir ira inteiro \
    real booleano cadeia tabela proprio comutador procedimento valor etiqueta comentario \
    verdadeiro falso nao e ou div";

/// The predeclared names that a converted program or a helper may call, and so must not be
/// shadowed.
const NEEDED: &str = "leia escreva escreval stop abs iabs sqrt sen cos arctan ln exp";

fn is_reserved(name: &str) -> bool {
    KEYWORDS.split(' ').any(|word| word.eq_ignore_ascii_case(name))
        || NEEDED.split(' ').any(|word| word == name)
}

struct Printer<'a> {
    program: &'a Program,
    report: &'a mut ConversionReport,
    lines: PrintedLines,
    helpers: Helpers,
    labels: HashMap<u32, String>,
    routine: RoutineId,
    /// The label at the end of the current routine, created when a `return` first jumps to it.
    ending: Option<String>,
    /// For each enclosing loop, the label after it, created when a `break` first jumps to it.
    exits: Vec<Option<String>>,
    /// The dummy variable of `para laco := 0 enquanto c`, which is how ALGOL writes a `while` loop.
    idle_counter: Option<String>,
}

impl<'a> Printer<'a> {
    fn new(program: &'a Program, report: &'a mut ConversionReport) -> Self {
        Self {
            program,
            report,
            lines: PrintedLines::default(),
            helpers: Helpers::new(program),
            labels: HashMap::new(),
            routine: RoutineId::MAIN,
            ending: None,
            exits: Vec::new(),
            idle_counter: None,
        }
    }
}
