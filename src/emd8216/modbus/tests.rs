//! The driver against rmodbus's server. The addresses here are the manual's, less 1.

use std::io::{Read, Write};
use std::net::TcpListener;
use std::sync::Arc;

use rmodbus::ModbusProto;
use rmodbus::server::ModbusFrame;
use rmodbus::server::storage::ModbusStorage;

use super::*;
use crate::ErrorKind;
use crate::emd8216::{OutputMode, Step, TimerMode};

type Storage<const HOLDINGS: usize> = Arc<Mutex<ModbusStorage<16, 16, 33, HOLDINGS>>>;

fn open<const HOLDINGS: usize>() -> (ModbusCard, Storage<HOLDINGS>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap().to_string().parse().unwrap();
    let storage = Storage::default();
    let served = Arc::clone(&storage);
    std::thread::spawn(move || {
        let (mut stream, _) = listener.accept().unwrap();
        let mut request = [0; 260];
        while let Ok(length @ 1..) = stream.read(&mut request) {
            let mut response = Vec::new();
            let mut frame = ModbusFrame::new(1, &request[..length], ModbusProto::TcpUdp, &mut response);
            frame.parse().unwrap();
            let mut storage = served.lock();
            if frame.readonly { frame.process_read(&*storage) } else { frame.process_write(&mut *storage) }
                .unwrap();
            frame.finalize_response().unwrap();
            stream.write_all(&response).unwrap();
        }
    });
    let options = ModbusOptions { unit: 1, timeout: Duration::from_secs(30) };
    (ModbusCard::open_with(address, &options, &Settings::default()).unwrap(), storage)
}

#[test]
fn points_and_counters_are_where_the_manual_puts_them() {
    let (card, server) = open::<203>();
    {
        let mut server = server.lock();
        (server.discretes[1], server.discretes[15]) = (true, true);
        (server.inputs[0], server.inputs[1], server.inputs[2], server.inputs[32]) = (0x1234, 1, 2, 9);
    }
    assert_eq!((card.read_inputs().unwrap(), card.read_levels().unwrap()), (0x8002, 0x1234));
    let counters = card.counters().unwrap();
    assert_eq!((counters[0], counters[15]), (0x0001_0002, 9));

    card.write_outputs(0x0101).unwrap();
    card.write_point("IO_17".parse().unwrap(), true).unwrap();
    assert_eq!((0..16).filter(|&coil| server.lock().coils[coil]).collect::<Vec<_>>(), [0, 8, 15]);
    assert_eq!(card.read_outputs().unwrap(), 0x8101);
}

#[test]
fn settings_are_where_the_manual_puts_them() {
    let (card, server) = open::<203>();
    let watchdog = Watchdog { tenths: 50, safe_outputs: 0x0408 };
    card.set_directions(0xFF00).unwrap();
    card.set_polarity(0x0003).unwrap();
    card.set_watchdog(watchdog).unwrap();
    card.enable_watchdog(true).unwrap();
    card.enable_counters(true).unwrap();
    card.clear_counters(0x0700).unwrap();
    card.set_counter_mask(0x0800).unwrap();
    card.start_program().unwrap();
    assert_eq!(server.lock().holdings[..9], [0xFF00, 3, 50, 0x0408, 1, 1, 0x0700, 0x0800, 1]);

    assert_eq!(
        [card.directions().unwrap(), card.polarity().unwrap(), card.counter_mask().unwrap()],
        [0xFF00, 3, 0x0800]
    );
    assert_eq!((card.watchdog().unwrap(), card.counters_enabled().unwrap()), ((watchdog, true), true));
    card.stop_program().unwrap();
    assert_eq!(server.lock().holdings[8], 0);
}

#[test]
fn a_full_program_takes_several_requests_and_reads_back() {
    let (card, server) = open::<203>();
    let step = |ticks| Step {
        timer_mode: TimerMode::TIMER_OFF,
        ticks,
        input_points: 3,
        input_states: 4,
        output_points: 5,
        output_mode: OutputMode::CHANGE,
    };
    let program = Program { steps: (100..132).map(step).collect(), start_at_power_on: true };
    card.write_program(&program).unwrap();
    assert_eq!(server.lock().holdings[9..16], [32, 7, 100, 3, 4, 5, 2]);
    assert_eq!(server.lock().holdings[196..], [7, 131, 3, 4, 5, 2, 1]);
    assert_eq!(card.read_program().unwrap().program, program);

    server.lock().holdings[9] = 33;
    assert_eq!(card.read_program().unwrap_err().kind(), ErrorKind::Damaged);
}

#[test]
fn an_exception_is_a_refusal_and_keeps_the_connection() {
    let (card, _server) = open::<1>();
    let error = card.polarity().unwrap_err();
    assert!(
        error.kind() == ErrorKind::Refused && error.to_string().contains("illegal data address"),
        "{error}"
    );
    assert_eq!(card.directions().unwrap(), 0);
}

#[test]
fn after_a_hang_up_only_what_is_safe_goes_out_again() {
    let requests_made_by = |call: fn(&ModbusCard) -> Result<(), Error>| {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = listener.local_addr().unwrap().to_string().parse().unwrap();
        let (seen, requests) = std::sync::mpsc::channel();
        std::thread::spawn(move || {
            for stream in listener.incoming() {
                let mut stream = stream.unwrap();
                let mut request = [0; 12];
                stream.read_exact(&mut request).unwrap();
                if request[7] == 3 {
                    // The read that comes before a first write.
                    stream.write_all(&[&request[..5], &[5, 1, 3, 2, 0, 0]].concat()).unwrap();
                    stream.read_exact(&mut request).unwrap();
                }
                seen.send(()).unwrap();
            }
        });
        let options = ModbusOptions { unit: 1, timeout: Duration::from_secs(30) };
        let card = ModbusCard::open_with(address, &options, &Settings::default()).unwrap();
        assert_eq!(call(&card).unwrap_err().kind(), ErrorKind::Link);
        requests.try_iter().count()
    };
    assert_eq!(requests_made_by(|card| card.clear_counters(1)), 1);
    assert_eq!(requests_made_by(ModbusCard::start_program), 1);
    assert_eq!(requests_made_by(ModbusCard::stop_program), 2);
}
