//! Typos that leave a text that parses, but not as it was meant: in ALGOL, `rael x` is one name.
//!
//! The checker then reports their effects, often many times and on other lines. Only the checker
//! can tell whether a guess holds, so the caller decides.

use std::collections::HashMap;
use std::ops::Range;

use super::guess::Guess;
use super::layout::surplus;
use super::proposals::{Evidence, Repair, repair};
use super::spellings::as_keyword;
use super::{IDENTIFIER, LINE_END, Trials, WHOLE, edit, excerpt, insertion};
use crate::base::diagnostics::catalog::{Syntax, SyntaxHint, SyntaxItem};
use crate::base::diagnostics::{OneOf, suggest};
use crate::base::source::Span;
use crate::frontend::syntax::abridge::FoundCuts;
use crate::frontend::syntax::lexeme::{lexemes, line_around};
use crate::frontend::syntax::log::ParsedToken;
use crate::frontend::syntax::{Parser, SyntaxTable, Tree, descendants};

/// How many places are tested for each kind of typo, starting nearest to the first error.
const MAX_SUSPECTS: usize = 4;

const MAX_TRIALS: usize = 128;

/// The repairs of typos that could explain the checker's error at `blamed`. Each leaves a text
/// that parses. A lost keyword is looked for only if there are `several_errors`.
pub fn hidden_typos<'a>(
    text: &'a str,
    tree: &Tree,
    parser: &'a Parser,
    blamed: Span,
    several_errors: bool,
) -> impl Iterator<Item = Repair> + use<'a> {
    let error_range = blamed.range();
    let leaves = descendants(tree.root_node()).map(|(node, _)| node);
    let leaves = leaves.filter(|node| node.is_leaf() && !node.is_extra());
    let tokens: Vec<_> = leaves
        .map(|node| ParsedToken { kind: node.kind().to_owned(), range: node.byte_range() })
        .collect();
    let table = parser.grammar.table.chosen_by(text, &tokens);
    let mut search =
        TypoSearch { text, table, trials: Trials::new(parser, table), tokens, error_range };

    let mut guesses = search.joined_words();
    guesses.extend(search.doubled_separator());
    guesses.extend(search.runaway_comment());
    guesses.extend(search.joined_lines());
    guesses.extend(search.misspelt_declaration());
    // Every keyword must be tried as the missing one, so an extra parse to shorten the trials pays.
    if several_errors
        && table.separator.is_some()
        && let Some(parsed) = parser.attempt(text)
    {
        search.trials.cuts =
            FoundCuts::of(&parsed, text, table, search.error_range.start).cuts.into();
        guesses.extend(search.lost_keyword());
    }
    let parses = move |guess: &Guess| search.trials.parses_after(text, &guess.edits);
    let held = guesses.into_iter().take(MAX_TRIALS).filter(parses);
    held.map(|guess| repair(guess, Evidence::Grammar, WHOLE))
}

struct TypoSearch<'a> {
    text: &'a str,
    table: &'static SyntaxTable,
    trials: Trials<'a>,
    tokens: Vec<ParsedToken>,
    /// The range of the checker's first error.
    error_range: Range<usize>,
}

impl TypoSearch<'_> {
    /// Guesses that a multi-word name used only once, such as `rael x`, is two tokens run together.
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

    /// Guesses a doubled `;`. The empty statement in `procedure p;;` parses as the routine's body.
    fn doubled_separator(&self) -> Vec<Guess> {
        let pairs = self.pairs(|first, second| self.separates(first) && self.separates(second));
        let guess =
            |pair: &[ParsedToken]| surplus(self.text, pair[1].range.start, pair[1].range.clone());
        pairs.into_iter().map(guess).collect()
    }

    /// Guesses a missing `;` after ALGOL's `end`: all text up to the next `;` parses as a comment.
    fn runaway_comment(&self) -> Vec<Guess> {
        let Some(separator) = self.table.separator else { return Vec::new() };
        let pairs = self.pairs(|first, second| {
            self.table.blocks.iter().any(|words| words.is_closed_by(&first.kind))
                && second.kind.ends_with("comment")
                && self.text[first.range.end..second.range.end].contains(LINE_END)
        });
        let guess = |pair: &[ParsedToken]| {
            let line_end = line_around(self.text, pair[0].range.end).end;
            let gap = self.text[..line_end].trim_end().len();
            let problem = Syntax::Missing { token: separator.to_owned() };
            Guess::new(problem, gap..gap, insertion(gap, separator))
        };
        pairs.into_iter().map(guess).collect()
    }

    /// Guesses that two lines parsed as one statement because the first lacks its end or the second
    /// its start. Only for dialects in which nothing separates statements.
    fn joined_lines(&self) -> Vec<Guess> {
        let Self { text, table, error_range, .. } = self;
        let is_at_the_error = |first: &ParsedToken, second: &ParsedToken| {
            text[first.range.end..second.range.start].contains(LINE_END)
                && (first.range == *error_range || second.range.start == error_range.start)
        };
        let guess = |pair: &[ParsedToken]| {
            let (last, first) = (&pair[0], &pair[1]);
            let (gap, line) = (last.range.end, line_around(text, first.range.start));
            let expected = |piece, found| Syntax::Expected { expected: OneOf(vec![piece]), found };
            if first.kind == "(" && last.kind == IDENTIFIER {
                let problem =
                    expected(SyntaxItem::Name, SyntaxItem::Token { text: "(".to_owned() });
                return Some(Guess::new(problem, first.range.clone(), edit(line, "")));
            }
            let problem = expected(SyntaxItem::Value, SyntaxItem::EndOfLine);
            let is_sign = last.kind == table.assignment || table.operators.contains(&&*last.kind);
            is_sign.then(|| Guess::new(problem, gap..gap, insertion(gap, " 1")))
        };
        let pairs = self.pairs(is_at_the_error).into_iter();
        let guesses = pairs.filter(|_| table.runs_statements_together()).filter_map(guess);
        guesses.map(|guess| guess.fix_if(false)).collect()
    }

    /// Guesses that a name is misspelt in its declaration, when several uses agree on another
    /// spelling.
    fn misspelt_declaration(&self) -> Option<Guess> {
        let used = &self.text[self.error_range.clone()];
        let uses = self.names().filter(|name| &self.text[name.range.clone()] == used).count();
        let is_near = |name: &&ParsedToken| {
            let written = &self.text[name.range.clone()];
            uses > 1 && suggest::nearest(used, [written]).is_some()
        };
        let name = self.lone_names().find(is_near)?.range.clone();
        let problem = Syntax::MisspeltDeclaration {
            written: excerpt(&self.text[name.clone()]),
            used: excerpt(used),
        };
        let mut guess = Guess::new(problem, name.clone(), edit(name, used));
        guess.error = guess.error.with_label(self.error_range.clone().into(), SyntaxHint::UsedHere);
        Some(guess)
    }

    /// Guesses that a declaration lacks its keyword, and so parsed as a call.
    fn lost_keyword(&self) -> Vec<Guess> {
        let pairs = self.pairs(|first, second| self.separates(first) && second.kind == IDENTIFIER);
        let guesses = pairs.into_iter().flat_map(|pair| {
            let name = pair[1].range.clone();
            let expected = self.trials.keywords_at(self.text, name.start);
            self.trials.keywords_of(self.table).filter(move |it| expected.contains(it)).map(
                move |keyword| {
                    let addition = insertion(name.start, format!("{keyword} "));
                    let problem = Syntax::Missing { token: keyword.to_owned() };
                    Guess::new(problem, name.start..name.start, addition).fix_if(false)
                },
            )
        });
        guesses.collect()
    }

    fn separates(&self, token: &ParsedToken) -> bool {
        self.table.separator == Some(&token.kind)
    }

    fn names(&self) -> impl Iterator<Item = &ParsedToken> {
        self.tokens.iter().filter(|token| token.kind == IDENTIFIER)
    }

    /// The names that occur only once in the program.
    fn lone_names(&self) -> impl Iterator<Item = &ParsedToken> {
        let mut counts: HashMap<&str, usize> = HashMap::new();
        for name in self.names() {
            *counts.entry(&self.text[name.range.clone()]).or_default() += 1;
        }
        self.names().filter(move |name| counts[&self.text[name.range.clone()]] == 1)
    }

    fn words(&self, name: &ParsedToken) -> Vec<Range<usize>> {
        let pieces = lexemes(&self.text[..name.range.end], name.range.start);
        pieces.filter(|piece| &self.text[piece.clone()] != LINE_END).collect()
    }

    /// The pairs of adjacent tokens that satisfy `is_suspect`, nearest to the error first.
    fn pairs(
        &self,
        is_suspect: impl Fn(&ParsedToken, &ParsedToken) -> bool,
    ) -> Vec<&[ParsedToken]> {
        let pairs = self.tokens.windows(2).filter(|pair| is_suspect(&pair[0], &pair[1]));
        self.nearest(pairs, |pair| pair[1].range.start)
    }

    fn nearest<T>(&self, all: impl Iterator<Item = T>, start: impl Fn(&T) -> usize) -> Vec<T> {
        let mut all: Vec<T> = all.collect();
        all.sort_by_key(|each| start(each).abs_diff(self.error_range.start));
        all.truncate(MAX_SUSPECTS);
        all
    }
}
