//! Checks that the explanations match the catalog. `tests/explanations.rs` runs their examples.

use std::fs;

use walkdir::WalkDir;

use crate::base::diagnostics::wording::Declared;

/// The code of every problem in the catalog, in order.
fn catalog() -> Vec<&'static str> {
    let declared = inventory::iter::<Declared>().filter(|each| !each.module.ends_with("::tests"));
    let mut codes: Vec<_> = declared.flat_map(|each| each.codes).copied().collect();
    codes.sort_unstable();
    codes
}

#[track_caller]
fn assert_none<'a>(codes: impl Iterator<Item = &'a str>, complaint: &str) {
    let codes: Vec<_> = codes.collect();
    assert!(codes.is_empty(), "{complaint} (see docs/testing.md): {}", codes.join(" "));
}

#[test]
fn no_two_problems_share_a_code() {
    let catalog = catalog();
    let repeated = catalog.windows(2).filter(|pair| pair[0] == pair[1]).map(|pair| pair[0]);
    assert_none(repeated, "codes of more than one problem");
}

#[test]
fn every_explanation_is_of_a_code_in_the_catalog() {
    let catalog = catalog();
    assert_none(super::codes().filter(|code| !catalog.contains(code)), "codes of no problem");
}

#[test]
fn every_code_has_an_explanation() {
    let unexplained = catalog().into_iter().filter(|code| super::of(code).is_none());
    assert_none(unexplained, "codes with no file in explanations/");
}

#[test]
fn every_code_has_a_snapshot() {
    let files = WalkDir::new(concat!(env!("CARGO_MANIFEST_DIR"), "/snapshots")).into_iter();
    let snapshots: String = files
        .map(|file| file.unwrap().into_path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "snap"))
        .map(|path| fs::read_to_string(path).unwrap())
        .collect();
    let is_shown = |code: &str| snapshots.contains(&format!("[{code}]:"));
    let unseen = catalog().into_iter().filter(|code| !is_shown(code));
    assert_none(unseen, "codes in no snapshot");
}
