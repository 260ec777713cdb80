//! `lousa convert`: where the result goes, and when a conversion fails.

use std::fs;

use super::support::{Folder, program};

const POINTER: &str = "program p;\nvar p: ^integer;\nbegin\n  new(p)\nend.\n";

#[test]
fn the_result_goes_to_standard_output_and_runs() {
    let folder = Folder::with_program("escreval(7 \\ 2)");
    let converted = folder.lousa("convert p.alg --to pascal");
    converted.exits(0).says_nothing();
    folder.with("p.pas", &converted.stdout).lousa("run p.pas").exits(0).prints("3\n");
}

#[test]
fn a_dash_reads_standard_input() {
    let converted =
        Folder::new().lousa_reading("converter - --to portugol-studio", program("n <- 1"));
    assert!(converted.exits(0).stdout.contains("funcao inicio()"), "{converted:?}");
}

#[test]
fn a_file_is_saved_in_the_target_dialects_encoding_and_line_ends() {
    let folder = Folder::new().with("p.por", "programa { funcao inicio() { escreva(\"ação\") } }");
    folder.lousa("convert p.por --to visualg -o p.alg").exits(0).prints("").says_nothing();
    let saved = fs::read(folder.path("p.alg")).unwrap();
    assert!(saved.windows(4).any(|bytes| bytes == b"a\xe7\xe3o") && saved.ends_with(b"\r\n"));

    folder.lousa("convert p.alg --to portugol-studio -o q.por").exits(0);
    assert!(fs::read_to_string(folder.path("q.por")).unwrap().contains("ação"));
}

#[test]
fn a_text_that_the_encoding_lacks_is_saved_as_utf_8() {
    let folder = Folder::new().with("p.por", "programa { funcao inicio() { escreva(\"→\") } }");
    folder
        .lousa("convert p.por --to visualg -o p.alg")
        .exits(0)
        .says("W403")
        .is_as_in_snapshot("W403", "escreva(\"→\"), saved as VisuAlg");
    folder.lousa("run p.alg").prints("→");
}

#[test]
fn the_input_is_never_replaced() {
    let folder = Folder::with_program("n <- 1");
    fs::hard_link(folder.path("p.alg"), folder.path("same.alg")).unwrap();
    folder
        .lousa("convert p.alg --to pascal -o p.alg")
        .exits(2)
        .is_as_in_snapshot("E603", "lousa convert p.alg --to pascal -o p.alg");
    for output in ["./p.alg", "same.alg"] {
        folder.lousa(&format!("convert p.alg --to pascal -o {output}")).exits(2).says("E603");
    }
    assert_eq!(fs::read_to_string(folder.path("p.alg")).unwrap(), program("n <- 1"));
}

#[test]
fn an_unsupported_construct_is_located_and_nothing_is_written() {
    let folder = Folder::new().with("p.pas", POINTER).with("p.alg", "old");
    folder
        .lousa("convert p.pas --to visualg -o p.alg")
        .exits(1)
        .says("E601")
        .says("p.pas:4:3")
        .is_as_in_snapshot("E601", POINTER);
    assert_eq!(fs::read_to_string(folder.path("p.alg")).unwrap(), "old");
}

#[test]
fn a_program_with_errors_is_not_converted() {
    Folder::with_program("x <- 1")
        .lousa("convert p.alg --to pascal")
        .exits(1)
        .prints("")
        .says("E201");
}

#[test]
fn a_difference_is_a_warning() {
    let folder = Folder::with_program("mudacor(\"azul\", \"frente\")");
    folder
        .lousa("convert p.alg --to portugol")
        .exits(0)
        .says("W401")
        .is_as_in_snapshot("W401", "lousa convert p.alg --to portugol");
}

#[test]
fn the_target_is_required_and_must_exist() {
    let folder = Folder::with_program("n <- 1");
    folder.lousa("convert p.alg").exits(2).says("--to");
    folder.lousa("convert p.alg --to cobol").exits(2).says("portugol-studio");
}

#[test]
fn what_only_lousa_accepts_is_a_warning() {
    let arrays = "program p;\ntype row = array[1..3] of integer;\nvar a, b: row;\n\
        procedure mark(var x: row);\nbegin x[1] := 1 end;\nbegin mark(a); mark(b) end.\n";
    Folder::new()
        .with("p.pas", arrays)
        .lousa("convert p.pas --to visualg")
        .exits(0)
        .says("W402")
        .is_as_in_snapshot("W402", arrays);
}

/// The conversion cannot use `senao se`, so each chain nests two levels, which exceeds the limit.
#[test]
fn a_result_that_would_not_run_is_withheld() {
    let chains = "se (n < 0) { n = 0 } senao se (n > 0) {\n".repeat(130) + &"}".repeat(130);
    let program =
        format!("programa {{ funcao f(inteiro n) {{\n{chains}}}\nfuncao inicio() {{ f(1) }} }}");
    Folder::new()
        .with("p.por", program)
        .lousa("convert p.por --to visualg")
        .exits(1)
        .prints("")
        .says("E602")
        .is_as_in_snapshot(
            "E602",
            "130 chains of two arms, one inside another, converted to VisuAlg",
        );
}

#[test]
fn decimals_are_rounded_as_the_source_rounds_them() {
    let folder = Folder::with_program("escreval(1.45:4:1, -2.675:6:2, 0.125:6:2)")
        .with("p.pas", "begin writeln(1.45:4:1, -2.675:6:2, 0.125:6:2) end.");
    for (source, shown) in [("p.alg", "1.4 -2.67 0.13\n"), ("p.pas", "1.5 -2.68 0.13\n")] {
        let converted = folder.lousa(&format!("convert {source} --to portugol"));
        Folder::new().with("p.por", &converted.stdout).lousa("run p.por").prints(shown);
    }
}

#[test]
fn a_division_by_zero_that_would_fail_only_in_the_target_is_reported() {
    let convert = |start: &str| {
        let program =
            format!("programa {{ funcao inicio() {{ real n = 0.0 {start} escreva(1 / n) }} }}");
        Folder::new().with("p.por", program).lousa("convert p.por --to visualg")
    };
    convert("").exits(1).says("E601").says("Infinity");
    convert("leia(n)").exits(0).says("W401").says("Infinity");
}

#[test]
fn a_text_to_number_call_that_would_fail_only_in_the_target_is_a_warning() {
    let folder = Folder::with_program("escreval(caracpnum(\"abc\"))")
        .with("p.pas", "uses sysutils; begin writeln(StrToInt('12')) end.");
    folder.lousa("convert p.alg --to pascal").exits(0).says("W401").says("zero");
    folder.lousa("convert p.pas --to portugol-studio").exits(0).says_nothing();
}

#[test]
fn the_comments_under_the_title_stay_at_the_top() {
    let program = "algoritmo \"p\"\n//\n// Turma B\nvar n: inteiro\ninicio\nleia(n)\nfimalgoritmo";
    let folder = Folder::new().with("p.alg", program);
    let studio = folder.lousa("convert p.alg --to portugol-studio").stdout;
    assert!(studio.starts_with("//\n// Turma B\nprograma"), "{studio}");
    let algol = folder.lousa("convert p.alg --to algol-pt").stdout;
    assert!(algol.starts_with("começo\n  comentário Turma B;"), "{algol}");
}
