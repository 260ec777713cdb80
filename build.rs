//! Compiles the generated parser of every grammar under `grammars/`, and embeds `explanations/`.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    compile_parsers()?;
    embed_explanations()
}

/// Generates the table that `src/base/explanation` includes: (code, file contents), sorted by code.
fn embed_explanations() -> io::Result<()> {
    println!("cargo::rerun-if-changed=explanations");
    let mut rows = Vec::new();
    for entry in fs::read_dir("explanations")? {
        let file = entry?.file_name();
        if let Some(code) = file.to_str().and_then(|name| name.strip_suffix(".txt")) {
            let path =
                format!(r#"concat!(env!("CARGO_MANIFEST_DIR"), "/explanations/{code}.txt")"#);
            rows.push(format!("({code:?}, include_str!({path})),\n"));
        }
    }
    rows.sort();
    let folder = env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?;
    fs::write(Path::new(&folder).join("explanations.rs"), format!("&[\n{}]", rows.concat()))
}

fn compile_parsers() -> io::Result<()> {
    println!("cargo::rerun-if-changed=grammars");
    for entry in fs::read_dir("grammars")? {
        let grammar = entry?;
        let sources = grammar.path().join("src");
        if !sources.join("parser.c").exists() {
            continue;
        }
        let files = ["parser.c", "scanner.c"].map(|file| sources.join(file));
        cc::Build::new()
            .std("c11")
            .warnings(false)
            .flag_if_supported("-utf-8")
            .include(&sources)
            // WebAssembly has no C library but the one that tree-sitter brings.
            .includes(env::var_os("DEP_TREE_SITTER_LANGUAGE_WASM_HEADERS"))
            .files(files.iter().filter(|file| file.exists()))
            .compile(&format!("tree-sitter-{}", grammar.file_name().display()));
    }
    Ok(())
}
