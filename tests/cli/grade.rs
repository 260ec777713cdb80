//! `lousa grade`: finding submissions and cases, comparing output, limits and usage errors.

use std::fs;

use serde_json::Value;

use super::support::{Folder, Outcome, program};

const DOUBLES: &str = "leia(n)\nescreval(2 * n)";

/// A folder with one test case, which the program [`DOUBLES`] passes.
fn exercise() -> Folder {
    Folder::new().with("casos/1.in", "21\n").with("casos/1.out", " 42\n")
}

fn grade(folder: &Folder, arguments: &str) -> Outcome {
    // A debug build on a busy machine needs more time than the default.
    folder.lousa(&format!("grade --cases casos --format json --timeout 60 {arguments}"))
}

fn report(outcome: &Outcome) -> Value {
    serde_json::from_str(&outcome.stdout).unwrap_or_else(|_| panic!("{outcome:#?}"))
}

/// Each submission's name and verdict, and the code of its first error.
fn verdicts(outcome: &Outcome) -> Vec<String> {
    let line = |entry: &Value| {
        let codes = [&entry["diagnostics"][0]["code"], &entry["results"][0]["diagnostic"]["code"]];
        let fields = [&entry["name"], &entry["verdict"]].into_iter().chain(codes);
        fields.filter_map(Value::as_str).collect::<Vec<_>>().join(" ")
    };
    report(outcome)["submissions"].as_array().unwrap().iter().map(line).collect()
}

#[test]
fn the_status_tells_whether_everyone_passes() {
    let folder = exercise().with("a.alg", program(DOUBLES)).with("b.alg", program("escreva(1)"));
    folder.lousa("corrigir --cases casos a.alg").exits(0).says_nothing();
    folder.lousa("corrigir --cases casos a.alg b.alg").exits(1).says_nothing();
}

#[test]
fn comparing_values_lets_one_set_of_cases_serve_every_dialect() {
    let folder = Folder::new()
        .with("casos/1.in", "7\n")
        .with("casos/1.out", "Metade: 3,5\n")
        .with("t/1.alg", program("leia(n)\nescreval(\"METADE:\", n / 2)"))
        .with(
            "t/2.por",
            "algoritmo\ndeclare n numerico\nleia n\nescreva \"metade: \", n / 2\nfim_algoritmo.",
        )
        .with(
            "t/3.por",
            "programa { funcao inicio() { real n leia(n) escreva(\"Metade: \", n / 2) } }",
        )
        .with("t/4.a60", "começo real n; leia(n); escreval(\"Metade:\", n / 2) fim")
        .with("t/5.pas", "program p; var n: real; begin read(n); writeln('Metade:', n / 2) end.");
    assert_eq!(report(grade(&folder, "t").exits(1))["summary"]["wrong-output"], 5);
    assert_eq!(report(grade(&folder, "t --compare values").exits(0))["summary"]["right"], 5);
}

#[test]
fn options_make_the_comparison_stricter_or_laxer() {
    for (body, fails, passes) in [
        ("escreva(42)", "--compare exact", ""),
        ("escreval(42.004)", "--tolerance 0,001", "--tolerance 0,01"),
        ("escreval(\"O dobro é\", 42, \".\")", "--compare values", "--compare numbers"),
        (
            "escreva(\"Número 1: \")\nleia(n)\nescreval(2 * n)",
            "--compare numbers",
            "--ignore-prompts",
        ),
        ("escreval(42)\nse falso entao\nx <- 1\nfimse", "", "--keep-going"),
    ] {
        let folder = exercise().with("p.alg", program(body));
        grade(&folder, &format!("p.alg {fails}")).exits(1);
        grade(&folder, &format!("p.alg {passes}")).exits(0);
    }
    grade(&exercise(), "p.alg --compare exact --tolerance 1").exits(2).says("só vale com");
}

#[test]
fn cases_may_be_in_any_encoding_or_lack_an_input_and_come_in_natural_order() {
    let utf_16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let echo = "program p; var s: string; begin if not eof then readln(s); writeln('é', s) end.";
    let folder = Folder::new()
        .with("p.pas", echo)
        .with("casos/10.in", b"p\xe3o\r\n")
        .with("casos/10.out", utf_16("\u{feff}épão\r\n"))
        .with("casos/2.IN", utf_16("\u{feff}pão"))
        .with("casos/2.OUT", b"\xe9p\xe3o\r")
        .with("casos/vazio.out", "\u{feff}e\u{301}")
        .with("casos/._2.in", "\0")
        .with("casos/leia-me.txt", "");
    assert_eq!(
        report(grade(&folder, "p.pas").exits(0))["cases"],
        serde_json::json!(["2", "10", "vazio"])
    );
}

#[test]
fn nobody_drops_out_of_a_download_from_moodle() {
    let of = |student: &str, file: &str| format!("t/Lista/{student}_assignsubmission_file_/{file}");
    let right = program(DOUBLES);
    let folder = exercise()
        .with(&of("Zé_1", "dobro.alg"), &right)
        .with(&of("Zé_1", "dobro.bak"), &right)
        .with(&of("Zé_1", "fotos/tela.png"), "\0")
        .with(&of("A\u{301}lvaro Sá_2", "lista/dobro.alg.txt"), &right)
        .with(&of("bia_3", "dobro.zip"), "PK\0\0.")
        .with(&of("Caio_4", "dobro.alg"), "não consegui fazer")
        .with(&of("Davi_5", "dobro.alg"), &right)
        .with(
            &of("Davi_5", "novo"),
            format!("Davi, turma B\n{}", program("se n entao\nfimse\nescreval(n)")),
        )
        .with("t/Lista/Eva_6_assignsubmission_file_dobro.pdf", "%PDF\0.")
        .with("t/enunciado.txt", "Programa que lê um número.\nUse uma função para dar o dobro.\n")
        .with("t/__MACOSX/dobro.alg", "\0");
    let outcome = grade(&folder, "t");
    let expected = [
        "Álvaro Sá right",
        "bia rejected E733",
        "Caio rejected E101",
        "Davi/dobro.alg right",
        "Davi/novo rejected E101",
        "Eva rejected E733",
        "Zé right",
    ];
    assert_eq!(verdicts(outcome.exits(1)), expected);
    assert_eq!(report(&outcome)["ignored"].as_array().unwrap().len(), 3);
    outcome.says("dobro.bak").says("tela.png").says("enunciado.txt");
}

#[test]
fn the_solution_and_the_cases_are_not_submissions() {
    let folder = exercise()
        .with("ana/p.alg", program(DOUBLES))
        .with("ana/fotos/1.png", "\0")
        .with("bia/p.alg", program(DOUBLES))
        .with("gabarito.alg", program(DOUBLES));
    for arguments in [". --solution gabarito.alg", "ana bia casos ana/p.alg"] {
        assert_eq!(verdicts(grade(&folder, arguments).exits(0)), ["ana right", "bia right"]);
    }
}

#[test]
fn a_moodle_student_with_a_file_and_an_online_text_gets_one_row() {
    let submissions = [
        ("Ana_1_assignsubmission_file", "p.alg", program(DOUBLES)),
        ("Ana_1_assignsubmission_onlinetext", "onlinetext.html", "<p>Segue.</p>".into()),
        ("Bia_2_assignsubmission_file", "p.pdf", "%PDF".into()),
        ("Bia_2_assignsubmission_onlinetext", "onlinetext.html", "<p>Segue.</p>".into()),
    ];
    // Moodle's layouts: folders before version 4.1, folders since then, and loose files.
    for separator in ["_/", "/", "_"] {
        let mut folder = exercise();
        let mut entries = String::new();
        for (submission, file, text) in &submissions {
            let path = format!("t/{submission}{separator}{file}");
            entries += &format!(" t/{}", path.split('/').nth(1).unwrap());
            folder = folder.with(&path, text);
        }
        for paths in ["t", &entries] {
            let outcome = grade(&folder, paths);
            assert_eq!(
                verdicts(&outcome),
                ["Ana right", "Bia rejected E733"],
                "{separator} {paths}"
            );
            assert_eq!(report(&outcome)["ignored"].as_array().unwrap().len(), 1);
        }
    }
}

#[test]
fn comparing_numbers_warns_of_the_words_that_it_ignores() {
    let folder = exercise().with("p.alg", program(DOUBLES));
    assert!(!grade(&folder, "p.alg --compare numbers").exits(0).stderr.contains("aviso"));
    let folder = folder
        .with("casos/1.out", "Nota 42: APROVADO")
        .with("casos/2.in", "1")
        .with("casos/2.out", "Nota 2: REPROVADO");
    grade(&folder, "p.alg --compare numbers").exits(0).says("(APROVADO, REPROVADO, Nota)");
    assert!(!grade(&folder, "p.alg --compare values").exits(1).stderr.contains("aviso"));
}

#[test]
fn no_submission_affects_another() {
    let folder = exercise()
        .with("t/1.alg", b"MZ\0\0\x90")
        .with("t/2.alg", vec![b' '; 5 << 20])
        .with("t/3.alg", program(&format!("n <- {}1{}", "(".repeat(300), ")".repeat(300))))
        .with("t/4.alg", program("s <- \"x\"\nrepita\ns <- s + s\nate falso"))
        .with("t/5.alg", program("repita\nescreval(n:200)\nate falso"))
        .with("t/6.alg", program("repita\nate falso"))
        .with("t/7.pas", "program p; var f: text; begin assign(f, '9.alg'); rewrite(f) end.")
        .with("t/8.alg", program("leia(n)\nleia(n)"))
        .with("t/9.alg", program(DOUBLES));
    let expected = [
        "1.alg rejected E190",
        "2.alg limit-reached E501",
        "3.alg limit-reached E502",
        "4.alg limit-reached E503",
        "5.alg limit-reached E592",
        "6.alg limit-reached E506",
        "7.pas limit-reached E507",
        "8.alg run-time-error E406",
        "9.alg right",
    ];
    assert_eq!(verdicts(grade(&folder, "t --max-steps 100000 --max-memory 4").exits(1)), expected);
    assert_eq!(fs::read_to_string(folder.path("t/9.alg")).unwrap(), program(DOUBLES));
}

#[cfg(unix)]
#[test]
fn a_pipe_or_a_dangling_link_is_rejected_without_being_opened() {
    let folder = exercise().with("t/a.alg", program(DOUBLES)).with_pipe("t/c.alg");
    std::os::unix::fs::symlink("nada", folder.path("t/b.alg")).unwrap();
    assert_eq!(
        verdicts(&grade(&folder, "t")),
        ["a.alg right", "b.alg rejected E191", "c.alg rejected E191"]
    );
}

#[test]
fn an_endless_program_is_shown_at_the_same_place_every_time() {
    let body = "repita\nn <- (n + 1) % 7\nse n = 3 entao\nn <- 4\nfimse\nate falso";
    let folder = exercise().with("p.alg", program(body));
    let [first, second] =
        ["0.3", "0.4"].map(|time| grade(&folder, &format!("p.alg --timeout {time}")));
    assert_eq!(verdicts(&first), ["p.alg limit-reached E734"]);
    assert_eq!(first.stdout.replace("0.3 s", "0.4 s"), second.stdout);

    let text = program("repita\nate falso");
    let outcome = exercise().with("p.alg", &text).lousa("grade --cases casos p.alg");
    outcome.exits(1).is_as_in_snapshot("E734", &text);
}

#[test]
fn a_program_that_is_slow_to_check_reaches_the_limit_on_time() {
    let long = program(&("n <- n + 1\n".repeat(50_000) + "n <- falta"));
    let outcome = grade(&exercise().with("p.alg", long), "p.alg --timeout 0.001");
    assert_eq!(verdicts(outcome.exits(1)), ["p.alg limit-reached E734"]);
}

#[test]
fn random_numbers_and_the_clock_are_the_same_for_every_submission() {
    let text = program(
        "cronometro on\nescreval(randi(1000000))\npara n de 1 ate 99999 faca\nfimpara\ncronometro off",
    );
    let folder = Folder::new().with("casos/1.in", "").with("s.alg", &text).with("p.alg", &text);
    grade(&folder, "p.alg --solution s.alg").exits(0);
    let folder = folder.with("casos/1.out", "");
    let [first, again, other] =
        ["-j 1", "-j 3", "--seed 2"].map(|it| grade(&folder, &format!("p.alg s.alg {it}")).stdout);
    assert_eq!(first, again);
    assert_ne!(first, other);
}

#[test]
fn the_solution_gives_the_expected_output() {
    let folder = exercise()
        .with("casos/2.in", "5\n")
        .with("s.alg", program("leia(n)\nescreval(n + 5)"))
        .with("p.alg", program(DOUBLES));
    let outcome = grade(&folder, "p.alg --solution s.alg");
    outcome.exits(1).says("no caso `1`, a solução escreve algo diferente de 1.out");
    let results = &report(&outcome)["submissions"][0]["results"];
    assert_eq!(results[0]["diff"], serde_json::json!(["- 26", "+ 42"]));
    assert_eq!(results[1]["verdict"], "right");
}

#[test]
fn a_solution_that_fails_marks_nobody() {
    let folder = exercise()
        .with("casos/2.in", "dois\n")
        .with("s.alg", program(DOUBLES))
        .with("ruim.alg", program("x <- 1"));
    let outcome = grade(&folder, "s.alg --solution s.alg");
    outcome.exits(2).prints("").is_as_in_snapshot("E732", "casos/2.in has `dois`");
    grade(&folder, "s.alg --solution ruim.alg").exits(2).prints("").says("E201");
    grade(&folder, "s.alg --solution s").exits(2).prints("").says("você quis dizer `s.alg`?");
}

#[test]
fn a_folder_without_cases_is_bad_usage() {
    let folder = Folder::with_program("");
    grade(&folder, "p.alg").exits(2).says("E191");
    let outcome = grade(&folder.with("casos/1.txt", ""), "p.alg");
    outcome.exits(2).is_as_in_snapshot("E730", "casos has only 1.txt");
}

#[test]
fn a_case_needs_an_output_or_a_solution() {
    let mut outcome = grade(&Folder::with_program("").with("casos/1.in", ""), "p.alg");
    outcome.stderr = outcome.stderr.replace(std::path::MAIN_SEPARATOR, "/");
    outcome.exits(2).is_as_in_snapshot("E731", "casos has only 1.in");
}

#[test]
fn a_class_without_programs_is_bad_usage() {
    let folder = exercise().with("t/ana/p.zip", "\0");
    grade(&folder, "t").exits(2).prints("").says("E192");
    grade(&folder, "turma").exits(2).prints("").says("E191");
}

#[test]
fn a_report_is_saved_in_the_format_of_its_extension() {
    let folder = exercise().with("p.alg", program(DOUBLES));
    for (name, start) in [
        ("n.csv", "\u{feff}Aluno;"),
        ("n.json", "{"),
        ("n.xml", "<?xml"),
        ("n.HTML", "<!DOC"),
        ("n", "Aluno "),
    ] {
        folder
            .lousa(&format!("grade --cases casos p.alg -o {name}"))
            .exits(0)
            .prints("")
            .says("certo: 1");
        assert!(fs::read_to_string(folder.path(name)).unwrap().starts_with(start), "{name}");
    }
    grade(&folder, "p.alg -o nada/n.csv").exits(2).says("E595");
}

#[test]
fn a_report_is_never_saved_over_an_input() {
    let folder = exercise().with("p.alg", program(DOUBLES));
    grade(&folder, "p.alg -o casos/../casos/1.out").exits(2).says("E736");
    grade(&folder, ". -o p.alg").exits(2).is_as_in_snapshot("E736", "lousa grade . -o p.alg");
    assert_eq!(fs::read_to_string(folder.path("p.alg")).unwrap(), program(DOUBLES));
}
