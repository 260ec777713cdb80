//! Times `lousa lsp` from an edit to its diagnostics, on 2,000 lines: `cargo bench --bench editing`.
//!
//! A statement is typed into the middle of the file a character at a time, so most versions have a
//! syntax error.

#[path = "../tests/lsp/client.rs"]
#[allow(dead_code, reason = "most of it is for the tests")]
mod client;

use std::error::Error;
use std::time::{Duration, Instant};

use client::Client;
use serde_json::json;

const LINES: usize = 2000;

const ROUTINE: &str = "\
procedimento etapaN(limite: inteiro)
var
   i, soma: inteiro
inicio
   soma <- N
   para i de 1 ate limite faca
      se (i mod 3 = 0) e (soma < 1000) entao
         soma <- soma + i * i
      senao
         soma <- soma - 1
      fimse
   fimpara
   escreval(\"Etapa N: \", soma)
fimprocedimento
";

fn main() -> Result<(), Box<dyn Error>> {
    println!("| Dialect | Lines | Edits | Median, ms | Slowest, ms | Completion and colours, ms |");
    println!("|---|--:|--:|--:|--:|--:|");
    for dialect in lousa::Dialect::all() {
        let text = program(dialect)?;
        let mut client = Client::editing(dialect.name(), &text);
        if client.diagnostics().iter().any(|it| it["severity"] == 1) {
            return Err(format!("the program in {} has an error", dialect.title()).into());
        }
        let (mut diagnostic_times, mut assist_times) =
            type_a_line(&mut client).ok_or("no line to type")?;
        diagnostic_times.sort();
        assist_times.sort();
        let milliseconds = |time: Duration| time.as_secs_f64() * 1e3;
        println!(
            "| {} | {} | {} | {:.1} | {:.1} | {:.1} |",
            dialect.title(),
            text.lines().count(),
            diagnostic_times.len(),
            milliseconds(diagnostic_times[diagnostic_times.len() / 2]),
            milliseconds(diagnostic_times[diagnostic_times.len() - 1]),
            milliseconds(assist_times[assist_times.len() / 2]),
        );
    }
    Ok(())
}

/// Generates a program in `dialect` with just enough routines to reach [`LINES`] lines.
fn program(dialect: lousa::Dialect) -> Result<String, Box<dyn Error>> {
    for count in LINES / 25.. {
        let numbered =
            |text: &str| String::from_iter((0..count).map(|it| text.replace('N', &it.to_string())));
        let (routines, calls) = (numbered(ROUTINE), numbered("   etapaN(10)\n"));
        let source = format!("algoritmo \"etapas\"\n{routines}inicio\n{calls}fimalgoritmo\n");
        let converted = lousa::convert(&source, dialect, &lousa::Options::new());
        if let Some(error) = converted.errors().next() {
            return Err(error.to_string().into());
        }
        let text = converted.output();
        if text.lines().count() >= LINES {
            return Ok(text.to_owned());
        }
    }
    unreachable!("the range has no end")
}

/// Types a copy of a statement above the original, a character at a time. Returns, per keystroke,
/// the time until the diagnostics, and the time for completion plus semantic tokens.
fn type_a_line(client: &mut Client) -> Option<(Vec<Duration>, Vec<Duration>)> {
    let middle = client.text.floor_char_boundary(client.text.len() / 2);
    let within = middle + client.text[middle..].find("Etapa ")?;
    let start = client.text[..within].rfind('\n')? + 1;
    let line = client.text[start..].lines().next()?.to_owned();
    client.edit(start..start, "\n");
    client.diagnostics();
    let waits = line.char_indices().map(|(offset, character)| {
        let (at, typed) = (start + offset, Instant::now());
        client.edit(at..at, &character.to_string());
        client.diagnostics();
        let check = typed.elapsed();
        let cursor = json!({ "position": client.position(at + character.len_utf8()) });
        let answers =
            ["completion", "semanticTokens/full"].map(|it| client.ask(it, cursor.clone()));
        answers.iter().all(Result::is_ok).then(|| (check, typed.elapsed() - check))
    });
    waits.collect()
}
