//! Converts a program from any dialect to any other.
//!
//! [`import`] reads the checked AST into a small [`tree`] that spells out what the source's rules
//! left unsaid. The [`passes`] rewrite what the target lacks, as its [`Abilities`] tell. The
//! target prints the tree, and the result is checked and formatted like any other program.

mod abilities;
pub mod analysis;
mod import;
mod passes;
pub mod print;
mod report;
pub mod tree;
mod vocabulary;

pub use abilities::*;
pub use report::Report;
pub use vocabulary::{Meaning, Vocabulary};

use crate::diagnostics::catalog::Conversion as Problem;
use crate::diagnostics::{Category, Diagnostic};
use crate::dialect::Dialect;
use crate::format::{Style, format_text};
use crate::pipeline::{Analysis, Options, Unit, analyze};
use crate::source::{Source, Span};
use tree::Program;

/// All that the converter knows of one dialect.
pub struct Conversion {
    /// For reading it.
    pub vocabulary: Vocabulary,
    /// For writing it.
    pub abilities: Abilities,
    /// Gives one statement a line. What cannot be written is refused in the report.
    pub print: fn(&Program, &mut Report) -> String,
}

pub struct Converted {
    /// Absent if there is an error.
    pub text: Option<String>,
    /// About the source, in the order of its text.
    pub diagnostics: Vec<Diagnostic>,
}

pub fn convert(analysis: &Analysis, target: &'static Dialect) -> Converted {
    let Some(unit) = analysis.accepted() else {
        return Converted { text: None, diagnostics: analysis.errors() };
    };
    let mut report = Report::new(target.title);
    let text = match unit.dialect == target {
        true => Some(unit.source.text().to_owned()),
        false => translate(&unit, target.conversion, &mut report),
    };
    let text = text.and_then(|text| finish(&text, target, &mut report));
    Converted { text, diagnostics: report.into_diagnostics() }
}

fn translate(unit: &Unit, target: &Conversion, report: &mut Report) -> Option<String> {
    let mut program = import::import(unit, report);
    for pass in passes::ALL {
        if report.has_refusals() {
            return None;
        }
        pass(&mut passes::Context { program: &mut program, target: &target.abilities, report });
    }
    let text = (!report.has_refusals()).then(|| (target.print)(&program, report));
    text.filter(|_| !report.has_refusals())
}

/// Checks the result, so that no fault of the converter's gives a program that does not run.
fn finish(text: &str, target: &'static Dialect, report: &mut Report) -> Option<String> {
    let source = Source::new("", text);
    let analysis = analyze(&source, &Options { dialect: Some(target), ..Options::default() });
    for diagnostic in &analysis.diagnostics {
        let (title, cause) = (target.title, diagnostic.problem.clone());
        let line = source.slice(source.line_around(diagnostic.span.start)).trim().to_owned();
        if diagnostic.is_error() {
            report.add(Diagnostic::new(
                Problem::Invalid { target: title, line, cause },
                Span::default(),
            ));
            return None;
        }
        if matches!(diagnostic.category(), Category::Portability | Category::Behaviour) {
            report.add(Diagnostic::new(Problem::Extension { line, cause }, Span::default()));
        }
    }
    format_text(&source, &target.grammar, target.layout, &Style::default())
        .map_err(|errors| {
            errors
                .into_iter()
                .for_each(|error| report.add(Diagnostic::of(error.problem, Span::default())))
        })
        .ok()
}
