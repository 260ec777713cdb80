//! Errors and warnings, and their quick fixes.

use gen_lsp_types::{
    self as lsp, Code, CodeAction, CodeActionKind, CodeActionParams, DiagnosticRelatedInformation,
    DiagnosticSeverity, PublishDiagnosticsParams,
};

use super::file::OpenDocument;
use super::server::LspResult;
use super::settings::ServerSettings;
use crate::base::diagnostics::catalog::DiagnosticWord;
use crate::base::diagnostics::render::advice;
use crate::base::diagnostics::{Diagnostic, Language, Severity, Wording};
use crate::base::source::Span;
use crate::tools::editor::fix_title;

pub fn of_file(file: &OpenDocument, language: Language) -> PublishDiagnosticsParams {
    let all = file.document.diagnostics().iter();
    let diagnostics = all.map(|each| converted(each, file, language)).collect();
    PublishDiagnosticsParams { uri: file.uri.clone(), version: Some(file.version), diagnostics }
}

/// The quick fixes for the diagnostics on the requested lines.
pub fn quick_fixes(
    file: &OpenDocument,
    params: CodeActionParams,
    settings: &ServerSettings,
) -> LspResult<Vec<CodeAction>> {
    let is_wanted =
        params.context.only.is_none_or(|kinds| kinds.contains(&CodeActionKind::QuickFix));
    let is_asked_about = |diagnostic: &&Diagnostic| {
        let range = file.range(diagnostic.span);
        is_wanted
            && range.start.line <= params.range.end.line
            && params.range.start.line <= range.end.line
    };
    let action = |diagnostic: &Diagnostic| {
        Some(CodeAction {
            title: fix_title(diagnostic, file.document.source(), settings.language)?,
            kind: Some(CodeActionKind::QuickFix),
            diagnostics: Some(vec![converted(diagnostic, file, settings.language)]),
            is_preferred: Some(true),
            edit: Some(file.workspace_edit(&diagnostic.fix)),
            ..CodeAction::default()
        })
    };
    Ok(file.document.diagnostics().iter().filter(is_asked_about).filter_map(action).collect())
}

fn converted(diagnostic: &Diagnostic, file: &OpenDocument, language: Language) -> lsp::Diagnostic {
    let (captions, elsewhere): (Vec<_>, Vec<_>) =
        diagnostic.labels.iter().partition(|label| label.span == diagnostic.span);
    let footnote = |heading: DiagnosticWord, text| format!("{}: {text}", heading.text(language));
    let mut lines = vec![diagnostic.problem.text(language)];
    lines.extend(captions.iter().map(|label| label.message.text(language)));
    lines.extend(
        advice(diagnostic, language).into_iter().map(|hint| footnote(DiagnosticWord::Hint, hint)),
    );
    lines.extend(
        diagnostic.notes.iter().map(|note| footnote(DiagnosticWord::Note, note.text(language))),
    );
    let related = elsewhere.iter().map(|label| DiagnosticRelatedInformation {
        location: file.location(label.span),
        message: label.message.text(language),
    });
    lsp::Diagnostic {
        range: file.range(on_its_line(diagnostic.span, file)),
        severity: Some(match diagnostic.severity {
            Severity::Error => DiagnosticSeverity::Error,
            Severity::Warning => DiagnosticSeverity::Warning,
        }),
        code: Some(Code::String(diagnostic.code().to_owned())),
        source: Some("lousa".to_owned()),
        message: lsp::Message::String(lines.join("\n")),
        related_information: Some(related.collect()).filter(|all: &Vec<_>| !all.is_empty()),
        ..lsp::Diagnostic::default()
    }
}

/// Trims trailing line ends from `span`, since an editor would underline the next line too.
fn on_its_line(span: Span, file: &OpenDocument) -> Span {
    let length = file.document.source().slice(span).trim_end_matches('\n').len();
    Span { end: span.start + length as u32, ..span }
}
