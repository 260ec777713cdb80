//! The files that a program uses. An open file is held whole in memory, charged to the memory
//! limit, and replaces the one on disk in one step, so no file is ever left half written.

use std::collections::BTreeMap;

use super::{Entry, FileError, Host, Outcome, Runtime, Stop};
use crate::base::diagnostics::catalog::{Fault, Limit};
use crate::base::source::{compose, decode};

/// What an open file costs besides its name and contents.
const FILE_BYTES: usize = 256;

/// Work that a visit to the disk counts as, so that a loop of them does not outrun the time limit.
const DISK_EFFORT: usize = 16 * 1024;

/// Stands for an open file, and must not be used once that file is closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Handle(u64);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Opening {
    /// An existing file, at its start, as UTF-8 with a line feed for every line end.
    Text,
    /// An existing file, at its start, byte for byte.
    Bytes,
    /// An empty file that replaces any other of its name.
    Replace,
    /// A file at its end. It is created if need be.
    Append,
}

#[derive(Clone, Default)]
pub struct Files {
    open: BTreeMap<Handle, OpenFile>,
    opened_so_far: u64,
}

#[derive(Clone)]
pub struct OpenFile {
    /// A file with no name never reaches the disk.
    name: Option<String>,
    bytes: Vec<u8>,
    position: usize,
    is_unsaved: bool,
}

impl OpenFile {
    /// What lies past the position.
    pub fn rest(&self) -> &[u8] {
        &self.bytes[self.position..]
    }

    /// What is left of the line, without its end.
    pub fn rest_of_line(&self) -> &[u8] {
        let rest = self.rest();
        &rest[..memchr::memchr(b'\n', rest).unwrap_or(rest.len())]
    }

    /// Moves on by `bytes`, or to the end.
    pub fn advance(&mut self, bytes: usize) {
        self.position += bytes.min(self.rest().len());
    }

    pub fn skip_line(&mut self) {
        self.advance(self.rest_of_line().len() + 1);
    }

    pub fn rewind(&mut self) {
        self.position = 0;
    }

    fn cost(&self) -> u64 {
        (FILE_BYTES + self.name.as_ref().map_or(0, String::len) + self.bytes.len()) as u64
    }

    fn is_named(&self, name: &str) -> bool {
        self.name.as_deref() == Some(name)
    }

    fn save(&mut self, host: &mut dyn Host) -> Outcome<()> {
        match (&self.name, std::mem::take(&mut self.is_unsaved)) {
            (Some(name), true) => host.write_file(name, &self.bytes).map_err(refusal(name)),
            _ => Ok(()),
        }
    }
}

impl Files {
    fn get(&mut self, handle: Handle) -> &mut OpenFile {
        self.open.get_mut(&handle).expect("a handle is dropped when its file is closed")
    }
}

impl Runtime {
    /// `None` if the file must exist and does not.
    pub fn open_file(&mut self, name: &str, opening: Opening) -> Outcome<Option<Handle>> {
        let is_for_writing = matches!(opening, Opening::Replace | Opening::Append);
        if is_for_writing {
            self.ask_host(name, |host| host.check_writable(name))?;
        }
        let bytes = match opening {
            Opening::Text => self.read_file(name)?.map(|text| with_line_feeds(&text).into_bytes()),
            Opening::Bytes => self.read_bytes(name)?,
            Opening::Replace => Some(Vec::new()),
            Opening::Append => Some(self.read_bytes(name)?.unwrap_or_default()),
        };
        let Some(bytes) = bytes else { return Ok(None) };
        let position = if is_for_writing { bytes.len() } else { 0 };
        let name = Some(name.to_owned());
        self.keep(OpenFile { name, bytes, position, is_unsaved: is_for_writing }).map(Some)
    }

    /// An empty file, which reaches the disk only if it has a name and something is written to it.
    pub fn draft_file(&mut self, name: Option<String>) -> Outcome<Handle> {
        self.keep(OpenFile { name, bytes: Vec::new(), position: 0, is_unsaved: false })
    }

    pub fn file(&mut self, handle: Handle) -> &mut OpenFile {
        self.files.get(handle)
    }

    /// Inserts `bytes` at the position, and moves past them.
    pub fn write_to_file(&mut self, handle: Handle, bytes: &[u8]) -> Outcome<()> {
        self.replace_in_file(handle, 0, bytes)
    }

    /// Puts `bytes` in place of the next `length`, and moves past them.
    pub fn replace_in_file(&mut self, handle: Handle, length: usize, bytes: &[u8]) -> Outcome<()> {
        let file = self.files.get(handle);
        let length = length.min(file.rest().len());
        let moved = if length == bytes.len() { 0 } else { file.rest().len() };
        self.quota.reserve(&mut file.bytes, bytes.len() as u64)?;
        self.quota.refund(length as u64);
        file.bytes.splice(file.position..file.position + length, bytes.iter().copied());
        file.position += bytes.len();
        file.is_unsaved = true;
        self.exert(bytes.len() + moved);
        Ok(())
    }

    /// Saves the file and frees its memory. It is closed even if saving fails.
    pub fn close_file(&mut self, handle: Handle) -> Outcome<()> {
        let Some(mut file) = self.files.open.remove(&handle) else { return Ok(()) };
        self.quota.refund(file.cost());
        if file.name.is_some() {
            self.exert(DISK_EFFORT + file.bytes.len());
        }
        file.save(self.host.as_mut())
    }

    /// Saves every open file that can be saved, and gives the first failure.
    pub fn save_files(&mut self) -> Outcome<()> {
        let outcomes: Vec<_> =
            self.files.open.values_mut().map(|file| file.save(self.host.as_mut())).collect();
        outcomes.into_iter().collect()
    }

    /// The text of a file, or `None` if there is no such file.
    pub fn read_file(&mut self, name: &str) -> Outcome<Option<String>> {
        Ok(self.read_bytes(name)?.map(|bytes| decode(&bytes)))
    }

    pub fn file_exists(&mut self, name: &str) -> Outcome<bool> {
        Ok(self.files.open.values().any(|file| file.is_unsaved && file.is_named(name))
            || self.ask_host(name, |host| host.file_exists(name))?)
    }

    /// False if there was no such file. Whoever has it open keeps a copy that is never saved.
    pub fn delete_file(&mut self, name: &str) -> Outcome<bool> {
        self.save_named(name)?;
        let existed = self.ask_host(name, |host| host.delete_file(name))?;
        for file in self.files.open.values_mut().filter(|file| file.is_named(name)) {
            file.name = None;
            self.quota.refund(name.len() as u64);
        }
        Ok(existed)
    }

    /// Replaces any file that has the new name.
    pub fn rename_file(&mut self, name: &str, new_name: &str) -> Outcome<()> {
        self.save_named(name)?;
        self.ask_host(new_name, |host| host.check_writable(new_name))?;
        self.ask_host(name, |host| host.rename_file(name, new_name))
    }

    /// In order of name, or `None` if there is no such folder.
    pub fn list_folder(&mut self, name: &str) -> Outcome<Option<Vec<Entry>>> {
        self.save_files()?;
        self.ask_host(name, |host| host.list_folder(name))
    }

    /// Also creates the folders that lead to it.
    pub fn create_folder(&mut self, name: &str) -> Outcome<()> {
        self.ask_host(name, |host| host.create_folder(name))
    }

    fn read_bytes(&mut self, name: &str) -> Outcome<Option<Vec<u8>>> {
        self.save_named(name)?;
        let bytes = self.ask_host(name, |host| host.read_file(name))?;
        self.exert(bytes.as_ref().map_or(0, Vec::len));
        Ok(bytes)
    }

    /// A program expects to find what it has written, even if it has not closed the file.
    fn save_named(&mut self, name: &str) -> Outcome<()> {
        let mut named = self.files.open.values_mut().filter(|file| file.is_named(name));
        named.try_for_each(|file| file.save(self.host.as_mut()))
    }

    fn keep(&mut self, file: OpenFile) -> Outcome<Handle> {
        self.quota.charge(file.cost())?;
        self.files.opened_so_far += 1;
        let handle = Handle(self.files.opened_so_far);
        self.files.open.insert(handle, file);
        Ok(handle)
    }

    fn ask_host<T>(
        &mut self,
        name: &str,
        request: impl FnOnce(&mut dyn Host) -> Result<T, FileError>,
    ) -> Outcome<T> {
        self.exert(DISK_EFFORT);
        request(self.host.as_mut()).map_err(refusal(name))
    }
}

fn with_line_feeds(text: &str) -> String {
    compose(text).replace("\r\n", "\n").replace('\r', "\n")
}

fn refusal(name: &str) -> impl FnOnce(FileError) -> Stop {
    move |error| {
        let name = name.to_owned();
        match error {
            FileError::Forbidden => Limit::FileAccess { name }.into(),
            FileError::Failed(reason) => Fault::FileFailed { name, reason }.into(),
        }
    }
}
