//! The [`FileLoader`] of the playground: a program imports the user's other stored programs.

use serde::Deserialize;

use crate::base::source::{FileLoader, LoadError, Source, matching_file};

#[derive(Default, Deserialize)]
pub struct Library(Vec<StoredProgram>);

#[derive(Deserialize)]
struct StoredProgram {
    name: String,
    text: String,
}

impl FileLoader for Library {
    fn load(&self, stem: &str, extensions: &[&str]) -> Result<Source, LoadError> {
        let names = self.0.iter().map(|program| program.name.as_str());
        // A stored program's name needs no extension.
        let bare = || names.clone().find(|name| name.to_lowercase() == stem.to_lowercase());
        let name = matching_file(names.clone(), stem, extensions).or_else(bare);
        let found = self.0.iter().find(|program| Some(program.name.as_str()) == name);
        let StoredProgram { name, text } = found.ok_or(LoadError::Missing)?;
        Source::from_bytes(name, text.as_bytes()).map_err(|_| LoadError::Unreadable(name.clone()))
    }
}
