//! Text files in any encoding, and `fieldio.ini`.

use std::net::{Ipv4Addr, SocketAddrV4};

use crate::{Settings, text_file};

/// The bytes of a file.
pub fn run(bytes: &[u8]) {
    let text = text_file::decode(bytes);
    check_encodings(&text);
    let outcome = shown(&text);
    if let Ok(undecoded) = str::from_utf8(bytes)
        && !undecoded.contains('\0')
    {
        assert_eq!(shown(undecoded), outcome, "the text means something else than the file");
    }
    match outcome {
        Ok(_) => check_no_line_is_ignored(&text),
        Err(error) => {
            let (line, _) = error.strip_prefix("fieldio.ini line ").unwrap().split_once(':').unwrap();
            assert!((1..=text.lines().count()).contains(&line.parse().unwrap()));
        }
    }
    if let Some(pairs) = text.lines().next().filter(|line| !line.contains(['#', '"', '\'', '\u{201C}'])) {
        check_map(pairs);
    }
}

fn shown(text: &str) -> Result<String, String> {
    Settings::parse(text).map(|settings| format!("{settings:?}")).map_err(|error| error.to_string())
}

fn check_encodings(text: &str) {
    assert!(!text.contains('\r'));
    let saved = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    let utf16 = |unit: fn(u16) -> [u8; 2]| saved.encode_utf16().flat_map(unit).collect::<Vec<u8>>();
    for bytes in [saved.as_bytes(), &utf16(u16::to_le_bytes), &utf16(u16::to_be_bytes)] {
        assert_eq!(text_file::decode(bytes), text);
    }
}

/// A line that is dropped in silence could be the one that keeps traffic away from a real machine.
fn check_no_line_is_ignored(text: &str) {
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with([';', '#'])) {
        let line = line.to_ascii_lowercase();
        if let Some(section) = line.strip_prefix('[') {
            let (name, rest) = section.split_once(']').unwrap();
            assert!(name.trim() == "fieldio" && (rest.is_empty() || rest.trim().starts_with([';', '#'])));
        } else {
            let name = line.split_once('=').unwrap().0.trim();
            // Only the trace takes any value.
            assert!(name.ends_with("trace") || Settings::parse(&format!("{name}=?")).is_err(), "{line}");
        }
    }
}

/// Every pair of a map that is accepted takes effect.
fn check_map(pairs: &str) {
    let Ok(Settings { map, .. }) = Settings::parse(&format!("map = {pairs}\n")) else { return };
    for pair in pairs.split(';').filter(|pair| !pair.trim().is_empty()) {
        let (from, to) = pair.split_once('=').unwrap();
        let (from, to) = (from.trim().to_ascii_lowercase(), to.trim());
        if from.contains("com") {
            assert_eq!(map.serial(&from), Settings::default().map.serial(to));
            continue;
        }
        // No pair has port 0, so it finds the one for the whole address.
        let endpoint = |text: &str| {
            let (ip, port) = text.split_once(':').unwrap_or((text, "0"));
            let ip = if ip == "broadcast" { Ipv4Addr::BROADCAST } else { ip.parse().unwrap() };
            SocketAddrV4::new(ip, port.parse().unwrap())
        };
        let (from, mut to) = (endpoint(&from), endpoint(to));
        if to.port() == 0 {
            to.set_port(from.port());
        }
        assert_eq!(map.lookup(from), Some(to));
    }
}
