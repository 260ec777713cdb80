//! Parses mended copies of a text, within a budget.

use std::cell::Cell;
use std::rc::Rc;

use crate::base::diagnostics::Edit;
use crate::base::source::MEBIBYTE;
use crate::frontend::syntax::abridge::{Abridged, Cut, cuts_before};
use crate::frontend::syntax::locate::{Verdict, examine};
use crate::frontend::syntax::tree::Names;
use crate::frontend::syntax::{Parser, SyntaxTable, log};

/// The bytes that all the trials of one file may parse: a thousand trials of a usual program.
/// Past it, errors are still placed exactly but come without a cure.
const BUDGET: usize = 2 * MEBIBYTE;

/// The reach of a text that has no error.
pub const WHOLE: usize = usize::MAX;

/// Most guesses fail within this many bytes of their edit.
const GLANCE: usize = 64;

/// A parse without the log may recover from an error unseen and read on. With more bytes than this
/// still to read, the log is the quicker way to find that a guess fails.
const LONG_REST: usize = 2 * 1024;

/// How many bytes are copied in the time that it takes to parse one, at least.
const COPIES_PER_PARSE: usize = 64;

pub struct Trials<'a> {
    /// What may be left out of the text that is being mended.
    pub cuts: Rc<[Cut]>,
    pub(super) parser: &'a Parser,
    table: &'static SyntaxTable,
    names: &'static Names,
    budget: Cell<usize>,
}

impl<'a> Trials<'a> {
    pub fn new(parser: &'a Parser, table: &'static SyntaxTable) -> Self {
        let names = Names::of(&parser.language);
        Self { cuts: Rc::default(), parser, table, names, budget: Cell::new(BUDGET) }
    }

    /// The same, with a budget of its own.
    pub fn renewed(&self) -> Self {
        Self { cuts: self.cuts.clone(), ..Self::new(self.parser, self.table) }
    }

    /// The offset of the first error of `text`, or [`WHOLE`]; `None` once the budget is spent.
    /// The text is known to have none before `change`.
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
        let horizon = change + GLANCE;
        self.spend(horizon)?;
        let (stop, read) =
            self.parser.measured(|| log::first_error(text, self.parser, 0..change, horizon));
        // One token, such as an unclosed comment, can take the lexer far past the horizon.
        self.charge(read.saturating_sub(horizon + LONG_REST));
        if let Some(stop) = stop {
            return Some(abridged.original(stop.offset));
        }
        self.spend(text.len() - change)?;
        // The whole text is the one that shares most with a precedent.
        if self.parser.has_precedent() {
            return Some(self.first_error(whole).unwrap_or(WHOLE));
        }
        Some(self.first_error(text).map_or(WHOLE, |offset| abridged.original(offset)))
    }

    fn first_error(&self, text: &str) -> Option<usize> {
        match examine(text, self.parser, self.table) {
            Verdict::Wrong(fault) => Some(fault.offset()),
            Verdict::Sound(_) | Verdict::Unknown => None,
        }
    }

    /// The tokens that may come after `start` and `more`, of which there are none if those are a
    /// whole program. It fails if the parser refuses either, or once the budget is spent.
    pub fn due(&self, start: &str, more: &str) -> Option<Vec<&'a str>> {
        let text = Abridged::new(start, cuts_before(&self.cuts, start.len())).text + more;
        self.spend(text.len() + GLANCE)?;
        match log::first_error(&text, self.parser, 0..text.len(), usize::MAX) {
            Some(stop) => (stop.offset == text.len()).then(|| self.lookaheads(stop.state)),
            None => Some(Vec::new()),
        }
    }

    /// Whether `edits`, which are in order, leave no syntax error. That is quicker to tell than
    /// where one is.
    pub(super) fn is_cure(&self, text: &str, edits: &[Edit]) -> bool {
        let change = edits.first().map_or(0, |edit| edit.span.start as usize);
        if text.len() - change > LONG_REST {
            return self.reach_after(text, edits) == Some(WHOLE);
        }
        let cuts = cuts_before(&self.cuts, change.saturating_sub(1));
        let abridged = Abridged::new(&mended(text, edits), cuts);
        let tree =
            self.spend(GLANCE).and_then(|()| self.parser.attempt_reusing(&abridged.text, None));
        let read = tree.as_ref().map_or(0, |tree| tree.root_node().end_byte());
        self.charge(read + text.len() / COPIES_PER_PARSE);
        tree.is_some_and(|tree| !tree.root_node().has_error())
    }

    /// The keywords that may come at `offset`, and perhaps some more.
    pub(super) fn keywords_at(&self, text: &str, offset: usize) -> Vec<&'a str> {
        let start = Abridged::new(&text[..offset], cuts_before(&self.cuts, offset)).text;
        let stop = log::first_error(&start, self.parser, 0..start.len(), usize::MAX);
        let due = stop.map(|stop| self.lookaheads(stop.state));
        self.keywords().filter(|word| due.as_ref().is_none_or(|due| due.contains(word))).collect()
    }

    /// Pays for a trial that is about to be made, unless the budget or the time is too short.
    fn spend(&self, bytes: usize) -> Option<()> {
        let left = self.budget.get().checked_sub(bytes);
        left.filter(|_| !self.parser.deadline.poll()).map(|left| self.budget.set(left))
    }

    /// Pays for what a trial has already read.
    fn charge(&self, bytes: usize) {
        self.budget.update(|left| left.saturating_sub(bytes));
    }

    /// Like [`reach`](Self::reach) once `edits`, which are in order, are made. The offset is into
    /// `text` as it is; an error inside an edit gives `Some(0)`.
    pub(super) fn reach_after(&self, text: &str, edits: &[Edit]) -> Option<usize> {
        let mended = mended(text, edits);
        let reach =
            self.reach(&mended, edits.first().map_or(0, |edit| edit.span.start as usize))?;
        if reach == WHOLE {
            return Some(WHOLE);
        }
        let unread = mended.len() - reach;
        let edits_end = edits.last().map_or(0, |edit| edit.span.end as usize);
        Some(text.len().checked_sub(unread).filter(|reach| *reach >= edits_end).unwrap_or(0))
    }

    /// The names of the tokens that may come in `state`. Merged states make it too generous.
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

    /// The grammar's keywords, but for those of a set that `table` does not use.
    pub(super) fn keywords_of(&self, table: &'static SyntaxTable) -> impl Iterator<Item = &'a str> {
        let foreign = table.foreign_spellings;
        self.keywords().filter(|keyword| foreign.iter().all(|(word, _)| word != keyword))
    }

    pub(super) fn keywords(&self) -> impl Iterator<Item = &'a str> {
        self.names.keywords()
    }
}

/// `text` once `edits`, which are in order, are made.
pub fn mended(text: &str, edits: &[Edit]) -> String {
    let (mut mended, mut copied) = (String::with_capacity(text.len()), 0);
    for Edit { span, replacement } in edits {
        mended.extend([&text[copied..span.range().start.max(copied)], replacement]);
        copied = span.range().end.max(copied);
    }
    mended + &text[copied..]
}
