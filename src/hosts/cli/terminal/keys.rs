//! Reads single keys from the terminal, and holds those that are typed ahead.

use std::collections::VecDeque;
use std::io;
use std::time::Duration;

use crossterm::event::{self, KeyCode, KeyEvent, KeyModifiers};

use super::key_mode::KeyMode;
use crate::runtime::Key;

#[derive(Default)]
pub struct KeyReader {
    /// Keeps the terminal in unechoed, key-by-key input between reads, so that keys pressed during
    /// a game do not show on the screen.
    mode: Option<KeyMode>,
    typed_ahead: VecDeque<Key>,
}

impl KeyReader {
    /// The next key, if it is pressed within `wait`. It stays in the queue.
    pub fn peek(&mut self, mut wait: Duration) -> io::Result<Option<Key>> {
        if self.mode.is_none() {
            self.mode = Some(KeyMode::enter()?);
        }
        while self.typed_ahead.is_empty() && event::poll(std::mem::take(&mut wait))? {
            self.receive()?;
        }
        Ok(self.typed_ahead.front().copied())
    }

    pub fn consume(&mut self) {
        self.typed_ahead.pop_front();
    }

    /// Switches the terminal back to line-by-line input. Keys that were typed ahead stay queued.
    pub fn release(&mut self) {
        if self.mode.is_some() {
            while event::poll(Duration::ZERO).unwrap_or(false) && self.receive().is_ok() {}
        }
        self.mode = None;
    }

    pub fn has_typed_ahead(&self) -> bool {
        !self.typed_ahead.is_empty()
    }

    fn receive(&mut self) -> io::Result<()> {
        let event = event::read()?.as_key_event().filter(|event| !event.is_release());
        let Some(event) = event else { return Ok(()) };
        // A Unix terminal sends Alt and a key as Esc and that key, so the two look alike when they
        // are typed ahead. Programs wait for Esc, and seldom for Alt.
        if cfg!(unix) && event.modifiers.contains(KeyModifiers::ALT) {
            self.typed_ahead.push_back(Key::ESCAPE);
        }
        self.typed_ahead.extend(key_of(event));
        Ok(())
    }
}

fn key_of(KeyEvent { code, modifiers, .. }: KeyEvent) -> Option<Key> {
    Some(match code {
        KeyCode::Char(letter @ 'a'..='z') if modifiers == KeyModifiers::CONTROL => {
            Key::Character(char::from(letter as u8 - b'a' + 1))
        }
        KeyCode::Char(character) => Key::Character(character),
        KeyCode::Backspace => Key::BACKSPACE,
        KeyCode::Tab | KeyCode::BackTab => Key::TAB,
        KeyCode::Enter => Key::ENTER,
        KeyCode::Esc => Key::ESCAPE,
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        KeyCode::Insert => Key::Insert,
        KeyCode::Delete => Key::Delete,
        KeyCode::F(number) => Key::Function(number),
        _ => return None,
    })
}
