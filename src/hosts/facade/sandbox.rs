//! The host of a program that is run through the public interface.

use std::time::Duration;

use jiff::tz::TimeZone;

use crate::hosts::system;
use crate::runtime::{Host, LocalTime};
use crate::tools::driver::{Stopwatch, calendar};

/// A host with no files, whose clock shows UTC.
pub struct Sandbox {
    start: Stopwatch,
}

impl Sandbox {
    pub fn starting_now() -> Self {
        Self { start: Stopwatch::start(system::wall_clock) }
    }
}

impl Host for Sandbox {
    fn elapsed(&self) -> Duration {
        self.start.elapsed()
    }

    fn now(&self) -> i64 {
        system::now()
    }

    fn local_time(&self, moment: i64) -> Option<LocalTime> {
        calendar::local_time(moment, &TimeZone::UTC)
    }
}
