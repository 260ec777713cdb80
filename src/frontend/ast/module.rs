use super::{Declaration, Name, Statement};
use crate::base::diagnostics::Diagnostic;
use crate::base::source::Span;

/// How a program is put together from several files. Empty in a dialect that has no modules.
#[derive(Clone, Debug, Default)]
pub struct Linkage {
    /// The program's name, which may qualify its globals.
    pub name: Option<Name>,
    /// What the program's own block imports. A later import shadows an earlier one.
    pub imports: Vec<Import>,
    /// Lowering leaves here the module that the file itself is, if any. The linker adds all that
    /// are imported, in the order of initialization, and the checker merges them into the block.
    pub modules: Vec<Module>,
    /// Set if the file is a module, which can be checked but not run.
    pub own_module: Option<ModuleOutline>,
}

#[derive(Clone, Debug)]
pub struct ModuleOutline {
    pub name: Name,
    /// What is declared here may be used by programs that the checker does not see.
    pub interface: Span,
}

#[derive(Clone, Debug)]
pub struct Import {
    pub name: Name,
    pub origin: ImportOrigin,
}

#[derive(Clone, Debug)]
pub enum ImportOrigin {
    /// The module's names are among the dialect's built-ins.
    Predeclared,
    /// The module is in the file of its name. If `if_missing` is a warning, it is optional.
    File { if_missing: Box<Diagnostic> },
}

/// A file of declarations for others to import.
#[derive(Clone, Debug)]
pub struct Module {
    pub name: Name,
    /// What importers see. Its routines are forward declarations.
    pub interface: ModulePart,
    pub implementation: ModulePart,
    /// Runs before the main program.
    pub initialization: Vec<Statement>,
    /// Runs after the main program.
    pub finalization: Vec<Statement>,
}

#[derive(Clone, Debug)]
pub struct ModulePart {
    pub imports: Vec<Import>,
    pub declarations: Vec<Declaration>,
}

impl Linkage {
    /// The imports of the program's own block and of its modules.
    pub fn all_imports(&self) -> impl Iterator<Item = &Import> {
        self.imports.iter().chain(self.modules.iter().flat_map(Module::imports))
    }
}

impl Module {
    pub fn imports(&self) -> impl Iterator<Item = &Import> {
        self.interface.imports.iter().chain(&self.implementation.imports)
    }
}
