//! Writes that give up once a run's time is over, as when nobody reads the pipe that they go to.
//!
//! No portable call writes with a time limit, so a thread does the writing.

use std::error::Error;
use std::io::{self, Write};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};
use std::{fmt, process, thread};

use crate::hosts::cli::Exit;

/// How long past the limit a reader has for taking the last of the output.
const GRACE: Duration = Duration::from_secs(1);

/// The most that is copied for the thread at once.
const MAX_PIECE: usize = 64 * 1024;

/// The cause of a write that was given up.
#[derive(Debug)]
pub struct Unread;

impl fmt::Display for Unread {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Debug::fmt(self, formatter)
    }
}

impl Error for Unread {}

pub struct ImpatientWriter {
    pieces: Sender<Vec<u8>>,
    outcomes: Receiver<io::Result<()>>,
    deadline: Instant,
    /// It starts with the first write that finds the deadline past, which may be long after it.
    end_of_grace: Option<Instant>,
    has_given_up: bool,
}

impl ImpatientWriter {
    /// Fails if no thread can be started.
    pub fn new(mut output: impl Write + Send + 'static, deadline: Instant) -> io::Result<Self> {
        let (pieces, pending) = mpsc::channel::<Vec<u8>>();
        let (done, outcomes) = mpsc::channel();
        thread::Builder::new().spawn(move || {
            let mut write = |piece: Vec<u8>| output.write_all(&piece).and_then(|()| output.flush());
            pending.iter().try_for_each(|piece| done.send(write(piece)))
        })?;
        Ok(Self { pieces, outcomes, deadline, end_of_grace: None, has_given_up: false })
    }

    fn outcome(&mut self) -> Option<io::Result<()>> {
        let by = |end: Instant| {
            self.outcomes.recv_timeout(end.saturating_duration_since(Instant::now())).ok()
        };
        by(self.deadline).or_else(|| by(*self.end_of_grace.get_or_insert(Instant::now() + GRACE)))
    }
}

impl Write for ImpatientWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let piece = &bytes[..bytes.len().min(MAX_PIECE)];
        let is_sent = !self.has_given_up && self.pieces.send(piece.to_vec()).is_ok();
        let outcome = is_sent.then(|| self.outcome()).flatten();
        self.has_given_up = outcome.is_none();
        outcome.unwrap_or(Err(io::Error::other(Unread))).map(|()| piece.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Ends the process shortly, should it not end by itself: its last messages may be going to the
/// same pipe that nobody reads.
pub fn exit_soon(exit: Exit) {
    let _ = thread::Builder::new().spawn(move || {
        thread::sleep(GRACE);
        process::exit(exit as i32)
    });
}
