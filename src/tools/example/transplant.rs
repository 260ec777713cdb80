//! Repeats an example's mistake in the converted form of its fixed version.
//!
//! If `soma(2, 3)` was `soma(2)`, then `, 3` is deleted from the converted line that is most like
//! that one. Names of types and built-ins are translated on the way.

use std::cmp::Reverse;
use std::ops::Range;

use super::Example;
use crate::base::source::fold;
use crate::dialect::Dialect;
use crate::frontend::syntax::{is_word_character, lexemes};

/// The ranges of `a` and of `b` that remain without their common start and their common end.
pub fn difference<T: PartialEq>(a: &[T], b: &[T]) -> (Range<usize>, Range<usize>) {
    let start = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    let from_end = a[start..].iter().rev().zip(b[start..].iter().rev());
    let end = from_end.take_while(|(a, b)| a == b).count();
    (start..a.len() - end, start..b.len() - end)
}

/// Copies of `converted`, the fixed program in `target`, with the mistake of `original` applied to
/// one line, likeliest first. Empty unless that mistake changes or deletes exactly one line.
pub fn transplants(original: &Example, converted: &str, target: &Dialect) -> Vec<String> {
    let [fixed, wrong] = [&original.fixed, &original.wrong].map(|it| Vec::from_iter(it.lines()));
    let (in_fixed, in_wrong) = difference(&fixed, &wrong);
    let translate = |line: &str| translated(line, original.dialect, target);
    let (right, mistaken) = match (&fixed[in_fixed], &wrong[in_wrong]) {
        ([right], [mistaken]) => (translate(right), Some(translate(mistaken))),
        ([right], []) => (translate(right), None),
        _ => return Vec::new(),
    };
    let lines: Vec<_> = converted.split_inclusive('\n').collect();
    let right_words = words(&right);
    let likeness = |line: &str| words(line).iter().filter(|it| right_words.contains(it)).count();
    let mut places: Vec<_> = (0..lines.len()).filter(|&at| likeness(lines[at]) > 0).collect();
    places.sort_by_key(|&at| Reverse(likeness(lines[at])));
    let with_mistake = |at: usize| {
        let versions = match &mistaken {
            Some(mistaken) => edited(lines[at], &right, mistaken),
            None => vec![String::new()],
        };
        let (before, after) = (lines[..at].concat(), lines[at + 1..].concat());
        versions.into_iter().map(move |line| format!("{before}{line}{after}"))
    };
    places.into_iter().flat_map(with_mistake).collect()
}

/// Each way of making in `line` the edit that turns `right` into `mistaken`.
fn edited(line: &str, right: &str, mistaken: &str) -> Vec<String> {
    let (right_words, mistaken_words) = (words(right), words(mistaken));
    let (mut removed, mut inserted) = difference(&right_words, &mistaken_words);
    // A pure insertion is found by the word before it.
    if removed.is_empty() && removed.start > 0 {
        (removed.start, inserted.start) = (removed.start - 1, inserted.start - 1);
    }
    if removed.is_empty() {
        return Vec::new();
    }
    let insertion = &mistaken[bytes_of(mistaken, inserted)];
    let line_words = words(line);
    let places = line_words.windows(removed.len()).enumerate();
    let edit = |(at, _)| {
        let Range { start, end } = bytes_of(line, at..at + removed.len());
        let is_deletion = insertion.is_empty() && !line[end..].starts_with(is_word_character);
        let before = if is_deletion { line[..start].trim_end() } else { &line[..start] };
        format!("{before}{insertion}{}", &line[end..])
    };
    places.filter(|(_, found)| **found == right_words[removed.clone()]).map(edit).collect()
}

/// The lexemes of `line`, in lower case and without accents.
fn words(line: &str) -> Vec<String> {
    lexemes(line, 0).map(|range| fold(&line[range])).collect()
}

/// The bytes of `line` that a range of its lexemes covers.
fn bytes_of(line: &str, range: Range<usize>) -> Range<usize> {
    let covered = lexemes(line, 0).skip(range.start).take(range.len());
    covered.reduce(|first, last| first.start..last.end).unwrap_or_default()
}

/// `line` with the vocabulary of `from` replaced by that of `to`: `inteiro` becomes `integer`.
fn translated(line: &str, from: &Dialect, to: &Dialect) -> String {
    let name = |usage: &'static str| usage.split_once('(').map_or(usage, |(name, _)| name);
    let translation = |word: &str| {
        let (concept, _) = from.vocabulary.iter().find(|it| fold(name(it.1)) == fold(word))?;
        to.vocabulary.iter().find(|(other, _)| other == concept).map(|it| name(it.1))
    };
    let (mut result, mut copied) = (String::new(), 0);
    for range in lexemes(line, 0) {
        if let Some(word) = translation(&line[range.clone()]) {
            result.extend([&line[copied..range.start], word]);
            copied = range.end;
        }
    }
    result + &line[copied..]
}
