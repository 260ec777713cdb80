//! Reading and writing in the library `Arquivos`. A program refers to an open file by a number.

use super::text::replace;
use crate::base::diagnostics::catalog::{Fault, FileFault, LibraryFault};
use crate::runtime::{Handle, OpenMode, Outcome, Runtime, Text, natives};

const MAX_OPEN_FILES: usize = 10;

/// The modes for opening a file, indexed by the values of the library constants `MODO_LEITURA`,
/// `MODO_ESCRITA` and `MODO_ACRESCENTAR`.
const MODES: [OpenMode; 3] = [OpenMode::Text, OpenMode::Replace, OpenMode::Append];

#[derive(Clone, Default)]
struct NumberedFiles([Option<NumberedFile>; MAX_OPEN_FILES]);

#[derive(Clone)]
struct NumberedFile {
    name: String,
    handle: Handle,
    is_for_reading: bool,
    /// The result of `fim_arquivo`, which becomes true only after a read finds no line.
    has_ended: bool,
}

natives! {
    /// `abrir_arquivo`: opens a file and returns the highest free number, as Portugol Studio does.
    pub fn OPEN(runtime, name: Text, mode: i64) -> i64 {
        let name = runtime.string(name);
        let opening = usize::try_from(mode).ok().and_then(|mode| MODES.get(mode));
        let opening = *opening.ok_or(LibraryFault::FileMode { mode })?;
        let NumberedFiles(files) = runtime.state();
        if files.iter().flatten().any(|file| file.name == name) {
            return Err(LibraryFault::AlreadyOpen { name }.into());
        }
        let free = files.iter().rposition(Option::is_none);
        let number = free.ok_or(LibraryFault::TooManyFiles { most: MAX_OPEN_FILES })?;

        let is_for_reading = opening == OpenMode::Text;
        if let Some((folder, _)) = name.rsplit_once(['/', '\\']).filter(|_| !is_for_reading) {
            runtime.create_folder(folder)?;
        }
        let handle = runtime.open_file(&name, opening)?;
        let handle = handle.ok_or_else(|| Fault::NoSuchFile { name: name.clone() })?;
        runtime.state::<NumberedFiles>().0[number] =
            Some(NumberedFile { name, handle, is_for_reading, has_ended: false });
        Ok(number as i64)
    }

    pub fn CLOSE(runtime, number: i64) -> () {
        let handle = numbered(runtime, number)?.handle;
        runtime.state::<NumberedFiles>().0[number as usize] = None;
        runtime.close_file(handle)
    }

    pub fn HAS_ENDED(runtime, number: i64) -> bool {
        Ok(readable(runtime, number)?.has_ended)
    }

    /// `ler_linha`: reads the next line, or returns an empty text past the last one.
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

    /// `escrever_linha`: always writes one line, so any line end inside the text is dropped.
    pub fn WRITE_LINE(runtime, line: Text, number: i64) -> () {
        let file = numbered(runtime, number)?;
        if file.is_for_reading {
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
        // A draft replaces the file only once it is written, so a failed write loses nothing.
        let draft = runtime.open_empty_file(Some(name))?;
        let written = runtime.write_to_file(draft, contents.as_bytes());
        runtime.close_file(draft).and(written)
    }
}

fn numbered(runtime: &mut Runtime, number: i64) -> Outcome<&mut NumberedFile> {
    let NumberedFiles(files) = runtime.state();
    let file = usize::try_from(number).ok().and_then(|number| files.get_mut(number)?.as_mut());
    file.ok_or_else(|| LibraryFault::NotAFileNumber { number }.into())
}

fn readable(runtime: &mut Runtime, number: i64) -> Outcome<&mut NumberedFile> {
    match numbered(runtime, number)? {
        file if file.is_for_reading => Ok(file),
        _ => Err(FileFault::NotForReading.into()),
    }
}
