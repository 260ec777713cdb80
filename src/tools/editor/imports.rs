//! The names that a text gets from the modules that it imports, each analysed on its own.

use super::DocumentAnalysis;
use super::index::{Entity, EntityRole};
use super::lookup::Qualifier;
use crate::base::source::{Source, Span};
use crate::frontend::ast::ImportOrigin;
use crate::frontend::syntax::Parser;

pub struct ImportedModule {
    key: String,
    /// The name of the module's file, which is in the importer's folder.
    pub file: String,
    pub analysis: DocumentAnalysis,
}

impl DocumentAnalysis {
    /// Analyses the files that `source` imports directly, last first, as a later one shadows.
    pub(super) fn load_imports(&mut self, source: &Source) {
        let imports = self.index.imports.iter().rev();
        let files = imports.filter(|import| matches!(import.origin, ImportOrigin::File { .. }));
        let modules = files.map(|import| &import.name).filter_map(|name| {
            let file =
                source.file(source.import(&name.text, self.dialect.extensions, name.span).ok()?);
            let alone = Source::verbatim("", file.text().to_owned());
            let analysis = Self::of(&alone, self.dialect, &Parser::new(&self.dialect.grammar))?;
            let (key, file) = (self.index.key(&name.text), file.base_name().to_owned());
            Some(ImportedModule { key, file, analysis })
        });
        self.imports = modules.collect();
    }

    /// Whether `entity` is one of the names that this text, as a module, offers to others.
    pub(super) fn exports(&self, entity: &Entity) -> bool {
        !matches!(entity.role, EntityRole::Parameter(_))
            && self.index.interface.is_some_and(|interface| interface.touches(entity.span.start))
    }

    /// The imported names that the word at `offset` may be: after `pilhas.`, only that module's.
    pub(super) fn imported_names(
        &self,
        offset: u32,
    ) -> impl Iterator<Item = (&ImportedModule, &Entity)> {
        let qualifier = self.follows_dot(offset).then(|| self.qualifier_before(offset));
        let modules = self.imports.iter().filter(move |module| match &qualifier {
            None => true,
            Some(Some(Qualifier::Library(name))) => self.index.key(name) == module.key,
            Some(_) => false,
        });
        modules.flat_map(|module| {
            let entities = module.analysis.index.entities.iter();
            let is_offered =
                |it: &&Entity| it.role != EntityRole::Field && module.analysis.exports(it);
            entities.filter(is_offered).map(move |entity| (module, entity))
        })
    }

    /// The name at `offset` and its declaration, if that is in an imported module.
    pub fn imported_at(&self, offset: u32) -> Option<(Span, &ImportedModule, &Entity)> {
        if self.index.mention_at(offset).is_some_and(|mention| mention.is_declared_here()) {
            return None;
        }
        let token =
            self.tokens.iter().rfind(|it| it.span.touches(offset) && it.kind.may_be_name())?;
        let key = self.index.key(self.slice(token.span));
        let mut names = self.imported_names(token.span.start);
        let (module, entity) = names.find(|(_, entity)| self.index.key(&entity.name) == key)?;
        Some((token.span, module, entity))
    }

    pub fn text(&self) -> &str {
        &self.text
    }
}
