//! The source map: the further files of a program, each with its own range of one offset space.
//!
//! A [`Span`] thus says which file it is in, as in rustc. The ranges are all equally wide, so that
//! repairing the main file moves no span of another.

use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use super::{MAX_SOURCE_SIZE, Source, SourceFile, Span};

/// The offsets that each file owns. Decoding turns one byte into at most three.
const FILE_RANGE: u32 = 4 * MAX_SOURCE_SIZE as u32;

/// The most files that a program may have besides its main one.
pub const MAX_IMPORTED_FILES: usize = (u32::MAX / FILE_RANGE) as usize;

/// How a host supplies the files that a program imports.
pub trait FileLoader: Send + Sync {
    /// The file beside the program that is called `stem` with one of `extensions`, in any case.
    fn load(&self, stem: &str, extensions: &[&str]) -> Result<Source, LoadError>;
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LoadError {
    Missing,
    /// The file with this name cannot be read, or holds no text.
    Unreadable(String),
    /// The program already has [`MAX_IMPORTED_FILES`].
    TooMany,
}

/// One of a program's files. The default is the main file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct FileId(u32);

impl FileId {
    pub const MAIN: Self = Self(0);

    pub fn at(offset: u32) -> Self {
        Self(offset / FILE_RANGE)
    }

    /// The offset of the file's first byte.
    pub fn start(self) -> u32 {
        self.0 * FILE_RANGE
    }
}

/// A line of one of a program's files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SourceLine {
    pub file: FileId,
    /// Counted from 1.
    pub number: usize,
}

pub(super) struct SourceMap {
    loader: Arc<dyn FileLoader>,
    was_asked: AtomicBool,
    /// Filled from the front. A slot is written once, so a file can be borrowed while more load.
    slots: Vec<OnceLock<Box<ImportedFile>>>,
}

struct ImportedFile {
    file: SourceFile,
    /// The import in the main file that led to this one, directly or not.
    origin: Span,
}

impl Source {
    /// Lets the program import the files that `loader` finds.
    pub fn with_loader(self, loader: Arc<dyn FileLoader>) -> Self {
        let slots = (0..MAX_IMPORTED_FILES).map(|_| OnceLock::new()).collect();
        Self { map: Some(Arc::new(SourceMap { loader, was_asked: false.into(), slots })), ..self }
    }

    /// Adds the file that the import at `span` asks for to the map.
    pub fn import(&self, stem: &str, extensions: &[&str], span: Span) -> Result<FileId, LoadError> {
        let map = self.map.as_ref().ok_or(LoadError::Missing)?;
        map.was_asked.store(true, Ordering::Relaxed);
        let file = map.loader.load(stem, extensions)?.main;
        let mut slots = (1..).map(FileId).zip(&map.slots);
        let (id, slot) = slots
            .find(|(_, slot)| slot.get().is_none_or(|known| known.file.name == file.name))
            .ok_or(LoadError::TooMany)?;
        let file = SourceFile { start: id.start(), ..file };
        slot.get_or_init(|| Box::new(ImportedFile { file, origin: self.in_main_file(span) }));
        Ok(id)
    }

    /// Whether the loader has been asked for a file, even in vain.
    pub fn has_imports(&self) -> bool {
        self.map.as_ref().is_some_and(|map| map.was_asked.load(Ordering::Relaxed))
    }

    /// The main file, then each imported one.
    pub fn files(&self) -> impl Iterator<Item = FileId> {
        let slots = self.map.iter().flat_map(|map| &map.slots);
        (0..=slots.take_while(|slot| slot.get().is_some()).count() as u32).map(FileId)
    }

    pub fn file(&self, id: FileId) -> &SourceFile {
        self.imported(id).map_or(&self.main, |imported| &imported.file)
    }

    pub fn file_at(&self, offset: u32) -> &SourceFile {
        self.file(FileId::at(offset))
    }

    /// `span` itself if it is in the main file, or else the import there that leads to its file.
    pub fn in_main_file(&self, span: Span) -> Span {
        self.imported(span.file()).map_or(span, |imported| imported.origin)
    }

    pub fn line(&self, offset: u32) -> SourceLine {
        SourceLine { file: FileId::at(offset), number: self.line_column(offset).line }
    }

    /// A line as a message cites it: `12` in the main file, and `12 (pilhas.pas)` in another.
    pub fn cite(&self, SourceLine { file, number }: SourceLine) -> String {
        match self.imported(file) {
            Some(imported) => format!("{number} ({})", imported.file.base_name()),
            None => number.to_string(),
        }
    }

    fn imported(&self, id: FileId) -> Option<&ImportedFile> {
        Some(self.map.as_ref()?.slots.get(id.0.checked_sub(1)? as usize)?.get()?)
    }
}

impl SourceFile {
    /// The file's name without its folder.
    pub fn base_name(&self) -> &str {
        Path::new(&self.name).file_name().and_then(|name| name.to_str()).unwrap_or(&self.name)
    }
}

/// Which of `names` a [`FileLoader`] should load. The order of `extensions` decides between
/// several, then the exact letter case.
pub fn matching_file<'a>(
    names: impl Iterator<Item = &'a str>,
    stem: &str,
    extensions: &[&str],
) -> Option<&'a str> {
    let wanted = stem.to_lowercase();
    let rank = |name: &'a str| {
        let (own, extension) = name.rsplit_once('.')?;
        let place = extensions.iter().position(|it| it.eq_ignore_ascii_case(extension))?;
        (super::compose(own).to_lowercase() == wanted).then_some((place, own != stem, name))
    };
    names.filter_map(rank).min().map(|(.., name)| name)
}

#[cfg(test)]
mod tests {
    use super::*;

    struct AnyFile;

    impl FileLoader for AnyFile {
        fn load(&self, stem: &str, _: &[&str]) -> Result<Source, LoadError> {
            Ok(Source::new(format!("pasta/{stem}.x"), format!("um\nç {stem}")))
        }
    }

    #[test]
    fn a_span_leads_to_its_own_file_and_back_to_the_first_import() {
        let source = Source::new("p", "usa a").with_loader(Arc::new(AnyFile));
        let first = source.import("a", &[], Span::from(4..5)).unwrap();
        let second = source.import("b", &[], Span::at(first.start() as usize)).unwrap();
        let span = Span::from(6..7).shifted(second.start());
        assert_eq!(source.slice(span), "b");
        assert_eq!(source.cite(source.line(span.start)), "2 (b.x)");
        assert_eq!(source.slice(source.in_main_file(span)), "a");
        assert_eq!(source.import("a", &[], span), Ok(first));
    }

    #[test]
    fn the_limit_on_files_is_exact() {
        let source = Source::new("p", "").with_loader(Arc::new(AnyFile));
        let import = |number: usize| source.import(&number.to_string(), &[], Span::default());
        let last = (0..MAX_IMPORTED_FILES).map(|number| import(number).unwrap()).max().unwrap();
        assert_eq!(source.slice(source.line_around(last.start())), "um");
        assert_eq!(import(MAX_IMPORTED_FILES), Err(LoadError::TooMany));
    }

    #[test]
    fn a_file_is_found_in_any_letter_case() {
        let names = ["fila.txt", "FILA.PAS", "fila.pp", "Fila.pas"];
        let find = |stem| matching_file(names.into_iter(), stem, &["pas", "pp"]);
        assert_eq!(["fila", "Fila", "fil"].map(find), [Some("FILA.PAS"), Some("Fila.pas"), None]);
    }
}
