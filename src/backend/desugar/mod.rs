//! Turns a checked AST into the IR.
//!
//! This is where the [`Rules`] of a dialect become plain operations, and where each variable gets
//! its storage. A part that the checker refused becomes a failure at the point where it would run.

mod adapters;
mod arrays;
mod aside;
mod assignments;
mod blocks;
mod calls;
mod conversions;
mod declarations;
mod expressions;
mod files;
mod for_lists;
mod frame;
mod glossary;
mod intrinsics;
mod loops;
mod nesting;
mod operators;
mod places;
mod probes;
mod routines;
mod selection;
mod sets;
mod statements;
mod storage;
mod thunks;
mod transfer;

use std::collections::HashMap;

pub use aside::{Aside, desugar_aside};

use crate::backend::ir::{self, Expr, Label};
use crate::base::source::Span;
use crate::frontend::ast;
use crate::frontend::ast::SymbolId;
use crate::frontend::check::{Checked, Model, Refusals};
use crate::frontend::rules::Rules;
use frame::Frame;
use nesting::Nested;
use storage::{Home, Statics};

/// The program must be [runnable](Checked::is_runnable).
pub fn desugar(program: &ast::Program, checked: &Checked) -> ir::Program {
    let mut desugarer = Desugarer::new(&checked.model, &checked.refusals, None);
    desugarer.main(&program.block);
    desugarer.finish()
}

/// Like [`desugar`], with probes for an observer.
pub fn desugar_observed(program: &ast::Program, checked: &Checked) -> (ir::Program, ir::Probes) {
    let probes = Some(ir::Probes::default());
    let mut desugarer = Desugarer::new(&checked.model, &checked.refusals, probes);
    desugarer.main(&program.block);
    let entry = program.block.statements.iter().find_map(|it| desugarer.started_by(it));
    let probes = ir::Probes { entry, ..desugarer.probes.take().unwrap_or_default() };
    (desugarer.finish(), probes)
}

struct Desugarer<'a> {
    rules: &'a Rules,
    model: &'a Model,
    refusals: &'a Refusals,
    routines: Vec<ir::Routine>,
    /// The routines and switches of the program.
    declared: HashMap<SymbolId, Nested>,
    adapters: HashMap<SymbolId, Nested>,
    labels: HashMap<SymbolId, Label>,
    homes: HashMap<SymbolId, Home>,
    statics: Statics,
    glossary: ir::Glossary,
    /// Of the routine being built.
    frame: Frame,
    /// Of the routines around it, starting with the main program.
    enclosing: Vec<Frame>,
    /// These three are for a program that is to be observed.
    probes: Option<ir::Probes>,
    scope: ir::Scope,
    bound: HashMap<SymbolId, ir::BindingId>,
}

impl<'a> Desugarer<'a> {
    fn new(model: &'a Model, refusals: &'a Refusals, probes: Option<ir::Probes>) -> Self {
        let rules = &model.rules;
        Self {
            rules,
            model,
            refusals,
            routines: vec![ir::Routine::default()],
            declared: HashMap::new(),
            adapters: HashMap::new(),
            labels: HashMap::new(),
            homes: HashMap::new(),
            statics: Statics::new(rules),
            glossary: ir::Glossary { spelling: Some(rules.spelling), ..Default::default() },
            frame: Frame::default(),
            enclosing: Vec::new(),
            probes,
            scope: ir::Scope::default(),
            bound: HashMap::new(),
        }
    }

    fn finish(self) -> ir::Program {
        let Self { routines, statics, glossary, .. } = self;
        ir::Program { routines, statics: statics.layout, glossary }
    }

    /// What reaching the part at `span` does, if it was refused.
    fn refusal(&self, span: Span) -> Option<ir::Statement> {
        self.refusals.get(&span).map(|error| ir::Statement::Fail(Box::new(error.clone())))
    }

    /// An expression that first runs whatever `build` emits.
    fn sequence(&mut self, build: impl FnOnce(&mut Self) -> Expr) -> Expr {
        let outer = self.frame.swap_body(Vec::new());
        let value = build(self);
        let statements = self.frame.swap_body(outer);
        if statements.is_empty() { value } else { Expr::Sequence(statements, Box::new(value)) }
    }

    /// Frees the temporaries that `build` takes.
    fn scoped<T>(&mut self, build: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.frame.mark();
        let result = build(self);
        self.frame.free(mark);
        result
    }
}

/// Stops on a node that the checker should have refused.
#[track_caller]
fn unchecked() -> ! {
    unreachable!("the desugarer only sees what the checker accepted")
}
