//! The part of the library `Arquivos` that reads and writes. A program knows an open file by a number.

use super::text::replace;
use crate::base::diagnostics::catalog::{Fault, FileFault, LibraryFault};
use crate::runtime::{Handle, Opening, Outcome, Runtime, Text, natives};

const MOST_OPEN: usize = 10;

/// By the values of `MODO_LEITURA`, `MODO_ESCRITA` and `MODO_ACRESCENTAR`.
const MODES: [Opening; 3] = [Opening::Text, Opening::Replace, Opening::Append];

#[derive(Clone, Default)]
struct OpenFiles([Option<OpenFile>; MOST_OPEN]);

#[derive(Clone)]
struct OpenFile {
    name: String,
    handle: Handle,
    is_read: bool,
    /// The end is only noticed by a read that finds no line.
    has_ended: bool,
}

natives! {
    /// Numbers are given out from the highest down, as in the original.
    pub fn OPEN(runtime, name: Text, mode: i64) -> i64 {
        let name = runtime.string(name);
        let opening = usize::try_from(mode).ok().and_then(|mode| MODES.get(mode));
        let opening = *opening.ok_or(LibraryFault::FileMode { mode })?;
        let OpenFiles(files) = runtime.state();
        if files.iter().flatten().any(|file| file.name == name) {
            return Err(LibraryFault::AlreadyOpen { name }.into());
        }
        let free = files.iter().rposition(Option::is_none);
        let number = free.ok_or(LibraryFault::TooManyFiles { most: MOST_OPEN })?;

        let is_read = opening == Opening::Text;
        if let Some((folder, _)) = name.rsplit_once(['/', '\\']).filter(|_| !is_read) {
            runtime.create_folder(folder)?;
        }
        let handle = runtime.open_file(&name, opening)?;
        let handle = handle.ok_or_else(|| Fault::NoSuchFile { name: name.clone() })?;
        runtime.state::<OpenFiles>().0[number] = Some(OpenFile { name, handle, is_read, has_ended: false });
        Ok(number as i64)
    }

    pub fn CLOSE(runtime, number: i64) -> () {
        let handle = numbered(runtime, number)?.handle;
        runtime.state::<OpenFiles>().0[number as usize] = None;
        runtime.close_file(handle)
    }

    pub fn HAS_ENDED(runtime, number: i64) -> bool {
        Ok(readable(runtime, number)?.has_ended)
    }

    /// Past the last line it gives an empty one.
    pub fn READ_LINE(runtime, number: i64) -> Text {
        let handle = readable(runtime, number)?.handle;
        let file = runtime.file(handle);
        let has_ended = file.rest().is_empty();
        let line = String::from_utf8_lossy(file.rest_of_line()).into_owned();
        let line = runtime.text(&line)?;
        runtime.file(handle).skip_line();
        numbered(runtime, number)?.has_ended = has_ended;
        Ok(line)
    }

    /// Always writes one line: any line end inside the text is dropped.
    pub fn WRITE_LINE(runtime, line: Text, number: i64) -> () {
        let file = numbered(runtime, number)?;
        if file.is_read {
            return Err(FileFault::NotForWriting.into());
        }
        let handle = file.handle;
        let line = runtime.string(line).replace(['\n', '\r'], "") + "\n";
        runtime.write_to_file(handle, line.as_bytes())
    }

    pub fn REPLACE(runtime, name: Text, old: Text, new: Text, only_first: bool) -> () {
        let [name, old, new] = [name, old, new].map(|text| runtime.string(text));
        let contents = runtime.read_file(&name)?.ok_or_else(|| Fault::NoSuchFile { name: name.clone() })?;
        let contents = replace(runtime, &contents, [&old, &new], if only_first { 1 } else { usize::MAX })?;
        // A draft leaves the file as it was if the writing fails.
        let draft = runtime.draft_file(Some(name))?;
        let written = runtime.write_to_file(draft, contents.as_bytes());
        runtime.close_file(draft).and(written)
    }
}

fn numbered(runtime: &mut Runtime, number: i64) -> Outcome<&mut OpenFile> {
    let OpenFiles(files) = runtime.state();
    let file = usize::try_from(number).ok().and_then(|number| files.get_mut(number)?.as_mut());
    file.ok_or_else(|| LibraryFault::NotAFileNumber { number }.into())
}

fn readable(runtime: &mut Runtime, number: i64) -> Outcome<&mut OpenFile> {
    match numbered(runtime, number)? {
        file if file.is_read => Ok(file),
        _ => Err(FileFault::NotForReading.into()),
    }
}
