//! Reads and writes LSP messages on standard input and output.
//!
//! The reader of `lsp-server` gives up at the first malformed message. This reader reports it, and
//! continues from the next header that it finds.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufWriter, Read, Write};
use std::sync::mpsc::{self, Receiver};
use std::thread;

use lsp_server::{ErrorCode, Message, Notification, RequestId};
use serde_json::{Value, json};

use crate::base::diagnostics::catalog::LspMessage;
use crate::base::source::MEBIBYTE;

/// The maximum message length, far above the largest program. More means a damaged header.
const MAX_LENGTH: u64 = 256 * MEBIBYTE as u64;

const LENGTH_HEADER: &str = "content-length:";

pub type Incoming = Result<Message, Box<Malformed>>;

pub struct Malformed {
    /// The message's id, or null if it has no readable id.
    id: Value,
    code: ErrorCode,
    pub reason: LspMessage,
}

/// The messages that have arrived and have not been handled.
pub struct Inbox {
    arriving: Receiver<Incoming>,
    waiting: VecDeque<Incoming>,
}

impl Inbox {
    pub fn of_standard_input() -> Self {
        let (sender, arriving) = mpsc::channel();
        thread::spawn(move || {
            let mut input = io::stdin().lock();
            std::iter::from_fn(|| read(&mut input))
                .try_for_each(|message| sender.send(message).ok())
        });
        Self { arriving, waiting: VecDeque::new() }
    }

    /// Waits for the next message. Returns `None` at the end of the input.
    pub fn take(&mut self) -> Option<Incoming> {
        self.waiting.pop_front().or_else(|| self.arriving.recv().ok())
    }

    pub fn is_empty(&mut self) -> bool {
        self.waiting.extend(self.arriving.try_iter());
        self.waiting.is_empty()
    }

    /// The parameters of the queued notifications whose method is `wanted`.
    pub fn notifications(&mut self, wanted: &str) -> impl Iterator<Item = &Value> {
        self.waiting.extend(self.arriving.try_iter());
        self.waiting.iter().filter_map(move |message| match message {
            Ok(Message::Notification(Notification { method, params })) if method == wanted => {
                Some(params)
            }
            _ => None,
        })
    }

    pub fn cancels(&mut self, id: &RequestId) -> bool {
        let id = json!(id);
        self.notifications("$/cancelRequest").any(|params| params["id"] == id)
    }
}

pub fn send(message: impl Into<Message>) -> io::Result<()> {
    message.into().write(&mut BufWriter::new(io::stdout().lock()))
}

impl Malformed {
    /// Sends the error response. The JSON is built here because a `Response` cannot have a null id.
    pub fn answer(&self, message: &str) -> io::Result<()> {
        let error = json!({ "code": self.code as i32, "message": message });
        let body = json!({ "jsonrpc": "2.0", "id": self.id, "error": error }).to_string();
        let mut output = io::stdout().lock();
        write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
        output.flush()
    }
}

/// Reads one message. Returns `None` at the end of the input.
fn read(input: &mut impl BufRead) -> Option<Incoming> {
    let Some(length) = read_headers(input)? else {
        let reason = LspMessage::NoLength;
        return Some(
            Err(Malformed { id: Value::Null, code: ErrorCode::ParseError, reason }.into()),
        );
    };
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok().filter(|read| *read as u64 == length)?;
    Some(parse(&String::from_utf8_lossy(&body)))
}

/// Reads a block of headers, and returns its valid `Content-Length`, if any. The outer `None` is
/// the end of the input.
fn read_headers(input: &mut impl BufRead) -> Option<Option<u64>> {
    let (mut length, mut has_headers) = (None, false);
    loop {
        let mut line = Vec::new();
        input.take(MAX_LENGTH).read_until(b'\n', &mut line).ok().filter(|read| *read > 0)?;
        let line = String::from_utf8_lossy(line.trim_ascii()).to_ascii_lowercase();
        if line.is_empty() && has_headers {
            return Some(length);
        }
        has_headers |= !line.is_empty();
        // The body of a message that had no length runs into the next header.
        if let Some((_, value)) = line.rsplit_once(LENGTH_HEADER) {
            length = value.trim().parse().ok().filter(|length| *length <= MAX_LENGTH);
        }
    }
}

fn parse(body: &str) -> Incoming {
    let malformed = |id, code, error: serde_json::Error| Malformed {
        id,
        code,
        reason: LspMessage::Malformed { cause: error.to_string() },
    };
    let value: Value = serde_json::from_str(body)
        .map_err(|error| malformed(Value::Null, ErrorCode::ParseError, error))?;
    let id = value.get("id").cloned().unwrap_or_default();
    // Deserialising a `Message` would take a request with an invalid id for a notification.
    let message = match !id.is_null() && value.get("method").is_some() {
        true => serde_json::from_value(value).map(Message::Request),
        false => serde_json::from_value(value),
    };
    message.map_err(|error| malformed(id, ErrorCode::InvalidRequest, error).into())
}
