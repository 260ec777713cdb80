//! Answers the playground's JSON requests. `playground/src/engine/protocol.ts` has their types.
//!
//! This is not a public interface: it changes with the page, which is always built together with
//! it.

mod editing;
mod files;
mod host;
mod keys;
mod library;
mod mailbox;
mod problems;
mod running;
mod stepping;
mod table;

use std::sync::Arc;

use serde::Deserialize;
use serde_json::{Value, json};

pub use host::Clock;

use crate::base::diagnostics::{Diagnostic, Language};
use crate::base::source::{
    BYTE_ORDER_MARK, MAX_SOURCE_SIZE, Source, SourceError, Span, Utf16Index,
};
use crate::dialect::Dialect;
use crate::pipeline::{self, registry};
use files::SavedEncoding;
use library::Library;
use mailbox::Coroutine;
use running::{LaunchOptions, Reply};

const LANGUAGE: Language = Language::Portuguese;

/// Answers requests, and keeps the program that is running between them.
pub struct Engine {
    clock: Clock,
    run: Option<Coroutine<Reply>>,
}

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "camelCase")]
enum Request {
    Dialects,
    Colour { program: PageProgram },
    Check { program: PageProgram },
    Format { program: PageProgram },
    Convert { program: PageProgram, target: String },
    Explain { code: String, program: Option<PageProgram> },
    Decode { bytes: Vec<u8> },
    Encode { program: PageProgram, saving: Option<SavedEncoding> },
    Start { program: PageProgram, launch: LaunchOptions },
    Resume { reply: Reply },
}

/// The program in the page's editor. Its line ends are all `\n`.
#[derive(Deserialize)]
struct PageProgram {
    name: String,
    text: String,
    /// The dialect's name. If `None`, the dialect is detected from the text.
    dialect: Option<String>,
    /// The user's other programs, which this one may import.
    #[serde(default)]
    others: Library,
}

/// The editor's program, prepared for analysis.
struct PageDocument {
    source: Source,
    /// Converts byte offsets in the editor's text to UTF-16 offsets.
    utf16: Utf16Index,
    /// The bytes of the leading byte-order marks, which the editor's text has and `source` lacks.
    bom_length: usize,
    options: pipeline::Options,
}

impl Engine {
    /// Creates an engine that reads the time from `clock`.
    pub fn new(clock: Clock) -> Self {
        Self { clock, run: None }
    }

    /// Returns `{"answer": ...}`, `{"refusal": [problems]}`, or `{"fault": text}` for a bad
    /// request.
    pub fn answer(&mut self, request: &[u8]) -> String {
        let outcome = serde_json::from_slice(request)
            .map_err(|it| RequestFailure::BadRequest(it.to_string()));
        match outcome.and_then(|request| self.serve(request)) {
            Ok(answer) => json!({ "answer": answer }),
            Err(RequestFailure::Rejected(problems)) => json!({ "refusal": problems }),
            Err(RequestFailure::BadRequest(fault)) => json!({ "fault": fault }),
        }
        .to_string()
    }

    fn serve(&mut self, request: Request) -> Result<Value, RequestFailure> {
        match request {
            Request::Dialects => Ok(editing::dialects()),
            Request::Colour { program } => Ok(editing::colour(&program.read()?)),
            Request::Check { program } => Ok(editing::check(&program.read()?)),
            Request::Format { program } => editing::format(&program.read()?),
            Request::Convert { program, target } => editing::convert(&program.read()?, &target),
            Request::Explain { code, program } => {
                let dialect = program.and_then(|program| program.read().ok()?.dialect().ok());
                Ok(problems::explanation(&code, dialect))
            }
            Request::Decode { bytes } => files::decode(&bytes),
            Request::Encode { program, saving } => Ok(files::encode(program, saving)),
            Request::Start { program, launch } => {
                let (document, clock) = (program.read()?, self.clock);
                let run = Coroutine::new(|page| running::run(document, launch, clock, page));
                self.run.insert(run).resume(None)
            }
            Request::Resume { reply } => match &mut self.run {
                Some(run) => run.resume(Some(reply)),
                None => Err(RequestFailure::BadRequest("no program was started".to_owned())),
            },
        }
    }
}

enum RequestFailure {
    /// The page's request failed because the user's program or file has these problems.
    Rejected(Value),
    /// The page sent an invalid request, for this reason.
    BadRequest(String),
}

impl RequestFailure {
    /// The failure for a problem with a whole file, which has no position.
    fn of_file(problem: &Diagnostic) -> Self {
        PageDocument::new("", "", None).reject(std::slice::from_ref(problem))
    }
}

impl PageProgram {
    fn read(self) -> Result<PageDocument, RequestFailure> {
        if self.text.len() > MAX_SOURCE_SIZE {
            return Err(RequestFailure::of_file(&SourceError::TooLarge.into()));
        }
        let document = PageDocument::new(&self.name, &self.text, self.dialect.as_deref());
        Ok(PageDocument { source: document.source.with_loader(Arc::new(self.others)), ..document })
    }
}

impl PageDocument {
    fn new(name: &str, text: &str, dialect: Option<&str>) -> Self {
        let dialect = dialect.and_then(registry::named);
        let options = pipeline::Options { dialect, ..pipeline::Options::default() };
        let bom_length = text.len() - text.trim_start_matches(BYTE_ORDER_MARK).len();
        Self { source: Source::new(name, text), utf16: Utf16Index::of(text), bom_length, options }
    }

    fn dialect(&self) -> Result<&'static Dialect, Box<Diagnostic>> {
        self.options.dialect.map_or_else(|| pipeline::detect(&self.source), Ok)
    }

    /// The UTF-16 range of `span` in the editor.
    fn range(&self, span: Span) -> [usize; 2] {
        let Span { start, end } = self.source.clamp(span);
        [start, end].map(|offset| self.utf16.units_before(self.bom_length + offset as usize))
    }

    fn reject(&self, diagnostics: &[Diagnostic]) -> RequestFailure {
        RequestFailure::Rejected(problems::list(diagnostics, self))
    }
}
