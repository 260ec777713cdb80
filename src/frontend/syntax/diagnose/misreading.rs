//! Slips that leave a text that parses, but not as it was meant.
//!
//! The checker then complains of their effects, often many times and on other lines. A guess holds
//! only if the mended program has no error at all, so it never hides a second mistake.

use std::collections::HashMap;
use std::ops::Range;

use super::guess::Guess;
use super::layout::surplus;
use super::spellings::as_keyword;
use super::{IDENTIFIER, LINE_END, Trials, edit, excerpt, insertion, trials};
use crate::base::diagnostics::catalog::{Piece, Syntax, SyntaxRemark};
use crate::base::diagnostics::{Diagnostic, OneOf, suggest};
use crate::frontend::syntax::abridge::Survey;
use crate::frontend::syntax::lexeme::{lexemes, line_around};
use crate::frontend::syntax::log::Token;
use crate::frontend::syntax::{Parser, SyntaxTable, Tree, descendants};

/// How many places of each kind are put to the test, from the nearest to the first error.
const MAX_SUSPECTS: usize = 4;

const MAX_TRIALS: usize = 128;

/// The one slip behind `errors`, which are in order, if mending it gives a text that `is_valid`.
pub fn misreading(
    text: &str,
    tree: &Tree,
    parser: &Parser,
    errors: &[&Diagnostic],
    is_valid: impl Fn(&str) -> bool,
) -> Option<Diagnostic> {
    let blamed = errors.first()?.span.range();
    let leaves = descendants(tree.root_node()).map(|(node, _)| node);
    let leaves = leaves.filter(|node| node.is_leaf() && !node.is_extra());
    let tokens: Vec<_> = leaves
        .map(|node| Token { kind: node.kind().to_owned(), range: node.byte_range() })
        .collect();
    let table = parser.grammar.table.chosen_by(text, &tokens);
    let mut reading = Reading { text, table, trials: Trials::new(parser, table), tokens, blamed };

    let mut guesses = reading.joined_words();
    guesses.extend(reading.doubled_separator());
    guesses.extend(reading.runaway_comment());
    guesses.extend(reading.joined_lines());
    guesses.extend(reading.misspelt_declaration());
    // Any keyword may be the lost one, so one more parse pays to make the trials short.
    if errors.len() > 1 && table.separator.is_some() {
        let parsed = parser.attempt(text)?;
        reading.trials.cuts = Survey::of(&parsed, text, table, reading.blamed.start).cuts.into();
        guesses.extend(reading.lost_keyword());
    }
    let holds = |guess: &Guess| {
        reading.trials.is_cure(text, &guess.edits) && is_valid(&trials::mended(text, &guess.edits))
    };
    guesses.into_iter().take(MAX_TRIALS).find(holds).map(Guess::into_error)
}

struct Reading<'a> {
    text: &'a str,
    table: &'static SyntaxTable,
    trials: Trials<'a>,
    tokens: Vec<Token>,
    /// Where the first error is.
    blamed: Range<usize>,
}

impl Reading<'_> {
    /// Where names may hold blanks, one that is written only once may be two things run together.
    fn joined_words(&self) -> Vec<Guess> {
        let text = self.text;
        let mut guesses = Vec::new();
        let names = self.lone_names().filter(|name| self.words(name).len() > 1);
        for name in self.nearest(names, |name| name.range.start) {
            let words = self.words(name);
            guesses.extend(
                words.iter().flat_map(|word| as_keyword(text, word, self.table, &self.trials)),
            );
            for pair in words.windows(2) {
                let gap = pair[0].end;
                if text[pair[0].clone()] == text[pair[1].clone()] {
                    guesses.push(surplus(text, gap, pair[1].clone()));
                }
                guesses.extend(self.table.separator.into_iter().chain([","]).map(|token| {
                    let problem = Syntax::Missing { token: token.to_owned() };
                    Guess::new(problem, gap..gap, insertion(gap, token))
                }));
            }
        }
        guesses
    }

    /// The empty statement between two separators may pass for the body of a routine.
    fn doubled_separator(&self) -> Vec<Guess> {
        let pairs = self.pairs(|first, second| self.separates(first) && self.separates(second));
        let guess = |pair: &[Token]| surplus(self.text, pair[1].range.start, pair[1].range.clone());
        pairs.into_iter().map(guess).collect()
    }

    /// The comment after a closer goes on to the next separator, on whatever line that is.
    fn runaway_comment(&self) -> Vec<Guess> {
        let Some(separator) = self.table.separator else { return Vec::new() };
        let pairs = self.pairs(|first, second| {
            self.table.blocks.iter().any(|words| words.is_closed_by(&first.kind))
                && second.kind.ends_with("comment")
                && self.text[first.range.end..second.range.end].contains(LINE_END)
        });
        let guess = |pair: &[Token]| {
            let line_end = line_around(self.text, pair[0].range.end).end;
            let gap = self.text[..line_end].trim_end().len();
            let problem = Syntax::Missing { token: separator.to_owned() };
            Guess::new(problem, gap..gap, insertion(gap, separator))
        };
        pairs.into_iter().map(guess).collect()
    }

    /// Where nothing separates statements, a line that lacks its end or its start joins the next.
    fn joined_lines(&self) -> Vec<Guess> {
        let Self { text, table, blamed, .. } = self;
        let is_at_the_error = |first: &Token, second: &Token| {
            text[first.range.end..second.range.start].contains(LINE_END)
                && (first.range == *blamed || second.range.start == blamed.start)
        };
        let guess = |pair: &[Token]| {
            let (last, first) = (&pair[0], &pair[1]);
            let (gap, line) = (last.range.end, line_around(text, first.range.start));
            let expected = |piece, found| Syntax::Expected { expected: OneOf(vec![piece]), found };
            if first.kind == "(" && last.kind == IDENTIFIER {
                let problem = expected(Piece::Name, Piece::Token { text: "(".to_owned() });
                return Some(Guess::new(problem, first.range.clone(), edit(line, "")));
            }
            let problem = expected(Piece::Value, Piece::EndOfLine);
            let is_sign = last.kind == table.assignment || table.operators.contains(&&*last.kind);
            is_sign.then(|| Guess::new(problem, gap..gap, insertion(gap, " 1")))
        };
        let pairs = self.pairs(is_at_the_error).into_iter();
        let guesses = pairs.filter(|_| table.runs_statements_together()).filter_map(guess);
        guesses.map(|guess| guess.cure_if(false)).collect()
    }

    /// A name that is written one way where it is declared, and another in its several uses.
    fn misspelt_declaration(&self) -> Option<Guess> {
        let used = &self.text[self.blamed.clone()];
        let uses = self.names().filter(|name| &self.text[name.range.clone()] == used).count();
        let is_near = |name: &&Token| {
            let written = &self.text[name.range.clone()];
            uses > 1 && suggest::nearest(used, [written]).is_some()
        };
        let name = self.lone_names().find(is_near)?.range.clone();
        let problem = Syntax::MisspeltDeclaration {
            written: excerpt(&self.text[name.clone()]),
            used: excerpt(used),
        };
        let mut guess = Guess::new(problem, name.clone(), edit(name, used));
        guess.error = guess.error.with_label(self.blamed.clone().into(), SyntaxRemark::UsedHere);
        Some(guess)
    }

    /// Without its keyword, a declaration passes for a call.
    fn lost_keyword(&self) -> Vec<Guess> {
        let pairs = self.pairs(|first, second| self.separates(first) && second.kind == IDENTIFIER);
        let guesses = pairs.into_iter().flat_map(|pair| {
            let name = pair[1].range.clone();
            let due = self.trials.keywords_at(self.text, name.start);
            self.trials.keywords_of(self.table).filter(move |it| due.contains(it)).map(
                move |keyword| {
                    let addition = insertion(name.start, format!("{keyword} "));
                    let problem = Syntax::Missing { token: keyword.to_owned() };
                    Guess::new(problem, name.start..name.start, addition).cure_if(false)
                },
            )
        });
        guesses.collect()
    }

    fn separates(&self, token: &Token) -> bool {
        self.table.separator == Some(&token.kind)
    }

    fn names(&self) -> impl Iterator<Item = &Token> {
        self.tokens.iter().filter(|token| token.kind == IDENTIFIER)
    }

    fn lone_names(&self) -> impl Iterator<Item = &Token> {
        let mut counts: HashMap<&str, usize> = HashMap::new();
        for name in self.names() {
            *counts.entry(&self.text[name.range.clone()]).or_default() += 1;
        }
        self.names().filter(move |name| counts[&self.text[name.range.clone()]] == 1)
    }

    fn words(&self, name: &Token) -> Vec<Range<usize>> {
        let pieces = lexemes(&self.text[..name.range.end], name.range.start);
        pieces.filter(|piece| &self.text[piece.clone()] != LINE_END).collect()
    }

    /// The tokens side by side that are suspect, from the nearest to the error.
    fn pairs(&self, is_suspect: impl Fn(&Token, &Token) -> bool) -> Vec<&[Token]> {
        let pairs = self.tokens.windows(2).filter(|pair| is_suspect(&pair[0], &pair[1]));
        self.nearest(pairs, |pair| pair[1].range.start)
    }

    fn nearest<T>(&self, all: impl Iterator<Item = T>, start: impl Fn(&T) -> usize) -> Vec<T> {
        let mut all: Vec<T> = all.collect();
        all.sort_by_key(|each| start(each).abs_diff(self.blamed.start));
        all.truncate(MAX_SUSPECTS);
        all
    }
}
