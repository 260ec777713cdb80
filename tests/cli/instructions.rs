//! The instructions that small programs compile to, so that a lost optimisation fails a test.

use super::support::Folder;

/// Compiles `marked`, and returns the names of the instructions from the lines that end in `!`. The
/// `!` is removed before compiling.
fn compiled(marked: &str) -> String {
    let folder = Folder::new().with("p", marked.replace("!\n", "\n"));
    let listing = folder.lousa("run --disassemble p");
    let lines: Vec<_> = marked.lines().collect();
    let (mut names, mut is_marked) = (Vec::new(), false);
    for line in listing.exits(0).stdout.lines() {
        if let Some((number, _)) = line.strip_prefix("; ").and_then(|rest| rest.split_once(':')) {
            is_marked = lines
                .get(number.parse::<usize>().unwrap() - 1)
                .is_some_and(|line| line.ends_with('!'));
        } else if is_marked && line.starts_with(' ') {
            names.extend(line.split_whitespace().nth(1));
        }
    }
    names.join(" ")
}

fn visualg(body: &str) -> String {
    let variables =
        "i, n: inteiro\nx, y: real\nv: vetor[1..9] de inteiro\nb: vetor[1..9] de logico";
    compiled(&format!("algoritmo \"a\"\nvar {variables}\ninicio\n{body}\nfimalgoritmo\n"))
}

#[test]
fn constants_are_folded_into_an_immediate_operand() {
    assert_eq!(visualg("n <- i + 2 * 3!"), "AddConstant");
}

#[test]
fn a_comparison_is_fused_with_its_jump() {
    assert_eq!(visualg("se i < n entao!\nn <- 0\nfimse"), "JumpLess");
}

#[test]
fn an_index_with_a_constant_offset_is_one_instruction() {
    assert_eq!(visualg("v[i] <- v[i + 1]!"), "GetStatic SetStatic");
}

#[test]
fn constants_are_hoisted_out_of_a_loop() {
    assert_eq!(visualg("para i de 1 ate 9 faca\nb[i] <- verdadeiro!\nfimpara"), "SetStatic");
}

#[test]
fn a_multiplication_is_fused_with_an_addition() {
    assert_eq!(visualg("x <- x * y + x!"), "MultiplyAddReal");
}

#[test]
fn negations_that_decide_a_jump_cost_nothing() {
    assert_eq!(
        visualg("se (nao b[i]) e (nao b[n]) entao!\nn <- 0\nfimse"),
        "GetStatic GetStatic Or JumpIf"
    );
}

#[test]
fn an_increment_is_fused_with_the_loop_test() {
    let program = "programa { funcao inicio() {\ninteiro i = 0\nenquanto (i < 9) {\ni++!\n}\n} }";
    assert_eq!(compiled(program), "AddAndJump");
}

#[test]
fn a_range_check_of_32_bits_is_part_of_the_sum() {
    assert_eq!(
        compiled("program p; var i, n: integer;\nbegin\nn := i;!\nn := n + i!\nend."),
        "Move Add32"
    );
}

#[test]
fn a_pure_routine_gets_reference_parameters_by_value() {
    let program = "ALGORITMO\nESCREVA dobro(2)\nFIM_ALGORITMO.\nSUB-ROTINA dobro(n NUMERICO)\nRETORNE n + n!\nFIM_SUB_ROTINA dobro";
    assert_eq!(compiled(program), "AddReal Return");
}

#[test]
fn a_procedure_with_value_parameters_needs_no_thunk_or_static_link() {
    let program =
        "começo inteiro n;\nprocedimento p(k); valor k; inteiro k; n := k;\np(n);!\nn := 0\nfim";
    assert_eq!(compiled(program), "Move Call");
}

#[test]
fn comparisons_stay_jumps_when_both_sides_must_be_evaluated() {
    assert_eq!(
        visualg("se (v[i] < 0) ou (v[n] = 1) entao!\nn <- 0\nfimse"),
        "GetStatic GetStatic JumpLessConstant JumpEqualConstant"
    );
}

#[test]
fn a_real_index_is_converted_by_the_access() {
    let program = "ALGORITMO\nDECLARE v[9], i NUMERICO\nv[i + 1] <- v[i]!\nFIM_ALGORITMO.";
    assert_eq!(compiled(program), "GetStaticAtReal SetStaticAtReal");
}

#[test]
fn a_root_and_a_length_stay_in_the_dispatch_loop() {
    let program = "program p; var x: real; s: string;\nbegin\nx := x - x * sqrt(length(s))!\nend.";
    assert_eq!(compiled(program), "Length IntegerToReal SquareRoot SubtractProductReal");
}

#[test]
fn an_initial_value_is_stored_only_if_it_may_be_read() {
    let program = |body| {
        format!("program p;\nfunction f(n: integer): integer;!\nbegin {body} end;\nbegin end.")
    };
    assert_eq!(compiled(&program("if n > 0 then f := 1 else f := 2")), "");
    assert_eq!(compiled(&program("if n > 0 then f := 1")), "Constant");
}

#[test]
fn a_local_is_assigned_by_name_in_one_call() {
    let program = "começo inteiro n;\nprocedimento p(k); inteiro k; começo inteiro j;\nk := j!\nfim; p(n) fim";
    assert_eq!(compiled(program), "Constant Move CallClosure");
}

#[test]
fn a_field_of_an_element_is_one_instruction() {
    let program = "program p; var r: array[1..9] of record a, b: real end; i: integer;\nbegin\nr[i].a := r[i].b!\nend.";
    assert_eq!(compiled(program), "GetField SetField");
}
