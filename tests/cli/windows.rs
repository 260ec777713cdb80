//! Behaviour specific to Windows: wildcards, reserved file names and locked files.

#![cfg(windows)]

use std::fs::{self, OpenOptions};
use std::os::windows::fs::OpenOptionsExt;

use super::support::{Folder, program};

fn writing(name: &str) -> String {
    format!("program p; var f: text; begin assign(f, '{name}'); rewrite(f); close(f) end.")
}

#[test]
fn wildcards_are_expanded_though_the_shell_does_not() {
    let folder = Folder::with_program("").with("q.alg", program("")).with("r.txt", "");
    folder.lousa("check *.alg").exits(0).says("arquivos verificados: 2;");
    folder.lousa("check *.pas").exits(2).says("E191");
}

#[test]
fn the_name_of_a_device_or_of_a_stream_makes_no_file() {
    for (name, reason) in [("nul", "reserva"), ("dados:oculto", "não é válido")] {
        let folder = Folder::new().with("p.pas", writing(name));
        folder.lousa("run p.pas").exits(3).says(reason);
        folder.lousa(&format!("new {name} --dialect pascal")).exits(2).says(reason);
        assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 1);
    }
}

#[test]
fn a_trailing_dot_is_dropped_from_a_file_name() {
    let folder = Folder::new().with("p.pas", writing("dados."));
    folder.lousa("run p.pas").exits(0);
    assert!(fs::read_dir(folder.path("")).unwrap().any(|it| it.unwrap().file_name() == "dados"));
}

#[test]
fn a_file_locked_by_another_program_is_left_intact() {
    let folder = Folder::with_program("").with("p.pas", "antigo");
    let held = OpenOptions::new().read(true).share_mode(0).open(folder.path("p.pas")).unwrap();
    folder.lousa("convert p.alg --to pascal -o p.pas").exits(2).says("aberto em outro programa");
    drop(held);
    assert_eq!(fs::read(folder.path("p.pas")).unwrap(), b"antigo");
}
