//! How `lousa fmt` handles files. The formatting itself is tested in `tests/format`.

use std::fs;
use std::time::SystemTime;

use super::support::Folder;

const UNFORMATTED: &str = "Algoritmo \"é\"\nInicio\nescreva(1+2)\nFimAlgoritmo\n";
const FORMATTED: &str = "algoritmo \"é\"\ninicio\n   escreva(1 + 2)\nfimalgoritmo\n";
const BROKEN: &str = "Algoritmo \"é\"\nInicio\nescreva(1+)\nFimAlgoritmo\n";

fn content(folder: &Folder, name: &str) -> String {
    fs::read_to_string(folder.path(name)).unwrap()
}

fn utf_16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[test]
fn a_file_is_rewritten_in_silence_under_either_name_of_the_command() {
    for command in ["fmt", "formatar"] {
        let folder = Folder::new().with("p.alg", UNFORMATTED);
        folder.lousa(&format!("{command} p.alg")).exits(0).prints("").says_nothing();
        assert_eq!(content(&folder, "p.alg"), FORMATTED);
        assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 1);
    }
}

#[test]
fn standard_input_goes_to_standard_output() {
    let folder = Folder::new();
    folder.lousa_reading("fmt -", UNFORMATTED).exits(0).prints(FORMATTED).says_nothing();
    folder.lousa_reading("fmt -", FORMATTED).exits(0).prints(FORMATTED);
    folder.lousa_reading("fmt -", BROKEN).exits(1).prints("").says("<stdin>:3");
}

#[test]
fn check_prints_a_diff_and_changes_nothing() {
    let unformatted = FORMATTED.replace(" + ", "+");
    let folder = Folder::new().with("p.alg", &unformatted).with("q.alg", FORMATTED);
    folder.lousa("fmt --check p.alg").exits(1).prints(
        "--- p.alg\n+++ p.alg\n@@ -1,4 +1,4 @@\n algoritmo \"é\"\n inicio\n\
         -   escreva(1+2)\n+   escreva(1 + 2)\n fimalgoritmo\n",
    );
    assert_eq!(content(&folder, "p.alg"), unformatted);
    folder.lousa("fmt --check q.alg").exits(0).prints("");
    folder.lousa_reading("fmt --check -", FORMATTED).exits(0).prints("");
    folder.lousa("fmt --check .").exits(1).says("por formatar: 1; já formatados: 1; com erro: 0");
}

#[test]
fn a_folder_is_searched_and_a_broken_file_does_not_stop_the_rest() {
    let folder = Folder::new()
        .with("turma/a.alg", BROKEN)
        .with("turma/b/P.ALG", UNFORMATTED)
        .with("turma/c.por", UNFORMATTED)
        .with("turma/d.alg", FORMATTED)
        .with("turma/notas.txt", UNFORMATTED);
    let summary = "formatados: 2; já estavam formatados: 1; com erro: 1";
    folder.lousa("fmt turma").exits(1).says("a.alg:3").says(summary);
    let names = ["a.alg", "b/P.ALG", "c.por", "notas.txt"];
    let contents = names.map(|name| content(&folder, &format!("turma/{name}")));
    assert_eq!(contents, [BROKEN, FORMATTED, FORMATTED, UNFORMATTED]);
}

#[test]
fn misleading_layout_is_reported_before_it_is_erased_even_with_a_wrong_name() {
    let misleading = "begin\n  if n > 0 then\n    write(1);\n    write(2)\nend.\n";
    let formatted = misleading.replace("    write(2)", "  write(2)");
    let folder = Folder::new().with("p.pas", misleading);
    folder.lousa("fmt --check p.pas").exits(1).says("aviso[W141]");
    folder.lousa_reading("fmt -", misleading).exits(0).prints(&formatted).says("<stdin>:4:5");
    folder.lousa("fmt p.pas").exits(0).says("aviso[W141]").says("4 │     write(2)");
    assert_eq!(content(&folder, "p.pas"), formatted);
    folder.lousa("fmt p.pas").exits(0).says_nothing();
}

#[test]
fn a_missing_file_is_status_2() {
    Folder::new().lousa("fmt p.alg").exits(2).says("E191");
}

#[test]
fn name_and_type_errors_do_not_prevent_formatting() {
    let wrong = |text: &str| text.replace('1', "verdadeiro").replace('2', "nada");
    Folder::new().lousa_reading("fmt -", wrong(UNFORMATTED)).exits(0).prints(&wrong(FORMATTED));
}

#[test]
fn a_mistake_that_spacing_would_hide_is_reported() {
    let program = "ALGORITMO DECLARE x, y NUMERICO\ny <-\nx <- 1\nFIM_ALGORITMO.";
    Folder::new().lousa_reading("fmt -", program).exits(1).prints("").says("erro[E1");
}

#[test]
fn the_options_choose_indentation_and_case() {
    let folder = Folder::new();
    folder
        .lousa_reading("fmt --indent 1 --keyword-case upper -", UNFORMATTED)
        .prints("ALGORITMO \"é\"\nINICIO\n ESCREVA(1 + 2)\nFIMALGORITMO\n");
    folder
        .lousa_reading("fmt --keyword-case keep -", UNFORMATTED)
        .prints("Algoritmo \"é\"\nInicio\n   escreva(1 + 2)\nFimAlgoritmo\n");
    folder.lousa("fmt --indent 0 -").exits(2).says("de 1 a 8");
    folder.lousa("fmt --keyword-case title -").exits(2).says("upper");
}

#[test]
fn keywords_keep_their_case_where_it_matters() {
    for program in ["programa {\n  funcao inicio() {\n  }\n}\n", "begin\n  Boolean End;\nend\n"] {
        Folder::new().lousa_reading("fmt --keyword-case upper -", program).prints(program);
    }
}

#[test]
fn the_encoding_byte_order_mark_and_line_ends_are_kept() {
    let ways: [fn(&str) -> Vec<u8>; 5] = [
        |text| text.replace('\n', "\r\n").chars().map(|latin_1| latin_1 as u8).collect(),
        |text| format!("\u{feff}{text}\u{1a}").into_bytes(),
        |text| text.replace('\n', "\r").into_bytes(),
        |text| utf_16(&text.replace('\n', "\r\n")),
        |text| [b"// ol\xe1\n", text.as_bytes()].concat(),
    ];
    for saved in ways {
        let folder = Folder::new().with("p.alg", saved(UNFORMATTED));
        let input = fs::File::open(folder.path("p.alg")).unwrap();
        assert_eq!(folder.command("fmt -").stdin(input).output().unwrap().stdout, saved(FORMATTED));
        folder.lousa("fmt p.alg").exits(0);
        assert_eq!(fs::read(folder.path("p.alg")).unwrap(), saved(FORMATTED));
    }
}

#[test]
fn a_file_with_damaged_characters_is_left_alone() {
    let lone_surrogate = [0x00, 0xd8];
    let bytes = [utf_16(&format!("{UNFORMATTED}// ")), lone_surrogate.to_vec()].concat();
    let folder = Folder::new().with("p.alg", &bytes);
    folder.lousa("fmt p.alg").exits(4).says("E594");
    assert_eq!(fs::read(folder.path("p.alg")).unwrap(), bytes);
}

#[test]
fn a_result_too_large_to_read_back_is_not_written() {
    let (open, close) = ("begin ".repeat(200), "end ".repeat(200));
    let program = format!("program p; {open}{}{close}.", "x;".repeat(3000));
    let folder = Folder::new().with("p.pas", &program);
    folder.lousa("fmt --indent 8 p.pas").exits(4).says("E596");
    assert_eq!(content(&folder, "p.pas"), program);
}

#[test]
fn a_formatted_file_is_not_touched() {
    let folder = Folder::new().with("p.alg", FORMATTED);
    let path = folder.path("p.alg");
    let file = fs::File::options().write(true).open(&path).unwrap();
    file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
    folder.lousa("fmt p.alg").exits(0);
    assert_eq!(fs::metadata(path).unwrap().modified().unwrap(), SystemTime::UNIX_EPOCH);
}

#[test]
fn a_read_only_file_is_reported_and_the_others_go_on() {
    let folder = Folder::new().with("a.alg", UNFORMATTED).with("b.alg", UNFORMATTED);
    let mut permissions = fs::metadata(folder.path("a.alg")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(folder.path("a.alg"), permissions).unwrap();
    folder.lousa("fmt a.alg b.alg").exits(2).says("E595").says("somente para leitura");
    assert_eq!([content(&folder, "a.alg"), content(&folder, "b.alg")], [UNFORMATTED, FORMATTED]);
}

#[cfg(unix)]
#[test]
fn a_link_is_followed_and_permissions_are_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::new().with("aula/p.alg", UNFORMATTED);
    fs::set_permissions(folder.path("aula/p.alg"), fs::Permissions::from_mode(0o750)).unwrap();
    symlink("aula/p.alg", folder.path("atalho.alg")).unwrap();
    folder.lousa("fmt atalho.alg").exits(0);
    assert!(folder.path("atalho.alg").is_symlink());
    assert_eq!(content(&folder, "aula/p.alg"), FORMATTED);
    let mode = fs::metadata(folder.path("aula/p.alg")).unwrap().permissions().mode();
    assert_eq!(mode & 0o777, 0o750);
}

#[test]
fn a_stray_carriage_return_stays_inside_a_portugol_studio_comment() {
    let program = "programa {\r\nfuncao inicio() {\r\n// de\rAna\r\nescreva(1)\r\n}\r\n}\r\n";
    let folder = Folder::new().with("p.por", program);
    folder.lousa("run p.por").exits(0).prints("1");
    folder.lousa("fmt p.por").exits(0);
    assert_eq!(
        content(&folder, "p.por"),
        "programa {\r\n  funcao inicio() {\r\n    // de Ana\r\n    escreva(1)\r\n  }\r\n}\r\n"
    );
}

#[test]
fn any_other_carriage_return_ends_a_comment() {
    let studio = "programa {\r  funcao inicio() {\r    // um\r    escreva(1)\r  }\r}\r";
    let pascal = "program p;\nbegin\n  // um\r  write(1)\nend.\n";
    let folder = Folder::new().with("p.por", studio).with("p.pas", pascal);
    folder.lousa("run p.por").exits(0).prints("1");
    folder.lousa("run p.pas").exits(0).prints("1");
    folder.lousa("fmt p.por").exits(0);
    assert_eq!(content(&folder, "p.por"), studio);
}
