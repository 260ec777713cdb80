//! Turns a checked AST into the IR.
//!
//! This is where the [`Rules`] of a dialect become plain operations, and where each variable gets
//! its storage. A part that the checker refused becomes a failure at the point where it would run.

mod calls;
mod console;
mod expressions;
mod frame;
mod loops;
mod operators;
mod routines;
mod statements;
mod storage;

use std::collections::HashMap;

use crate::ast;
use crate::check::{Checked, Model, Refusals, SymbolId};
use crate::dialect::Rules;
use crate::ir::{self, RoutineId};
use crate::source::Span;
use frame::Frame;
use storage::{Home, Statics};

/// The program must be [runnable](Checked::is_runnable).
pub fn desugar(program: &ast::Program, checked: &Checked) -> ir::Program {
    let mut desugarer = Desugarer {
        rules: &program.rules,
        model: &checked.model,
        refusals: &checked.refusals,
        routines: vec![ir::Routine::default()],
        routine_ids: HashMap::new(),
        homes: HashMap::new(),
        statics: Statics::default(),
        frame: Frame::default(),
    };
    desugarer.main(&program.block);
    let Desugarer { routines, statics, .. } = desugarer;
    ir::Program { routines, static_words: statics.words, largest_static: statics.largest.1 }
}

struct Desugarer<'a> {
    rules: &'a Rules,
    model: &'a Model,
    refusals: &'a Refusals,
    routines: Vec<ir::Routine>,
    routine_ids: HashMap<SymbolId, RoutineId>,
    homes: HashMap<SymbolId, Home>,
    statics: Statics,
    /// Of the routine being built.
    frame: Frame,
}

impl Desugarer<'_> {
    /// What reaching the part at `span` does, if it was refused.
    fn refusal(&self, span: Span) -> Option<ir::Statement> {
        self.refusals.get(&span).map(|error| ir::Statement::Fail(Box::new(error.clone())))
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
