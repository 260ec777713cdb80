//! `lousa new`: the skeleton that it writes, the choice of dialect, and existing files.

use std::fs;

use super::support::{Folder, Outcome};

fn dialect_of(folder: &Folder, file: &str) -> String {
    let report = folder.lousa(&format!("check --format json {file}"));
    let report: serde_json::Value = serde_json::from_str(&report.exits(0).stdout).unwrap();
    report["files"][0]["dialect"].as_str().unwrap().to_owned()
}

#[test]
fn each_skeleton_runs_passes_check_and_fmt_and_is_detected_under_any_name() {
    for dialect in lousa::Dialect::all().map(lousa::Dialect::name) {
        let folder = Folder::new();
        for file in ["exercício-1.por", "2.alg", "begin.pas", "writeln"] {
            folder.lousa(&format!("new {file} --dialect {dialect}")).exits(0).prints("").says(file);
            folder.lousa(&format!("run {file}")).exits(0).prints("Oi, mundo!\n").says_nothing();
            folder.lousa(&format!("check --strict {file}")).exits(0).says_nothing();
            folder.lousa(&format!("fmt --check {file}")).exits(0).prints("");
            assert_eq!(dialect_of(&folder, file), dialect);
        }
    }
}

#[test]
fn the_extension_picks_the_dialect() {
    let folder = Folder::new();
    for (file, dialect) in [("a.alg", "visualg"), ("b.PAS", "pascal"), ("c.a60", "algol-pt")] {
        folder.lousa(&format!("novo {file}")).exits(0);
        assert_eq!(dialect_of(&folder, file), dialect);
    }
}

#[test]
fn a_shared_extension_gives_the_commoner_dialect_and_names_the_other() {
    let folder = Folder::new();
    folder.lousa("new p.por").exits(0).says("em Portugol Studio").says("`--dialect portugol`");
    assert_eq!(dialect_of(&folder, "p.por"), "portugol-studio");
}

#[test]
fn the_program_is_named_after_its_file_and_saved_as_its_editor_would() {
    let folder = Folder::new();
    Outcome::from(folder.command("new").arg("Média final.alg").output().unwrap()).exits(0);
    let bytes = fs::read(folder.path("Média final.alg")).unwrap();
    assert!(bytes.starts_with(b"algoritmo \"media_final\"\r\nvar\r\n") && bytes.is_ascii());
}

#[test]
fn a_dash_is_standard_output() {
    let folder = Folder::new();
    let outcome = folder.lousa("new - --dialect pascal");
    assert!(outcome.exits(0).says_nothing().stdout.starts_with("program exemplo;\n"));
    assert!(!folder.path("-").exists());
}

#[test]
fn an_existing_file_is_left_alone() {
    let folder = Folder::new().with("p.alg", "meu trabalho");
    folder.lousa("new p.alg").exits(2).is_as_in_snapshot("E750", "lousa new p.alg");
    assert_eq!(fs::read(folder.path("p.alg")).unwrap(), b"meu trabalho");
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn a_dangling_link_is_left_alone() {
    let folder = Folder::new();
    std::os::unix::fs::symlink("outro.alg", folder.path("p.alg")).unwrap();
    folder.lousa("new p.alg").exits(2).says("E750");
    assert!(!folder.path("outro.alg").exists());
}

#[test]
fn a_file_name_that_implies_no_dialect_is_rejected() {
    let folder = Folder::new();
    folder.lousa("new media").exits(2).is_as_in_snapshot("E751", "lousa new media");
    assert!(!folder.path("media").exists());
}

#[test]
fn a_path_that_is_a_folder_or_in_a_missing_folder_is_rejected() {
    let folder = Folder::new().with("aula.alg/p.alg", "");
    folder.lousa("new aula.alg").exits(2).says("uma pasta");
    folder.lousa("new falta/p.alg").exits(2).says("E595").says("não existe");
}
