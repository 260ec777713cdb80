//! Times the inputs that could keep Lousa busy without end: `cargo bench --bench limits`.
//!
//! Files of unclosed comments and strings are timed at two sizes, to show how the time grows.
//! Endless loops over large values are timed until `lousa trace` prints its table.

#[path = "../tests/lsp/client.rs"]
#[allow(dead_code, reason = "most of it is for the tests")]
mod client;

use std::error::Error;
use std::fs;
use std::process::Command;
use std::time::Instant;

use client::Client;
use serde_json::json;

type Fallible<T> = Result<T, Box<dyn Error>>;

const COUNTS: [usize; 2] = [20_000, 200_000];

/// For each dialect: its name, the start of a program, and the unclosed tokens to repeat after it.
const OPENERS: [(&str, &str, &[&str]); 5] = [
    ("visualg", "algoritmo \"a\"\ninicio\n", &["/* x\n", "\" x\n"]),
    ("portugol", "ALGORITMO\n", &["/* x\n", "\" x\n"]),
    ("portugol-studio", "programa { funcao inicio() {\n", &["/* x\n", "\" x\n"]),
    ("algol-pt", "começo inteiro n;\n", &["comentário x\n", "‘"]),
    ("pascal", "program p; begin\n", &["{ x\n", "(* x\n", "{", "' x\n"]),
];

/// (Title, body) of each endless Pascal loop. The variable `s` starts with 100,000 characters.
const LOOPS: [(&str, &str); 6] = [
    ("Prepends to a text", "t := 'x' + t"),
    ("Changes a letter", "s[1] := 'b'"),
    ("Searches a text", "n := pos('b', s)"),
    ("Changes a text's case", "t := upcase(s)"),
    ("Writes a text", "write(s)"),
    ("Copies an array", "a := b"),
];

fn main() -> Fallible<()> {
    println!("| Dialect | Repeated | Times | `check`, ms | `fmt`, ms | Editor, ms |");
    println!("|---|---|--:|--:|--:|--:|");
    for (dialect, start, pieces) in OPENERS {
        for (piece, count) in pieces.iter().flat_map(|piece| COUNTS.map(|count| (piece, count))) {
            let text = start.to_owned() + &piece.repeat(count);
            let (check, format) =
                (time_command("check", &text, 1)?, time_command("fmt", &text, 1)?);
            let (editor, piece) = (time_editor(dialect, &text)?, piece.replace('\n', "↵"));
            println!("| {dialect} | `{piece}` | {count} | {check} | {format} | {editor} |");
        }
    }

    println!("\n| Endless loop | `trace`, ms |\n|---|--:|");
    for (title, statement) in LOOPS {
        let text = format!(
            "program p; var s, t: string; n: integer; a, b: array[1..100000] of real;\n\
             begin s := stringofchar('a', 100000); while true do {statement} end."
        );
        println!("| {title} | {} |", time_command("trace", &text, 4)?);
    }
    Ok(())
}

/// Times `lousa COMMAND` on `text`, dialect detection included, in milliseconds. Fails unless the
/// command exits with `status`.
fn time_command(command: &str, text: &str, status: i32) -> Fallible<u128> {
    let file = tempfile::NamedTempFile::new()?;
    fs::write(&file, text)?;
    let start = Instant::now();
    let output =
        Command::new(env!("CARGO_BIN_EXE_lousa")).arg(command).arg(file.path()).output()?;
    if output.status.code() != Some(status) {
        return Err(format!("{command}: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(start.elapsed().as_millis())
}

/// The milliseconds from starting the language server to having diagnostics and semantic tokens.
fn time_editor(dialect: &str, text: &str) -> Fallible<u128> {
    let start = Instant::now();
    let mut client = Client::editing(dialect, text);
    client.diagnostics();
    client.ask("semanticTokens/full", json!({})).map_err(|_| "the server gave no colours")?;
    Ok(start.elapsed().as_millis())
}
