//! Writing text files.

use super::{FilePosition, FileSlot, State, Stream, file_table};
use crate::base::diagnostics::catalog::FileFault;
use crate::runtime::{File, Outcome, Runtime, Text, TextFile, natives};

natives! {
    pub fn WRITE(runtime, file: TextFile, text: Text) -> () {
        let Some(slot) = FileSlot::on_screen(runtime, file.0) else {
            return write(runtime, file, &runtime.string(text));
        };
        slot.show(runtime, |runtime| runtime.write(text));
        Ok(())
    }

    pub fn PAGE(runtime, file: TextFile) -> () {
        FileSlot::to_write(runtime, file.0)?.start_page(runtime)
    }

    pub fn PAGE_OUTPUT(runtime) -> () {
        FileSlot::OUTPUT.start_page(runtime)
    }

    /// `flush` only checks that the file is open: the screen is already flushed before every wait,
    /// and the runtime saves files whenever needed.
    pub fn FLUSH(runtime, file: File) -> () {
        FileSlot::to_write(runtime, file)?.open_stream(runtime).map(drop)
    }
}

pub fn write(runtime: &mut Runtime, TextFile(file): TextFile, text: &str) -> Outcome<()> {
    FileSlot::to_write(runtime, file)?.write(runtime, text)
}

impl FileSlot {
    /// The slot of `file` if it writes to the screen. That common case avoids copying the text.
    #[inline]
    fn on_screen(runtime: &mut Runtime, file: File) -> Option<Self> {
        let number = runtime.data.words[file.address as usize] as usize;
        matches!(file_table(runtime).slots.get(number)?.stream, Stream::Screen)
            .then_some(Self(number))
    }

    fn start_page(self, runtime: &mut Runtime) -> Outcome<()> {
        let is_mid_line = self.position(runtime).is_mid_line;
        self.write(runtime, if is_mid_line { "\n\x0c" } else { "\x0c" })
    }

    fn write(self, runtime: &mut Runtime, text: &str) -> Outcome<()> {
        match self.open_stream(runtime)? {
            Stream::Screen => self.show(runtime, |runtime| runtime.console.output += text),
            Stream::Writing(file) => {
                runtime.write_to_file(file, text.as_bytes())?;
                self.position(runtime).follow(text);
            }
            _ => return Err(FileFault::NotForWriting.into()),
        }
        Ok(())
    }

    /// Runs `write`, which appends to the console's output, and updates the cursor to match.
    fn show(self, runtime: &mut Runtime, write: impl FnOnce(&mut Runtime)) {
        let start = runtime.console.output.len();
        write(runtime);
        let (State { file_table, terminal, .. }, console) = runtime.state_and_console();
        let written = &console.output[start..];
        terminal.follow(written);
        file_table.slots[self.0].position.follow(written);
    }
}

impl FilePosition {
    fn follow(&mut self, written: &str) {
        if let Some(last) = written.bytes().last() {
            self.is_mid_line = !matches!(last, b'\n' | b'\x0c');
        }
    }
}
