//! Writing text files.

use super::{Progress, Slot, State, Stream, variables};
use crate::base::diagnostics::catalog::FileFault;
use crate::runtime::{File, Outcome, Runtime, Text, TextFile, natives};

natives! {
    pub fn WRITE(runtime, file: TextFile, text: Text) -> () {
        let Some(slot) = Slot::on_screen(runtime, file.0) else {
            return write(runtime, file, &runtime.string(text));
        };
        slot.show(runtime, |runtime| runtime.write(text));
        Ok(())
    }

    pub fn PAGE(runtime, file: TextFile) -> () {
        Slot::to_write(runtime, file.0)?.start_page(runtime)
    }

    pub fn PAGE_OUTPUT(runtime) -> () {
        Slot::OUTPUT.start_page(runtime)
    }

    /// The screen is flushed before every wait, and a file is saved whenever it is needed.
    pub fn FLUSH(runtime, file: File) -> () {
        Slot::to_write(runtime, file)?.open_stream(runtime).map(drop)
    }
}

pub fn write(runtime: &mut Runtime, TextFile(file): TextFile, text: &str) -> Outcome<()> {
    Slot::to_write(runtime, file)?.write(runtime, text)
}

impl Slot {
    /// Nearly all writing goes to the screen, which needs no copy of the text.
    #[inline]
    fn on_screen(runtime: &mut Runtime, file: File) -> Option<Self> {
        let number = runtime.data.words[file.address as usize] as usize;
        matches!(variables(runtime).slots.get(number)?.stream, Stream::Screen)
            .then_some(Self(number))
    }

    fn start_page(self, runtime: &mut Runtime) -> Outcome<()> {
        let is_mid_line = self.progress(runtime).is_mid_line;
        self.write(runtime, if is_mid_line { "\n\x0c" } else { "\x0c" })
    }

    fn write(self, runtime: &mut Runtime, text: &str) -> Outcome<()> {
        match self.open_stream(runtime)? {
            Stream::Screen => self.show(runtime, |runtime| runtime.console.output += text),
            Stream::Writing(file) => {
                runtime.write_to_file(file, text.as_bytes())?;
                self.progress(runtime).follow(text);
            }
            _ => return Err(FileFault::NotForWriting.into()),
        }
        Ok(())
    }

    /// Keeps track of the cursor while `write` adds to the output.
    fn show(self, runtime: &mut Runtime, write: impl FnOnce(&mut Runtime)) {
        let start = runtime.console.output.len();
        write(runtime);
        let (State { variables, terminal, .. }, console) = runtime.state_and_console();
        let written = &console.output[start..];
        terminal.follow(written);
        variables.slots[self.0].progress.follow(written);
    }
}

impl Progress {
    fn follow(&mut self, written: &str) {
        if let Some(last) = written.bytes().last() {
            self.is_mid_line = !matches!(last, b'\n' | b'\x0c');
        }
    }
}
