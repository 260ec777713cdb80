//! Runs tree-sitter up to the first error, and no further.

use std::cell::Cell;
use std::ops::{ControlFlow, Range};

use tree_sitter::{Language, ParseOptions, ParseState, Parser};

use super::Tree;

/// How much text the parser is given at a time, and so may still read once it has met an error.
const PORTION: usize = 128;

/// The tree of a text that has no syntax error.
pub fn parse(text: &str, language: &Language) -> Option<Tree> {
    let tree = attempt(text, language).filter(|tree| !tree.root_node().has_error())?;
    Some(Tree::new(&tree, text))
}

/// What tree-sitter makes of `text`; if that has an error, only up to some point after it.
pub fn attempt(text: &str, language: &Language) -> Option<tree_sitter::Tree> {
    let mut parser = Parser::new();
    parser.set_language(language).ok()?;
    // Recovery can take quadratic time, so the text seems to end soon after it starts.
    let (end, read) = (Cell::new(text.len()), Cell::new(0));
    let portion = |offset: usize| {
        read.set(read.get().max(offset + PORTION));
        offset..end.get().min(offset + PORTION)
    };
    run(&mut parser, text, portion, |state| {
        if state.has_error() {
            end.set(end.get().min(read.get()));
        }
        false
    })
}

/// Parses until it `must_stop`, which is asked every hundred steps. The text ends for the parser
/// where its `portion` is empty.
pub fn run(
    parser: &mut Parser,
    text: &str,
    portion: impl Fn(usize) -> Range<usize>,
    must_stop: impl Fn(&ParseState) -> bool,
) -> Option<tree_sitter::Tree> {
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
    parser.parse_with_options(&mut read, None, Some(options))
}
