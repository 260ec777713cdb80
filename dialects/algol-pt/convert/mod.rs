//! Reading and writing this dialect for the converter.

use crate::convert::{Abilities, Conversion, Vocabulary};

pub static CONVERSION: Conversion = Conversion {
    vocabulary: Vocabulary::BASE,
    abilities: Abilities::BASE,
    print: |_, _| String::new(),
};
