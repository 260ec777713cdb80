//! `lousa check`: what it reads and how it reports.

use serde_json::{Value, json};

use super::support::{Folder, Outcome, program};

#[test]
fn a_valid_program_passes_silently_and_is_not_run() {
    let folder = Folder::with_program("leia(n, s)\n  escreva(1 \\ n)");
    for arguments in ["check p.alg", "verificar p.alg"] {
        folder.lousa(arguments).exits(0).prints("").says_nothing();
    }
}

#[test]
fn errors_go_to_standard_error_with_a_code_and_a_position() {
    let outcome = Folder::with_program("n = 1").lousa("check p.alg");
    assert!(outcome.exits(1).prints("").says("p.alg:5:3").stderr.starts_with("erro[E109]:"));
}

#[test]
fn strict_promotes_portability_warnings_to_errors() {
    let folder = Folder::with_program("escreva(1);");
    folder.lousa("check p.alg").exits(0).says("aviso[W204]");
    folder.lousa("check p.alg --strict").exits(1).says("erro[W204]");
}

#[test]
fn a_dash_is_standard_input() {
    Folder::new().lousa_reading("check -", program("n = 1")).exits(1).says("<stdin>:5:3");
}

#[test]
fn a_folder_is_searched_for_programs_skipping_hidden_entries() {
    let folder = Folder::new()
        .with("turma/a.alg", program(""))
        .with("turma/aula/B.ALG", program("n = 1"))
        .with("turma/notas.txt", "sete")
        .with("turma/.lixo/c.alg", "");
    folder.lousa("check turma").exits(1).says("B.ALG:5:3").says("verificados: 2; erros: 1;");
}

#[test]
fn a_folder_with_no_programs_is_an_error() {
    Folder::new().with("turma/notas.txt", "").lousa("check turma").exits(2).says("E192");
}

#[test]
fn every_file_is_checked_and_the_highest_status_is_returned() {
    Folder::with_program("n = 1").lousa("check q.alg p.alg").exits(2).says("E191").says("E109");
}

#[test]
fn the_dialect_is_detected_from_the_content_unless_the_option_sets_it() {
    let folder = Folder::new().with("p.por", program("")).with("carta.txt", "Prezado aluno");
    folder.lousa("check p.por").exits(0);
    folder.lousa("check carta.txt").exits(1).says("E126").says("--dialect");
    folder.lousa("check carta.txt --dialect visualg").exits(1).says("`algoritmo`");
}

#[test]
fn an_empty_file_is_reported_as_empty() {
    Folder::new().with("p.alg", "\n").lousa("check p.alg").exits(1).says("está vazio");
}

#[test]
fn a_binary_file_is_rejected_as_a_whole() {
    Folder::new().with("p.alg", b"PK\x03\x04\0\0word").lousa("check p.alg").exits(1).says("E190");
}

#[test]
fn json_holds_every_file_and_leaves_standard_error_empty() {
    let outcome = Folder::with_program("n = 1").lousa("check p.alg q.alg --format json --lang en");
    let report: Value = serde_json::from_str(&outcome.exits(2).says_nothing().stdout).unwrap();

    let (start, end) = (json!({ "line": 5, "column": 3 }), json!({ "line": 5, "column": 4 }));
    let error = json!({
        "code": "E109",
        "severity": "error",
        "message": "to store a value in a variable, use `<-`",
        "start": start,
        "end": end,
        "labels": [],
        "hints": ["the sign `=` only compares two values"],
        "notes": [],
        "fix": [{ "start": start, "end": end, "replacement": "<-" }],
    });
    let [checked, missing] = &report["files"].as_array().unwrap()[..] else { panic!("{report}") };
    assert_eq!(*checked, json!({ "file": "p.alg", "dialect": "visualg", "diagnostics": [error] }));
    assert_eq!(missing["dialect"], Value::Null);
    assert_eq!(missing["diagnostics"][0]["code"], "E191");
}

#[test]
fn only_the_first_fifty_diagnostics_are_shown() {
    let outcome = Folder::with_program(&"n <- 1;\ns <- \"\";\n".repeat(30)).lousa("check p.alg");
    assert_eq!(outcome.says("não foram mostradas: 10").stderr.matches("aviso[").count(), 50);
}

#[test]
fn colour_is_left_out_of_a_pipe_unless_forced() {
    let folder = Folder::with_program("n = 1");
    let is_coloured = |variables: &[&str]| {
        let mut command = folder.command("check p.alg");
        command.envs(variables.iter().map(|name| (name, "1")));
        Outcome::from(command.output().unwrap()).stderr.contains('\x1b')
    };
    assert!(!is_coloured(&[]));
    assert!(is_coloured(&["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn every_field_of_the_json_is_documented() {
    let folder = Folder::with_program("n = 1").with("q.alg", program("se n = 1 entao\nfimpara"));
    let report = folder.lousa("check p.alg q.alg --format json").stdout;
    let manual = include_str!("../../docs/command-line.md");
    let fields = report.lines().filter_map(|line| line.trim().strip_prefix('"')?.split_once("\":"));
    let fields: Vec<_> = fields.map(|(name, _)| name).collect();
    assert!(fields.contains(&"replacement"), "{report}");
    for field in fields {
        let name = format!("`{field}`");
        assert!(manual.lines().any(|row| row.starts_with('|') && row.contains(&name)), "{name}");
    }
}
