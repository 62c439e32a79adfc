//! Plant files.

use crate::plant::{Named, Plant};
use crate::text_file;

/// The bytes of a file.
pub fn run(bytes: &[u8]) {
    let text = text_file::decode(bytes);
    match Plant::parse(&text, "plant.toml") {
        Ok(plant) => {
            for signal in plant.signals() {
                assert!(signal.device < plant.device_count());
                assert!(signal.scale.factor.is_normal() && signal.scale.offset.is_finite());
                assert!(
                    matches!(plant.find(&signal.name), Ok(Named::Signal(found)) if std::ptr::eq(found, signal))
                );
            }
            for device in 0..plant.device_count() {
                assert_eq!(plant.find_device(plant.device_name(device)), Some(device));
            }
        }
        Err(error) => {
            let error = error.to_string();
            let (line, _) = error.strip_prefix("plant.toml line ").unwrap().split_once(':').unwrap();
            assert!((1..=text.split('\n').count()).contains(&line.parse().unwrap()), "{error}");
        }
    }
}
