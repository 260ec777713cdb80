//! Pascal's file variables, with real files on disk.

use std::fs;

use super::support::Folder;

/// A folder with `p.pas`, whose `body` has a text file `t`, a text `s` and an integer `n`.
fn with_body(body: &str) -> Folder {
    let program = format!("program p;\nvar t: text; s: string; n: integer;\nbegin\n{body}\nend.\n");
    Folder::new().with("p.pas", program)
}

fn contents(folder: &Folder, name: &str) -> String {
    fs::read_to_string(folder.path(name)).unwrap()
}

#[test]
fn a_text_file_is_written_appended_to_and_read_back() {
    let folder = with_body(
        "assign(t, 'a.txt'); rewrite(t); writeln(t, 'ação'); close(t);
         append(t); write(t, 42); close(t);
         reset(t); readln(t, s); read(t, n); writeln(s, n, eof(t))",
    );
    folder.lousa("p.pas").exits(0).prints("ação42TRUE\n");
    assert_eq!(contents(&folder, "a.txt"), "ação\n42");
}

#[test]
fn a_text_file_may_come_from_windows() {
    with_body("assign(t, 'a.txt'); reset(t); readln(t, s); readln(t, n); writeln(s, length(s), n)")
        .with("a.txt", b"p\xe9\r\n7\r\n")
        .lousa("p.pas")
        .exits(0)
        .prints("pé27\n");
}

#[test]
fn what_was_written_is_saved_although_the_program_fails() {
    let folder = with_body("assign(t, 'a.txt'); rewrite(t); writeln(t, 'antes'); n := 1 div n");
    folder.lousa("p.pas").exits(3);
    assert_eq!(contents(&folder, "a.txt"), "antes\n");
}

#[test]
fn a_file_is_renamed_and_erased() {
    let folder = with_body(
        "assign(t, 'a.txt'); rename(t, 'b.txt'); write(fileexists('a.txt'), fileexists('b.txt'));
         reset(t); read(t, s); erase(t); writeln(s)",
    )
    .with("a.txt", "!");
    folder.lousa("p.pas").exits(0).prints("FALSETRUE!\n");
    assert!(!folder.path("b.txt").exists());
}

#[test]
fn no_routine_reaches_outside_the_folder() {
    let uses = ["reset(t)", "rewrite(t)", "append(t)", "erase(t)", "rename(t, 'b.txt')"];
    let outside = uses.map(|call| format!("assign(t, '../fora.txt'); {{$I-}} {call}"));
    let moved_out = "assign(t, 'p.pas'); rename(t, '../fora.txt')".to_owned();
    for body in outside.into_iter().chain([moved_out]) {
        let program = format!("program p; var t: text; begin {body} end.");
        let folder = Folder::new().with("aula/p.pas", program).with("fora.txt", "7");
        folder.lousa("aula/p.pas").exits(4).says("E507");
        assert_eq!(contents(&folder, "fora.txt"), "7");
    }
}

#[test]
fn rewrite_fails_at_once_in_a_missing_folder() {
    let folder = with_body("assign(t, 'falta/a.txt'); rewrite(t); writeln('aberto')");
    folder.lousa("p.pas").exits(3).prints("").says("E416");
}

#[test]
fn the_standard_files_can_be_redirected() {
    let folder = with_body(
        "assign(input, 'in.txt'); reset(input); assign(output, 'out.txt'); rewrite(output);
         while not eof do begin readln(n); writeln(2 * n) end",
    )
    .with("in.txt", "1\n2\n");
    folder.lousa("p.pas").exits(0).prints("");
    assert_eq!(contents(&folder, "out.txt"), "2\n4\n");
}

#[test]
fn program_parameters_open_the_files_of_the_same_name() {
    let program = "program p(origem, destino); var origem, destino: text; n: integer;
        begin readln(origem, n); writeln(destino, n + 1:1, eof(origem)) end.";
    let folder = Folder::new().with("p.pas", program).with("origem", "7");
    folder.lousa("p.pas").exits(0);
    assert_eq!(contents(&folder, "destino"), "8 true\n");
}

#[test]
fn an_undeclared_program_parameter_is_a_text_file() {
    let program =
        "program p(output, dados); var n: integer; begin read(dados, n); writeln(n:1) end.";
    Folder::new().with("p.pas", program).with("dados", "7").lousa("p.pas").exits(0).prints("7\n");
}

#[test]
fn a_typed_file_keeps_everything_except_pointers_between_runs() {
    let program = "program p;
        var f: file of record s: string; c: set of char; x: real; p: ^integer end;
        begin
          assign(f, 'a.dat');
          if fileexists('a.dat') then
          begin reset(f); writeln(f^.s, 'z' in f^.c, f^.x:4:1, f^.p = nil) end
          else
          begin rewrite(f); f^.s := 'um texto longo'; f^.c := ['z']; f^.x := 0.5; new(f^.p); put(f) end
        end.";
    let folder = Folder::new().with("p.pas", program);
    folder.lousa("p.pas").exits(0).prints("");
    folder.lousa("p.pas").exits(0).prints("um texto longoTRUE 0.5TRUE\n");
}

#[test]
fn bytes_that_are_invalid_for_the_element_type_are_rejected() {
    for element in ["boolean", "char", "real", "string", "array[1..2] of integer"] {
        let program =
            format!("program p; var f: file of {element}; begin assign(f, 'a'); reset(f) end.");
        Folder::new()
            .with("p.pas", program)
            .with("a", [0xff; 8])
            .lousa("p.pas")
            .exits(3)
            .says("E466");
    }
}
