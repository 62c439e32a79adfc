use std::io::{Read, Write};
use std::net::TcpListener;
use std::thread;
use std::time::Duration;

use crate::Settings;
use crate::l8000::codec::{Command, ascii, rtu};
use crate::l8000::{Bus, Model, Protocol};
use crate::link::run_all;
use crate::modbus::Request;

#[test]
fn a_sweep_has_buses_in_flight_together_and_modules_of_one_bus_in_turn() {
    let servers = [(); 2].map(|()| TcpListener::bind("127.0.0.1:0").unwrap());
    let [first, second] = servers.each_ref().map(|server| {
        let port = format!("tcp://{}", server.local_addr().unwrap());
        Bus::open_with(&port, 115_200, Duration::from_secs(30), &Settings::default()).unwrap()
    });
    let modules = [
        first.attach(1, Model::find("8050"), Protocol::Ascii),
        first.attach(2, Model::find("8052"), Protocol::Ascii),
        second.attach(1, Model::find("8041"), Protocol::Rtu),
    ]
    .map(Result::unwrap);
    let devices = thread::spawn(move || {
        let mut lines = servers.map(|server| server.accept().unwrap().0);
        // The second bus is answered first, which a sweep that waited for the first would never allow.
        let script: [(usize, &[u8], &[u8]); 3] = [
            (1, b"\x01\x01\x00\x20\x00\x0E\xBC\x04", b"\x01\x01\x02\xFF\x3F\xB8\x1C"),
            (0, b"$016\r", b"!3A7C00\r"),
            (0, b"$026\r", b"!810000\r"),
        ];
        for (line, request, reply) in script {
            let mut heard = vec![0; request.len()];
            lines[line].read_exact(&mut heard).unwrap();
            assert_eq!(heard, request);
            lines[line].write_all(reply).unwrap();
        }
    });
    let query = |index: usize| match index {
        2 => rtu::query(1, Request::ReadCoils { start: 0x20, count: 14 }),
        _ => ascii::query(Command::ReadIo, index as u8 + 1, false),
    };
    let mut bodies = [(); 3].map(|()| Vec::new());
    run_all(
        modules.len(),
        |index, turn| modules[index].begin(turn, query(index)),
        |index, body| bodies[index] = body.unwrap().to_vec(),
    );
    assert_eq!(bodies, [&b"3A7C00"[..], b"810000", b"\x01\x02\xFF\x3F"]);
    devices.join().unwrap();
}
