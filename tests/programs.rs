//! Runs the `lousa` command on whole programs. To add a test, add a file.
//!
//! | Program | What is expected of it |
//! |---|---|
//! | `tests/programs/DIALECT/NAME.*` | It succeeds and prints `NAME.out`, also when it is traced. |
//! | `dialects/DIALECT/examples/NAME.*` | It has no warnings and prints `tests/examples/DIALECT/NAME.out`. |
//! | `tests/quiet/DIALECT/NAME.*` | It resembles a mistake, but gets no warnings. |
//! | `tests/errors/DIALECT/CODE-NAME.*` | It gets that code, worded as in `snapshots/errors/DIALECT`. |
//!
//! In the same folder under `tests`, `NAME.in` is the program's input, `NAME.args` holds options
//! for `lousa run`, and a `.txt` file is data for a program to open.
//!
//! `cargo test --test samples WORD` runs the tests that have `WORD` in their name. With
//! `INSTA_UPDATE=always` it rewrites their snapshots, to be read with `git diff`.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use libtest_mimic::Trial;
use lousa::{Dialect, Options};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The extensions of the files that are not programs.
const COMPANIONS: [&str; 4] = ["in", "out", "args", "txt"];

/// Options that make every run repeatable and finite. A test's own options override these.
const RUN: [&str; 4] = ["--seed", "1", "--max-steps", "100000000"];

pub fn trials() -> Vec<Trial> {
    let root = Path::new(ROOT);
    let mut trials = Vec::new();
    for dialect in Dialect::all() {
        let name = dialect.name();
        let suites: [(_, _, fn(&ProgramTest)); 4] = [
            ("programs", format!("tests/programs/{name}"), prints_its_output),
            ("examples", format!("dialects/{name}/examples"), is_a_good_example),
            ("quiet", format!("tests/quiet/{name}"), has_no_warnings),
            ("errors", format!("tests/errors/{name}"), is_diagnosed),
        ];
        for (suite, folder, test) in suites {
            for program in programs_in(&root.join(folder)) {
                let companions = root.join("tests").join(suite).join(name);
                let case = ProgramTest { dialect, program, companions };
                trials.push(Trial::test(format!("{suite}/{name}/{}", case.name()), move || {
                    is_detected(&case);
                    test(&case);
                    Ok(())
                }));
            }
        }
    }
    trials
}

fn programs_in(folder: &Path) -> Vec<PathBuf> {
    let entries =
        fs::read_dir(folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    let is_program = |path: &PathBuf| {
        path.extension().is_some_and(|extension| COMPANIONS.iter().all(|other| extension != *other))
    };
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).filter(is_program).collect();
    paths.sort();
    paths
}

/// Asserts that the dialect is detected from the content alone, without the file's extension.
fn is_detected(case: &ProgramTest) {
    assert_eq!(lousa::check(case.source(), &Options::new()).dialect(), Some(case.dialect));
}

fn prints_its_output(case: &ProgramTest) {
    let run = case.run();
    assert_eq!(run.status, Some(0), "{}", run.stderr);
    let expected = case.companion_text("out").expect("the program should have a .out file");
    let lines = run.stdout.split_inclusive('\n').zip(expected.split_inclusive('\n'));
    for (number, (printed, expected)) in (1..).zip(lines) {
        assert_eq!(printed, expected, "line {number} of the output (left) is not as expected");
    }
    assert_eq!(run.stdout, expected, "the output (left) is too long or too short");
    trace_shows_the_same_output(case, &expected);
}

fn trace_shows_the_same_output(case: &ProgramTest, expected: &str) {
    let trace = case.run_as("trace", "--format html --max-rows 5000");
    assert_eq!(trace.status, Some(0), "{}", trace.stderr);
    let cells = trace.stdout.split("<td class=\"output\">").skip(1);
    let column: String = cells.map(|cell| cell.split("</td>").next().unwrap()).collect();
    let markup = [
        ("<i></i>", ""),
        ("&lt;", "<"),
        ("&gt;", ">"),
        ("&quot;", "\""),
        ("&#39;", "'"),
        ("&amp;", "&"),
    ];
    let column = markup.iter().fold(column, |text, (from, to)| text.replace(from, to));
    // The HTML shows each control character as its Unicode control picture, such as `␛`.
    let picture = |each| match each {
        '\t' | '\n' | ' '.. => each,
        _ => char::from_u32(0x2400 + u32::from(each)).unwrap(),
    };
    let expected: String = expected.chars().map(picture).collect();
    match column.strip_suffix('…').filter(|_| trace.stdout.contains("foi cortada")) {
        Some(start) => assert_eq!(Some(start), expected.get(..start.len())),
        None => assert_eq!(column, expected, "the output column (left) is not the output"),
    }
}

fn has_no_warnings(case: &ProgramTest) {
    assert_eq!(case.check().stderr, "");
}

fn is_a_good_example(case: &ProgramTest) {
    has_no_warnings(case);
    prints_its_output(case);
}

fn is_diagnosed(case: &ProgramTest) {
    let mut transcript = String::from_utf8_lossy(&case.source()).into_owned();
    let check = case.check();
    transcript += &check.transcript("check");
    let options = case.companion_text("args");
    // Unless an option changes that, `run` would only repeat the errors of `check`.
    if check.status == Some(0) || options.is_some() {
        transcript += &case.companion_text("in").map_or(String::new(), |text| part("input", &text));
        transcript += &case.run().transcript(&format!("run {}", options.unwrap_or_default()));
    }

    let code = case.name().split('-').next().unwrap();
    assert!(
        transcript.contains(&format!("[{code}]:")),
        "the file's name should start with a code that is reported, as in E401-NAME:\n{transcript}"
    );
    let folder = Path::new(ROOT).join("snapshots/errors").join(case.dialect.name());
    insta::with_settings!(
        { snapshot_path => folder, prepend_module_to_snapshot => false, omit_expression => true },
        { insta::assert_snapshot!(case.name(), transcript) }
    );
}

struct ProgramTest {
    dialect: Dialect,
    program: PathBuf,
    /// The folder with the test's `.in`, `.args` and `.out` files.
    companions: PathBuf,
}

impl ProgramTest {
    fn name(&self) -> &str {
        self.program.file_stem().unwrap().to_str().unwrap()
    }

    fn source(&self) -> Vec<u8> {
        fs::read(&self.program).unwrap()
    }

    fn companion(&self, extension: &str) -> Option<PathBuf> {
        let path = self.companions.join(format!("{}.{extension}", self.name()));
        path.exists().then_some(path)
    }

    fn companion_text(&self, extension: &str) -> Option<String> {
        self.companion(extension).map(|path| fs::read_to_string(path).unwrap())
    }

    fn check(&self) -> CommandOutput {
        self.lousa(["check"])
    }

    fn run(&self) -> CommandOutput {
        self.run_as("run", "")
    }

    fn run_as(&self, command: &str, more_options: &str) -> CommandOutput {
        let options = self.companion_text("args").unwrap_or_default() + " " + more_options;
        self.lousa([command].into_iter().chain(RUN).chain(options.split_whitespace()))
    }

    /// Runs `lousa` on a copy of the program in a temporary folder, so that the program may write
    /// files, and so that messages show the same path on every machine.
    fn lousa<'a>(&self, arguments: impl IntoIterator<Item = &'a str>) -> CommandOutput {
        let folder = tempfile::tempdir().unwrap();
        for file in self.companion("txt").iter().chain([&self.program]) {
            fs::copy(file, folder.path().join(file.file_name().unwrap())).unwrap();
        }
        let input = self.companion("in").map(|path| File::open(path).unwrap());
        let output = Command::new(env!("CARGO_BIN_EXE_lousa"))
            .args(arguments)
            .arg(self.program.file_name().unwrap())
            .current_dir(&folder)
            .env_remove("LOUSA_LANG")
            .env("NO_COLOR", "1")
            .stdin(input.map_or_else(Stdio::null, Stdio::from))
            .output()
            .unwrap();
        CommandOutput {
            status: output.status.code(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

struct CommandOutput {
    /// The exit status, or `None` if a signal ended the process.
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

impl CommandOutput {
    fn transcript(&self, command: &str) -> String {
        let status = self.status.unwrap_or_else(|| panic!("lousa was killed:\n{}", self.stderr));
        let header = format!("\n===== lousa {}: status {status}\n", command.trim());
        header + &part("output", &self.stdout) + &part("diagnostics", &self.stderr)
    }
}

fn part(title: &str, text: &str) -> String {
    match text {
        "" => String::new(),
        _ => format!("----- {title}\n{}\n", text.trim_end_matches('\n')),
    }
}
