//! Runs every fuzz target without a fuzzer.

use super::seeded::exercise;
use super::seeds;

macro_rules! on_its_seeds {
    ($($target:ident),*) => {$(
        #[test]
        fn $target() {
            exercise(stringify!($target), super::$target, &seeds::$target());
        }
    )*};
}

on_its_seeds!(addresses, dcon, emd8216_modbus, hei_records, hei_replies, iocard, l8000, plant, settings);
#[cfg(feature = "tool")]
on_its_seeds!(simulators);
