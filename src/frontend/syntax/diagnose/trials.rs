//! Trial parses of repaired copies of a text, within a budget.

use std::cell::Cell;
use std::rc::Rc;

use crate::base::diagnostics::Edit;
use crate::base::source::MEBIBYTE;
use crate::frontend::syntax::abridge::{Abridged, Cut, cuts_before};
use crate::frontend::syntax::locate::{ParseOutcome, locate_error};
use crate::frontend::syntax::tree::GrammarNames;
use crate::frontend::syntax::{Parser, SyntaxTable, log};

/// The bytes that all the trial parses of one file's candidate fixes may read: a thousand trials of
/// a typical program. Once they are spent, errors are still located exactly but get no fix.
const BUDGET: usize = 2 * MEBIBYTE;

/// The reach (the offset where the parser stops) of a text that has no syntax error.
pub const WHOLE: usize = usize::MAX;

/// Most wrong guesses at a syntax fix fail to parse within this many bytes of their edit.
const QUICK_CHECK_BYTES: usize = 64;

/// With more bytes than this after an edit, a logged parse is the quicker way to find that a guess
/// fails: an unlogged parse may silently recover from the error and read on.
const LONG_REST: usize = 2 * 1024;

/// Parsing a byte costs at least as much as copying this many. Used to charge copies to the budget.
const COPIES_PER_PARSE: usize = 64;

/// Tests repairs by parsing edited copies of a text, until its budget of bytes is spent.
pub struct Trials<'a> {
    /// The ranges that a trial parse may skip.
    pub cuts: Rc<[Cut]>,
    pub parser: &'a Parser,
    table: &'static SyntaxTable,
    names: &'static GrammarNames,
    budget: Cell<usize>,
}

impl<'a> Trials<'a> {
    pub fn new(parser: &'a Parser, table: &'static SyntaxTable) -> Self {
        let names = GrammarNames::of(&parser.language);
        Self { cuts: Rc::default(), parser, table, names, budget: Cell::new(BUDGET) }
    }

    /// A copy with the same cuts and a full budget.
    pub fn renewed(&self) -> Self {
        Self { cuts: self.cuts.clone(), ..Self::new(self.parser, self.table) }
    }

    /// The offset of the first error of `text`, or [`WHOLE`]; `None` once the budget is spent.
    /// `text` must have no error before the offset `change`.
    pub fn reach(&self, text: &str, change: usize) -> Option<usize> {
        let cuts = cuts_before(&self.cuts, change.saturating_sub(1));
        let reach = self.abridged_reach(text, change, cuts)?;
        let is_proven = cuts_before(cuts, reach).len() == cuts.len();
        if is_proven { Some(reach) } else { self.abridged_reach(text, change, &[]) }
    }

    fn abridged_reach(&self, whole: &str, change: usize, cuts: &[Cut]) -> Option<usize> {
        self.spend(whole.len() / COPIES_PER_PARSE)?;
        let abridged = Abridged::new(whole, cuts);
        let (text, change) = (&abridged.text, abridged.shortened(change));
        let horizon = change + QUICK_CHECK_BYTES;
        self.spend(horizon)?;
        let (stop, read) =
            self.parser.measured(|| log::first_error(text, self.parser, 0..change, horizon));
        // One token, such as an unclosed comment, can take the lexer far past the horizon.
        self.charge(read.saturating_sub(horizon + LONG_REST));
        if let Some(stop) = stop {
            return Some(abridged.original(stop.offset));
        }
        self.spend(text.len() - change)?;
        // An incremental parse reuses more of the whole text than of the abridged one.
        if self.parser.has_previous_parse() {
            return Some(self.first_error(whole).unwrap_or(WHOLE));
        }
        Some(self.first_error(text).map_or(WHOLE, |offset| abridged.original(offset)))
    }

    fn first_error(&self, text: &str) -> Option<usize> {
        match locate_error(text, self.parser, self.table) {
            ParseOutcome::Failed(error) => Some(error.offset()),
            ParseOutcome::ErrorFree(_) | ParseOutcome::Unknown => None,
        }
    }

    /// The token kinds that may follow the text `start` + `more`; empty if that is a whole program.
    /// `None` if the parser rejects that text, or once the budget is spent.
    pub fn expected_after(&self, start: &str, more: &str) -> Option<Vec<&'a str>> {
        let text = Abridged::new(start, cuts_before(&self.cuts, start.len())).text + more;
        self.spend(text.len() + QUICK_CHECK_BYTES)?;
        match log::first_error(&text, self.parser, 0..text.len(), usize::MAX) {
            Some(stop) => (stop.offset == text.len()).then(|| self.lookaheads(stop.state)),
            None => Some(Vec::new()),
        }
    }

    /// Whether `text` has no syntax error after `edits` (in source order). This is quicker than
    /// finding where an error is.
    pub(super) fn parses_after(&self, text: &str, edits: &[Edit]) -> bool {
        let change = edits.first().map_or(0, |edit| edit.span.start as usize);
        if text.len() - change > LONG_REST {
            return self.reach_after(text, edits) == Some(WHOLE);
        }
        let cuts = cuts_before(&self.cuts, change.saturating_sub(1));
        let abridged = Abridged::new(&apply_edits(text, edits), cuts);
        let tree = self
            .spend(QUICK_CHECK_BYTES)
            .and_then(|()| self.parser.attempt_reusing(&abridged.text, None));
        let read = tree.as_ref().map_or(0, |tree| tree.root_node().end_byte());
        self.charge(read + text.len() / COPIES_PER_PARSE);
        tree.is_some_and(|tree| !tree.root_node().has_error())
    }

    /// The keywords that may come at `offset`. The list may include some that may not.
    pub(super) fn keywords_at(&self, text: &str, offset: usize) -> Vec<&'a str> {
        let start = Abridged::new(&text[..offset], cuts_before(&self.cuts, offset)).text;
        let stop = log::first_error(&start, self.parser, 0..start.len(), usize::MAX);
        let expected = stop.map(|stop| self.lookaheads(stop.state));
        self.keywords()
            .filter(|word| expected.as_ref().is_none_or(|expected| expected.contains(word)))
            .collect()
    }

    /// Deducts the cost of the next trial from the budget; `None` if the budget or the time is out.
    fn spend(&self, bytes: usize) -> Option<()> {
        let left = self.budget.get().checked_sub(bytes);
        left.filter(|_| !self.parser.deadline.poll()).map(|left| self.budget.set(left))
    }

    /// Deducts from the budget the bytes that a trial has already read.
    fn charge(&self, bytes: usize) {
        self.budget.update(|left| left.saturating_sub(bytes));
    }

    /// Like [`reach`](Self::reach), after applying `edits` (in source order). The offset is into
    /// the unedited `text`; an error inside an edit gives `Some(0)`.
    pub(super) fn reach_after(&self, text: &str, edits: &[Edit]) -> Option<usize> {
        let edited = apply_edits(text, edits);
        let reach =
            self.reach(&edited, edits.first().map_or(0, |edit| edit.span.start as usize))?;
        if reach == WHOLE {
            return Some(WHOLE);
        }
        let unread = edited.len() - reach;
        let edits_end = edits.last().map_or(0, |edit| edit.span.end as usize);
        Some(text.len().checked_sub(unread).filter(|reach| *reach >= edits_end).unwrap_or(0))
    }

    /// The token kinds that may come in the LR `state`. Merged states can add some that may not.
    pub(super) fn lookaheads(&self, state: u16) -> Vec<&'a str> {
        let symbols = self.parser.language.lookahead_iterator(state).into_iter().flatten();
        let is_wanted = |symbol: &u16| self.parser.language.node_kind_is_visible(*symbol);
        symbols
            .filter(is_wanted)
            .filter_map(|id| self.parser.language.node_kind_for_id(id))
            .collect()
    }

    pub fn has_token(&self, name: &str) -> bool {
        self.parser.language.id_for_node_kind(name, false) != 0
    }

    /// The grammar's keywords, except those that `table` lists as foreign.
    pub(super) fn keywords_of(&self, table: &'static SyntaxTable) -> impl Iterator<Item = &'a str> {
        let foreign = table.foreign_spellings;
        self.keywords().filter(|keyword| foreign.iter().all(|(word, _)| word != keyword))
    }

    pub(super) fn keywords(&self) -> impl Iterator<Item = &'a str> {
        self.names.keywords()
    }
}

/// Applies `edits`, which must be in source order, to a copy of `text`.
pub fn apply_edits(text: &str, edits: &[Edit]) -> String {
    let (mut edited, mut copied) = (String::with_capacity(text.len()), 0);
    for Edit { span, replacement } in edits {
        edited.extend([&text[copied..span.range().start.max(copied)], replacement]);
        copied = span.range().end.max(copied);
    }
    edited + &text[copied..]
}
