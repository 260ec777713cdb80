//! What the diagnosis of syntax errors needs to know about a dialect, beyond its grammar.

use super::lexemes;
use super::log::Token;
use crate::base::source::fold;

/// Keywords and symbols are given by their names in the grammar.
#[derive(Debug)]
pub struct SyntaxTable {
    /// The table for a second set of keywords, which a program picks by how it opens. Each table
    /// lists the other's keywords among its foreign spellings.
    pub twin: Option<&'static SyntaxTable>,
    /// Whether a statement ends with its line. If so, the grammar must take its `invalid` token as
    /// a statement and as the rest of a line that opens a block.
    pub line_oriented: bool,
    /// Stands between statements, if anything does.
    pub separator: Option<&'static str>,
    /// Must follow the program's last closer, if anything must.
    pub final_mark: Option<&'static str>,
    /// The whole program comes first.
    pub blocks: &'static [BlockWords],
    /// Lines that a program needs and that a beginner leaves out.
    pub required_lines: &'static [&'static str],
    pub declarations: Option<DeclarationWords>,
    pub branches: Option<BranchWords>,
    /// Keywords that stand between the parts of a statement, and are worth inserting to mend it.
    /// One may bring its usual value, as in `step 1`.
    pub linking_words: &'static [&'static str],
    /// The symbols worth inserting to mend a line, the likeliest first.
    pub punctuation: &'static [&'static str],
    /// Tokens that can extend any expression, so that offering them would say nothing.
    pub operators: &'static [&'static str],
    /// Other languages' words and symbols in lower case, each with what this dialect writes.
    pub foreign_spellings: &'static [(&'static str, &'static str)],
    /// Those that have no such equivalent, each with an example of how to do without it.
    pub foreign_constructs: &'static [(&'static str, &'static str)],
    pub assignment: &'static str,
    /// Opens and closes a text.
    pub quote: char,
    pub line_comment: Option<&'static str>,
    /// Each opener with its closer.
    pub block_comments: &'static [(&'static str, &'static str)],
}

impl SyntaxTable {
    /// This table or its twin: the one whose word opens the program or, failing that, closes it.
    pub(super) fn chosen_by(&'static self, text: &str, tokens: &[Token]) -> &'static Self {
        let Some(twin) = self.twin else { return self };
        let opens = |table: &&Self| tokens.iter().any(|it| it.kind == table.blocks[0].opener);
        let closes = |table: &&Self| {
            lexemes(text, 0).any(|word| fold(&text[word]) == table.blocks[0].closer)
        };
        let by_opener = [twin, self].into_iter().find(opens);
        by_opener.or_else(|| [self, twin].into_iter().find(closes)).unwrap_or(self)
    }

    /// Like [`Self::chosen_by`], for a text that was not parsed.
    pub fn opened_by(&'static self, text: &str) -> &'static Self {
        let Some(twin) = self.twin else { return self };
        let mut words = lexemes(text, 0).map(|word| fold(&text[word]));
        let opened = |word| [self, twin].into_iter().find(|it| word == it.blocks[0].opener);
        words.find_map(opened).unwrap_or(self)
    }

    pub(super) fn runs_statements_together(&self) -> bool {
        !self.line_oriented && self.separator.is_none()
    }
}

/// For a dialect that declares names and then their type, in a section before the statements.
#[derive(Debug)]
pub struct DeclarationWords {
    pub section: &'static str,
    /// Ends the declarations and starts the statements, if any word does.
    pub body: Option<&'static str>,
    /// Whether a colon stands before the type.
    pub has_colon: bool,
    /// The first serves as an example.
    pub types: &'static [&'static str],
    /// A keyword that only starts types, if a range of values is also a type.
    pub type_opener: Option<&'static str>,
}

/// For a dialect in which a branch is one statement, so that several need a group.
#[derive(Debug)]
pub struct BranchWords {
    pub then: &'static str,
    pub otherwise: &'static str,
    /// The opener and the closer.
    pub group: (&'static str, &'static str),
}

/// The keywords of one kind of block.
#[derive(Debug, PartialEq, Eq)]
pub struct BlockWords {
    pub opener: &'static str,
    /// Words that start another part of the block, like `else`. No part may follow the last one's.
    pub dividers: &'static [&'static str],
    pub closer: &'static str,
    /// Closers that are accepted but never advised.
    pub other_closers: &'static [&'static str],
}

impl BlockWords {
    pub const fn new(opener: &'static str, closer: &'static str) -> Self {
        Self { opener, dividers: &[], closer, other_closers: &[] }
    }

    pub const fn divided_by(self, dividers: &'static [&'static str]) -> Self {
        Self { dividers, ..self }
    }

    pub const fn also_closed_by(self, other_closers: &'static [&'static str]) -> Self {
        Self { other_closers, ..self }
    }

    pub(super) fn is_closed_by(&self, word: &str) -> bool {
        self.closer == word || self.other_closers.contains(&word)
    }

    /// Whether `word` divides or closes this kind of block.
    pub(super) fn continues_with(&self, word: &str) -> bool {
        self.is_closed_by(word) || self.dividers.contains(&word)
    }
}
