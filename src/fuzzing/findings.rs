//! What the fuzz targets have found, one test for each.

use crate::Settings;
use crate::device::Url;
use crate::hei::PlcAddress;
use crate::hei::records::{Builder, Format, Position, Records};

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

#[test]
fn a_space_before_the_options_is_not_part_of_the_port() {
    let url: Url = "l8000:COM3 ?".parse().unwrap();
    assert_eq!(url.serial_line().unwrap().0, "COM3");
}

#[test]
fn switching_an_output_keeps_the_points_that_a_later_block_reports() {
    // Outputs 0 to 15 are off, and then a second block says that 0 to 7 are on.
    let io = Records::parse(&[0xB1, 0, 0, 0, 4, 2, 0, 0, 4, 1, 0xFF, 0xFF]).unwrap();
    let (slot, mut buffer) = (Position::default(), [0; 12]);
    let mut builder = Builder::new(&mut buffer).unwrap();
    builder.switch_output(&io, slot, 8, true).unwrap();
    let request = Records::parse(builder.bytes()).unwrap();
    for point in 0..16 {
        assert_eq!(request.value(slot, Format::BitOut, point).map(f64::from), Ok((point <= 8).into()));
    }

    let mut room_for_one_block = Builder::new(&mut buffer[..11]).unwrap();
    assert!(room_for_one_block.switch_output(&io, slot, 8, true).is_err());
    assert_eq!(room_for_one_block.bytes(), [0xB1, 0, 0xFF]);
}
