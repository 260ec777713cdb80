//! Compiles the generated parser of every grammar under `grammars/`.

use std::{fs, io};

fn main() -> io::Result<()> {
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
            .files(files.iter().filter(|file| file.exists()))
            .compile(&format!("tree-sitter-{}", grammar.file_name().display()));
    }
    Ok(())
}
