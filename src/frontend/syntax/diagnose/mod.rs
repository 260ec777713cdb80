//! Turns the place where the parser stopped into an error that a beginner can act on.
//!
//! Each guess at the mistake is tested: the text is repaired and parsed again. The *reach* of a
//! guess is the offset where the parser then stops, and those that reach furthest are
//! proposed. So the grammar, not a second description of the language, decides what is a repair.

mod blank;
mod blocks;
mod braces;
mod declarations;
mod ending;
mod expected;
mod foreign;
mod free_form;
mod guess;
mod hidden_typos;
mod layout;
mod lines;
mod outline;
mod proposals;
mod quotes;
mod separated;
mod spellings;
mod statements;
mod tokens;
mod trials;
mod unsupported;

use std::cell::RefCell;
use std::ops::Range;

pub use hidden_typos::hidden_typos;
pub use proposals::{Evidence, Repair, RepairKind};
pub use trials::{Trials, WHOLE, apply_edits};

use self::outline::Outline;
use super::lexeme::{is_word_character, lexemes, line_around, skip_blanks, skip_white_space};
use super::log::{ParsedToken, ParserStop};
use super::{MAX_NESTING, SyntaxTable};
use crate::base::diagnostics::catalog::Limit;
use crate::base::diagnostics::{Diagnostic, Edit};
use crate::base::source::{Span, fold};

const IDENTIFIER: &str = "identifier";
const INTEGER: &str = "integer";
const STRING: &str = "string";
const UNCLOSED_COMMENT: &str = "unclosed_comment";
const LINE_END: &str = "\n";

/// The first syntax error of a text, with what led up to it.
pub struct ParseFailure<'a> {
    pub text: &'a str,
    /// The start of the token that the parser rejected.
    pub offset: usize,
    pub trials: &'a Trials<'a>,
    table: &'static SyntaxTable,
    state: u16,
    /// The rejected token, if the lexer recognised one.
    rejected: Option<ParsedToken>,
    /// The tokens before `offset`, without comments.
    tokens: Vec<ParsedToken>,
    /// Whether the list of tokens before the error is incomplete, which makes the outline of blocks
    /// built from it unreliable.
    has_gap: bool,
    outline: Outline,
    /// For each list of edits tried so far, the offset where the parser then stops. Cached because
    /// several guessers try the same edits.
    reaches: RefCell<Vec<(Vec<Edit>, usize)>>,
}

impl<'a> ParseFailure<'a> {
    pub fn new(
        text: &'a str,
        stop: ParserStop,
        table: &'static SyntaxTable,
        trials: &'a Trials,
    ) -> Self {
        let ParserStop { mut offset, state, mut rejected, mut tokens, has_gap } = stop;
        let table = table.chosen_by(text, &tokens);
        if let Some(end) = outline::premature_end(text, offset, &tokens, table).filter(|_| !has_gap)
        {
            offset = tokens[end].range.start;
            rejected = tokens.drain(end..).next();
        }
        let outline = Outline::new(text, &tokens, table);
        let rejected = rejected.filter(|token| token.range.start == offset);
        Self {
            text,
            offset,
            trials,
            table,
            state,
            rejected,
            tokens,
            has_gap,
            outline,
            reaches: RefCell::default(),
        }
    }

    /// Whether the error may be about blocks: the parser stopped at the end of the text, at the
    /// program's last closer, or at a keyword that starts a statement.
    pub fn concerns_blocks(&self) -> bool {
        self.is_at_end()
            || self.is_at_last_point()
            || self.is_at_last_closer()
            || (self.starts_statement() && self.is_keyword(&self.found_word()))
    }

    /// Whether the parser stopped at a word that opens, divides or closes a block, or
    /// between functions.
    pub fn is_at_block_word(&self) -> bool {
        let word = self.found_word();
        let otherwise = self.table.branches.as_ref().map(|words| words.otherwise);
        self.is_block_word(&word)
            || otherwise == Some(&word)
            || (self.uses_braces() && self.outline.open.len() <= 1)
    }

    /// The tokens that the parser accepted on the line where it stopped.
    pub fn line(&self) -> &[ParsedToken] {
        let start = line_around(self.text, self.offset).start;
        &self.tokens[self.tokens.partition_point(|token| token.range.start < start)..]
    }

    pub fn is_keyword(&self, word: &str) -> bool {
        self.trials.keywords().any(|keyword| keyword == word)
            && self.table.foreign_spellings.iter().all(|(foreign, _)| *foreign != word)
    }

    fn keywords(&self) -> impl Iterator<Item = &'a str> {
        self.trials.keywords_of(self.table)
    }

    /// The rejected token, if it is a keyword, which may be several words or have several
    /// spellings.
    fn rejected_keyword(&self) -> Option<&ParsedToken> {
        self.rejected.as_ref().filter(|token| self.is_keyword(&token.kind))
    }

    fn too_deep(&self) -> Option<Diagnostic> {
        // The program's own block does not count as a nesting level.
        let blocks = self.outline.open.iter().skip(1).map(|block| &block.opener);
        let opener = blocks.chain(&self.outline.brackets).nth(MAX_NESTING)?;
        Some(Diagnostic::new(Limit::Nesting { levels: MAX_NESTING }, opener.clone().into()))
    }

    fn is_at_end(&self) -> bool {
        self.offset == self.text.len()
    }

    fn starts_statement(&self) -> bool {
        // Never true with a separator: no statement starts without one, and any may start after it.
        self.table.separator.is_none() && (!self.table.line_oriented || self.line().is_empty())
    }

    /// The range of the token that the parser rejected; empty at the end of the text.
    fn found(&self) -> Range<usize> {
        let Self { text, offset, table, .. } = *self;
        if let Some(keyword) = self.rejected_keyword() {
            return keyword.range.clone();
        }
        let lexeme = lexemes(text, offset).next().unwrap_or(offset..offset);
        let symbols = table.operators.iter().chain(table.punctuation);
        let ends = symbols.filter(|it| text[offset..].starts_with(*it)).map(|it| offset + it.len());
        lexeme.start..ends.fold(lexeme.end, usize::max)
    }

    fn found_text(&self) -> &'a str {
        &self.text[self.found()]
    }

    /// The rejected token in lower case and without accents; for a keyword, its name in the
    /// grammar.
    fn found_word(&self) -> String {
        self.rejected_keyword().map_or_else(|| fold(self.found_text()), |token| token.kind.clone())
    }

    /// The token before the rejected one, unless that is a line end.
    fn previous(&self) -> Option<&ParsedToken> {
        self.tokens.last().filter(|token| token.kind != LINE_END)
    }

    /// Whether the word that ends at `end` is used like a variable: an assignment, `:`, `,`, `[` or
    /// a type comes next.
    fn is_followed_like_a_name(&self, end: usize) -> bool {
        let rest = &self.text[skip_blanks(self.text, end)..];
        let is_type = lexemes(rest, 0).next().is_some_and(|word| self.is_type(&rest[word]));
        [self.table.assignment, ":", ",", "["].iter().any(|symbol| rest.starts_with(symbol))
            || (is_type && self.colon().is_empty())
    }

    /// Whether a comment starts at `offset`. Callers assume that no code follows it on that line.
    fn is_comment(&self, offset: usize) -> bool {
        let openers = self.table.block_comments.iter().map(|(opener, _)| opener);
        openers.chain(&self.table.line_comment).any(|mark| self.text[offset..].starts_with(mark))
    }

    /// The lexemes from `start` to the end of its line, or to a comment.
    fn rest_of_line(&self, start: usize) -> impl Iterator<Item = Range<usize>> {
        let is_code = |next: &Range<usize>| {
            &self.text[next.clone()] != LINE_END && !self.is_comment(next.start)
        };
        lexemes(self.text, start).take_while(is_code)
    }

    /// Where the code on the wrong line starts.
    fn code_start(&self) -> usize {
        self.line().first().map_or(self.offset, |token| token.range.start)
    }

    /// Where the code on the wrong line ends, before any comment.
    fn code_end(&self) -> usize {
        self.rest_of_line(self.offset)
            .last()
            .map_or(self.gap(), |last| last.end)
            .max(self.code_start())
    }

    /// Whether the parser expects a type, in a dialect where a type may start like a value:
    /// `1..10`.
    fn wants_type(&self) -> bool {
        let keyword = self.table.declarations.as_ref().and_then(|words| words.type_opener);
        keyword.is_some_and(|keyword| self.trials.lookaheads(self.state).contains(&keyword))
    }

    fn wants_value(&self) -> bool {
        let lookaheads = self.trials.lookaheads(self.state);
        // Where a statement may be empty, an expected number would be a label, not a value.
        let starts_statement = self.table.separator.is_some() && !lookaheads.contains(&"(");
        lookaheads.contains(&INTEGER) && !starts_statement
    }

    /// Whether the previous line ended where a value was expected, as in a line `x <- 1 +`.
    fn lacks_last_value(&self) -> bool {
        self.previous().is_some() && self.line().is_empty() && self.wants_value()
    }

    /// The offset where a missing token belongs: right after the last token, before any comment.
    fn gap(&self) -> usize {
        self.previous().map_or(self.offset, |token| token.range.end)
    }

    /// How far the parser gets once `edits` are made, as an offset into the unedited text.
    fn reach(&self, edits: &[Edit]) -> usize {
        if let Some((_, reach)) = self.reaches.borrow().iter().find(|(tried, _)| tried == edits) {
            return *reach;
        }
        let reach = self.trials.reach_after(self.text, edits).unwrap_or(0);
        self.reaches.borrow_mut().push((edits.to_vec(), reach));
        reach
    }

    /// Whether a parse that stops at `reach` got past the wrong statement, not just its next token.
    fn is_repaired(&self, reach: usize) -> bool {
        let Self { text, offset, table, .. } = *self;
        let line_end = line_around(text, offset).end;
        if table.line_oriented {
            return reach > line_end;
        }
        let mut later = lexemes(text, offset).filter(|lexeme| &text[lexeme.clone()] != LINE_END);
        let third = later.nth(2).map_or(text.len(), |third| third.start);
        let statement_end = table.separator.map_or(offset, |separator| {
            text[offset..line_end].find(separator).map_or(line_end, |length| offset + length)
        });
        // The next line may well have a mistake of its own, so its first token is proof enough.
        let next_line = skip_white_space(text, line_end);
        reach > third.min(next_line).max(statement_end)
    }
}

fn edit(range: Range<usize>, replacement: impl Into<String>) -> Edit {
    Edit { span: Span::from(range), replacement: replacement.into() }
}

fn insertion(offset: usize, text: impl Into<String>) -> Edit {
    edit(offset..offset, text)
}

/// Replaces `range` with `word`, adding a space wherever `word` would run into a neighbour.
fn word_edit(text: &str, range: Range<usize>, word: &str) -> Edit {
    let is_word = word.starts_with(is_word_character);
    let follows_value = |last| is_word_character(last) || matches!(last, ')' | ']' | '"');
    let space = |touches: bool| if is_word && touches { " " } else { "" };
    let before = space(text[..range.start].ends_with(follows_value));
    let after = space(text[range.end..].starts_with(is_word_character));
    edit(range, format!("{before}{word}{after}"))
}

/// The indentation of the line that holds `offset`.
fn margin(text: &str, offset: usize) -> &str {
    let start = line_around(text, offset).start;
    &text[start..skip_blanks(text, start)]
}

/// Adds `line` above the line that holds `offset`, or at the end of the text.
fn line_insertion(text: &str, offset: usize, line: &str) -> Edit {
    let current = line_around(text, offset);
    if offset == text.len() && !current.is_empty() {
        return insertion(offset, format!("\n{line}"));
    }
    insertion(current.start, format!("{line}\n"))
}

/// Source text as a message quotes it: shortened, and with control characters escaped.
fn excerpt(text: &str) -> String {
    const LENGTH: usize = 40;
    let visible = |character: char| match character.is_control() {
        true => format!("U+{:04X}", u32::from(character)),
        false => character.to_string(),
    };
    let ellipsis = text.chars().nth(LENGTH).map(|_| "…".to_owned());
    text.chars().take(LENGTH).map(visible).chain(ellipsis).collect()
}
