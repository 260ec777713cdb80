//! The builder for one routine's code, locals and labels.

use crate::backend::ir::{self, Expr, JumpLabel, Local, Statement, WordPlace};
use crate::frontend::ast::TypeId;

#[derive(Default)]
pub struct FrameBuilder {
    /// The static link: the parameter with the address of the enclosing call's locals. A top-level
    /// routine has none, since globals are accessed directly.
    pub link: Option<Local>,
    /// The enclosing statements that `Break` can leave, innermost last.
    pub exits: Vec<BreakTargets>,
    /// The first local in scope that holds allocated memory, such as an array's, to be freed when
    /// its scope ends.
    pub first_owner: Option<Local>,
    /// How many locals in scope hold allocated memory, to be freed when their scope ends.
    pub owners: u32,
    pub result: Option<FunctionResult>,
    body: Vec<Statement>,
    locals_in_use: u32,
    locals: u32,
    labels: u32,
}

#[derive(Clone, Copy)]
pub struct BreakTargets {
    pub end: JumpLabel,
    pub is_loop: bool,
    /// The target of `Continue`, created when the first one is compiled.
    pub next_iteration: Option<JumpLabel>,
}

#[derive(Clone, Copy)]
pub struct FunctionResult {
    pub ty: TypeId,
    /// The local with the destination address of an array or record result, or with the value of a
    /// scalar result that is set by assignment (`f := 1`).
    pub local: Option<Local>,
}

impl FrameBuilder {
    pub fn emit(&mut self, statement: Statement) {
        self.body.push(statement);
    }

    pub fn assign(&mut self, local: Local, value: Expr) {
        self.emit(Statement::Assign(WordPlace::Local(local), value));
    }

    pub fn jump_if(&mut self, condition: Expr, when: bool, target: JumpLabel) {
        self.emit(Statement::Branch { condition, when, target });
    }

    /// Allocates a local. Locals are allocated and freed in stack order.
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

    /// Evaluates `value` now, and returns an expression that reads the saved result.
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

    /// Records that `owner` keeps its storage until its scope ends.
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

    pub fn label(&mut self) -> JumpLabel {
        self.labels += 1;
        JumpLabel(self.labels - 1)
    }

    pub fn place(&mut self, label: JumpLabel) {
        self.emit(Statement::Label(label));
    }

    /// Redirects emitted statements to `body`, and returns those emitted so far.
    pub fn swap_body(&mut self, body: Vec<Statement>) -> Vec<Statement> {
        std::mem::replace(&mut self.body, body)
    }

    pub fn finish(self, header: ir::RoutineHeader) -> ir::Routine {
        ir::Routine { header, locals: self.locals, labels: self.labels, body: self.body }
    }
}
