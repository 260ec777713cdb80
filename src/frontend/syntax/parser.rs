//! Runs tree-sitter up to the first error, and no further.

use std::cell::{Cell, RefCell};
use std::ops::{ControlFlow, Range};

use tree_sitter::{Language, ParseOptions, ParseState, Tree};

use super::Grammar;
use super::precedent::Precedent;
use crate::base::deadline::Deadline;

/// How much text the parser is given at a time, and so may still read once it has met an error.
const PORTION: usize = 128;

/// Parses the texts of one dialect.
pub struct Parser {
    pub grammar: &'static Grammar,
    pub(super) language: Language,
    /// Absent if it keeps none.
    precedent: Option<RefCell<Option<Precedent>>>,
    pub deadline: Deadline,
    /// See [`Self::measured`].
    furthest_read: Cell<usize>,
}

impl Parser {
    pub fn new(grammar: &'static Grammar) -> Self {
        Self::with_deadline(grammar, Deadline::NEVER)
    }

    /// Once `deadline` has expired, every parse fails at once.
    pub fn with_deadline(grammar: &'static Grammar, deadline: Deadline) -> Self {
        let language = grammar.language();
        Self { grammar, language, precedent: None, deadline, furthest_read: Cell::new(0) }
    }

    /// For the versions of one text: each is parsed only where it differs from the last sound one.
    pub fn incremental(grammar: &'static Grammar) -> Self {
        Self { precedent: Some(RefCell::default()), ..Self::new(grammar) }
    }

    pub fn has_precedent(&self) -> bool {
        self.precedent.as_ref().is_some_and(|precedent| precedent.borrow().is_some())
    }

    pub(super) fn remember(&self, text: &str, tree: &Tree) {
        if let Some(precedent) = &self.precedent {
            precedent.replace(Some(Precedent { text: text.to_owned(), tree: tree.clone() }));
        }
    }

    /// What tree-sitter makes of `text`; if that has an error, only up to some point after it.
    pub(super) fn attempt(&self, text: &str) -> Option<Tree> {
        let precedent = self.precedent.as_ref();
        let old = precedent.and_then(|it| Some(it.borrow().as_ref()?.edited_for(text)));
        self.attempt_reusing(text, old.as_ref())
    }

    /// Like [`Self::attempt`], with `old` in place of the precedent's tree.
    pub(super) fn attempt_reusing(&self, text: &str, old: Option<&Tree>) -> Option<Tree> {
        let mut parser = self.tree_sitter()?;
        // Recovery can take quadratic time, so the text seems to end soon after it starts.
        let end = Cell::new(text.len());
        let portion = |offset: usize| offset..end.get().min(offset + PORTION);
        self.run(&mut parser, text, old, portion, |state| {
            if state.has_error() {
                end.set(end.get().min(state.current_byte_offset() + PORTION));
            }
            false
        })
    }

    /// None once the deadline has expired.
    pub(super) fn tree_sitter(&self) -> Option<tree_sitter::Parser> {
        if self.deadline.poll() {
            return None;
        }
        let mut parser = tree_sitter::Parser::new();
        parser.set_language(&self.language).ok()?;
        Some(parser)
    }

    /// Parses until it `must_stop`, which is asked every hundred steps, or until the deadline. The
    /// text ends for the parser where its `portion` is empty.
    pub(super) fn run(
        &self,
        parser: &mut tree_sitter::Parser,
        text: &str,
        old: Option<&Tree>,
        portion: impl Fn(usize) -> Range<usize>,
        must_stop: impl Fn(&ParseState) -> bool,
    ) -> Option<Tree> {
        let mut progress = |state: &ParseState| match self.deadline.poll() || must_stop(state) {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        };
        let options = ParseOptions::new().progress_callback(&mut progress);
        let mut read = |offset: usize, _| {
            self.furthest_read.update(|furthest| furthest.max(offset));
            // Tree-sitter asks again for a split character, and would read past an empty answer.
            let whole = Some(portion(offset)).filter(|it| !it.is_empty() && !self.deadline.poll());
            let bytes =
                whole.and_then(|it| text.as_bytes().get(it.start..text.ceil_char_boundary(it.end)));
            bytes.unwrap_or_default()
        };
        let tree = parser.parse_with_options(&mut read, old, Some(options));
        tree.filter(|_| !self.deadline.has_expired())
    }

    /// The result of `parse`, and how far into its text the lexer read.
    pub(super) fn measured<T>(&self, parse: impl FnOnce() -> T) -> (T, usize) {
        self.furthest_read.set(0);
        (parse(), self.furthest_read.get())
    }
}
