//! Jump threading: shortens paths that lead to a jump or a return. No instruction moves.

use crate::backend::bytecode::{CodeIndex, Instruction};

/// Threads the jumps of one routine, whose `code` starts at instruction `entry`.
pub fn thread_jumps(code: &mut [Instruction], entry: CodeIndex) {
    // Going backward lets a forward jump benefit from the already threaded jump that it targets.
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
