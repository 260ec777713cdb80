//! Turbo Pascal's `crt` unit: the cursor and the colours.

use std::time::Duration;

use super::State;
use crate::runtime::{Effect, Outcome, Runtime, Trap, natives};

/// The screen state of the `crt` unit. Columns and rows are 0-based.
#[derive(Clone, Default)]
pub struct Terminal {
    /// The column and row at which the window starts on the screen.
    corner: (u16, u16),
    /// The window's columns and rows, unless it covers the screen.
    size: Option<(u8, u8)>,
    /// The cursor's 0-based column in the window, inferred from what the program has written.
    column: u16,
    /// The cursor's 0-based row in the window, inferred from what the program has written.
    row: u16,
}

impl Terminal {
    /// Updates the cursor's position for text that was just written.
    pub fn follow(&mut self, written: &str) {
        for character in written.chars() {
            match character {
                '\n' => (self.column, self.row) = (0, self.row.saturating_add(1)),
                '\r' => self.column = 0,
                _ => self.column = self.column.saturating_add(1),
            }
        }
    }

    fn move_cursor(&mut self, column: u16, row: u16) -> Outcome<()> {
        (self.column, self.row) = (column, row);
        let (left, top) = self.corner;
        perform(Effect::MoveCursor {
            column: left.saturating_add(column),
            row: top.saturating_add(row),
        })
    }
}

natives! {
    pub fn CLEAR_SCREEN(runtime) -> () {
        let terminal = terminal(runtime);
        (terminal.column, terminal.row) = (0, 0);
        let (column, row) = terminal.corner;
        perform(match terminal.size {
            Some((columns, rows)) => Effect::ClearArea { column, row, columns, rows },
            None => Effect::ClearScreen,
        })
    }

    pub fn CLEAR_REST_OF_LINE(_) -> () {
        perform(Effect::ClearRestOfLine)
    }

    /// `gotoxy`. As in Turbo Pascal, an invalid position such as `gotoxy(0, 0)` is ignored.
    pub fn MOVE_CURSOR(runtime, column: i64, row: i64) -> () {
        let Some((column, row)) = position(column, row) else { return Ok(()) };
        terminal(runtime).move_cursor(column, row)
    }

    pub fn CURSOR_COLUMN(runtime) -> i64 {
        Ok(i64::from(terminal(runtime).column) + 1)
    }

    pub fn CURSOR_ROW(runtime) -> i64 {
        Ok(i64::from(terminal(runtime).row) + 1)
    }

    /// `window`: moves the origin of cursor positions, and confines `clrscr`, but not output.
    pub fn SET_WINDOW(runtime, left: i64, top: i64, right: i64, bottom: i64) -> () {
        let corner = position(left, top).filter(|_| left <= right && top <= bottom);
        let Some(corner) = corner else { return Ok(()) };
        // `window(1, 1, 80, 25)` is how a program returns to the whole screen, whatever its size.
        let is_whole_screen = corner == (0, 0) && right >= 80 && bottom >= 24;
        let length = |first: i64, last: i64| u8::try_from(last - first + 1).unwrap_or(u8::MAX);
        terminal(runtime).size = (!is_whole_screen).then(|| (length(left, right), length(top, bottom)));
        terminal(runtime).corner = corner;
        terminal(runtime).move_cursor(0, 0)
    }

    pub fn SHOW_CURSOR(_) -> () {
        perform(Effect::ShowCursor(true))
    }

    pub fn HIDE_CURSOR(_) -> () {
        perform(Effect::ShowCursor(false))
    }

    pub fn DELAY(_, milliseconds: i64) -> () {
        perform(Effect::Delay(Duration::from_millis(milliseconds.max(0).unsigned_abs())))
    }

    pub fn SOUND(_, _hertz: i64) -> () {
        Ok(())
    }

    pub fn SILENCE(_) -> () {
        Ok(())
    }
}

fn terminal(runtime: &mut Runtime) -> &mut Terminal {
    &mut runtime.state::<State>().terminal
}

fn perform(effect: Effect) -> Outcome<()> {
    Err(Trap::Effect(effect))
}

/// Converts a 1-based column and row to 0-based ones. `None` if either is out of range.
fn position(column: i64, row: i64) -> Option<(u16, u16)> {
    let from_zero = |coordinate| u16::try_from(coordinate).ok()?.checked_sub(1);
    from_zero(column).zip(from_zero(row))
}
