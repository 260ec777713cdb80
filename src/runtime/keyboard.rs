//! Single keys, which the program asks its driver for one at a time.
//!
//! Keys that are typed ahead wait with the driver, where a read of a line can take them too.

use super::{Outcome, Trap};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    /// A key that has a character. That includes control characters, such as [`Key::ENTER`].
    Character(char),
    Up,
    Down,
    Left,
    Right,
    Home,
    End,
    PageUp,
    PageDown,
    Insert,
    Delete,
    /// A function key, numbered from 1.
    Function(u8),
}

impl Key {
    pub const BACKSPACE: Self = Self::Character('\x08');
    pub const TAB: Self = Self::Character('\t');
    pub const ENTER: Self = Self::Character('\r');
    pub const ESCAPE: Self = Self::Character('\x1b');
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyRequest {
    /// A request to wait for the next key press, and consume it.
    Read,
    /// A request for the next key, if one has been pressed, that leaves it to be read.
    Peek,
}

/// A driver's answer to a [`KeyRequest`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyReply {
    Pressed(Key),
    NonePressed,
    /// The run cannot read key presses, as when its input is a file. The driver is not asked again.
    NoKeyboard,
}

/// Holds the driver's reply until the instruction that asked for it is retried.
#[derive(Clone, Default)]
pub struct KeyPort {
    reply: Option<KeyReply>,
}

impl KeyPort {
    pub fn give(&mut self, reply: KeyReply) {
        self.reply = Some(reply);
    }

    /// Waits for a key. `None` if the run has no keyboard.
    pub fn read(&mut self) -> Outcome<Option<Key>> {
        match self.ask(KeyRequest::Read)? {
            KeyReply::Pressed(key) => Ok(Some(key)),
            KeyReply::NonePressed => Err(Trap::NeedsKey(KeyRequest::Read)),
            KeyReply::NoKeyboard => Ok(None),
        }
    }

    pub fn peek(&mut self) -> Outcome<KeyReply> {
        self.ask(KeyRequest::Peek)
    }

    fn ask(&mut self, request: KeyRequest) -> Outcome<KeyReply> {
        let reply = self.reply.ok_or(Trap::NeedsKey(request))?;
        self.reply.take_if(|reply| *reply != KeyReply::NoKeyboard);
        Ok(reply)
    }
}
