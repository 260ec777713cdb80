//! Leaves a wrong statement out, so that the rest of the program can still be read.
//!
//! The statement's part in the block structure must survive: a wrong `se (x >) {` becomes
//! `se (x) {`, and still opens a block that a `senao` may follow.

use std::cmp::Reverse;
use std::ops::Range;

use super::{ParseFailure, WHOLE, edit};
use crate::base::diagnostics::Edit;
use crate::base::source::fold;
use crate::frontend::syntax::lexeme::{lexemes, line_around, skip_blanks};

/// The character that masks a wrong line. A line-oriented grammar reads it as its `invalid` token.
const MASK: &str = "\u{1a}";

/// How many leading keywords of a wrong line may stay unmasked: enough for `senao se`.
const MAX_KEPT_KEYWORDS: usize = 2;

/// How many equally good ways to blank out a wrong statement are offered to the caller.
const MAX_BLANKS: usize = 2;

/// The blanks that take the parser furthest, each with its reach.
pub fn best(failure: &ParseFailure) -> Vec<(Edit, usize)> {
    let line = line_around(failure.text, failure.offset);
    let mut blanks = masks(failure, line.clone());
    blanks.extend(stand_ins(failure, line.start));
    // The parser may have read into this line in search of the end of the one above.
    if let Some(above) = failure.line_above().filter(|_| !failure.table.line_oriented) {
        blanks.extend(stand_ins(failure, above));
    }
    furthest(failure, blanks)
}

impl ParseFailure<'_> {
    /// The best mask for the wrong statement, which ends at `end`. No offset moves, so the tree of
    /// the masked text also fits the real text.
    pub fn mask(&self, end: usize) -> Option<Edit> {
        let masks = masks(self, line_around(self.text, self.offset).start..end);
        furthest(self, masks).into_iter().next().map(|(mask, _)| mask)
    }

    /// The start of the last line of code above the wrong one.
    fn line_above(&self) -> Option<usize> {
        let last = self.tokens[..self.tokens.len() - self.line().len()].last()?;
        Some(line_around(self.text, last.range.start).start)
    }
}

fn furthest(failure: &ParseFailure, blanks: Vec<Edit>) -> Vec<(Edit, usize)> {
    let with_reach = |blank: Edit| {
        let reach = failure.reach(std::slice::from_ref(&blank));
        (reach > failure.offset && reach >= blank.span.range().end).then_some((blank, reach))
    };
    // A line with no keyword has no part in the structure, so the first blank that works will do.
    let is_keyword = |piece: Range<usize>| {
        failure.is_keyword(&fold(&failure.text[piece.clone()]))
            || failure.is_block_word(&failure.text[piece])
    };
    let is_plain = !failure.rest_of_line(failure.code_start()).any(is_keyword);
    let mut tested = Vec::new();
    for (blank, reach) in blanks.into_iter().filter_map(with_reach) {
        tested.push((blank, reach));
        if reach == WHOLE || (is_plain && !failure.stops_soon(reach)) {
            break;
        }
    }
    let mut blanks = tested;
    blanks.sort_by_key(|(_, reach)| Reverse(*reach));
    blanks.truncate(MAX_BLANKS);
    blanks
}

/// Masks `lines` after each of its leading keywords, the most keywords first.
fn masks(failure: &ParseFailure, lines: Range<usize>) -> Vec<Edit> {
    let keywords = failure.line().iter().take_while(|token| failure.is_keyword(&token.kind));
    let starts = std::iter::once(lines.start).chain(keywords.map(|token| token.range.end));
    let mask = |start| {
        let rest = skip_blanks(failure.text, start)..lines.end;
        edit(rest.clone(), MASK.repeat(rest.len()))
    };
    let count = if failure.table.line_oriented { MAX_KEPT_KEYWORDS + 1 } else { 0 };
    let mut masks: Vec<_> = starts.take(count).map(mask).collect();
    masks.reverse();
    masks
}

/// Replaces the code of the line at `start` with each stand-in, between the line's own block
/// words. Those that start as the line does come first, and then the empty one.
fn stand_ins(failure: &ParseFailure, start: usize) -> Vec<Edit> {
    let ParseFailure { text, table, .. } = *failure;
    let pieces: Vec<_> = failure.rest_of_line(start).collect();
    let (Some(first), Some(last)) = (pieces.first(), pieces.last()) else { return Vec::new() };
    let words: Vec<&str> = pieces.iter().map(|piece| &text[piece.clone()]).collect();
    let is_kept = |word: &&str| !table.line_oriented && failure.is_block_word(word);
    let is_closer = |word: &&&str| table.blocks.iter().any(|it| it.is_closed_by(&fold(word)));
    let (closers, rest) =
        words.split_at(words.iter().take_while(|it| is_kept(it) && is_closer(it)).count());
    let groups =
        table.branches.iter().flat_map(|it| [it.group.0, it.group.1]).map(fold).collect::<Vec<_>>();
    let mut after: Vec<&str> =
        rest.iter().copied().filter(|word| groups.contains(&fold(word))).collect();
    after.extend(table.separator.filter(|separator| rest.last() == Some(separator)));

    let opening: Vec<String> = rest.iter().take(2).map(|word| fold(word)).collect();
    let shared_words = |stand_in: &&str| {
        let ours = lexemes(stand_in, 0).map(|word| fold(&stand_in[word]));
        ours.zip(&opening).take_while(|(ours, theirs)| ours == *theirs).count()
    };
    let mut stand_ins: Vec<&str> =
        std::iter::once("").chain(table.stand_ins.iter().copied()).collect();
    stand_ins.sort_by_key(|stand_in| Reverse(shared_words(stand_in)));
    let replace =
        |stand_in| edit(first.start..last.end, [closers, &[stand_in], &after].concat().join(" "));
    stand_ins.into_iter().map(replace).collect()
}
