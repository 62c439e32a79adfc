//! The EMD-8216's datagrams.

use crate::emd8216::codec::blocks::{self, ExtendedBlock, StepPair};
use crate::emd8216::codec::{COMMAND, Data, PASSWORD, Reply, Request, flag, secrets};

pub(super) fn check(request: &[u8], datagram: &[u8]) {
    let (&command, data) = request.get(COMMAND..).and_then(<[u8]>::split_first).unwrap_or((&0, &[]));
    let asked = Request::new(command, &data[..data.len().min(32)]);
    let sent = asked.encode(&[0xEE; 8].into());
    let hidden = secrets(&sent[..datagram.len().clamp(PASSWORD.end, sent.len())]);
    assert!(PASSWORD.clone().all(|offset| hidden.iter().any(|range| range.contains(&offset))));
    assert!(Reply::decode(&sent).is_none(), "an echo passes for a reply");

    let Some(reply) = Reply::decode(datagram) else { return assert_ne!(datagram.len(), 34) };
    assert_eq!([&reply.data[..], &[reply.flag, reply.command]].concat(), datagram);
    if asked.matches(&reply) {
        assert_eq!(reply.command, command);
        // The reads of a port, of a pair of steps and of a point say what they are about.
        let echoed = match command {
            0x31 | 0x33 | 0x35 | 0x53 if reply.flag == flag::SUCCESS => 1,
            0x37 | 0x39 | 0x3B if reply.flag == flag::SUCCESS => 2,
            _ => 0,
        };
        assert_eq!(reply.data[..echoed], asked.data[..echoed]);
    }
    check_blocks(reply.data);
}

fn check_blocks(mut data: Data) {
    assert_eq!(StepPair::decode(&data).encode()[..23], data[..23]);
    assert_eq!(blocks::decode_counters(&data).map(u32::to_le_bytes).as_flattened(), data);
    assert_eq!(blocks::encode_watchdog(blocks::decode_watchdog(&data)), data[..4]);
    let extended = ExtendedBlock::decode(&data).encode();
    data[2] &= 1;
    assert_eq!(extended[..26], data[..26]);
}
