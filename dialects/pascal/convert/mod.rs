//! Conversion from Pascal, and to Pascal as Free Pascal accepts it.

mod declarations;
mod expressions;
mod statements;
mod vocabulary;

use std::collections::{BTreeSet, HashMap};

use super::builtins::Convention;
use super::rules;
use crate::rewrite::convert::analysis::Widths;
use crate::rewrite::convert::print::{Helpers, PrintedLines};
use crate::rewrite::convert::tree::{DataType, Program, RoutineId};
use crate::rewrite::convert::{
    Abilities, ArrayParameters, Constants, ConversionReport, ConversionSupport, CountAbilities,
    DataAbilities, Halts, InputAbilities, NameAbilities, OutputAbilities, ParameterAbilities,
    Records, SwitchAbilities,
};

pub static CONVERSION: ConversionSupport = ConversionSupport {
    vocabulary: vocabulary::FREE,
    abilities,
    print: |program, report| Printer::new(program, report).program(),
};

fn abilities() -> Abilities {
    let base = Abilities::of(&rules::of(Convention { is_iso: false, is_portuguese: false }));
    Abilities {
        names: NameAbilities { is_reserved, ..base.names },
        switch: SwitchAbilities {
            on_integers: true,
            on_characters: true,
            on_texts: true,
            with_ranges: true,
        },
        counts: CountAbilities { reevaluates: false, any_step: false, needs_local_counter: true },
        data: DataAbilities {
            records: Records::Any,
            copies_records: true,
            copies_arrays: true,
            constants: Constants::Anywhere,
            ..base.data
        },
        parameters: ParameterAbilities {
            arrays: ArrayParameters::Copied,
            records: true,
            returns_aggregates: true,
            ..base.parameters
        },
        input: InputAbilities { is_stream: true, booleans: false, characters: true },
        output: OutputAbilities {
            has_formats: true,
            rounds_numerals: true,
            fits_texts: true,
            ..base.output
        },
        changes_case: true,
        repeats: true,
        breaks: true,
        returns_early: true,
        returns_nothing: true,
        halts: Halts::Anywhere,
        jumps_to_labels: true,
        short_circuits: true,
        needs_initial_values: true,
        builtin_name: expressions::builtin_name,
        ..base
    }
}

/// Free Pascal's keywords, and the predeclared names that a converted program may need.
const RESERVED: &str = "and array as asm begin case class const constructor destructor \
    dispinterface div do downto else end except exports file finalization finally for function \
    goto if implementation in inherited initialization interface is label library mod nil not \
    object of operator or otherwise packed procedure program property raise record repeat \
    resourcestring result self set shl shr string then threadvar to try type unit until uses var \
    while with xor forward integer int64 real boolean char true false read readln write writeln \
    break exit halt system objpas crt math sysutils clrscr delay readkey randomize trunc inttostr \
    floattostr";

fn is_reserved(name: &str) -> bool {
    RESERVED.split(' ').any(|word| word == name)
}

struct Printer<'a> {
    program: &'a Program,
    report: &'a mut ConversionReport,
    lines: PrintedLines,
    helpers: Helpers,
    widths: Widths,
    units: BTreeSet<&'static str>,
    /// The array types that need a name because a routine's header uses them. Each entry has the
    /// type, whether its integers are `int64`, and the name.
    array_types: Vec<(DataType, bool, String)>,
    labels: HashMap<u32, String>,
    routine: RoutineId,
}

impl<'a> Printer<'a> {
    fn new(program: &'a Program, report: &'a mut ConversionReport) -> Self {
        Self {
            program,
            report,
            lines: PrintedLines::default(),
            helpers: Helpers::new(program),
            widths: Widths::of(program),
            units: BTreeSet::new(),
            array_types: Vec::new(),
            labels: HashMap::new(),
            routine: RoutineId::MAIN,
        }
    }
}
