//! Naming, opening, closing and removing files.

use super::encoding::ElementLayout;
use super::io_result::IoErrorCode;
use super::{FilePosition, FileSlot, Stream, is_text};
use crate::base::diagnostics::catalog::{Fault, FileFault};
use crate::runtime::{File, Handle, OpenMode, Outcome, Runtime, Text, TextFile, Trap, natives};

natives! {
    pub fn ASSIGN(runtime, file: File, name: Text) -> () {
        name_file(runtime, file, name).map(drop)
    }

    pub fn BIND_PARAMETER(runtime, file: File, name: Text) -> () {
        name_file(runtime, file, name)?.variable(runtime).awaits_first_use = true;
        Ok(())
    }

    pub fn RESET_TO_READ(runtime, file: File) -> () {
        IoErrorCode::NotFound.catch(runtime, |runtime| reset_to_read(runtime, file))
    }

    pub fn RESET_TO_UPDATE(runtime, file: File) -> () {
        let stream = if is_text(runtime, file) { Stream::Reading } else { Stream::Updating };
        IoErrorCode::NotFound.catch(runtime, |runtime| reset(runtime, file, stream).map(drop))
    }

    pub fn REWRITE_TO_WRITE(runtime, file: File) -> () {
        IoErrorCode::AccessDenied.catch(runtime, |runtime| rewrite(runtime, file, Stream::Writing))
    }

    pub fn REWRITE_TO_UPDATE(runtime, file: File) -> () {
        let stream = if is_text(runtime, file) { Stream::Writing } else { Stream::Updating };
        IoErrorCode::AccessDenied.catch(runtime, |runtime| rewrite(runtime, file, stream))
    }

    pub fn APPEND(runtime, file: TextFile) -> () {
        IoErrorCode::NotFound.catch(runtime, |runtime| {
            let (slot, name) = close_existing(runtime, file.0)?;
            let handle = open(runtime, &name, OpenMode::Append)?;
            slot.start(runtime, Stream::Writing(handle));
            Ok(())
        })
    }

    pub fn CLOSE(runtime, file: File) -> () {
        let slot = FileSlot::of(runtime, file)?;
        IoErrorCode::NotOpen.catch(runtime, |runtime| {
            slot.open_stream(runtime)?;
            slot.close(runtime)
        })
    }

    pub fn ERASE(runtime, file: File) -> () {
        IoErrorCode::NotFound.catch(runtime, |runtime| {
            let (_, name) = close_existing(runtime, file)?;
            runtime.delete_file(&name).map(drop)
        })
    }

    pub fn RENAME(runtime, file: File, new_name: Text) -> () {
        IoErrorCode::NotFound.catch(runtime, |runtime| {
            let ((slot, name), new_name) = (close_existing(runtime, file)?, runtime.string(new_name));
            // Check the memory first: an out-of-memory error retries this call, and a rename cannot
            // be repeated.
            if new_name.len() as u64 > runtime.quota.available() {
                return Err(Trap::OutOfMemory);
            }
            runtime.rename_file(&name, &new_name)?;
            slot.set_name(runtime, Some(new_name))
        })
    }

    pub fn EXISTS(runtime, name: Text) -> bool {
        runtime.file_exists(&runtime.string(name))
    }
}

impl FileSlot {
    /// The slot of a file about to be read. A program parameter, like `f` in `program p(f)`, is
    /// opened here, so it needs no `reset`.
    pub(super) fn to_read(runtime: &mut Runtime, file: File) -> Outcome<Self> {
        let slot = Self::of(runtime, file)?;
        if slot.variable(runtime).awaits_first_use {
            reset_to_read(runtime, file)?;
        }
        Ok(slot)
    }

    /// The slot of a file about to be written. A program parameter, like `f` in `program p(f)`, is
    /// opened here, so it needs no `rewrite`.
    pub(super) fn to_write(runtime: &mut Runtime, file: File) -> Outcome<Self> {
        let slot = Self::of(runtime, file)?;
        if slot.variable(runtime).awaits_first_use {
            rewrite(runtime, file, Stream::Writing)?;
        }
        Ok(slot)
    }

    fn start(self, runtime: &mut Runtime, stream: Stream) {
        let variable = self.variable(runtime);
        variable.stream = stream;
        variable.position = FilePosition::default();
        variable.awaits_first_use = false;
    }
}

fn name_file(runtime: &mut Runtime, file: File, name: Text) -> Outcome<FileSlot> {
    let (slot, name) = (FileSlot::of(runtime, file)?, runtime.string(name));
    slot.close(runtime)?;
    slot.start(runtime, Stream::Closed);
    slot.set_name(runtime, Some(name))?;
    Ok(slot)
}

/// ISO 7185's `reset`: opens read-only, and treats a text file as if it ended with a newline.
fn reset_to_read(runtime: &mut Runtime, file: File) -> Outcome<()> {
    let slot = reset(runtime, file, Stream::Reading)?;
    if let Some(handle) = slot.variable(runtime).stream.handle() {
        let is_unfinished = runtime.file(handle).rest().last().is_some_and(|&last| last != b'\n');
        slot.position(runtime).lacks_final_newline = is_unfinished && is_text(runtime, file);
    }
    Ok(())
}

fn reset(runtime: &mut Runtime, file: File, stream: fn(Handle) -> Stream) -> Outcome<FileSlot> {
    let slot = FileSlot::of(runtime, file)?;
    let Some(name) = slot.variable(runtime).name.clone() else {
        let handle = slot.variable(runtime).stream.handle().ok_or(FileFault::NeverWritten)?;
        let count = slot.position(runtime).count;
        runtime.file(handle).rewind();
        slot.start(runtime, stream(handle));
        slot.position(runtime).count = count;
        return Ok(slot);
    };
    slot.close(runtime)?;
    if !is_text(runtime, file) {
        let handle = open(runtime, &name, OpenMode::Bytes)?;
        let layout = ElementLayout::of(runtime, file);
        let Some(count) = layout.count(runtime.file(handle).rest()) else {
            runtime.close_file(handle)?;
            return Err(FileFault::WrongContents { name }.into());
        };
        slot.start(runtime, stream(handle));
        slot.position(runtime).count = count;
    } else if name.is_empty() {
        slot.start(runtime, Stream::Keyboard);
    } else {
        let handle = open(runtime, &name, OpenMode::Text)?;
        slot.start(runtime, stream(handle));
    }
    Ok(slot)
}

fn rewrite(runtime: &mut Runtime, file: File, stream: fn(Handle) -> Stream) -> Outcome<()> {
    let slot = FileSlot::of(runtime, file)?;
    slot.close(runtime)?;
    let stream = match slot.variable(runtime).name.clone() {
        None => stream(runtime.open_empty_file(None)?),
        Some(name) if name.is_empty() && is_text(runtime, file) => Stream::Screen,
        Some(name) => stream(open(runtime, &name, OpenMode::Replace)?),
    };
    slot.start(runtime, stream);
    Ok(())
}

/// Closes a file and returns its slot and path. Fails unless the file exists on disk.
fn close_existing(runtime: &mut Runtime, file: File) -> Outcome<(FileSlot, String)> {
    let slot = FileSlot::of(runtime, file)?;
    let name = slot.variable(runtime).name.clone().ok_or(FileFault::Unnamed)?;
    slot.close(runtime)?;
    if runtime.file_exists(&name)? { Ok((slot, name)) } else { Err(missing(&name)) }
}

fn open(runtime: &mut Runtime, name: &str, opening: OpenMode) -> Outcome<Handle> {
    runtime.open_file(name, opening)?.ok_or_else(|| missing(name))
}

fn missing(name: &str) -> Trap {
    Fault::NoSuchFile { name: name.to_owned() }.into()
}
