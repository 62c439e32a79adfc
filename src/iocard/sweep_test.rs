//! Reading many cards on one thread.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::sync::Barrier;
use std::thread;
use std::time::Duration;

use super::command::Command;
use super::{Card, Options, reply};
use crate::link::{Begin, run_all};
use crate::{ErrorKind, Settings};

fn card_at(listener: &TcpListener, timeout: Duration) -> Card {
    let port = listener.local_addr().unwrap().port();
    let options = Options { port, timeout, connect_later: true, ..Options::default() };
    Card::open_with("127.0.0.1", &options, &Settings::default()).unwrap()
}

/// Drops the first connection. On the second it answers only when the other card has been asked too.
fn serve(listener: &TcpListener, number: usize, both_asked: &Barrier) {
    drop(listener.accept().unwrap());
    let stream = listener.accept().unwrap().0;
    let replies = [">IND:9 9 9 9 9 9\r>VER:5.00\r".into(), format!(">IND:{number} 0 0 0 0 0\r")];
    for (reply, _request) in replies.iter().zip(BufReader::new(&stream).split(b'\r')) {
        both_asked.wait();
        (&stream).write_all(reply.as_bytes()).unwrap();
    }
}

#[test]
fn a_sweep_reconnects_and_resynchronises_all_its_cards_at_once() {
    let listeners = [(); 3].map(|()| TcpListener::bind("127.0.0.1:0").unwrap());
    let cards = [(0, 200), (1, 30_000), (2, 30_000)]
        .map(|(index, timeout)| card_at(&listeners[index], Duration::from_millis(timeout)));
    let both_asked = Barrier::new(2);
    let mut results = [None; 3];
    thread::scope(|scope| {
        for (number, listener) in listeners.iter().enumerate().skip(1) {
            let both_asked = &both_asked;
            scope.spawn(move || serve(listener, number, both_asked));
        }
        run_all(
            cards.len(),
            |index, turn| {
                cards[index].begin(turn, Command::Inputs, reply::inputs).map_or(Begin::Busy, Begin::Started)
            },
            |index, result| results[index] = Some(result.map_err(|error| error.kind())),
        );
    });
    assert_eq!(results, [Err(ErrorKind::NoReply), Ok([1, 0, 0]), Ok([2, 0, 0])].map(Some));
}
