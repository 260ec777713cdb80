//! Shortens a text without changing how the rest of it parses.
//!
//! Diagnosing an error takes many slow parses. Statements before the error are skipped when that
//! leaves the parser's state unchanged.

use std::ops::Range;

use tree_sitter::{Node, Tree, TreeCursor};

use super::SyntaxTable;
use super::log::ParsedToken;

/// The parse state that tree-sitter records for a node built while the parse was ambiguous.
const NO_STATE: u16 = u16::MAX;

/// A range of the source that can be removed without changing how the rest parses.
pub struct Cut {
    range: Range<usize>,
    /// The cut's source range may be removed only while the text before this offset is unchanged.
    anchor: usize,
}

/// The ranges in the error-free start of a text that can be removed without changing how the rest
/// parses.
#[derive(Default)]
pub struct FoundCuts {
    /// The source ranges that can be removed without changing how the rest parses, in order.
    pub cuts: Vec<Cut>,
    /// The offset where the search for removable ranges ended: at its limit, or near the first
    /// error.
    pub end: usize,
}

impl FoundCuts {
    /// Collects the cuts of `tree` up to the offset `limit`, or to the first sign of an error.
    pub fn of(tree: &Tree, text: &str, table: &SyntaxTable, limit: usize) -> Self {
        let mut cuts = Vec::new();
        let mut run_end = None;
        let mut cursor = tree.walk();
        let mut lookahead = tree.walk();
        loop {
            let node = cursor.node();
            if node.start_byte() >= limit {
                return Self { cuts, end: limit };
            }
            if let Some(cut) = neighbour_cut(&cursor, &mut lookahead, table, limit) {
                // Tree-sitter's recovery also returns to a state, past the token that it rejected.
                // So inside an error the first of a run stays, with whatever follows it.
                let starts_run = run_end != Some(cut.range.start);
                run_end = Some(cut.range.end);
                if !(starts_run && node.parent().is_some_and(|parent| parent.is_error())) {
                    cuts.push(cut);
                }
                cursor.reset_to(&lookahead);
                continue;
            }
            let rest = text.as_bytes().get(node.start_byte()..).unwrap_or_default();
            let is_comment = table.line_comment.is_some_and(|it| rest.starts_with(it.as_bytes()));
            if is_comment && node.is_extra() && !node.has_error() {
                cuts.push(Cut { range: node.byte_range(), anchor: node.end_byte() });
            } else if cursor.goto_first_child() {
                continue;
            }
            loop {
                let left = cursor.node();
                if left.has_error() {
                    return Self { cuts, end: left.end_byte() };
                } else if cursor.goto_next_sibling() {
                    break;
                } else if !cursor.goto_parent() {
                    return Self { cuts, end: limit };
                }
            }
        }
    }
}

/// The removable range from the node at `cursor` up to its next sibling, if the parser was in the
/// same state at the start of both. Leaves `lookahead` at that sibling.
fn neighbour_cut<'tree>(
    cursor: &TreeCursor<'tree>,
    lookahead: &mut TreeCursor<'tree>,
    table: &SyntaxTable,
    limit: usize,
) -> Option<Cut> {
    let is_error_free =
        |node: Node| node.child_count() > 0 && !node.has_error() && !node.is_extra();
    let first =
        Some(cursor.node()).filter(|it| is_error_free(*it) && it.parse_state() != NO_STATE)?;
    // If shifts alone lead back to the same state, the second node is within the first's construct.
    let mut shifted = first.next_parse_state();
    lookahead.reset_to(cursor);
    while lookahead.goto_next_sibling() {
        let next = lookahead.node();
        if is_error_free(next) {
            let is_alike =
                next.parse_state() == first.parse_state() && shifted != next.parse_state();
            let cut = Cut { range: first.start_byte()..next.start_byte(), anchor: next.end_byte() };
            return (is_alike && cut.anchor <= limit).then_some(cut);
        }
        if next.has_error() {
            break;
        } else if next.is_extra() {
            continue;
        } else if next.kind() != "\n" && Some(next.kind()) != table.separator {
            break;
        }
        shifted = first.language().next_state(shifted, next.grammar_id());
    }
    None
}

/// The leading `cuts` that stay valid when the text is edited at or after `offset`.
pub fn cuts_before(cuts: &[Cut], offset: usize) -> &[Cut] {
    &cuts[..cuts.iter().position(|cut| cut.anchor > offset).unwrap_or(cuts.len())]
}

/// The tokens of `tree` that lie inside `cuts` and before the offset `limit`.
pub fn cut_tokens(tree: &Tree, cuts: &[Cut], limit: usize) -> Vec<ParsedToken> {
    let mut tokens = Vec::new();
    let mut cuts = cuts.iter().map(|cut| &cut.range).peekable();
    let mut cursor = tree.walk();
    loop {
        let node = cursor.node();
        let range = node.byte_range();
        while cuts.next_if(|cut| cut.end <= range.start).is_some() {}
        let Some(cut) = cuts.peek().filter(|_| range.start < limit) else { return tokens };
        if range.end > cut.start && (node.is_error() || !node.is_extra()) {
            if node.child_count() == 0 {
                tokens.push(ParsedToken { kind: node.grammar_name().to_owned(), range });
            } else if cursor.goto_first_child() {
                continue;
            }
        }
        while !cursor.goto_next_sibling() {
            if !cursor.goto_parent() {
                return tokens;
            }
        }
    }
}

/// A text with some ranges cut out, and the mapping back to the original offsets.
pub struct Abridged {
    pub text: String,
    /// For each removal, its offset in `text` and the total bytes removed up to there.
    removals: Vec<(usize, usize)>,
}

impl Abridged {
    pub fn new(original: &str, cuts: &[Cut]) -> Self {
        let (mut text, mut removals) = (String::new(), Vec::new());
        let mut kept = 0;
        for Cut { range, .. } in cuts {
            text.push_str(&original[kept..range.start]);
            kept = range.end;
            removals.pop_if(|(place, _)| *place == text.len());
            removals.push((text.len(), kept - text.len()));
        }
        text.push_str(&original[kept..]);
        Self { text, removals }
    }

    /// Maps an offset in the abridged text to the original text.
    pub fn original(&self, offset: usize) -> usize {
        let passed = &self.removals[..self.removals.partition_point(|(place, _)| *place <= offset)];
        offset + passed.last().map_or(0, |(_, missing)| *missing)
    }

    /// Maps an offset in the original text, which must be past all the cuts, to the abridged text.
    pub fn shortened(&self, offset: usize) -> usize {
        offset.saturating_sub(self.removals.last().map_or(0, |(_, missing)| *missing))
    }
}
