//! Learns from tree-sitter's log exactly where the first error is.
//!
//! The tree of a failed parse misleads: its `ERROR` node may cover the whole file. The log is not a
//! stable interface, so the version of tree-sitter is pinned.

use std::cell::Cell;
use std::ops::Range;
use std::sync::{Arc, Mutex};

use tree_sitter::LogType;

use super::Parser;
use super::lexeme::{skip_blanks, skip_white_space};

/// How many bytes are logged before the place where an error is expected, to give it context.
const CONTEXT_BYTES: usize = 4 * 1024;

/// How many bytes the parser gets at a time. It gets no more after an error, so a small chunk cuts
/// tree-sitter's slow error recovery short.
const CHUNK: usize = 16;

/// The point where the parser could go no further, and the tokens that it read before.
#[derive(Debug, Default)]
pub struct ParserStop {
    /// The start of the token that the parser rejected.
    pub offset: usize,
    pub state: u16,
    /// The token that the parser rejected, if the lexer recognised one.
    pub rejected: Option<ParsedToken>,
    /// The tokens that the parser accepted, without comments.
    pub tokens: Vec<ParsedToken>,
    /// Whether the list of accepted tokens is incomplete, as part of the parse was not logged.
    pub has_gap: bool,
}

#[derive(Clone, Debug)]
pub struct ParsedToken {
    /// The token's name in the grammar.
    pub kind: String,
    pub range: Range<usize>,
}

/// Finds the first syntax error of `text`, if any. The search may stop at the offset `horizon`.
///
/// Logging is many times slower than parsing, so only the end of the range that is presumed
/// `error_free` is logged.
pub fn first_error(
    text: &str,
    parser: &Parser,
    error_free: Range<usize>,
    horizon: usize,
) -> Option<ParserStop> {
    let mut tree_sitter = parser.tree_sitter()?;
    let log = Arc::new(Mutex::new(Log::new(text.as_bytes())));
    let has_failed = || log.lock().is_ok_and(|log| log.has_failed);
    let chunk = |offset| offset..if has_failed() { offset } else { offset + CHUNK };
    let gap = error_free.start..error_free.end.saturating_sub(CONTEXT_BYTES);
    let stretches = [(gap.start, true), (gap.end, false), (horizon, true)];
    let mut has_gap = false;
    // A parser that was stopped resumes where it left off.
    for (end, is_logged) in stretches.into_iter().skip(if gap.is_empty() { 2 } else { 0 }) {
        has_gap |= !is_logged;
        tree_sitter.set_logger(is_logged.then(|| logger(Arc::clone(&log))));
        let is_broken = Cell::new(false);
        let tree = parser.run(&mut tree_sitter, text, None, chunk, |state| {
            is_broken.set(state.has_error());
            state.current_byte_offset() >= end || state.has_error() || has_failed()
        });
        if parser.deadline.has_expired() {
            return None;
        }
        if has_failed() {
            break;
        }
        // The error was in the unlogged range after all, so parse again and log everything.
        if has_gap && tree.as_ref().map_or(is_broken.get(), |tree| tree.root_node().has_error()) {
            return first_error(text, parser, 0..0, horizon);
        }
        if tree.is_some() {
            break;
        }
    }

    let mut log = log.lock().ok()?;
    let mut stop = log.has_failed.then_some(std::mem::take(&mut log.stop))?;
    stop.has_gap = has_gap;
    // The log counts the white space before a token as part of it.
    let line_ends_are_tokens = parser.language.id_for_node_kind("\n", false) != 0;
    let skip = if line_ends_are_tokens { skip_blanks } else { skip_white_space };
    stop.offset = skip(text, stop.offset);
    for token in stop.tokens.iter_mut().chain(&mut stop.rejected) {
        token.range.start = skip(text, token.range.start).min(token.range.end);
    }
    Some(stop)
}

type Logger = Box<dyn FnMut(LogType, &str) + Send>;

fn logger(log: Arc<Mutex<Log>>) -> Logger {
    Box::new(move |source, line| {
        if source == LogType::Parse
            && let Ok(mut log) = log.lock()
        {
            log.read(line);
        }
    })
}

/// The state read from tree-sitter's log so far. On an ambiguity the parser interleaves several
/// versions of the parse, and the one that gets furthest counts.
#[derive(Default)]
struct Log {
    line_starts: Vec<usize>,
    offset: usize,
    state: u16,
    lookahead: Option<ParsedToken>,
    stop: ParserStop,
    has_failed: bool,
}

impl Log {
    fn new(text: &[u8]) -> Self {
        let later_lines = memchr::memchr_iter(b'\n', text).map(|end| end + 1);
        Self { line_starts: std::iter::once(0).chain(later_lines).collect(), ..Self::default() }
    }

    /// Updates the state from one line of the log. Gives `None` if the line is irrelevant.
    fn read(&mut self, line: &str) -> Option<()> {
        if self.has_failed {
            return None;
        }
        let (event, details) = line.split_once(' ')?;
        match event {
            "process" => {
                let (_, place) = details.split_once("state:")?;
                let mut numbers = place.split(|it: char| !it.is_ascii_digit()).flat_map(str::parse);
                let [state, row, column]: [usize; 3] =
                    [numbers.next()?, numbers.next()?, numbers.next()?];
                self.offset = self.line_starts.get(row)? + column;
                self.state = state.try_into().ok()?;
            }
            "lexed_lookahead" => {
                let (kind, size) = details.strip_prefix("sym:")?.rsplit_once(", size:")?;
                let range = self.offset..self.offset + size.parse::<usize>().ok()?;
                self.lookahead = Some(ParsedToken { kind: kind.replace("\\n", "\n"), range });
            }
            "switch" => self.lookahead.as_mut()?.kind = details.rsplit_once(':')?.1.to_owned(),
            "shift" => {
                let token = self.lookahead.take()?;
                if self.stop.tokens.last().is_none_or(|last| last.range.end <= token.range.start) {
                    self.stop.tokens.push(token);
                }
            }
            "detect_error" if self.offset >= self.stop.offset => {
                (self.stop.offset, self.stop.state) = (self.offset, self.state);
                self.stop.rejected = self.lookahead.clone();
            }
            // Error recovery starts: every version of the parse has failed.
            "resume" => self.has_failed = true,
            _ => return None,
        }
        Some(())
    }
}
