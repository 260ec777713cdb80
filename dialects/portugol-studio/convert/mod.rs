//! Conversion from and to Portugol Studio.

mod declarations;
mod expressions;
mod functions;
mod helpers;
mod meanings;
mod statements;

use std::collections::BTreeSet;

use super::builtins::{LIBRARIES, is_predefined};
use super::rules;
use crate::rewrite::convert::print::{Helpers, PrintedLines};
use crate::rewrite::convert::tree::{DataType, Program};
use crate::rewrite::convert::{
    Abilities, ArrayParameters, Constants, ConversionReport, ConversionSupport, CountAbilities,
    DataAbilities, FirstIndex, Halts, InputAbilities, NameAbilities, OpenArrays, OutputAbilities,
    ParameterAbilities, SwitchAbilities,
};

pub static CONVERSION: ConversionSupport =
    ConversionSupport { vocabulary: meanings::VOCABULARY, abilities, print };

fn abilities() -> Abilities {
    let base = Abilities::of(&rules::RULES);
    Abilities {
        names: NameAbilities { is_reserved, ..base.names },
        switch: SwitchAbilities {
            on_integers: true,
            on_characters: true,
            on_texts: false,
            with_ranges: false,
        },
        counts: CountAbilities { reevaluates: true, any_step: true, needs_local_counter: false },
        output: OutputAbilities { has_line_escape: true, fits_texts: true, ..base.output },
        input: InputAbilities { characters: true, ..base.input },
        changes_case: true,
        repeats: true,
        breaks: true,
        returns_early: true,
        returns_nothing: true,
        halts: Halts::InMain,
        short_circuits: true,
        needs_initial_values: true,
        data: DataAbilities {
            first_index: FirstIndex::Always(0),
            most_dimensions: 2,
            constants: Constants::Anywhere,
            ..base.data
        },
        parameters: ParameterAbilities {
            elements: false,
            arrays: ArrayParameters::Shared,
            open_arrays: OpenArrays::WithBounds,
            ..base.parameters
        },
        ..base
    }
}

const KEYWORDS: &str = "programa inclua biblioteca funcao const vazio se senao enquanto faca para \
    escolha caso contrario pare retorne e ou nao verdadeiro falso inicio";

fn is_reserved(name: &str) -> bool {
    KEYWORDS.split(' ').any(|keyword| keyword == name)
        || is_predefined(name)
        || LIBRARIES.contains(&name)
}

struct Printer<'a> {
    program: &'a Program,
    report: &'a mut ConversionReport,
    lines: PrintedLines,
    helpers: Helpers,
    /// The result type of the function being printed.
    result: Option<&'a DataType>,
    libraries: BTreeSet<&'static str>,
}

fn print(program: &Program, report: &mut ConversionReport) -> String {
    let mut printer = Printer {
        program,
        report,
        lines: PrintedLines::default(),
        helpers: Helpers::new(program),
        result: None,
        libraries: BTreeSet::new(),
    };
    printer.members();
    printer.finish()
}

impl Printer<'_> {
    /// Wraps the printed globals and functions in `programa { }`, with the libraries and helpers
    /// that they turned out to need.
    fn finish(mut self) -> String {
        for helper in self.helpers.declarations().collect::<Vec<_>>() {
            let is_used = |library: &&str| helper.contains(&format!("{library}."));
            self.libraries.extend(LIBRARIES.into_iter().filter(is_used));
            self.lines.blank();
            self.lines.code(helper);
        }
        let (program, members) = (self.program, std::mem::take(&mut self.lines));
        self.comments(&program.opening);
        self.lines.code("programa {");
        for library in &self.libraries {
            self.lines.code(format!("inclua biblioteca {library}"));
        }
        if !self.libraries.is_empty() {
            self.lines.blank();
        }
        self.lines.extend(members);
        self.lines.code("}");
        self.comments(&program.closing);
        self.lines.finish()
    }

    fn comments(&mut self, comments: &[String]) {
        comments.iter().for_each(|text| self.comment(text, false));
    }

    fn comment(&mut self, text: &str, is_trailing: bool) {
        self.lines.comment(format!("// {text}").trim_end().to_owned(), is_trailing);
    }
}
