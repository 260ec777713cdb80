//! Times `lousa grade` on a class of 200 and 20 cases: `cargo bench --bench grading`.
//!
//! The students submit one of the examples, converted to every dialect. A third of the submissions
//! have a mistake, so failing and reporting are timed too.

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use serde_json::Value;

type Fallible<T> = Result<T, Box<dyn Error>>;

const LOUSA: &str = env!("CARGO_BIN_EXE_lousa");
const STUDENTS: usize = 200;
const CASES: usize = 20;
const ROUNDS: usize = 3;
const DIALECTS: [(&str, &str); 5] = [
    ("visualg", "alg"),
    ("portugol", "por"),
    ("portugol-studio", "por"),
    ("algol-pt", "a60"),
    ("pascal", "pas"),
];

struct Exercise {
    example: &'static str,
    input: fn(usize) -> String,
    /// Two (correct, wrong) replacements: the first causes wrong output, the second a compile
    /// error.
    mistakes: [(&'static str, &'static str); 2],
}

const EXERCISES: [Exercise; 2] = [
    Exercise {
        example: "portugol-studio/examples/troco.por",
        input: |case| format!("{}\n100\n", 7 * case),
        mistakes: [("Troco de", "Sobra de"), ("pago - preco", "pago - - * preco")],
    },
    Exercise {
        example: "portugol/examples/raiz.por",
        input: |case| format!("0\n{}\n", 2 + 1000 * case * case),
        mistakes: [("Para conferir", "Confira"), ("numero / palpite", "numro / palpite")],
    },
];

fn main() -> Fallible<()> {
    println!("| Exercise | Dialects | Verdicts | Format | Seconds |\n|---|--:|---|---|--:|");
    for exercise in &EXERCISES {
        let folder = tempfile::tempdir()?;
        let dialects = write_class(exercise, folder.path())?;
        let report: Value = serde_json::from_slice(&grade(exercise, folder.path(), "json")?.1)?;
        let summary = &report["summary"];
        let per_mistake = STUDENTS / 6;
        if [&summary["right"], &summary["wrong-output"], &summary["rejected"]]
            != [STUDENTS - 2 * per_mistake, per_mistake, per_mistake]
        {
            return Err(format!("{}: unexpected verdicts {summary}", exercise.example).into());
        }
        for format in ["text", "html"] {
            let times = (0..ROUNDS).map(|_| Ok(grade(exercise, folder.path(), format)?.0));
            let best = times.collect::<Fallible<Vec<_>>>()?.into_iter().min().unwrap_or_default();
            let (name, right) = (exercise.example, &summary["right"]);
            println!(
                "| {name} | {dialects} | {right} of {STUDENTS} right | {format} | {:.3} |",
                best.as_secs_f64()
            );
        }
    }
    Ok(())
}

/// Writes the test cases and a folder for each student. Returns how many dialects the class uses.
fn write_class(exercise: &Exercise, folder: &Path) -> Fallible<usize> {
    fs::create_dir(folder.join("cases"))?;
    for case in 0..CASES {
        fs::write(folder.join(format!("cases/{case}.in")), (exercise.input)(case))?;
    }
    let mut versions = Vec::new();
    for (dialect, extension) in DIALECTS {
        let converted =
            Command::new(LOUSA).args(["convert", &solution(exercise), "--to", dialect]).output()?;
        if converted.status.success() {
            versions.push((String::from_utf8(converted.stdout)?, extension));
        }
    }
    for student in 0..STUDENTS {
        let (text, extension) = &versions[student % versions.len()];
        let mistake = (student % 6).checked_sub(4).map(|kind| exercise.mistakes[kind]);
        let text = mistake.map_or(text.clone(), |(right, wrong)| text.replace(right, wrong));
        let home = folder.join(format!("class/Aluno {student}"));
        fs::create_dir_all(&home)?;
        fs::write(home.join(format!("exercício.{extension}")), text)?;
    }
    Ok(versions.len())
}

/// Runs `lousa grade`, and returns its elapsed time and its report.
fn grade(exercise: &Exercise, folder: &Path, format: &str) -> Fallible<(Duration, Vec<u8>)> {
    let mut command = Command::new(LOUSA);
    command.current_dir(folder).args(["grade", "--cases", "cases", "class", "--format", format]);
    command.args(["--solution", &solution(exercise), "--tolerance", "0.001"]);
    let start = Instant::now();
    let output = command.output()?;
    match output.status.code() {
        Some(1) => Ok((start.elapsed(), output.stdout)),
        _ => Err(String::from_utf8(output.stderr)?.into()),
    }
}

fn solution(exercise: &Exercise) -> String {
    format!("{}/dialects/{}", env!("CARGO_MANIFEST_DIR"), exercise.example)
}
