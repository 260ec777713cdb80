//! Shortens a text without changing how the rest of it parses.
//!
//! Finding and mending an error takes many slow parses. They need not read each sound statement
//! before it again: if the parser met two neighbours in the same state, the first can go.

use std::ops::Range;

use tree_sitter::{Node, Tree, TreeCursor};

use super::SyntaxTable;
use super::log::Token;

/// What tree-sitter records for a node that it made while it followed several readings.
const NO_STATE: u16 = u16::MAX;

/// A stretch that the parser can do without.
pub struct Cut {
    range: Range<usize>,
    /// It holds only while the text up to here stays as it is.
    anchor: usize,
}

/// What can be learnt from the sound start of a text.
#[derive(Default)]
pub struct Survey {
    /// In order.
    pub cuts: Vec<Cut>,
    /// Where it ended: at its limit, or near the first error.
    pub end: usize,
}

impl Survey {
    /// Goes through `tree` up to `limit`, or to the first sign of an error.
    pub fn of(tree: &Tree, text: &str, table: &SyntaxTable, limit: usize) -> Self {
        let mut cuts = Vec::new();
        let mut cursor = tree.walk();
        let mut scout = tree.walk();
        loop {
            let node = cursor.node();
            if node.start_byte() >= limit {
                return Self { cuts, end: limit };
            }
            if let Some(cut) = neighbour_cut(&cursor, &mut scout, table, limit) {
                cuts.push(cut);
                cursor.reset_to(&scout);
                continue;
            }
            let rest = text.as_bytes().get(node.start_byte()..).unwrap_or_default();
            let is_remark = table.line_comment.is_some_and(|it| rest.starts_with(it.as_bytes()));
            if is_remark && node.is_extra() && !node.has_error() {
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

/// The cut from the node at `cursor` to its neighbour, where `scout` is then left.
fn neighbour_cut<'tree>(
    cursor: &TreeCursor<'tree>,
    scout: &mut TreeCursor<'tree>,
    table: &SyntaxTable,
    limit: usize,
) -> Option<Cut> {
    let is_sound = |node: Node| node.child_count() > 0 && !node.has_error() && !node.is_extra();
    let first = Some(cursor.node()).filter(|it| is_sound(*it) && it.parse_state() != NO_STATE)?;
    // If shifts alone lead back to the same state, the second node is within the first's construct.
    let mut shifted = first.next_parse_state();
    scout.reset_to(cursor);
    while scout.goto_next_sibling() {
        let next = scout.node();
        if is_sound(next) {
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

/// Those of `cuts` that hold whatever is changed from `offset` on.
pub fn cuts_before(cuts: &[Cut], offset: usize) -> &[Cut] {
    &cuts[..cuts.iter().position(|cut| cut.anchor > offset).unwrap_or(cuts.len())]
}

/// The tokens of `tree` that `cuts` take away, as far as `limit`.
pub fn cut_tokens(tree: &Tree, cuts: &[Cut], limit: usize) -> Vec<Token> {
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
                tokens.push(Token { kind: node.grammar_name().to_owned(), range });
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

/// A text without some of its stretches.
pub struct Abridged {
    pub text: String,
    /// Each place where something is missing, with how much is missing up to there.
    seams: Vec<(usize, usize)>,
}

impl Abridged {
    pub fn new(original: &str, cuts: &[Cut]) -> Self {
        let (mut text, mut seams) = (String::new(), Vec::new());
        let mut kept = 0;
        for Cut { range, .. } in cuts {
            text.push_str(&original[kept..range.start]);
            kept = range.end;
            seams.pop_if(|(place, _)| *place == text.len());
            seams.push((text.len(), kept - text.len()));
        }
        text.push_str(&original[kept..]);
        Self { text, seams }
    }

    /// Where in the original the character at `offset` is.
    pub fn original(&self, offset: usize) -> usize {
        let passed = &self.seams[..self.seams.partition_point(|(place, _)| *place <= offset)];
        offset + passed.last().map_or(0, |(_, missing)| *missing)
    }

    /// Where the original's `offset` is, which must be past all the cuts.
    pub fn shortened(&self, offset: usize) -> usize {
        offset.saturating_sub(self.seams.last().map_or(0, |(_, missing)| *missing))
    }
}
