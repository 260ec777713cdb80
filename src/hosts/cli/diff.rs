//! Shows how two versions of a file differ.

use std::time::Duration;

use anstyle::{AnsiColor, Style};
use similar::TextDiff;

use crate::base::source::{decode, is_terminal_control, printable};

/// The time limit for finding the shortest diff, which takes quadratic time. Past the limit, the
/// diff is still correct but may be longer.
const SEARCH_TIME: Duration = Duration::from_secs(1);

/// A unified diff in UTF-8, with colours.
pub fn unified(name: &str, old: &[u8], new: &[u8]) -> String {
    let (name, old, new) = (printable(name), lines_of(old), lines_of(new));
    let diff = TextDiff::configure().timeout(SEARCH_TIME).diff_lines(&old, &new);
    let plain = diff.unified_diff().header(&name, &name).to_string();
    plain.split_inclusive('\n').enumerate().map(|(at, line)| coloured(at, line)).collect()
}

/// Decodes `bytes`, converting lone-CR line ends, since a terminal would overprint such lines.
fn lines_of(bytes: &[u8]) -> String {
    let text = decode(bytes);
    if text.contains('\n') { text } else { text.replace('\r', "\n") }
}

fn coloured(number: usize, line: &str) -> String {
    let style = match line.chars().next() {
        _ if number < 2 => Style::new().bold(),
        Some('+') => AnsiColor::Green.on_default(),
        Some('-') => AnsiColor::Red.on_default(),
        Some('@') => AnsiColor::Cyan.on_default(),
        _ => Style::new(),
    };
    let text = line.strip_suffix('\n').unwrap_or(line).replace(is_terminal_control, "\u{fffd}");
    format!("{style}{text}{style:#}\n")
}
