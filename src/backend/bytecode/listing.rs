//! The disassembler: lists each instruction under the source line that it came from.

use std::fmt::{self, Display, Formatter};

use super::{Executable, Instruction};
use crate::backend::ir::Origin;

impl Display for Executable {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let mut shown = None;
        for (pc, instruction) in self.code.iter().enumerate() {
            let (routine, line) = (self.routine_at(pc), self.line_at(pc));
            if routine.entry as usize == pc && pc > 0 {
                let role = match routine.header.origin {
                    Origin::Declared => "routine",
                    Origin::Argument => "thunk",
                    Origin::Adapter => "adapter",
                };
                writeln!(out, "\n{}", format!("{role} {}", routine.header.name).trim_end())?;
                shown = None;
            }
            if shown.replace(line) != Some(line) {
                let text = self.source.slice(self.source.line_around(self.spans[pc].start)).trim();
                writeln!(
                    out,
                    "; {}: {}",
                    self.source.cite(line),
                    text.chars().filter(|it| !it.is_control()).take(80).collect::<String>()
                )?;
            }
            write!(
                out,
                "{pc:6}  {}",
                format!("{instruction:?}")
                    .replace(['{', '}', ','], "")
                    .replace(": ", "=")
                    .trim_end()
            )?;
            match *instruction {
                Instruction::Native { native, .. } => {
                    writeln!(out, "  ; {:?}", self.natives[usize::from(native)])?
                }
                Instruction::Text { index, .. } => {
                    writeln!(out, "  ; {:?}", self.texts[index as usize])?
                }
                _ => writeln!(out)?,
            }
        }
        Ok(())
    }
}
