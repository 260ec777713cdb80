//! What must hold of any bytes at all. The fuzzer itself reports panics, hangs and excess memory.

use std::time::Duration;

use lousa::{Diagnostic, Dialect, Options, Status};

/// The formatter found fault with its own result.
const FORMATTER_FAULT: &str = "E593";

const INPUT: &str = "3\n1\n2\n-7\n2.5\nmaçã\n0\n\n";

/// Reads the bytes in each encoding that a mark can announce, and leaves the dialect to detection.
pub fn decoding(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let utf16 = |order: fn(u16) -> [u8; 2]| {
        "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(order).collect::<Vec<_>>()
    };
    let options = Options::new();
    let verdict = |file: &[u8]| {
        formats_stably(file, &options);
        lousa::check(file, &options).status()
    };
    verdict(bytes);
    assert_eq!(verdict(&utf16(u16::to_le_bytes)), verdict(&utf16(u16::to_be_bytes)));
}

/// Checks, formats, runs and converts a program in the dialect of this `name`.
pub fn every_command(name: &str, program: &[u8]) {
    let dialect = Dialect::named(name).expect("each target is named after a dialect");
    let options = Options::new()
        .dialect(dialect)
        .keep_going(true)
        .seed(1)
        .max_steps(10_000)
        .max_memory(4 << 20)
        .max_output(1 << 16)
        .timeout(Duration::from_secs(1));

    let is_valid = lousa::check(program, &options).status() == Status::Success;
    formats_stably(program, &options);
    let run = lousa::run(program, INPUT, &options);
    if is_valid {
        assert_ne!(run.status(), Status::Rejected, "{:?}", run.diagnostics());
        for target in Dialect::all().filter(|target| *target != dialect) {
            let converted = lousa::convert(program, target, &options);
            assert_no_formatter_fault(converted.diagnostics());
        }
    }
}

fn formats_stably(program: &[u8], options: &Options) {
    match lousa::format(program, options) {
        Ok(once) => {
            let options = options.clone().dialect(once.dialect());
            let twice = lousa::format(once.bytes(), &options).expect("the result is well formed");
            assert!(!twice.has_changed(), "{}\nbecame\n{}", once.text(), twice.text());
        }
        Err(errors) => assert_no_formatter_fault(&errors),
    }
}

fn assert_no_formatter_fault(diagnostics: &[Diagnostic]) {
    for diagnostic in diagnostics {
        assert_ne!(diagnostic.code(), FORMATTER_FAULT, "{diagnostic}");
    }
}
