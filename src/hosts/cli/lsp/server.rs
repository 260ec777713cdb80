//! The life of a session, and which function answers which message.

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

use super::file::File;
use super::settings::{self, Settings};
use super::transport::{Inbox, send};
use super::{assistance, diagnostics, navigation, tokens};
use crate::base::diagnostics::Wording;
use crate::base::diagnostics::catalog::Serving;

const CHANGE: &str = "textDocument/didChange";

pub struct Server {
    phase: Phase,
    settings: Settings,
    /// By their URIs, as the client writes them.
    files: HashMap<String, File>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Uninitialized,
    Running,
    ShutDown,
}

/// Why a message was not carried out.
pub struct Refusal {
    code: ErrorCode,
    reason: Box<dyn Wording>,
}

pub type Answer<T> = Result<T, Refusal>;

impl Refusal {
    pub fn new(code: ErrorCode, reason: impl Wording + 'static) -> Self {
        Self { code, reason: Box::new(reason) }
    }
}

impl Server {
    pub fn new(settings: Settings) -> Self {
        Self { phase: Phase::Uninitialized, settings, files: HashMap::new() }
    }

    /// Serves until `exit` or the end of the input, and tells whether a shutdown came first.
    pub fn serve(mut self, mut inbox: Inbox) -> io::Result<bool> {
        while let Some(message) = inbox.take() {
            match message {
                Ok(Message::Notification(it)) if it.method == "exit" => break,
                Ok(Message::Notification(notification)) => self.take_notice(notification)?,
                Ok(Message::Request(request)) => self.respond(request, &mut inbox)?,
                Ok(Message::Response(_)) => {}
                Err(malformed) => {
                    malformed.answer(&malformed.reason.text(self.settings.language))?
                }
            }
            // Edits that come together are checked once.
            if inbox.is_empty() {
                self.publish()?;
                let _ = contained(|| {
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
        let invalid = |reason| Err(Refusal::new(ErrorCode::InvalidRequest, reason));
        let answer = match (self.phase, method.as_str()) {
            (Phase::Uninitialized, "initialize") => {
                (self.phase, complaints) = (Phase::Running, self.settings.adopt(&params));
                Ok(settings::introduction())
            }
            (Phase::Uninitialized, _) => {
                Err(Refusal::new(ErrorCode::ServerNotInitialized, Serving::NotInitialized))
            }
            (Phase::ShutDown, _) => invalid(Serving::ShutDown),
            (Phase::Running, "initialize") => invalid(Serving::AlreadyInitialized),
            (Phase::Running, "shutdown") => {
                self.phase = Phase::ShutDown;
                self.files.clear();
                Ok(Value::Null)
            }
            _ if inbox.cancels(&id) => {
                Err(Refusal::new(ErrorCode::RequestCanceled, Serving::Cancelled))
            }
            _ => contained(|| self.answer(&method, params)),
        };
        send(match answer {
            Ok(result) => Response { id, response_result: Ok(result) },
            Err(Refusal { code, reason }) => {
                Response::new_err(id, code as i32, reason.text(self.settings.language))
            }
        })?;
        complaints.iter().try_for_each(|complaint| self.warn("window/showMessage", complaint))
    }

    fn answer(&self, method: &str, params: Value) -> Answer<Value> {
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
            _ => Err(Refusal::new(
                ErrorCode::MethodNotFound,
                Serving::UnknownMethod { method: method.to_owned() },
            )),
        }
    }

    /// Puts a question about one file to `handler`.
    fn ask<Params: DeserializeOwned, Found: Serialize>(
        &self,
        params: Value,
        handler: fn(&File, Params, &Settings) -> Answer<Found>,
    ) -> Answer<Value> {
        let uri = params["textDocument"]["uri"].as_str().unwrap_or_default().to_owned();
        let params = decode(params)?;
        let file = self.files.get(&uri).ok_or_else(|| not_open(uri))?;
        handler(file, params, &self.settings).map(|found| serde_json::json!(found))
    }

    /// A notification has no answer, so what is wrong with one goes to the client's log.
    fn take_notice(&mut self, Notification { method, params }: Notification) -> io::Result<()> {
        let outcome = match method.as_str() {
            _ if self.phase != Phase::Running => Ok(()),
            "textDocument/didOpen" => contained(|| self.open(params)),
            CHANGE => contained(|| self.change(params)),
            "textDocument/didClose" => match decode::<DidCloseTextDocumentParams>(params) {
                Ok(params) => return self.close(params),
                Err(refusal) => Err(refusal),
            },
            _ => Ok(()),
        };
        outcome.or_else(|refusal| self.log(&refusal))
    }

    fn open(&mut self, params: Value) -> Answer<()> {
        let DidOpenTextDocumentParams { text_document } = decode(params)?;
        self.files
            .insert(text_document.uri.to_string(), File::new(text_document, self.settings.dialect));
        Ok(())
    }

    fn change(&mut self, params: Value) -> Answer<()> {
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

    fn close(&mut self, params: DidCloseTextDocumentParams) -> io::Result<()> {
        let Some(File { uri, .. }) = self.files.remove(params.text_document.uri.as_ref()) else {
            return Ok(());
        };
        send_diagnostics(PublishDiagnosticsParams { uri, version: None, diagnostics: Vec::new() })
    }

    fn publish(&mut self) -> io::Result<()> {
        for file in self.files.values().filter(|file| file.is_unpublished) {
            match contained(|| Ok(diagnostics::of_file(file, self.settings.language))) {
                Ok(params) => send_diagnostics(params)?,
                Err(refusal) => self.log(&refusal)?,
            }
        }
        self.files.values_mut().for_each(|file| file.is_unpublished = false);
        Ok(())
    }

    fn log(&self, refusal: &Refusal) -> io::Result<()> {
        self.warn("window/logMessage", &*refusal.reason)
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

fn decode<T: DeserializeOwned>(params: Value) -> Answer<T> {
    serde_json::from_value(params).map_err(|error| {
        Refusal::new(ErrorCode::InvalidParams, Serving::Malformed { cause: error.to_string() })
    })
}

fn not_open(uri: String) -> Refusal {
    Refusal::new(ErrorCode::InvalidParams, Serving::NotOpen { uri })
}

/// Keeps a defect of Lousa's from costing more than one answer. The next edit starts afresh.
fn contained<T>(work: impl FnOnce() -> Answer<T>) -> Answer<T> {
    panic::catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|_| Err(Refusal::new(ErrorCode::InternalError, Serving::Defect)))
}
