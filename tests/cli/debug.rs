//! `lousa debug`, with commands on standard input. `src/tools/debug/tests.rs` covers stepping back.

use std::fs;

use super::support::{Folder, Outcome, observed};

/// Runs `lousa debug` with `commands`: its input lines, the program's included, separated by `|`.
fn session(folder: &Folder, arguments: &str, commands: &str) -> Outcome {
    folder.lousa_reading(&format!("debug {arguments}"), commands.replace('|', "\n") + "\n")
}

fn debugged(name: &str, commands: &str) -> Outcome {
    session(&Folder::new().with(name, observed(name)), name, commands)
}

#[test]
fn each_dialect_is_stepped_and_evaluates_expressions_in_its_own_syntax() {
    let sessions = [
        (
            "notas.alg",
            "p|p|Ana|parar 27 se i = 2|c|7.5|8|m v[i] * 2 + soma|m maiusc(nome) = \"ana\"|n|||10|n 2|\
            p|vs|retornar|parar fat se n = 1|c|pilha|chamada 1|m n * fat(4)|l|r|c|m f|voltar|v 2|desfazer",
            3,
        ),
        (
            "turma.por",
            "parar dobrar|c|Ana|Rui|vs|m alunos[2].nota / 4 > x ou raiz_quadrada(4) = 2|r|c",
            0,
        ),
        (
            "nome.a60",
            "b próximo|c|pilha|chamada 1|vs|m termo + k|m termo|rm|b 15|c|m (m[2, 1] + 1) × 2 ↑ 3|c",
            0,
        ),
        (
            "blocos.por",
            "n|n|b 9 se d > 4 e i == 1|c|p|m mat.potencia(m[1][0], 2.0)|m \"d=\" + d|n 3|p|p|vs|pilha|c|c",
            0,
        ),
        (
            "lista.pas",
            "b 11|c|p|p|m nome + '!'|m p^.prox^|m (c = verde) and ('b' in s)|m succ(c)|m dobro(g[1] + 2)|c",
            0,
        ),
    ];
    for (name, commands, status) in sessions {
        let snapshot = format!("debug-{}", name.replace('.', "-"));
        debugged(name, commands).exits(status).is_as_in_snapshot(&snapshot, &observed(name));
    }
}

#[test]
fn a_wrong_expression_is_explained() {
    let source = "algoritmo \"t\"\nvar n, total: inteiro\nv: vetor[1..2] de real\n\
        funcao lido: inteiro\ninicio\nleia(n)\nretorne n\nfimfuncao\n\
        funcao parte(x: inteiro): inteiro\ninicio\nretorne 1 div x\nfimfuncao\n\
        inicio\nn <- 1\nn <- 2\nfimalgoritmo";
    let commands = "m n +|m n <- 2|m totl|m v[n]|m lido()|m parte(0)|b 15 se n|b 15 se v[9] > 0|c";
    session(&Folder::new().with("p.alg", source), "p.alg", commands)
        .exits(0)
        .says("E700")
        .says("E701")
        .is_as_in_snapshot("debug-expressions", source);
}

#[test]
fn a_wrong_command_is_explained() {
    let commands = "contnuar|xyz|passo x|voltar|desfazer|retornar|b 99|b nada|rm 5|b|l 99|chamada 1|n + 1|7,5|ajuda";
    session(&Folder::with_program("n <- 1"), "p.alg", commands)
        .exits(0)
        .is_as_in_snapshot("debug-commands", commands);
    session(&Folder::with_program("n <- 1"), "p.alg --lang en", "help").says("finish");
}

#[test]
fn evaluating_an_expression_has_no_side_effects() {
    let source = "algoritmo \"t\"\nvar n: inteiro\nfuncao mexe: inteiro\ninicio\nn <- n + 1\n\
        escreva(\"mexeu\")\nretorne n + 6\nfimfuncao\ninicio\nescreva(n, randi(1000))\nfimalgoritmo";
    let folder = Folder::new().with("p.alg", source);
    session(&folder, "p.alg --seed 1", "m mexe() + mexe()|m randi(5)|c")
        .says("mexe() + mexe() = 15")
        .prints(&folder.lousa("run p.alg --seed 1").stdout);
}

#[test]
fn an_expression_may_pass_an_array_that_the_program_never_does() {
    let source = "programa {\nfuncao inteiro primeiro(inteiro w[]) { retorne w[0] }\n\
        funcao inicio() {\ninteiro v[3] = {7, 8, 9}\npara (inteiro i = 0; i < 3; i++) {\nv[0] += i\n}\n}\n}";
    session(&Folder::new().with("p.por", source), "p.por", "b 6 se primeiro(v) == 8|c|m i")
        .says("i = 2");
}

#[test]
fn a_nested_routine_sees_the_variables_of_the_enclosing_call() {
    let source = "program p(output);\nprocedure a(n: integer);\n procedure b;\n begin\n  writeln(n)\n end;\n\
        begin if n > 1 then a(n - 1); b end;\nbegin a(2) end.";
    session(&Folder::new().with("p.pas", source), "p.pas", "b 5|c|m n * 10|c|m n * 100|vs")
        .says("n * 10 = 10\n")
        .says("n * 100 = 200\n")
        .says("a#1\n  n: integer = 2");
}

#[test]
fn stepping_back_repeats_no_output_input_or_file_write() {
    let source = "program p;\nvar f: text; s: string;\nbegin\nreadln(s);\nassign(f, 'log.txt');\nappend(f);\n\
        writeln(f, s);\nclose(f);\nwriteln(s)\nend.";
    let folder = Folder::new().with("p.pas", source).with("log.txt", "");
    session(&folder, "p.pas", "c|um|voltar 99|c|voltar 3|c").exits(0).prints("um\n");
    assert_eq!(fs::read_to_string(folder.path("log.txt")).unwrap(), "um\n");

    session(&folder, "p.pas", "p 4|dois|voltar 3|sair").exits(0).prints("");
    assert_eq!(fs::read_to_string(folder.path("log.txt")).unwrap(), "um\ndois\n");

    session(&folder, "p.pas", "c|três|reiniciar|c|quatro").prints("três\nquatro\n");
}

#[test]
fn endless_recursion_pauses_and_can_be_examined_at_the_limit() {
    let source = "algoritmo \"t\"\nprocedimento p(n: inteiro)\ninicio\np(n + 1)\nfimprocedimento\ninicio\np(1)\nfimalgoritmo";
    session(
        &Folder::new().with("p.alg", source),
        "p.alg --max-memory 8",
        "c|m n|pilha|c|m n > 100000",
    )
    .exits(4)
    .says("Há 100000 chamadas")
    .says("n = 100000")
    .says("… mais 99985 chamadas")
    .says("E504")
    .says("n > 100000 = VERDADEIRO");
}

#[test]
fn variables_can_be_inspected_after_a_limit_or_bad_input() {
    let folder = Folder::with_program("leia(n)\nrepita\nfimrepita");
    session(&folder, "p.alg --max-steps 50", "c|abc|c|4|c|m n")
        .exits(4)
        .says("E407")
        .says("E506")
        .says("n = 4");
}

#[test]
fn terminal_escapes_in_source_and_input_are_made_visible() {
    let outcome =
        session(&Folder::with_program("leia(s) // \x1b[2J"), "p.alg", "p|\x1b[2J|vs|m s|l|\x1b[2J");
    assert!(!outcome.says("s = \"␛[2J\"").stderr.contains('\x1b'));
}
