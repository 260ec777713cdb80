//! Parses mended copies of a text, within a budget.

use std::cell::Cell;

use tree_sitter::Language;

use crate::diagnostics::Edit;
use crate::source::MEBIBYTE;
use crate::syntax::{SyntaxTable, parser};

/// The bytes that all the trials of one file may parse: a thousand trials of a usual program.
/// Past it, errors are still placed exactly but come without a cure.
const BUDGET: usize = 2 * MEBIBYTE;

/// The reach of a text that has no error.
pub const WHOLE: usize = usize::MAX;

pub struct Trials<'a> {
    language: &'a Language,
    budget: Cell<usize>,
}

impl<'a> Trials<'a> {
    pub fn new(language: &'a Language) -> Self {
        Self { language, budget: Cell::new(BUDGET) }
    }

    /// The offset of the first error of `text`, or [`WHOLE`]; `None` once the budget is spent.
    /// The text is known to have none before `change`.
    pub fn reach(&self, text: &str, change: usize) -> Option<usize> {
        self.budget.set(self.budget.get().checked_sub(text.len())?);
        Some(parser::first_error(text, self.language, 0..change).map_or(WHOLE, |stop| stop.offset))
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
        let symbols = self.language.lookahead_iterator(state).into_iter().flatten();
        let is_wanted = |symbol: &u16| self.language.node_kind_is_visible(*symbol);
        symbols.filter(is_wanted).filter_map(|id| self.language.node_kind_for_id(id)).collect()
    }

    pub(super) fn has_token(&self, name: &str) -> bool {
        self.language.id_for_node_kind(name, false) != 0
    }

    /// The grammar's keywords, but for those of a set that `table` does not use.
    pub(super) fn keywords_of(&self, table: &'static SyntaxTable) -> impl Iterator<Item = &'a str> {
        let foreign = table.foreign_spellings;
        self.keywords().filter(|keyword| foreign.iter().all(|(word, _)| word != keyword))
    }

    pub(super) fn keywords(&self) -> impl Iterator<Item = &'a str> {
        let language = self.language;
        (0..=u16::MAX)
            .take(language.node_kind_count())
            .filter(|&id| language.node_kind_is_visible(id) && !language.node_kind_is_named(id))
            .filter_map(|id| language.node_kind_for_id(id))
            .filter(|name| name.starts_with(char::is_alphabetic))
    }
}

/// `text` once `edits`, which are in order, are made.
pub fn mended(text: &str, edits: &[Edit]) -> String {
    let mut mended = text.to_owned();
    for edit in edits.iter().rev() {
        mended.replace_range(edit.span.range(), &edit.replacement);
    }
    mended
}
