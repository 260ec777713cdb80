//! Runs tree-sitter up to the first error, and no further.

use std::cell::{Cell, RefCell};
use std::ops::{ControlFlow, Range};

use tree_sitter::{Language, ParseOptions, ParseState, Tree};

use super::precedent::Precedent;
use crate::dialect::Dialect;

/// How much text the parser is given at a time, and so may still read once it has met an error.
const PORTION: usize = 128;

/// Parses the texts of one dialect.
pub struct Parser {
    pub dialect: &'static Dialect,
    pub(super) language: Language,
    /// Absent if it keeps none.
    precedent: Option<RefCell<Option<Precedent>>>,
}

impl Parser {
    pub fn new(dialect: &'static Dialect) -> Self {
        Self { dialect, language: dialect.language(), precedent: None }
    }

    /// For the versions of one text: each is parsed only where it differs from the last sound one.
    pub fn incremental(dialect: &'static Dialect) -> Self {
        Self { precedent: Some(RefCell::default()), ..Self::new(dialect) }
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
        attempt(text, &self.language, old.as_ref())
    }
}

pub fn attempt(text: &str, language: &Language, old: Option<&Tree>) -> Option<Tree> {
    let mut parser = tree_sitter::Parser::new();
    parser.set_language(language).ok()?;
    // Recovery can take quadratic time, so the text seems to end soon after it starts.
    let (end, read) = (Cell::new(text.len()), Cell::new(0));
    let portion = |offset: usize| {
        read.set(read.get().max(offset + PORTION));
        offset..end.get().min(offset + PORTION)
    };
    run(&mut parser, text, old, portion, |state| {
        if state.has_error() {
            end.set(end.get().min(read.get()));
        }
        false
    })
}

/// Parses until it `must_stop`, which is asked every hundred steps. The text ends for the parser
/// where its `portion` is empty.
pub fn run(
    parser: &mut tree_sitter::Parser,
    text: &str,
    old: Option<&Tree>,
    portion: impl Fn(usize) -> Range<usize>,
    must_stop: impl Fn(&ParseState) -> bool,
) -> Option<Tree> {
    let mut progress = |state: &ParseState| {
        if must_stop(state) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let options = ParseOptions::new().progress_callback(&mut progress);
    let mut read = |offset: usize, _| {
        // Tree-sitter asks again for a split character, and would read past an empty answer.
        let whole = Some(portion(offset)).filter(|it| !it.is_empty());
        let bytes =
            whole.and_then(|it| text.as_bytes().get(it.start..text.ceil_char_boundary(it.end)));
        bytes.unwrap_or_default()
    };
    parser.parse_with_options(&mut read, old, Some(options))
}
