//! The committed headers are what the build generates.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs;

fn headers(folder: &str) -> BTreeMap<OsString, String> {
    let read = |entry: fs::DirEntry| {
        (entry.file_name(), fs::read_to_string(entry.path()).unwrap().replace("\r\n", "\n"))
    };
    fs::read_dir(folder).unwrap().map(Result::unwrap).map(read).collect()
}

#[test]
fn committed_headers_are_current() {
    let generated = headers(concat!(env!("OUT_DIR"), "/include"));
    let committed = headers(concat!(env!("CARGO_MANIFEST_DIR"), "/include"));
    assert_eq!(
        generated.keys().collect::<Vec<_>>(),
        committed.keys().collect::<Vec<_>>(),
        "run `make headers`"
    );
    for (name, text) in generated {
        assert!(committed[&name] == text, "{name:?} is stale: run `make headers`");
    }
}
