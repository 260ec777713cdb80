//! An expression that is no part of the program, as one more routine of it.

use super::Desugarer;
use super::frame::Frame;
use crate::backend::ir::{self, Heading, Local, Origin, RoutineId, Statement};
use crate::frontend::ast;
use crate::frontend::ast::SymbolId;
use crate::frontend::check::{Checked, Model};

pub struct Aside<'a> {
    pub expression: &'a ast::Expr,
    /// What [`check_aside`](crate::frontend::check::check_aside) gave for it.
    pub model: &'a Model,
    /// The routine in whose scope it stands. None in the main program.
    pub within: Option<SymbolId>,
    /// The first address that the run is not using, for any statics that the expression needs.
    pub free_address: u64,
}

/// The program as [`desugar_observed`](super::desugar_observed) gives it, and then the routines of
/// the aside. The one that is named gives its value, and takes only a link.
pub fn desugar_aside(
    program: &ast::Program,
    checked: &Checked,
    Aside { expression, model, within, free_address }: Aside,
) -> (ir::Program, RoutineId) {
    let probes = Some(ir::Probes::default());
    let mut desugarer = Desugarer::new(&checked.model, &checked.refusals, probes);
    desugarer.main(&program.block);
    desugarer.model = model;
    desugarer.enter(within);

    let own_words = std::mem::replace(&mut desugarer.statics.layout.words, free_address);
    let routine = desugarer.reserve_routine(desugarer.depth());
    let heading = Heading { name: String::new(), span: expression.span, origin: Origin::Declared };
    desugarer.build_routine(routine, heading, 0, |this| {
        let value = this.value(expression);
        this.frame.emit(Statement::Return(Some(value)));
    });
    if desugarer.statics.layout.words == free_address {
        desugarer.statics.layout.words = own_words;
    }
    (desugarer.finish(), routine.id)
}

impl Desugarer<'_> {
    /// Goes from the main program into a routine that is already built, as far as its links go.
    fn enter(&mut self, routine: Option<SymbolId>) {
        let Some(routine) = routine else { return };
        self.enter(self.model[routine].owner);
        let arguments = self.model.signature(routine).map_or(0, |it| self.argument_count(it));
        let mut frame = Frame::default();
        frame.link = (self.depth() > 0).then_some(Local(arguments as u32));
        self.enclosing.push(std::mem::replace(&mut self.frame, frame));
    }
}
