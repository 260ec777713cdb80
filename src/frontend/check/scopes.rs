//! Declaring and finding names.

use std::collections::{HashMap, HashSet};

use super::undeclared::Undeclared;
use super::unknown::ArgumentSummary;
use super::{Checker, Symbol, SymbolId, SymbolKind, TypeId};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::{NameHint, NameKind, Naming};
use crate::base::source::fold;
use crate::frontend::ast::{Call, Name};

/// The symbols that one scope declares, by key.
pub type Scope = HashMap<String, SymbolId>;

#[derive(Default)]
pub struct Scopes {
    /// The open scopes, outermost first.
    open: Vec<Scope>,
    /// The symbols of the predeclared names that the program has used so far.
    predeclared: HashMap<&'static str, SymbolId>,
    /// Symbols whose name is declared twice in one scope, so that a use may mean either
    /// declaration.
    ambiguous: HashSet<SymbolId>,
    /// The first use of each unknown name.
    unknown: HashMap<String, UnknownUse>,
}

struct UnknownUse {
    /// The index of this use's error in the checker's diagnostics.
    error: usize,
    routine: Option<SymbolId>,
    /// How many scopes were open at the use.
    depth: usize,
    /// What is gathered about the name to improve its error; `None` once the error's cause is
    /// known.
    undeclared: Option<Undeclared>,
}

impl Scopes {
    pub(super) fn open(&mut self) {
        self.open.push(HashMap::new());
    }

    /// Starts on a file that sees only `scopes`, the last of which takes its globals.
    pub(super) fn start_file(&mut self, scopes: Vec<Scope>) {
        self.open = scopes;
        self.unknown.clear();
    }

    /// Gives the globals of the file that was checked.
    pub(super) fn end_file(&mut self) -> Scope {
        std::mem::take(&mut self.open).pop().unwrap_or_default()
    }

    pub(super) fn declared_at(&self, depth: usize, key: &str) -> Option<SymbolId> {
        self.open.get(depth)?.get(key).copied()
    }

    pub(super) fn has(&self, key: &str) -> bool {
        self.open.iter().any(|scope| scope.contains_key(key))
    }

    pub(super) fn visible(&self) -> impl Iterator<Item = SymbolId> {
        self.open.iter().flat_map(HashMap::values).copied()
    }
}

impl Checker<'_> {
    pub(super) fn scoped(&mut self, check: impl FnOnce(&mut Self)) {
        self.scopes.open();
        check(self);
        self.scopes.open.pop();
    }

    pub(super) fn declare(&mut self, name: &mut Name, kind: SymbolKind) -> SymbolId {
        let id = *name.symbol.insert(self.model.add(Symbol::new(
            &name.text,
            Some(name.span),
            self.context.routine,
            kind,
        )));
        let holder = self.bind(&name.text, id);
        if let Some(other) = self.model[holder].span.filter(|_| holder != id) {
            let (first, second) =
                if other.start < name.span.start { (other, name.span) } else { (name.span, other) };
            let error = Diagnostic::new(Naming::Duplicate { name: self.quote(second) }, second);
            self.report(error.with_label(first, NameHint::FirstDeclared));
            self.scopes.ambiguous.insert(holder);
        }
        if !matches!(self.model[id].kind, SymbolKind::Label) {
            self.explain_early_use(name);
        }
        id
    }

    /// If `name` was used before this declaration, rewrites that use's error to say so.
    fn explain_early_use(&mut self, name: &Name) {
        if self.scopes.unknown.is_empty() {
            return;
        }
        let Some(first) = self.scopes.unknown.get_mut(&self.rules.key(&name.text)) else { return };
        let is_in_scope = self.scopes.open.len() <= first.depth
            && self.context.routine.is_none_or(|it| self.model.encloses(it, first.routine));
        let error = &mut self.diagnostics[first.error];
        if is_in_scope && error.labels.is_empty() && error.span.start < name.span.start {
            *error = Diagnostic::of(error.problem.clone(), error.span)
                .with_label(name.span, NameHint::DeclaredHere)
                .with_hint(NameHint::DeclaredLater { name: name.text.clone() });
            first.undeclared = None;
        }
    }

    /// Lets `learn` add to what is known of the undeclared name `key`, and rewrites its error.
    pub(super) fn revise_undeclared(&mut self, key: &str, learn: impl FnOnce(&mut Undeclared)) {
        let Some(undeclared) =
            self.scopes.unknown.get_mut(key).and_then(|it| it.undeclared.as_mut())
        else {
            return;
        };
        learn(undeclared);
        if let UnknownUse { error, undeclared: Some(undeclared), .. } = &self.scopes.unknown[key] {
            let revised = self.undeclared_error(undeclared);
            if let Some(first) = self.first_error.as_mut().filter(|it| it.span == revised.span) {
                *first = revised.clone();
            }
            self.diagnostics[*error] = revised;
        }
    }

    /// Binds `name` to `symbol` in the current scope, unless the name is taken there. Gives the
    /// symbol that the name ends up bound to.
    pub(super) fn bind(&mut self, name: &str, symbol: SymbolId) -> SymbolId {
        let key = self.rules.key(name);
        self.scopes.open.last_mut().map_or(symbol, |scope| *scope.entry(key).or_insert(symbol))
    }

    /// Finds the symbol that `name` refers to, or reports an unknown name of the `wanted` kind.
    pub(super) fn resolve(&mut self, name: &mut Name, wanted: NameKind) -> Option<SymbolId> {
        self.resolve_use(name, wanted, ArgumentSummary::default())
    }

    pub(super) fn resolve_callee(&mut self, call: &mut Call) -> Option<SymbolId> {
        let arguments = ArgumentSummary::of(call);
        self.resolve_use(&mut call.name, NameKind::Routine, arguments)
    }

    fn resolve_use(
        &mut self,
        name: &mut Name,
        wanted: NameKind,
        arguments: ArgumentSummary,
    ) -> Option<SymbolId> {
        if name.symbol.is_some() {
            return name.symbol;
        }
        let key = self.rules.key(&name.text);
        name.symbol = self.find(&key, wanted).or_else(|| self.find_qualified(&key));
        if name.symbol.is_none() {
            match self.scopes.unknown.get(&key) {
                Some(first) => {
                    let problem = self.diagnostics[first.error].problem.clone();
                    self.mark_failed(&Diagnostic::of(problem, name.span));
                    self.revise_undeclared(&key, |undeclared| undeclared.is_repeated = true);
                }
                None => {
                    let (error, undeclared) = match self.private_name(name, &key) {
                        Some(error) => (error, None),
                        None => self.unknown(name, wanted, arguments),
                    };
                    let first = UnknownUse {
                        error: self.diagnostics.len(),
                        depth: self.scopes.open.len(),
                        routine: self.context.routine,
                        undeclared,
                    };
                    self.scopes.unknown.insert(key.clone(), first);
                    self.report(error);
                }
            }
        }
        if self.context.in_bounds
            && self.scopes.open.last().is_some_and(|scope| scope.contains_key(&key))
        {
            let error =
                Diagnostic::new(Naming::BoundFromOwnBlock { name: name.text.clone() }, name.span);
            self.report(self.with_declaration(error, name.symbol));
            return None;
        }
        name.symbol.filter(|id| !self.scopes.ambiguous.contains(id))
    }

    /// The innermost declaration of `key`. Where a type or a routine is `wanted`, a variable of the
    /// same name does not shadow it.
    pub(super) fn find(&mut self, key: &str, wanted: NameKind) -> Option<SymbolId> {
        let declared = || self.scopes.open.iter().rev().filter_map(|scope| scope.get(key).copied());
        let nearest = declared().next();
        declared().find(|&id| self.matches_kind(id, wanted)).or_else(|| {
            let predeclared = self.predeclared(key);
            predeclared.filter(|&id| self.matches_kind(id, wanted)).or(nearest).or(predeclared)
        })
    }

    fn matches_kind(&self, symbol: SymbolId, wanted: NameKind) -> bool {
        match wanted {
            NameKind::Type => self.model.name_kind(symbol) == wanted,
            NameKind::Routine => {
                self.model.is_routine(symbol)
                    || self.model[symbol].kind.variable_type() == Some(TypeId::ANY)
            }
            _ => true,
        }
    }

    pub(super) fn predeclared(&mut self, key: &str) -> Option<SymbolId> {
        let folded = if self.rules.case_matters { key.to_owned() } else { fold(key) };
        let builtin = self.rules.builtins.iter().find(|builtin| builtin.name == folded)?;
        Some(*self.scopes.predeclared.entry(builtin.name).or_insert_with(|| {
            let kind = SymbolKind::predeclared(builtin, &mut self.model.types);
            self.model.add(Symbol {
                builtin: Some(builtin),
                ..Symbol::new(builtin.name, None, None, kind)
            })
        }))
    }

    /// The error for using a name as the wrong kind of thing, such as a variable as a type.
    pub(super) fn wrong_kind(&self, name: &Name, symbol: SymbolId, wanted: NameKind) -> Diagnostic {
        // A built-in of this dialect may be the name of a type in another language.
        if wanted == NameKind::Type
            && self.model[symbol].builtin.is_some()
            && let Some(error) = self.foreign_name(name, wanted, ArgumentSummary::default())
        {
            return error;
        }
        let [is, wanted] = [self.model.name_kind(symbol), wanted].map(|it| self.nouns().of(it));
        let error =
            Diagnostic::new(Naming::WrongKind { name: name.text.clone(), is, wanted }, name.span);
        self.with_declaration(error, Some(symbol))
    }

    pub(super) fn with_declaration(
        &self,
        error: Diagnostic,
        symbol: Option<SymbolId>,
    ) -> Diagnostic {
        match symbol.and_then(|id| self.model[id].span) {
            Some(span) => error.with_label(span, NameHint::DeclaredHere),
            None => error,
        }
    }
}
