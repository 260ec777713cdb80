//! Declaring and finding names, and what to say when one is missing.

use std::collections::{HashMap, HashSet};

use super::symbols::predeclared_kind;
use super::{Checker, Symbol, SymbolId, SymbolKind, TypeId};
use crate::ast::Name;
use crate::diagnostics::catalog::{NameHint, NameKind, Naming};
use crate::diagnostics::{Diagnostic, OneOf, Quoted, suggest};
use crate::source::fold;

/// Looking for what was meant reads every name, so only this many unknown ones get it.
const MOST_SUGGESTIONS: usize = 50;

#[derive(Default)]
pub struct Scopes {
    /// Outermost first.
    open: Vec<HashMap<String, SymbolId>>,
    /// Those that the program has used so far.
    predeclared: HashMap<&'static str, SymbolId>,
    /// Declared twice: either declaration may be the one that a use means.
    ambiguous: HashSet<SymbolId>,
    /// The error for the first use of each unknown name.
    unknown: HashMap<String, Diagnostic>,
}

impl Checker<'_> {
    pub(super) fn scoped(&mut self, check: impl FnOnce(&mut Self)) {
        self.scopes.open.push(HashMap::new());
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
        id
    }

    /// Gives a name to `symbol` in the current scope, unless it is taken. Tells which symbol has it.
    pub(super) fn bind(&mut self, name: &str, symbol: SymbolId) -> SymbolId {
        let key = self.rules.key(name);
        self.scopes.open.last_mut().map_or(symbol, |scope| *scope.entry(key).or_insert(symbol))
    }

    /// Finds what `name` refers to, or reports that there is no such `wanted` thing.
    pub(super) fn resolve(&mut self, name: &mut Name, wanted: NameKind) -> Option<SymbolId> {
        if name.symbol.is_some() {
            return name.symbol;
        }
        let key = self.rules.key(&name.text);
        name.symbol = self.find(&key, wanted);
        if name.symbol.is_none() {
            match self.scopes.unknown.get(&key).cloned() {
                Some(error) => self.blame(&Diagnostic::of(error.problem, name.span)),
                None => {
                    let error = self.unknown(name, wanted);
                    self.scopes.unknown.insert(key.clone(), error.clone());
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

    /// The nearest declaration. A variable does not hide a type or a routine from what needs one.
    pub(super) fn find(&mut self, key: &str, wanted: NameKind) -> Option<SymbolId> {
        let declared = || self.scopes.open.iter().rev().filter_map(|scope| scope.get(key).copied());
        let nearest = declared().next();
        declared().find(|&id| self.answers(id, wanted)).or_else(|| {
            let predeclared = self.predeclared(key);
            predeclared.filter(|&id| self.answers(id, wanted)).or(nearest).or(predeclared)
        })
    }

    fn answers(&self, symbol: SymbolId, wanted: NameKind) -> bool {
        match wanted {
            NameKind::Type => self.model.name_kind(symbol) == wanted,
            NameKind::Routine => {
                self.model.is_routine(symbol)
                    || self.model[symbol].kind.variable_type() == Some(TypeId::ANY)
            }
            _ => true,
        }
    }

    fn predeclared(&mut self, key: &str) -> Option<SymbolId> {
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

    fn unknown(&self, name: &Name, wanted: NameKind) -> Diagnostic {
        let text = name.text.clone();
        let problem = match wanted {
            NameKind::Type => {
                let basic = [TypeId::INTEGER, TypeId::REAL, TypeId::TEXT, TypeId::BOOLEAN];
                Naming::UnknownType {
                    name: text,
                    types: OneOf(basic.map(|ty| Quoted(self.describe(ty))).into()),
                }
            }
            NameKind::Routine => Naming::UnknownRoutine { name: text },
            NameKind::Label => Naming::UnknownLabel { name: text },
            _ => Naming::Undeclared { name: text },
        };
        let error = Diagnostic::new(problem, name.span);
        if self.scopes.unknown.len() >= MOST_SUGGESTIONS {
            return error;
        }
        if let Some(routine) = self.routine_that_declares(&name.text) {
            return error.with_hint(NameHint::OnlyInside { name: name.text.clone(), routine });
        }
        match suggest::nearest(&name.text, self.visible_names(wanted)) {
            Some(meant) => error
                .with_hint(NameHint::Meant { name: meant.to_owned() })
                .with_edit(name.span, meant),
            None => error,
        }
    }

    fn routine_that_declares(&self, name: &str) -> Option<String> {
        let key = self.rules.key(name);
        let mut locals = self.model.symbols().filter_map(|symbol| Some((symbol, symbol.owner?)));
        let (_, owner) = locals.find(|(symbol, _)| self.rules.key(&symbol.name) == key)?;
        Some(self.model[owner].name.clone())
    }

    fn visible_names(&self, wanted: NameKind) -> impl Iterator<Item = &str> {
        let declared = self.scopes.open.iter().flat_map(HashMap::values);
        let declared = declared.map(|&id| (self.model[id].name.as_str(), self.model.name_kind(id)));
        let builtins = self.rules.builtins.iter();
        let predeclared = builtins.map(|builtin| (builtin.name, predeclared_kind(builtin)));
        declared
            .chain(predeclared)
            .filter(move |&(_, kind)| suits(kind, wanted))
            .map(|(name, _)| name)
    }

    /// The error for using a name as something that it is not.
    pub(super) fn wrong_kind(&self, name: &Name, symbol: SymbolId, wanted: NameKind) -> Diagnostic {
        let is = self.model.name_kind(symbol);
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

fn suits(kind: NameKind, wanted: NameKind) -> bool {
    match wanted {
        NameKind::Routine => matches!(kind, NameKind::Procedure | NameKind::Function),
        NameKind::Value => {
            matches!(kind, NameKind::Variable | NameKind::Constant | NameKind::Function)
        }
        _ => kind == wanted,
    }
}
