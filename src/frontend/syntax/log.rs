//! Learns from tree-sitter's log exactly where the first error is.
//!
//! The tree of a failed parse misleads: its `ERROR` node may cover the whole file. The log is no
//! stable interface, which is why the version of tree-sitter is pinned.

use std::cell::Cell;
use std::ops::Range;
use std::sync::{Arc, Mutex};

use tree_sitter::LogType;

use super::Parser;
use super::lexeme::{skip_blanks, skip_white_space};

/// How much is logged before the place where an error is expected, so that it has its context.
const RUN_UP: usize = 4 * 1024;

/// How much text the parser is given at a time. Its recovery is slow, and ends with the portion.
const PORTION: usize = 16;

/// Where the parser could go no further.
#[derive(Debug, Default)]
pub struct Stop {
    /// The start of the token that it refused.
    pub offset: usize,
    pub state: u16,
    /// The token that it refused, if it could make one out.
    pub refused: Option<Token>,
    /// The tokens that it took, without comments.
    pub tokens: Vec<Token>,
    /// Whether a stretch of the text is missing from `tokens`.
    pub has_gap: bool,
}

#[derive(Clone, Debug)]
pub struct Token {
    /// Its name in the grammar.
    pub kind: String,
    pub range: Range<usize>,
}

/// Finds the first error of `text`, if it has one. It may give up past `horizon`.
///
/// Logging is many times slower than parsing, so the stretch that is thought to be `sound` goes
/// unlogged, but for its end.
pub fn first_error(
    text: &str,
    parser: &Parser,
    sound: Range<usize>,
    horizon: usize,
) -> Option<Stop> {
    let mut tree_sitter = parser.tree_sitter()?;
    let log = Arc::new(Mutex::new(Log::new(text.as_bytes())));
    let has_failed = || log.lock().is_ok_and(|log| log.has_failed);
    let portion = |offset| offset..if has_failed() { offset } else { offset + PORTION };
    let gap = sound.start..sound.end.saturating_sub(RUN_UP);
    let stretches = [(gap.start, true), (gap.end, false), (horizon, true)];
    let mut has_gap = false;
    // A parser that was stopped goes on from where it was.
    for (end, is_logged) in stretches.into_iter().skip(if gap.is_empty() { 2 } else { 0 }) {
        has_gap |= !is_logged;
        tree_sitter.set_logger(is_logged.then(|| logger(Arc::clone(&log))));
        let is_broken = Cell::new(false);
        let tree = parser.run(&mut tree_sitter, text, None, portion, |state| {
            is_broken.set(state.has_error());
            state.current_byte_offset() >= end || state.has_error() || has_failed()
        });
        if parser.deadline.has_expired() {
            return None;
        }
        if has_failed() {
            break;
        }
        // An error that the log missed was in the stretch after all.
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
    for token in stop.tokens.iter_mut().chain(&mut stop.refused) {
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

/// What the log has told so far. Where a grammar is ambiguous it follows several versions of the
/// parse in turn, and the one that gets furthest counts.
#[derive(Default)]
struct Log {
    line_starts: Vec<usize>,
    offset: usize,
    state: u16,
    lookahead: Option<Token>,
    stop: Stop,
    has_failed: bool,
}

impl Log {
    fn new(text: &[u8]) -> Self {
        let later_lines = memchr::memchr_iter(b'\n', text).map(|end| end + 1);
        Self { line_starts: std::iter::once(0).chain(later_lines).collect(), ..Self::default() }
    }

    /// Gives `None` for a line that tells nothing.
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
                self.lookahead = Some(Token { kind: kind.replace("\\n", "\n"), range });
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
                self.stop.refused = self.lookahead.clone();
            }
            // Recovery starts: no version is left.
            "resume" => self.has_failed = true,
            _ => return None,
        }
        Some(())
    }
}
