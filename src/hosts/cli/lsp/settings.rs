//! The settings and capabilities that the client and the server exchange in `initialize`.

use gen_lsp_types::{MarkupContent, MarkupKind};
use serde_json::{Value, json};

use super::tokens;
use crate::base::diagnostics::catalog::LspMessage;
use crate::base::diagnostics::{Language, OneOf};
use crate::dialect::Dialect;
use crate::hosts::cli::arguments::{LANGUAGES, language_named};
use crate::pipeline::registry;

pub struct ServerSettings {
    pub language: Language,
    /// The dialect to use for every file, instead of detecting it.
    pub dialect: Option<&'static Dialect>,
    /// The client's `textDocument` capabilities, as raw JSON. Each is looked up when needed, so a
    /// malformed or unknown one does not affect the rest.
    capabilities: Value,
}

/// JSON pointers to the optional capabilities of a client.
pub mod capability {
    pub const SNIPPETS: &str = "/completion/completionItem/snippetSupport";
    pub const NESTED_SYMBOLS: &str = "/documentSymbol/hierarchicalDocumentSymbolSupport";
    pub const PARAMETER_OFFSETS: &str =
        "/signatureHelp/signatureInformation/parameterInformation/labelOffsetSupport";
    pub const HOVER_FORMATS: &str = "/hover/contentFormat";
    pub const COMPLETION_FORMATS: &str = "/completion/completionItem/documentationFormat";
    pub const SIGNATURE_FORMATS: &str = "/signatureHelp/signatureInformation/documentationFormat";
}

impl ServerSettings {
    pub fn new(language: Language, dialect: Option<&'static Dialect>) -> Self {
        Self { language, dialect, capabilities: Value::Null }
    }

    /// Applies the parameters of `initialize`, and returns a warning for each invalid option.
    pub fn initialize(&mut self, params: &Value) -> Vec<LspMessage> {
        self.capabilities = params["capabilities"]["textDocument"].clone();
        let options = &params["initializationOptions"];
        let language = options["language"].as_str().and_then(language_named);
        let dialect = options["dialect"].as_str().and_then(registry::named);
        self.language = language.unwrap_or(self.language);
        self.dialect = dialect.or(self.dialect);

        let outcomes = [
            ("language", language.is_some(), LANGUAGES.map(|(name, _)| name).to_vec()),
            ("dialect", dialect.is_some(), registry::names()),
        ];
        let complaint = |(option, is_known, known): (&'static str, bool, _)| {
            let given = &options[option];
            let is_unset = given.is_null() || given == "" || given == "auto";
            let complaint =
                LspMessage::WrongOption { option, given: given.to_string(), known: OneOf(known) };
            (!is_known && !is_unset).then_some(complaint)
        };
        outcomes.into_iter().filter_map(complaint).collect()
    }

    pub fn has(&self, capability: &str) -> bool {
        self.capabilities.pointer(capability).is_some_and(|it| it == true)
    }

    /// Formats `code`, if any, above `prose`. Uses Markdown if the capability at `formats` lists
    /// it.
    pub fn markup(&self, formats: &str, code: &str, prose: &str) -> MarkupContent {
        let formats = self.capabilities.pointer(formats).and_then(Value::as_array);
        let has_markdown = formats.is_some_and(|formats| formats.contains(&json!("markdown")));
        let kind = if has_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText };
        let value = match code {
            "" => prose.to_owned(),
            _ if has_markdown => {
                // The fence is longer than any run of backticks in the code, so none can close it.
                let longest = code.split(|it| it != '`').map(str::len).max().unwrap_or(0);
                let fence = "`".repeat(longest.max(2) + 1);
                format!("{fence}\n{code}\n{fence}\n\n{prose}")
            }
            _ => format!("{code}\n\n{prose}"),
        };
        MarkupContent { kind, value }
    }
}

/// The server's response to `initialize`.
pub fn initialize_result() -> Value {
    json!({
        "serverInfo": { "name": "lousa", "version": env!("CARGO_PKG_VERSION") },
        "capabilities": {
            "positionEncoding": "utf-16",
            "textDocumentSync": { "openClose": true, "save": true, "change": gen_lsp_types::TextDocumentSyncKind::Incremental },
            "codeActionProvider": { "codeActionKinds": ["quickfix"] },
            "documentFormattingProvider": true,
            "hoverProvider": true,
            "completionProvider": { "triggerCharacters": ["."] },
            "signatureHelpProvider": { "triggerCharacters": ["(", ","] },
            "definitionProvider": true,
            "referencesProvider": true,
            "documentHighlightProvider": true,
            "renameProvider": { "prepareProvider": true },
            "documentSymbolProvider": true,
            "semanticTokensProvider": {
                "legend": { "tokenTypes": tokens::TYPES, "tokenModifiers": tokens::MODIFIERS },
                "full": true,
            },
        },
    })
}
