//! What the playground asks of Lousa, as JSON. `playground/src/engine/protocol.ts` has the shapes.
//!
//! This is no public interface: it changes with the page, which is always built together with it.

mod editing;
mod files;
mod host;
mod mailbox;
mod problems;
mod running;
mod stepping;
mod table;

use serde::Deserialize;
use serde_json::{Value, json};

pub use host::Clock;

use crate::base::diagnostics::{Diagnostic, Language};
use crate::base::source::{
    BYTE_ORDER_MARK, MAX_SOURCE_SIZE, Source, SourceError, Span, Utf16Index,
};
use crate::dialect::Dialect;
use crate::pipeline::{self, registry};
use files::Saving;
use mailbox::Conversation;
use running::{Launch, Reply};

const LANGUAGE: Language = Language::Portuguese;

/// Answers requests, and keeps the program that is running between them.
pub struct Engine {
    clock: Clock,
    run: Option<Conversation<Reply>>,
}

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "camelCase")]
enum Request {
    Dialects,
    Colour { program: Program },
    Check { program: Program },
    Format { program: Program },
    Convert { program: Program, target: String },
    Explain { code: String },
    Decode { bytes: Vec<u8> },
    Encode { program: Program, saving: Option<Saving> },
    Start { program: Program, launch: Launch },
    Resume { reply: Reply },
}

/// What is in the editor, whose line ends are all `\n`.
#[derive(Deserialize)]
struct Program {
    name: String,
    text: String,
    /// Told from the content if absent.
    dialect: Option<String>,
}

/// A program as the core takes it.
struct Document {
    source: Source,
    /// Of the editor's text.
    utf16: Utf16Index,
    /// The bytes of the byte-order marks that the editor has before the text, and the source does not.
    marks: usize,
    options: pipeline::Options,
}

impl Engine {
    pub fn new(clock: Clock) -> Self {
        Self { clock, run: None }
    }

    /// Gives `{"answer": ...}`, `{"refusal": [problems]}`, or `{"fault": text}` if the page erred.
    pub fn answer(&mut self, request: &[u8]) -> String {
        let outcome = serde_json::from_slice(request).map_err(|it| Failure::Fault(it.to_string()));
        match outcome.and_then(|request| self.serve(request)) {
            Ok(answer) => json!({ "answer": answer }),
            Err(Failure::Refusal(problems)) => json!({ "refusal": problems }),
            Err(Failure::Fault(fault)) => json!({ "fault": fault }),
        }
        .to_string()
    }

    fn serve(&mut self, request: Request) -> Result<Value, Failure> {
        match request {
            Request::Dialects => Ok(editing::dialects()),
            Request::Colour { program } => Ok(editing::colour(&program.read()?)),
            Request::Check { program } => Ok(editing::check(&program.read()?)),
            Request::Format { program } => editing::format(&program.read()?),
            Request::Convert { program, target } => editing::convert(&program.read()?, &target),
            Request::Explain { code } => Ok(problems::explanation(&code)),
            Request::Decode { bytes } => files::decode(&bytes),
            Request::Encode { program, saving } => Ok(files::encode(program, saving)),
            Request::Start { program, launch } => {
                let (document, clock) = (program.read()?, self.clock);
                let run = Conversation::new(|page| running::run(document, launch, clock, page));
                self.run.insert(run).go_on(None)
            }
            Request::Resume { reply } => match &mut self.run {
                Some(run) => run.go_on(Some(reply)),
                None => Err(Failure::Fault("no program was started".to_owned())),
            },
        }
    }
}

enum Failure {
    /// What is wrong with the user's program or file.
    Refusal(Value),
    /// What is wrong with the request.
    Fault(String),
}

impl Failure {
    /// For a problem that is at no place in a text.
    fn of_file(problem: &Diagnostic) -> Self {
        Document::new("", "", None).refusal(std::slice::from_ref(problem))
    }
}

impl Program {
    fn read(self) -> Result<Document, Failure> {
        if self.text.len() > MAX_SOURCE_SIZE {
            return Err(Failure::of_file(&SourceError::TooLarge.into()));
        }
        Ok(Document::new(&self.name, &self.text, self.dialect.as_deref()))
    }
}

impl Document {
    fn new(name: &str, text: &str, dialect: Option<&str>) -> Self {
        let dialect = dialect.and_then(registry::named);
        let options = pipeline::Options { dialect, ..pipeline::Options::default() };
        let marks = text.len() - text.trim_start_matches(BYTE_ORDER_MARK).len();
        Self { source: Source::new(name, text), utf16: Utf16Index::of(text), marks, options }
    }

    fn dialect(&self) -> Result<&'static Dialect, Box<Diagnostic>> {
        self.options.dialect.map_or_else(|| pipeline::detect(&self.source), Ok)
    }

    /// Where `span` is in the editor.
    fn range(&self, span: Span) -> [usize; 2] {
        let Span { start, end } = self.source.clamp(span);
        [start, end].map(|offset| self.utf16.units_before(self.marks + offset as usize))
    }

    fn refusal(&self, diagnostics: &[Diagnostic]) -> Failure {
        Failure::Refusal(problems::list(diagnostics, self))
    }
}
