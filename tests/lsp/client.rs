//! A minimal language server client, which acts as an editor with one open file.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

pub const URI: &str = "file:///aula/exerc%C3%ADcio";

pub struct Client {
    server: Child,
    answers: BufReader<ChildStdout>,
    last_id: u32,
    version: u32,
    pub text: String,
}

impl Client {
    /// Starts `lousa` with `arguments`, without sending `initialize`.
    pub fn spawn(arguments: &[&str]) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lousa"));
        command.args(arguments).env_remove("LOUSA_LANG");
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let answers = BufReader::new(server.stdout.take().unwrap());
        Self { server, answers, last_id: 0, version: 0, text: String::new() }
    }

    pub fn initialized(params: Value) -> Self {
        let mut client = Self::spawn(&["lsp", "--stdio"]);
        client.request("initialize", params).unwrap();
        client.notify("initialized", json!({}));
        client
    }

    /// Starts a session with every client capability that the server uses, and opens `text`.
    pub fn editing(language: &str, text: &str) -> Self {
        let formats = json!(["markdown"]);
        let mut client = Self::initialized(json!({ "capabilities": { "textDocument": {
            "hover": { "contentFormat": formats },
            "completion": { "completionItem": { "snippetSupport": true, "documentationFormat": formats } },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
            "signatureHelp": { "signatureInformation": { "parameterInformation": { "labelOffsetSupport": true } } },
        } } }));
        client.open(language, text);
        client
    }

    pub fn open(&mut self, language: &str, text: &str) {
        (self.text, self.version) = (text.to_owned(), self.version + 1);
        let item =
            json!({ "uri": URI, "languageId": language, "version": self.version, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": item }));
    }

    /// Replaces `bytes` with `text`, and sends only that incremental change, as editors do.
    pub fn edit(&mut self, bytes: std::ops::Range<usize>, text: &str) {
        let range = json!({ "start": self.position(bytes.start), "end": self.position(bytes.end) });
        self.text.replace_range(bytes, text);
        self.version += 1;
        self.notify(
            "textDocument/didChange",
            json!({
                "textDocument": { "uri": URI, "version": self.version },
                "contentChanges": [{ "range": range, "text": text }],
            }),
        );
    }

    pub fn replace(&mut self, old: &str, new: &str) {
        let start = self.find(old);
        self.edit(start..start + old.len(), new);
    }

    pub fn apply(&mut self, edits: &Value) {
        for edit in list(edits).iter().rev() {
            self.edit(self.bytes(&edit["range"]), edit["newText"].as_str().unwrap());
        }
    }

    /// Waits for the diagnostics of the current version of the file.
    pub fn diagnostics(&mut self) -> Vec<Value> {
        loop {
            let params = self.notification("textDocument/publishDiagnostics");
            if params["version"] == self.version {
                return list(&params["diagnostics"]).to_vec();
            }
        }
    }

    /// Sends a request at the cursor position that `‸` marks in `passage`, an excerpt of the open
    /// file.
    pub fn ask_at(
        &mut self,
        method: &str,
        passage: &str,
        mut params: Value,
    ) -> Result<Value, Value> {
        let cursor = self.find(&passage.replace('‸', "")) + passage.find('‸').unwrap();
        params["position"] = self.position(cursor);
        self.ask(method, params)
    }

    pub fn ask(&mut self, method: &str, mut params: Value) -> Result<Value, Value> {
        params["textDocument"] = json!({ "uri": URI });
        self.request(&format!("textDocument/{method}"), params)
    }

    pub fn request(&mut self, method: &str, params: Value) -> Result<Value, Value> {
        self.last_id += 1;
        self.send(
            json!({ "jsonrpc": "2.0", "id": self.last_id, "method": method, "params": params }),
        );
        let response = self.response();
        assert_eq!(response["id"], self.last_id);
        response.get("result").cloned().ok_or_else(|| response["error"].clone())
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({ "jsonrpc": "2.0", "method": method, "params": params }));
    }

    pub fn send(&mut self, body: impl ToString) {
        let body = body.to_string();
        self.write(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
    }

    pub fn write(&mut self, bytes: &[u8]) {
        self.server.stdin.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub fn response(&mut self) -> Value {
        std::iter::repeat_with(|| self.receive()).find(|it| it.get("id").is_some()).unwrap()
    }

    pub fn notification(&mut self, method: &str) -> Value {
        let mut messages = std::iter::repeat_with(|| self.receive());
        messages.find(|it| it["method"] == method).unwrap()["params"].take()
    }

    fn receive(&mut self) -> Value {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            assert!(self.answers.read_line(&mut header).unwrap() > 0, "the server has stopped");
        }
        let length = header.trim().strip_prefix("Content-Length: ").unwrap().parse().unwrap();
        let mut body = vec![0; length];
        self.answers.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }

    /// Closes the server's input, and waits for it to end.
    pub fn exit_status(mut self) -> Option<i32> {
        self.server.wait().unwrap().code()
    }

    pub fn find(&self, passage: &str) -> usize {
        self.text.find(passage).unwrap_or_else(|| panic!("no {passage:?} in:\n{}", self.text))
    }

    pub fn position(&self, offset: usize) -> Value {
        let before = &self.text[..offset];
        let column = before.rsplit('\n').next().unwrap().encode_utf16().count();
        json!({ "line": before.matches('\n').count(), "character": column })
    }

    /// The part of the open file that an LSP range covers.
    pub fn slice(&self, range: &Value) -> &str {
        &self.text[self.bytes(range)]
    }

    pub fn bytes(&self, range: &Value) -> std::ops::Range<usize> {
        let [start, end] = [&range["start"], &range["end"]].map(|position| {
            let [line, column] =
                ["line", "character"].map(|it| position[it].as_u64().unwrap() as usize);
            let start: usize = self.text.split_inclusive('\n').take(line).map(str::len).sum();
            let units: Vec<_> = self.text[start..].encode_utf16().take(column).collect();
            start + String::from_utf16(&units).unwrap().len()
        });
        start..end
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.server.kill().and_then(|()| self.server.wait());
    }
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("{value} is no list"))
}

/// The string `field` of each object in the JSON array `items`.
pub fn each<'a>(items: &'a Value, field: &str) -> Vec<&'a str> {
    list(items).iter().map(|item| item[field].as_str().unwrap()).collect()
}
