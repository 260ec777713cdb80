//! The [`Host`] of a program on the command line: the real clock, and files in the program's
//! folder.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use jiff::tz::TimeZone;

use super::programs::folder_of;
use super::{atomic, paths};
use crate::base::diagnostics::catalog::SystemReason;
use crate::base::diagnostics::{Language, Wording};
use crate::hosts::system;
use crate::runtime::{FileError, FolderEntry, Host, LocalTime};
use crate::tools::driver::calendar;

/// The longest chain of dangling symbolic links that is followed. Linux has the same limit.
const MAX_LINKS: usize = 40;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    OwnFolder,
    Anywhere,
}

pub struct DiskHost {
    /// The program's folder, against which relative file names are resolved.
    folder: PathBuf,
    access: Access,
    max_file_size: u64,
    language: Language,
    start: Instant,
}

impl DiskHost {
    pub fn new(program: &Path, access: Access, max_file_size: u64, language: Language) -> Self {
        // A program that came through a pipe has no folder of its own.
        let folder = if program.is_file() { folder_of(program) } else { Path::new(".") };
        Self { folder: folder.to_owned(), access, max_file_size, language, start: Instant::now() }
    }

    /// The real path of the file that the program calls `name`, if it may use that file.
    fn locate(&self, name: &str) -> Result<PathBuf, FileError> {
        // Programs are mostly written on Windows, and their paths should mean the same elsewhere.
        let has_drive = matches!(name.as_bytes(), [drive, b':', ..] if drive.is_ascii_alphabetic());
        let named = self.folder.join(name.replace('\\', "/"));
        let named = paths::ordinary(&named).map_err(|reason| self.failure(reason))?;
        let path = resolve(&named, MAX_LINKS);
        if self.access == Access::OwnFolder {
            let folder = self.folder.canonicalize().map_err(|error| self.failure(&error))?;
            let is_inside = path.as_ref().is_some_and(|path| path.starts_with(folder));
            if !is_inside || (has_drive && Path::new(name).is_relative()) {
                return Err(FileError::Forbidden);
            }
        }
        Ok(path.unwrap_or(named))
    }

    /// The metadata of the file at `path`, if it exists. Fails for anything but a regular file,
    /// since a pipe or a device could block for ever.
    fn inspect(&self, path: &Path) -> Result<Option<Metadata>, FileError> {
        match fs::metadata(path) {
            Ok(metadata) if metadata.is_file() => Ok(Some(metadata)),
            Ok(metadata) if metadata.is_dir() => Err(self.failure(SystemReason::Folder)),
            Ok(_) => Err(self.failure(SystemReason::SpecialFile)),
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            Err(error) => Err(self.failure(&error)),
        }
    }

    /// Like [`Self::inspect`], but fails for a read-only file: the system would let it be replaced
    /// or deleted, which needs only the folder's permission.
    fn inspect_writable(&self, path: &Path) -> Result<Option<Metadata>, FileError> {
        match self.inspect(path)? {
            Some(file) if file.permissions().readonly() => Err(self.failure(SystemReason::Denied)),
            existing => Ok(existing),
        }
    }

    fn failure(&self, reason: impl Into<SystemReason>) -> FileError {
        FileError::Failed(reason.into().text(self.language))
    }
}

impl Host for DiskHost {
    fn elapsed(&self) -> Duration {
        self.start.elapsed()
    }

    fn now(&self) -> i64 {
        system::now()
    }

    fn local_time(&self, moment: i64) -> Option<LocalTime> {
        calendar::local_time(moment, &TimeZone::system())
    }

    fn home_folder(&self) -> Option<String> {
        let home = std::env::home_dir().filter(|_| self.access == Access::Anywhere)?;
        home.into_os_string().into_string().ok()
    }

    fn read_file(&mut self, name: &str) -> Result<Option<Vec<u8>>, FileError> {
        let path = self.locate(name)?;
        let Some(metadata) = self.inspect(&path)? else { return Ok(None) };
        if metadata.len() > self.max_file_size {
            return Err(self.failure(SystemReason::TooLarge));
        }
        // Reading no further than the size just seen guards against a file that keeps growing.
        let mut bytes = Vec::new();
        File::open(&path)
            .and_then(|file| file.take(metadata.len()).read_to_end(&mut bytes))
            .map_err(|error| self.failure(&error))?;
        Ok(Some(bytes))
    }

    fn write_file(&mut self, name: &str, contents: &[u8]) -> Result<(), FileError> {
        let path = self.locate(name)?;
        let existing = self.inspect_writable(&path)?;
        replace(&path, existing, contents).map_err(|error| self.failure(&error))
    }

    fn check_writable(&mut self, name: &str) -> Result<(), FileError> {
        let path = self.locate(name)?;
        self.inspect_writable(&path)?;
        if folder_of(&path).is_dir() { Ok(()) } else { Err(self.failure(SystemReason::NotFound)) }
    }

    fn file_exists(&mut self, name: &str) -> Result<bool, FileError> {
        Ok(self.locate(name)?.is_file())
    }

    fn delete_file(&mut self, name: &str) -> Result<bool, FileError> {
        let path = self.locate(name)?;
        if self.inspect_writable(&path)?.is_none() {
            return Ok(false);
        }
        fs::remove_file(path).map(|()| true).map_err(|error| self.failure(&error))
    }

    fn rename_file(&mut self, name: &str, new_name: &str) -> Result<(), FileError> {
        let (path, new_path) = (self.locate(name)?, self.locate(new_name)?);
        self.inspect(&path)?;
        fs::rename(path, new_path).map_err(|error| self.failure(&error))
    }

    fn list_folder(&mut self, name: &str) -> Result<Option<Vec<FolderEntry>>, FileError> {
        let path = self.locate(name)?;
        path.is_dir().then(|| entries(&path)).transpose().map_err(|error| self.failure(&error))
    }

    fn create_folder(&mut self, name: &str) -> Result<(), FileError> {
        fs::create_dir_all(self.locate(name)?).map_err(|error| self.failure(&error))
    }
}

fn entries(folder: &Path) -> io::Result<Vec<FolderEntry>> {
    let mut entries = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        entries.push(FolderEntry { name, is_folder: entry.path().is_dir() });
    }
    entries.sort();
    Ok(entries)
}

/// `path` with every link resolved, even if its last parts do not exist yet.
///
/// `None` if it cannot be resolved: the links form a loop, or `..` follows a missing folder.
fn resolve(path: &Path, links_left: usize) -> Option<PathBuf> {
    let (known, real) = path.ancestors().find_map(|ancestor| match ancestor.canonicalize() {
        Ok(real) => Some((ancestor, Some(real))),
        Err(_) => ancestor.is_symlink().then_some((ancestor, None)),
    })?;
    let mut resolved = match real {
        Some(real) => real,
        None => {
            let target = folder_of(known).join(known.read_link().ok()?);
            resolve(&target, links_left.checked_sub(1)?)?
        }
    };
    for part in path.strip_prefix(known).ok()? {
        resolved.push(Path::new(part).file_name()?);
    }
    Some(resolved)
}

/// Writes a temporary file and renames it to `path`, so that a failure leaves the old file whole.
fn replace(path: &Path, existing: Option<Metadata>, contents: &[u8]) -> io::Result<()> {
    let mut temp_file = atomic::temp_file_beside(path)?;
    if let Some(existing) = existing {
        temp_file.as_file().set_permissions(existing.permissions())?;
    }
    temp_file.write_all(contents)?;
    temp_file.persist(path)?;
    Ok(())
}
