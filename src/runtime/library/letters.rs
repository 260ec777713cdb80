//! Characters, and arrays of them, as texts.

use crate::base::diagnostics::catalog::Fault;
use crate::runtime::{Character, Outcome, Text, natives};

/// The offset of a position that is counted from 1.
fn offset(text: Text, position: i64) -> Outcome<usize> {
    let offset = usize::try_from(position).ok().and_then(|position| position.checked_sub(1));
    offset
        .filter(|&offset| offset < text.length())
        .ok_or_else(|| Fault::NoLetter { position, length: text.length() }.into())
}

natives! {
    pub fn TEXT_OF_LETTER(runtime, letter: Character) -> Text {
        Text::short(&[letter.0]).map_or_else(|| runtime.text_of_units(vec![letter.0]), Ok)
    }

    pub fn LETTER_AT(runtime, text: Text, position: i64) -> Character {
        Ok(Character(runtime.unit_at(text, offset(text, position)?)))
    }

    pub fn WITH_LETTER(runtime, text: Text, position: i64, letter: Character) -> Text {
        let mut units = runtime.units(text).to_vec();
        if let Some(unit) = units.get_mut(offset(text, position)?) {
            *unit = letter.0;
        }
        runtime.text_of_units(units)
    }

    /// The text in an array, which ends early at a zero.
    pub fn TEXT_OF_ARRAY(runtime, address: Word, length: Word) -> Text {
        let letters = &runtime.data.words[address as usize..][..length as usize];
        runtime.text_of_units(letters.iter().map(|&word| word as u16).take_while(|&unit| unit != 0).collect())
    }

    /// Puts in a zeroed array as much of the text as fits, and gives the array's address.
    pub fn FILL_ARRAY(runtime, address: Word, length: Word, text: Text) -> Word {
        let units = runtime.units(text).to_vec();
        let letters = &mut runtime.data.words[address as usize..][..length as usize];
        letters.iter_mut().zip(units).for_each(|(letter, unit)| *letter = unit.into());
        Ok(address)
    }
}
