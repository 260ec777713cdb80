//! Shows how an output differs from the expected output, in bounded time and space.

use std::ops::Range;

use similar::{Algorithm, DiffTag, capture_diff_slices};

use super::compare::{CompareMode, Mismatch, OutputComparison, OutputPiece};
use crate::base::diagnostics::catalog::GradeReportText;

/// How many matching lines are shown on each side of a difference.
const CONTEXT: usize = 2;

/// The most lines of each output that are diffed. This bounds the time taken and, unlike a timeout,
/// gives the same diff on every run.
const WINDOW: usize = 40;

const MAX_ROWS: usize = 20;

/// The most characters shown of an output line in a row of the diff.
const ROW_LENGTH: usize = 120;
/// The most characters of output quoted in the sentence that summarises a diff.
const QUOTE_LENGTH: usize = 40;

pub struct Diff {
    /// A sentence that describes the first difference between the expected and actual outputs.
    pub summary: GradeReportText,
    pub rows: Vec<DiffRow>,
}

pub enum DiffRow {
    Same(DiffLine),
    Expected(DiffLine),
    Actual(DiffLine),
    /// A row of the diff that stands for omitted lines.
    Gap,
}

pub struct DiffLine {
    /// The line's number in its own output, counted from 1.
    pub number: usize,
    pub text: String,
    /// The range of `text` that differs from the corresponding line of the other output.
    pub change: Range<usize>,
}

impl Diff {
    /// Diffs the two outputs. Returns `None` if they match.
    pub fn between(expected: &str, actual: &str, comparison: OutputComparison) -> Option<Self> {
        let comparison = comparison.suited_to(expected);
        let mismatch = comparison.mismatch(expected, actual)?;
        let ours = Window::around(mismatch.expected, expected, comparison);
        let theirs = Window::around(mismatch.actual, actual, comparison);
        let mut rows = without_far_context(align(&ours, &theirs, comparison));
        if rows.len() > MAX_ROWS || ours.is_cut || theirs.is_cut {
            rows.truncate(MAX_ROWS);
            rows.pop_if(|row| matches!(row, DiffRow::Gap));
            rows.push(DiffRow::Gap);
        }
        Some(Self { summary: summary(&mismatch), rows })
    }

    /// The rows as `diff` would write them: `-` for expected lines, and `+` for actual lines.
    pub fn lines(&self) -> impl Iterator<Item = String> {
        self.rows.iter().map(|row| match row {
            DiffRow::Same(line) => format!(" {}", line.text),
            DiffRow::Expected(line) => format!("-{}", line.text),
            DiffRow::Actual(line) => format!("+{}", line.text),
            DiffRow::Gap => "…".to_owned(),
        })
    }
}

/// The lines of one output, starting just before the first difference.
struct Window<'a> {
    lines: Vec<OutputPiece<'a>>,
    is_cut: bool,
}

impl<'a> Window<'a> {
    fn around(
        difference: Option<OutputPiece>,
        text: &'a str,
        comparison: OutputComparison,
    ) -> Self {
        let line = difference.map_or_else(|| comparison.lines(text).count(), |piece| piece.line);
        let all = comparison.lines(text).zip(0..).map(|(text, line)| OutputPiece { text, line });
        let counts =
            |piece: &OutputPiece| !(comparison.mode.reads_values() && piece.text.is_empty());
        let mut rest = all.skip(line.saturating_sub(CONTEXT)).filter(counts);
        Self { lines: rest.by_ref().take(WINDOW).collect(), is_cut: rest.next().is_some() }
    }
}

fn align(expected: &Window, actual: &Window, comparison: OutputComparison) -> Vec<DiffRow> {
    let (ours, theirs) = (&expected.lines, &actual.lines);
    // A tolerance rules out hashing, so each line is identified by the first expected line that it
    // matches.
    let class = |piece: &OutputPiece| {
        ours.iter().position(|like| comparison.mismatch(like.text, piece.text).is_none())
    };
    let [old, new] = [ours, theirs].map(|side| side.iter().map(class).collect::<Vec<_>>());
    let mut rows = Vec::new();
    for operation in capture_diff_slices(Algorithm::Myers, &old, &new) {
        let (tag, removed, added) = operation.as_tag_tuple();
        let (removed, added) = (&ours[removed], &theirs[added]);
        if tag == DiffTag::Equal {
            rows.extend(diff_lines(added, &[], comparison).map(DiffRow::Same));
            continue;
        }
        // A long run of lines from one output must leave room for the other output.
        for (side, other, row) in
            [(removed, added, DiffRow::Expected as fn(_) -> _), (added, removed, DiffRow::Actual)]
        {
            let room = MAX_ROWS / 2 - CONTEXT;
            rows.extend(diff_lines(side, other, comparison).take(room).map(row));
            rows.extend((side.len() > room).then_some(DiffRow::Gap));
        }
    }
    rows
}

fn diff_lines<'a>(
    side: &'a [OutputPiece],
    other: &'a [OutputPiece],
    comparison: OutputComparison,
) -> impl Iterator<Item = DiffLine> + 'a {
    side.iter().enumerate().map(move |(at, piece)| {
        let opposite = other.get(at).map_or(piece.text, |it| it.text);
        let (text, change) = excerpt(piece.text, opposite, ROW_LENGTH);
        // In a mode that ignores spelling, the characters that differ may not be the mistake.
        let is_literal = matches!(comparison.mode, CompareMode::Exact | CompareMode::Lines);
        DiffLine { number: piece.line + 1, text, change: if is_literal { change } else { 0..0 } }
    })
}

fn without_far_context(rows: Vec<DiffRow>) -> Vec<DiffRow> {
    let changed: Vec<bool> = rows.iter().map(|row| !matches!(row, DiffRow::Same(_))).collect();
    let is_near = |at: usize| {
        changed.iter().take(at + CONTEXT + 1).skip(at.saturating_sub(CONTEXT)).any(|&it| it)
    };
    let rows =
        rows.into_iter().enumerate().map(|(at, row)| if is_near(at) { row } else { DiffRow::Gap });
    let mut rows: Vec<DiffRow> = rows.collect();
    rows.dedup_by(|one, other| matches!((one, other), (DiffRow::Gap, DiffRow::Gap)));
    rows
}

fn summary(mismatch: &Mismatch) -> GradeReportText {
    let [ours, theirs] = [mismatch.expected, mismatch.actual].map(|it| it.map_or("", |it| it.text));
    let (expected, _) = excerpt(ours, theirs, QUOTE_LENGTH);
    let (actual, _) = excerpt(theirs, ours, QUOTE_LENGTH);
    match (mismatch.expected, mismatch.actual.map(|piece| piece.line + 1)) {
        (Some(_), Some(line)) => GradeReportText::Differs { line, expected, actual },
        (None, Some(line)) => GradeReportText::Exceeds { line, actual },
        (_, None) => GradeReportText::Lacks { expected },
    }
}

/// About `length` characters of `line` around its first difference from `other`, and the range of
/// that excerpt that differs.
fn excerpt(line: &str, other: &str, length: usize) -> (String, Range<usize>) {
    let shared = if line == other { 0 } else { shared_length(line.chars(), other.chars()) };
    let skipped = if shared < length * 3 / 4 { 0 } else { shared - length / 4 };
    let [line, other] = [line, other].map(|whole| {
        let mut rest = whole.chars().skip(skipped).map(|it| if it == '\n' { '↵' } else { it });
        let mut shown: Vec<char> = (skipped > 0).then_some('…').into_iter().collect();
        shown.extend(rest.by_ref().take(length));
        shown.extend(rest.next().map(|_| '…'));
        shown
    });
    let head = shared_length(line.iter(), other.iter());
    let tail = shared_length(line[head..].iter().rev(), other[head..].iter().rev());
    let offset = |count: usize| line[..count].iter().map(|it| it.len_utf8()).sum::<usize>();
    (line.iter().collect(), offset(head)..offset(line.len() - tail))
}

fn shared_length<T: PartialEq>(
    one: impl Iterator<Item = T>,
    other: impl Iterator<Item = T>,
) -> usize {
    one.zip(other).take_while(|(one, other)| one == other).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(expected: &str, actual: &str, mode: CompareMode) -> Vec<String> {
        Diff::between(expected, actual, OutputComparison { mode, tolerance: 0.0 })
            .unwrap()
            .lines()
            .collect()
    }

    #[test]
    fn a_lost_line_does_not_make_the_next_ones_wrong() {
        let lines = shown("1\n2\n3\n4\n5\n6\n7\n8", "1\n2\n3\n5\n6\n7\n8", CompareMode::Lines);
        assert_eq!(lines, [" 2", " 3", "-4", " 5", " 6", "…"]);
    }

    #[test]
    fn lines_that_the_mode_accepts_are_context() {
        assert_eq!(
            shown("A 1.0\nB 2", "a  1\n\nb 3", CompareMode::Values),
            [" a  1", "-B 2", "+b 3"]
        );
    }

    #[test]
    fn an_exact_comparison_shows_line_ends() {
        assert_eq!(shown("a\n", "a", CompareMode::Exact), ["-a↵", "+a"]);
    }

    #[test]
    fn huge_outputs_give_a_short_diff_with_both_sides() {
        let lines = shown(&"a\n".repeat(100_000), &"b\n".repeat(100_000), CompareMode::Lines);
        assert_eq!(lines.concat(), format!("{}…{}…", "-a".repeat(8), "+b".repeat(8)));
    }

    #[test]
    fn a_long_line_is_cut_around_its_difference() {
        let [expected, actual] =
            ["1", "2"].map(|odd| ["é".repeat(5000), "o".repeat(5000)].join(odd));
        let (text, change) = excerpt(&actual, &expected, 8);
        assert_eq!((&*text, &text[change]), ("…éé2ooooo…", "2"));
    }
}
