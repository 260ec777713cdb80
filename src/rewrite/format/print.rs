//! Turns lines into text: wraps the long ones, and lines up the comments at their ends.

use std::iter::repeat_n;

use super::lines::{LineItem, LogicalLine};

/// The most spaces added to align a trailing comment with those of the neighbouring lines.
const MAX_PADDING: usize = 24;

/// A long line is wrapped only if the text moved to the next line ends up more than this many
/// columns further left.
const MIN_GAIN: usize = 4;

/// One line of the result.
#[derive(Default)]
struct OutputLine {
    indent: usize,
    code: String,
    /// The width of `code` in columns, including the indentation.
    width: usize,
    /// The comments that follow the code, each after a space.
    comment: String,
}

pub fn text(lines: &[LogicalLine], max_width: usize) -> String {
    let mut rows = Vec::new();
    for line in lines {
        if line.after_blank {
            rows.push(OutputLine::default());
        }
        wrap(line, max_width, &mut rows);
    }
    let mut text = String::new();
    let share_a_column = |above: &OutputLine, below: &OutputLine| {
        above.indent == below.indent && !above.comment.is_empty() && !below.comment.is_empty()
    };
    for group in rows.chunk_by(share_a_column) {
        let widest = group.iter().map(|row| row.width).max().unwrap_or(0);
        let is_aligned = group.iter().all(|row| widest - row.width <= MAX_PADDING);
        for row in group {
            text.extend(repeat_n(' ', row.indent));
            text.push_str(&row.code);
            text.extend(repeat_n(' ', if is_aligned { widest - row.width } else { 0 }));
            text.push_str(&row.comment);
            text.push('\n');
        }
    }
    text
}

/// Wraps `line` into `rows`. Breaks before a word if the text from it to the next equally good or
/// better break point would not fit: the "inconsistent" breaks of Oppen's pretty-printer.
fn wrap(line: &LogicalLine, max_width: usize, rows: &mut Vec<OutputLine>) {
    let last_code = line.words.iter().rposition(|word| !word.is_comment);
    let (code, comments) = line.words.split_at(last_code.map_or(line.words.len(), |at| at + 1));
    let row_at = |indent| OutputLine { indent, width: indent, ..OutputLine::default() };
    let mut row = row_at(line.indent);
    for (word, stretch) in code.iter().zip(stretches(code)) {
        let is_worth_it = row.width > line.continuation + MIN_GAIN;
        if word.break_rank.is_some() && is_worth_it && row.width + stretch > max_width {
            rows.push(std::mem::replace(&mut row, row_at(line.continuation)));
        } else if word.after_space {
            row.code.push(' ');
            row.width += 1;
        }
        row.code.push_str(&word.text);
        row.width += word.text.chars().count();
    }
    row.comment = comments.iter().flat_map(|word| [" ", &word.text]).collect();
    rows.push(row);
}

/// For each word that may start a line, the width of the text from it to the next break point that
/// is at least as good, by `break_rank`.
fn stretches(words: &[LineItem]) -> Vec<usize> {
    let mut stretches = vec![0; words.len()];
    // The breaks to the right that no nearer one hides, each with its distance from the end.
    let mut breaks: Vec<(usize, usize)> = Vec::new();
    let mut distance = 0;
    for (word, stretch) in words.iter().zip(&mut stretches).rev() {
        distance += usize::from(word.after_space) + word.text.chars().count();
        let Some(rank) = word.break_rank else { continue };
        while breaks.pop_if(|(other, _)| *other > rank).is_some() {}
        *stretch = distance - breaks.last().map_or(0, |(_, distance)| *distance);
        breaks.push((rank, distance));
    }
    stretches
}
