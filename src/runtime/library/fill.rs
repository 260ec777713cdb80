//! Pascal's `fillchar`. Variables are words here, so it sets whole elements to the value that their
//! bytes would spell.

use crate::base::diagnostics::catalog::RoutineFault;
use crate::runtime::natives;

natives! {
    /// How many elements of `element_bytes` each are covered by `bytes`, in a variable of
    /// `total_bytes`.
    pub fn ELEMENTS(_, bytes: i64, element_bytes: i64, total_bytes: i64) -> i64 {
        match bytes {
            ..=0 => Ok(0),
            _ if bytes <= total_bytes && bytes % element_bytes == 0 => Ok(bytes / element_bytes),
            _ => Err(RoutineFault::FillCount { bytes, element_bytes, total_bytes }.into()),
        }
    }

    /// The integer whose `size` bytes all equal `byte`: 255 gives -1 in an `integer`.
    pub fn ORDINAL(_, byte: Word, size: Word, is_signed: bool) -> Word {
        let (repeated, unused_bits) = (Word::from_ne_bytes([byte as u8; 8]), 64 - 8 * size);
        Ok(match is_signed {
            true => (repeated.cast_signed() >> unused_bits).cast_unsigned(),
            false => repeated >> unused_bits,
        })
    }

    pub fn BOOLEAN(_, byte: Word) -> bool {
        Ok(byte as u8 != 0)
    }

    /// The word for an element that is not ordinal, which only a zero byte can fill.
    pub fn ZERO(_, byte: Word) -> Word {
        match byte as u8 {
            0 => Ok(0),
            byte => Err(RoutineFault::FillValue { byte: byte.into() }.into()),
        }
    }

    pub fn STORE(runtime, address: Word, elements: Word, element_words: Word, word: Word) -> () {
        let words = (elements * element_words) as usize;
        runtime.data.words[address as usize..][..words].fill(word);
        runtime.add_effort(words);
        Ok(())
    }
}
