#![no_main]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| binary::fuzzing::run(bytes));

/// The tool is no library, so its readers of programs and DLLs are compiled in here.
#[path = "../../src/bin/fieldio/swap/binary/mod.rs"]
#[allow(dead_code)]
mod binary;
