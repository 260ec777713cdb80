//! Entering and leaving blocks, and the labels and ALGOL switches that they declare.

use super::storage::Lifetime;
use super::{Desugarer, unchecked};
use crate::backend::ir::{
    Expr, JumpLabel, Local, Operation, Origin, RoutineHeader, RoutineId, Statement, StatementPart,
};
use crate::frontend::ast::{self, Block, Name, StatementKind, TypeId};
use crate::frontend::check::SymbolKind;
use crate::frontend::rules::Relation;

impl Desugarer<'_> {
    pub(super) fn main(&mut self, block: &Block) {
        self.frame.emit(Statement::At(block.span));
        self.block(block, Lifetime::Run);
        self.frame.emit(Statement::At(block.span.ending()));
        self.probe_before(StatementPart::End, block.span);
        self.frame.emit(Statement::Halt);
        let header = RoutineHeader { span: block.span, ..RoutineHeader::default() };
        self.routines[RoutineId::MAIN.0 as usize] = std::mem::take(&mut self.frame).finish(header);
    }

    pub(super) fn block(&mut self, block: &Block, lifetime: Lifetime) {
        self.predeclare(block.declarations.iter(), lifetime);
        block.declarations.iter().for_each(|declaration| self.bind_declared(declaration));
        block.declarations.iter().for_each(|declaration| self.elaborate(declaration));
        self.statements(&block.statements);
    }

    /// Runs `build` in a nested scope, then frees the locals and the storage that it allocated.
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

    /// Runs `build` after allocating every variable that `statements` declare, so that a variable
    /// exists even if a jump skips its declaration.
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
            this.predeclare(declarations, Lifetime::Block);
            build(this);
        });
    }

    /// Compiles an ALGOL switch to a routine that maps an index to a label, or to zero if the index
    /// is out of range.
    pub(super) fn switch(&mut self, name: &Name, targets: &[ast::Expr]) {
        let Some(symbol) = name.symbol else { unchecked() };
        let header =
            RoutineHeader { name: name.text.clone(), span: name.span, origin: Origin::Declared };
        self.build_routine(self.declared[&symbol], header, 1, |this| {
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

    /// The IR label for `name`, with the routine that contains it and that routine's nesting depth.
    pub(super) fn label(&mut self, name: &Name) -> (JumpLabel, RoutineId, usize) {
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
