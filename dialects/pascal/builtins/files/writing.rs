//! Writing text files.

use super::{Slot, Stream};
use crate::diagnostics::catalog::FileFault;
use crate::dialects::pascal::builtins::crt::terminal;
use crate::runtime::{File, Outcome, Runtime, Text, TextFile, natives};

natives! {
    pub fn WRITE(runtime, file: TextFile, text: Text) -> () {
        write(runtime, file, &runtime.string(text))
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
    fn start_page(self, runtime: &mut Runtime) -> Outcome<()> {
        let is_mid_line = self.progress(runtime).is_mid_line;
        self.write(runtime, if is_mid_line { "\n\x0c" } else { "\x0c" })
    }

    fn write(self, runtime: &mut Runtime, text: &str) -> Outcome<()> {
        match self.open_stream(runtime)? {
            Stream::Screen => {
                runtime.exert(text.len());
                runtime.console.output += text;
                terminal(runtime).follow(text);
            }
            Stream::Writing(file) => runtime.write_to_file(file, text.as_bytes())?,
            _ => return Err(FileFault::NotForWriting.into()),
        }
        if !text.is_empty() {
            self.progress(runtime).is_mid_line = !text.ends_with(['\n', '\x0c']);
        }
        Ok(())
    }
}
