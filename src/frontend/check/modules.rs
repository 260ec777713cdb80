//! Checks a program together with its modules, and merges them into one block for later passes.
//!
//! Every interface is checked before any implementation, so two implementations may import each
//! other.

use std::collections::HashMap;
use std::mem::take;

use super::scopes::Scope;
use super::{Checker, SymbolId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{Linking, NameHint};
use crate::frontend::ast::{
    Block, Expr, ExprKind, Import, ImportOrigin, Linkage, Module, Name, Program,
};
use crate::frontend::rules::Rules;

/// The names that may come before a dot, as `pilhas` does in `pilhas.topo`, by key.
pub type Qualifiers = HashMap<String, Qualifier>;

#[derive(Clone)]
pub enum Qualifier {
    Predeclared,
    /// The file being checked, whose globals are in the open scope at this depth.
    Own(usize),
    /// A module, with the names that may be used from it.
    Module(Scope),
}

/// What is known of a module's names so far.
#[derive(Default)]
pub struct ModuleNames {
    name: String,
    exported: Scope,
    /// The exported names and the private ones; empty until the implementation is checked.
    all: Scope,
    /// The exported routines that still lack a body.
    forwards: Scope,
}

impl Checker<'_> {
    pub(super) fn program(&mut self, Program { block, linkage, .. }: &mut Program) {
        let Linkage { name, imports, modules, .. } = linkage;
        let mut modules = take(modules);
        let order = match InterfaceOrder::of(&modules, &self.rules) {
            Ok(order) => order,
            Err(cycle) => return self.report(*cycle),
        };
        order.iter().for_each(|&index| self.interface(&mut modules[index]));
        modules.iter_mut().for_each(|module| self.implementation(module));
        let globals =
            self.in_file(name.as_ref(), imports.iter(), Scope::new(), |it| it.block(block));
        self.qualify_homonyms(&globals);
        self.keep_qualifiers(imports);
        merge(modules, &order, block);
    }

    fn interface(&mut self, Module { name, interface, .. }: &mut Module) {
        let exported =
            self.in_file(Some(name), interface.imports.iter(), Scope::new(), |checker| {
                interface.declarations.iter_mut().for_each(|it| checker.declaration(it));
                checker.resolve_pointers();
            });
        let forwards = take(&mut self.forwards);
        let names = ModuleNames { name: name.text.clone(), exported, all: Scope::new(), forwards };
        self.modules.insert(self.rules.key(&name.text), names);
    }

    fn implementation(&mut self, module: &mut Module) {
        let key = self.rules.key(&module.name.text);
        let imports: Vec<_> = module.imports().cloned().collect();
        let Some(names) = self.modules.get_mut(&key) else { return };
        let exported = names.exported.clone();
        self.forwards = take(&mut names.forwards);
        let all = self.in_file(Some(&module.name), imports.iter(), exported, |checker| {
            for declaration in &mut module.implementation.declarations {
                checker.declaration(declaration);
                checker.definition(declaration);
            }
            checker.resolve_pointers();
            checker.report_forwards();
            checker.statements(&mut module.initialization);
            checker.statements(&mut module.finalization);
        });
        self.modules.entry(key).or_default().all = all;
    }

    /// Runs `check` with only `imports` and `globals` in scope. Gives the globals that it leaves.
    fn in_file<'i>(
        &mut self,
        name: Option<&Name>,
        imports: impl Iterator<Item = &'i Import>,
        globals: Scope,
        check: impl FnOnce(&mut Self),
    ) -> Scope {
        let (mut imported, mut qualifiers) = (Scope::new(), Qualifiers::new());
        for Import { name, origin } in imports {
            let key = self.rules.key(&name.text);
            if let ImportOrigin::Predeclared = origin {
                qualifiers.insert(key, Qualifier::Predeclared);
            } else if let Some(ModuleNames { exported, .. }) = self.modules.get(&key) {
                imported.extend(exported.clone());
                qualifiers.insert(key, Qualifier::Module(exported.clone()));
            }
        }
        let mut scopes = Vec::from_iter((!imported.is_empty()).then_some(imported));
        qualifiers.extend(name.map(|it| (self.rules.key(&it.text), Qualifier::Own(scopes.len()))));
        scopes.push(globals);
        self.model.qualifiers = qualifiers;
        self.scopes.start_file(scopes);
        check(self);
        self.scopes.end_file()
    }

    /// Renames a module's variable `n` to `pilhas.n` if another file has a global `n` too, so that
    /// a trace and the debugger show both.
    fn qualify_homonyms(&mut self, main: &Scope) {
        for module in self.modules.values() {
            for (key, &id) in &module.all {
                let mut files = self.modules.values().map(|it| &it.all).chain([main]);
                let symbol = &mut self.model[id];
                if symbol.kind.variable_type().is_some()
                    && symbol.span.is_some_and(|span| !span.is_in_main_file())
                    && files.any(|globals| globals.get(key).is_some_and(|&other| other != id))
                {
                    symbol.name = format!("{}.{}", module.name, symbol.name);
                }
            }
        }
    }

    /// Lets the debugger qualify any name of any module, private ones included.
    fn keep_qualifiers(&mut self, imports: &[Import]) {
        let predeclared =
            imports.iter().filter(|it| matches!(it.origin, ImportOrigin::Predeclared));
        let predeclared =
            predeclared.map(|it| (self.rules.key(&it.name.text), Qualifier::Predeclared));
        let modules = self.modules.drain().map(|(key, names)| (key, Qualifier::Module(names.all)));
        self.model.qualifiers = predeclared.chain(modules).collect();
    }

    /// The symbol of a qualified name, such as `pilhas.topo`.
    pub(super) fn find_qualified(&mut self, key: &str) -> Option<SymbolId> {
        let (qualifier, member) = split_qualified(key)?;
        match self.model.qualifiers.get(qualifier)? {
            Qualifier::Predeclared => self.predeclared(member),
            Qualifier::Own(depth) => self.scopes.declared_at(*depth, member),
            Qualifier::Module(names) => names.get(member).copied(),
        }
    }

    /// Rewrites `pilhas.topo`, which parses as a field, as one name if `pilhas` is a module.
    pub(super) fn join_qualified(&self, expression: &mut Expr) {
        let ExprKind::Field { record, field } = &expression.kind else { return };
        let ExprKind::Name(prefix @ Name { symbol: None, .. }) = &record.kind else { return };
        let key = self.rules.key(&prefix.text);
        let is_qualifier = match self.model.qualifiers.get(&key) {
            // In `program aluno`, an unknown `aluno.nome` is more likely a missing variable.
            Some(&Qualifier::Own(depth)) => {
                self.scopes.declared_at(depth, &self.rules.key(&field.text)).is_some()
            }
            qualifier => qualifier.is_some(),
        };
        let is_field = |&(_, ty): &(_, _)| self.model.types.field(ty, &key).is_some();
        if is_qualifier && !self.scopes.has(&key) && !self.with_records.iter().any(is_field) {
            let text = format!("{}.{}", prefix.text, field.text);
            expression.kind = ExprKind::Name(Name::new(text, expression.span));
        }
    }

    /// The error for a `name` that an imported module declares but does not export.
    pub(super) fn private_name(&self, name: &Name, key: &str) -> Option<Diagnostic> {
        let (qualifier, member) = split_qualified(key).unzip();
        let imported = self.modules.iter().filter(|(module, _)| {
            self.model.qualifiers.contains_key(*module) && qualifier.is_none_or(|it| it == *module)
        });
        let (module, symbol) = imported
            .filter_map(|(_, it)| {
                Some((&it.name, &self.model[*it.all.get(member.unwrap_or(key))?]))
            })
            .min_by_key(|(_, symbol)| symbol.span)?;
        let problem = Linking::Private { name: symbol.name.clone(), unit: module.clone() };
        Some(Diagnostic::new(problem, name.span).with_label(symbol.span?, NameHint::DeclaredHere))
    }
}

pub(super) fn split_qualified(key: &str) -> Option<(&str, &str)> {
    key.rsplit_once('.').map(|(qualifier, member)| (qualifier.trim(), member.trim()))
}

/// Puts the declarations of `modules` before those of `main`, and their code around its own.
fn merge(mut modules: Vec<Module>, interface_order: &[usize], main: &mut Block) {
    let mut declarations = Vec::new();
    for &index in interface_order {
        declarations.append(&mut modules[index].interface.declarations);
    }
    for module in modules.into_iter().rev() {
        main.declarations.splice(..0, module.implementation.declarations);
        main.statements.splice(..0, module.initialization);
        main.statements.extend(module.finalization);
    }
    main.declarations.splice(..0, declarations);
}

/// A depth-first search that puts each module after those that its interface imports.
struct InterfaceOrder<'a> {
    modules: &'a [Module],
    rules: &'a Rules,
    path: Vec<usize>,
    sorted: Vec<usize>,
}

impl<'a> InterfaceOrder<'a> {
    /// The sorted indices of `modules`, or the error for a cycle.
    fn of(modules: &'a [Module], rules: &'a Rules) -> Result<Vec<usize>, Box<Diagnostic>> {
        let mut search = Self { modules, rules, path: Vec::new(), sorted: Vec::new() };
        (0..modules.len()).rev().try_for_each(|index| search.visit(index))?;
        Ok(search.sorted)
    }

    fn visit(&mut self, index: usize) -> Result<(), Box<Diagnostic>> {
        if self.sorted.contains(&index) {
            return Ok(());
        }
        self.path.push(index);
        for Import { name, origin } in &self.modules[index].interface.imports {
            let key = self.rules.key(&name.text);
            let next = self.modules.iter().position(|it| self.rules.key(&it.name.text) == key);
            let (Some(next), ImportOrigin::File { .. }) = (next, origin) else { continue };
            if let Some(start) = self.path.iter().position(|&it| it == next) {
                let cycle = self.path[start..].iter().chain([&next]);
                let names: Vec<_> =
                    cycle.map(|&it| format!("`{}`", self.modules[it].name.text)).collect();
                let problem = Linking::Cycle { units: names.join(" → ") };
                return Err(Box::new(Diagnostic::new(problem, name.span)));
            }
            self.visit(next)?;
        }
        self.sorted.extend(self.path.pop());
        Ok(())
    }
}
