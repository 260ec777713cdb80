//! Nested routines, and how an inner routine reaches the locals of the enclosing calls.
//!
//! The main program is at depth 0. A routine deeper than 1 takes a last argument, its *static
//! link*: the address of the first local of the enclosing call.

use super::{Desugarer, unchecked};
use crate::backend::ir::{self, Expr, Local, RoutineHeader, RoutineId, Statement, WordPlace};

/// A local of the current routine or of one that encloses it.
#[derive(Clone, Copy)]
pub struct FrameSlot {
    pub depth: usize,
    pub local: Local,
}

/// A routine, with the nesting depth of the routine that declares it.
#[derive(Clone, Copy)]
pub struct NestedRoutine {
    pub id: RoutineId,
    pub parent: usize,
}

impl Desugarer<'_> {
    pub(super) fn depth(&self) -> usize {
        self.enclosing.len()
    }

    pub(super) fn slot(&self, local: Local) -> FrameSlot {
        FrameSlot { depth: self.depth(), local }
    }

    /// Reserves a routine's id, so that calls to it can be built before its code.
    pub(super) fn reserve_routine(&mut self, parent: usize) -> NestedRoutine {
        self.routines.push(ir::Routine::default());
        NestedRoutine { id: RoutineId(self.routines.len() as u32 - 1), parent }
    }

    /// Builds a routine whose first `parameters` locals are its arguments.
    pub(super) fn build_routine(
        &mut self,
        routine: NestedRoutine,
        header: RoutineHeader,
        parameters: usize,
        build: impl FnOnce(&mut Self),
    ) {
        self.enclosing.push(std::mem::take(&mut self.frame));
        let unrelated = self.enclosing.split_off(routine.parent + 1);
        (0..parameters).for_each(|_| _ = self.frame.local());
        self.frame.link = (routine.parent > 0).then(|| self.frame.local());
        self.frame.emit(Statement::At(header.span));
        build(self);
        self.enclosing.extend(unrelated);
        let frame = std::mem::replace(&mut self.frame, self.enclosing.pop().unwrap_or_default());
        self.routines[routine.id.0 as usize] = frame.finish(header);
    }

    /// The address of the first local of the call at `depth`.
    pub(super) fn frame_address(&self, depth: usize) -> Expr {
        if depth == 0 || depth == self.depth() {
            return self.slot_place(FrameSlot { depth, local: Local(0) }).address();
        }
        let child = self.enclosing.get(depth + 1).unwrap_or(&self.frame);
        let Some(link) = child.link else { unchecked() };
        Expr::Load(self.slot_place(FrameSlot { depth: depth + 1, local: link }))
    }

    pub(super) fn slot_place(&self, FrameSlot { depth, local }: FrameSlot) -> WordPlace {
        match depth {
            _ if depth == self.depth() => WordPlace::Local(local),
            0 => WordPlace::Global(local),
            _ => self.frame_address(depth).offset(local.0.into()).place(),
        }
    }

    /// The static link to append to the arguments of a direct call to `routine`, if it takes one.
    pub(super) fn link_argument(&self, routine: NestedRoutine) -> Option<Expr> {
        (routine.parent > 0).then(|| self.frame_address(routine.parent))
    }

    pub(super) fn closure(&self, routine: NestedRoutine) -> Expr {
        Expr::Closure(routine.id, Box::new(self.frame_address(routine.parent)))
    }
}
