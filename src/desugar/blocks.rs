//! What happens when a block starts and ends, and the labels and switches that it declares.

use super::storage::Lifetime;
use super::{Desugarer, unchecked};
use crate::ast::{self, Block, Declaration, Name, Relation};
use crate::check::{SymbolKind, TypeId};
use crate::ir::{Expr, Heading, Label, Local, Operation, Origin, RoutineId, Statement};

impl Desugarer<'_> {
    pub(super) fn main(&mut self, block: &Block) {
        self.frame.emit(Statement::At(block.span));
        self.block(block, Lifetime::Run);
        self.frame.emit(Statement::Halt);
        let heading = Heading { span: block.span, ..Heading::default() };
        self.routines[RoutineId::MAIN.0 as usize] = std::mem::take(&mut self.frame).finish(heading);
    }

    pub(super) fn inner_block(&mut self, block: &Block) {
        let (outer, first) = (self.frame.first_owner, Local(self.frame.mark()));
        self.block(block, Lifetime::Block);
        if std::mem::replace(&mut self.frame.first_owner, outer).is_some()
            && first.0 < self.frame.mark()
        {
            self.frame.emit(Statement::Release { owner: first });
        }
    }

    pub(super) fn block(&mut self, block: &Block, lifetime: Lifetime) {
        let automatic = block.declarations.iter().flat_map(|declaration| match declaration {
            Declaration::Variables(variables) => variables.names.as_slice(),
            Declaration::Constant { name, .. } if self.is_computed(name) => {
                std::slice::from_ref(name)
            }
            _ => &[],
        });
        self.allocate(automatic.collect::<Vec<_>>(), lifetime);
        block.declarations.iter().for_each(|declaration| self.announce(declaration));
        block.declarations.iter().for_each(|declaration| self.elaborate(declaration));
        self.statements(&block.statements);
    }

    fn is_computed(&self, constant: &Name) -> bool {
        matches!(self.model.kind_of(constant), Some(SymbolKind::Constant(_, None)))
    }

    /// Makes a name usable by the code of the other declarations.
    fn announce(&mut self, declaration: &Declaration) {
        let name = match declaration {
            Declaration::Own(variables) => {
                return variables.names.iter().for_each(|name| self.allocate_own(name));
            }
            Declaration::Routine(routine) => &routine.name,
            Declaration::Switch { name, .. } => name,
            _ => return,
        };
        let routine = self.reserve_routine(self.depth());
        self.declared.extend(name.symbol.map(|symbol| (symbol, routine)));
    }

    fn elaborate(&mut self, declaration: &Declaration) {
        match declaration {
            Declaration::Constant { name, value } if self.is_computed(name) => {
                self.scoped(|this| {
                    this.frame.emit(Statement::At(name.span));
                    let word = this.value(value);
                    this.assign(this.variable_place(name), value.ty, word);
                })
            }
            Declaration::Variables(variables) => self.open_arrays(variables, Lifetime::Block),
            Declaration::Own(variables) => self.open_arrays(variables, Lifetime::Run),
            Declaration::Routine(routine) => self.routine(routine),
            Declaration::Switch { name, targets } => self.switch(name, targets),
            _ => {}
        }
    }

    /// A switch is a routine from a position to a label, or to zero if there is no such position.
    fn switch(&mut self, name: &Name, targets: &[ast::Expr]) {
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
