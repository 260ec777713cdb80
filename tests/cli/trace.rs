//! `lousa trace`. `tests/programs.rs` checks that tracing does not change a program's output.

use std::fs;

use super::support::{Folder, Outcome, observed, program};

const MARKS: &str = "Ana\n7.5\n8\n10\n";

fn traced(name: &str, options: &str, input: &str) -> Outcome {
    Folder::new()
        .with(name, observed(name))
        .lousa_reading(&format!("trace {name} {options}"), input)
}

#[test]
fn each_dialect_has_its_table() {
    let programs = [
        ("notas.alg", MARKS, 3),
        ("turma.por", "Ana\nRui\n", 0),
        ("nome.a60", "", 0),
        ("blocos.por", "", 0),
        ("lista.pas", "", 0),
    ];
    for (name, input, status) in programs {
        let snapshot = format!("trace-{}", name.replace('.', "-"));
        traced(name, "", input).exits(status).is_as_in_snapshot(&snapshot, &observed(name));
    }
}

#[test]
fn hostile_output_stays_text_in_every_format() {
    let source = program(
        "leia(s)\nescreval(s)\nescreva(\"=1+1\")\nescreva(\"`a` | <b>*c*\")\nescreva(-2.5)\nn <- -3",
    );
    let folder = Folder::new().with("a&b.alg", &source);
    let input = "@x</td><script>\x1b[2J\u{202e};\"\n";
    for format in ["text", "csv", "markdown", "html"] {
        let mut outcome = folder.lousa_reading(&format!("mesa a&b.alg --format {format}"), input);
        assert!(!outcome.stdout.contains(['\x1b', '\u{202e}']));
        if let Some((head, rest)) = outcome.stdout.split_once("<style>") {
            outcome.stdout = format!("{head}{}", rest.split_once("</style>").unwrap().1);
        }
        outcome.exits(0).is_as_in_snapshot(&format!("trace-as-{format}"), &source);
    }
}

#[test]
fn the_table_shrinks_to_fit_each_width() {
    for width in [150, 120, 100, 80] {
        let table = traced("notas.alg", &format!("--width {width}"), MARKS).stdout;
        assert!(table.lines().all(|line| line.chars().count() <= width), "{table}");
        assert!(table.contains("25.5"), "{table}");
    }
    traced("notas.alg", "--width 80", MARKS).is_as_in_snapshot("trace-narrow", "--width 80");
}

#[test]
fn only_the_chosen_variables_have_columns() {
    let table = traced("notas.alg", "--only SOMA,fat.n --only v --format csv", MARKS).stdout;
    let header =
        "\u{feff}Linha;Chamada;Comando;v[1];v[2];v[3];soma;n;Condição;Retorno;Entrada;Saída";
    assert_eq!(table.lines().next(), Some(header));
    assert!(table.contains(r#";soma <- soma + v[i];"7,5";8;;"15,5";"#), "{table}");

    let rejected = traced("notas.alg", "--only somma", MARKS);
    rejected.exits(2).prints("").says("não tem a variável `somma`").says("quis dizer `soma`");
}

#[test]
fn a_truncated_table_says_so_and_the_program_continues() {
    let folder = Folder::with_program("para n de 1 ate 500 faca\ns <- \"a\"\nfimpara\nescreva(n)");
    let table = folder.lousa("trace p.alg --max-rows 2 --format csv").exits(0).stdout.clone();
    let rows: Vec<_> = table.lines().collect();
    assert_eq!(rows[2..4], [r#"6;"s <- ""a""";1;"""a""";;"#, r#";…;;;;" 500""#]);
    assert!(rows[4].contains("cortada depois de 2 linhas"), "{table}");
}

#[test]
fn an_endless_program_is_ended() {
    let outcome = Folder::with_program("repita\nfimrepita").lousa("trace p.alg");
    outcome.exits(4).says("10000000 passos");
    assert!(outcome.stdout.contains("cortada depois de 1000 linhas"));
}

#[test]
fn an_endless_loop_over_large_values_is_ended() {
    let copies = "var a, b: array[1..100000] of real; begin while true do a := b end.";
    let folder = Folder::with_program("repita\ns <- \"x\" + s\nate falso").with("p.pas", copies);
    for file in ["p.alg", "p.pas"] {
        let outcome = folder.lousa(&format!("trace {file}"));
        outcome.exits(4).says("E509");
        assert!(outcome.stdout.contains("cortada depois de 1000 linhas"));
    }
    folder.lousa("trace p.pas --max-rows 2").is_as_in_snapshot("E509", copies);
    folder.lousa("trace p.pas --max-steps 6000").exits(4).says("E506");
}

#[test]
fn long_output_is_truncated_further_once_the_table_is_large() {
    let source = "var n: integer; begin for n := 1 to 100 do write(stringofchar('a', 60000)) end.";
    let outcome = Folder::new().with("p.pas", source).lousa("trace p.pas --format csv");
    let lengths = outcome.exits(0).stdout.lines().map(str::len);
    assert_eq!(lengths.clone().filter(|&length| length > 10_000).count(), 18);
    assert_eq!(lengths.filter(|length| (1000..1100).contains(length)).count(), 82);
}

#[test]
fn reading_part_of_a_long_text_stays_within_the_work_limit() {
    let body = "para n de 1 ate 50000 faca\ns <- s + \"x\"\n\
                se (s = \"\") ou (copia(s, n, 1) <> \"x\") entao\nescreva(n)\nfimse\nfimpara";
    Folder::with_program(body).lousa("trace p.alg").exits(0);
}

#[test]
fn a_large_array_takes_one_column() {
    let source = "algoritmo \"t\"\nvar v: vetor[1..10000000] de inteiro\ni: inteiro\ninicio\npara i de 1 ate 400 faca\nv[i * 1000] <- i\nfimpara\nfimalgoritmo";
    let outcome = Folder::new().with("p.alg", source).lousa("trace p.alg --format csv");
    assert!(outcome.exits(0).stdout.starts_with("\u{feff}Linha;Comando;v;i;Condição\r\n"));
    assert!(outcome.stdout.contains(";v[400000] = 400;400;"));
}

#[test]
fn trace_reports_the_same_errors_as_run() {
    let source = "algoritmo \"t\"\nvar v, w: vetor[1..3] de inteiro\ni: inteiro\ninicio\nv[i] <- w[i]\nfimalgoritmo";
    let folder = Folder::new().with("p.alg", source);
    assert_eq!(folder.lousa("trace p.alg").exits(3).stderr, folder.lousa("run p.alg").stderr);
    Folder::with_program("x <- 1").lousa("trace p.alg").exits(1).prints("").says("E201");
}

#[test]
fn a_file_gets_the_format_of_its_extension() {
    let folder = Folder::with_program("n <- 1");
    folder.lousa("trace p.alg -o t.md --lang en").exits(0).prints("");
    let saved = fs::read_to_string(folder.path("t.md")).unwrap();
    assert_eq!(
        saved,
        "| Line | Statement | n | s |\n| --: | --- | --- | --- |\n| 5 | `n <- 1` | **1** |  |\n"
    );

    folder.lousa("trace p.alg -o p.alg").exits(2).says("por cima do programa");
    assert_eq!(fs::read_to_string(folder.path("p.alg")).unwrap(), program("n <- 1"));
    folder.lousa("trace p.alg -o nowhere/t.csv").exits(2).says("nowhere");
}
