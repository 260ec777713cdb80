//! The buffer variable of any file, and direct access to the elements of a typed one.

use super::encoding::Layout;
use super::reading::Reader;
use super::{Slot, Stream, buffer_address, is_text, writing};
use crate::base::diagnostics::catalog::FileFault;
use crate::runtime::{File, Handle, Outcome, Runtime, TextFile, natives};

natives! {
    /// Past the end the buffer keeps what it had, as it may be about to be written.
    pub fn BUFFER(runtime, file: File) -> Word {
        let slot = Slot::of(runtime, file)?;
        let stream = slot.variable(runtime).stream;
        match stream {
            Stream::Closed | Stream::Screen | Stream::Writing(_) => {}
            Stream::Reading(handle) | Stream::Updating(handle) if !is_text(runtime, file) => {
                fill_buffer(runtime, file, slot, handle)?;
            }
            _ => Reader::of(runtime, TextFile(file))?.fill_buffer(runtime, file)?,
        }
        Ok(buffer_address(file) as Word)
    }

    pub fn GET(runtime, file: File) -> () {
        if is_text(runtime, file) {
            return Reader::of(runtime, TextFile(file))?.get(runtime);
        }
        let slot = Slot::of(runtime, file)?;
        let (Stream::Reading(handle) | Stream::Updating(handle)) = slot.open_stream(runtime)? else {
            return Err(FileFault::NotForReading.into());
        };
        if runtime.file(handle).rest().is_empty() {
            return Err(FileFault::PastTheEnd.into());
        }
        skip(runtime, &Layout::of(runtime, file), slot, handle);
        Ok(())
    }

    pub fn PUT(runtime, file: File) -> () {
        if is_text(runtime, file) {
            let unit = runtime.data.words[buffer_address(file)] as u16;
            return writing::write(runtime, TextFile(file), &String::from_utf16_lossy(&[unit]));
        }
        let slot = Slot::of(runtime, file)?;
        let (handle, layout) = (writable(runtime, slot)?, Layout::of(runtime, file));
        let element = layout.encode(runtime, buffer_address(file))?;
        let replaced = layout.length(runtime.file(handle).rest()).unwrap_or(0);
        runtime.replace_in_file(handle, replaced, &element)?;
        let progress = slot.progress(runtime);
        progress.is_buffer_filled = false;
        progress.index += 1;
        progress.count = progress.count.max(progress.index);
        Ok(())
    }

    /// Goes to the element of this number, counted from 0, or to just past the last.
    pub fn SEEK(runtime, file: File, index: i64) -> () {
        let (slot, handle) = with_positions(runtime, file)?;
        let count = slot.progress(runtime).count;
        if !(0..=count).contains(&index) {
            return Err(FileFault::NoSuchElement { index, count }.into());
        }
        let layout = Layout::of(runtime, file);
        runtime.file(handle).rewind();
        let offset = layout.offset(runtime.file(handle).rest(), index);
        runtime.file(handle).advance(offset);
        runtime.exert(offset / size_of::<Word>());
        slot.progress(runtime).index = index;
        slot.progress(runtime).is_buffer_filled = false;
        Ok(())
    }

    pub fn POSITION(runtime, file: File) -> i64 {
        Ok(with_positions(runtime, file)?.0.progress(runtime).index)
    }

    pub fn SIZE(runtime, file: File) -> i64 {
        Ok(with_positions(runtime, file)?.0.progress(runtime).count)
    }

    /// Drops the elements from the position on.
    pub fn TRUNCATE(runtime, file: File) -> () {
        let (slot, _) = with_positions(runtime, file)?;
        let handle = writable(runtime, slot)?;
        runtime.replace_in_file(handle, usize::MAX, &[])?;
        let progress = slot.progress(runtime);
        progress.count = progress.index;
        Ok(())
    }
}

fn fill_buffer(runtime: &mut Runtime, file: File, slot: Slot, handle: Handle) -> Outcome<()> {
    if slot.progress(runtime).is_buffer_filled {
        return Ok(());
    }
    let layout = Layout::of(runtime, file);
    let rest = runtime.file(handle).rest();
    let Some(element) = layout.length(rest).map(|length| rest[..length].to_vec()) else {
        return Ok(());
    };
    let is_internal = slot.variable(runtime).name.is_none();
    layout.decode(runtime, &element, buffer_address(file), is_internal)?;
    slot.progress(runtime).is_buffer_filled = true;
    Ok(())
}

fn skip(runtime: &mut Runtime, layout: &Layout, slot: Slot, handle: Handle) {
    let file = runtime.file(handle);
    file.advance(layout.length(file.rest()).unwrap_or(usize::MAX));
    let progress = slot.progress(runtime);
    progress.is_buffer_filled = false;
    progress.index += 1;
}

fn writable(runtime: &mut Runtime, slot: Slot) -> Outcome<Handle> {
    match slot.open_stream(runtime)? {
        Stream::Writing(handle) | Stream::Updating(handle) => Ok(handle),
        _ => Err(FileFault::NotForWriting.into()),
    }
}

fn with_positions(runtime: &mut Runtime, file: File) -> Outcome<(Slot, Handle)> {
    let slot = Slot::of(runtime, file)?;
    match slot.open_stream(runtime)?.handle() {
        Some(handle) if !is_text(runtime, file) => Ok((slot, handle)),
        _ => Err(FileFault::NoPositions.into()),
    }
}
