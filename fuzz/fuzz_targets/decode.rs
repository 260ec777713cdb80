#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| lousa_fuzz::decoding(bytes));
