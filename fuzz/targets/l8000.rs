#![no_main]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| fieldio::fuzzing::l8000(bytes));
