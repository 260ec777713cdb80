//! One account of all that is wrong with a program: a repair for each syntax error, and what the
//! checker says of the repaired text. All spans here are in the student's own text.

use std::collections::HashSet;

use crate::base::diagnostics::{Diagnostic, Edit};
use crate::base::source::{Source, Span, fold};
use crate::frontend::syntax::{Evidence, Patched, Repair, RepairKind, SyntaxError, Tree, lexemes};

/// The cost of each mistake in an explanation of a program's errors; the cheapest explanation wins.
/// Smaller costs only rank explanations with equally many mistakes.
const MISTAKE: usize = 10;
/// The extra cost of a fix on a line that has another error. Low, since the fix may be right.
const ERROR_BESIDE_FIX: usize = 1;
/// The extra cost of a repair that inserts a placeholder, unless it matches a known mistake.
const STAND_IN: usize = 2;
/// The extra cost of a syntax fix that the checker rejects, like the comma in `escreva(Bom, dia)`.
const ERROR_AT_FIX: usize = 3;
const BLANK: usize = 4;
/// The cost of a repaired text that could not be checked, and so may hide any number of mistakes.
const UNCHECKED: usize = 5 * MISTAKE;

/// One syntax error, with its repairs and the one that is chosen.
#[derive(Clone)]
pub struct Step {
    pub repairs: Vec<Repair>,
    pub choice: usize,
    /// The offset at which the parser stopped on this syntax error.
    offset: u32,
    concerns_blocks: bool,
    /// Whether another repair, with another meaning, is as likely as the chosen one.
    is_ambiguous: bool,
}

impl Step {
    /// The step for `error`, which was found in `patched`.
    pub fn new(error: SyntaxError, patched: &Patched) -> Self {
        let SyntaxError { offset, concerns_blocks, repairs } = error;
        let original = |repair: Repair| Repair {
            error: patched.original_diagnostic(repair.error),
            edits: repair.edits.iter().map(|edit| patched.original_edit(edit)).collect(),
            ..repair
        };
        Self {
            repairs: repairs.into_iter().map(original).collect(),
            choice: 0,
            offset: patched.original(Span::at(offset)).start,
            concerns_blocks,
            is_ambiguous: false,
        }
    }

    pub fn of_hidden_typo(repair: Repair, patched: &Patched) -> Self {
        let offset = repair.error.span.range().start;
        Self::new(SyntaxError { offset, concerns_blocks: false, repairs: vec![repair] }, patched)
    }

    pub fn chosen(&self) -> &Repair {
        &self.repairs[self.choice]
    }

    /// Whether the chosen repair changes anything, so that parsing again is worth it.
    pub fn gets_past(&self) -> bool {
        !self.chosen().edits.is_empty()
    }

    /// Whether this is the error of `earlier` again, which that step's repair did not remove.
    pub fn repeats(&self, earlier: &Self) -> bool {
        self.offset < earlier.offset || self.chosen().error.span == earlier.chosen().error.span
    }

    /// Whether this error may only follow from a wrong repair further up.
    pub fn may_follow(&self) -> bool {
        self.concerns_blocks || self.chosen().kind == RepairKind::Blank
    }

    /// Whether the chosen repair adds or removes a word or a brace of `text`.
    pub fn changes_words(&self, text: &str) -> bool {
        let has_word =
            |part: &str| part.contains(|it: char| it.is_alphabetic() || "{}".contains(it));
        self.edits().any(|edit| has_word(&edit.replacement) || has_word(&text[edit.span.range()]))
    }

    fn leaves_blocks_in_doubt(&self) -> bool {
        let only_punctuates = |edit: &Edit| [")", "]", ","].contains(&edit.replacement.as_str());
        self.concerns_blocks
            && self.chosen().kind != RepairKind::Fix
            && !(self.gets_past() && self.edits().all(only_punctuates))
    }

    /// Whether the chosen repair changes the text before the place of the `other` error.
    pub fn edits_before(&self, other: &Self) -> bool {
        self.edits().any(|edit| edit.span.start <= other.offset)
    }

    /// Takes the cost of the whole explanation with each repair, or `None` for one not tried.
    pub fn note_ties(&mut self, costs: &[Option<usize>]) {
        let is_tied = |(at, rival): (usize, &Repair)| {
            at != self.choice
                && rival.evidence == self.chosen().evidence
                && !self.chosen().is_omission()
                && costs[at].is_none_or(|cost| Some(cost) <= costs[self.choice])
        };
        self.is_ambiguous = self.repairs.iter().enumerate().any(is_tied);
    }

    fn edits(&self) -> impl Iterator<Item = &Edit> {
        self.chosen().edits.iter()
    }

    /// Whether `span` starts on a line that the repair changes. Adding a whole line changes none.
    fn changes_line_of(&self, span: Span, source: &Source) -> bool {
        let line = source.line_around(span.start);
        self.edits().any(|edit| {
            let adds_line = edit.span.start == edit.span.end && edit.replacement.ends_with('\n');
            let is_inside = span.start == span.end && span.start == edit.span.start;
            is_inside || (!adds_line && edit.span.start <= line.end && line.start <= edit.span.end)
        })
    }

    /// Whether `span` overlaps an edit of the repair, or is next to one.
    fn touches(&self, span: Span) -> bool {
        self.edits().any(|edit| edit.span.start <= span.end + 1 && span.start <= edit.span.end + 1)
    }
}

pub struct Explanation {
    pub steps: Vec<Step>,
    /// The concrete tree of the repaired text, if that parses.
    pub tree: Option<Tree>,
    /// Whether the checker saw the repaired text.
    pub is_checked: bool,
    pub cost: usize,
    /// The diagnostics of the repaired text, apart from those that the repairs themselves cause.
    diagnostics: Vec<Diagnostic>,
    /// The spans of the errors that the syntax repairs themselves cause.
    consequences: Vec<Span>,
}

impl Explanation {
    pub fn new(
        source: &Source,
        steps: Vec<Step>,
        tree: Option<Tree>,
        diagnostics: Vec<Diagnostic>,
        is_checked: bool,
    ) -> Self {
        let (consequences, diagnostics) = split_off_consequences(source, &steps, diagnostics);
        let consequences =
            consequences.iter().filter(|it| it.is_error()).map(|it| it.span).collect();
        let mut explanation = Self { steps, tree, is_checked, cost: 0, diagnostics, consequences };
        let repairs =
            explanation.steps.iter().map(|step| MISTAKE + explanation.doubt(step, source));
        explanation.cost = repairs.sum::<usize>()
            + MISTAKE * explanation.checker_errors().count()
            + if is_checked { 0 } else { UNCHECKED };
        explanation
    }

    pub fn checker_errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|diagnostic| diagnostic.is_error())
    }

    /// Whether repair number `rival` of step `at` can neither beat the chosen one nor tie with it,
    /// so that trying it would be wasted: the text checks, and neither repair moves a block.
    pub fn is_beyond_rival(&self, at: usize, rival: usize, source: &Source) -> bool {
        let (step, text) = (&self.steps[at], source.text());
        let other = Step { choice: rival, ..step.clone() };
        let (ours, theirs) = (step.chosen(), other.chosen());
        self.is_checked
            && self.checker_errors().next().is_none()
            && self.doubt(step, source) == 0
            && theirs.reach <= ours.reach
            && (ours.is_omission() || theirs.evidence != ours.evidence)
            && !(step.changes_words(text) || other.changes_words(text))
    }

    /// Whether this has lost the error of `before` at `blamed`, and gained none.
    pub fn only_removes_errors(&self, before: &Self, blamed: Span) -> bool {
        let known: HashSet<Span> = before.all_errors().filter(|span| *span != blamed).collect();
        self.is_checked && self.all_errors().all(|span| known.contains(&span))
    }

    /// All the diagnostics in source order, each syntax error with its fix if that is certain.
    pub fn into_diagnostics(self, source: &Source) -> Vec<Diagnostic> {
        let line = |step: &Step| source.line_around(step.chosen().error.span.start);
        let mut errors = Vec::new();
        for (at, step) in self.steps.iter().enumerate() {
            // Once the blocks are in doubt, nothing more can be said of them or of scopes.
            if step.concerns_blocks && self.steps[..at].iter().any(Step::leaves_blocks_in_doubt) {
                errors.sort_by_key(|error: &Diagnostic| error.span.start);
                return errors;
            }
            // A second error on a line, other than an unclosed block, seldom is a second mistake.
            let shares_line = |other: &Step| line(other) == line(step) && !step.concerns_blocks;
            if self.steps[..at].iter().any(shares_line) {
                continue;
            }
            let is_certain = step.chosen().kind == RepairKind::Fix
                && self.doubt(step, source) == 0
                && !step.is_ambiguous
                && !self.steps[at + 1..].iter().any(shares_line)
                && (self.tree.is_some() || at + 1 < self.steps.len());
            let Repair { error, edits, .. } = step.chosen().clone();
            errors.push(if is_certain { Diagnostic { fix: edits, ..error } } else { error });
        }
        errors.extend(self.diagnostics);
        errors.sort_by_key(|diagnostic| diagnostic.span.start);
        errors
    }

    fn all_errors(&self) -> impl Iterator<Item = Span> {
        self.checker_errors().map(|error| error.span).chain(self.consequences.iter().copied())
    }

    /// How unlikely it is that the repair of `step` is just what the student meant.
    fn doubt(&self, step: &Step, source: &Source) -> usize {
        let mut errors = self.consequences.iter().copied();
        match step.chosen().kind {
            RepairKind::Blank => BLANK,
            RepairKind::StandIn if step.chosen().evidence == Evidence::Grammar => STAND_IN,
            RepairKind::StandIn => 0,
            RepairKind::Fix if errors.clone().any(|span| step.touches(span)) => ERROR_AT_FIX,
            RepairKind::Fix if errors.any(|span| step.changes_line_of(span, source)) => {
                ERROR_BESIDE_FIX
            }
            RepairKind::Fix => 0,
        }
    }
}

/// Splits `diagnostics` into those that may only follow from the repairs, and the others.
fn split_off_consequences(
    source: &Source,
    steps: &[Step],
    diagnostics: Vec<Diagnostic>,
) -> (Vec<Diagnostic>, Vec<Diagnostic>) {
    let words = |span: Span| {
        let text = source.slice(span);
        lexemes(text, 0).map(|word| fold(&text[word]))
    };
    // A line that was not really repaired may have declared any name in it.
    let doubtful = steps.iter().filter(|step| step.chosen().kind != RepairKind::Fix);
    let mut lost_names = HashSet::new();
    for line in doubtful.flat_map(Step::edits).map(|edit| source.line_around(edit.span.start)) {
        lost_names.extend(words(line));
    }
    // With the blocks in doubt, any name above may still be in scope.
    for step in steps.iter().filter(|step| step.leaves_blocks_in_doubt()) {
        lost_names.extend(words(Span { start: 0, end: step.offset }));
    }
    let is_on_repair = |it: &Diagnostic| {
        let spans = std::iter::once(it.span).chain(it.labels.iter().map(|label| label.span));
        steps.iter().any(|step| match step.chosen().kind {
            RepairKind::Fix => step.changes_line_of(it.span, source),
            _ => spans.clone().any(|span| step.changes_line_of(span, source)),
        })
    };
    let is_about_names = |it: &Diagnostic| it.code().starts_with("E2");
    let names_lost = |it: &Diagnostic| {
        words(it.span).all(|word| lost_names.contains(&word))
            && (is_about_names(it) || words(it.span).count() == 1)
    };
    // With a declaration lost, no type can be trusted.
    let has_lost_declaration =
        diagnostics.iter().any(|it| is_about_names(it) && names_lost(it) && !is_on_repair(it));
    diagnostics.into_iter().partition(|it| {
        is_on_repair(it) || names_lost(it) || (has_lost_declaration && !is_about_names(it))
    })
}
