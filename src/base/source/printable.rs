//! Sanitises a program's text or input, so that it cannot control or flood the terminal.

/// The most characters shown of one line of a message.
const MAX_LENGTH: usize = 1000;

/// `text` as one line with no control characters. A very long text has its middle elided.
pub fn printable(text: &str) -> String {
    let length = text.chars().count();
    let characters = text.chars().map(visible);
    if length <= MAX_LENGTH {
        return characters.collect();
    }
    let head = characters.clone().take(MAX_LENGTH / 2);
    head.chain(['…']).chain(characters.skip(length - MAX_LENGTH / 2)).collect()
}

/// Whether a terminal would obey `character` rather than show it.
pub fn is_terminal_control(character: char) -> bool {
    let changes_direction = matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    changes_direction || (character.is_control() && !character.is_whitespace())
}

/// Replaces a control character, even a line end, with a visible symbol. Tabs are kept.
pub fn visible(character: char) -> char {
    const CONTROL_PICTURES: u32 = 0x2400;
    match character {
        '\t' => '\t',
        '\0'..' ' => char::from_u32(CONTROL_PICTURES + u32::from(character))
            .unwrap_or(char::REPLACEMENT_CHARACTER),
        _ if character.is_control() || is_terminal_control(character) => {
            char::REPLACEMENT_CHARACTER
        }
        _ => character,
    }
}
