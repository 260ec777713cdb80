//! The interface through which a running program reaches files and clocks.

use std::time::Duration;

/// The files and clocks that the embedder offers a program. By default all files are forbidden.
pub trait Host {
    /// Time since the run began.
    fn elapsed(&self) -> Duration;

    /// The current time, in milliseconds since the Unix epoch.
    fn now(&self) -> i64;

    /// The local date and time at `moment` (as from [`Self::now`]), or `None` if it is out of
    /// range.
    fn local_time(&self, moment: i64) -> Option<LocalTime>;

    /// The user's home folder, if the program may use it.
    fn home_folder(&self) -> Option<String> {
        None
    }

    /// The bytes of a file, or `None` if it does not exist.
    fn read_file(&mut self, _name: &str) -> Result<Option<Vec<u8>>, FileError> {
        Err(FileError::Forbidden)
    }

    /// Creates or replaces a file atomically.
    fn write_file(&mut self, _name: &str, _contents: &[u8]) -> Result<(), FileError> {
        Err(FileError::Forbidden)
    }

    /// Fails if writing the file would certainly fail. Changes nothing on disk.
    fn check_writable(&mut self, _name: &str) -> Result<(), FileError> {
        Err(FileError::Forbidden)
    }

    /// Whether a file exists. A folder does not count as a file.
    fn file_exists(&mut self, _name: &str) -> Result<bool, FileError> {
        Err(FileError::Forbidden)
    }

    /// Deletes a file, or returns false if there is none.
    fn delete_file(&mut self, _name: &str) -> Result<bool, FileError> {
        Err(FileError::Forbidden)
    }

    /// Renames a file, replacing any file that has the new name.
    fn rename_file(&mut self, _name: &str, _new_name: &str) -> Result<(), FileError> {
        Err(FileError::Forbidden)
    }

    /// A folder's entries sorted by name, or `None` if there is no such folder.
    fn list_folder(&mut self, _name: &str) -> Result<Option<Vec<FolderEntry>>, FileError> {
        Err(FileError::Forbidden)
    }

    /// Creates a folder and any missing parent folders.
    fn create_folder(&mut self, _name: &str) -> Result<(), FileError> {
        Err(FileError::Forbidden)
    }
}

/// A host with no files, whose clock stays at zero.
pub struct NullHost;

impl Host for NullHost {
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
pub struct FolderEntry {
    pub name: String,
    pub is_folder: bool,
}

/// A date and a time of day. Months and days count from 1, and hours go from 0 to 23.
#[derive(Debug, PartialEq, Eq)]
pub struct LocalTime {
    pub year: i16,
    pub month: i8,
    pub day: i8,
    /// The day of the week, where Sunday is 1.
    pub weekday: i8,
    pub hour: i8,
    pub minute: i8,
    pub second: i8,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FileError {
    /// The embedder's policy forbids this file.
    Forbidden,
    /// The operating system reported an error. Holds its message.
    Failed(String),
}
