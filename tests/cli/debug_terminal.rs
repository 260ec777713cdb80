//! Runs on a real pseudo-terminal: the warnings before one, and the debugger's line editing, Ctrl-C
//! and pauses.

use std::process::Command;

use rexpect::session::spawn_command;

use super::support::Folder;
use super::terminal::{PROMPT, TIMEOUT_MS, Terminal};

#[test]
fn commands_have_line_editing_and_program_input_has_its_own_prompt() {
    let mut terminal = Terminal::open("depurar", "leia(n)\nn <- n + 1\nescreval(n)");
    terminal.commands("").sees("entrada> ");
    terminal.types("abc\n").sees("Digite de novo");
    terminal.types("41\n").sees("n = 41");
    // The left arrow, and then the up arrow.
    terminal.commands("m n*2\x1b[D1").sees("n*12 = 492");
    terminal.commands("").sees("n = 42");
    terminal.commands("\x1b[A").sees("n*12 = 504");
    terminal.commands("voltar 2").sees("n = 0");
    let replayed = terminal.commands("c").sees("O programa terminou");
    assert!(replayed.contains(" 42") && !replayed.contains("entrada> "), "{replayed}");
    terminal.sees(PROMPT);
    terminal.types("\x04").exits(0);
}

#[test]
fn ctrl_c_pauses_a_loop_or_a_read_as_often_as_it_is_pressed() {
    let body = "escreval(\"um\")\nleia(n)\nescreval(\"dois\")\nrepita\nn <- 7\nfimrepita";
    let mut terminal = Terminal::open("debug", body);
    terminal.commands("c").sees("um\r\n");
    terminal.types("\x03").sees("Programa pausado");
    terminal.commands("c").sees("entrada> ");
    terminal.types("5\n").sees("dois\r\n");
    terminal.types("\x03").sees("Programa pausado");
    terminal.commands("m n + 1").sees("n + 1 = 8");
    terminal.commands("sair").exits(0);
}

#[test]
fn a_pause_opens_the_debugger_in_a_run() {
    let body = "escreva(\"Quanto? \")\nleia(n)\npausa\nn <- n + 1\ndebug n > 99\ndebug n > 1\nescreval(\"total\", n)";
    let mut terminal = Terminal::open("run", body);
    terminal.sees("Quanto? ");
    let replayed = terminal.types("4\n").sees("pediu uma pausa");
    assert!(!replayed.contains("Quanto"), "{replayed}");
    terminal.commands("m n * 2").sees("n * 2 = 8");
    terminal.commands("").sees("n = 5");
    assert!(terminal.commands("").exits(0).contains("total 5"));
}

#[test]
fn a_run_that_never_reaches_its_pause_is_an_ordinary_one() {
    let shown = Terminal::open("run", "debug falso\nescreval(1 div n)").exits(3);
    assert!(shown.contains("E401") && !shown.contains(PROMPT), "{shown}");
}

/// Uses `n` before it has a value, and never uses `s`.
const PROBABLE_MISTAKE: &str = "escreval(\"valor\", n)\nn <- 1";

#[test]
fn probable_mistakes_come_before_the_run_and_unused_variables_do_not() {
    for command in ["run", "trace"] {
        let mut terminal = Terminal::open(command, PROBABLE_MISTAKE);
        let before = terminal.sees("valor 0");
        assert!(before.contains("aviso[W132]") && !before.contains("W130"), "{before}");
        assert!(terminal.exits(0).contains("W132"));
    }
    let before = Terminal::open("debug", PROBABLE_MISTAKE).sees(PROMPT);
    assert!(before.contains("aviso[W132]") && !before.contains("W130"), "{before}");
}

#[test]
fn a_run_with_any_stream_redirected_shows_no_lints() {
    let folder = Folder::with_program(PROBABLE_MISTAKE);
    for redirection in ["</dev/null", ">log", "2>log"] {
        let mut shell = Command::new("sh");
        let script = format!(": >log; \"$0\" run p.alg {redirection}; cat log");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_lousa")]).current_dir(folder.path(""));
        let shown = spawn_command(shell, Some(TIMEOUT_MS)).unwrap().exp_eof().unwrap();
        assert!(shown.contains("valor 0") && !shown.contains("W132"), "{redirection}: {shown}");
    }
}
