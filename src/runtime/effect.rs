//! Terminal actions that a program can request. They do nothing when output is redirected.

use std::time::Duration;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    ClearScreen,
    ClearRestOfLine,
    /// Blanks a rectangle, and moves the cursor to its top left corner, `column` and `row`.
    ClearArea {
        column: u16,
        row: u16,
        columns: u8,
        rows: u8,
    },
    /// Moves the cursor. Columns and rows count from 0.
    MoveCursor {
        column: u16,
        row: u16,
    },
    ShowCursor(bool),
    Colors {
        foreground: Color,
        background: Color,
    },
    Foreground(Color),
    Background(Color),
    Delay(Duration),
    /// Stops at a breakpoint written in the program, until the user resumes.
    Breakpoint,
}

/// One of the sixteen colours of a terminal, numbered as in ANSI: 0 to 7, then their bright forms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Color(pub u8);
