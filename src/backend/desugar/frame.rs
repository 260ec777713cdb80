//! One routine under construction: its code, locals and labels.

use crate::backend::ir::{self, Expr, Label, Local, Place, Statement};
use crate::frontend::ast::TypeId;

#[derive(Default)]
pub struct Frame {
    /// The parameter that holds the address of the enclosing call's locals. A routine that the main
    /// program declares has none, since globals are reached directly.
    pub link: Option<Local>,
    /// Of the statements that `Break` can leave, innermost last.
    pub exits: Vec<Exits>,
    /// The first local that owns storage at this point of the code.
    pub first_owner: Option<Local>,
    /// How many locals own storage at this point.
    pub owners: u32,
    pub result: Option<FunctionResult>,
    body: Vec<Statement>,
    locals_in_use: u32,
    locals: u32,
    labels: u32,
}

#[derive(Clone, Copy)]
pub struct Exits {
    pub end: Label,
    pub is_loop: bool,
    /// Where `Continue` goes, once there is one.
    pub next_turn: Option<Label>,
}

#[derive(Clone, Copy)]
pub struct FunctionResult {
    pub ty: TypeId,
    /// For an aggregate, this holds where to put it; for a result given by assignment, its value.
    pub local: Option<Local>,
}

impl Frame {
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

    /// A new local that holds `value`.
    pub fn store(&mut self, value: Expr) -> Local {
        let local = self.local();
        self.assign(local, value);
        local
    }

    /// Evaluates `value` now, and gives what reads it later.
    pub fn keep(&mut self, value: Expr) -> Expr {
        if matches!(value, Expr::Constant(_) | Expr::Text(_)) {
            value
        } else {
            self.store(value).into()
        }
    }

    /// A new local that holds the address of new zeroed words.
    pub fn allocate(&mut self, words: Expr) -> Local {
        let owner = self.local();
        self.emit(Statement::Allocate { owner, words });
        owner
    }

    /// Notes that `owner` keeps its storage until its scope ends.
    pub fn own(&mut self, owner: Local) {
        self.first_owner.get_or_insert(owner);
        self.owners += 1;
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

    /// Sends what is emitted from now on to `body`, and gives what was emitted before.
    pub fn swap_body(&mut self, body: Vec<Statement>) -> Vec<Statement> {
        std::mem::replace(&mut self.body, body)
    }

    pub fn finish(self, heading: ir::Heading) -> ir::Routine {
        ir::Routine { heading, locals: self.locals, labels: self.labels, body: self.body }
    }
}
