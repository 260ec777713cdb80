//! The order of the layers: a module imports only from those listed before it.

use std::fs;
use std::path::Path;

use walkdir::WalkDir;

/// Each layer with its modules, from the lowest up. A layer with none is a single module.
const LAYERS: [(&str, &[&str]); 10] = [
    ("base", &["source", "diagnostics", "deadline", "explanation"]),
    ("runtime", &[]),
    ("frontend", &["rules", "ast", "syntax", "check", "flow", "lint"]),
    ("backend", &["ir", "desugar", "bytecode", "vm"]),
    ("rewrite", &["format", "convert"]),
    ("dialect", &[]),
    ("dialects", &[]),
    ("pipeline", &[]),
    (
        "tools",
        &[
            "report", "driver", "example", "skeleton", "observe", "trace", "debug", "editor",
            "grade",
        ],
    ),
    ("hosts", &["system", "facade", "browser", "cli"]),
];

/// The rank in [`LAYERS`] and the name of the module that contains `path`, which starts at the
/// crate's root. A layer's own `mod.rs` ranks just before its modules.
fn module_of(path: &[&str]) -> Option<((usize, usize), &'static str)> {
    let layer = LAYERS.iter().position(|(name, _)| path.first() == Some(name))?;
    match (LAYERS[layer], path.get(1)) {
        ((name, []), _) | ((name, _), None) => Some(((layer, 0), name)),
        ((_, modules), Some(inner)) => {
            let at = modules.iter().position(|module| module == inner)?;
            Some(((layer, at + 1), modules[at]))
        }
    }
}

/// The words and symbols of `code`, without its comments and its unit tests.
fn tokens(code: &str) -> Vec<&str> {
    let code = code.split("#[cfg(test)]\nmod tests {").next().unwrap_or_default();
    let mut rest: Vec<&str> = Vec::new();
    for line in code.lines().filter(|line| !line.trim_start().starts_with("//")) {
        let is_word = |character: char| character.is_alphanumeric() || character == '_';
        let mut line = line.trim_start();
        while let Some(first) = line.chars().next() {
            let length = match line.find(|it| !is_word(it)).unwrap_or(line.len()) {
                0 if line.starts_with("::") => 2,
                0 => first.len_utf8(),
                length => length,
            };
            rest.push(&line[..length]);
            line = line[length..].trim_start();
        }
    }
    rest
}

/// Expands the path or `use` tree at the start of `tokens` into `paths`. Returns the remaining
/// tokens.
fn expand<'a, 't>(
    mut path: Vec<&'a str>,
    mut tokens: &'t [&'a str],
    paths: &mut Vec<Vec<&'a str>>,
) -> &'t [&'a str] {
    while let [segment, rest @ ..] = tokens {
        tokens = rest;
        match *segment {
            "{" => {
                while !matches!(tokens, [] | ["}", ..]) {
                    tokens = expand(path.clone(), tokens, paths);
                    tokens = tokens.strip_prefix(&[","]).unwrap_or(tokens);
                }
                return tokens.get(1..).unwrap_or_default();
            }
            "crate" => path.clear(),
            "super" => drop(path.pop()),
            name => path.push(name),
        }
        let Some(rest) = tokens.strip_prefix(&["::"]) else { break };
        tokens = rest;
    }
    paths.push(path);
    tokens
}

/// The (importer, imported) pairs for which `code`, the source of the module `own`, imports from a
/// higher-ranked module.
fn upward_imports(own: &[&str], code: &str) -> Vec<(&'static str, &'static str)> {
    let (rank, name) = module_of(own).unwrap_or_else(|| panic!("{own:?} is in no layer"));
    let (tokens, mut paths) = (tokens(code), Vec::new());
    let mut rest = &tokens[..];
    while let [first, others @ ..] = rest {
        let starts_path = matches!(*first, "crate" | "super") && others.first() == Some(&"::");
        rest = if starts_path { expand(own.to_vec(), rest, &mut paths) } else { others };
    }
    let imported = paths.iter().filter_map(|path| module_of(path));
    imported.filter(|(other, _)| *other > rank).map(|(_, other)| (name, other)).collect()
}

#[test]
fn no_module_imports_from_a_later_one() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = ["src", "dialects"].into_iter().flat_map(|folder| WalkDir::new(root.join(folder)));
    let mut offences = Vec::new();
    for file in files.map(|entry| entry.unwrap().into_path()) {
        let module = file.strip_prefix(root).unwrap().with_extension("");
        let parts = module.iter().map(|part| part.to_str().unwrap());
        let own: Vec<_> = parts.filter(|part| !["src", "mod"].contains(part)).collect();
        let is_root = matches!(own[..], ["lib" | "main"]);
        if file.extension().is_none_or(|it| it != "rs") || is_root || own.ends_with(&["tests"]) {
            continue;
        }
        let imports = upward_imports(&own, &fs::read_to_string(&file).unwrap());
        offences
            .extend(imports.iter().map(|(_, other)| format!("{} imports {other}", file.display())));
    }
    assert!(offences.is_empty(), "{offences:#?}");
}

#[test]
fn an_upward_import_is_found_however_it_is_written() {
    let found = |code| upward_imports(&["frontend", "ast", "expression"], code);
    for code in [
        "use crate::frontend::check::Model;",
        "use crate::{base::source::Span, frontend::{rules, check::{self, Model}}};",
        "fn f() { crate::frontend::check::check() }",
        "use super::super::check;",
    ] {
        assert_eq!(found(code).first(), Some(&("ast", "check")), "{code}");
    }
    assert_eq!(found("use crate::base::source::Span;\n/// See [`crate::frontend::check`]."), []);
}
