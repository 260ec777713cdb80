//! The files that a program may use: those in and below its own folder.

use std::fs;

use super::support::Folder;

/// A folder with `aula/p.alg`, which reads a number from the file `name`, and with `fora.txt`,
/// which is outside `aula` and holds 7.
fn reading_from(name: &str) -> Folder {
    let program = format!(
        "algoritmo \"a\"\narquivo \"{name}\"\nvar n: inteiro\ninicio\nleia(n)\nfimalgoritmo\n"
    );
    Folder::new().with("aula/p.alg", program).with("fora.txt", "7\n")
}

#[test]
fn a_path_is_relative_to_the_program_and_may_use_backslashes() {
    let folder = reading_from("dados\\n.txt").with("aula/dados/n.txt", "5\n");
    folder.lousa("aula/p.alg").exits(0).prints("5\n");
}

#[test]
fn a_missing_file_is_made_from_what_is_typed() {
    let folder = reading_from("n.txt");
    folder.lousa_reading("aula/p.alg", "5\n").exits(0);
    assert_eq!(fs::read_to_string(folder.path("aula/n.txt")).unwrap(), "5\n");
}

#[test]
fn a_file_outside_needs_allow_files() {
    let folder = reading_from("../fora.txt");
    folder.lousa("aula/p.alg").exits(4).prints("").says("E507").says("--allow-files");
    folder.lousa("aula/p.alg --allow-files").exits(0).prints("7\n");
}

#[test]
fn an_absolute_path_outside_the_folder_is_denied() {
    let elsewhere = Folder::new().with("n.txt", "5\n");
    let folder = reading_from(elsewhere.path("n.txt").to_str().unwrap());
    folder.lousa("aula/p.alg").exits(4).says("E507");
}

#[test]
fn no_file_is_made_outside() {
    let folder = reading_from("../novo.txt");
    folder.lousa_reading("aula/p.alg", "5\n").exits(4).says("E507");
    assert!(!folder.path("novo.txt").exists());
}

#[cfg(unix)]
#[test]
fn a_link_does_not_lead_outside() {
    for target in ["fora.txt", "novo.txt"] {
        let folder = reading_from("atalho.txt");
        std::os::unix::fs::symlink(folder.path(target), folder.path("aula/atalho.txt")).unwrap();
        folder.lousa_reading("aula/p.alg", "5\n").exits(4).says("E507");
        assert!(!folder.path("novo.txt").exists());
    }
}

#[test]
fn a_channel_s_file_is_read_from_its_start_and_replaced_by_the_next_write() {
    let program = "começo inteiro n;
        ininteger(2, n); outinteger(2, n + 1); outinteger(2, 0);
        ininteger(2, n); outinteger(2, n + 1); escreval(n)
    fim";
    let folder = Folder::new().with("p.a60", program).with("FILE_2", "\r\n5\r\n");
    folder.lousa("p.a60").exits(0).prints("6\n");
    assert_eq!(fs::read_to_string(folder.path("FILE_2")).unwrap(), "7 ");
}
