//! What the diagnosis of syntax errors needs to know about a dialect, beyond its grammar.

use super::lexemes;
use super::log::ParsedToken;
use crate::base::diagnostics::catalog::Feature;
use crate::base::source::fold;

/// A dialect's keywords and punctuation, for diagnosing syntax errors. Each is given by its name in
/// the grammar.
#[derive(Debug)]
pub struct SyntaxTable {
    /// The table for a second set of keywords, such as ALGOL's English ones; a program picks a set
    /// by how it opens. Each table lists the other's keywords among its foreign spellings.
    pub twin: Option<&'static SyntaxTable>,
    /// Whether a statement ends with its line. If so, the grammar must accept its `invalid` token
    /// as a statement, and as the rest of a line that opens a block.
    pub line_oriented: bool,
    /// The symbol between statements, if any: Pascal's `;`.
    pub separator: Option<&'static str>,
    /// The symbol that must follow the program's last closer, if any: the `.` of Pascal's `end.`
    pub final_mark: Option<&'static str>,
    /// The kinds of block. The first is the program itself.
    pub blocks: &'static [BlockWords],
    /// Lines that a program needs and that beginners leave out, such as `inicio`.
    pub required_lines: &'static [&'static str],
    /// Short valid lines, one for each role that a line can have in a program's structure. Error
    /// recovery puts one in place of a line that it cannot repair: `se (x)` for a wrong condition.
    pub stand_ins: &'static [&'static str],
    pub declarations: Option<DeclarationWords>,
    pub branches: Option<BranchWords>,
    /// Keywords between the parts of a statement, such as `entao`, that a repair may insert. An
    /// entry may include a typical value, as in `step 1`.
    pub linking_words: &'static [&'static str],
    /// The symbols that a repair may insert, the likeliest first.
    pub punctuation: &'static [&'static str],
    /// Tokens that can extend any expression, so an "expected" message does not list them.
    pub operators: &'static [&'static str],
    /// Other languages' words and symbols in lower case, each with this dialect's equivalent.
    pub foreign_spellings: &'static [(&'static str, &'static str)],
    /// Other languages' words and symbols that have no equivalent here, each with what to write
    /// instead: `("mod", "resto(a, b)")`.
    pub foreign_constructs: &'static [(&'static str, &'static str)],
    /// Runs of tokens that open a feature which the original has and Lousa leaves out.
    pub unsupported: &'static [(&'static [&'static str], Feature)],
    /// The opener and the closer of another language's loop, and then of this dialect's nearest one.
    pub foreign_loop: Option<([&'static str; 2], [&'static str; 2])>,
    pub assignment: &'static str,
    /// The character that opens and closes a text literal.
    pub quote: char,
    pub line_comment: Option<&'static str>,
    /// Whether a line comment goes on after a stray carriage return, up to the line feed.
    pub comments_end_at_line_feed: bool,
    /// The opening and closing marks of each kind of block comment.
    pub block_comments: &'static [(&'static str, &'static str)],
}

impl SyntaxTable {
    /// Picks this table or its twin: the one whose keyword opens the program or, failing that,
    /// closes it.
    pub(super) fn chosen_by(&'static self, text: &str, tokens: &[ParsedToken]) -> &'static Self {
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

    /// Whether nothing marks the end of a statement: neither a line end nor a separator.
    pub(super) fn runs_statements_together(&self) -> bool {
        !self.line_oriented && self.separator.is_none()
    }
}

/// The keywords of a dialect that declares names and then their type, in a section before the
/// statements: `var x: inteiro`.
#[derive(Debug)]
pub struct DeclarationWords {
    pub section: &'static str,
    /// The keyword that ends the declarations and starts the statements, if any: `inicio`.
    pub body: Option<&'static str>,
    /// Whether a colon stands before the type.
    pub has_colon: bool,
    /// The names of the basic types. Messages use the first as an example.
    pub types: &'static [&'static str],
    /// A keyword that can only start a type, such as `array`. Set in a dialect where a type may
    /// start like a value (`1..10`), to tell when the parser expects a type.
    pub type_opener: Option<&'static str>,
}

/// The keywords of `if` in a dialect where a branch is one statement, so that several statements
/// need `begin ... end` or braces.
#[derive(Debug)]
pub struct BranchWords {
    /// The keyword that starts a conditional: `se`.
    pub condition: &'static str,
    pub then: &'static str,
    pub otherwise: &'static str,
    /// The opener and the closer of a compound statement.
    pub group: (&'static str, &'static str),
}

/// The keywords of one kind of block.
#[derive(Debug, PartialEq, Eq)]
pub struct BlockWords {
    pub opener: &'static str,
    /// Keywords that start another part of the block, like `else`. The last one listed starts the
    /// block's final part.
    pub dividers: &'static [&'static str],
    pub closer: &'static str,
    /// Alternative closing keywords, which are accepted but never suggested.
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
