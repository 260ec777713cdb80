//! Shortens the paths that lead to a jump or a return. No instruction moves.

use crate::backend::bytecode::{Instruction, Target};

/// `code` is one routine, which starts at `entry`.
pub fn take_shortcuts(code: &mut [Instruction], entry: Target) {
    // Going backward lets a shortcut build on those that lie ahead of it.
    for at in (0..code.len()).rev() {
        let mut instruction = code[at];
        let arrival = instruction
            .target_mut()
            .and_then(|target| code.get((*target - entry) as usize).copied());
        match (instruction, arrival, code.get(at + 1)) {
            (
                Instruction::Jump { .. },
                Some(end @ (Instruction::Return { .. } | Instruction::Halt)),
                _,
            ) => instruction = end,
            (Instruction::Move { to, a }, _, Some(&Instruction::Return { a: result }))
                if result == to =>
            {
                instruction = Instruction::Return { a }
            }
            (_, Some(Instruction::Jump { target: further }), _) => {
                instruction.target_mut().into_iter().for_each(|target| *target = further)
            }
            _ => {}
        }
        code[at] = instruction;
    }
}
