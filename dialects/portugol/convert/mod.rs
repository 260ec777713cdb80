//! Conversion from and to Portugol.

mod declarations;
mod expressions;
mod helpers;
mod meanings;
mod statements;

use super::builtins;
use crate::rewrite::convert::print::{Helpers, PrintedLines};
use crate::rewrite::convert::tree::Program;
use crate::rewrite::convert::{
    Abilities, ArrayParameters, Conversion, CountAbilities, DataAbilities, FirstIndex,
    NameAbilities, OutputAbilities, ParameterAbilities, Records, Report,
};

pub static CONVERSION: Conversion =
    Conversion { vocabulary: meanings::VOCABULARY, abilities: ABILITIES, print };

/// What Portugol can express. It cannot return early, because the original's `RETORNE` does not
/// leave a block or a loop.
const ABILITIES: Abilities = Abilities {
    names: NameAbilities { is_reserved, ..Abilities::BASE.names },
    counts: CountAbilities { any_step: true, ..Abilities::BASE.counts },
    output: OutputAbilities { always_ends_line: true, ..Abilities::BASE.output },
    isolates_calls: true,
    repeats: true,
    drops_results: true,
    data: DataAbilities {
        records: Records::Flat,
        first_index: FirstIndex::Always(1),
        ..Abilities::BASE.data
    },
    parameters: ParameterAbilities {
        by_value: false,
        arrays: ArrayParameters::Shared,
        ..Abilities::BASE.parameters
    },
    ..Abilities::BASE
};

const KEYWORDS: &str = "
    algoritmo ate declare e enquanto entao escreva faca falso fim fim_algoritmo fim_sub_rotina
    fim_subrotina fimalgoritmo inicio leia nao ou para passo registro repita retorne se senao var
    verdadeiro";

fn is_reserved(name: &str) -> bool {
    KEYWORDS.split_whitespace().any(|word| word == name) || builtins::predefined(name).is_some()
}

struct Printer<'a> {
    program: &'a Program,
    report: &'a mut Report,
    helpers: Helpers,
    lines: PrintedLines,
}

fn print(program: &Program, report: &mut Report) -> String {
    let helpers = Helpers::new(program);
    Printer { program, report, helpers, lines: PrintedLines::default() }.program()
}
