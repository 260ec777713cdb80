//! Each limit from both sides: a program that fits, and one that fails with status 4.

use super::support::{Folder, program};

const MAX_SOURCE_SIZE: usize = 4 << 20;
const MAX_NESTING: usize = 256;

const ENDLESS_LOOP: &str = "escreva(1)\nenquanto verdadeiro faca\nfimenquanto";

#[test]
fn source_size() {
    let mut source = program("escreva(1)") + "//";
    source += &"-".repeat(MAX_SOURCE_SIZE - source.len());
    let folder = Folder::new().with("fits.alg", &source).with("over.alg", source + "-");
    folder.lousa("fits.alg").exits(0).prints(" 1");
    folder.lousa("convert --to pascal fits.alg").exits(0);
    for command in ["run", "check", "fmt", "convert --to pascal"] {
        folder.lousa(&format!("{command} over.alg")).exits(4).says("E501");
    }
}

#[test]
fn a_syntax_error_far_into_a_long_source_is_placed_exactly() {
    const LINES: usize = 3000;
    let valid = format!("n <- n + 1 // {}\n", "-".repeat(100)).repeat(LINES);
    for (wrong, column) in [("n <- * 2", 6), ("escreva(n n)", 11)] {
        for rest in ["", &valid] {
            let folder = Folder::with_program(&format!("{valid}{wrong}\n{rest}"));
            folder.lousa("p.alg").exits(1).says(&format!("p.alg:{}:{column}", LINES + 5));
        }
    }
}

#[test]
fn nesting() {
    let parentheses = |levels| format!("n <- {}1{}", "(".repeat(levels), ")".repeat(levels));
    let signs = |levels| format!("n <- {}1", "-".repeat(levels));
    let blocks = |levels| "se n = 0 entao\n".repeat(levels) + &"fimse\n".repeat(levels);
    for nest in [parentheses, signs, blocks] {
        Folder::with_program(&nest(MAX_NESTING)).lousa("p.alg").exits(0);
        for levels in [MAX_NESTING + 1, 20_000] {
            Folder::with_program(&nest(levels)).lousa("p.alg").exits(4).says("E502");
        }
    }
}

#[test]
fn nesting_that_is_never_closed() {
    for opener in ["se n = 0 entao\n", "escreva("] {
        Folder::with_program(&opener.repeat(20_000)).lousa("p.alg").exits(4).says("E502");
    }
}

#[test]
fn a_long_sum_is_not_nesting() {
    let sum = format!("n <- 1\nescreva(n{})", " + n".repeat(20_000));
    Folder::with_program(&sum).lousa("p.alg").exits(0).prints(" 20001");
}

#[test]
fn a_long_else_if_chain_is_not_nesting() {
    let arms: String =
        (1..5000).map(|n| format!("senao se n = {n} entao\nescreva({n})\n")).collect();
    let folder = Folder::with_program(&format!("n <- 4999\nse n = 0 entao\n{arms}fimse"));
    folder.lousa("p.alg").exits(0).prints(" 4999");
}

#[test]
fn memory() {
    let vector = |size: u64| {
        format!("algoritmo \"v\"\nvar v: vetor[1..{size}] de real\ninicio\nv[1] <- 1\nfimalgoritmo")
    };
    let folder = Folder::new().with("8mb.alg", vector(1_000_000)).with("8tb.alg", vector(1 << 40));
    folder.lousa("8mb.alg --max-memory 16").exits(0);
    folder.lousa("8mb.alg --max-memory 4").exits(4).says("E503").says("4 MiB");
    folder.lousa("8tb.alg").exits(4).says("E503");
}

#[test]
fn calls_count_as_memory_and_not_against_the_native_stack() {
    let depth = "funcao f(k: inteiro): inteiro\ninicio\nse k = 0 entao\nretorne 0\nsenao\n\
                 retorne 1 + f(k - 1)\nfimse\nfimfuncao\nescreva(f(500000))";
    let folder = Folder::with_program(depth);
    folder.lousa("p.alg").exits(0).prints(" 500000");
    folder.lousa("p.alg --max-memory 1").exits(4).says("E504");
}

#[test]
fn a_doubling_text() {
    let doubling = |times| format!("s <- \"a\"\npara n de 1 ate {times} faca\ns <- s + s\nfimpara");
    Folder::with_program(&doubling(20)).lousa("p.alg --max-memory 8").exits(0);
    Folder::with_program(&doubling(99)).lousa("p.alg --max-memory 8").exits(4).says("E503");
}

#[test]
fn heap_allocations_count_as_memory_until_disposed() {
    let making = |then| {
        let body = format!("for n := 1 to 500000 do begin new(p); {then} end");
        Folder::new()
            .with("p.pas", format!("program a; var p: ^real; n: longint; begin {body} end."))
    };
    making("dispose(p)").lousa("p.pas --max-memory 1").exits(0);
    making("").lousa("p.pas --max-memory 1").exits(4).says("E503");
}

#[test]
fn a_loop_that_only_prints() {
    let folder = Folder::with_program("enquanto verdadeiro faca\nescreva(1)\nfimenquanto");
    folder.lousa("p.alg --max-steps 100").exits(4).says("E506");
    folder.lousa("p.alg --timeout 0.05").exits(4).says("E505");
}

#[test]
fn steps() {
    let short_loop = Folder::with_program("para n de 1 ate 10 faca\nescreva(\"\")\nfimpara");
    short_loop.lousa("p.alg --max-steps 100").exits(0);
    let endless = Folder::with_program(ENDLESS_LOOP);
    endless.lousa("p.alg --max-steps 100").exits(4).prints(" 1").says("E506");
}

#[test]
fn time() {
    Folder::with_program("").lousa("p.alg --timeout 3600").exits(0);
    Folder::with_program(ENDLESS_LOOP)
        .lousa("p.alg --timeout 0,05")
        .exits(4)
        .prints(" 1")
        .says("E505");
}

#[test]
fn the_time_limit_covers_parsing_and_checking() {
    // The program has a compile error and never runs, so only compiling can use up the time.
    let folder = Folder::with_program(&("n <- n + 1\n".repeat(50_000) + "n <- falta"));
    for command in ["run", "trace", "debug"] {
        let outcome = folder.lousa(&format!("{command} p.alg --timeout 0.001"));
        outcome.exits(4).prints("").says("E505").says("antes de o programa começar");
    }
}

#[test]
fn many_comments_that_are_never_closed_give_one_error_at_the_first() {
    let cases = [
        ("program p; begin", "{ x", "falta o `}`"),
        ("program p; begin", "(* x", "falta o `*)`"),
        ("programa { funcao inicio() {", "/* x", "falta o `*/`"),
        ("começo", "comentário x", "falta `;`"),
        ("begin integer n; n := 1;", "comment x", "falta `;`"),
    ];
    for (start, line, message) in cases {
        let text = format!("{start}\n{}", format!("{line}\n").repeat(20_000));
        let folder = Folder::new().with("p.a60", text);
        for command in ["check", "fmt"] {
            let outcome = folder.lousa(&format!("{command} p.a60"));
            outcome.exits(1).says(message).says("p.a60:2:");
            assert_eq!(outcome.stderr.matches("erro[").count(), 1);
        }
    }
}
