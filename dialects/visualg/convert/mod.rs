//! Conversion from and to VisuAlg.

mod declarations;
mod expressions;
mod helpers;
mod meanings;
mod statements;

use super::{builtins, rules};
use crate::rewrite::convert::print::{Helpers, PrintedLines};
use crate::rewrite::convert::tree::Program;
use crate::rewrite::convert::{
    Abilities, Constants, ConversionReport, ConversionSupport, CountAbilities, DataAbilities,
    FirstIndex, NameAbilities, OutputAbilities, Records, SwitchAbilities,
};

pub static CONVERSION: ConversionSupport =
    ConversionSupport { vocabulary: meanings::VOCABULARY, abilities, print };

/// What VisuAlg can express. It cannot return early, because the original's `retorne` sets the
/// result and goes on with the function.
fn abilities() -> Abilities {
    let (is_case_sensitive, has_timer) = (false, false);
    let base = Abilities::of(&rules::rules(is_case_sensitive, has_timer));
    Abilities {
        names: NameAbilities { is_reserved, ..base.names },
        switch: SwitchAbilities {
            on_integers: true,
            on_characters: true,
            on_texts: true,
            with_ranges: true,
        },
        counts: CountAbilities { any_step: true, ..base.counts },
        output: OutputAbilities {
            has_formats: true,
            spaces_numbers: true,
            fits_texts: true,
            ..base.output
        },
        changes_case: true,
        parses_invalid_as_zero: true,
        lacks_else_if: true,
        repeats: true,
        breaks: true,
        data: DataAbilities {
            records: Records::Flat,
            copies_records: true,
            first_index: FirstIndex::NotNegative,
            most_dimensions: 2,
            constants: Constants::Global,
            ..base.data
        },
        ..base
    }
}

const KEYWORDS: &str = "
    aleatorio algoritmo arquivo ate caso const cronometro datas de debug div dos e eco enquanto
    entao escolha faca falso fimalgoritmo fimenquanto fimescolha fimfuncao fimpara fimprocedimento
    fimregistro fimrepita fimse funcao inicio interrompa lista mod nao off on ou outrocaso para
    passo procedimento registro repita retorne se senao tempo timer tipo var variavel verdadeiro
    vetor xou";

fn is_reserved(name: &str) -> bool {
    let builtins = builtins::NAMES.iter().map(|builtin| builtin.name);
    KEYWORDS.split_whitespace().chain(builtins).any(|word| word == name)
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
