//! Makes a text that is still being written parse, so that an editor can see its structure.
//!
//! Unlike a diagnosis, this does not guess what was meant. A repair blanks out what the parser
//! rejects and inserts tokens that close the open constructs. The smallest repair that takes the
//! parser furthest wins.

use std::ops::Range;

use super::diagnose::{Trials, WHOLE};
use super::lexeme::{is_word_character, lexemes, line_around};
use super::locate::{ParseOutcome, locate_error};
use super::{MAX_NESTING, Parser, SyntaxTable};
use crate::base::source::{Span, fold};

/// The most syntax repairs made to an editor's unfinished text. The rest of it is then dropped.
const MAX_REPAIRS: usize = 25;

/// How many tokens one repair may insert in the middle of the text.
const MAX_FILLERS: usize = 12;
const MAX_LAST_FILLERS: usize = 2 * MAX_NESTING;

const LINE_END: &str = "\n";

/// A copy of an unfinished program, edited until it parses, that maps spans back to the original.
#[derive(Clone)]
pub struct EditorDraft {
    text: String,
    /// The original offset and the length of each insertion, in source order.
    insertions: Vec<(usize, usize)>,
}

/// An edit that blanks out the `dropped` range of a draft and inserts `filler` after it.
struct Repair {
    dropped: Range<usize>,
    filler: String,
}

impl EditorDraft {
    pub fn new(text: &str) -> Self {
        Self { text: text.to_owned(), insertions: Vec::new() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Maps a span of the draft to the original text, where inserted tokens have zero width.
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

    /// Blanks out the line that holds `offset`. Used for a line that parses but cannot be lowered.
    pub fn drop_line(&mut self, offset: usize) {
        let dropped = line_around(&self.text, self.text.floor_char_boundary(offset));
        self.apply(&Repair { dropped, filler: String::new() });
    }

    /// Repairs the text until it parses, and gives its tree.
    pub fn repair(&mut self, parser: &Parser) -> Option<tree_sitter::Tree> {
        let table = parser.grammar.table.opened_by(&self.text);
        let mut trials = Trials::new(parser, table);
        for repairs in 0..=MAX_REPAIRS + 1 {
            let error = match locate_error(&self.text, parser, table) {
                ParseOutcome::ErrorFree(tree) => {
                    parser.remember(&self.text, &tree);
                    return Some(tree);
                }
                ParseOutcome::Failed(error) => error,
                ParseOutcome::Unknown => return None,
            };
            let offset = error.offset();
            trials.cuts = error.cuts().into();
            let search = RepairSearch { text: &self.text, offset, table, trials: &trials };
            let repair = (repairs < MAX_REPAIRS).then(|| search.best_repair()).flatten();
            // The search may have spent its budget, and the ending must not fail for that.
            let repair =
                repair.or_else(|| RepairSearch { trials: &trials.renewed(), ..search }.ending());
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
struct RepairSearch<'a> {
    text: &'a str,
    /// The start of the token that the parser rejected.
    offset: usize,
    table: &'static SyntaxTable,
    trials: &'a Trials<'a>,
}

impl<'a> RepairSearch<'a> {
    /// The repair that takes the parser furthest. On a tie, the first one tried wins.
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
            // A filler must not end the program: the grammar may ignore what follows the end, and
            // the repair would seem to work.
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

    /// The repair for code after the program's end: drops only the rest of the error's line, since
    /// the program may have been closed too early and go on below.
    fn past_the_end(&self) -> Option<Repair> {
        let dropped = self.offset..line_around(self.text, self.offset).end;
        let repair = Repair { dropped, filler: String::new() };
        (self.reach(&repair)? > self.offset).then_some(repair)
    }

    /// The repair that drops the rest of the text and closes every open construct.
    fn ending(&self) -> Option<Repair> {
        [self.cut(), line_around(self.text, self.offset).start, 0].into_iter().find_map(|start| {
            let (filler, _) = self.fillers(start).take(MAX_LAST_FILLERS).find(|it| it.1)?;
            Some(Repair { dropped: start..self.text.len(), filler })
        })
    }

    /// Where a repair starts: at the error, or before a comment on its line, which would swallow
    /// the inserted tokens.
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

    /// Ever longer token sequences to insert at `start`, from the empty one on, that lead towards
    /// the end of a program. Each comes with whether it completes the program.
    fn fillers(&self, start: usize) -> impl Iterator<Item = (String, bool)> {
        let expected_after =
            move |filler: &str| self.trials.expected_after(&self.text[..start], filler);
        let first = expected_after("").map(|expected| (String::new(), "", expected));
        let steps = std::iter::successors(first, move |(filler, last, expected)| {
            let is_free_start = filler.is_empty() && !self.table.line_oriented;
            let gap = if is_free_start { LINE_END } else { " " };
            let mut words =
                self.candidates(expected).into_iter().filter(|it| it != last || self.closes(it));
            words.find_map(|word| {
                let longer = format!("{filler}{gap}{word} ");
                expected_after(&longer).map(|expected| (longer, word, expected))
            })
        });
        steps.map(|(filler, _, expected)| (filler, expected.is_empty()))
    }

    /// Sample text for each `expected` token kind, starting with those that end a construct
    /// soonest.
    fn candidates(&self, expected: &[&'a str]) -> Vec<&'a str> {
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
        words.retain(|word| expected.contains(&self.kind_of(word).as_str()));
        words.extend(expected.iter().filter(|kind| self.trials.has_token(kind)));
        words
    }

    /// The name in the grammar of the token that `words` start with.
    fn kind_of(&self, words: &str) -> String {
        let first = fold(words.split(' ').next().unwrap_or(words));
        match first.chars().next() {
            _ if self.trials.has_token(&first) => first,
            Some('"') => "string".to_owned(),
            Some('0'..='9') => "integer".to_owned(),
            Some(character) if is_word_character(character) => "identifier".to_owned(),
            _ => first,
        }
    }

    /// Whether `word` closes a bracket or a block. Only such a token is worth inserting twice
    /// running.
    fn closes(&self, word: &str) -> bool {
        matches!(word, ")" | "]") || self.table.blocks.iter().any(|block| block.closer == word)
    }
}
