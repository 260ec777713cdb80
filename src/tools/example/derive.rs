//! Derives an example in another dialect, and keeps it only if it shows the same problem there.

use std::time::Duration;

use super::Example;
use super::transplant::transplants;
use crate::backend::vm::{Machine, Settings};
use crate::base::diagnostics::{Category, Diagnostic};
use crate::base::explanation::{ExampleRole, Version};
use crate::base::source::Source;
use crate::dialect::Dialect;
use crate::pipeline::{Options, analyze, analyze_with_lints, convert};
use crate::runtime::NullHost;
use crate::tools::driver::{CapturedConsole, Limits, Stopwatch, drive};

/// The most lines that converting an example may add to it. More would mean generated helper
/// routines, which distract from the mistake that the example shows.
const MOST_ADDED_LINES: usize = 8;

const MAX_STEPS: u64 = 100_000;
const MAX_BYTES: usize = 1 << 20;

/// Converts the wrong and the fixed program of `original` to `target`. If the converter rejects the
/// wrong one, its mistake is instead copied into the converted fixed one.
pub fn derive(original: &Example, code: &str, target: &'static Dialect) -> Option<Example> {
    // The limits here are not the defaults, and there are no files or options.
    let needs_more = original.extras.iter().any(|part| part.role != ExampleRole::Input);
    if needs_more || Category::of(code) == Category::Limit {
        return None;
    }
    let converted = |text: &str| {
        let source = Source::new("", text);
        let result = convert(&analyze(&source, &options(original.dialect)), target).text?;
        (result.lines().count() <= text.lines().count() + MOST_ADDED_LINES).then_some(result)
    };
    let problems = |text: &str, version| problems(text, &original.input(version), target);
    let is_shown = |problem: &Diagnostic| problem.code() == code;

    let fixed = converted(&original.fixed)?;
    if problems(&fixed, Version::Fixed).iter().any(|it| it.is_error() || is_shown(it)) {
        return None;
    }
    let candidates = match converted(&original.wrong) {
        Some(wrong) => vec![wrong],
        None => transplants(original, &fixed, target),
    };
    let wrong = candidates.into_iter().find(|wrong| {
        let found = problems(wrong, Version::Wrong);
        found.iter().any(is_shown) && found.iter().all(|it| is_shown(it) || !it.is_error())
    })?;
    Some(Example { dialect: target, wrong, fixed, extras: original.extras.clone() })
}

fn options(dialect: &'static Dialect) -> Options {
    Options { dialect: Some(dialect), ..Options::default() }
}

/// The diagnostics of checking `text` and, if it is valid, of running it without files or a clock.
fn problems(text: &str, input: &str, dialect: &'static Dialect) -> Vec<Diagnostic> {
    let source = Source::new("", text);
    let analysis = analyze_with_lints(&source, &options(dialect));
    let Ok(executable) = analysis.compile() else { return analysis.diagnostics };
    let settings =
        Settings { seed: 1, max_memory: MAX_BYTES as u64, echo: false, input_is_visible: false };
    let ending = drive(
        Machine::new(&executable, settings, Box::new(NullHost)),
        &source,
        &mut CapturedConsole::new(input.as_bytes(), MAX_BYTES),
        Limits { max_steps: Some(MAX_STEPS), ..Limits::default() },
        Stopwatch::start(|| Duration::ZERO),
    );
    [analysis.diagnostics, ending.errors].concat()
}
