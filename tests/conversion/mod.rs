//! Converts programs to every other dialect, and compares what they print.
//!
//! | Program | What is expected of it |
//! |---|---|
//! | `tests/convert/DIALECT/NAME.*`, reading any `NAME.in` | Same output, or error E601. |
//! | `dialects/DIALECT/examples/NAME.*`, reading from `tests/examples` | Same output, or E601. |
//! | A [generated](generator) program | Same output; if converted again, same output or E601. |
//! | `tests/conversion/showcase.alg` | Its conversions match `snapshots/convert`. |

mod generator;

use std::fs;
use std::path::{Path, PathBuf};

use libtest_mimic::Trial;
use lousa::{Dialect, Options, Report, Status};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

pub fn trials() -> Vec<Trial> {
    let root = Path::new(ROOT);
    let mut trials = Vec::new();
    for dialect in Dialect::all() {
        let name = dialect.name();
        let own = root.join("tests/convert").join(name);
        let suites = [
            ("programs", own.clone(), own),
            (
                "examples",
                root.join(format!("dialects/{name}/examples")),
                root.join("tests/examples").join(name),
            ),
        ];
        for (suite, folder, inputs) in suites {
            for path in programs_in(&folder) {
                let stem = path.file_stem().unwrap().to_str().unwrap().to_owned();
                let input = fs::read(inputs.join(format!("{stem}.in"))).unwrap_or_default();
                trials.push(trial(format!("conversion/{suite}/{name}/{stem}"), move || {
                    assert_same_output_or_rejected(&fs::read(path).unwrap(), &input)
                }));
            }
        }
        trials
            .push(trial(format!("conversion/showcase/{name}"), move || matches_snapshot(dialect)));
    }
    // LOUSA_SEEDS tries more programs than a routine run has time for.
    let seeds = std::env::var("LOUSA_SEEDS").map_or(40, |count| count.parse().unwrap());
    trials.extend((0..seeds).map(|seed| {
        trial(format!("conversion/generated/{seed}"), move || survives_two_conversions(seed))
    }));
    trials
}

fn trial(name: String, test: impl FnOnce() + Send + 'static) -> Trial {
    Trial::test(name, || {
        test();
        Ok(())
    })
}

fn programs_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
    let mut paths: Vec<_> = entries
        .filter(|path| path.extension().is_some_and(|extension| extension != "in"))
        .collect();
    paths.sort();
    paths
}

fn assert_same_output_or_rejected(program: &[u8], input: &[u8]) {
    let original = run(program, input, 1);
    assert_eq!(original.status(), Status::Success, "{}", messages(&original));
    // Dialects turn a seed into different random numbers, so such output cannot be compared.
    let is_random = (2..5).any(|seed| run(program, input, seed).output() != original.output());
    let mut integers = original.output().split(|it: char| !it.is_ascii_digit() && it != '.');
    let needs_64_bits =
        integers.any(|digits| digits.parse().is_ok_and(|it: i64| it > i32::MAX.into()));
    for target in Dialect::all() {
        let Some(converted) = converted_unless_rejected(program, target) else { continue };
        let is_warned_of_width = needs_64_bits && !converted.diagnostics().is_empty();
        if !is_random && !is_warned_of_width {
            prints_the_same(&original, converted.output(), input);
        }
    }
}

fn converted_unless_rejected(program: &[u8], target: Dialect) -> Option<Report> {
    let converted = lousa::convert(program, target, &Options::new());
    assert!(converted.errors().all(|error| error.code() == "E601"), "{}", messages(&converted));
    (converted.status() == Status::Success).then_some(converted)
}

fn survives_two_conversions(seed: u64) {
    let program = generator::program(seed);
    let original = run(program.as_bytes(), b"", 1);
    assert_eq!(original.status(), Status::Success, "{program}\n{}", messages(&original));
    let dialects: Vec<_> = Dialect::all().collect();
    for (position, &first) in dialects.iter().enumerate() {
        let second =
            dialects[(position + 1 + seed as usize % (dialects.len() - 1)) % dialects.len()];
        let once = lousa::convert(&program, first, &Options::new());
        assert_eq!(once.status(), Status::Success, "{program}\n{}", messages(&once));
        prints_the_same(&original, once.output(), b"");
        if let Some(twice) = converted_unless_rejected(once.output().as_bytes(), second) {
            prints_the_same(&original, twice.output(), b"");
        }
    }
}

fn matches_snapshot(target: Dialect) {
    let converted =
        lousa::convert(include_str!("showcase.alg"), target, &Options::new().name("showcase.alg"));
    assert_eq!(converted.status(), Status::Success, "{}", messages(&converted));
    insta::with_settings!(
        { snapshot_path => Path::new(ROOT).join("snapshots/convert"), prepend_module_to_snapshot => false, omit_expression => true },
        { insta::assert_snapshot!(target.name(), format!("{}\n{}", converted.output(), messages(&converted))) }
    );
}

fn prints_the_same(original: &Report, converted: &str, input: &[u8]) {
    let result = run(converted.as_bytes(), input, 1);
    assert_eq!(result.status(), Status::Success, "{converted}\n{}", messages(&result));
    let [before, after] = [original, &result].map(|report| words(report.output()));
    // Digits that were written one by one may have become separate numbers.
    let is_same = before.concat() == after.concat() || values(&before) == values(&after);
    assert!(is_same, "{converted}\nprints\n{}\ninstead of\n{}", result.output(), original.output());
}

fn run(program: &[u8], input: &[u8], seed: u64) -> Report {
    lousa::run(program, input, &Options::new().seed(seed).max_steps(10_000_000))
}

fn messages(report: &Report) -> String {
    report.diagnostics().iter().map(ToString::to_string).collect()
}

/// Splits output into lower-case words, with booleans normalised to `verdadeiro` and `falso`.
fn words(output: &str) -> Vec<String> {
    let output = output.to_lowercase().replace("true", "verdadeiro").replace("false", "falso");
    output.split_whitespace().map(str::to_owned).collect()
}

/// Concatenates `words`, with each number rounded to seven significant digits.
fn values(words: &[String]) -> String {
    let mut spelt = String::new();
    for word in words {
        let mut rest = word.as_str();
        while let Some(first) = rest.chars().next() {
            let longest = (1..=rest.len()).rev().filter(|_| first.is_ascii_digit());
            let number = longest.filter_map(|end| rest.get(..end)).find_map(|text| {
                Some((text, text.parse::<f64>().ok().filter(|_| !text.ends_with('.'))?))
            });
            spelt += &number.map_or(first.to_string(), |(_, value)| format!("<{value:.6e}>"));
            rest = &rest[number.map_or(first.len_utf8(), |(text, _)| text.len())..];
        }
    }
    spelt
}
