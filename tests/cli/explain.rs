//! `lousa explain`, and the diagnostics that no program in `tests/errors` can trigger.

use super::support::{Folder, program};

#[test]
fn a_code_is_explained_with_a_wrong_program_and_the_fixed_one() {
    let page = Folder::new().lousa("explain E407");
    page.exits(0).says_nothing().is_as_in_snapshot("explain-E407", "lousa explain E407");
}

#[test]
fn either_name_of_the_command_takes_a_code_in_any_case() {
    let folder = Folder::new();
    folder.lousa("explicar e109").exits(0).prints(&folder.lousa("explain E109").stdout);
}

#[test]
fn english_is_given_on_request() {
    let page = Folder::new().lousa("explain E109 --lang en").stdout;
    assert!(page.starts_with("E109: Assignment written") && page.contains("Mended:"), "{page}");
}

#[test]
fn with_no_code_every_code_is_listed_under_its_subject() {
    let list = Folder::new().lousa("explain").exits(0).stdout.clone();
    assert!(list.contains("\nErros de nomes\n  E201  Nome não declarado\n"), "{list}");
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/explanations")).unwrap();
    assert_eq!(list.lines().filter(|line| line.starts_with("  ")).count(), files.count());
}

#[test]
fn an_unknown_code_gets_a_suggestion() {
    let folder = Folder::new();
    for (code, meant) in
        [("401", "E401"), ("W424", "E424"), ("erro[E201]", "E201"), ("E4011", "E411")]
    {
        folder.lousa(&format!("explain {code}")).exits(2).prints("").says(&format!("`{meant}`?"));
    }
    folder.lousa("explain vetor").exits(2).says("não existe o código `vetor`").says("a lista");
}

#[test]
fn the_hint_to_run_explain_is_omitted_without_a_terminal() {
    for arguments in ["check p.alg", "run p.alg"] {
        let outcome = Folder::with_program("n = 1").lousa(arguments);
        assert!(!outcome.says("E109").stderr.contains("explicar"), "{outcome:?}");
    }
}

/// Uses util-linux's `script` to run the command on a terminal.
#[cfg(target_os = "linux")]
#[test]
fn the_hint_to_run_explain_appears_once_on_a_terminal() {
    let folder =
        Folder::with_program("n <- 1;\nn = 1\nm <- 2").with("q.alg", program("n <- 1 \\ n"));
    for (arguments, code) in [("check p.alg q.alg", "E109"), ("p.alg", "E109"), ("q.alg", "E401")] {
        let mut script = std::process::Command::new("script");
        script.args(["-qc", &format!("\"$LOUSA\" --lang pt {arguments}"), "/dev/null"]);
        script.env("LOUSA", env!("CARGO_BIN_EXE_lousa")).current_dir(folder.path(""));
        let screen = String::from_utf8(script.output().unwrap().stdout).unwrap();
        assert_eq!(screen.matches("lousa explicar").count(), 1, "{screen}");
        assert!(screen.contains(&format!("lousa explicar {code} --dialect visualg")), "{screen}");
    }
}

#[test]
fn an_invisible_character() {
    let folder = Folder::with_program("\u{1a}");
    folder.lousa("p.alg").exits(1).says("E125");
}

#[test]
fn a_file_that_is_not_text() {
    let outcome = Folder::new().with("p.alg", b"PK\x03\x04\0\0word").lousa("p.alg");
    outcome.exits(1).is_as_in_snapshot("E190", "p.alg starts as a .zip does");
}

#[test]
fn a_file_that_is_not_there() {
    let outcome = Folder::new().with("media.alg", "").lousa("meida.alg");
    outcome.exits(2).is_as_in_snapshot("E191", "lousa meida.alg, beside media.alg");
}

#[test]
fn a_folder_with_no_programs() {
    let outcome = Folder::new().with("turma/media.txt", program("")).lousa("check turma");
    outcome.exits(2).is_as_in_snapshot("E192", "lousa check turma, which has only media.txt");
}

#[test]
fn a_text_in_no_known_language() {
    let source = "mostre \"Bom dia!\"\n";
    Folder::new().with("p.txt", source).lousa("p.txt").exits(1).is_as_in_snapshot("E126", source);
}

#[test]
fn an_empty_file() {
    let outcome = Folder::new().with("p.alg", "").lousa("p.alg");
    outcome.exits(1).is_as_in_snapshot("E139", "p.alg is empty");
}

#[test]
fn a_source_that_is_too_large() {
    let outcome = Folder::with_program(&"\n".repeat(4 << 20)).lousa("p.alg");
    outcome.exits(4).is_as_in_snapshot("E501", "p.alg has 4 MiB of blank lines");
}

#[test]
fn nesting_that_is_too_deep() {
    let body = format!("n <- {}1{}", "(".repeat(257), ")".repeat(257));
    Folder::with_program(&body).lousa("p.alg").exits(4).is_as_in_snapshot("E502", &program(&body));
}

#[test]
fn a_line_of_input_that_is_too_long() {
    let outcome = Folder::with_program("leia(s)").lousa_reading("p.alg", "a".repeat(17 << 20));
    outcome.exits(4).is_as_in_snapshot("E591", &program("leia(s)"));
}

/// Uses the library, which buffers output. The command streams it, so it never hits this limit.
#[test]
fn output_that_is_too_large_to_keep() {
    let source = program("enquanto verdadeiro faca\n   escreval(n)\nfimenquanto");
    let report = lousa::run(&source, "", &lousa::Options::new().name("p.alg").max_output(100));
    let stderr = report.errors().map(ToString::to_string).collect();
    let outcome = crate::cli::support::Outcome { status: None, stdout: String::new(), stderr };
    outcome.says("E592").is_as_in_snapshot("E592", &source);
}

#[test]
fn formatting_a_damaged_file() {
    let source = program("n<-1") + "// ";
    let units = [0xfeff].into_iter().chain(source.encode_utf16()).chain([0xd800, 0x0a]);
    let folder = Folder::new().with("p.alg", Vec::from_iter(units.flat_map(u16::to_le_bytes)));
    folder.lousa("fmt p.alg").exits(4).is_as_in_snapshot("E594", &(source + "(half a character)"));
}

#[test]
fn formatting_a_read_only_file() {
    let folder = Folder::with_program("n<-1");
    let mut permissions = std::fs::metadata(folder.path("p.alg")).unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(folder.path("p.alg"), permissions).unwrap();
    folder.lousa("fmt p.alg").exits(2).is_as_in_snapshot("E595", &program("n<-1"));
}

#[test]
fn formatting_past_the_limit_on_size() {
    let source = program("n<-1") + "// ";
    let folder = Folder::new()
        .with("p.alg", source.clone() + &"x".repeat((4 << 20) - source.len() - 1) + "\n");
    folder.lousa("fmt p.alg").exits(4).is_as_in_snapshot("E596", &(source + "(up to 4 MiB)"));
}

#[test]
fn converting_what_the_target_lacks() {
    let source = "program p;\nvar p: ^integer;\nbegin\n  new(p)\nend.\n";
    let outcome = Folder::new().with("p.pas", source).lousa("convert p.pas --to visualg");
    outcome.says("E601").is_as_in_snapshot("E601", source);
}

#[test]
fn the_example_is_in_the_chosen_dialect_or_else_names_its_own() {
    let page = Folder::new().lousa("explain E306 --dialect pascal");
    page.exits(0).is_as_in_snapshot("explain-E306-pascal", "lousa explain E306 --dialect pascal");
    let page = Folder::new().lousa("explain E165 --dialect visualg").stdout;
    assert!(page.contains("Exemplo do problema, em Pascal:"), "{page}");
}
