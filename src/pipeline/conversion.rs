//! Converts a program, then runs the target dialect's checker and formatter on the result.

use super::{Analysis, Options, analyze};
use crate::base::diagnostics::catalog::{ConversionProblem as Problem, Linking};
use crate::base::diagnostics::{Category, Diagnostic};
use crate::base::source::{Source, Span};
use crate::dialect::Dialect;
use crate::frontend::ast::Name;
use crate::rewrite::convert::{ConversionReport, Unit, translate};
use crate::rewrite::format::{Style, format_text};

pub struct Converted {
    /// The converted program; `None` if there is an error.
    pub text: Option<String>,
    /// Errors and warnings about the source program, in source order.
    pub diagnostics: Vec<Diagnostic>,
}

pub fn convert(analysis: &Analysis, target: &'static Dialect) -> Converted {
    if let Some(Name { text, span, .. }) = first_module(analysis) {
        let refusal = Diagnostic::new(Linking::Unconvertible { unit: text.clone() }, *span);
        return Converted { text: None, diagnostics: vec![refusal] };
    }
    let runnable = analysis.runnable().ok().filter(|_| !analysis.has_errors());
    let Some((program, checked, dialect)) = runnable else {
        return Converted { text: None, diagnostics: analysis.errors() };
    };
    let unit = Unit {
        grammar: &dialect.grammar,
        conversion: dialect.conversion,
        source: analysis.source,
        program,
        model: &checked.model,
        compares_case: analysis.options.case_sensitive,
    };
    let mut report = ConversionReport::new(target.title);
    let text = match dialect == target {
        true => Some(unit.source.text().to_owned()),
        false => translate(&unit, target.conversion, &mut report),
    };
    let text = text.and_then(|text| finish(&text, target, &mut report));
    Converted { text, diagnostics: report.into_diagnostics() }
}

/// The module that the main file is, or else the first that it imports from another file.
fn first_module<'a>(analysis: &'a Analysis) -> Option<&'a Name> {
    let (source, (program, _)) = (analysis.source, analysis.program.as_ref()?);
    let imported = || {
        let origin = source.in_main_file(Span::at(source.files().nth(1)?.start() as usize));
        program.linkage.imports.iter().map(|import| &import.name).find(|name| name.span == origin)
    };
    analysis.own_module().or_else(imported)
}

/// Checks and formats the converted text, so that a converter bug cannot emit an invalid program.
fn finish(text: &str, target: &'static Dialect, report: &mut ConversionReport) -> Option<String> {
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
