//! Conversion from and to Portugol.

mod declarations;
mod expressions;
mod helpers;
mod meanings;
mod statements;

use super::{builtins, rules};
use crate::rewrite::convert::print::{Helpers, PrintedLines};
use crate::rewrite::convert::tree::Program;
use crate::rewrite::convert::{
    Abilities, ArrayParameters, ConversionReport, ConversionSupport, CountAbilities, DataAbilities,
    FirstIndex, NameAbilities, OutputAbilities, ParameterAbilities, Records,
};

pub static CONVERSION: ConversionSupport =
    ConversionSupport { vocabulary: meanings::VOCABULARY, abilities, print };

/// What Portugol can express. It cannot return early, because the original's `RETORNE` does not
/// leave a block or a loop.
fn abilities() -> Abilities {
    let base = Abilities::of(&rules::RULES);
    Abilities {
        names: NameAbilities { is_reserved, ..base.names },
        counts: CountAbilities { any_step: true, ..base.counts },
        output: OutputAbilities { always_ends_line: true, ..base.output },
        isolates_calls: true,
        repeats: true,
        data: DataAbilities {
            records: Records::Flat,
            first_index: FirstIndex::Always(1),
            ..base.data
        },
        parameters: ParameterAbilities {
            by_value: false,
            arrays: ArrayParameters::Shared,
            ..base.parameters
        },
        ..base
    }
}

const KEYWORDS: &str = "
    algoritmo ate declare e enquanto entao escreva faca falso fim fim_algoritmo fim_sub_rotina
    fim_subrotina fimalgoritmo inicio leia nao ou para passo registro repita retorne se senao var
    verdadeiro";

fn is_reserved(name: &str) -> bool {
    KEYWORDS.split_whitespace().any(|word| word == name) || builtins::predefined(name).is_some()
}

struct Printer<'a> {
    program: &'a Program,
    report: &'a mut ConversionReport,
    helpers: Helpers,
    lines: PrintedLines,
}

fn print(program: &Program, report: &mut ConversionReport) -> String {
    let helpers = Helpers::new(program);
    Printer { program, report, helpers, lines: PrintedLines::default() }.program()
}
