//! Which files `-o` may overwrite, and devices and pipes given instead of files.

use std::fs;

use super::support::{Folder, program};

const PASCAL: &str = "program p; begin writeln(1) end.";

/// Every command that takes `-o`, without that option. The first two write reports.
const SAVING: [&str; 3] =
    ["grade --cases casos p.alg", "trace p.alg", "convert p.alg --to portugol-studio"];

fn folder() -> Folder {
    Folder::with_program("escreval(1)").with("casos/1.out", " 1\n")
}

#[test]
fn a_report_replaces_no_program() {
    let programs = [("a.alg", program("")), ("b.PAS", "???".into()), ("c.alg.txt", program(""))];
    for (name, text) in programs {
        let folder = folder().with(name, &text);
        for command in &SAVING[..2] {
            folder.lousa(&format!("{command} -o {name}")).exits(2).says("E736");
        }
        assert_eq!(fs::read_to_string(folder.path(name)).unwrap(), text);
    }
}

#[test]
fn a_report_replaces_an_earlier_one_that_quotes_a_program() {
    let folder = folder().with("p.alg", program("se n = 0 entao\nescreval(1)\nfimse\nlimpatela"));
    for format in ["text", "html", "csv"] {
        for command in SAVING[..2].repeat(2) {
            folder.lousa(&format!("{command} --format {format} -o saida.txt")).exits(0);
        }
    }
}

#[test]
fn a_trace_does_not_replace_the_file_on_standard_input() {
    let folder = folder().with("1.in", "7\n");
    let input = fs::File::open(folder.path("1.in")).unwrap();
    let outcome = folder.command("trace p.alg -o 1.in").stdin(input).output().unwrap();
    assert_eq!(outcome.status.code(), Some(2));
    assert_eq!(fs::read_to_string(folder.path("1.in")).unwrap(), "7\n");
}

#[test]
fn a_conversion_replaces_only_a_program_of_its_target() {
    let folder = folder().with("a.pas", PASCAL).with("b.txt", PASCAL);
    for name in ["a.pas", "b.txt"] {
        let command = format!("convert p.alg --to portugol -o {name}");
        let outcome = folder.lousa(&command);
        if name == "a.pas" {
            outcome.is_as_in_snapshot("E604", &format!("lousa {command}"));
        }
        outcome.exits(2).says("E604");
        assert_eq!(fs::read_to_string(folder.path(name)).unwrap(), PASCAL);
        folder.lousa(&format!("convert p.alg --to pascal -o {name}")).exits(0);
        assert_ne!(fs::read_to_string(folder.path(name)).unwrap(), PASCAL);
    }
}

#[test]
fn a_conversion_does_not_replace_the_file_on_standard_input() {
    let folder = folder();
    for target in ["visualg", "pascal"] {
        let input = fs::File::open(folder.path("p.alg")).unwrap();
        let mut command = folder.command(&format!("convert - --to {target} -o p.alg"));
        crate::cli::support::Outcome::from(command.stdin(input).output().unwrap())
            .exits(2)
            .says("E603");
    }
    assert_eq!(fs::read_to_string(folder.path("p.alg")).unwrap(), program("escreval(1)"));
}

#[cfg(unix)]
mod special_files {
    use std::thread;

    use super::*;

    #[test]
    fn the_null_device_takes_any_result() {
        for command in SAVING {
            folder().lousa(&format!("{command} -o /dev/null")).exits(0).prints("");
        }
    }

    #[test]
    fn a_pipe_carries_a_program_or_a_result() {
        let folder = folder().with_pipe("pipe");
        thread::scope(|scope| {
            scope.spawn(|| fs::write(folder.path("pipe"), PASCAL).unwrap());
            folder.lousa("run pipe").exits(0).prints("1\n");
        });
        thread::scope(|scope| {
            let reader = scope.spawn(|| fs::read_to_string(folder.path("pipe")).unwrap());
            folder.lousa("convert p.alg --to pascal -o pipe").exits(0);
            assert!(reader.join().unwrap().contains("writeln"));
        });
    }

    #[test]
    fn a_pipe_with_nobody_at_its_other_end_is_given_up() {
        let folder = folder().with_pipe("pipe");
        let command = "run pipe --timeout 0.1";
        folder.lousa(command).exits(4).is_as_in_snapshot("E520", &format!("lousa {command}"));
        thread::scope(|scope| {
            let saving = SAVING.map(|command| format!("{command} -o pipe"));
            for command in saving.into_iter().chain(["check pipe".into(), "fmt pipe".into()]) {
                scope.spawn(move || {
                    super::folder().with_pipe("pipe").lousa(&command).exits(4).says("E520");
                });
            }
        });
    }

    #[test]
    fn reading_an_open_but_idle_pipe_times_out() {
        let folder = folder().with_pipe("pipe");
        let _end = fs::File::options().read(true).write(true).open(folder.path("pipe")).unwrap();
        folder.lousa("run pipe --timeout 0.1").exits(4).says("E520");
    }
}
