//! A text with repairs applied, and the way from its offsets back to the student's own text.

use std::cmp::Reverse;

use super::apply_edits;
use crate::base::diagnostics::{Diagnostic, Edit};
use crate::base::source::Span;

pub struct Patched {
    pub text: String,
    /// For each edit in order, the range that it replaced and where its replacement is in `text`.
    changes: Vec<(Span, Span)>,
}

impl Patched {
    /// Applies `edits`, in any order, to `original`. An edit inside a wider one is dropped.
    pub fn new<'a>(original: &str, edits: impl Iterator<Item = &'a Edit>) -> Self {
        let mut edits: Vec<Edit> = edits.cloned().collect();
        edits.sort_by_key(|it| (it.span.start, it.span.start != it.span.end, Reverse(it.span.end)));
        edits.dedup_by(|later, earlier| later.span.start < earlier.span.end);
        let mut growth = 0;
        let change = |Edit { span, replacement }: &Edit| {
            let start = span.range().start.saturating_add_signed(growth);
            growth += replacement.len() as isize - span.range().len() as isize;
            (*span, Span::from(start..start + replacement.len()))
        };
        Self { changes: edits.iter().map(change).collect(), text: apply_edits(original, &edits) }
    }

    /// The range of the original text that `span` covers. A span that covers part of a replacement
    /// gets all that it replaced.
    pub fn original(&self, span: Span) -> Span {
        if !span.is_in_main_file() {
            return span;
        }
        let started =
            &self.changes[..self.changes.partition_point(|(_, new)| new.start <= span.start)];
        let start = match started.last() {
            Some((old, new)) if span.start < new.end => old.start,
            Some((old, new)) => old.end + (span.start - new.end),
            None => span.start,
        };
        let started =
            &self.changes[..self.changes.partition_point(|(_, new)| new.start < span.end)];
        let end = started
            .last()
            .map_or(span.end, |(old, new)| old.end + span.end.saturating_sub(new.end));
        Span { start, end: end.max(start) }
    }

    /// Where `span` of the original text, which no edit touches, is in the patched one.
    pub fn moved(&self, span: Span) -> Span {
        let last = self.changes.iter().rfind(|(old, _)| old.end <= span.start);
        let start = last.map_or(span.start, |(old, new)| new.end + (span.start - old.end));
        let boundary = |at: u32| self.text.floor_char_boundary(at as usize);
        Span::from(boundary(start)..boundary(start + (span.end - span.start)))
    }

    /// The edit of the original text that does what `edit` does to the patched one.
    pub fn original_edit(&self, edit: &Edit) -> Edit {
        let splits = |at: u32| {
            let mut replacements = self.changes.iter();
            replacements.find(|(old, new)| old.start < old.end && new.start < at && at < new.end)
        };
        let start = splits(edit.span.start).map_or(edit.span.start, |(_, new)| new.start);
        let end = splits(edit.span.end).map_or(edit.span.end, |(_, new)| new.end);
        let kept = |start: u32, end: u32| &self.text[start as usize..end as usize];
        let replacement =
            [kept(start, edit.span.start), &edit.replacement, kept(edit.span.end, end)];
        Edit { span: self.original(Span { start, end }), replacement: replacement.concat() }
    }

    /// `diagnostic`, which is about the patched text, pointing into the original one.
    pub fn original_diagnostic(&self, mut diagnostic: Diagnostic) -> Diagnostic {
        diagnostic.span = self.original(diagnostic.span);
        diagnostic.labels.iter_mut().for_each(|label| label.span = self.original(label.span));
        diagnostic.fix.iter_mut().for_each(|edit| *edit = self.original_edit(edit));
        diagnostic
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn edit(range: std::ops::Range<usize>, replacement: &str) -> Edit {
        Edit { span: range.into(), replacement: replacement.to_owned() }
    }

    #[test]
    fn offsets_lead_back_past_insertions_deletions_and_replacements() {
        let edits = [edit(8..9, "<-"), edit(4..4, " entao"), edit(12..14, "")];
        let patched = Patched::new("se a\n x = 1 ;;y", edits.iter());
        assert_eq!(patched.text, "se a entao\n x <- 1 y");
        let original = |word: &str| {
            let start = patched.text.rfind(word).unwrap();
            patched.original(Span::from(start..start + word.len())).range()
        };
        assert_eq!(
            ["se", "entao", "x", "-", "1", "y"].map(original),
            [0..2, 4..4, 6..7, 8..9, 10..11, 14..15]
        );
    }

    #[test]
    fn an_edit_inside_a_replacement_keeps_the_rest_of_it() {
        let patched = Patched::new("a = b", [edit(2..3, "<-")].iter());
        assert_eq!(patched.original_edit(&edit(3..4, "=")), edit(2..3, "<="));
    }
}
