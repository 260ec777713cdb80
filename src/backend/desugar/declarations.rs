//! The code that declarations run, on entry to their block or when they are reached.

use super::storage::Lifetime;
use super::{Desugarer, unchecked};
use crate::backend::ir::{Expr, Statement, StatementPart, WordPlace};
use crate::frontend::ast::{self, Declaration, ExprKind, Name, TypeId, Variables};
use crate::frontend::check::{SymbolKind, Type};

impl Desugarer<'_> {
    /// Allocates the variables and reserves the routines of `declarations` before any of their code
    /// is built, so that they can refer to each other.
    pub(super) fn predeclare<'d>(
        &mut self,
        declarations: impl Iterator<Item = &'d Declaration>,
        lifetime: Lifetime,
    ) {
        let mut automatic = Vec::new();
        for declaration in declarations {
            match declaration {
                Declaration::Constant { name, .. } if self.is_computed(name) => {
                    automatic.push(name)
                }
                Declaration::Variables(variables) => automatic.extend(&variables.names),
                Declaration::Own(variables) => {
                    variables.names.iter().for_each(|name| self.allocate_own(name))
                }
                Declaration::Routine(routine) => self.predeclare_routine(&routine.name),
                Declaration::Switch { name, .. } => self.predeclare_routine(name),
                Declaration::Constant { .. }
                | Declaration::Type { .. }
                | Declaration::Forward(_) => {}
            }
        }
        self.allocate(automatic, lifetime);
    }

    fn predeclare_routine(&mut self, name: &Name) {
        let routine = self.reserve_routine(self.depth());
        self.declared.extend(name.symbol.map(|symbol| (symbol, routine)));
    }

    fn is_computed(&self, constant: &Name) -> bool {
        matches!(self.model.kind_of(constant), Some(SymbolKind::Constant(_, None)))
    }

    pub(super) fn elaborate(&mut self, declaration: &Declaration) {
        match declaration {
            Declaration::Constant { name, value, .. } if self.is_computed(name) => {
                self.initialise(name, value)
            }
            Declaration::Variables(variables) => {
                self.open_arrays(variables, Lifetime::Block);
                variables.names.iter().for_each(|name| self.probe_declared(name));
                self.initialise_all(variables);
            }
            Declaration::Own(variables) => {
                self.open_arrays(variables, Lifetime::Run);
                self.initialise_once(variables);
            }
            Declaration::Routine(routine) => self.routine(routine),
            Declaration::Switch { name, targets } => self.switch(name, targets),
            Declaration::Constant { .. } | Declaration::Type { .. } | Declaration::Forward(_) => {}
        }
    }

    fn initialise_once(&mut self, variables: &Variables) {
        let Some(value) = &variables.initial else { return };
        let (is_done, done) =
            (Expr::Constant(self.statics.add(1, value.span)).place(), self.frame.label());
        self.frame.jump_if(Expr::Load(is_done.clone()), true, done);
        self.frame.emit(Statement::Assign(is_done, Expr::constant(true)));
        self.initialise_all(variables);
        self.frame.place(done);
    }

    fn initialise_all(&mut self, variables: &Variables) {
        if let Some(value) = &variables.initial {
            variables.names.iter().for_each(|name| self.initialise(name, value));
        }
    }

    fn initialise(&mut self, name: &Name, value: &ast::Expr) {
        self.frame.emit(Statement::At(name.span.to(value.span)));
        self.probe_before(StatementPart::Clause, name.span.to(value.span));
        let (place, ty) = (self.variable_place(name), self.variable(name).1);
        self.fill(place.clone(), ty, value);
        self.probe_write(place.address(), ty);
        self.probe_after();
    }

    fn fill(&mut self, place: WordPlace, ty: TypeId, value: &ast::Expr) {
        let (ExprKind::List(items), true) = (&value.kind, self.model.types.is_aggregate(ty)) else {
            return self.scoped(|this| {
                let value = this.value_as(value, ty);
                this.assign(place, ty, value);
            });
        };
        let (types, address) = (&self.model.types, place.address());
        for (position, item) in items.iter().enumerate() {
            let (offset, part) = match types[ty] {
                Type::Array { element, .. } => {
                    (types.words(element).saturating_mul(position as u64), element)
                }
                Type::Record(ref fields) => (fields[position].offset, fields[position].ty),
                _ => unchecked(),
            };
            self.fill(address.clone().offset(offset).place(), part, item);
        }
    }
}
