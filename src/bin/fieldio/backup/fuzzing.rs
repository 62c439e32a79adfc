//! The body of the fuzz target for backups.

use fieldio::text_file;

use super::file::{Contents, Saved, parse, to_text};

/// The bytes of a file.
pub fn run(bytes: &[u8]) {
    let text = text_file::decode(bytes);
    match parse(&text) {
        Ok(mut contents) => {
            // Only a device's own names are ever written, and those need no quotes.
            for (saved, number) in contents.settings.iter_mut().chain(&mut contents.unread).zip(0..) {
                saved.name = format!("name-{number}");
            }
            let written = to_text(&contents);
            assert_eq!(parse(&written).map(|again| to_text(&again)), Ok(written));
        }
        Err(mistake) => assert!((1..=text.split('\n').count()).contains(&mistake.line), "{mistake}"),
    }
    // A device's name may hold anything.
    let settings = vec![Saved { name: "name".into(), text: text.clone(), line: 0 }];
    let written = to_text(&Contents { model: "EBC".into(), settings, ..Contents::default() });
    assert_eq!(parse(&text_file::decode(written.as_bytes())).unwrap().settings[0].text, text);
}

#[test]
fn on_its_seeds() {
    let seeds = [
        &include_bytes!("../../../../tests/fixtures/backup-format-1/emd8216.toml")[..],
        include_bytes!("../../../../tests/fixtures/backup-format-1/ebc.toml"),
    ];
    crate::seeded::exercise("backup", run, &seeds.map(Vec::from));
}
