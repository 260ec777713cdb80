//! How values fit in untagged words. The zero word is zero, false and the empty text alike.

/// The contents of one register or one cell of memory.
pub type Word = u64;

/// What a word holds. Only the compiler knows, unless the word is a [`Dynamic`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Void,
    Integer,
    Real,
    Boolean,
    Text,
    Dynamic,
}

/// An immutable string of UTF-16 units; [`Runtime::units`](super::Runtime::units) reads it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Text(pub Word);

/// A value boxed together with its [`Kind`], for the few types that only the run reveals.
#[derive(Clone, Copy, Debug)]
pub struct Dynamic(pub Word);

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
    f64: Real, f64::from_bits, f64::to_bits;
    bool: Boolean, |word| word != 0, Word::from;
    Text: Text, Text, |Text(word)| word;
    Dynamic: Dynamic, Dynamic, |Dynamic(word)| word;
}
