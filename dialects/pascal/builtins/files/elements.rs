//! The buffer variable `f^` with `get` and `put`, and random access to a typed file (`file of T`).

use super::encoding::ElementLayout;
use super::reading::TextReader;
use super::{FileSlot, Stream, buffer_address, is_text, writing};
use crate::base::diagnostics::catalog::FileFault;
use crate::runtime::{File, Handle, Outcome, Runtime, TextFile, natives};

natives! {
    /// `f^`: loads the current element into the buffer variable and returns its address. At the end
    /// of a typed file the buffer is left unchanged, since a `put` may be about to write it.
    pub fn BUFFER(runtime, file: File) -> Word {
        let slot = FileSlot::of(runtime, file)?;
        let stream = slot.variable(runtime).stream;
        match stream {
            Stream::Closed | Stream::Screen | Stream::Writing(_) => {}
            Stream::Reading(handle) | Stream::Updating(handle) if !is_text(runtime, file) => {
                fill_buffer(runtime, file, slot, handle)?;
            }
            _ => TextReader::of(runtime, TextFile(file))?.fill_buffer(runtime, file)?,
        }
        Ok(buffer_address(file) as Word)
    }

    pub fn GET(runtime, file: File) -> () {
        if is_text(runtime, file) {
            return TextReader::of(runtime, TextFile(file))?.get(runtime);
        }
        let slot = FileSlot::of(runtime, file)?;
        let (Stream::Reading(handle) | Stream::Updating(handle)) = slot.open_stream(runtime)? else {
            return Err(FileFault::NotForReading.into());
        };
        if runtime.file(handle).rest().is_empty() {
            return Err(FileFault::PastTheEnd.into());
        }
        skip(runtime, &ElementLayout::of(runtime, file), slot, handle);
        Ok(())
    }

    pub fn PUT(runtime, file: File) -> () {
        if is_text(runtime, file) {
            let unit = runtime.data.words[buffer_address(file)] as u16;
            return writing::write(runtime, TextFile(file), &String::from_utf16_lossy(&[unit]));
        }
        let slot = FileSlot::of(runtime, file)?;
        let (handle, layout) = (writable(runtime, slot)?, ElementLayout::of(runtime, file));
        let element = layout.encode(runtime, buffer_address(file))?;
        let replaced = layout.length(runtime.file(handle).rest()).unwrap_or(0);
        runtime.replace_in_file(handle, replaced, &element)?;
        let position = slot.position(runtime);
        position.is_buffer_filled = false;
        position.index += 1;
        position.count = position.count.max(position.index);
        Ok(())
    }

    /// `seek`: moves to the element at the 0-based `index`, which may be one past the last.
    pub fn SEEK(runtime, file: File, index: i64) -> () {
        let (slot, handle) = seekable(runtime, file)?;
        let count = slot.position(runtime).count;
        if !(0..=count).contains(&index) {
            return Err(FileFault::NoSuchElement { index, count }.into());
        }
        let layout = ElementLayout::of(runtime, file);
        runtime.file(handle).rewind();
        let offset = layout.offset(runtime.file(handle).rest(), index);
        runtime.file(handle).advance(offset);
        runtime.add_effort(offset / size_of::<Word>());
        slot.position(runtime).index = index;
        slot.position(runtime).is_buffer_filled = false;
        Ok(())
    }

    pub fn POSITION(runtime, file: File) -> i64 {
        Ok(seekable(runtime, file)?.0.position(runtime).index)
    }

    pub fn SIZE(runtime, file: File) -> i64 {
        Ok(seekable(runtime, file)?.0.position(runtime).count)
    }

    /// `truncate`: deletes the elements from the current position to the end of the file.
    pub fn TRUNCATE(runtime, file: File) -> () {
        let (slot, _) = seekable(runtime, file)?;
        let handle = writable(runtime, slot)?;
        runtime.replace_in_file(handle, usize::MAX, &[])?;
        let position = slot.position(runtime);
        position.count = position.index;
        Ok(())
    }
}

fn fill_buffer(runtime: &mut Runtime, file: File, slot: FileSlot, handle: Handle) -> Outcome<()> {
    if slot.position(runtime).is_buffer_filled {
        return Ok(());
    }
    let layout = ElementLayout::of(runtime, file);
    let rest = runtime.file(handle).rest();
    let Some(element) = layout.length(rest).map(|length| rest[..length].to_vec()) else {
        return Ok(());
    };
    let is_internal = slot.variable(runtime).name.is_none();
    layout.decode(runtime, &element, buffer_address(file), is_internal)?;
    slot.position(runtime).is_buffer_filled = true;
    Ok(())
}

fn skip(runtime: &mut Runtime, layout: &ElementLayout, slot: FileSlot, handle: Handle) {
    let file = runtime.file(handle);
    file.advance(layout.length(file.rest()).unwrap_or(usize::MAX));
    let position = slot.position(runtime);
    position.is_buffer_filled = false;
    position.index += 1;
}

fn writable(runtime: &mut Runtime, slot: FileSlot) -> Outcome<Handle> {
    match slot.open_stream(runtime)? {
        Stream::Writing(handle) | Stream::Updating(handle) => Ok(handle),
        _ => Err(FileFault::NotForWriting.into()),
    }
}

fn seekable(runtime: &mut Runtime, file: File) -> Outcome<(FileSlot, Handle)> {
    let slot = FileSlot::of(runtime, file)?;
    match slot.open_stream(runtime)?.handle() {
        Some(handle) if !is_text(runtime, file) => Ok((slot, handle)),
        _ => Err(FileFault::NoPositions.into()),
    }
}
