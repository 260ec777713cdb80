//! Turns IR into register code.
//!
//! A local is a register for the whole call. Temporaries go above the locals and are freed in stack
//! order, which also leaves a call's arguments on top, where the callee's frame begins.

mod arithmetic;
mod branch;
mod dead_stores;
mod jump_threading;
mod loops;
mod memory;
mod value;

use std::collections::HashMap;

use super::{CodeIndex, Executable, Instruction, Register, RoutineInfo};
use crate::backend::ir::{self, Count, JumpLabel, Local, RoutineId, Statement};
use crate::base::diagnostics::Diagnostic;
use crate::base::diagnostics::catalog::Limit;
use crate::base::source::{Source, Span};
use crate::runtime::Word;

pub fn compile(program: &ir::Program, source: &Source) -> Result<Executable, Box<Diagnostic>> {
    let mut compiler = Compiler { output: Executable::new(source), ..Compiler::default() };
    for routine in &program.routines {
        compiler.routine(routine);
    }
    if let Some(span) = compiler.overflow {
        return Err(Box::new(Diagnostic::new(Limit::RoutineSize, span)));
    }
    compiler.link();
    compiler.emit(Instruction::Halt);
    Ok(Executable {
        statics: program.statics.clone(),
        debug_info: program.debug_info.clone(),
        ..compiler.output
    })
}

#[derive(Default)]
struct Compiler {
    output: Executable,
    text_indices: HashMap<String, u32>,
    /// The position of each label of the current routine. Jumps hold label numbers until the whole
    /// routine is compiled, and are then patched with these positions.
    labels: Vec<CodeIndex>,
    labels_by_routine: Vec<Vec<CodeIndex>>,
    /// The calls and closures to patch with their target, once every routine is compiled.
    references: Vec<(usize, RoutineId, Option<JumpLabel>)>,
    /// The constants that the current routine keeps in registers.
    held: Vec<(Word, Register)>,
    /// Each instruction that loads a constant operand not in `held`, with that constant.
    constant_loads: Vec<(usize, Word)>,
    /// For each counted loop being compiled, maps its counter register to its first state register.
    counts: HashMap<Register, Register>,
    /// The first free register.
    top: usize,
    /// The span of the statement being compiled.
    span: Span,
    /// The first statement that needed more registers than an instruction can name.
    overflow: Option<Span>,
}

impl Compiler {
    fn routine(&mut self, routine: &ir::Routine) {
        let entry = self.output.code.len();
        self.output
            .routines
            .push(RoutineInfo { header: routine.header.clone(), entry: entry as CodeIndex });
        let (references, failures) = (self.references.len(), self.output.failures.len());
        self.body(routine, &[], false);
        // A first compilation tells which constants the loops load, and whether the address of a
        // local is taken. If either allows an optimisation, the routine is compiled again.
        let constants = self.constants_in_loops(entry);
        let is_address = |instruction| matches!(instruction, &Instruction::AddressOf { .. });
        let has_private_locals = entry > 0 && !self.output.code[entry..].iter().any(is_address);
        if has_private_locals || !constants.is_empty() {
            self.output.code.truncate(entry);
            self.output.spans.truncate(entry);
            self.output.failures.truncate(failures);
            self.references.truncate(references);
            self.body(routine, &constants, has_private_locals);
        }
        jump_threading::thread_jumps(&mut self.output.code[entry..], entry as CodeIndex);
        self.labels_by_routine.push(std::mem::take(&mut self.labels));
    }

    fn body(&mut self, routine: &ir::Routine, constants: &[Word], has_private_locals: bool) {
        let entry = self.output.code.len();
        self.labels = vec![0; routine.labels as usize];
        self.span = routine.header.span;
        self.top = routine.locals as usize;
        self.temporary();
        self.held =
            constants.iter().map(|&word| (word, self.fresh(&ir::Expr::Constant(word)))).collect();
        self.constant_loads.clear();
        match has_private_locals {
            true => dead_stores::live_statements(routine).for_each(|run| self.statements(run)),
            false => self.statements(&routine.body),
        }
        for target in self.output.code[entry..].iter_mut().filter_map(Instruction::target_mut) {
            *target = self.labels[*target as usize];
        }
    }

    /// Records that the next instruction targets the entry of `routine`, or its `label`.
    fn refer_to(&mut self, routine: RoutineId, label: Option<JumpLabel>) {
        self.references.push((self.output.code.len(), routine, label));
    }

    fn link(&mut self) {
        for &(at, RoutineId(routine), label) in &self.references {
            if let Instruction::Call { target, .. } | Instruction::Closure { target, .. } =
                &mut self.output.code[at]
            {
                *target = match label {
                    Some(JumpLabel(label)) => {
                        self.labels_by_routine[routine as usize][label as usize]
                    }
                    None => self.output.routines[routine as usize].entry,
                };
            }
        }
    }

    fn statements(&mut self, mut statements: &[Statement]) {
        while let [first, others @ ..] = statements {
            statements = self.add_and_jump(statements).unwrap_or_else(|| {
                self.scoped(|compiler| compiler.statement(first));
                others
            });
        }
    }

    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::At(span) => self.span = *span,
            Statement::Assign(place, value) => self.store(place, value),
            Statement::Evaluate(value) => _ = self.operand(value),
            Statement::Copy { to, from, words } => {
                let [into, from] = self.operands([to, from]);
                self.emit(Instruction::Copy { into, from, words: narrow(*words) });
            }
            Statement::Allocate { owner, words } => {
                let words = self.operand(words);
                self.emit(Instruction::Allocate { owner: register(*owner), words });
            }
            Statement::Release { owner } => {
                self.emit(Instruction::Release { owner: register(*owner) })
            }
            Statement::Label(label) => self.place_label(*label),
            Statement::Jump(label) => self.emit(Instruction::Jump { target: label.0 }),
            Statement::Goto(label) => {
                let a = self.operand(label);
                self.emit(Instruction::Goto { a });
            }
            Statement::Branch { condition, when, target } => self.branch(condition, *when, *target),
            Statement::StartCount { count, exit } => {
                let (state, counter) = count_registers(*count);
                self.counts.insert(counter, state);
                self.emit(match count.is_real {
                    true => Instruction::StartRealCount { state, counter, target: exit.0 },
                    false => Instruction::StartCount { state, counter, target: exit.0 },
                });
            }
            Statement::NextIteration { count, body } => {
                let (state, counter) = count_registers(*count);
                self.counts.remove(&counter);
                self.emit(match count.is_real {
                    true => Instruction::NextRealTurn { state, counter, target: body.0 },
                    false => Instruction::NextTurn { state, counter, target: body.0 },
                });
            }
            Statement::Return(value) => {
                let a = value.as_ref().map_or(0, |value| self.operand(value));
                self.emit(Instruction::Return { a });
            }
            Statement::Probe(index, value) => {
                let a = value.as_ref().map_or(0, |value| self.operand(value));
                self.emit(Instruction::Probe { index: *index, a });
            }
            Statement::Halt => self.emit(Instruction::Halt),
            Statement::Fail(diagnostic) => {
                self.emit(Instruction::Fail { index: self.output.failures.len() as u32 });
                self.output.failures.push(Diagnostic::clone(diagnostic));
            }
        }
    }

    fn emit(&mut self, instruction: Instruction) {
        self.emit_at(instruction, self.span);
    }

    fn emit_at(&mut self, instruction: Instruction, span: Span) {
        self.output.code.push(instruction);
        self.output.spans.push(span);
    }

    fn new_label(&mut self) -> JumpLabel {
        self.labels.push(0);
        JumpLabel(self.labels.len() as u32 - 1)
    }

    fn place_label(&mut self, label: JumpLabel) {
        self.labels[label.0 as usize] = self.output.code.len() as CodeIndex;
    }

    fn temporary(&mut self) -> Register {
        let register = Register::try_from(self.top).unwrap_or_else(|_| {
            self.overflow.get_or_insert(self.span);
            0
        });
        self.top += 1;
        self.output.largest_frame = self.output.largest_frame.max(self.top);
        register
    }

    /// Runs `compile`, then frees the temporaries that it allocated.
    fn scoped(&mut self, compile: impl FnOnce(&mut Self)) {
        let top = self.top;
        compile(self);
        self.top = top;
    }
}

/// The register of a local; register 0 holds the return link. A routine with too many locals is
/// rejected, so wrapping is harmless.
fn register(local: Local) -> Register {
    (local.0 + 1) as Register
}

/// The inverse of [`register`], so that an IR expression can refer to a temporary.
fn local(register: Register) -> Local {
    Local(register.saturating_sub(1).into())
}

fn count_registers(count: Count) -> (Register, Register) {
    (register(count.state), register(count.counter))
}

/// Saturates a size or an address to 32 bits. Larger storage fails to allocate before it is used.
fn narrow(words: u64) -> u32 {
    u32::try_from(words).unwrap_or(u32::MAX)
}
