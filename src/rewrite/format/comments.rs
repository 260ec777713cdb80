//! Re-indents a multi-line comment along with its code. The comment's words never change.

use std::borrow::Cow;

use super::lines::LineSettings;
use crate::frontend::syntax::is_blank;

const TAB_WIDTH: usize = 4;

/// Formats `comment` for a line that is indented by `margin` columns.
pub fn restyled<'a>(comment: &'a str, margin: usize, settings: &LineSettings) -> Cow<'a, str> {
    let (keyword, rest) = split_keyword(comment);
    let rest = rest.trim_end_matches(is_blank);
    // Comments at the left margin are often banners or editors' notes, so leave them alone.
    let rest = match rest.split_once('\n') {
        Some((first, others)) if margin > 0 => {
            Cow::Owned(reindented(first, others, margin, settings.level))
        }
        _ => Cow::Borrowed(rest),
    };
    if keyword.is_empty() { rest } else { settings.keyword_case.spell(keyword) + rest }
}

/// Splits ALGOL's `comment ...;` into its keyword and the rest. Other comments have no keyword.
pub fn split_keyword(comment: &str) -> (&str, &str) {
    let length = comment.find(|next: char| next.is_ascii() && !next.is_ascii_alphabetic());
    comment.split_at(length.filter(|_| comment.ends_with(';')).unwrap_or(0))
}

/// Re-indents a comment's later lines, keeping their indentation relative to one another.
fn reindented(first: &str, others: &str, margin: usize, level: usize) -> String {
    let lines: Vec<_> = others.split('\n').map(measured).collect();
    let is_lone_closer = |at: usize, text: &str| {
        at + 1 == lines.len() && text.len() <= 2 && !text.contains(char::is_alphanumeric)
    };
    let body = || {
        let lines = lines.iter().enumerate();
        lines.filter(|(at, (_, text))| !text.is_empty() && !is_lone_closer(*at, text))
    };
    let old_margin = body().map(|(_, (width, _))| *width).min().unwrap_or(0);
    let is_starred = body().all(|(_, (_, text))| text.starts_with('*'));
    // Align later lines under the first word, if the opener is a symbol and a word follows it.
    let opener_width = first.trim_end_matches(is_blank).find(' ').filter(|at| (1..=2).contains(at));
    let hang = if is_starred { 1 } else { opener_width.map_or(level, |width| width + 1) };

    let mut comment = first.trim_end_matches(is_blank).to_owned();
    for (at, &(width, text)) in lines.iter().enumerate() {
        let indent = match text {
            "" => 0,
            _ if is_lone_closer(at, text) => margin + usize::from(is_starred && text.len() == 2),
            _ => margin + hang + width - old_margin,
        };
        comment.push('\n');
        comment.extend(std::iter::repeat_n(' ', indent));
        comment.push_str(text);
    }
    comment
}

/// The width of a line's indentation, and its text.
fn measured(line: &str) -> (usize, &str) {
    let blanks = line.chars().take_while(|&next| is_blank(next));
    let width = blanks.fold(0, |column, blank| match blank {
        '\t' => (column / TAB_WIDTH + 1) * TAB_WIDTH,
        _ => column + 1,
    });
    (width, line.trim_matches(is_blank))
}
