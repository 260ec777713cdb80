//! The tests that are files: programs, explanations and pages of the manual. Each file is a
//! test of its own, which `cargo test --test samples WORD` picks by a word of its name.

mod conversion;
mod explanations;
mod manual;
mod programs;

use std::process::ExitCode;

use libtest_mimic::{Arguments, Trial};

fn main() -> ExitCode {
    let suites = [conversion::trials, explanations::trials, manual::trials, programs::trials];
    let trials: Vec<Trial> = suites.into_iter().flat_map(|trials| trials()).collect();
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}
