//! How values are stored in untagged words. The zero word is 0, false and the empty text alike.

use super::library::array::OpenArray;

/// The contents of one register or one cell of memory.
pub type Word = u64;

/// The type of value in a word. It is known only at compile time, except in a [`Dynamic`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Void,
    Integer,
    Real,
    Boolean,
    Text,
    Dynamic,
    Character,
    TextFile,
    /// A file of any type.
    File,
    TextArray,
    IntegerSet,
    // No native takes the kinds below as a parameter.
    Pointer,
    Label,
    Switch,
    Routine,
    IntegerArray,
    RealArray,
    BooleanArray,
}

impl Kind {
    /// Every kind, in the order of its discriminant.
    const ALL: [Self; 18] = [
        Self::Void,
        Self::Integer,
        Self::Real,
        Self::Boolean,
        Self::Text,
        Self::Dynamic,
        Self::Character,
        Self::TextFile,
        Self::File,
        Self::TextArray,
        Self::IntegerSet,
        Self::Pointer,
        Self::Label,
        Self::Switch,
        Self::Routine,
        Self::IntegerArray,
        Self::RealArray,
        Self::BooleanArray,
    ];

    /// The kind of an array's elements.
    pub fn element(self) -> Option<Self> {
        match self {
            Self::IntegerArray => Some(Self::Integer),
            Self::RealArray => Some(Self::Real),
            Self::BooleanArray => Some(Self::Boolean),
            Self::TextArray => Some(Self::Text),
            _ => None,
        }
    }

    /// The kind of an array whose elements have this kind.
    pub fn array(self) -> Option<Self> {
        Self::ALL.into_iter().find(|array| array.element() == Some(self))
    }
}

/// An immutable string of UTF-16 units; [`Runtime::units`](super::Runtime::units) reads it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Text(pub Word);

/// A value boxed with its [`Kind`], for the few cases where a type is known only at run time.
#[derive(Clone, Copy, Debug)]
pub struct Dynamic(pub Word);

/// A native's parameter that is a one-dimensional array of texts, passed by reference.
#[derive(Clone, Copy)]
pub struct TextArray(pub OpenArray);

/// A native's parameter that is a [set](super::library::set) of integers.
#[derive(Clone, Copy)]
pub struct IntegerSet(pub Text);

/// One UTF-16 unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Character(pub u16);

/// A file variable. At `address` are one word for the dialect's own use, then the file's buffer
/// variable (`f^` in Pascal).
#[derive(Clone, Copy, Debug)]
pub struct File {
    pub address: u32,
    /// The address of the element's description: its size in words, then the [`Kind`] of each word.
    /// For a text file the size is zero, and the buffer holds one character.
    pub layout: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct TextFile(pub File);

/// A Rust type that stands for one [`Kind`] of word.
pub trait Value: Sized {
    const KIND: Kind;

    fn from_word(word: Word) -> Self;

    fn into_word(self) -> Word;
}

macro_rules! values {
    ($($type:ty: $kind:ident, $from:expr, $into:expr;)*) => {$(
        impl Value for $type {
            const KIND: Kind = Kind::$kind;

            #[inline(always)]
            fn from_word(word: Word) -> Self {
                $from(word)
            }

            #[inline(always)]
            fn into_word(self) -> Word {
                $into(self)
            }
        }
    )*};
}

values! {
    (): Void, |_| (), |()| 0;
    i64: Integer, Word::cast_signed, i64::cast_unsigned;
    Word: Integer, |word| word, |word| word;
    Kind: Integer, |word| Kind::ALL[word as usize], |kind| kind as Word;
    OpenArray: Integer, OpenArray, |OpenArray(word)| word;
    TextArray: TextArray, |word| TextArray(OpenArray(word)), |TextArray(OpenArray(word))| word;
    Character: Character, |word| Character(word as u16), |Character(unit)| Word::from(unit);
    File: File,
        |word| File { address: word as u32, layout: (word >> 32) as u32 },
        |file: File| Word::from(file.layout) << 32 | Word::from(file.address);
    TextFile: TextFile, |word| TextFile(File::from_word(word)), |TextFile(file)| File::into_word(file);
    f64: Real, f64::from_bits, f64::to_bits;
    bool: Boolean, |word| word != 0, Word::from;
    Text: Text, Text, |Text(word)| word;
    IntegerSet: IntegerSet, |word| IntegerSet(Text(word)), |IntegerSet(Text(word))| word;
    Dynamic: Dynamic, Dynamic, |Dynamic(word)| word;
}
