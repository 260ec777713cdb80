//! Runs tree-sitter up to the first error, and no further.

use std::cell::{Cell, RefCell};
use std::ops::{ControlFlow, Range};

use tree_sitter::{Language, ParseOptions, ParseState, Tree};

use super::Grammar;
use super::previous_parse::PreviousParse;
use crate::base::deadline::Deadline;

/// How many bytes the parser gets at a time, which bounds how far it reads past an error.
const CHUNK: usize = 128;

/// Parses the texts of one dialect.
pub struct Parser {
    pub grammar: &'static Grammar,
    pub(super) language: Language,
    /// The last error-free parse, for reuse. The outer `None` means the parser is not incremental.
    previous_parse: Option<RefCell<Option<PreviousParse>>>,
    pub deadline: Deadline,
    /// The furthest offset that the lexer has asked for. See [`Self::measured`].
    furthest_read: Cell<usize>,
}

impl Parser {
    pub fn new(grammar: &'static Grammar) -> Self {
        Self::with_deadline(grammar, Deadline::NEVER)
    }

    /// Once `deadline` has expired, every parse fails at once.
    pub fn with_deadline(grammar: &'static Grammar, deadline: Deadline) -> Self {
        let language = grammar.language();
        Self { grammar, language, previous_parse: None, deadline, furthest_read: Cell::new(0) }
    }

    /// A parser for successive versions of one text, which reuses the last error-free tree.
    pub fn incremental(grammar: &'static Grammar) -> Self {
        Self { previous_parse: Some(RefCell::default()), ..Self::new(grammar) }
    }

    pub fn has_previous_parse(&self) -> bool {
        self.previous_parse.as_ref().is_some_and(|previous_parse| previous_parse.borrow().is_some())
    }

    pub(super) fn remember(&self, text: &str, tree: &Tree) {
        if let Some(previous_parse) = &self.previous_parse {
            previous_parse
                .replace(Some(PreviousParse { text: text.to_owned(), tree: tree.clone() }));
        }
    }

    /// Parses `text`. If it has an error, the tree ends shortly after that error.
    pub(super) fn attempt(&self, text: &str) -> Option<Tree> {
        let previous_parse = self.previous_parse.as_ref();
        let old = previous_parse.and_then(|it| Some(it.borrow().as_ref()?.edited_for(text)));
        self.attempt_reusing(text, old.as_ref())
    }

    /// Like [`Self::attempt`], but reuses the tree `old` instead of the previous parse.
    pub(super) fn attempt_reusing(&self, text: &str, old: Option<&Tree>) -> Option<Tree> {
        let mut parser = self.tree_sitter()?;
        // Error recovery can take quadratic time, so the input is cut off soon after an error.
        let end = Cell::new(text.len());
        let chunk = |offset: usize| offset..end.get().min(offset + CHUNK);
        self.run(&mut parser, text, old, chunk, |state| {
            if state.has_error() {
                end.set(end.get().min(state.current_byte_offset() + CHUNK));
            }
            false
        })
    }

    /// A new tree-sitter parser for the grammar; `None` once the deadline has expired.
    pub(super) fn tree_sitter(&self) -> Option<tree_sitter::Parser> {
        if self.deadline.poll() {
            return None;
        }
        let mut parser = tree_sitter::Parser::new();
        parser.set_language(&self.language).ok()?;
        Some(parser)
    }

    /// Runs `parser` until the deadline, or until `must_stop`, which is polled every hundred steps.
    /// `chunk` gives the range to read at an offset; an empty range ends the input.
    pub(super) fn run(
        &self,
        parser: &mut tree_sitter::Parser,
        text: &str,
        old: Option<&Tree>,
        chunk: impl Fn(usize) -> Range<usize>,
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
            let whole = Some(chunk(offset)).filter(|it| !it.is_empty() && !self.deadline.poll());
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
