#![no_main]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| program::fuzzing::run(bytes));

/// The tool is no library, so its reader and writer are compiled in here.
#[path = "../../src/bin/fieldio/program"]
#[allow(dead_code)]
mod program {
    mod contents;
    pub mod fuzzing;
    mod read;
    mod rules;
    mod table;
    mod words;
    mod write;

    use contents::{AnyProgram, FORMAT};
}
