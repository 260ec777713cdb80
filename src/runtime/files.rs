//! The files that a program uses. An open file is held whole in memory, charged to the memory
//! limit, and replaces the one on disk in one step, so no file is ever left half written.

use std::collections::BTreeMap;

use super::{FileError, FolderEntry, Host, Outcome, Runtime, Trap};
use crate::base::diagnostics::catalog::{Fault, Limit};
use crate::base::source::{compose, decode};

/// The memory charged for each open file, besides its name and contents.
const FILE_BYTES: usize = 256;

/// How many bytes of work one disk access counts as. The VM pauses for a clock check after enough
/// work, so a loop of accesses cannot outrun the time limit.
const DISK_EFFORT: usize = 16 * 1024;

/// Identifies an open file. A handle must not be used after its file is closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Handle(u64);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OpenMode {
    /// Opens an existing file to read from its start, converted to UTF-8 with `\n` line ends.
    Text,
    /// Reads an existing file from its start, byte for byte.
    Bytes,
    /// Starts an empty file that replaces any existing file of that name.
    Replace,
    /// Writes at the end of a file, which is created if missing.
    Append,
}

#[derive(Clone, Default)]
pub struct FileTable {
    open: BTreeMap<Handle, BufferedFile>,
    opened_so_far: u64,
}

#[derive(Clone)]
pub struct BufferedFile {
    /// The file's name, or `None` for a temporary file, which is never saved to disk.
    name: Option<String>,
    bytes: Vec<u8>,
    position: usize,
    is_unsaved: bool,
}

impl BufferedFile {
    /// The bytes after the current position.
    pub fn rest(&self) -> &[u8] {
        &self.bytes[self.position..]
    }

    /// The rest of the current line, without the line end.
    pub fn rest_of_line(&self) -> &[u8] {
        let rest = self.rest();
        &rest[..memchr::memchr(b'\n', rest).unwrap_or(rest.len())]
    }

    /// Advances the position by `bytes`, stopping at the end of the file.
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
            (Some(name), true) => host.write_file(name, &self.bytes).map_err(file_error(name)),
            _ => Ok(()),
        }
    }
}

impl FileTable {
    fn get(&mut self, handle: Handle) -> &mut BufferedFile {
        self.open.get_mut(&handle).expect("a handle is dropped when its file is closed")
    }
}

impl Runtime {
    /// Opens a file. Returns `None` if it is opened for reading and does not exist.
    pub fn open_file(&mut self, name: &str, opening: OpenMode) -> Outcome<Option<Handle>> {
        let is_for_writing = matches!(opening, OpenMode::Replace | OpenMode::Append);
        if is_for_writing {
            self.ask_host(name, |host| host.check_writable(name))?;
        }
        let bytes = match opening {
            OpenMode::Text => self.read_file(name)?.map(|text| with_line_feeds(&text).into_bytes()),
            OpenMode::Bytes => self.read_bytes(name)?,
            OpenMode::Replace => Some(Vec::new()),
            OpenMode::Append => Some(self.read_bytes(name)?.unwrap_or_default()),
        };
        let Some(bytes) = bytes else { return Ok(None) };
        let position = if is_for_writing { bytes.len() } else { 0 };
        let name = Some(name.to_owned());
        self.keep(BufferedFile { name, bytes, position, is_unsaved: is_for_writing }).map(Some)
    }

    /// Opens an empty file, which is saved to disk only if it has a name and is written to.
    pub fn open_empty_file(&mut self, name: Option<String>) -> Outcome<Handle> {
        self.keep(BufferedFile { name, bytes: Vec::new(), position: 0, is_unsaved: false })
    }

    pub fn file(&mut self, handle: Handle) -> &mut BufferedFile {
        self.files.get(handle)
    }

    /// Inserts `bytes` at the file's position, and moves the position past them.
    pub fn write_to_file(&mut self, handle: Handle, bytes: &[u8]) -> Outcome<()> {
        self.replace_in_file(handle, 0, bytes)
    }

    /// Replaces the file's next `length` bytes with `bytes`, and moves the position past them.
    pub fn replace_in_file(&mut self, handle: Handle, length: usize, bytes: &[u8]) -> Outcome<()> {
        let file = self.files.get(handle);
        let length = length.min(file.rest().len());
        let moved = if length == bytes.len() { 0 } else { file.rest().len() };
        self.quota.reserve(&mut file.bytes, bytes.len() as u64)?;
        self.quota.refund(length as u64);
        file.bytes.splice(file.position..file.position + length, bytes.iter().copied());
        file.position += bytes.len();
        file.is_unsaved = true;
        self.add_effort(bytes.len() + moved);
        Ok(())
    }

    /// Saves a file and frees its memory. The file is closed even if saving fails.
    pub fn close_file(&mut self, handle: Handle) -> Outcome<()> {
        let Some(mut file) = self.files.open.remove(&handle) else { return Ok(()) };
        self.quota.refund(file.cost());
        if file.name.is_some() {
            self.add_effort(DISK_EFFORT + file.bytes.len());
        }
        file.save(self.host.as_mut())
    }

    /// Tries to save every open file, and returns the first failure.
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

    /// Deletes a file, or returns false if there is none. Open handles keep an unsaved copy.
    pub fn delete_file(&mut self, name: &str) -> Outcome<bool> {
        self.save_named(name)?;
        let existed = self.ask_host(name, |host| host.delete_file(name))?;
        for file in self.files.open.values_mut().filter(|file| file.is_named(name)) {
            file.name = None;
            self.quota.refund(name.len() as u64);
        }
        Ok(existed)
    }

    /// Renames a file, replacing any file called `new_name`.
    pub fn rename_file(&mut self, name: &str, new_name: &str) -> Outcome<()> {
        self.save_named(name)?;
        self.ask_host(new_name, |host| host.check_writable(new_name))?;
        self.ask_host(name, |host| host.rename_file(name, new_name))
    }

    /// A folder's entries sorted by name, or `None` if there is no such folder.
    pub fn list_folder(&mut self, name: &str) -> Outcome<Option<Vec<FolderEntry>>> {
        self.save_files()?;
        self.ask_host(name, |host| host.list_folder(name))
    }

    /// Creates a folder and any missing parent folders.
    pub fn create_folder(&mut self, name: &str) -> Outcome<()> {
        self.ask_host(name, |host| host.create_folder(name))
    }

    fn read_bytes(&mut self, name: &str) -> Outcome<Option<Vec<u8>>> {
        self.save_named(name)?;
        let bytes = self.ask_host(name, |host| host.read_file(name))?;
        self.add_effort(bytes.as_ref().map_or(0, Vec::len));
        Ok(bytes)
    }

    /// Saves the open files called `name`: a program expects to read back what it wrote, even
    /// without closing the file.
    fn save_named(&mut self, name: &str) -> Outcome<()> {
        let mut named = self.files.open.values_mut().filter(|file| file.is_named(name));
        named.try_for_each(|file| file.save(self.host.as_mut()))
    }

    fn keep(&mut self, file: BufferedFile) -> Outcome<Handle> {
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
        self.add_effort(DISK_EFFORT);
        request(self.host.as_mut()).map_err(file_error(name))
    }
}

fn with_line_feeds(text: &str) -> String {
    compose(text).replace("\r\n", "\n").replace('\r', "\n")
}

fn file_error(name: &str) -> impl FnOnce(FileError) -> Trap {
    move |error| {
        let name = name.to_owned();
        match error {
            FileError::Forbidden => Limit::FileAccess { name }.into(),
            FileError::Failed(reason) => Fault::FileFailed { name, reason }.into(),
        }
    }
}
