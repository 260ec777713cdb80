//! The [`Host`] of a program in the browser: the page's clocks, and files that last for one run.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use jiff::tz::{Offset, TimeZone};

use super::LANGUAGE;
use crate::base::diagnostics::Wording;
use crate::base::diagnostics::catalog::InBrowser;
use crate::base::source::MEBIBYTE;
use crate::runtime::{FileError, FolderEntry, Host, LocalTime};
use crate::tools::driver::calendar;

/// The most bytes that the names and contents of all files may take together.
const MAX_FILE_BYTES: usize = 16 * MEBIBYTE;
const MAX_ENTRIES: usize = 1000;

/// JavaScript's clocks. All times are in milliseconds.
#[derive(Clone, Copy)]
pub struct Clock {
    /// Returns the milliseconds since the Unix epoch.
    pub now: fn() -> f64,
    /// Returns the milliseconds since an arbitrary moment. The result never decreases.
    pub monotonic: fn() -> f64,
    /// Returns how many milliseconds the user's time zone is ahead of UTC at the given Unix time.
    pub utc_offset: fn(f64) -> f64,
}

/// The folders that lead to a file, and then its name.
type Path = Vec<String>;

pub struct PageHost {
    clock: Clock,
    start: f64,
    files: BTreeMap<Path, Vec<u8>>,
    folders: BTreeSet<Path>,
}

impl PageHost {
    pub fn starting_now(clock: Clock) -> Self {
        let folders = BTreeSet::from([Path::new()]);
        Self { clock, start: (clock.monotonic)(), files: BTreeMap::new(), folders }
    }

    /// Fails unless `bytes` bytes fit at `path`, replacing any file that is there.
    fn check_room(&self, path: &Path, bytes: usize) -> Result<(), FileError> {
        let size =
            |path: &Path| path.iter().map(|name| name.len() + size_of::<String>()).sum::<usize>();
        let others = self.files.iter().filter(|(other, _)| *other != path);
        let files = others.map(|(path, contents)| size(path) + contents.len());
        let used: usize = files.chain(self.folders.iter().map(size)).sum();
        if used + size(path) + bytes > MAX_FILE_BYTES
            || self.files.len() + self.folders.len() > MAX_ENTRIES
        {
            let full =
                InBrowser::FilesFull { mebibytes: MAX_FILE_BYTES / MEBIBYTE, files: MAX_ENTRIES };
            return Err(FileError::Failed(full.text(LANGUAGE)));
        }
        Ok(())
    }
}

/// Splits a file name into a path. There is no disk to protect, so even `C:\a.txt` is accepted.
fn path_of(name: &str) -> Path {
    let mut path = Path::new();
    for part in name.split(['/', '\\']) {
        match part {
            "" | "." => {}
            ".." => drop(path.pop()),
            _ => path.push(part.to_owned()),
        }
    }
    path
}

impl Host for PageHost {
    fn elapsed(&self) -> Duration {
        Duration::try_from_secs_f64(((self.clock.monotonic)() - self.start) / 1000.0)
            .unwrap_or_default()
    }

    fn now(&self) -> i64 {
        (self.clock.now)() as i64
    }

    fn local_time(&self, moment: i64) -> Option<LocalTime> {
        let seconds = (self.clock.utc_offset)(moment as f64) / 1000.0;
        calendar::local_time(moment, &TimeZone::fixed(Offset::from_seconds(seconds as i32).ok()?))
    }

    fn read_file(&mut self, name: &str) -> Result<Option<Vec<u8>>, FileError> {
        Ok(self.files.get(&path_of(name)).cloned())
    }

    fn write_file(&mut self, name: &str, contents: &[u8]) -> Result<(), FileError> {
        let path = path_of(name);
        self.check_room(&path, contents.len())?;
        self.files.insert(path, contents.to_owned());
        Ok(())
    }

    fn check_writable(&mut self, name: &str) -> Result<(), FileError> {
        self.check_room(&path_of(name), 0)
    }

    fn file_exists(&mut self, name: &str) -> Result<bool, FileError> {
        Ok(self.files.contains_key(&path_of(name)))
    }

    fn delete_file(&mut self, name: &str) -> Result<bool, FileError> {
        Ok(self.files.remove(&path_of(name)).is_some())
    }

    fn rename_file(&mut self, name: &str, new_name: &str) -> Result<(), FileError> {
        self.check_writable(new_name)?;
        let missing = || FileError::Failed(InBrowser::NoSuchFile.text(LANGUAGE));
        let contents = self.files.remove(&path_of(name)).ok_or_else(missing)?;
        self.files.insert(path_of(new_name), contents);
        Ok(())
    }

    fn list_folder(&mut self, name: &str) -> Result<Option<Vec<FolderEntry>>, FileError> {
        let folder = path_of(name);
        let files = self.files.keys().map(|path| (path, false));
        let all = files.chain(self.folders.iter().map(|path| (path, true)));
        let inside = all.filter_map(|(path, is_folder)| {
            let (name, deeper) = path.strip_prefix(&*folder)?.split_first()?;
            Some(FolderEntry { name: name.clone(), is_folder: is_folder || !deeper.is_empty() })
        });
        let entries: BTreeSet<_> = inside.collect();
        let exists = !entries.is_empty() || self.folders.contains(&folder);
        Ok(exists.then(|| entries.into_iter().collect()))
    }

    fn create_folder(&mut self, name: &str) -> Result<(), FileError> {
        self.check_writable(name)?;
        self.folders.insert(path_of(name));
        Ok(())
    }
}
