//! A program whose input and output are pipes or files rather than a terminal.

use std::io::{Read, Write};
use std::process::{Child, Stdio};

use crate::support::{Folder, Outcome, program};

#[test]
fn a_wrong_value_is_not_asked_for_again() {
    Folder::with_program("leia(n)").lousa_reading("p.alg", "sete\n7\n").exits(3).says("\"sete\"");
}

#[test]
fn the_end_of_the_input_is_a_run_time_error() {
    Folder::with_program("leia(n, s)").lousa_reading("p.alg", "7\n").exits(3).says("E406");
}

#[test]
fn screen_commands_and_pauses_do_nothing() {
    let body = "limpatela\nmudacor(\"azul\", \"frente\")\npausa\nleia(n)\nescreva(n)";
    Folder::with_program(body).lousa_reading("p.alg", "7\n").exits(0).prints(" 7").says_nothing();
}

#[test]
fn a_prompt_arrives_before_the_answer_is_read() {
    let folder = Folder::with_program("escreva(\"n?\")\nleia(n)\nescreva(2 * n)");
    let mut child = start(&folder, "n?");
    child.stdin.take().unwrap().write_all(b"21\n").unwrap();
    finish(child).exits(0).prints(" 42");
}

#[test]
fn an_endless_writer_ends_quietly_when_its_reader_leaves() {
    let folder = Folder::with_program("enquanto verdadeiro faca\nescreval(\"sim\")\nfimenquanto");
    let mut child = start(&folder, "sim\n");
    drop(child.stdout.take());
    finish(child).exits(0).says_nothing();
}

#[test]
fn the_time_limit_also_ends_a_wait_for_input() {
    let folder = Folder::with_program("leia(n)");
    let mut command = folder.command("p.alg --timeout 0.05");
    let mut child = command.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let _open_input = child.stdin.take();
    finish(child).exits(4).says("p.alg:5:").is_as_in_snapshot("E505", &program("leia(n)"));
}

#[cfg(target_os = "linux")]
#[test]
fn output_that_cannot_be_written_is_an_error() {
    let folder = Folder::with_program("escreva(1)");
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    let output = folder.command("p.alg").stdout(full).output().unwrap();
    Outcome::from(output).exits(3).is_as_in_snapshot("E490", &program("escreva(1)"));
}

#[cfg(unix)]
#[test]
fn an_interrupt_names_the_line() {
    let body = "escreva(\"n?\")\nleia(n)";
    let folder = Folder::with_program(body);
    let mut child = start(&folder, "n?");
    let _open_input = child.stdin.take();
    let kill = format!("kill -INT {}", child.id());
    assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    finish(child).exits(130).says("Ctrl-C na linha 6").is_as_in_snapshot("E590", &program(body));
}

/// Starts `p.alg` on pipes, and waits for its first output.
fn start(folder: &Folder, first_output: &str) -> Child {
    // The limit only keeps a failing test from hanging.
    let mut command = folder.command("p.alg --timeout 60");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut seen = vec![0; first_output.len()];
    child.stdout.as_mut().unwrap().read_exact(&mut seen).unwrap();
    assert_eq!(seen, first_output.as_bytes());
    child
}

fn finish(child: Child) -> Outcome {
    child.wait_with_output().unwrap().into()
}
