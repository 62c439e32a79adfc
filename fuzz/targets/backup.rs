#![no_main]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| backup::fuzzing::run(bytes));

/// The tool is no library, so its readers and writers are compiled in here.
#[path = "../../src/bin/fieldio/backup"]
mod backup {
    mod file;
    pub mod fuzzing;
}

#[path = "../../src/bin/fieldio/program"]
#[allow(dead_code)]
mod program {
    pub mod contents;
    pub mod read;
    mod rules;
    mod table;
    mod words;
    pub mod write;

    use contents::{AnyProgram, FORMAT};
}
