//! The formatter, through the public interface.

mod generator;
mod properties;

use std::fs;
use std::path::{Path, PathBuf};

use lousa::Options;
use walkdir::WalkDir;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The programs in and below a folder of the project.
fn programs_in(folder: &str) -> Vec<PathBuf> {
    let extensions: Vec<_> = lousa::Dialect::all().flat_map(lousa::Dialect::extensions).collect();
    let entries = WalkDir::new(Path::new(ROOT).join(folder)).sort_by_file_name();
    let paths = entries.into_iter().map(|entry| entry.unwrap().into_path());
    let programs: Vec<_> = paths
        .filter(|path| extensions.iter().any(|known| path.extension() == Some(known.as_ref())))
        .collect();
    assert!(!programs.is_empty(), "no program in {folder}");
    programs
}

#[track_caller]
fn formatted(program: impl AsRef<[u8]>, options: &Options) -> lousa::Formatted {
    lousa::format(&program, options).unwrap_or_else(|errors| {
        panic!("{}\n{}", errors[0], String::from_utf8_lossy(program.as_ref()))
    })
}

#[test]
fn before_and_after() {
    let mut settings = insta::Settings::new();
    settings.set_snapshot_path(Path::new(ROOT).join("snapshots/format"));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    for path in programs_in("tests/format/before") {
        let before = fs::read_to_string(&path).unwrap();
        let after = formatted(&before, &Options::new()).text();
        assert_eq!(formatted(&after, &Options::new()).text(), after);
        let name = path.file_stem().unwrap().to_str().unwrap();
        let shown = format!("----- before\n{before}----- after\n{after}");
        settings.bind(|| insta::assert_snapshot!(name, shown));
    }
}

#[test]
fn the_examples_are_formatted() {
    for path in programs_in("dialects") {
        let result = formatted(fs::read(&path).unwrap(), &Options::new());
        assert!(!result.has_changed(), "run `lousa fmt {}`", path.display());
    }
}

#[test]
fn every_test_program_is_formatted_in_one_pass() {
    for path in programs_in("tests/programs") {
        let program = fs::read(&path).unwrap();
        // Programs that are run with `--keep-going` may have syntax errors.
        if lousa::check(&program, &Options::new()).errors().next().is_none() {
            let once = formatted(program, &Options::new());
            assert!(!formatted(once.bytes(), &Options::new()).has_changed(), "{}", path.display());
        }
    }
}

#[test]
fn whatever_follows_the_end_is_kept_byte_for_byte() {
    let programs = ["algoritmo \"a\"\ninicio\nfimalgoritmo", "program p;\nbegin\nend."];
    for ending in ["  // x ", "\n\n\n  // x", "\n{ x }", "\n// x\n\n\n", " A  b\n\tC"] {
        for program in programs {
            let result = formatted(format!("  {program}{ending}"), &Options::new());
            assert_eq!(result.text(), format!("{program}{ending}"));
        }
    }
}

#[test]
fn a_long_sum_is_wrapped_and_is_not_nesting() {
    let sum = vec!["1"; 20_000].join("+");
    let text = formatted(format!("program p; begin x := {sum} end."), &Options::new()).text();
    assert_eq!(text.matches('1').count(), 20_000);
    assert!(text.lines().all(|line| line.len() <= 100));
}

#[test]
fn nesting_past_the_limit_is_rejected() {
    let program = format!("program p; {}{}.", "begin ".repeat(5000), "end ".repeat(5000));
    assert_eq!(lousa::format(program, &Options::new()).unwrap_err()[0].code(), "E502");
}
