//! What happens when a block starts and ends, and the labels and switches that it declares.

use super::storage::Lifetime;
use super::{Desugarer, unchecked};
use crate::backend::ir::{
    Expr, Heading, Label, Local, Operation, Origin, Part, RoutineId, Statement,
};
use crate::frontend::ast::{self, Block, Name, StatementKind, TypeId};
use crate::frontend::check::SymbolKind;
use crate::frontend::rules::Relation;

impl Desugarer<'_> {
    pub(super) fn main(&mut self, block: &Block) {
        self.frame.emit(Statement::At(block.span));
        self.block(block, Lifetime::Run);
        self.frame.emit(Statement::At(block.span.ending()));
        self.probe_before(Part::End, block.span);
        self.frame.emit(Statement::Halt);
        let heading = Heading { span: block.span, ..Heading::default() };
        self.routines[RoutineId::MAIN.0 as usize] = std::mem::take(&mut self.frame).finish(heading);
    }

    pub(super) fn block(&mut self, block: &Block, lifetime: Lifetime) {
        self.announce(block.declarations.iter(), lifetime);
        block.declarations.iter().for_each(|declaration| self.bind_declared(declaration));
        block.declarations.iter().for_each(|declaration| self.elaborate(declaration));
        self.statements(&block.statements);
    }

    /// Frees, after `build`, the locals and the storage that it takes.
    pub(super) fn inner_scope(&mut self, build: impl FnOnce(&mut Self)) {
        let (outer, first) = (self.frame.first_owner, self.frame.mark());
        let (owners, names) = (self.frame.owners, self.scope.last);
        build(self);
        if std::mem::replace(&mut self.scope.last, names) != names {
            self.probe_after();
        }
        if self.frame.owners > owners {
            self.frame.emit(Statement::Release { owner: Local(first) });
        }
        (self.frame.first_owner, self.frame.owners) = (outer, owners);
        self.frame.free(first);
    }

    /// Runs `build` with storage for all that `statements` declare, so that a jump past a
    /// declaration still finds its variable.
    pub(super) fn with_declarations<'s>(
        &mut self,
        statements: impl Iterator<Item = &'s ast::Statement>,
        build: impl FnOnce(&mut Self),
    ) {
        let declarations = statements.filter_map(|statement| match &statement.kind {
            StatementKind::Declare(declaration) => Some(declaration),
            _ => None,
        });
        self.inner_scope(|this| {
            this.announce(declarations, Lifetime::Block);
            build(this);
        });
    }

    /// A switch is a routine from a position to a label, or to zero if there is no such position.
    pub(super) fn switch(&mut self, name: &Name, targets: &[ast::Expr]) {
        let Some(symbol) = name.symbol else { unchecked() };
        let heading =
            Heading { name: name.text.clone(), span: name.span, origin: Origin::Declared };
        self.build_routine(self.declared[&symbol], heading, 1, |this| {
            for (position, target) in (1_i64..).zip(targets) {
                let next = this.frame.label();
                let is_picked = Expr::binary(
                    Operation::Compare(Relation::Equal),
                    Local(0).into(),
                    Expr::constant(position),
                    target.span,
                );
                this.frame.jump_if(is_picked, false, next);
                let label = this.scoped(|this| this.value_as(target, TypeId::LABEL));
                this.frame.emit(Statement::Return(Some(label)));
                this.frame.place(next);
            }
            this.frame.emit(Statement::Return(Some(Expr::Constant(0))));
        });
    }

    /// A declared label, with the routine that it is in and that routine's depth.
    pub(super) fn label(&mut self, name: &Name) -> (Label, RoutineId, usize) {
        let Some(symbol) = name.symbol else { unchecked() };
        let owner = self.model[symbol].owner.map(|routine| self.declared[&routine]);
        let (routine, depth) =
            owner.map_or((RoutineId::MAIN, 0), |owner| (owner.id, owner.parent + 1));
        let frame = self.enclosing.get_mut(depth).unwrap_or(&mut self.frame);
        (*self.labels.entry(symbol).or_insert_with(|| frame.label()), routine, depth)
    }

    pub(super) fn goto(&mut self, destination: &ast::Expr) {
        if let ast::ExprKind::Name(name) = &destination.kind
            && let Some(SymbolKind::Label) = self.model.kind_of(name)
            && let (label, _, depth) = self.label(name)
            && depth == self.depth()
        {
            return self.frame.emit(Statement::Jump(label));
        }
        let label = self.value_as(destination, TypeId::LABEL);
        self.frame.emit(Statement::Goto(label));
    }
}
