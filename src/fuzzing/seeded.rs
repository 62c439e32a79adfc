//! What the property tests share. The tool's tests use this file too, so it needs nothing from the crate.

use std::path::Path;
use std::{env, fs};

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{RngSeed, TestRunner};

/// The same cases on every run, and no files left behind. `PROPTEST_RNG_SEED` and `PROPTEST_CASES` override it.
pub(crate) fn config(cases: u32) -> ProptestConfig {
    let seeded = ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    };
    proptest::test_runner::contextualize_config(seeded)
}

/// Runs a fuzz target on its seeds and on damaged copies of them. For `make fuzz`, it first writes the seeds to the
/// folder that `FUZZ_CORPUS` names.
pub(crate) fn exercise(name: &str, target: fn(&[u8]), seeds: &[Vec<u8>]) {
    assert!(!seeds.is_empty());
    if let Some(corpus) = env::var_os("FUZZ_CORPUS") {
        let folder = Path::new(&corpus).join(name);
        fs::create_dir_all(&folder).unwrap();
        for (number, seed) in seeds.iter().enumerate() {
            fs::write(folder.join(format!("seed-{number}")), seed).unwrap();
        }
    }
    seeds.iter().for_each(|seed| target(seed));

    let edits = prop::collection::vec((0..4u8, any::<Index>(), any::<u8>()), 1..4);
    let damaged = (any::<Index>(), edits).prop_map(|(seed, edits)| {
        let mut bytes = seed.get(seeds).clone();
        for (edit, place, byte) in edits {
            let at = place.index(bytes.len() + 1);
            match edit {
                0 if at < bytes.len() => bytes[at] ^= 1 << (byte % 8),
                1 if at < bytes.len() => drop(bytes.remove(at)),
                2 => bytes.truncate(at),
                _ => bytes.insert(at, byte),
            }
        }
        bytes
    });
    let outcome = TestRunner::new(config(1000)).run(&damaged, |bytes| {
        target(&bytes);
        Ok(())
    });
    outcome.unwrap();
}
