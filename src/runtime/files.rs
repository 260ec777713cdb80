//! The text files that a program uses. Writes wait in memory, so no file is ever left half written.

use std::collections::BTreeMap;

use super::{FileError, Outcome, Runtime, Stop};
use crate::diagnostics::catalog::{Fault, Limit};
use crate::source::decode;

#[derive(Default)]
pub struct Files {
    unsaved: BTreeMap<String, String>,
}

impl Runtime {
    /// The text of a file, or `None` if there is no such file.
    pub fn read_file(&mut self, name: &str) -> Outcome<Option<String>> {
        if let Some(contents) = self.files.unsaved.get(name) {
            return Ok(Some(contents.clone()));
        }
        let bytes = self.host.read_file(name).map_err(|error| refusal(name, error))?;
        Ok(bytes.map(|bytes| decode(&bytes)))
    }

    /// Adds to the text that will replace the file when it is saved.
    pub fn write_to_file(&mut self, name: &str, text: &str) -> Outcome<()> {
        self.quota.charge(text.len() as u64)?;
        self.files.unsaved.entry(name.to_owned()).or_default().push_str(text);
        Ok(())
    }

    /// Drops what is waiting for the file, so that the next write starts it anew.
    pub fn forget_writes(&mut self, name: &str) {
        let contents = self.files.unsaved.remove(name).unwrap_or_default();
        self.quota.refund(contents.len() as u64);
    }

    pub fn save_files(&mut self) -> Outcome<()> {
        while let Some((name, contents)) = self.files.unsaved.pop_first() {
            self.quota.refund(contents.len() as u64);
            self.host
                .write_file(&name, contents.as_bytes())
                .map_err(|error| refusal(&name, error))?;
        }
        Ok(())
    }
}

fn refusal(name: &str, error: FileError) -> Stop {
    let name = name.to_owned();
    match error {
        FileError::Forbidden => Limit::FileAccess { name }.into(),
        FileError::Failed(reason) => Fault::FileFailed { name, reason }.into(),
    }
}
