//! Lousa as a WebAssembly module. `src/engine/instance.ts` is the other side of these functions.
//!
//! A request and its answer are JSON in one buffer: the page calls [`reserve`], writes there, calls
//! [`answer`], and reads what [`address`] points to.

use std::cell::RefCell;

use lousa::browser::{Clock, Engine};

#[link(wasm_import_module = "clock")]
unsafe extern "C" {
    safe fn now() -> f64;
    safe fn monotonic() -> f64;
    safe fn utc_offset(moment: f64) -> f64;
}

const CLOCK: Clock =
    Clock { now: || now(), monotonic: || monotonic(), utc_offset: |moment| utc_offset(moment) };

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    static ENGINE: RefCell<Engine> = RefCell::new(Engine::new(CLOCK));
}

/// Allocates the buffer for a request of `length` bytes, and returns its address.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) -> *mut u8 {
    BUFFER.set(vec![0; length]);
    address()
}

/// Replaces the request in the buffer with its answer, and returns the answer's length.
#[unsafe(no_mangle)]
pub extern "C" fn answer() -> usize {
    let request = BUFFER.take();
    BUFFER.set(ENGINE.with_borrow_mut(|engine| engine.answer(&request)).into_bytes());
    BUFFER.with_borrow(Vec::len)
}

/// The address of the buffer.
#[unsafe(no_mangle)]
pub extern "C" fn address() -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| buffer.as_mut_ptr())
}
