//! Applies the fixes that are offered, as an editor would, and checks what comes of them.

use std::fs;
use std::path::Path;
use std::process::Command;

use fastrand::Rng;
use lousa::{Dialect, Options};
use serde_json::{Value, json};

use super::SEED;
use super::programs::programs;

/// How many damages are drawn in each dialect. Some of them leave a valid program.
const DAMAGES: usize = 150;

#[test]
fn most_damages_get_a_fix_and_nearly_all_fixes_restore_the_program() {
    let (mut rejected, mut fixed, mut restored) = (0, 0, 0);
    for dialect in Dialect::all() {
        let (mut programs, mut random) = (programs(dialect), Rng::with_seed(SEED));
        programs.retain(|program| program.name.contains("examples"));
        let drawn = std::iter::repeat_with(|| {
            let program = &programs[random.usize(..programs.len())];
            Some((program, program.damage(&mut random).filter(|it| it.leaves_a_trace)?))
        });
        let damages: Vec<_> = drawn.flatten().take(DAMAGES).collect();
        let folder = tempfile::tempdir().unwrap();
        let extension = dialect.extensions().next().unwrap();
        for (number, (program, damage)) in damages.iter().enumerate() {
            let path = folder.path().join(format!("{number:04}.{extension}"));
            fs::write(path, program.with(&[damage])).unwrap();
        }
        for (file, (program, damage)) in check(folder.path(), dialect).iter().zip(&damages) {
            let is_error = |diagnostic: &&Value| diagnostic["severity"] == "error";
            let Some(error) = list(&file["diagnostics"]).iter().find(is_error) else { continue };
            rejected += 1;
            if list(&error["fix"]).is_empty() {
                println!("no fix: {}: {}", damage.description, error["message"]);
                continue;
            }
            fixed += 1;
            let text = apply_edits(&program.with(&[damage]), list(&error["fix"]));
            match behaviour(&text, &program.name, dialect)
                == behaviour(&program.text, &program.name, dialect)
            {
                true => restored += 1,
                false => println!("wrong fix: {}: {}", damage.description, error["message"]),
            }
        }
    }
    let counts = format!("{rejected} rejected, {fixed} with a fix, {restored} restored");
    println!("{counts}");
    assert!(100 * fixed >= 70 * rejected && 100 * restored >= 99 * fixed, "{counts}");
}

/// How `text` ends and what it prints, on the input of the example at `path`.
fn behaviour(text: &str, path: &str, dialect: Dialect) -> (lousa::Status, String) {
    let inputs = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/examples").join(dialect.name());
    let input = fs::read(inputs.join(Path::new(path).with_extension("in").file_name().unwrap()));
    let options = Options::new().dialect(dialect).seed(1).max_steps(1_000_000);
    let report = lousa::run(text, input.unwrap_or_default(), &options);
    (report.status(), report.output().to_owned())
}

#[test]
fn each_fix_removes_its_error() {
    let mut failures = Vec::new();
    for dialect in Dialect::all() {
        let fixes = offered_fixes(dialect);
        assert!(!fixes.is_empty(), "no fix is offered in {}", dialect.name());
        let options = Options::new().dialect(dialect);
        for (file, diagnostic) in fixes {
            let text = fs::read_to_string(&file).unwrap();
            let fixed = apply_edits(&text, list(&diagnostic["fix"]));
            // A fix may uncover the same mistake further on, which is another error.
            let is_the_same = |it: &lousa::Diagnostic| {
                diagnostic["code"] == it.code()
                    && it.start().is_some_and(|at| {
                        diagnostic["start"] == json!({ "line": at.line, "column": at.column })
                    })
            };
            if lousa::check(&fixed, &options).diagnostics().iter().any(is_the_same) {
                failures.push(format!("{file}: {} stays in\n{fixed}", diagnostic["code"]));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

/// Each diagnostic that has a fix, with the path of its file.
fn offered_fixes(dialect: Dialect) -> Vec<(String, Value)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/errors").join(dialect.name());
    let files = check(&folder, dialect);
    let fixes = files.iter().flat_map(|file| {
        let with_fix = list(&file["diagnostics"]).iter().filter(|it| !list(&it["fix"]).is_empty());
        with_fix.map(|it| (file["file"].as_str().unwrap().to_owned(), it.clone()))
    });
    fixes.collect()
}

/// The JSON report on each program in `folder`, in the order of their names.
fn check(folder: &Path, dialect: Dialect) -> Vec<Value> {
    let output = Command::new(env!("CARGO_BIN_EXE_lousa"))
        .args(["check", "--format", "json", "--dialect", dialect.name()])
        .arg(folder)
        .output()
        .unwrap();
    list(&serde_json::from_slice::<Value>(&output.stdout).unwrap()["files"]).to_vec()
}

fn apply_edits(text: &str, edits: &[Value]) -> String {
    let mut fixed = text.to_owned();
    for edit in edits.iter().rev() {
        let range = offset(text, &edit["start"])..offset(text, &edit["end"]);
        fixed.replace_range(range, edit["replacement"].as_str().unwrap());
    }
    fixed
}

fn offset(text: &str, position: &Value) -> usize {
    let index = |field: &str| usize::try_from(position[field].as_u64().unwrap() - 1).unwrap();
    let line: usize = text.split_inclusive('\n').take(index("line")).map(str::len).sum();
    line + text[line..].chars().take(index("column")).map(char::len_utf8).sum::<usize>()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}
