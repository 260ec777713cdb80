//! Slows down a program that polls the keyboard, so that `repeat until keypressed` leaves the
//! processor idle.

use std::time::Duration;

/// A keyboard poll sleeps only once in this many polls, so that a polling loop that also has work
/// to do still makes progress.
const POLLS_PER_WAIT: u32 = 100;
const WAIT: Duration = Duration::from_millis(10);

#[derive(Default)]
pub struct PollThrottle {
    polls: u32,
}

impl PollThrottle {
    /// Counts a poll, and returns how long it should wait for a key before it reports none.
    pub fn next_wait(&mut self) -> Duration {
        self.polls = (self.polls + 1) % POLLS_PER_WAIT;
        if self.polls == 0 { WAIT } else { Duration::ZERO }
    }
}
