//! Loads, parses and lowers the modules that a program imports, directly or not.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use super::recovery::Recovery;
use crate::base::deadline::Deadline;
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Linking;
use crate::base::source::{FileId, LoadError, MAX_IMPORTED_FILES, Source};
use crate::dialect::Dialect;
use crate::frontend::ast::{Import, ImportOrigin, Module, Name, Program};
use crate::frontend::rules::Rules;
use crate::frontend::syntax::{self, Examination, LoweringOptions, Parsed, Parser};

type LoweredFile = Result<(FileId, Parsed), LoadError>;

pub struct Linker<'a> {
    source: &'a Source,
    dialect: &'static Dialect,
    options: LoweringOptions,
    deadline: Deadline,
    /// The files lowered so far, by module key. Recovery links each repair of the main file anew.
    files: RefCell<HashMap<String, LoweredFile>>,
}

/// The state of one depth-first walk over a program's imports.
struct ImportWalk {
    rules: Rules,
    seen: HashSet<String>,
    /// Each module comes after those that it imports, unless they import it too.
    modules: Vec<Module>,
    diagnostics: Vec<Diagnostic>,
    is_complete: bool,
}

impl<'a> Linker<'a> {
    pub fn new(
        source: &'a Source,
        dialect: &'static Dialect,
        options: LoweringOptions,
        deadline: &Deadline,
    ) -> Self {
        Self { source, dialect, options, deadline: deadline.clone(), files: RefCell::default() }
    }

    /// Adds the imported modules to `program`. Gives `None` if one is missing or does not parse,
    /// since each use of its names would be an error too.
    pub fn link(&self, mut program: Program, diagnostics: &mut Vec<Diagnostic>) -> Option<Program> {
        let mut walk = ImportWalk {
            rules: program.rules,
            seen: HashSet::new(),
            modules: Vec::new(),
            diagnostics: Vec::new(),
            is_complete: true,
        };
        for own in std::mem::take(&mut program.linkage.modules) {
            walk.seen.insert(walk.rules.key(&own.name.text));
            self.add(own, &mut walk);
        }
        program.linkage.imports.iter().for_each(|import| self.follow(import, &mut walk));
        program.linkage.modules = walk.modules;
        diagnostics.append(&mut walk.diagnostics);
        walk.is_complete.then_some(program)
    }

    fn add(&self, module: Module, walk: &mut ImportWalk) {
        module.imports().for_each(|import| self.follow(import, walk));
        walk.modules.push(module);
    }

    fn follow(&self, Import { name, origin }: &Import, walk: &mut ImportWalk) {
        let ImportOrigin::File { if_missing } = origin else { return };
        let key = walk.rules.key(&name.text);
        if !walk.seen.insert(key.clone()) {
            return;
        }
        let at_import = |problem| Diagnostic::new(problem, name.span);
        let unit = name.text.clone();
        let failure = match self.lowered(name, &key) {
            Ok((_, Parsed { program: None, diagnostics, .. })) => {
                walk.is_complete = false;
                return walk.diagnostics.extend(diagnostics);
            }
            Ok((file, Parsed { program: Some(mut program), diagnostics, .. })) => {
                match program.linkage.modules.pop() {
                    Some(module) if walk.rules.key(&module.name.text) == key => {
                        walk.diagnostics.extend(diagnostics);
                        return self.add(module, walk);
                    }
                    _ if !if_missing.is_error() => (**if_missing).clone(),
                    _ => {
                        let file = self.source.file(file).base_name().to_owned();
                        at_import(Linking::NotThatUnit { file, unit })
                    }
                }
            }
            Err(LoadError::Missing) => (**if_missing).clone(),
            Err(LoadError::Unreadable(file)) => at_import(Linking::Unreadable { file, unit }),
            Err(LoadError::TooMany) => at_import(Linking::TooMany { limit: MAX_IMPORTED_FILES }),
        };
        walk.is_complete &= !failure.is_error();
        walk.diagnostics.push(failure);
    }

    fn lowered(&self, name: &Name, key: &str) -> LoweredFile {
        let load = || {
            let file = self.source.import(&name.text, self.dialect.extensions, name.span)?;
            Ok((file, self.lower(file)))
        };
        self.files.borrow_mut().entry(key.to_owned()).or_insert_with(load).clone()
    }

    /// Parses `file` on its own, then moves the result into the file's range of offsets.
    fn lower(&self, file: FileId) -> Parsed {
        let alone = Source::verbatim("", self.source.file(file).text().to_owned());
        let parser = Parser::with_deadline(&self.dialect.grammar, self.deadline.clone());
        let linker = Linker::new(&alone, self.dialect, self.options, &self.deadline);
        let mut recovery = Recovery::new(&alone, &parser, &self.options, &linker);
        let mut errors = match recovery.examine() {
            Examination::Parsed(tree) => {
                let tree = tree.shifted(file.start());
                return syntax::lower(self.source, &tree, &parser, &self.options);
            }
            Examination::Failed(error) => recovery.after_syntax_error(error),
            Examination::Unknown => Vec::new(),
        };
        // The file was checked without its own imports, so only its syntax errors are certain.
        if errors.iter().any(Diagnostic::is_syntax_or_limit) {
            errors.retain(Diagnostic::is_syntax_or_limit);
        }
        let diagnostics = errors.into_iter().map(|it| it.shifted(file.start())).collect();
        Parsed { program: None, fatal: None, diagnostics }
    }
}
