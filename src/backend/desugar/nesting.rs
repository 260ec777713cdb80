//! Routines inside routines, and how an inner one reaches the calls that enclose it.
//!
//! The main program is at depth 0. A routine deeper than 1 takes a last argument, its *link*: the
//! address of the first local of the call that encloses it.

use super::{Desugarer, unchecked};
use crate::backend::ir::{self, Expr, Heading, Local, Place, RoutineId, Statement};

/// A local of the current routine or of one that encloses it.
#[derive(Clone, Copy)]
pub struct Slot {
    pub depth: usize,
    pub local: Local,
}

/// A routine, and the depth of the one that declares it.
#[derive(Clone, Copy)]
pub struct Nested {
    pub id: RoutineId,
    pub parent: usize,
}

impl Desugarer<'_> {
    pub(super) fn depth(&self) -> usize {
        self.enclosing.len()
    }

    pub(super) fn slot(&self, local: Local) -> Slot {
        Slot { depth: self.depth(), local }
    }

    /// Makes room for a routine, so that calls to it can come before its code.
    pub(super) fn reserve_routine(&mut self, parent: usize) -> Nested {
        self.routines.push(ir::Routine::default());
        Nested { id: RoutineId(self.routines.len() as u32 - 1), parent }
    }

    /// Builds a routine whose first `parameters` locals are its arguments.
    pub(super) fn build_routine(
        &mut self,
        routine: Nested,
        heading: Heading,
        parameters: usize,
        build: impl FnOnce(&mut Self),
    ) {
        self.enclosing.push(std::mem::take(&mut self.frame));
        let unrelated = self.enclosing.split_off(routine.parent + 1);
        (0..parameters).for_each(|_| _ = self.frame.local());
        self.frame.link = (routine.parent > 0).then(|| self.frame.local());
        self.frame.emit(Statement::At(heading.span));
        build(self);
        self.enclosing.extend(unrelated);
        let frame = std::mem::replace(&mut self.frame, self.enclosing.pop().unwrap_or_default());
        self.routines[routine.id.0 as usize] = frame.finish(heading);
    }

    /// The address of the first local of the call at `depth`.
    pub(super) fn frame_address(&self, depth: usize) -> Expr {
        if depth == 0 || depth == self.depth() {
            return self.slot_place(Slot { depth, local: Local(0) }).address();
        }
        let child = self.enclosing.get(depth + 1).unwrap_or(&self.frame);
        let Some(link) = child.link else { unchecked() };
        Expr::Load(self.slot_place(Slot { depth: depth + 1, local: link }))
    }

    pub(super) fn slot_place(&self, Slot { depth, local }: Slot) -> Place {
        match depth {
            _ if depth == self.depth() => Place::Local(local),
            0 => Place::Global(local),
            _ => self.frame_address(depth).offset(local.0.into()).place(),
        }
    }

    /// The argument that a direct call to `routine` adds to the others, if any.
    pub(super) fn link_argument(&self, routine: Nested) -> Option<Expr> {
        (routine.parent > 0).then(|| self.frame_address(routine.parent))
    }

    pub(super) fn closure(&self, routine: Nested) -> Expr {
        Expr::Closure(routine.id, Box::new(self.frame_address(routine.parent)))
    }
}
