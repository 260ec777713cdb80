//! A file that is open in an editor, and the cached analysis of its current text.

use std::cell::OnceCell;
use std::sync::Arc;

use super::DocumentAnalysis;
use crate::base::diagnostics::{Diagnostic, Edit};
use crate::base::source::{FileLoader, Source, Span};
use crate::dialect::Dialect;
use crate::frontend::syntax::Parser;
use crate::pipeline;
use crate::pipeline::{detect, detect_with_hint};
use crate::rewrite::format::{Style, format_text};

/// What the editor knows of a text's dialect.
#[derive(Clone, Copy)]
pub enum DialectChoice {
    Fixed(&'static Dialect),
    /// A guess at the document's dialect, used unless the text itself shows another dialect.
    Likely(&'static Dialect),
    Unknown,
}

pub struct EditorDocument {
    choice: DialectChoice,
    /// Supplies the files that the text imports, if it has a folder.
    pub(super) loader: Option<Arc<dyn FileLoader>>,
    source: Source,
    /// The dialect and its incremental parser. `None` while the dialect is unknown.
    parser: Option<(&'static Dialect, Parser)>,
    diagnostics: OnceCell<Vec<Diagnostic>>,
    analysis: OnceCell<Option<DocumentAnalysis>>,
}

impl EditorDocument {
    pub fn new(choice: DialectChoice, loader: Option<Arc<dyn FileLoader>>) -> Self {
        let (diagnostics, analysis) = Default::default();
        Self { choice, loader, source: Source::new("", ""), parser: None, diagnostics, analysis }
    }

    /// Replaces the text. Analysis is deferred until a result is requested.
    pub fn set_text(&mut self, text: &str) {
        let earlier = std::mem::replace(self, Self::new(self.choice, self.loader.clone())).parser;
        let source = Source::from_bytes("", text.as_bytes()).map_err(|it| Box::new(it.into()));
        let dialect = source.and_then(|source| {
            self.source = match self.loader.clone() {
                Some(loader) => source.with_loader(loader),
                None => source,
            };
            match self.choice {
                DialectChoice::Fixed(dialect) => Ok(dialect),
                DialectChoice::Likely(hint) => Ok(detect_with_hint(&self.source, hint)),
                DialectChoice::Unknown => detect(&self.source),
            }
        });
        match dialect {
            Ok(dialect) => {
                let kept = earlier.filter(|(earlier, _)| *earlier == dialect);
                self.parser =
                    kept.or_else(|| Some((dialect, Parser::incremental(&dialect.grammar))));
            }
            Err(error) => self.diagnostics = vec![*error].into(),
        }
        // A new, empty file gets no diagnostics.
        if text.trim().is_empty() {
            self.diagnostics = Vec::new().into();
        }
    }

    /// The document's dialect, or `None` while it is unknown.
    pub fn dialect(&self) -> Option<&'static Dialect> {
        self.parser.as_ref().map(|&(dialect, _)| dialect)
    }

    /// The current text, which every span from this document refers to.
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// Whether the diagnostics depend on other files, found or not.
    pub fn has_imports(&self) -> bool {
        self.source.has_imports()
    }

    pub fn diagnostics(&self) -> &[Diagnostic] {
        self.diagnostics.get_or_init(|| {
            let Some((dialect, parser)) = &self.parser else { return Vec::new() };
            let all = pipeline::reanalyze(&self.source, dialect, parser).diagnostics;
            all.into_iter().map(|diagnostic| diagnostic.in_main_file(&self.source)).collect()
        })
    }

    /// The tokens and the name index of the text. `None` while the dialect is unknown.
    pub fn analysis(&self) -> Option<&DocumentAnalysis> {
        let (dialect, parser) = self.parser.as_ref()?;
        self.analysis.get_or_init(|| DocumentAnalysis::of(&self.source, dialect, parser)).as_ref()
    }

    /// For idle time: if the text has never parsed without errors, parses a repaired draft so that
    /// later incremental parses have a tree to reuse.
    pub fn warm_up(&self) {
        if self.parser.as_ref().is_some_and(|(_, parser)| !parser.has_previous_parse()) {
            self.analysis();
        }
    }

    /// The edits that format the text as `lousa fmt` does, or `None` if it has a syntax error.
    pub fn format(&self) -> Option<Vec<Edit>> {
        let (dialect, _) = self.parser.as_ref()?;
        let formatted =
            format_text(&self.source, &dialect.grammar, dialect.layout, &Style::default()).ok()?;
        Some(Vec::from_iter(differing_lines(self.source.text(), &formatted)))
    }
}

/// A single edit that turns `old` into `new`, covering the first to the last line that differs.
fn differing_lines(old: &str, new: &str) -> Option<Edit> {
    fn shared<'a>(pairs: impl Iterator<Item = (&'a str, &'a str)>) -> usize {
        pairs.take_while(|(old, new)| old == new).map(|(line, _)| line.len()).sum()
    }
    let lines = |text| str::split_inclusive(text, '\n');
    let head = shared(lines(old).zip(lines(new)));
    let tail = shared(lines(&old[head..]).rev().zip(lines(&new[head..]).rev()));
    let replacement = new[head..new.len() - tail].to_owned();
    (old != new).then(|| Edit { span: Span::from(head..old.len() - tail), replacement })
}
