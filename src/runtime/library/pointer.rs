//! Dynamic variables: `new(p)` and `dispose(p)`.

use crate::runtime::natives;

natives! {
    pub fn NEW(runtime, class: Word, words: Word) -> Word {
        runtime.add_effort(words as usize);
        runtime.data.create(class, words, &mut runtime.quota)
    }

    pub fn DISPOSE(runtime, pointer: Word, class: Word) -> () {
        runtime.data.dispose(pointer, class)
    }
}
