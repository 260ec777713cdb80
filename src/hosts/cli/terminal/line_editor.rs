//! Builds a line from keys that were typed ahead, which the terminal can no longer echo or erase.

use unicode_width::UnicodeWidthChar;

use crate::runtime::Key;

const CONTROL_D: Key = Key::Character('\x04');
const CONTROL_U: Key = Key::Character('\x15');

#[derive(Default)]
pub struct LineEditor {
    line: String,
}

pub enum Edit {
    /// The user is still editing the line. Holds the text to echo to the screen.
    Echo(String),
    /// The user has finished the line. Holds its text, with the line end.
    Entered(String),
    EndOfInput,
}

impl LineEditor {
    pub fn is_empty(&self) -> bool {
        self.line.is_empty()
    }

    pub fn press(&mut self, key: Key) -> Edit {
        match key {
            Key::ENTER => Edit::Entered(std::mem::take(&mut self.line) + "\n"),
            CONTROL_D if self.is_empty() => Edit::EndOfInput,
            CONTROL_U => Edit::Echo(self.line.drain(..).map(erasure).collect()),
            Key::BACKSPACE => Edit::Echo(self.line.pop().map(erasure).unwrap_or_default()),
            Key::Character(character) if key == Key::TAB || !character.is_control() => {
                self.line.push(character);
                // A tab is shown as a space, so that its width is known when it is erased.
                Edit::Echo(if key == Key::TAB { ' ' } else { character }.into())
            }
            _ => Edit::Echo(String::new()),
        }
    }
}

/// The text that erases `character` from just before the cursor.
fn erasure(character: char) -> String {
    "\x08 \x08".repeat(character.width().unwrap_or(1))
}
