//! The slow path: runs the dispatch loop, and executes the instructions that need the runtime.

use std::cell::Cell;

use super::dispatch::{LoopExit, dispatch};
use super::stack::Registers;
use super::{Machine, ProbeHit, faults};
use crate::backend::bytecode::Instruction;
use crate::runtime::{Trap, Word};

/// Why execution stopped. Except for `Paused` and `Probed`, the cursor stays on the instruction
/// that caused the stop.
pub enum RunExit {
    Paused,
    StackFull,
    Stopped(Trap),
    Halted,
    /// A `Fail` instruction ran. Holds its index in `Executable::failures`.
    Failed(usize),
    Probed(ProbeHit),
}

impl Machine<'_> {
    /// Runs until an instruction needs the driver, or until it would take more than `budget` steps.
    pub(super) fn execute(&mut self, budget: u64) -> RunExit {
        self.cursor.steps_left = budget;
        let exit = self.run().unwrap_or_else(RunExit::Stopped);
        self.steps_taken += budget - self.cursor.steps_left;
        exit
    }

    fn run(&mut self) -> Result<RunExit, Trap> {
        let (program, runtime, cursor) = (self.program, &mut self.runtime, &mut self.cursor);
        let stack = Cell::from_mut(self.stack.words.as_mut_slice()).as_slice_of_cells();
        loop {
            match dispatch(&program.code, stack, &mut runtime.data.words, cursor) {
                LoopExit::OutOfSteps => return Ok(RunExit::Paused),
                LoopExit::StackFull => return Ok(RunExit::StackFull),
                LoopExit::SlowPath => {}
            }
            let Some(r) = Registers::at(stack, cursor.base) else { return Ok(RunExit::StackFull) };
            match program.code[cursor.pc] {
                // Native calls are often consecutive, as in writing a line, so they skip the
                // dispatch loop.
                Instruction::Native { .. } => {
                    while let Instruction::Native { to, native, arguments } =
                        program.code[cursor.pc]
                    {
                        let run = program.natives[usize::from(native)].run;
                        r.set_word(to, run(runtime, &arguments.map(|argument| r.word(argument)))?);
                        cursor.pc += 1;
                        if runtime.needs_pause() {
                            return Ok(RunExit::Paused);
                        }
                    }
                    continue;
                }
                Instruction::Text { to, index } => {
                    r.set_word(to, self.texts.as_deref().unwrap_or_default()[index as usize])
                }
                Instruction::Copy { into, from, words } => {
                    let from = r.word(from) as usize;
                    runtime
                        .data
                        .words
                        .copy_within(from..from + words as usize, r.word(into) as usize);
                    runtime.add_effort(words as usize);
                }
                Instruction::Allocate { owner, words } => {
                    let words = r.word(words);
                    let address = runtime.data.allocate(
                        cursor.base + usize::from(owner),
                        words,
                        &mut runtime.quota,
                    )?;
                    r.set_word(owner, address as Word);
                    runtime.add_effort(words as usize);
                }
                Instruction::Release { owner } => {
                    runtime.data.release(cursor.base + usize::from(owner), &mut runtime.quota)
                }
                Instruction::Dereference { to, a }
                    if let Some(address) = runtime.data.references.follow(r.word(a)) =>
                {
                    r.set_word(to, address as Word)
                }
                Instruction::Probe { index, a } if self.stops_at_probes => {
                    cursor.pc += 1;
                    return Ok(RunExit::Probed(ProbeHit {
                        probe: index as usize,
                        value: r.word(a),
                    }));
                }
                Instruction::Probe { .. } => {}
                Instruction::Halt => return Ok(RunExit::Halted),
                Instruction::Fail { index } => return Ok(RunExit::Failed(index as usize)),
                failed => return Err(faults::explain(failed, r, &runtime.data.words).into()),
            }
            cursor.pc += 1;
            if runtime.needs_pause() {
                return Ok(RunExit::Paused);
            }
        }
    }
}
