#![no_main]

libfuzzer_sys::fuzz_target!(|program: &[u8]| lousa_fuzz::every_command("visualg", program));
