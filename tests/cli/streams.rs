//! A program whose input and output are pipes or files rather than a terminal.

use std::io::{Read, Write};
use std::process::{Child, Stdio};

use super::support::{Folder, Outcome, program};

const ENDLESS_WRITER: &str = "enquanto verdadeiro faca\nescreval(\"sim\")\nfimenquanto";

#[test]
fn a_wrong_value_is_not_asked_for_again() {
    Folder::with_program("leia(n)").lousa_reading("p.alg", "sete\n7\n").exits(3).says("\"sete\"");
}

#[test]
fn a_number_split_at_its_comma_is_not_two_numbers() {
    let lenient = ["7, 5", "7,", "7 ,5", "7 , 5", "7. 5"];
    for (source, answers) in [
        ("algoritmo \"m\"\nvar a, b: real\ninicio\nleia(a, b)\nfimalgoritmo", &lenient[..]),
        ("algoritmo\ndeclare a, b numerico\nleia a, b\nfim_algoritmo", &lenient),
        ("programa { funcao inicio() { real a, b leia(a, b) } }", &lenient),
        ("program m; var a: real; begin readln(a) end.", &lenient[..2]),
        ("program m(input); var a: real; begin readln(a) end.", &lenient[..2]),
        ("begin real a; inreal(0, a) end", &lenient[..2]),
    ] {
        let folder = Folder::new().with("p", source);
        for answer in answers {
            folder.lousa_reading("run p", format!("{answer}\n8\n")).exits(3).says("como `7,5`");
        }
        folder.lousa_reading("run p", "7,5 .5\n").exits(0);
    }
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
fn an_endless_writer_ends_quietly_when_its_pipe_is_closed() {
    let folder = Folder::with_program(ENDLESS_WRITER);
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

#[test]
fn the_limit_on_steps_also_ends_a_wait_for_input() {
    let folder = Folder::with_program("leia(n)");
    let mut command = folder.command("p.alg --max-steps 10");
    let mut child = command.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let _open_input = child.stdin.take();
    finish(child).exits(4).says("E506").says("p.alg:5:");
    folder.lousa_reading("p.alg --max-steps 10", "7\n").exits(0);
}

#[test]
fn the_time_limit_ends_a_write_that_nobody_reads() {
    let folder = Folder::with_program(ENDLESS_WRITER);
    let mut command = folder.command("p.alg --timeout 0.2");
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut unread = child.stdout.take().unwrap();
    finish(child).exits(4).says("E505");

    let mut kept = String::new();
    unread.read_to_string(&mut kept).unwrap();
    assert!(kept.starts_with("sim\nsim\n"));
}

#[test]
fn the_time_limit_holds_when_nobody_reads_the_messages_either() {
    let folder = Folder::with_program(ENDLESS_WRITER);
    let (_unread, pipe) = std::io::pipe().unwrap();
    let mut command = folder.command("p.alg --timeout 0.2");
    let status = command.stdout(pipe.try_clone().unwrap()).stderr(pipe).status().unwrap();
    assert_eq!(status.code(), Some(4));
}

#[test]
fn output_within_the_time_limit_arrives_whole() {
    let folder = Folder::with_program("para n de 1 ate 100000 faca\nescreval(\"sim\")\nfimpara");
    folder.lousa("p.alg --timeout 3600").exits(0).prints(&"sim\n".repeat(100_000));
}

/// Delays take effect only on a terminal. On Linux, opening `/dev/ptmx` creates one.
#[cfg(target_os = "linux")]
#[test]
fn the_limits_end_a_delay() {
    let run = |milliseconds: u32, limit: &str| {
        let source = format!(
            "programa {{ inclua biblioteca Util funcao inicio() {{ Util.aguarde({milliseconds}) }} }}"
        );
        let folder = Folder::new().with("p.por", source);
        let terminal = std::fs::File::options().read(true).write(true).open("/dev/ptmx").unwrap();
        Outcome::from(folder.command(&format!("p.por {limit}")).stdout(terminal).output().unwrap())
    };
    run(1, "--timeout 3600").exits(0);
    run(1, "--max-steps 100000").exits(0);
    run(1_000_000_000, "--timeout 0.05").exits(4).says("E505");
    run(1_000_000_000, "--max-steps 10").exits(4).says("E506");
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
