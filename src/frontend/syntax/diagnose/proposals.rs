//! Tests every guess at one syntax error, and lists those that hold, the likeliest first.

use super::guess::Guess;
use super::trials::WHOLE;
use super::{
    LINE_END, ParseFailure, apply_edits, blank, blocks, braces, declarations, ending, expected,
};
use super::{
    foreign, free_form, layout, lines, quotes, separated, spellings, statements, tokens,
    unsupported,
};
use crate::base::diagnostics::catalog::Syntax;
use crate::base::diagnostics::{Diagnostic, Edit, Problem};
use crate::base::source::fold;
use crate::frontend::syntax::lexeme::{lexemes, line_around};

/// The most repairs proposed for one syntax error. Each costs the caller a parse and a check of the
/// whole program.
const MAX_REPAIRS: usize = 5;

/// One way to explain a syntax error and get the parser past it.
#[derive(Clone)]
pub struct Repair {
    /// The syntax error to report. The caller decides whether to offer the repair as its fix.
    pub error: Diagnostic,
    /// The edits that get the parser past the syntax error, in source order. Empty if none do.
    pub edits: Vec<Edit>,
    pub kind: RepairKind,
    pub evidence: Evidence,
    /// Where the parser stops after `edits`, as an offset into the text without them.
    pub reach: usize,
}

impl Repair {
    /// Whether this only inserts a token that the grammar asks for, which outranks the later rivals
    /// of its kind. Leaving a token out is the commonest slip, and a dialect lists its tokens by
    /// likelihood: in `escreva("x =" x)`, a comma beats the colon of a format.
    pub fn is_omission(&self) -> bool {
        let inserts = |edit: &Edit| edit.span.range().is_empty();
        self.evidence == Evidence::Grammar && self.edits.iter().all(inserts)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RepairKind {
    /// The repair may be just what the student meant, such as adding `entao` after `se x > 0`.
    Fix,
    /// The repair inserts a placeholder so that parsing can go on, such as any value after `x <-`.
    StandIn,
    /// The repair blanks out the statement that has the syntax error, so that the rest can parse.
    Blank,
}

/// What suggests a repair. Two repairs with equal evidence are equally likely.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    /// The repair corrects a known kind of mistake, such as a decimal comma. The number identifies
    /// the kind.
    Pattern(usize),
    /// The only evidence for the repair is that the text parses with one token added, removed or
    /// replaced.
    Grammar,
}

type Guesser = fn(&ParseFailure) -> Vec<Guess>;

/// The functions that make guesses, in the order of how often students are known to make each
/// mistake. The flag says whether a guesser recognises a pattern or merely tries tokens.
const GUESSERS: &[(Guesser, bool)] = &[
    (separated::before_otherwise, PATTERN),
    (spellings::decimal_mark, PATTERN),
    (spellings::thousands_mark, PATTERN),
    (spellings::compound_assignment, PATTERN),
    (spellings::split_keyword, PATTERN),
    (tokens::doubled, PATTERN),
    (statements::swapped_keywords, PATTERN),
    (statements::reversed_assignment, PATTERN),
    (statements::half_comparison, PATTERN),
    (statements::condition_after_otherwise, PATTERN),
    (foreign::loop_words, PATTERN),
    (braces::missing_skeleton, PATTERN),
    (foreign::spelling, PATTERN),
    (foreign::construct, PATTERN),
    (spellings::keyword_in_capitals, PATTERN),
    (spellings::misspelt_keyword, PATTERN),
    (layout::headless_line, PATTERN),
    (statements::implicit_product, PATTERN),
    (separated::missing, PATTERN),
    (braces::outside_function, PATTERN),
    (lines::missing, PATTERN),
    (spellings::reserved_word, PATTERN),
    (declarations::type_first, PATTERN),
    (declarations::initial_value, PATTERN),
    (separated::initial_value, PATTERN),
    (declarations::late, PATTERN),
    (free_form::title, PATTERN),
    (free_form::missing_comma, TRIAL),
    (layout::missing_operator, TRIAL),
    (free_form::ungrouped, PATTERN),
    (blocks::left_open, PATTERN),
    (braces::bare_condition, PATTERN),
    (braces::comma_in_header, PATTERN),
    (braces::missing_type, PATTERN),
    (braces::type_after_colon, PATTERN),
    (statements::unstored_value, PATTERN),
    (statements::stray_otherwise, PATTERN),
    (tokens::surplus_parentheses, PATTERN),
    (tokens::missing_parentheses, PATTERN),
    (tokens::unopened_bracket, PATTERN),
    (layout::unfinished_line, PATTERN),
    (lines::shared, PATTERN),
    (tokens::missing_name, PATTERN),
    (free_form::bare_call, PATTERN),
    (separated::joined_names, TRIAL),
    (tokens::missing_token, TRIAL),
    (tokens::left_open_earlier, TRIAL),
    (tokens::wrong_token, TRIAL),
    (tokens::wrong_keyword, TRIAL),
    (declarations::missing_type, PATTERN),
    (declarations::bad_name, PATTERN),
    (tokens::surplus_token, TRIAL),
    (quotes::missing, PATTERN),
    (lines::broken, PATTERN),
    (lines::missing_opener, PATTERN),
    (layout::lost_keyword, TRIAL),
    (declarations::early_statement, PATTERN),
];
const PATTERN: bool = true;
const TRIAL: bool = false;

impl ParseFailure<'_> {
    /// The likeliest repair, then its rivals: those that take the parser at least as far.
    /// The list is never empty.
    pub fn repairs(&self) -> Vec<Repair> {
        // Nothing can be read after an unclosed comment or an unsupported feature, nor trusted
        // after a nested routine.
        let unrepairable = (self.too_deep().or_else(|| ending::unclosed_comment(self)))
            .or_else(|| unsupported::feature(self))
            .or_else(|| self.has_gap.then(|| expected::diagnose(self)))
            .or_else(|| blocks::nested(self).filter(|_| self.table.line_oriented));
        if let Some(error) = unrepairable {
            let (kind, evidence) = (RepairKind::Blank, Evidence::Grammar);
            return vec![Repair { error, edits: Vec::new(), kind, evidence, reach: 0 }];
        }
        let mut repairs = self.local_repairs();
        let local_reach = repairs.first().map_or(0, |best| best.reach);
        // If the best guess still leaves an error, prefer saying that the line is in another language.
        if let Some(best) = repairs.first_mut().filter(|best| self.stops_soon(best.reach))
            && let Some(error) = foreign::unrepaired_opening(self)
            && error.span != best.error.span
        {
            (best.error, best.kind) = (error, RepairKind::StandIn);
        }
        let structural = self.structural_guesses(local_reach).into_iter().enumerate();
        let evidence = |at| Evidence::Pattern(GUESSERS.len() + at);
        repairs.splice(..0, structural.map(|(at, guess)| self.tested(guess, evidence(at))));
        self.add_unclosed_blocks(&mut repairs);
        if repairs.is_empty() {
            repairs.push(self.tested(expected::diagnose(self).into(), Evidence::Grammar));
        }
        // Nothing after a first word such as `unit` is in this dialect.
        let is_foreign_file =
            self.tokens.is_empty() && foreign::unrepaired_construct(self).is_some();
        if self.stops_soon(repairs[0].reach) && !is_foreign_file {
            self.add_blanks(&mut repairs);
        }
        self.without_twins(repairs)
    }

    /// The guesses that look beyond the statement at which the parser stopped.
    fn structural_guesses(&self, local_reach: usize) -> Vec<Guess> {
        let mut guesses = Vec::from_iter(layout::diagnose(self, local_reach));
        guesses.extend(ending::ended_early(self));
        if guesses.is_empty() {
            guesses = quotes::diagnose(self);
        }
        guesses.extend(blocks::diagnose(self));
        guesses
    }

    /// The guesses that repair the wrong statement, those that reach furthest first.
    fn local_repairs(&self) -> Vec<Repair> {
        let mut repairs = Vec::new();
        for (at, &(guesser, is_pattern)) in GUESSERS.iter().enumerate() {
            for guess in guesser(self) {
                let reach = self.reach(&guess.edits);
                if self.is_repaired(reach) && !guess.hides_the_mistake(self) {
                    let evidence =
                        if is_pattern { Evidence::Pattern(at) } else { Evidence::Grammar };
                    repairs.push(repair(guess, evidence, reach));
                }
            }
        }
        repairs.sort_by_key(|repair| std::cmp::Reverse(repair.reach));
        repairs
    }

    /// Adds the blocks that indentation shows to be unclosed. That is better evidence than a token
    /// that merely lets the text parse.
    fn add_unclosed_blocks(&self, repairs: &mut Vec<Repair>) {
        let known = repairs.iter().position(is_unclosed);
        if known.is_none() && !self.is_at_block_word() {
            return;
        }
        let evidence = known.map_or(Evidence::Pattern(usize::MAX), |at| repairs[at].evidence);
        let least_reach = repairs.first().map_or(0, |best| best.reach).max(self.offset + 1);
        let blocks = blocks::also_unclosed(self).into_iter().map(|it| self.tested(it, evidence));
        let is_weak = |repair: &Repair| repair.evidence == Evidence::Grammar;
        let at =
            known.map(|at| at + 1).or(repairs.iter().position(is_weak)).unwrap_or(repairs.len());
        repairs.splice(at..at, blocks.filter(|repair| repair.reach >= least_reach));
    }

    /// Adds the ways to leave the statement out, under the error of the likeliest repair. One
    /// replaces that repair if its own edits get nowhere.
    fn add_blanks(&self, repairs: &mut Vec<Repair>) {
        let Repair { error, reach: best_reach, .. } = repairs[0].clone();
        let blanks = blank::best(self).into_iter().filter(|(_, reach)| *reach > best_reach);
        let (kind, evidence) = (RepairKind::Blank, Evidence::Grammar);
        let mut blanks: Vec<_> = blanks
            .map(|(edit, reach)| Repair {
                error: error.clone(),
                edits: vec![edit],
                kind,
                evidence,
                reach,
            })
            .collect();
        if best_reach <= self.offset {
            let passes = |repair: &Repair| repair.reach > self.offset;
            match (blanks.is_empty(), repairs.iter().position(passes)) {
                (false, _) => repairs[0] = blanks.remove(0),
                (true, Some(at)) if !self.is_at_end() => repairs.swap(0, at),
                (true, _) => {}
            }
        }
        repairs.extend(blanks);
    }

    /// Drops each rival that stops sooner than the first repair, or gives the same tokens as an
    /// earlier one.
    fn without_twins(&self, repairs: Vec<Repair>) -> Vec<Repair> {
        let least_reach = repairs[0].reach;
        let rivals: Vec<_> = repairs.into_iter().filter(|it| it.reach >= least_reach).collect();
        let spans = || rivals.iter().flat_map(|it| &it.edits).map(|edit| edit.span.range());
        let start = line_around(self.text, spans().map(|it| it.start).min().unwrap_or(0)).start;
        let end = line_around(self.text, spans().map(|it| it.end).max().unwrap_or(0)).end;
        let words = |repair: &Repair| -> Vec<String> {
            let text = apply_edits(&self.text[..end], &repair.edits);
            let words = lexemes(&text, start).map(|word| fold(&text[word]));
            words.filter(|word| self.table.line_oriented || word != LINE_END).collect()
        };
        let mut distinct: Vec<(Vec<String>, Repair)> = Vec::new();
        for repair in rivals {
            let words = words(&repair);
            match distinct.iter_mut().find(|(known, _)| *known == words) {
                // Another guess may be sure of the place for a closer that this one only tries.
                Some((_, twin)) if repair.kind == RepairKind::Fix && is_unclosed(twin) => {
                    twin.kind = repair.kind
                }
                Some(_) => {}
                None => distinct.push((words, repair)),
            }
        }
        distinct.into_iter().map(|(_, repair)| repair).take(MAX_REPAIRS).collect()
    }

    fn tested(&self, guess: Guess, evidence: Evidence) -> Repair {
        let reach = if guess.edits.is_empty() { 0 } else { self.reach(&guess.edits) };
        repair(guess, evidence, reach)
    }

    /// Whether a parse that stops at `reach` is still in the wrong line or the next.
    pub(super) fn stops_soon(&self, reach: usize) -> bool {
        let next_line = (line_around(self.text, self.offset).end + 1).min(self.text.len());
        reach != WHOLE && reach <= line_around(self.text, next_line).end
    }
}

pub(super) fn repair(guess: Guess, evidence: Evidence, reach: usize) -> Repair {
    let kind = if guess.is_fix { RepairKind::Fix } else { RepairKind::StandIn };
    Repair { error: guess.error, edits: guess.edits, kind, evidence, reach }
}

fn is_unclosed(repair: &Repair) -> bool {
    repair.error.code() == Syntax::Unclosed { opener: "", closer: "" }.code()
}
