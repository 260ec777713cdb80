//! One routine under construction: its code, locals and labels.

use crate::check::{SymbolId, TypeId};
use crate::ir::{self, Expr, Label, Local, Place, Statement};
use crate::source::Span;

#[derive(Default)]
pub struct Frame {
    /// None for the main program.
    pub routine: Option<SymbolId>,
    /// Where `Break` goes, innermost last.
    pub loop_exits: Vec<Label>,
    /// Holds the address of the arrays and records of this call, if it has any.
    pub storage: Option<Local>,
    /// A function's type, and the local with the address for a result that is an aggregate.
    pub result: Option<(TypeId, Option<Local>)>,
    body: Vec<Statement>,
    locals_in_use: u32,
    locals: u32,
    labels: u32,
}

impl Frame {
    pub fn of(routine: SymbolId) -> Self {
        Self { routine: Some(routine), ..Self::default() }
    }

    pub fn emit(&mut self, statement: Statement) {
        self.body.push(statement);
    }

    pub fn assign(&mut self, local: Local, value: Expr) {
        self.emit(Statement::Assign(Place::Local(local), value));
    }

    pub fn jump_if(&mut self, condition: Expr, when: bool, target: Label) {
        self.emit(Statement::Branch { condition, when, target });
    }

    /// Locals are taken and freed in stack order.
    pub fn local(&mut self) -> Local {
        self.locals_in_use += 1;
        self.locals = self.locals.max(self.locals_in_use);
        Local(self.locals_in_use - 1)
    }

    /// Evaluates `value` now, and gives what reads it later.
    pub fn keep(&mut self, value: Expr) -> Expr {
        if matches!(value, Expr::Constant(_) | Expr::Text(_)) {
            return value;
        }
        let local = self.local();
        self.assign(local, value);
        local.into()
    }

    pub fn mark(&self) -> u32 {
        self.locals_in_use
    }

    pub fn free(&mut self, mark: u32) {
        self.locals_in_use = mark;
    }

    pub fn label(&mut self) -> Label {
        self.labels += 1;
        Label(self.labels - 1)
    }

    pub fn place(&mut self, label: Label) {
        self.emit(Statement::Label(label));
    }

    pub fn finish(self, name: String, span: Span) -> ir::Routine {
        ir::Routine { name, span, locals: self.locals, labels: self.labels, body: self.body }
    }
}
