//! Dynamic variables: `new(p)` and `dispose(p)`; and pointers to other variables: `@x`.

use crate::runtime::natives;

natives! {
    pub fn NEW(runtime, class: Word, words: Word) -> Word {
        runtime.add_effort(words as usize);
        runtime.data.create(class, words, &mut runtime.quota)
    }

    pub fn DISPOSE(runtime, pointer: Word, class: Word, words: Word) -> () {
        runtime.data.dispose(pointer, class, words, &mut runtime.quota)
    }

    pub fn REFERENCE(runtime, address: Word) -> Word {
        runtime.data.references.make(address as usize, &mut runtime.quota)
    }
}
