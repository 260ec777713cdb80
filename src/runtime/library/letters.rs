//! Characters of texts, and conversions between texts, characters and character arrays.

use crate::base::diagnostics::catalog::Fault;
use crate::runtime::{Character, Outcome, Text, Trap, natives};

/// Converts a 1-based position in `text` to an offset, checking its bounds.
fn offset(text: Text, position: i64) -> Outcome<usize> {
    let offset = usize::try_from(position).ok().and_then(|position| position.checked_sub(1));
    offset
        .filter(|&offset| offset < text.length())
        .ok_or_else(|| Fault::NoCharacter { position, length: text.length() }.into())
}

/// Checks an index into Pascal's `string[capacity]`: 0 is the length, and 1 to `capacity` are the
/// characters.
fn slot(position: i64, capacity: i64) -> Outcome<usize> {
    match (0..=capacity).contains(&position) {
        true => usize::try_from(position).map_err(|_| Trap::OutOfMemory),
        false => Err(Fault::NoCharacter { position, length: capacity as usize }.into()),
    }
}

natives! {
    pub fn TEXT_OF_LETTER(runtime, character: Character) -> Text {
        Text::short(&[character.0]).map_or_else(|| runtime.text_of_units(vec![character.0]), Ok)
    }

    pub fn LETTER_AT(runtime, text: Text, position: i64) -> Character {
        Ok(Character(runtime.unit_at(text, offset(text, position)?)))
    }

    pub fn WITH_LETTER(runtime, text: Text, position: i64, character: Character) -> Text {
        let mut units = runtime.units(text).to_vec();
        if let Some(unit) = units.get_mut(offset(text, position)?) {
            *unit = character.0;
        }
        runtime.text_of_units(units)
    }

    /// `s[i]` for Pascal's `s: string[n]`, whose position 0 holds its length, and whose positions
    /// up to `n` exist whatever that length is.
    pub fn SLOT_AT(runtime, text: Text, position: i64, capacity: i64) -> Character {
        Ok(Character(match slot(position, capacity)?.checked_sub(1) {
            Some(offset) => runtime.buffer(text).get(offset).copied().unwrap_or_default(),
            None => text.length().try_into().unwrap_or(u16::MAX),
        }))
    }

    pub fn WITH_SLOT(runtime, text: Text, position: i64, character: Character, capacity: i64) -> Text {
        let position = slot(position, capacity)?;
        let length = if position == 0 { slot(character.0.into(), capacity)? } else { text.length() };
        if 2 * position as u64 > runtime.quota.available() {
            return Err(Trap::OutOfMemory);
        }
        let mut units = runtime.buffer(text).to_vec();
        units.resize(units.len().max(position).max(length), 0);
        if let Some(offset) = position.checked_sub(1) {
            units[offset] = character.0;
        }
        runtime.prefix_of_units(units, length)
    }

    /// Converts a character array to a text, stopping at the first zero.
    pub fn TEXT_OF_ARRAY(runtime, address: Word, length: Word) -> Text {
        let characters = &runtime.data.words[address as usize..][..length as usize];
        runtime.text_of_units(characters.iter().map(|&word| word as u16).take_while(|&unit| unit != 0).collect())
    }

    /// Copies as much of `text` as fits into a zeroed array, and returns the array's address.
    pub fn FILL_ARRAY(runtime, address: Word, length: Word, text: Text) -> Word {
        let units = runtime.units(text).to_vec();
        let characters = &mut runtime.data.words[address as usize..][..length as usize];
        characters.iter_mut().zip(units).for_each(|(character, unit)| *character = unit.into());
        Ok(address)
    }
}
