//! The 3el card's replies, and those of its bridge.

use std::io::Read;

use super::command::Command;
use super::inbox::{Frame, Inbox};
use super::segcp::{self, Item};
use super::{BridgeInfo, BridgeSettings, Firmware, I2cStep, MAX_LINE, ResetPin, Rs485Mode, reply};
use crate::fuzzing::Input;
use crate::settings::BitOrder;

/// The size of the pieces in which the rest arrives, then that rest.
pub fn run(bytes: &[u8]) {
    let mut input = Input::new(bytes);
    let (size, stream) = (usize::from(input.byte()) + 1, input.rest());
    let whole = frames(stream, 2048);
    assert_eq!(frames(stream, size), whole, "the frames depend on where the stream is cut");
    whole.iter().flatten().for_each(|line| check_line(line));
    check_bridge(stream, size);
}

/// The replies, and `None` for each refusal.
fn frames(stream: &[u8], size: usize) -> Vec<Option<Vec<u8>>> {
    let (mut inbox, mut frames) = (Inbox::new(), Vec::new());
    for mut piece in stream.chunks(size) {
        inbox.fill(|room| piece.read(room)).unwrap();
        assert!(piece.is_empty(), "the inbox has no room for a datagram");
        while let Some(frame) = inbox.next_frame() {
            match frame {
                Frame::Reply(line) => frames.push(Some(line.to_vec())),
                Frame::Refusal => frames.push(None),
                Frame::Junk(junk) => assert!(!junk.is_empty()),
            }
        }
    }
    frames
}

/// Text without what may vary between cards: spaces around the fields, leading zeros and letter case.
fn plain(text: &str) -> Vec<String> {
    let words = text.split([' ', ':']).filter(|word| !word.is_empty());
    words.map(|word| word.trim_start_matches('0').to_ascii_uppercase()).collect()
}

/// A line gives a value only if a card would send it for that value, and it answers one command at most.
fn check_line(line: &[u8]) {
    assert!(line[0] == b'>' && line.len() <= MAX_LINE);
    let in_hex = |keyword, [a, b, c]: [u16; 3]| format!("{keyword} {a:04X} {b:04X} {c:04X}");
    let joined = |bytes: &[u8], show: fn(&u8) -> String| bytes.iter().map(show).collect::<Vec<_>>().join(" ");
    let output = Command::Output(7, true);
    let meanings = [
        reply::pong(line).map(|()| "PONG".into()),
        reply::echo(line, &output).map(|()| output.to_string()),
        reply::inputs(line).map(|boards| {
            format!("IND:{}", joined(boards.map(u16::to_le_bytes).as_flattened(), u8::to_string))
        }),
        reply::analog(line).map(|[a, b, c, d]| format!("INA:{a} {b} {c} {d}")),
        reply::outputs(line).map(|boards| in_hex("GETOUT", boards)),
        reply::outputs_set(line, [1, 0, 0], [3, 0, 0])
            .map(|[main, b, c]| in_hex("SETBYMASK", [main & !3 | 1, b, c])),
        reply::mode(line).map(|mode| format!("RS485GETMODE {}", u8::from(mode == Rs485Mode::Hex))),
        reply::baud(line, "RS485GETBAUD").map(|baud| format!("RS485GETBAUD {baud}")),
        reply::received_bytes(line).filter(|bytes| !bytes.is_empty()).map(|bytes| {
            format!("RS485RDHEX {:02X} {}", bytes.len(), joined(&bytes, |byte| format!("{byte:02X}")))
        }),
    ];
    let text = String::from_utf8_lossy(&line[1..]);
    for meaning in meanings.iter().flatten() {
        assert_eq!(plain(meaning), plain(&text));
    }
    let text = text.trim_start();
    for board in 0..3 {
        let Some(inputs) = reply::board_inputs(line, board, BitOrder::RightFirst) else { continue };
        assert!(text.starts_with(&format!("IN{board}:{inputs:016b}")));
        assert_eq!(reply::board_inputs(line, board, BitOrder::LeftFirst), Some(inputs.reverse_bits()));
    }
    if let Some(firmware) = reply::version(line) {
        let written: f64 = text["VER:".len()..].trim().parse().unwrap();
        assert!((-0.001..1.001).contains(&(100.0 * written - f64::from(firmware.hundredths()))));
        assert_eq!(Firmware::parse(&firmware.to_string()), Some(firmware));
    }
    if let Some(received @ [_, ..]) = reply::text(line) {
        assert!(text.starts_with("RS485RDTEXT ") && received.ends_with(b"\n"));
    }
    reply::words(line, "I2CEXT").into_iter().flatten().for_each(check_i2c);
}

fn check_i2c(word: &str) {
    if let Ok(step) = word.parse::<I2cStep>() {
        assert_eq!(step.to_string().parse::<I2cStep>().unwrap(), step);
    }
    if let Some(data) = (I2cStep::Read { address: 0x20, length: 2 }).decode(word) {
        assert_eq!(word.to_ascii_uppercase(), format!("R20{:02X}{:02X}", data[0], data[1]));
    }
    if let Some(data) = (I2cStep::Write { address: 0x20, data: vec![2, 0] }).decode(word) {
        assert!(data.is_empty() && word == "W200200");
    }
}

fn check_bridge(message: &[u8], cut: usize) {
    let Some(whole) = segcp::Reply::parse(message) else { return };
    assert!(whole.mac == message[2..8] && whole.mac != [0xFF; 6]);
    // A reply has no end mark, so the start of one must not give half a value.
    if let Some(start) = segcp::Reply::parse(&message[..cut.min(message.len())]) {
        for item in BridgeInfo::ITEMS.into_iter().chain(BridgeSettings::UART_ITEMS).chain(ResetPin::ITEMS) {
            assert!(start.get(item).is_none() || start.get(item) == whole.get(item));
        }
    }
    let pin = ResetPin::decode(&whole);
    assert!(pin != Some(ResetPin::Released) || whole.get(Item::PinLevel) == Some("0"));
    let Some(info) = BridgeInfo::decode(&whole) else { return };
    assert!([&info.version, &info.name, &info.status].iter().all(|text| !text.contains(char::is_control)));
    assert_eq!(whole.get(Item::Address), Some(info.address.to_string().as_str()));
    if BridgeSettings::decode(&info, &whole, pin).is_some_and(|settings| settings.problems().is_empty()) {
        assert_eq!(whole.get(Item::Baud).map(plain), Some(plain("12")));
    }
}
