//! What the fuzz targets have found, one test for each.

use crate::Settings;
use crate::hei::PlcAddress;

#[test]
fn a_refused_plc_value_leaves_the_data_as_it_was() {
    let points = "C0".parse::<PlcAddress>().unwrap().span(2).unwrap();
    let mut data = [0];
    assert!(points.encode(&[1, 2], &mut data).is_err());
    assert_eq!(data, [0]);
}

#[test]
fn settings_given_as_text_are_read_as_their_file_would_be() {
    // A lone CR must not hide the rest of the text, and with it the map.
    for text in ["; bench\rmap = 127.0.0.2=127.0.0.3", "\u{FEFF}map = 127.0.0.2=127.0.0.3\u{1A}"] {
        let map = Settings::parse(text).unwrap().map;
        assert_eq!(map.lookup("127.0.0.2:7".parse().unwrap()), "127.0.0.3:7".parse().ok());
    }
}
