//! Requests that mean something on a terminal and nothing when output is redirected.

use std::time::Duration;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    ClearScreen,
    ClearRestOfLine,
    /// Both count from 0.
    MoveCursor {
        column: u16,
        row: u16,
    },
    ShowCursor(bool),
    Foreground(Color),
    Background(Color),
    Delay(Duration),
    /// The program has asked the user for a key, and does not care which.
    Pause,
    /// The program asks to stop here until the user lets it go on.
    Breakpoint,
}

/// One of the sixteen colours of a terminal, numbered as in ANSI: 0 to 7, then their bright forms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Color(pub u8);
