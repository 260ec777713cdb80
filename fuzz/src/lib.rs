//! The properties checked on every fuzz input. libFuzzer itself reports panics, hangs and excess
//! memory use.

mod mutation;

use std::time::Duration;

use libfuzzer_sys::Corpus;
use lousa::{Diagnostic, Dialect, Options, Status};
pub use mutation::{cross, mutate};

/// The diagnostic code for a formatter result that fails the formatter's own verification.
const FORMATTER_FAULT: &str = "E593";

const INPUT: &str = "3\n1\n2\n-7\n2.5\nmaçã\n0\n\n";

/// Defines the fuzz target, mutator and crossover for the named dialect.
#[macro_export]
macro_rules! dialect_target {
    ($name:literal) => {
        use libfuzzer_sys::{Corpus, fuzz_crossover, fuzz_mutator, fuzz_target};

        fuzz_target!(|program: &[u8]| -> Corpus { $crate::every_command($name, program) });
        fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
            $crate::mutate(data, size, max_size, seed)
        });
        fuzz_crossover!(|first: &[u8], second: &[u8], out: &mut [u8], seed: u32| {
            $crate::cross(first, second, out, seed)
        });
    };
}

/// Formats and checks the bytes, either as they are or re-encoded as UTF-16, with the dialect left
/// to detection.
pub fn decoding(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let utf16 = |order: fn(u16) -> [u8; 2]| {
        "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(order).collect::<Vec<_>>()
    };
    let file = match pick(bytes, 4) {
        0 => utf16(u16::to_le_bytes),
        1 => utf16(u16::to_be_bytes),
        _ => bytes.to_vec(),
    };
    let options = Options::new();
    if formats_stably(&file, &options) {
        let _ = lousa::check(&file, &options);
    }
}

/// Formats, checks, runs and converts a program in the dialect of this `name`.
pub fn every_command(name: &str, program: &[u8]) -> Corpus {
    let dialect = Dialect::named(name).expect("each target is named after a dialect");
    let options = Options::new()
        .dialect(dialect)
        .keep_going(true)
        .seed(1)
        .max_steps(2000)
        .max_memory(1 << 20)
        .max_output(1 << 16)
        .timeout(Duration::from_secs(1));

    // Diagnosing a syntax error costs many parses, so only one command does it, on 1 input in 32.
    // Few such inputs stay in the corpus, since their mutations would have the error too.
    if pick(program, 32) == 0 {
        let _ = lousa::run(program, INPUT, &options);
        return Corpus::Keep;
    }
    if !formats_stably(program, &options) {
        return Corpus::Reject;
    }
    let is_valid = lousa::check(program, &options).status() == Status::Success;
    let run = lousa::run(program, INPUT, &options);
    if is_valid {
        assert_ne!(run.status(), Status::Rejected, "{:?}", run.diagnostics());
        let targets: Vec<_> = Dialect::all().filter(|target| *target != dialect).collect();
        let target = targets[pick(program, targets.len())];
        assert_no_formatter_fault(lousa::convert(program, target, &options).diagnostics());
    }
    Corpus::Keep
}

/// A number below `count`, derived from the input so that a failure can be reproduced.
fn pick(input: &[u8], count: usize) -> usize {
    input.iter().map(|&byte| usize::from(byte)).sum::<usize>() % count
}

/// Asserts that formatting twice equals formatting once. Returns whether formatting succeeded.
fn formats_stably(program: &[u8], options: &Options) -> bool {
    let formatted = lousa::format(program, options);
    match &formatted {
        Ok(once) if once.has_changed() => {
            let options = options.clone().dialect(once.dialect());
            let twice = lousa::format(once.bytes(), &options).expect("the result is well formed");
            assert!(!twice.has_changed(), "{}\nbecame\n{}", once.text(), twice.text());
        }
        Ok(_) => {}
        Err(errors) => assert_no_formatter_fault(errors),
    }
    formatted.is_ok()
}

fn assert_no_formatter_fault(diagnostics: &[Diagnostic]) {
    for diagnostic in diagnostics {
        assert_ne!(diagnostic.code(), FORMATTER_FAULT, "{diagnostic}");
    }
}
