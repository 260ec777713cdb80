//! The main program and the routines: what happens on entering and on leaving each.
//!
//! An aggregate is passed by its address. The routine copies one that it takes by value, and writes
//! one that it gives at an address that follows its other arguments.

use super::storage::Home;
use super::{Desugarer, Frame, unchecked};
use crate::ast::{self, Block, Declaration, Name, Passing, Routine};
use crate::check::{SymbolId, SymbolKind, TypeId};
use crate::ir::{self, Expr, RoutineId, Statement};

impl Desugarer<'_> {
    pub(super) fn main(&mut self, block: &Block) {
        self.frame.emit(Statement::At(block.span));
        self.allocate(self.variables(block));
        self.block(block);
        self.frame.emit(Statement::Halt);
        self.routines[0] = std::mem::take(&mut self.frame).finish(String::new(), block.span);
    }

    /// The names that a block declares and that need storage.
    fn variables<'b>(&self, block: &'b Block) -> Vec<&'b Name> {
        let names = block.declarations.iter().flat_map(|declaration| match declaration {
            Declaration::Variables(variables) => variables.names.as_slice(),
            Declaration::Constant { name, .. } if self.is_computed(name) => {
                std::slice::from_ref(name)
            }
            _ => &[],
        });
        names.collect()
    }

    fn is_computed(&self, constant: &Name) -> bool {
        matches!(self.model.kind_of(constant), Some(SymbolKind::Constant(_, None)))
    }

    /// A block whose variables have their storage.
    fn block(&mut self, block: &Block) {
        for declaration in &block.declarations {
            match declaration {
                Declaration::Routine(routine) => self.routine(routine),
                Declaration::Constant { name, value } if self.is_computed(name) => {
                    self.scoped(|this| {
                        this.frame.emit(Statement::At(name.span));
                        this.assign(this.variable_place(name), value.ty, value);
                    })
                }
                _ => {}
            }
        }
        self.statements(&block.statements);
    }

    pub(super) fn routine_id(&mut self, routine: SymbolId) -> RoutineId {
        *self.routine_ids.entry(routine).or_insert_with(|| {
            self.routines.push(ir::Routine::default());
            RoutineId(self.routines.len() as u32 - 1)
        })
    }

    fn routine(&mut self, routine: &Routine) {
        let Some(symbol) = routine.name.symbol else { unchecked() };
        let outer = std::mem::replace(&mut self.frame, Frame::of(symbol));
        self.frame.emit(Statement::At(routine.name.span));
        self.enter(routine, symbol);
        self.block(&routine.body);
        self.leave(None);
        let frame = std::mem::replace(&mut self.frame, outer);
        let RoutineId(index) = self.routine_id(symbol);
        self.routines[index as usize] = frame.finish(routine.name.text.clone(), routine.name.span);
    }

    fn enter(&mut self, routine: &Routine, symbol: SymbolId) {
        let types = &self.model.types;
        let mut copies = Vec::new();
        for group in &routine.parameters {
            for name in &group.names {
                let (local, (parameter, ty)) = (self.frame.local(), self.variable(name));
                match group.passing {
                    Passing::Value if types.is_aggregate(ty) => {
                        copies.push((name, local, types.words(ty)))
                    }
                    Passing::Value => _ = self.homes.insert(parameter, Home::Local(local)),
                    Passing::Reference => {
                        self.homes.insert(parameter, Home::Behind(local, 0));
                    }
                }
            }
        }
        let result = self
            .model
            .signature(symbol)
            .map(|signature| signature.result)
            .filter(|&ty| ty != TypeId::VOID);
        self.frame.result =
            result.map(|ty| (ty, types.is_aggregate(ty).then(|| self.frame.local())));

        self.allocate(copies.iter().map(|&(name, ..)| name).chain(self.variables(&routine.body)));
        for (name, from, words) in copies {
            let to = self.variable_place(name).address();
            self.frame.emit(Statement::Copy { to, from: from.into(), words });
        }
    }

    /// Leaves the current routine. A function that is given no value gives zero.
    pub(super) fn leave(&mut self, value: Option<&ast::Expr>) {
        if self.frame.routine.is_none() {
            return self.frame.emit(Statement::Halt);
        }
        let mut result = self.frame.result.map(|(ty, address)| match (value, address) {
            (Some(value), Some(address)) => {
                self.assign(Expr::from(address).place(), ty, value);
                address.into()
            }
            (None, Some(address)) => address.into(),
            (Some(value), None) => self.value_as(value, ty),
            (None, None) => Expr::Constant(0),
        });
        if let Some(owner) = self.frame.storage {
            result = result.map(|value| self.frame.keep(value));
            self.frame.emit(Statement::Release { owner });
        }
        self.frame.emit(Statement::Return(result));
    }
}
