//! Converts the page's names of keys, which are those of `KeyboardEvent.key`.

use crate::runtime::Key;

pub fn named(name: &str) -> Option<Key> {
    Some(match name {
        "Backspace" => Key::BACKSPACE,
        "Enter" => Key::ENTER,
        "Escape" => Key::ESCAPE,
        "ArrowUp" => Key::Up,
        "ArrowDown" => Key::Down,
        "ArrowLeft" => Key::Left,
        "ArrowRight" => Key::Right,
        "Home" => Key::Home,
        "End" => Key::End,
        "PageUp" => Key::PageUp,
        "PageDown" => Key::PageDown,
        "Insert" => Key::Insert,
        "Delete" => Key::Delete,
        _ if let Ok(character) = name.parse() => Key::Character(character),
        _ => Key::Function(name.strip_prefix('F')?.parse().ok()?),
    })
}
