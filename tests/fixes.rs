//! Applies each fix that is offered for a program in `tests/errors`, as an editor would.

use std::fs;
use std::path::Path;
use std::process::Command;

use lousa::{Dialect, Options};
use serde_json::{Value, json};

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
    let output = Command::new(env!("CARGO_BIN_EXE_lousa"))
        .args(["check", "--format", "json", "--dialect", dialect.name()])
        .arg(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/errors").join(dialect.name()))
        .output()
        .unwrap();
    let document: Value = serde_json::from_slice(&output.stdout).unwrap();
    let fixes = list(&document["files"]).iter().flat_map(|file| {
        let with_fix = list(&file["diagnostics"]).iter().filter(|it| !list(&it["fix"]).is_empty());
        with_fix.map(|it| (file["file"].as_str().unwrap().to_owned(), it.clone()))
    });
    fixes.collect()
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
