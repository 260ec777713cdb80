//! Single keys on a real pseudo-terminal.

use std::process::Command;

use rexpect::process::Signal;
use rustix::termios::{LocalModes, tcgetattr};

use super::support::Folder;
use super::terminal::Terminal;

const MENU: &str = include_str!("../keys/menu.pas");
const GAME: &str = include_str!("../keys/game.pas");

const UP: &str = "\x1b[A";
const DOWN: &str = "\x1b[B";
const LEFT: &str = "\x1b[D";
const ESCAPE: &str = "\x1b";

fn open(command: &str, program: &str) -> Terminal {
    let folder = Folder::new().with("p.pas", program);
    Terminal::spawn(folder.command(&format!("{command} p.pas")), folder)
}

/// A program that writes `ready` once the terminal gives single keys, and then runs `body`.
fn when_ready(body: &str) -> String {
    format!(
        "uses crt; var n: integer; c: char; s: string;\nbegin if not keypressed then writeln('ready');\n{body}\nend."
    )
}

fn gives_lines(terminal: &Terminal) -> bool {
    let device = terminal.session.process().get_file_handle().unwrap();
    tcgetattr(device).unwrap().local_modes.contains(LocalModes::ICANON)
}

#[test]
fn a_menu_takes_arrows_enter_a_line_and_escape() {
    let mut terminal = open("run", MENU);
    terminal.sees("option 1\r\n");
    terminal.types(DOWN).sees("option 2\r\n");
    terminal.types(DOWN).sees("option 3\r\n");
    terminal.types(UP).sees("option 2\r\n");
    terminal.types("\r").sees("name? ");
    terminal.types("Ana\r").sees("hello [Ana]");
    terminal.types(" ").sees("option 2\r\n");
    assert_eq!(terminal.types(ESCAPE).exits(0), "bye\r\n");
}

#[test]
fn a_game_moves_on_by_itself_until_a_key_turns_it() {
    let mut terminal = open("run", GAME);
    for _ in 0..5 {
        terminal.sees("[2;5H@");
    }
    terminal.types(LEFT).sees("[2;4H@");
    assert!(terminal.exits(0).ends_with("@ wall 1\r\n\x1b[?25h"));
}

#[test]
fn keys_have_the_codes_of_turbo_pascal() {
    let body = "repeat c := readkey; write(ord(c), ' ') until c = 'q'";
    let mut terminal = open("run", &when_ready(body));
    terminal.sees("ready\r\n");
    let shown = terminal.types("aç\t\x7f\x01\x1b[C\x1b[3~\x1bOP\x1b[24~\x1bq").exits(0);
    assert_eq!(shown.trim_end(), "97 231 9 8 1 0 77 0 83 0 59 0 134 27 113");
}

#[test]
fn keys_and_lines_that_are_typed_ahead_arrive_in_order() {
    let body = "c := readkey; readln(s); readln(n); writeln('<', c, s, n, readkey, '>');\n\
        readln(s); writeln('<', s, '>')";
    let mut terminal = open("run", &when_ready(body));
    terminal.sees("ready\r\n");
    assert_eq!(terminal.types("xAna\r42\ryBix").sees("<xAna42y>"), "Ana\r\n42\r\n");
    // The line that was begun ahead can still be corrected.
    terminal.sees("Bix");
    assert!(terminal.types("\x7fa\r").exits(0).ends_with("<Bia>\r\n"));
}

#[test]
fn keypressed_waits_for_a_key_and_leaves_it_to_be_read() {
    let body = "repeat n := n + 1; if n = 500 then writeln('still waiting') until keypressed;\n\
        readln(s); writeln('<', s, '>')";
    let mut terminal = open("run", &when_ready(body));
    terminal.sees("still waiting");
    terminal.types("o").sees("o");
    assert!(terminal.types("k\r").exits(0).ends_with("<ok>\r\n"));
}

/// Without the throttle, the loop would use up its steps long before its time.
#[test]
fn a_loop_that_polls_sleeps() {
    let program = when_ready("repeat until keypressed");
    let shown = open("run --timeout 1 --max-steps 30000", &program).exits(4);
    assert!(shown.contains("E505"), "{shown}");
}

#[test]
fn the_terminal_is_restored_however_the_run_ends() {
    for (command, body, keys, status) in [
        ("run", "readkey", "x", 0),
        ("run", "readkey; n := 1 div n", "x", 3),
        ("run", "readkey", "\x03", 130),
        ("run", "repeat until false", "\x03", 130),
        ("run --timeout 1", "readkey", "", 4),
    ] {
        let mut terminal = open(command, &when_ready(body));
        terminal.sees("ready");
        assert!(keys.is_empty() || !gives_lines(&terminal), "{body}");
        terminal.types(keys).exits(status);
        assert!(gives_lines(&terminal), "{body}");
    }
}

#[test]
fn the_terminal_is_restored_when_the_process_is_terminated() {
    let mut terminal = open("run", &when_ready("readkey"));
    terminal.sees("ready");
    terminal.session.process_mut().signal(Signal::SIGTERM).unwrap();
    terminal.session.exp_eof().unwrap();
    assert!(gives_lines(&terminal));
}

#[test]
fn the_debugger_asks_for_a_key_only_once() {
    let mut terminal =
        open("debug", "uses crt; var c: char;\nbegin\nc := readkey;\nwrite(c)\nend.");
    terminal.commands("").sees("espera uma tecla");
    terminal.types("k").sees("c = 'k'");
    terminal.commands("voltar");
    assert!(!terminal.commands("passo").sees("c = 'k'").contains("espera uma tecla"));
    terminal.commands("sair").exits(0);
}

#[test]
fn redirected_input_stands_in_for_the_keyboard_on_a_terminal_too() {
    let body = "readkey; repeat until keypressed; writeln('<', readkey, '>')";
    let folder = Folder::new().with("p.pas", when_ready(body));
    let mut shell = Command::new("sh");
    shell.args(["-c", "echo z | \"$0\" run p.pas", env!("CARGO_BIN_EXE_lousa")]);
    shell.current_dir(folder.path(""));
    assert!(Terminal::spawn(shell, folder).exits(0).ends_with("<z>\r\n"));
}
