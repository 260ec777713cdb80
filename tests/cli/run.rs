//! `lousa run`: its exit statuses and the options that change a run.

use super::support::Folder;

#[test]
fn a_rejected_program_does_not_start() {
    let folder = Folder::with_program("escreva(1)\nn = 1");
    folder.lousa("run p.alg").exits(1).prints("").says("erro[E109]").says("--keep-going");
}

#[test]
fn a_run_time_error_keeps_the_output_so_far() {
    let folder = Folder::with_program("escreva(1)\nescreva(1 \\ n)");
    folder.lousa("run p.alg").exits(3).prints(" 1").says("erro[E401]").says("p.alg:6:");
}

#[test]
fn keep_going_stops_at_a_wrong_statement_only_if_it_is_reached() {
    let folder = Folder::with_program("leia(n)\nescreva(n)\nse n > 0 entao\nn = 1\nfimse");
    folder.lousa_reading("run p.alg --keep-going", "0").exits(0).prints(" 0");
    folder.lousa_reading("run p.alg --keep-going", "1").exits(3).prints(" 1").says("E109");
}

#[test]
fn only_warnings_about_behaviour_are_shown() {
    Folder::with_program("escreva(1);").lousa("run p.alg").exits(0).says_nothing();
    let folder = Folder::with_program("se falso entao\nsenao escreva(1)\nfimse");
    folder.lousa("run p.alg").exits(0).prints("").says("aviso[W302]");
}

#[test]
fn a_seed_repeats_the_random_numbers() {
    let folder = Folder::with_program("escreva(rand, rand)");
    let output = |arguments| folder.lousa(arguments).exits(0).stdout.clone();
    assert_eq!(output("p.alg --seed 7"), output("p.alg --seed 7"));
    assert_ne!(output("p.alg --seed 7"), output("p.alg --seed 8"));
    assert_ne!(output("p.alg"), output("p.alg"));
}

#[test]
fn input_is_echoed_only_when_asked() {
    let folder = Folder::with_program("escreva(\"n? \")\nleia(n)\nescreva(2 * n)");
    folder.lousa_reading("p.alg", "21\n").prints("n?  42");
    folder.lousa_reading("p.alg --echo", "21\n").prints("n? 21\n 42");
}

#[test]
fn texts_are_compared_without_case_unless_asked() {
    let folder = Folder::with_program("escreva(\"a\" = \"A\")");
    folder.lousa("p.alg").prints(" VERDADEIRO");
    folder.lousa("p.alg --case-sensitive").prints(" FALSO");
}
