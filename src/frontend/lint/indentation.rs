//! Compares the columns of code whose author's tab width is unknown.

use std::cmp::Ordering;

use crate::base::source::{Source, Span};

/// The tab widths of the editors that students use.
const TAB_WIDTHS: [usize; 3] = [2, 4, 8];

/// A visual column, under each of the [`TAB_WIDTHS`]. Two columns are ordered only if every width
/// agrees, so a tab is neither more nor less than four spaces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Column([usize; TAB_WIDTHS.len()]);

impl Column {
    /// The column at which `span` starts.
    pub fn of(source: &Source, span: Span) -> Self {
        Self::after(line_before(source, span))
    }

    /// The indentation of the line on which `span` starts.
    pub fn of_line(source: &Source, span: Span) -> Self {
        let before = line_before(source, span);
        Self::after(&before[..before.len() - before.trim_start().len()])
    }

    fn after(text: &str) -> Self {
        Self(TAB_WIDTHS.map(|width| {
            text.chars().fold(0, |column, character| match character {
                '\t' => column + width - column % width,
                _ => column + 1,
            })
        }))
    }
}

impl PartialOrd for Column {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let mut orders = self.0.iter().zip(&other.0).map(|(ours, theirs)| ours.cmp(theirs));
        let first = orders.next()?;
        orders.all(|order| order == first).then_some(first)
    }
}

/// Whether only white space precedes `span` on its line.
pub fn starts_line(source: &Source, span: Span) -> bool {
    line_before(source, span).trim_end().is_empty()
}

pub fn start_on_same_line(source: &Source, first: Span, second: Span) -> bool {
    source.line_around(first.start) == source.line_around(second.start)
}

fn line_before(source: &Source, span: Span) -> &str {
    source.slice(Span { start: source.line_around(span.start).start, end: span.start })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_are_ordered_only_if_the_tab_width_does_not_matter() {
        let order = |left, right| Column::after(left).partial_cmp(&Column::after(right));
        assert_eq!(order("\t\t", "\t"), Some(Ordering::Greater));
        assert_eq!(order("\t", "\t  "), Some(Ordering::Less));
        assert_eq!(order(" \t", "\t"), Some(Ordering::Equal));
        assert_eq!(order("\t", "    "), None);
    }
}
