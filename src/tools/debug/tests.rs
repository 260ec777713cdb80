//! Tests the debugger on the programs of `tests/programs` and on the examples, in every dialect.

use std::cell::Cell;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use walkdir::WalkDir;

use super::*;
use crate::base::source::{Source, decode};
use crate::pipeline::{Options, analyze, registry};
use crate::runtime::{FileError, Key, LocalTime};

/// The most times that a test steps into each sample program.
const MAX_STOPS: usize = 120;

/// A host whose replies never repeat: its clock advances on each call, and writes append to a file.
#[derive(Default)]
struct ChangingHost {
    ticks: Cell<u64>,
    file: Option<Vec<u8>>,
}

impl Host for ChangingHost {
    fn elapsed(&self) -> Duration {
        Duration::from_secs(self.ticks.replace(self.ticks.get() + 1))
    }

    fn now(&self) -> i64 {
        self.elapsed().as_millis() as i64
    }

    fn local_time(&self, moment: i64) -> Option<LocalTime> {
        crate::tools::driver::calendar::local_time(moment, &jiff::tz::TimeZone::UTC)
    }

    fn read_file(&mut self, _: &str) -> Result<Option<Vec<u8>>, FileError> {
        Ok(self.file.clone())
    }

    fn write_file(&mut self, _: &str, contents: &[u8]) -> Result<(), FileError> {
        self.file.get_or_insert_default().extend(contents);
        Ok(())
    }

    fn check_writable(&mut self, _: &str) -> Result<(), FileError> {
        Ok(())
    }
}

struct TestSession<'a> {
    debugger: Debugger<'a>,
    input: std::str::Lines<'a>,
    /// The scripted replies to the program's keyboard requests. Once they run out, the program is
    /// told that there is no keyboard.
    keys: std::vec::IntoIter<KeyReply>,
    /// All output so far, with a `*` for each effect and each input request.
    seen: String,
}

type PausedState = (Vec<(CallView, Vec<VariableView>)>, usize);

impl TestSession<'_> {
    fn go(&mut self, motion: Motion) -> Pause {
        self.debugger.start(motion);
        loop {
            let progress = self.debugger.resume(1000);
            self.seen += &self.debugger.take_output();
            match progress {
                DebugEvent::Paused(pause) => return pause,
                DebugEvent::Working => continue,
                DebugEvent::NeedsInput => self.debugger.give_input(self.input.next()),
                DebugEvent::NeedsKey(_) => {
                    self.debugger.give_key(self.keys.next().unwrap_or(KeyReply::NoKeyboard))
                }
                DebugEvent::BadInput(_) | DebugEvent::Effect(_) => {}
            }
            self.seen += "*";
        }
    }

    fn state(&self) -> PausedState {
        let debugger = &self.debugger;
        let calls = debugger.calls().map(|call| (call.clone(), debugger.variables(call.depth)));
        (calls.collect(), debugger.recording.position().output)
    }

    fn value(&mut self, expression: &str) -> String {
        let value = self.debugger.evaluate(expression, self.debugger.depth());
        value.unwrap_or_else(|failure| failure.error.code().to_owned())
    }
}

/// Runs `test` on a debugger for `source`. Does nothing if the program does not compile.
fn debug(source: &Source, input: &str, test: impl FnOnce(&mut TestSession)) {
    let analysis = analyze(source, &Options::default());
    let Ok(program) = ObservedProgram::compile(&analysis) else { return };
    let (host, language) = (Box::new(ChangingHost::default()), Language::Portuguese);
    let debugger = Debugger::new(&program, Settings::default(), host, language);
    test(&mut TestSession {
        debugger,
        input: input.lines(),
        keys: Default::default(),
        seen: String::new(),
    });
}

/// Runs `test` on each sample program, and asserts that every dialect has enough samples.
fn debug_all(test: impl Fn(&mut TestSession, &Path)) {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    for dialect in registry::all() {
        let folders = [
            root.join("tests/programs").join(dialect.name),
            root.join("dialects").join(dialect.name).join("examples"),
        ];
        let is_program =
            |path: &PathBuf| path.extension().is_some_and(|it| dialect.has_extension(it));
        let files = folders.iter().flat_map(WalkDir::new).map(|file| file.unwrap().into_path());
        let mut count = 0;
        for path in files.filter(is_program) {
            let source = Source::from_bytes("", &fs::read(&path).unwrap()).unwrap();
            let input = decode(&fs::read(path.with_extension("in")).unwrap_or_default());
            debug(&source, &input, |session| {
                test(session, &path);
                count += 1;
            });
        }
        assert!(count >= 15, "only {count} programs in {}", dialect.name);
    }
}

#[test]
fn stepping_back_restores_every_variable_and_repeats_nothing() {
    debug_all(|session, path| {
        let mut states = Vec::new();
        while states.len() < MAX_STOPS && !matches!(session.go(Motion::Into), Pause::Ended(_)) {
            states.push(session.state());
        }
        let (seen, last) = (session.seen.clone(), session.debugger.stops());
        let skipped = usize::from(states.len() == MAX_STOPS);
        for state in states.iter().rev().skip(skipped) {
            session.go(Motion::To(session.debugger.previous_stop()));
            assert_eq!(session.state(), *state, "{path:?}");
        }
        session.go(Motion::To(last));
        assert_eq!((session.state(), &session.seen), (states.pop().unwrap(), &seen), "{path:?}");
    });
}

#[test]
fn a_variable_as_an_expression_has_the_value_that_is_listed_and_changes_nothing() {
    debug_all(|session, path| {
        for stop in [3, 25] {
            session.go(Motion::To(stop));
            let before = session.state();
            for (call, variables) in &before.0 {
                let is_unique =
                    |name: &str| variables.iter().filter(|it| it.name == name).count() == 1;
                // Neither an argument that is passed by name nor a routine is listed by its value.
                let has_value = |it: &&VariableView| {
                    is_unique(&it.name) && !it.value.starts_with('‹') && !it.ty.contains("proced")
                };
                for variable in variables.iter().filter(has_value).take(4) {
                    let value = session.debugger.evaluate(&variable.name, call.depth);
                    assert_eq!(
                        value.ok().as_ref(),
                        Some(&variable.value),
                        "{path:?}: {variable:?}"
                    );
                }
            }
            assert_eq!(session.state(), before, "{path:?}");
        }
    });
}

#[test]
fn going_back_in_a_long_run_starts_from_a_copy_that_is_true_to_it() {
    let text = "algoritmo \"t\"\nvar i, n: inteiro\ns: caractere\ninicio\npara i de 1 ate 250000 faca\n\
        n <- n + randi(9)\ns <- \"um texto longo \" + numpcarac(n)\nfimpara\nfimalgoritmo";
    let mut values = Vec::new();
    debug(&Source::new("", text), "", |session| {
        for stop in [100_001, 700_001, 700_000, 700_001, 600_000, 100_001] {
            session.go(Motion::To(stop));
            values.push(session.value("s"));
        }
    });
    assert_eq!((&values[0], &values[1]), (&values[5], &values[3]));
    assert_ne!(values[0], values[1]);
}

#[test]
fn going_back_replays_the_keys_and_the_polls_that_found_none() {
    let text = "uses crt; var polls: integer; a, b: char;\nbegin\n\
        repeat polls := polls + 1 until keypressed;\na := readkey; b := readkey;\n\
        write(polls, ' ', ord(a), ' ', ord(b))\nend.";
    debug(&Source::new("t.pas", text), "", |session| {
        let (none, up) = (KeyReply::NonePressed, KeyReply::Pressed(Key::Up));
        session.keys = vec![none, none, up, up].into_iter();
        session.go(Motion::Continue);
        assert_eq!(session.seen, "****3 0 72");
        session.go(Motion::To(1));
        assert_eq!(session.value("polls"), "0");
        session.go(Motion::Continue);
        assert_eq!([session.value("polls"), session.value("ord(b)")], ["3", "72"]);
        assert_eq!(session.seen, "****3 0 72");
    });
}
