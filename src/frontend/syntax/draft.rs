//! Makes a text that is still being written parse, so that an editor can see its structure.
//!
//! Unlike a diagnosis, this does not ask what was meant. It blanks out what the parser refuses and
//! puts in whatever closes the constructs that are open, for as little as takes the parser furthest.

use std::ops::Range;

use super::diagnose::{Trials, WHOLE};
use super::lexeme::{is_word_character, lexemes, line_around};
use super::locate::{Verdict, examine};
use super::{MAX_NESTING, Parser, SyntaxTable};
use crate::base::source::{Span, fold};

/// After this many, the rest of the text is given up.
const MAX_REPAIRS: usize = 25;

/// How many tokens one repair may put in, within the text and at its end.
const MAX_FILLERS: usize = 12;
const MAX_LAST_FILLERS: usize = 2 * MAX_NESTING;

const LINE_END: &str = "\n";

#[derive(Clone)]
pub struct Draft {
    text: String,
    /// In order: each place of the original where something was put in, with its length.
    insertions: Vec<(usize, usize)>,
}

/// Blanks out a stretch of a draft, and puts `filler` after it.
struct Repair {
    dropped: Range<usize>,
    filler: String,
}

impl Draft {
    pub fn new(text: &str) -> Self {
        Self { text: text.to_owned(), insertions: Vec::new() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Where `span` is in the original. What was put in takes no room there.
    pub fn original(&self, span: Span) -> Span {
        let Range { start, end } = span.range();
        Span::from(self.original_offset(start)..self.original_offset(end))
    }

    fn original_offset(&self, offset: usize) -> usize {
        let without = |offset: usize, &(place, length): &(usize, usize)| {
            offset - offset.saturating_sub(place).min(length)
        };
        self.insertions.iter().fold(offset, without)
    }

    /// Gives up the line of `offset`, which parses and still makes no sense.
    pub fn drop_line(&mut self, offset: usize) {
        let dropped = line_around(&self.text, self.text.floor_char_boundary(offset));
        self.apply(&Repair { dropped, filler: String::new() });
    }

    /// Repairs the text until it parses, and gives its tree.
    pub fn mend(&mut self, parser: &Parser) -> Option<tree_sitter::Tree> {
        let table = parser.grammar.table.opened_by(&self.text);
        let mut trials = Trials::new(parser, table);
        for repairs in 0..=MAX_REPAIRS + 1 {
            let fault = match examine(&self.text, parser, table) {
                Verdict::Sound(tree) => {
                    parser.remember(&self.text, &tree);
                    return Some(tree);
                }
                Verdict::Wrong(fault) => fault,
                Verdict::Unknown => return None,
            };
            let offset = fault.offset();
            trials.cuts = fault.cuts().into();
            let mender = Mender { text: &self.text, offset, table, trials: &trials };
            let repair = (repairs < MAX_REPAIRS).then(|| mender.best_repair()).flatten();
            // The search may have spent its budget, and the ending must not fail for that.
            let repair = repair.or_else(|| Mender { trials: &trials.renewed(), ..mender }.ending());
            self.apply(&repair?);
        }
        None
    }

    fn apply(&mut self, repair: &Repair) {
        let place = self.original_offset(repair.dropped.end);
        let position = self.insertions.partition_point(|(earlier, _)| *earlier <= place);
        self.insertions.insert(position, (place, repair.filler.len()));
        self.text = repair.applied_to(&self.text);
    }
}

impl Repair {
    fn applied_to(&self, text: &str) -> String {
        let Range { start, end } = self.dropped;
        let blank = |byte| if byte == b'\n' { '\n' } else { ' ' };
        let blanks: String = text[start..end].bytes().map(blank).collect();
        [&text[..start], &blanks, &self.filler, &text[end..]].concat()
    }
}

/// Looks for a way past the first error of a text.
#[derive(Clone, Copy)]
struct Mender<'a> {
    text: &'a str,
    /// The start of the token that the parser refused.
    offset: usize,
    table: &'static SyntaxTable,
    trials: &'a Trials<'a>,
}

impl<'a> Mender<'a> {
    /// Of the repairs that get equally far, the first wins.
    fn best_repair(&self) -> Option<Repair> {
        let Self { text, offset, table, .. } = *self;
        if offset == text.len() {
            return None;
        }
        let (cut, line) = (self.cut(), line_around(text, offset));
        let separated = table.separator.map(|it| Repair { dropped: cut..cut, filler: it.into() });
        let last_code = text[..line.start].trim_end().len();
        let earlier_line = line_around(text, last_code).start..last_code;
        let stretches = [cut..offset, cut..line.end, line, earlier_line];
        let filled = stretches.into_iter().flat_map(|dropped| {
            let fillers = self.fillers(dropped.start).take(MAX_FILLERS);
            // What follows the program's end may be ignored, which would pass for a cure.
            let fillers = fillers.map_while(|(filler, is_whole)| (!is_whole).then_some(filler));
            fillers.map(move |filler| Repair { dropped: dropped.clone(), filler })
        });

        let mut best = (offset, None);
        for repair in separated.into_iter().chain(filled) {
            let Some(reach) = self.reach(&repair) else { break };
            if reach == WHOLE {
                return Some(repair);
            } else if reach > best.0 {
                best = (reach, Some(repair));
            }
        }
        best.1.or_else(|| self.past_the_end())
    }

    /// Drops a line that follows the whole program, since more of the program may follow that.
    fn past_the_end(&self) -> Option<Repair> {
        let dropped = self.offset..line_around(self.text, self.offset).end;
        let repair = Repair { dropped, filler: String::new() };
        (self.reach(&repair)? > self.offset).then_some(repair)
    }

    /// Drops the rest of the text, and closes all that is open.
    fn ending(&self) -> Option<Repair> {
        [self.cut(), line_around(self.text, self.offset).start, 0].into_iter().find_map(|start| {
            let (filler, _) = self.fillers(start).take(MAX_LAST_FILLERS).find(|it| it.1)?;
            Some(Repair { dropped: start..self.text.len(), filler })
        })
    }

    /// Where the parser stopped; or the start of a comment there, which would swallow a filler.
    fn cut(&self) -> usize {
        let start = &self.text[..self.offset];
        let is_comment = |it: &Range<usize>| {
            self.table.line_comment.is_some_and(|mark| start[it.start..].starts_with(mark))
        };
        let mut pieces = lexemes(start, line_around(start, self.offset).start);
        let comment = pieces.find(is_comment).filter(|_| self.table.line_oriented);
        comment.map_or(self.offset, |comment| comment.start)
    }

    /// Where in the text the parser stops after `repair`.
    fn reach(&self, repair: &Repair) -> Option<usize> {
        let reach = self.trials.reach(&repair.applied_to(self.text), repair.dropped.start)?;
        Some(if reach == WHOLE { WHOLE } else { reach.saturating_sub(repair.filler.len()) })
    }

    /// Nothing, and then ever more tokens that lead from `start` to the end of a program. Each
    /// tells whether it gets there.
    fn fillers(&self, start: usize) -> impl Iterator<Item = (String, bool)> {
        let due_after = move |filler: &str| self.trials.due(&self.text[..start], filler);
        let first = due_after("").map(|due| (String::new(), "", due));
        let steps = std::iter::successors(first, move |(filler, last, due)| {
            let is_free_start = filler.is_empty() && !self.table.line_oriented;
            let gap = if is_free_start { LINE_END } else { " " };
            let mut words =
                self.candidates(due).into_iter().filter(|it| it != last || self.closes(it));
            words.find_map(|word| {
                let longer = format!("{filler}{gap}{word} ");
                due_after(&longer).map(|due| (longer, word, due))
            })
        });
        steps.map(|(filler, _, due)| (filler, due.is_empty()))
    }

    /// Those of the tokens that are `due` that come nearest to an end are first.
    fn candidates(&self, due: &[&'a str]) -> Vec<&'a str> {
        let table = self.table;
        let mut words = vec![LINE_END];
        words.extend(table.blocks.iter().rev().map(|block| block.closer));
        words.extend([")", "]"]);
        words.extend(table.branches.iter().map(|words| words.group.0));
        words.extend(table.declarations.iter().filter_map(|words| words.body));
        words.extend(table.linking_words);
        words.extend(table.separator);
        words.extend(table.declarations.iter().map(|words| words.types[0]));
        words.extend(["x", "1", table.assignment, ":", "..", "(", "[", ";"]);
        words.extend(table.required_lines.first());
        words.extend(table.final_mark);
        words.push("\"\"");
        words.retain(|word| due.contains(&self.kind_of(word).as_str()));
        words.extend(due.iter().filter(|kind| self.trials.has_token(kind)));
        words
    }

    /// The name in the grammar of the token that `words` start with.
    fn kind_of(&self, words: &str) -> String {
        let first = fold(words.split(' ').next().unwrap_or(words));
        match first.chars().next() {
            _ if self.trials.has_token(&first) => first,
            Some('"') => "string".to_owned(),
            Some('0'..='9') => "integer".to_owned(),
            Some(letter) if is_word_character(letter) => "identifier".to_owned(),
            _ => first,
        }
    }

    /// Any other token would get no nearer to an end by being repeated.
    fn closes(&self, word: &str) -> bool {
        matches!(word, ")" | "]") || self.table.blocks.iter().any(|block| block.closer == word)
    }
}
