//! Navigation by name: definition, references, renaming and the outline.

use gen_lsp_types::{
    DocumentHighlight, DocumentSymbol, Location, PrepareRenamePlaceholder, ReferenceParams,
    RenameParams, SymbolKind, TextDocumentPositionParams as PositionParams, WorkspaceEdit,
};
use lsp_server::ErrorCode;
use serde::de::IgnoredAny;
use serde_json::{Value, json};

use super::file::OpenDocument;
use super::server::{LspError, LspResult};
use super::settings::{ServerSettings, capability};
use crate::base::diagnostics::catalog::RenameError;
use crate::base::source::Span;
use crate::tools::editor::{DocumentAnalysis, EntityRole, OutlineItem};

pub fn definition(
    file: &OpenDocument,
    params: PositionParams,
    _: &ServerSettings,
) -> LspResult<Vec<Location>> {
    let offset = file.offset(params.position);
    if let Some((_, module, entity)) =
        file.document.analysis().and_then(|it| it.imported_at(offset))
    {
        return Ok(vec![file.location_beside(&module.file, module.analysis.text(), entity.span)]);
    }
    let declarations = mentions(file, &params).filter(|(_, declares)| *declares);
    Ok(declarations.map(|(span, _)| file.location(span)).collect())
}

pub fn references(
    file: &OpenDocument,
    params: ReferenceParams,
    _: &ServerSettings,
) -> LspResult<Vec<Location>> {
    let all = mentions(file, &params.text_document_position_params);
    let wanted = all.filter(|(_, declares)| params.context.include_declaration || !declares);
    Ok(wanted.map(|(span, _)| file.location(span)).collect())
}

pub fn highlights(
    file: &OpenDocument,
    params: PositionParams,
    _: &ServerSettings,
) -> LspResult<Vec<DocumentHighlight>> {
    let highlight = |(span, _)| DocumentHighlight { range: file.range(span), kind: None };
    Ok(mentions(file, &params).map(highlight).collect())
}

fn mentions(file: &OpenDocument, params: &PositionParams) -> impl Iterator<Item = (Span, bool)> {
    let offset = file.offset(params.position);
    file.document.analysis().into_iter().flat_map(move |reading| reading.references(offset))
}

pub fn prepare_rename(
    file: &OpenDocument,
    params: PositionParams,
    _: &ServerSettings,
) -> LspResult<PrepareRenamePlaceholder> {
    let span = file.document.renamable(file.offset(params.position)).map_err(rename_error)?;
    let placeholder = file.document.source().slice(span).to_owned();
    Ok(PrepareRenamePlaceholder { range: file.range(span), placeholder })
}

pub fn rename(
    file: &OpenDocument,
    params: RenameParams,
    _: &ServerSettings,
) -> LspResult<WorkspaceEdit> {
    let offset = file.offset(params.text_document_position_params.position);
    Ok(file.workspace_edit(&file.document.rename(offset, &params.new_name).map_err(rename_error)?))
}

fn rename_error(reason: RenameError) -> LspError {
    LspError::new(ErrorCode::RequestFailed, reason)
}

pub fn symbols(file: &OpenDocument, _: IgnoredAny, settings: &ServerSettings) -> LspResult<Value> {
    let outline = file.document.analysis().map(DocumentAnalysis::outline).unwrap_or_default();
    Ok(match settings.has(capability::NESTED_SYMBOLS) {
        true => json!(nested(outline, file)),
        false => json!(flat(&outline, None, file)),
    })
}

#[expect(deprecated, reason = "the record has a deprecated field and no default")]
fn nested(headings: Vec<OutlineItem>, file: &OpenDocument) -> Vec<DocumentSymbol> {
    let symbol = |heading: OutlineItem| DocumentSymbol {
        name: heading.name,
        detail: heading.detail,
        kind: symbol_kind(heading.role),
        tags: None,
        deprecated: None,
        range: file.range(heading.extent),
        selection_range: file.range(heading.span),
        children: Some(nested(heading.children, file)).filter(|all| !all.is_empty()),
    };
    headings.into_iter().map(symbol).collect()
}

fn flat(headings: &[OutlineItem], container: Option<&str>, file: &OpenDocument) -> Vec<Value> {
    let mut all = Vec::new();
    for OutlineItem { name, role, extent, children, .. } in headings {
        let (kind, location) = (symbol_kind(*role), file.location(*extent));
        all.push(
            json!({ "name": name, "kind": kind, "location": location, "containerName": container }),
        );
        all.extend(flat(children, Some(name), file));
    }
    all
}

fn symbol_kind(role: EntityRole) -> SymbolKind {
    match role {
        EntityRole::Variable | EntityRole::Parameter(_) => SymbolKind::Variable,
        EntityRole::Constant => SymbolKind::Constant,
        EntityRole::Type => SymbolKind::Struct,
        EntityRole::Procedure | EntityRole::Function => SymbolKind::Function,
        EntityRole::Label | EntityRole::Switch => SymbolKind::Key,
        EntityRole::Field => SymbolKind::Field,
        EntityRole::Library => SymbolKind::Module,
    }
}
