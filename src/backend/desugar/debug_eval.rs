//! Compiles an expression typed in the debugger, as an extra routine of the program.

use super::Desugarer;
use super::frame::FrameBuilder;
use crate::backend::ir::{self, Local, Origin, RoutineHeader, RoutineId, Statement};
use crate::frontend::ast;
use crate::frontend::ast::SymbolId;
use crate::frontend::check::{Checked, Model};

pub struct DebugExpression<'a> {
    pub expression: &'a ast::Expr,
    /// The model from checking `expression` in the scope of `within`.
    pub model: &'a Model,
    /// The routine in whose scope the expression is evaluated, or `None` for the main program.
    pub within: Option<SymbolId>,
    /// The first address unused by the paused run, for any statics that the expression needs.
    pub free_address: u64,
}

/// Desugars the program as [`desugar_observed`](super::desugar_observed) does, then appends the
/// expression's routines. The returned routine evaluates it, and takes only a static link.
pub fn desugar_debug_eval(
    program: &ast::Program,
    checked: &Checked,
    DebugExpression { expression, model, within, free_address }: DebugExpression,
) -> (ir::Program, RoutineId) {
    let probes = Some(ir::Probes::default());
    let mut desugarer = Desugarer::new(&checked.model, &checked.statement_errors, probes);
    desugarer.main(&program.block);
    desugarer.model = model;
    desugarer.enter(within);

    let own_words = std::mem::replace(&mut desugarer.statics.layout.words, free_address);
    let routine = desugarer.reserve_routine(desugarer.depth());
    let header =
        RoutineHeader { name: String::new(), span: expression.span, origin: Origin::Declared };
    desugarer.build_routine(routine, header, 0, |this| {
        let value = this.value(expression);
        this.frame.emit(Statement::Return(Some(value)));
    });
    if desugarer.statics.layout.words == free_address {
        desugarer.statics.layout.words = own_words;
    }
    (desugarer.finish(), routine.id)
}

impl Desugarer<'_> {
    /// Recreates the frames from the main program down to `routine`, with only their static links.
    fn enter(&mut self, routine: Option<SymbolId>) {
        let Some(routine) = routine else { return };
        self.enter(self.model[routine].owner);
        let arguments = self.model.signature(routine).map_or(0, |it| self.argument_count(it));
        let mut frame = FrameBuilder::default();
        frame.link = (self.depth() > 0).then_some(Local(arguments as u32));
        self.enclosing.push(std::mem::replace(&mut self.frame, frame));
    }
}
