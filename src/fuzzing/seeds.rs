//! The first inputs of each fuzz target: the vectors' exchanges, and examples where there are no vectors.

use serde_json::Value;

use crate::l8000::fuzzing::{COMMAND_COUNT, kind};
use crate::modbus::tcp;

type Bytes = Vec<u8>;

fn vectors(json: &str) -> Vec<Value> {
    serde_json::from_str(json).unwrap()
}

fn exchanges(json: &str) -> Vec<Value> {
    vectors(json).iter().filter_map(|vector| vector["exchanges"].as_array().cloned()).flatten().collect()
}

fn hex(value: &Value) -> Option<Bytes> {
    hex::decode(value.as_str()?.replace(' ', "")).ok()
}

fn text(value: &Value) -> Option<Bytes> {
    value.as_str().map(Vec::from)
}

/// As `Input::piece` reads it.
pub(super) fn piece(bytes: &[u8]) -> Bytes {
    let bytes = &bytes[..bytes.len().min(255)];
    [&[bytes.len() as u8], bytes].concat()
}

fn distinct<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    Vec::from_iter(std::collections::BTreeSet::from_iter(items))
}

fn emd8216_exchanges() -> Vec<(Bytes, Bytes)> {
    let all = exchanges(include_str!("../../tests/vectors/emd8216.json"));
    distinct(all.iter().filter_map(|exchange| hex(&exchange["request"]).zip(hex(&exchange["reply"]))))
}

fn hei_exchanges() -> Vec<Value> {
    exchanges(include_str!("../../tests/vectors/hei.json"))
}

fn hei_datagrams() -> Vec<Bytes> {
    let replies = hei_exchanges().into_iter().filter_map(|exchange| exchange["replies"].as_array().cloned());
    distinct(replies.flatten().filter_map(|reply| hex(&reply["datagram"])))
}

/// Each address, request and reply. `suffix` picks the ASCII frames with a checksum.
fn l8000_exchanges(protocol: &str, suffix: &str) -> Vec<(u8, Bytes, Bytes)> {
    let all = vectors(include_str!("../../tests/vectors/l8000.json"));
    let bytes = if protocol == "ascii" { text } else { hex };
    distinct(all.iter().filter(|vector| vector["protocol"] == protocol).filter_map(|vector| {
        let frame = |name: &str| bytes(&vector[format!("{name}{suffix}")]);
        Some((vector["meaning"]["address"].as_u64()? as u8, frame("request")?, frame("reply")?))
    }))
}

fn pdu(frame: &[u8]) -> &[u8] {
    &frame[1..frame.len() - 2]
}

fn over_tcp(rtu_frame: &[u8]) -> Bytes {
    tcp::frame(1, 1, |out| out.extend(pdu(rtu_frame).to_vec())).to_vec()
}

pub(super) fn emd8216_modbus() -> Vec<Bytes> {
    let mut pairs = emd8216_exchanges();
    for (_, request, reply) in l8000_exchanges("modbus", "") {
        pairs.extend(
            [pdu(&reply).to_vec(), over_tcp(&reply), reply].map(|reply| (pdu(&request).to_vec(), reply)),
        );
    }
    pairs.into_iter().map(|(request, reply)| [piece(&request), reply].concat()).collect()
}

pub(super) fn hei_replies() -> Vec<Bytes> {
    hei_datagrams().into_iter().map(|datagram| [vec![24], datagram].concat()).collect()
}

pub(super) fn hei_records() -> Vec<Bytes> {
    // Eight inputs in slot 0, and eight outputs in slot 1.
    let definition = piece(b"\xB1\0\0\0\x01\x04\x01\xFE\x08\0\0\0\0\x01\x01\x04\x01\xFD\0\x08\0\0\xFF");
    let mut readings = vec![b"\xB1\0\0\0\x03\x01\xA5\0\x01\x04\x01\x3C\xFF".to_vec()];
    for datagram in hei_datagrams() {
        // With a status word and without.
        let starts = [9, 11].into_iter().filter(|&start| datagram.get(start) == Some(&0xB1));
        readings.extend(starts.map(|start| datagram[start..].to_vec()));
    }
    let with_each = |io: Bytes| [&definition, &piece(&io)].map(|base| [&[3, 64], &base[..], &io].concat());
    distinct(readings.into_iter().flat_map(with_each))
}

pub(super) fn l8000() -> Vec<Bytes> {
    let seed = |head: [u8; 3], request: &[u8], reply: &[u8]| [&head, &piece(request)[..], reply].concat();
    let mut seeds = Vec::new();
    for (suffix, checksum) in [("", 0), ("_chk", kind::CHECKSUM | kind::ECHOED)] {
        for (address, request, reply) in l8000_exchanges("ascii", suffix) {
            seeds.push(seed([kind::RAW_ASCII | checksum, 0, address], &request, &reply));
            seeds.extend(
                (0..COMMAND_COUNT)
                    .map(|command| seed([kind::COMMAND | checksum, command, address], &[], &reply)),
            );
        }
    }
    for (address, request, reply) in l8000_exchanges("modbus", "") {
        let kinds = [kind::RTU, kind::RTU | kind::ECHOED, kind::RAW_RTU];
        seeds.extend(kinds.map(|how| seed([how, 0, address], pdu(&request), &reply)));
    }
    distinct(seeds)
}

pub(super) fn dcon() -> Vec<Bytes> {
    let recorded =
        exchanges(include_str!("../../tests/vectors/dcon.json")).into_iter().filter_map(|exchange| {
            let address = u8::from_str_radix(exchange["sent"].as_str()?.get(1..3)?, 16).ok()?;
            Some([vec![0, address], text(&exchange["reply"])?].concat())
        });
    let checked = l8000_exchanges("ascii", "_chk")
        .into_iter()
        .map(|(address, _, reply)| [vec![1, address], reply].concat());
    distinct(recorded.chain(checked))
}

const CARD_EXCHANGES: &[(&str, &str)] = &[
    ("VER", ">VER:5.00"),
    ("PING", ">PONG"),
    ("IN1", ">IN1:10000000000000110"),
    ("IND", ">IND:0 32 0 0 255 1"),
    ("INA", ">INA:1952 1955 1981 2007"),
    ("OUT07 1", ">OUT07 1"),
    ("PWR1 1\rCLEAR", ">PWR1 1\r!"),
    ("GETOUT", "> GETOUT 0001 00F0 8000"),
    ("SETBYMASK 0001 0000 0000 0003 0000 0000", "> SETBYMASK 0001 0000 0A00"),
    ("SETLATCH 0100000000000000", ">SETLATCH 0100000000000000"),
    ("I2CEXT F100 W200200 R2002", ">I2CEXT F48 W200200 R20A55A"),
    ("RS485SETMODE 1\rRS485GETMODE", ">RS485SETMODE 1\r>RS485GETMODE 1"),
    ("RS485SETBAUD 9600\rRS485GETBAUD", ">RS485GETBAUD 9600"),
    ("RS485WRTEXT a\rRS485RDTEXT", ">RS485RDTEXT a\r>b\n"),
    ("RS485SETMODE 1\rRS485WRHEX 02 0D 3E\rRS485RDHEX", ">RS485RDHEX 02 0D 3E "),
];

const BRIDGE_REPLY: &[u8] =
    b"MA\0\x08\xDC\r\n\x01\r\nPW \r\nMC00:08:DC:0D:0A:01\r\nVR1.2.4\r\nMNW7500P-S2E\r\n\
    STOPEN\r\nIM0\r\nOP1\r\nLI127.0.0.1\r\nSM255.0.0.0\r\nGW0.0.0.0\r\nLP5000\r\n\
    BR12\r\nDB1\r\nPR0\r\nSB0\r\nFL0\r\nCA1\r\nGA0\r\n";

pub(super) fn iocard() -> Vec<Bytes> {
    let replies = CARD_EXCHANGES.iter().map(|(_, reply)| format!("\x02{reply}\r").into());
    replies.chain([[&[90], BRIDGE_REPLY].concat()]).collect()
}

pub(super) fn settings() -> Vec<Bytes> {
    let files = [
        "[fieldio] ; plant\nmap = 127.0.0.2=127.0.0.1:7; COM3=/tmp/bus # bench\ntrace = \"a #1.log\"\n",
        "# switches\r\nFIELDIO_EMD8216_COUNTER_CLEAR=index\r\nhei_live_key = on\r\nserial_rts = low\r\n",
        "iocard_bit_order = right-first ; K\u{FC}hler\nserial_echo = no\ntrace = stderr\x1A",
        "127.0.0.2:502=127.0.0.1:5020; 127.0.0.2=127.0.0.3; broadcast=127.0.0.9",
        r"\\.\COM12=tcp://localhost:4001;com1:=COM2",
    ];
    let utf16 = |file: &str| file.encode_utf16().flat_map(u16::to_le_bytes).collect();
    files.into_iter().flat_map(|file| [file.into(), utf16(file)]).collect()
}

pub(super) fn addresses() -> Vec<Bytes> {
    let texts = "emd8216://plc-7:6936?password=a%26b&timeout=250 emd8216://a emd8216+modbus://127.0.0.1?unit=9 \
        hei://a/?retries=2 hei://broadcast?mac=00:E0:62:20:00:01&interface=127.0.0.1 3el://a?boards=1 \
        3el+udp://a:5000?local_port=7 l8000:COM3?address=1A&baud=9600&model=L-8050D&checksum=on \
        l8000+rtu:tcp://a:1 l8000:/dev/a%20b V2000 cta7 X17 GY31 SP1 C3770 00:E0:62:20:00:01 IO_17 out03";
    texts.split(' ').map(|text| [piece(&[1, 0, 1]), text.into()].concat()).collect()
}

#[cfg(feature = "tool")]
pub(super) fn simulators() -> Vec<Bytes> {
    use super::simulators::device;

    let mut requests = Vec::new();
    requests.extend(emd8216_exchanges().into_iter().map(|(request, _)| (device::EMD8216, request)));
    for request in hei_exchanges().iter().filter_map(|exchange| hex(&exchange["request"])) {
        requests.extend([(device::EBC, request.clone()), (device::ECOM, request)]);
    }
    requests.extend(l8000_exchanges("ascii", "").into_iter().map(|(_, request, _)| (device::L8000, request)));
    for (_, request, _) in l8000_exchanges("modbus", "") {
        requests.push((device::L8000_RTU, request[..request.len() - 2].to_vec()));
        requests.push((device::EMD8216_MODBUS, over_tcp(&request)));
    }
    requests
        .extend(CARD_EXCHANGES.iter().map(|(request, _)| (device::IOCARD, format!("{request}\r").into())));
    let bridge = b"MA\xFF\xFF\xFF\xFF\xFF\xFF\r\nPW \r\nMC\r\nST\r\nGA1\r\nGA\r\nBR12\r\nSV\r\nRT\r\n";
    requests.push((device::IOCARD_BRIDGE, bridge.into()));
    distinct(requests.into_iter().map(|(device, request)| [vec![device], piece(&request)].concat()))
}

pub(super) fn plant() -> Vec<Bytes> {
    vec![include_bytes!("../../tests/fixtures/plant-format-1/every-form.toml").into()]
}
