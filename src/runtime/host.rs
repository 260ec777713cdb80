//! The edge of the core: everything that a program needs from the world, but for its console.

use std::time::Duration;

/// Files and clocks, as the embedder chooses to offer them.
pub trait Host {
    /// Time since the run began.
    fn elapsed(&self) -> Duration;

    /// This moment, in milliseconds since 1970 began in UTC.
    fn now(&self) -> i64;

    /// What the user's calendar and clock show at a moment, unless it is too far from ours.
    fn local_time(&self, moment: i64) -> Option<LocalTime>;

    /// The bytes of a file, or `None` if it does not exist.
    fn read_file(&mut self, name: &str) -> Result<Option<Vec<u8>>, FileError>;

    /// Replaces or creates a file, whole or not at all.
    fn write_file(&mut self, name: &str, contents: &[u8]) -> Result<(), FileError>;
}

/// A date and a time of day. Months and days count from 1, and hours go from 0 to 23.
#[derive(Debug, PartialEq, Eq)]
pub struct LocalTime {
    pub year: i16,
    pub month: i8,
    pub day: i8,
    pub hour: i8,
    pub minute: i8,
    pub second: i8,
}

#[derive(Debug, PartialEq, Eq)]
pub enum FileError {
    /// The embedder's policy forbids this file.
    Forbidden,
    /// The system refused, for the reason given.
    Failed(String),
}
