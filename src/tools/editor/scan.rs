//! A fallback scanner for text that does not parse: finds comments, text literals, numbers, words
//! and symbols.

use std::ops::Range;

use crate::frontend::syntax::{SyntaxTable, is_word_character, lexemes};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScannedKind {
    Comment,
    Text,
    Number,
    Word,
    Symbol,
    LineEnd,
}

#[derive(Clone, Debug)]
pub struct ScannedToken {
    pub range: Range<usize>,
    pub kind: ScannedKind,
}

/// The tokens of `text` from offset `start`. An unterminated text literal ends with its line.
pub fn scan(text: &str, start: usize, table: &SyntaxTable) -> impl Iterator<Item = ScannedToken> {
    let mut offset = start;
    std::iter::from_fn(move || {
        let lexeme = lexemes(text, offset).next()?;
        let (kind, length) = measure(&text[lexeme.start..], lexeme.len(), table);
        offset = lexeme.start + length;
        Some(ScannedToken { range: lexeme.start..offset, kind })
    })
}

fn measure(rest: &str, lexeme: usize, table: &SyntaxTable) -> (ScannedKind, usize) {
    if let Some(length) = comment_length(rest, table) {
        return (ScannedKind::Comment, length);
    }
    match rest.chars().next().unwrap_or('\n') {
        '\n' => (ScannedKind::LineEnd, lexeme),
        '"' | '“' if lexeme > '“'.len_utf8() && table.quote == '"' => {
            (ScannedKind::Text, lexeme)
        }
        quote if quote == table.quote => (ScannedKind::Text, text_length(rest, quote)),
        '0'..='9' => (ScannedKind::Number, lexeme + fraction_length(&rest[lexeme..])),
        character if is_word_character(character) => (ScannedKind::Word, lexeme),
        symbol => {
            let known = table.operators.iter().chain(table.punctuation);
            let lengths = known.filter(|it| rest.starts_with(*it)).map(|it| it.len());
            (ScannedKind::Symbol, lengths.fold(symbol.len_utf8(), usize::max))
        }
    }
}

fn comment_length(rest: &str, table: &SyntaxTable) -> Option<usize> {
    if table.line_comment.is_some_and(|mark| rest.starts_with(mark)) {
        return Some(rest.find('\n').unwrap_or(rest.len()));
    }
    let (opener, closer) = table.block_comments.iter().find(|(it, _)| rest.starts_with(it))?;
    let inside = rest[opener.len()..].find(closer);
    Some(inside.map_or(rest.len(), |inside| opener.len() + inside + closer.len()))
}

fn text_length(rest: &str, quote: char) -> usize {
    let Some(inside) = rest[1..].find([quote, '\n']) else { return rest.len() };
    1 + inside + usize::from(rest[1 + inside..].starts_with(quote))
}

fn fraction_length(rest: &str) -> usize {
    let after_point = rest.strip_prefix('.').unwrap_or_default();
    match after_point.bytes().take_while(u8::is_ascii_digit).count() {
        0 => 0,
        digits => 1 + digits,
    }
}
