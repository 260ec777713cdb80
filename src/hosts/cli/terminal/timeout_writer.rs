//! A writer that gives up at the run's timeout, as when nobody reads the pipe that it writes to.
//!
//! No portable call writes with a time limit, so a thread does the writing.

use std::error::Error;
use std::io::{self, Write};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};
use std::{fmt, process, thread};

use crate::hosts::cli::Exit;

/// The extra time after the deadline in which a reader may still take the last of the output.
const GRACE: Duration = Duration::from_secs(1);

/// The most bytes sent to the writing thread at once.
const MAX_PIECE: usize = 64 * 1024;

/// The cause inside the `io::Error` of a write that timed out.
#[derive(Debug)]
pub struct WriteTimedOut;

impl fmt::Display for WriteTimedOut {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Debug::fmt(self, formatter)
    }
}

impl Error for WriteTimedOut {}

pub struct TimeoutWriter {
    pieces: Sender<Vec<u8>>,
    outcomes: Receiver<io::Result<()>>,
    deadline: Instant,
    /// When the extra time for writing output after the run's deadline ends. That time starts at
    /// the first write to miss the deadline, which may be long after the deadline itself.
    end_of_grace: Option<Instant>,
    has_given_up: bool,
}

impl TimeoutWriter {
    /// Starts the thread that writes to `output`. Fails if no thread can be started.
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

impl Write for TimeoutWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let piece = &bytes[..bytes.len().min(MAX_PIECE)];
        let is_sent = !self.has_given_up && self.pieces.send(piece.to_vec()).is_ok();
        let outcome = is_sent.then(|| self.outcome()).flatten();
        self.has_given_up = outcome.is_none();
        outcome.unwrap_or(Err(io::Error::other(WriteTimedOut))).map(|()| piece.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Exits the process after a grace period, in case it hangs: its last messages may be going to a
/// pipe that nobody reads.
pub fn exit_soon(exit: Exit) {
    let _ = thread::Builder::new().spawn(move || {
        thread::sleep(GRACE);
        process::exit(exit as i32)
    });
}
