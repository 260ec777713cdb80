//! The keyboard routines of the `crt` unit, and what stands in for keys when input is redirected.

use super::State;
use super::files::reading::first_character;
use crate::base::diagnostics::catalog::{Fault, Wanted};
use crate::runtime::{Character, ConsoleBuffers, Key, KeyReply, Outcome, Runtime, natives};

/// What `readkey` returns first for a key that has no character, such as an arrow.
const EXTENDED_KEY: Character = Character(0);
const ENTER_KEY: Character = Character(b'\r' as u16);

#[derive(Clone, Default)]
pub struct KeyState {
    /// The second half of an extended key, which the next `readkey` returns.
    scan_code: Option<u8>,
    /// The result of the next `keypressed` in a run that has no keyboard.
    next_answer: bool,
}

natives! {
    /// `readkey` used for its value: the next key or, with no keyboard, the next input character.
    pub fn READ_KEY(runtime) -> Character {
        match read_keyboard(runtime)? {
            Some(character) => Ok(character),
            None => read_redirected(&mut runtime.console),
        }
    }

    /// `readkey;` as a statement: waits for a key. Redirected input is left unread, since it holds
    /// the program's data and no key presses.
    pub fn WAIT_FOR_KEY(runtime) -> () {
        read_keyboard(runtime).map(drop)
    }

    /// `keypressed`. With no keyboard it alternates between false and true, which ends both
    /// `repeat until keypressed` and `while keypressed do readkey`.
    pub fn IS_KEY_PRESSED(runtime) -> bool {
        if state(runtime).scan_code.is_some() {
            return Ok(true);
        }
        Ok(match runtime.keyboard.peek()? {
            KeyReply::Pressed(_) => true,
            KeyReply::NonePressed => false,
            KeyReply::NoKeyboard => {
                let answer = &mut state(runtime).next_answer;
                std::mem::replace(answer, !*answer)
            }
        })
    }
}

/// The next character from the keyboard, or `None` if the run has no keyboard. An extended key
/// gives two: `#0`, and then its scan code on the IBM PC.
fn read_keyboard(runtime: &mut Runtime) -> Outcome<Option<Character>> {
    if let Some(code) = state(runtime).scan_code.take() {
        return Ok(Some(Character(code.into())));
    }
    let Some(key) = runtime.keyboard.read()? else { return Ok(None) };
    state(runtime).scan_code = Some(match key {
        Key::Character(character) => {
            let unit = u16::try_from(character).unwrap_or(char::REPLACEMENT_CHARACTER as u16);
            return Ok(Some(Character(unit)));
        }
        Key::Function(number @ ..=10) => 58 + number,
        Key::Function(number) => number.saturating_add(122),
        Key::Home => 71,
        Key::Up => 72,
        Key::PageUp => 73,
        Key::Left => 75,
        Key::Right => 77,
        Key::End => 79,
        Key::Down => 80,
        Key::PageDown => 81,
        Key::Insert => 82,
        Key::Delete => 83,
    });
    Ok(Some(EXTENDED_KEY))
}

/// The next character of the input. A line end counts as Enter only if the line is empty.
fn read_redirected(console: &mut ConsoleBuffers) -> Outcome<Character> {
    if console.is_mid_line() && console.look_ahead()? == Some("") {
        console.next_line();
    }
    let line = console.look_ahead()?.ok_or(Fault::EndOfInput { wanted: Wanted::Character })?;
    let (key, length) = first_character(line.as_bytes()).unwrap_or((ENTER_KEY, 0));
    if length == line.len() {
        console.next_line()
    } else {
        console.advance(length)
    }
    Ok(key)
}

fn state(runtime: &mut Runtime) -> &mut KeyState {
    &mut runtime.state::<State>().keys
}
