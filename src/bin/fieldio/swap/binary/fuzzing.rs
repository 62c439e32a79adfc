//! The body of the fuzz target for programs and DLLs.

use std::collections::BTreeSet;

use super::exports::{self, Target};
use super::image::Image;
use super::imports::Imports;
use super::{dotnet, stack, strings};

/// The bytes of a file.
pub fn run(bytes: &[u8]) {
    let Ok(image) = Image::parse(bytes) else { return };
    let mut imports = Imports::read(&image).unwrap_or_default();
    let _ = dotnet::read(&image, &mut imports);
    let _ = strings::add_declares(&image, |dll| dll.ends_with(".dll"), &mut imports);
    for step in [1, 2] {
        strings::visit(&image, step, |text| assert!(!text.contains(char::is_control)));
    }
    let Ok(exports) = exports::read(&image) else { return };
    for export in exports.values().take(8) {
        if let Target::Code(address) = export.target {
            stack::pops(&image, address, &BTreeSet::new());
        }
    }
    let Ok(copy) = exports::replace(&image, "copy.dll", &exports) else { return };
    // Headers that overlap each other do not survive the change, which is why `swap` reads its copy back too.
    if let Ok(again) = Image::parse(&copy).and_then(|copy| exports::read(&copy)) {
        assert!(again.keys().eq(exports.keys()));
    }
}

#[test]
fn on_its_seeds() {
    macro_rules! seed {
        ($name:literal) => {
            include_bytes!(concat!("../../../../../tests/fixtures/executables/", $name)).to_vec()
        };
    }
    let seeds = [seed!("native.bin"), seed!("managed.bin")];
    let [native, managed] = seeds.each_ref().map(|seed| Image::parse(seed).unwrap());
    assert_eq!(exports::read(&native).unwrap().len(), 2);
    assert!(dotnet::read(&managed, &mut Imports::default()).unwrap().is_some());
    crate::seeded::exercise("executable", run, &seeds);
    // Few of those edits leave the sections in place, so each byte is also spoilt where it stands.
    for seed in seeds {
        for at in 0..seed.len() {
            let mut spoilt = seed.clone();
            spoilt[at] ^= 0xFF;
            run(&spoilt);
        }
    }
}
