//! Finding, listing, creating and deleting files and folders in the library `Arquivos`.

use std::ops::Range;

use crate::base::diagnostics::catalog::LibraryFault;
use crate::runtime::{FolderEntry, Outcome, Runtime, Text, TextArray, Value, natives};

natives! {
    pub fn EXISTS(runtime, name: Text) -> bool {
        runtime.file_exists(&runtime.string(name))
    }

    pub fn DELETE(runtime, name: Text) -> () {
        let name = runtime.string(name);
        if runtime.delete_file(&name)? { Ok(()) } else { Err(LibraryFault::NothingToDelete { name }.into()) }
    }

    pub fn CREATE_FOLDER(runtime, name: Text) -> () {
        runtime.create_folder(&runtime.string(name))
    }

    /// `selecionar_arquivo`: the user types the path, as there is no file dialog. An empty line
    /// cancels.
    pub fn CHOOSE(runtime, _formats: TextArray, _takes_any: bool) -> Text {
        runtime.read_text()
    }

    pub fn LIST_FOLDERS(runtime, folder: Text, names: TextArray) -> () {
        list(runtime, folder, names, |entry| entry.is_folder)
    }

    pub fn LIST_FILES(runtime, folder: Text, names: TextArray) -> () {
        list(runtime, folder, names, |entry| !entry.is_folder)
    }

    pub fn LIST_BY_ENDING(runtime, folder: Text, names: TextArray, endings: TextArray) -> () {
        let ending = |cell| runtime.string(Text(runtime.data.words[cell])).to_lowercase();
        let endings: Vec<_> = cells(runtime, endings).map(ending).collect();
        list(runtime, folder, names, |entry| {
            let name = entry.name.to_lowercase();
            !entry.is_folder && endings.iter().any(|ending| name.ends_with(ending))
        })
    }
}

/// Stores the names of the wanted entries of `folder` in `names`, and clears the remaining
/// elements.
fn list(
    runtime: &mut Runtime,
    folder: Text,
    names: TextArray,
    is_wanted: impl Fn(&FolderEntry) -> bool,
) -> Outcome<()> {
    let name = runtime.string(folder);
    let mut entries = runtime.list_folder(&name)?.ok_or(LibraryFault::NoSuchFolder { name })?;
    entries.retain(is_wanted);
    let cells = cells(runtime, names);
    if entries.len() > cells.len() {
        return Err(LibraryFault::ListTooLong { found: entries.len(), room: cells.len() }.into());
    }
    let texts = entries.iter().map(|entry| runtime.text(&entry.name).map(Value::into_word));
    let mut texts = texts.collect::<Outcome<Vec<_>>>()?;
    texts.resize(cells.len(), Text::default().into_word());
    runtime.data.words[cells].copy_from_slice(&texts);
    Ok(())
}

fn cells(runtime: &Runtime, TextArray(array): TextArray) -> Range<usize> {
    let length = array.first_dimension(&runtime.data.words).length as usize;
    array.elements()..array.elements() + length
}
