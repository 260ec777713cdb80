//! The edge of the core: everything that a program needs from the world, but for its console.

use std::time::Duration;

/// Files and clocks, as the embedder chooses to offer them. By default it offers no files.
pub trait Host {
    /// Time since the run began.
    fn elapsed(&self) -> Duration;

    /// This moment, in milliseconds since 1970 began in UTC.
    fn now(&self) -> i64;

    /// What the user's calendar and clock show at a moment, unless it is too far from ours.
    fn local_time(&self, moment: i64) -> Option<LocalTime>;

    /// The user's own folder, if the program may use it.
    fn home_folder(&self) -> Option<String> {
        None
    }

    /// The bytes of a file, or `None` if it does not exist.
    fn read_file(&mut self, _name: &str) -> Result<Option<Vec<u8>>, FileError> {
        Err(FileError::Forbidden)
    }

    /// Replaces or creates a file, whole or not at all.
    fn write_file(&mut self, _name: &str, _contents: &[u8]) -> Result<(), FileError> {
        Err(FileError::Forbidden)
    }

    /// Fails if writing the file is bound to fail, and changes nothing.
    fn check_writable(&mut self, _name: &str) -> Result<(), FileError> {
        Err(FileError::Forbidden)
    }

    /// A folder is not a file.
    fn file_exists(&mut self, _name: &str) -> Result<bool, FileError> {
        Err(FileError::Forbidden)
    }

    /// False if there was no such file.
    fn delete_file(&mut self, _name: &str) -> Result<bool, FileError> {
        Err(FileError::Forbidden)
    }

    /// Replaces any file that has the new name.
    fn rename_file(&mut self, _name: &str, _new_name: &str) -> Result<(), FileError> {
        Err(FileError::Forbidden)
    }

    /// In order of name, or `None` if there is no such folder.
    fn list_folder(&mut self, _name: &str) -> Result<Option<Vec<Entry>>, FileError> {
        Err(FileError::Forbidden)
    }

    /// Also creates the folders that lead to it.
    fn create_folder(&mut self, _name: &str) -> Result<(), FileError> {
        Err(FileError::Forbidden)
    }
}

pub struct Nowhere;

impl Host for Nowhere {
    fn elapsed(&self) -> Duration {
        Duration::ZERO
    }

    fn now(&self) -> i64 {
        0
    }

    fn local_time(&self, _: i64) -> Option<LocalTime> {
        None
    }
}

/// A file or a folder inside a folder.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Entry {
    pub name: String,
    pub is_folder: bool,
}

/// A date and a time of day. Months and days count from 1, and hours go from 0 to 23.
#[derive(Debug, PartialEq, Eq)]
pub struct LocalTime {
    pub year: i16,
    pub month: i8,
    pub day: i8,
    /// Sunday is 1.
    pub weekday: i8,
    pub hour: i8,
    pub minute: i8,
    pub second: i8,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FileError {
    /// The embedder's policy forbids this file.
    Forbidden,
    /// The system refused, for the reason given.
    Failed(String),
}
