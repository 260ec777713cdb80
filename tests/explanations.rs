//! Runs the example of every file in `explanations/`: the wrong version must report the code, and
//! the fixed one must run without it. `cargo test --test samples E109` tests one.

#[path = "../src/base/explanation/format.rs"]
#[allow(dead_code, reason = "some of it is only for showing an explanation")]
mod format;

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Output};

use format::{ExamplePart, ExampleRole, Explanation, Version};
use libtest_mimic::Trial;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The longest line allowed in an explanation, which is printed without wrapping.
const WIDTH: usize = 80;

/// The command that runs an example, repeatably and with a step limit. The example's own options
/// override these.
const RUN: &str = "run --seed 1 --max-steps 100000000";

pub fn trials() -> Vec<Trial> {
    let entries = fs::read_dir(Path::new(ROOT).join("explanations")).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let trials = paths.into_iter().map(|path| {
        let code = path.file_stem().unwrap().to_str().unwrap().to_owned();
        Trial::test(format!("explanations/{code}"), move || {
            let text = fs::read_to_string(path)?;
            verify(&Explanation::parse(&code, &text)?);
            Ok(())
        })
    });
    trials.collect()
}

fn verify(explanation: &Explanation) {
    for prose in [&explanation.portuguese, &explanation.english] {
        for line in prose.body.iter().chain([&prose.title]) {
            assert!(line.chars().count() <= WIDTH, "over {WIDTH} characters: {line}");
        }
    }
    assert!(explanation.examples().next().is_some(), "there is no example");
    for example in explanation.examples() {
        match example[0].role {
            ExampleRole::Program { dialect } => verify_example(example, explanation.code, dialect),
            ExampleRole::Described { test } => verify_described_test(test, explanation.code),
            _ => panic!("`program` or `described` should follow `en`"),
        }
    }
}

fn verify_example(example: &[ExamplePart], code: &str, dialect: &str) {
    let mark = format!("[{code}]:");
    let wrong = ExampleRun::of(example, Version::Wrong);
    assert!(wrong.messages.contains(&mark), "the wrong version gives:\n{}", wrong.messages);

    let fixed = ExampleRun::of(example, Version::Fixed);
    let is_fixed = fixed.succeeded && !fixed.messages.contains(&mark);
    assert!(is_fixed, "the fixed version gives:\n{}", fixed.messages);
    assert_eq!(fixed.dialect.map(|found| found.name()), Some(dialect));
}

fn verify_described_test(test: &str, code: &str) {
    // A code that only a bug in Lousa can cause is produced by a unit test in `src`.
    let folders = ["tests/cli", "src"].map(|folder| Path::new(ROOT).join(folder));
    let entries = folders.into_iter().flat_map(walkdir::WalkDir::new);
    let sources: String =
        entries.filter_map(|entry| fs::read_to_string(entry.unwrap().path()).ok()).collect();
    let (_, rest) = sources.split_once(&format!("fn {test}()")).expect("no such test");
    assert!(rest.split("\n}").next().unwrap().contains(code), "`{test}` does not expect {code}");
}

/// The result of `lousa check` and `lousa run` on the wrong or the fixed version of an example.
struct ExampleRun {
    dialect: Option<lousa::Dialect>,
    messages: String,
    succeeded: bool,
}

impl ExampleRun {
    fn of(example: &[ExamplePart], version: Version) -> Self {
        // Use a subfolder, so that a program that writes to `..` stays inside the temporary folder.
        let scratch = tempfile::tempdir().unwrap();
        let folder = scratch.path().join("aula");
        fs::create_dir(&folder).unwrap();
        let (mut program, mut input, mut options) = Default::default();
        for part in example {
            let text = part.text(version);
            match part.role {
                ExampleRole::Program { .. } => program = text,
                ExampleRole::Input => input = text,
                ExampleRole::Options => options = text,
                ExampleRole::File { name } if !text.is_empty() => {
                    fs::write(folder.join(name), text).unwrap()
                }
                ExampleRole::File { .. } | ExampleRole::Described { .. } => {}
            }
        }
        fs::write(folder.join("programa"), &program).unwrap();
        fs::write(folder.join("entrada"), input).unwrap();
        let check = lousa(&folder, "check");
        let run = lousa(&folder, &format!("{RUN} {options}"));
        Self {
            dialect: lousa::check(program, &lousa::Options::new()).dialect(),
            messages: String::from_utf8([check.stderr, run.stderr].concat()).unwrap(),
            succeeded: check.status.success() && run.status.success(),
        }
    }
}

fn lousa(folder: &Path, arguments: &str) -> Output {
    Command::new(env!("CARGO_BIN_EXE_lousa"))
        .args(arguments.split_whitespace())
        .arg("programa")
        .current_dir(folder)
        .env("NO_COLOR", "1")
        .stdin(File::open(folder.join("entrada")).unwrap())
        .output()
        .unwrap()
}
