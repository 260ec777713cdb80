//! A limit on the time that reading and checking a program may take.
//!
//! The host supplies the clock. A pass polls as it works and returns early once time is up; the
//! pipeline then discards its partial result and reports the deadline's error.

use std::cell::Cell;
use std::rc::Rc;

use crate::base::diagnostics::catalog::LimitHint;
use crate::base::diagnostics::{Diagnostic, Problem};
use crate::base::source::Span;

/// How many polls pass between two readings of the clock. Compiling a short program takes fewer, so
/// it never times out, even on a busy machine.
const POLLS_PER_CLOCK_READ: u64 = 1024;

/// A time limit that compiler passes poll. Clones share one state.
#[derive(Clone)]
pub struct Deadline(Option<Rc<DeadlineState>>);

struct DeadlineState {
    is_time_up: Box<dyn Fn() -> bool>,
    error: Diagnostic,
    polls: Cell<u64>,
    has_expired: Cell<bool>,
}

impl Deadline {
    pub const NEVER: Self = Self(None);

    /// A deadline that expires once `is_time_up` returns true, and then reports `problem`.
    pub fn new(is_time_up: impl Fn() -> bool + 'static, problem: impl Problem + 'static) -> Self {
        Self(Some(Rc::new(DeadlineState {
            is_time_up: Box::new(is_time_up),
            error: Diagnostic::new(problem, Span::at(0)).with_hint(LimitHint::SlowToCheck),
            polls: Cell::new(0),
            has_expired: Cell::new(false),
        })))
    }

    /// Whether time is up and the caller must stop. Cheap enough to call for each small unit of
    /// work.
    pub fn poll(&self) -> bool {
        let Some(timer) = &self.0 else { return false };
        timer.polls.update(|polls| polls + 1);
        if timer.polls.get().is_multiple_of(POLLS_PER_CLOCK_READ) {
            timer.has_expired.update(|has_expired| has_expired || (timer.is_time_up)());
        }
        timer.has_expired.get()
    }

    /// Like [`Self::poll`], for a pass that can fail.
    pub fn check(&self) -> Result<(), Box<Diagnostic>> {
        self.poll();
        self.error().map_or(Ok(()), |error| Err(Box::new(error.clone())))
    }

    /// Whether a poll has found that time is up, so some work may have been skipped.
    pub fn has_expired(&self) -> bool {
        self.error().is_some()
    }

    /// The error to report, if the deadline has expired.
    pub fn error(&self) -> Option<&Diagnostic> {
        self.0.as_ref().filter(|timer| timer.has_expired.get()).map(|timer| &timer.error)
    }
}
