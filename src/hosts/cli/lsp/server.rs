//! The language server's life cycle, and the dispatch of messages to their handlers.

use std::collections::HashMap;
use std::io;
use std::panic::{self, AssertUnwindSafe};

use gen_lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams,
    MessageType, PublishDiagnosticsParams, ShowMessageParams,
};
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::file::OpenDocument;
use super::settings::{self, ServerSettings};
use super::transport::{Inbox, send};
use super::{assistance, diagnostics, navigation, tokens};
use crate::base::diagnostics::Wording;
use crate::base::diagnostics::catalog::LspMessage;

const CHANGE: &str = "textDocument/didChange";

pub struct Server {
    phase: Phase,
    settings: ServerSettings,
    /// The open documents, by their URIs as the client writes them.
    files: HashMap<String, OpenDocument>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Uninitialized,
    Running,
    ShutDown,
}

/// Why a request or a notification failed.
pub struct LspError {
    code: ErrorCode,
    reason: Box<dyn Wording>,
}

pub type LspResult<T> = Result<T, LspError>;

impl LspError {
    pub fn new(code: ErrorCode, reason: impl Wording + 'static) -> Self {
        Self { code, reason: Box::new(reason) }
    }
}

impl Server {
    pub fn new(settings: ServerSettings) -> Self {
        Self { phase: Phase::Uninitialized, settings, files: HashMap::new() }
    }

    /// Serves until `exit` or the end of the input. Returns whether `shutdown` came first.
    pub fn serve(mut self, mut inbox: Inbox) -> io::Result<bool> {
        while let Some(message) = inbox.take() {
            match message {
                Ok(Message::Notification(it)) if it.method == "exit" => break,
                Ok(Message::Notification(notification)) => {
                    self.handle_notification(notification)?
                }
                Ok(Message::Request(request)) => self.respond(request, &mut inbox)?,
                Ok(Message::Response(_)) => {}
                Err(malformed) => {
                    malformed.answer(&malformed.reason.text(self.settings.language))?
                }
            }
            // Edits that come together are checked once.
            if inbox.is_empty() {
                self.publish()?;
                let _ = catch_panic(|| {
                    self.files.values().for_each(|file| file.document.warm_up());
                    Ok(())
                });
            }
        }
        Ok(self.phase == Phase::ShutDown)
    }

    fn respond(
        &mut self,
        Request { id, method, params }: Request,
        inbox: &mut Inbox,
    ) -> io::Result<()> {
        if inbox.notifications(CHANGE).next().is_none() {
            self.publish()?;
        }
        let mut complaints = Vec::new();
        let invalid = |reason| Err(LspError::new(ErrorCode::InvalidRequest, reason));
        let answer = match (self.phase, method.as_str()) {
            (Phase::Uninitialized, "initialize") => {
                (self.phase, complaints) = (Phase::Running, self.settings.initialize(&params));
                Ok(settings::initialize_result())
            }
            (Phase::Uninitialized, _) => {
                Err(LspError::new(ErrorCode::ServerNotInitialized, LspMessage::NotInitialized))
            }
            (Phase::ShutDown, _) => invalid(LspMessage::ShutDown),
            (Phase::Running, "initialize") => invalid(LspMessage::AlreadyInitialized),
            (Phase::Running, "shutdown") => {
                self.phase = Phase::ShutDown;
                self.files.clear();
                Ok(Value::Null)
            }
            _ if inbox.cancels(&id) => {
                Err(LspError::new(ErrorCode::RequestCanceled, LspMessage::Cancelled))
            }
            _ => catch_panic(|| self.answer(&method, params)),
        };
        send(match answer {
            Ok(result) => Response { id, response_result: Ok(result) },
            Err(LspError { code, reason }) => {
                Response::new_err(id, code as i32, reason.text(self.settings.language))
            }
        })?;
        complaints.iter().try_for_each(|complaint| self.warn("window/showMessage", complaint))
    }

    fn answer(&self, method: &str, params: Value) -> LspResult<Value> {
        match method {
            "textDocument/codeAction" => self.ask(params, diagnostics::quick_fixes),
            "textDocument/completion" => self.ask(params, assistance::completion),
            "textDocument/definition" => self.ask(params, navigation::definition),
            "textDocument/documentHighlight" => self.ask(params, navigation::highlights),
            "textDocument/documentSymbol" => self.ask(params, navigation::symbols),
            "textDocument/formatting" => self.ask(params, assistance::formatting),
            "textDocument/hover" => self.ask(params, assistance::hover),
            "textDocument/prepareRename" => self.ask(params, navigation::prepare_rename),
            "textDocument/references" => self.ask(params, navigation::references),
            "textDocument/rename" => self.ask(params, navigation::rename),
            "textDocument/semanticTokens/full" => self.ask(params, tokens::semantic_tokens),
            "textDocument/signatureHelp" => self.ask(params, assistance::signature_help),
            _ => Err(LspError::new(
                ErrorCode::MethodNotFound,
                LspMessage::UnknownMethod { method: method.to_owned() },
            )),
        }
    }

    /// Decodes the parameters of a request about one open document, and calls `handler`.
    fn ask<Params: DeserializeOwned, Found: Serialize>(
        &self,
        params: Value,
        handler: fn(&OpenDocument, Params, &ServerSettings) -> LspResult<Found>,
    ) -> LspResult<Value> {
        let uri = params["textDocument"]["uri"].as_str().unwrap_or_default().to_owned();
        let params = decode(params)?;
        let file = self.files.get(&uri).ok_or_else(|| not_open(uri))?;
        handler(file, params, &self.settings).map(|found| serde_json::json!(found))
    }

    /// Handles a notification. There is no response, so any error goes to the client's log.
    fn handle_notification(
        &mut self,
        Notification { method, params }: Notification,
    ) -> io::Result<()> {
        let outcome = match method.as_str() {
            _ if self.phase != Phase::Running => Ok(()),
            "textDocument/didOpen" => catch_panic(|| self.open(params)),
            CHANGE => catch_panic(|| self.change(params)),
            "textDocument/didSave" => catch_panic(|| self.recheck_importers()),
            "textDocument/didClose" => match decode::<DidCloseTextDocumentParams>(params) {
                Ok(params) => return self.close(params),
                Err(error) => Err(error),
            },
            _ => Ok(()),
        };
        outcome.or_else(|error| self.log(&error))
    }

    fn open(&mut self, params: Value) -> LspResult<()> {
        let DidOpenTextDocumentParams { text_document } = decode(params)?;
        self.files.insert(
            text_document.uri.to_string(),
            OpenDocument::new(text_document, self.settings.dialect),
        );
        Ok(())
    }

    fn change(&mut self, params: Value) -> LspResult<()> {
        // A change with a malformed range would pass for a whole new text.
        let changes = params["contentChanges"].as_array().into_iter().flatten();
        changes
            .map(|change| decode::<Option<gen_lsp_types::Range>>(change["range"].clone()))
            .try_for_each(|it| it.map(drop))?;
        let DidChangeTextDocumentParams { text_document, content_changes } = decode(params)?;
        let uri = text_document.text_document_identifier.uri.to_string();
        let file = self.files.get_mut(&uri).ok_or_else(|| not_open(uri))?;
        file.change(text_document.version, content_changes);
        Ok(())
    }

    /// Checks again each document that may import the file that was just saved.
    fn recheck_importers(&mut self) -> LspResult<()> {
        for file in self.files.values_mut().filter(|file| file.document.has_imports()) {
            file.change(file.version, Vec::new());
        }
        Ok(())
    }

    fn close(&mut self, params: DidCloseTextDocumentParams) -> io::Result<()> {
        let Some(OpenDocument { uri, .. }) = self.files.remove(params.text_document.uri.as_ref())
        else {
            return Ok(());
        };
        send_diagnostics(PublishDiagnosticsParams { uri, version: None, diagnostics: Vec::new() })
    }

    fn publish(&mut self) -> io::Result<()> {
        for file in self.files.values().filter(|file| file.is_unpublished) {
            match catch_panic(|| Ok(diagnostics::of_file(file, self.settings.language))) {
                Ok(params) => send_diagnostics(params)?,
                Err(error) => self.log(&error)?,
            }
        }
        self.files.values_mut().for_each(|file| file.is_unpublished = false);
        Ok(())
    }

    fn log(&self, error: &LspError) -> io::Result<()> {
        self.warn("window/logMessage", &*error.reason)
    }

    fn warn(&self, method: &str, words: &dyn Wording) -> io::Result<()> {
        let message = words.text(self.settings.language);
        send(Notification::new(
            method.to_owned(),
            ShowMessageParams { kind: MessageType::Warning, message },
        ))
    }
}

fn send_diagnostics(params: PublishDiagnosticsParams) -> io::Result<()> {
    send(Notification::new("textDocument/publishDiagnostics".to_owned(), params))
}

fn decode<T: DeserializeOwned>(params: Value) -> LspResult<T> {
    serde_json::from_value(params).map_err(|error| {
        LspError::new(ErrorCode::InvalidParams, LspMessage::Malformed { cause: error.to_string() })
    })
}

fn not_open(uri: String) -> LspError {
    LspError::new(ErrorCode::InvalidParams, LspMessage::NotOpen { uri })
}

/// Turns a panic in `work` into an error, so that a bug in Lousa fails only one request and the
/// server keeps running.
fn catch_panic<T>(work: impl FnOnce() -> LspResult<T>) -> LspResult<T> {
    panic::catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|_| Err(LspError::new(ErrorCode::InternalError, LspMessage::Defect)))
}
