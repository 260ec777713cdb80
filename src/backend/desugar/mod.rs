//! Turns a checked AST into the IR.
//!
//! Here a dialect's [`Rules`] become plain operations, and each variable gets its storage. Code
//! that the checker rejected becomes a `Fail` statement at the point where it would run.

mod adapters;
mod arrays;
mod assignments;
mod blocks;
mod calls;
mod case_statements;
mod conversions;
mod debug_eval;
mod debug_info;
mod declarations;
mod dynamic_arrays;
mod expressions;
mod files;
mod fill;
mod for_each;
mod for_lists;
mod frame;
mod intrinsics;
mod io;
mod loops;
mod nesting;
mod operators;
mod places;
mod power_formula;
mod probes;
mod routines;
mod sets;
mod statements;
mod storage;
mod thunks;

use std::collections::HashMap;

pub use debug_eval::{DebugExpression, desugar_debug_eval};

use crate::backend::ir::{self, Expr, JumpLabel};
use crate::base::source::Span;
use crate::frontend::ast;
use crate::frontend::ast::SymbolId;
use crate::frontend::check::{Checked, Model, StatementErrors};
use crate::frontend::rules::Rules;
use frame::FrameBuilder;
use nesting::NestedRoutine;
use storage::{Home, StaticAllocator};

/// Lowers a checked program to IR. The program must be [runnable](Checked::is_runnable).
pub fn desugar(program: &ast::Program, checked: &Checked) -> ir::Program {
    let mut desugarer = Desugarer::new(&checked.model, &checked.statement_errors, None);
    desugarer.main(&program.block);
    desugarer.finish()
}

/// Like [`desugar`], with probes for an observer.
pub fn desugar_observed(program: &ast::Program, checked: &Checked) -> (ir::Program, ir::Probes) {
    let probes = Some(ir::Probes::default());
    let mut desugarer = Desugarer::new(&checked.model, &checked.statement_errors, probes);
    desugarer.main(&program.block);
    let entry = program.block.statements.iter().find_map(|it| desugarer.started_by(it));
    let probes = ir::Probes { entry, ..desugarer.probes.take().unwrap_or_default() };
    (desugarer.finish(), probes)
}

struct Desugarer<'a> {
    rules: &'a Rules,
    model: &'a Model,
    statement_errors: &'a StatementErrors,
    routines: Vec<ir::Routine>,
    /// The IR routine of each declared routine and ALGOL switch.
    declared: HashMap<SymbolId, NestedRoutine>,
    adapters: HashMap<SymbolId, NestedRoutine>,
    labels: HashMap<SymbolId, JumpLabel>,
    homes: HashMap<SymbolId, Home>,
    statics: StaticAllocator,
    debug_info: ir::DebugInfo,
    /// The builder of the current routine.
    frame: FrameBuilder,
    /// The builders of the enclosing routines, starting with the main program.
    enclosing: Vec<FrameBuilder>,
    /// The probes emitted so far, if compiling for an observer such as the debugger.
    probes: Option<ir::Probes>,
    /// The routine and the visible names that the next probe records.
    scope: ir::ProbeScope,
    /// The binding that probes use to refer to each declared symbol.
    bound: HashMap<SymbolId, ir::BindingId>,
}

impl<'a> Desugarer<'a> {
    fn new(
        model: &'a Model,
        statement_errors: &'a StatementErrors,
        probes: Option<ir::Probes>,
    ) -> Self {
        let rules = &model.rules;
        Self {
            rules,
            model,
            statement_errors,
            routines: vec![ir::Routine::default()],
            declared: HashMap::new(),
            adapters: HashMap::new(),
            labels: HashMap::new(),
            homes: HashMap::new(),
            statics: StaticAllocator::new(rules),
            debug_info: ir::DebugInfo { spelling: Some(rules.spelling), ..Default::default() },
            frame: FrameBuilder::default(),
            enclosing: Vec::new(),
            probes,
            scope: ir::ProbeScope::default(),
            bound: HashMap::new(),
        }
    }

    fn finish(self) -> ir::Program {
        let Self { routines, statics, debug_info, .. } = self;
        ir::Program { routines, statics: statics.layout, debug_info }
    }

    /// The `Fail` statement that replaces the code at `span`, if the checker rejected that code.
    fn rejection(&self, span: Span) -> Option<ir::Statement> {
        self.statement_errors.get(&span).map(|error| ir::Statement::Fail(Box::new(error.clone())))
    }

    /// An expression that first runs whatever `build` emits.
    fn sequence(&mut self, build: impl FnOnce(&mut Self) -> Expr) -> Expr {
        let outer = self.frame.swap_body(Vec::new());
        let value = build(self);
        let statements = self.frame.swap_body(outer);
        if statements.is_empty() { value } else { Expr::Sequence(statements, Box::new(value)) }
    }

    /// Runs `build`, then frees the temporaries that it allocated.
    fn scoped<T>(&mut self, build: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.frame.mark();
        let result = build(self);
        self.frame.free(mark);
        result
    }
}

/// Panics on a node that the checker should have rejected.
#[track_caller]
fn unchecked() -> ! {
    unreachable!("the desugarer only sees what the checker accepted")
}
