//! Gathers tokens into lines, and puts the comments and the blank lines back among them.
//!
//! Only two things are kept from the old layout: whether a comment started its line, and where the
//! blank lines were.

use std::borrow::Cow;
use std::mem;

use super::layout::Placement;
use super::tokens::{PlacedToken, TokenRole};
use super::{KeywordCase, comments};

/// A statement or a part of one, before it is wrapped.
pub struct LogicalLine<'a> {
    pub indent: usize,
    /// The indentation of the continuation lines, if this line is wrapped.
    pub continuation: usize,
    pub after_blank: bool,
    pub words: Vec<LineItem<'a>>,
}

pub struct LineItem<'a> {
    pub text: Cow<'a, str>,
    pub is_comment: bool,
    pub after_space: bool,
    pub break_rank: Option<usize>,
}

pub struct LineSettings {
    /// The columns in one level of indentation.
    pub level: usize,
    pub keyword_case: KeywordCase,
    /// The mark that opens a line comment, such as `//`.
    pub line_comment: Option<&'static str>,
}

/// A comment that waits for the token after it, which decides its indentation.
struct Comment<'a> {
    text: &'a str,
    starts_line: bool,
    after_blank: bool,
}

pub fn of<'a>(
    tokens: &[PlacedToken],
    text: &'a str,
    settings: &LineSettings,
) -> Vec<LogicalLine<'a>> {
    let mut builder = LineBuilder { settings, lines: Vec::new(), comments: Vec::new() };
    let mut end = 0;
    for token in tokens {
        let line_ends = text[end..token.range.start].bytes().filter(|&byte| byte == b'\n').count();
        let written = &text[token.range.clone()];
        end = token.range.end;
        match token.role {
            TokenRole::Comment => builder.hold_comment(written, line_ends),
            TokenRole::Keyword | TokenRole::Plain => {
                builder.add_token(token, written, line_ends > 1)
            }
            TokenRole::Epilogue => {}
        }
    }
    builder.add_comments(0, 0, false);
    builder.lines
}

struct LineBuilder<'a, 's> {
    settings: &'s LineSettings,
    lines: Vec<LogicalLine<'a>>,
    comments: Vec<Comment<'a>>,
}

impl<'a> LineBuilder<'a, '_> {
    fn hold_comment(&mut self, text: &'a str, line_ends: usize) {
        let starts_line = line_ends > 0
            || self.comments.last().map_or(self.lines.is_empty(), |last| self.ends_line(last));
        self.comments.push(Comment { text, starts_line, after_blank: line_ends > 1 });
    }

    fn ends_line(&self, comment: &Comment) -> bool {
        self.settings.line_comment.is_some_and(|opener| comment.text.starts_with(opener))
    }

    fn add_token(&mut self, token: &PlacedToken, written: &'a str, after_blank: bool) {
        let mut after_space = token.place != Placement::Tight;
        let mut break_rank = token.break_rank;
        if token.place.starts_line() || self.lines.is_empty() {
            self.start_statement(token, after_blank);
        } else if token.place != Placement::Opener && !self.comments.is_empty() {
            let is_punctuation = matches!(token.kind, "," | ";" | ")" | "]" | "." | ":");
            self.interrupt_statement(token, is_punctuation);
            (after_space, break_rank) = (after_space || !is_punctuation, None);
        }
        let text = match token.role {
            TokenRole::Keyword => self.settings.keyword_case.spell(written),
            _ => Cow::Borrowed(written),
        };
        self.push(LineItem { text, is_comment: false, after_space, break_rank });
    }

    fn start_statement(&mut self, token: &PlacedToken, after_blank: bool) {
        let level = self.settings.level;
        let is_closer = token.place == Placement::Closer;
        let mut wants_blank = token.wants_blank_line && !is_closer && !after_blank;
        wants_blank &= !self.comments.iter().any(|comment| comment.after_blank);
        // The blank line goes above the comments that introduce the token.
        if let Some(first) = self.comments.iter_mut().find(|comment| comment.starts_line) {
            first.after_blank |= mem::take(&mut wants_blank);
        }
        let stands_out = is_closer || token.place == Placement::Outdented;
        let comment_indent = token.indent + if stands_out { level } else { 0 };
        self.add_comments(comment_indent, comment_indent, false);
        let takes_blank = !is_closer && token.place != Placement::Attached;
        let after_blank = takes_blank && (after_blank || wants_blank);
        self.start_line(token.indent, token.indent + 2 * level, after_blank);
    }

    /// Adds the comments in the middle of a statement, continuing it on a new line if necessary.
    fn interrupt_statement(&mut self, token: &PlacedToken, is_punctuation: bool) {
        let must_break = self.comments.last().is_some_and(|last| self.ends_line(last))
            || (!is_punctuation && self.comments.iter().any(|comment| comment.starts_line));
        let continuation = token.indent + 2 * self.settings.level;
        let indent = if token.place == Placement::Joined { token.indent } else { continuation };
        self.add_comments(indent, continuation, true);
        if must_break {
            self.start_line(indent, continuation, false);
        }
    }

    fn add_comments(&mut self, indent: usize, continuation: usize, is_in_statement: bool) {
        for comment in mem::take(&mut self.comments) {
            if comment.starts_line {
                self.start_line(indent, continuation, comment.after_blank && !is_in_statement);
            }
            let margin = self.lines.last().map_or(0, |line| line.indent);
            let text = comments::restyled(comment.text, margin, self.settings);
            self.push(LineItem { text, is_comment: true, after_space: true, break_rank: None });
        }
    }

    fn start_line(&mut self, indent: usize, continuation: usize, after_blank: bool) {
        // Neither the file nor a block starts with a blank line.
        let after_blank =
            after_blank && self.lines.last().is_some_and(|last| last.indent >= indent);
        self.lines.push(LogicalLine { indent, continuation, after_blank, words: Vec::new() });
    }

    fn push(&mut self, mut word: LineItem<'a>) {
        let Some(line) = self.lines.last_mut() else { return };
        word.after_space = line
            .words
            .last()
            .is_some_and(|last| word.after_space || would_merge(&last.text, &word.text));
        line.words.push(word);
    }
}

/// Whether two tokens would read as one if they touched, as `-` and `-x` or `não` and `x` do.
fn would_merge(first: &str, second: &str) -> bool {
    let (Some(last), Some(next)) = (first.chars().next_back(), second.chars().next()) else {
        return false;
    };
    let is_word_character = |character: char| character.is_alphanumeric() || character == '_';
    (last == next && matches!(last, '+' | '-'))
        || (is_word_character(last) && is_word_character(next))
}
