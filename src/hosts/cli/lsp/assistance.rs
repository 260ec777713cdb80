//! Help with writing: hover, completion, signatures and formatting.

use gen_lsp_types::{
    ActiveParameter, CompletionItem, CompletionItemKind, CompletionItemTextEdit, Contents,
    Documentation, Hover, InsertTextFormat, ParameterInformation, ParameterInformationLabel,
    SignatureHelp, SignatureInformation, TextDocumentPositionParams as PositionParams, TextEdit,
};
use serde::de::IgnoredAny;

use super::file::OpenDocument;
use super::server::LspResult;
use super::settings::{ServerSettings, capability};
use crate::base::diagnostics::catalog::ExplainText;
use crate::base::diagnostics::{Diagnostic, Wording};
use crate::base::explanation::{self, Prose, Version};
use crate::base::source::Span;
use crate::dialect::reference::SignatureLabel;
use crate::hosts::cli::reporter::most_severe;
use crate::tools::editor::{Completion, CompletionKind, EntityRole};
use crate::tools::example::Example;

/// Describes the name at the position, then explains the error or the warning there.
pub fn hover(
    file: &OpenDocument,
    params: PositionParams,
    settings: &ServerSettings,
) -> LspResult<Option<Hover>> {
    let offset = file.offset(params.position);
    let found = file.document.analysis().and_then(|it| it.hover(offset, settings.language));
    let markup = |code: &str, prose: &str| settings.markup(capability::HOVER_FORMATS, code, prose);
    let mut sections =
        Vec::from_iter(found.iter().map(|(_, it)| markup(&it.code, &it.prose).value));
    let here =
        |it: &&Diagnostic| (it.span.start..it.span.end.max(it.span.start + 1)).contains(&offset);
    let problem = most_severe(file.document.diagnostics().iter().filter(here));
    if let Some(explanation) = problem.and_then(|it| explanation::of(it.code())) {
        let Prose { title, body } = explanation.prose(settings.language);
        sections.push(format!("{}: {title}\n\n{}", explanation.code, body.join("\n")));
        if let Some(example) = Example::of(&explanation, file.document.dialect()) {
            let wrong = ExplainText::Wrong { dialect: example.dialect.title };
            for (heading, version) in
                [(wrong, Version::Wrong), (ExplainText::Fixed, Version::Fixed)]
            {
                let listing = markup(example.program(version).trim_end(), "").value;
                sections.extend([heading.text(settings.language), listing.trim_end().to_owned()]);
            }
        }
    }
    let span = found.map(|(span, _)| span).or(problem.map(|it| it.span));
    Ok(span.map(|span| Hover {
        contents: Contents::MarkupContent(markup("", &sections.join("\n\n"))),
        range: Some(file.range(span)),
    }))
}

pub fn completion(
    file: &OpenDocument,
    params: PositionParams,
    settings: &ServerSettings,
) -> LspResult<Vec<CompletionItem>> {
    let Some(reading) = file.document.analysis() else { return Ok(Vec::new()) };
    let (word, all) = reading.complete(file.offset(params.position), settings.language);
    Ok(all.into_iter().map(|each| item(each, word, file, settings)).collect())
}

fn item(
    completion: Completion,
    word: Span,
    file: &OpenDocument,
    settings: &ServerSettings,
) -> CompletionItem {
    let Completion { label, offer, detail, description } = completion;
    let (new_text, format) = match offer {
        CompletionKind::Snippet(it) if settings.has(capability::SNIPPETS) => {
            (it.body.to_owned(), Some(InsertTextFormat::Snippet))
        }
        CompletionKind::Snippet(snippet) => (snippet.plain_text(None), None),
        _ => (label.clone(), None),
    };
    // The program's own names come first.
    let (rank, kind) = match offer {
        CompletionKind::Declared(role) => (0, item_kind(role)),
        CompletionKind::Snippet(_) => (1, CompletionItemKind::Snippet),
        CompletionKind::Builtin(role) => (2, item_kind(role)),
        CompletionKind::Keyword => (3, CompletionItemKind::Keyword),
    };
    let markup =
        description.map(|it| settings.markup(capability::COMPLETION_FORMATS, &it.code, &it.prose));
    CompletionItem {
        sort_text: Some(format!("{rank}{label}")),
        label,
        kind: Some(kind),
        detail,
        documentation: markup.map(Documentation::MarkupContent),
        insert_text_format: format,
        text_edit: Some(CompletionItemTextEdit::TextEdit(TextEdit {
            range: file.range(word),
            new_text,
        })),
        ..CompletionItem::default()
    }
}

fn item_kind(role: EntityRole) -> CompletionItemKind {
    match role {
        EntityRole::Variable | EntityRole::Parameter(_) => CompletionItemKind::Variable,
        EntityRole::Constant => CompletionItemKind::Constant,
        EntityRole::Type => CompletionItemKind::Struct,
        EntityRole::Procedure | EntityRole::Function => CompletionItemKind::Function,
        EntityRole::Label | EntityRole::Switch => CompletionItemKind::Reference,
        EntityRole::Field => CompletionItemKind::Field,
        EntityRole::Library => CompletionItemKind::Module,
    }
}

pub fn signature_help(
    file: &OpenDocument,
    params: PositionParams,
    settings: &ServerSettings,
) -> LspResult<Option<SignatureHelp>> {
    let offset = file.offset(params.position);
    let help = file.document.analysis().and_then(|it| it.signature_help(offset, settings.language));
    Ok(help.map(|help| {
        let markup = settings.markup(capability::SIGNATURE_FORMATS, "", &help.prose);
        let information = |signature: &SignatureLabel| SignatureInformation {
            label: signature.label.clone(),
            documentation: Some(Documentation::MarkupContent(markup.clone())),
            parameters: Some(parameters(signature, settings)),
            active_parameter: Some(ActiveParameter::Int(help.parameter_in(signature) as u32)),
        };
        let signatures: Vec<_> = help.signatures.iter().map(information).collect();
        SignatureHelp {
            active_signature: Some(help.fitting() as u32),
            active_parameter: signatures.get(help.fitting()).and_then(|it| it.active_parameter),
            signatures,
        }
    }))
}

fn parameters(
    SignatureLabel { label, parameters, .. }: &SignatureLabel,
    settings: &ServerSettings,
) -> Vec<ParameterInformation> {
    let units = |offset: usize| label[..offset].encode_utf16().count() as u32;
    let labels = parameters.iter().map(|range| match settings.has(capability::PARAMETER_OFFSETS) {
        true => ParameterInformationLabel::Tuple((units(range.start), units(range.end))),
        false => ParameterInformationLabel::String(label[range.clone()].to_owned()),
    });
    labels.map(|label| ParameterInformation { label, documentation: None }).collect()
}

/// Formats the document. Ignores the editor's tab size, so that the result passes
/// `lousa fmt --check`.
pub fn formatting(
    file: &OpenDocument,
    _: IgnoredAny,
    _: &ServerSettings,
) -> LspResult<Option<Vec<TextEdit>>> {
    Ok(file.document.format().map(|edits| edits.iter().map(|edit| file.text_edit(edit)).collect()))
}
