//! The edge of the core: everything that a program needs from the world, but for its console.

use std::time::Duration;

/// Files and clocks, as the embedder chooses to offer them.
pub trait Host {
    /// Time since the run began.
    fn elapsed(&self) -> Duration;

    /// The bytes of a file, or `None` if it does not exist.
    fn read_file(&mut self, name: &str) -> Result<Option<Vec<u8>>, FileError>;

    /// Replaces or creates a file, whole or not at all.
    fn write_file(&mut self, name: &str, contents: &[u8]) -> Result<(), FileError>;
}

#[derive(Debug, PartialEq, Eq)]
pub enum FileError {
    /// The embedder's policy forbids this file.
    Forbidden,
    /// The system refused, for the reason given.
    Failed(String),
}
