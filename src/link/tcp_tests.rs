use std::net::TcpListener;

use super::*;
use crate::link::Instant;

fn link_to(listener: &TcpListener) -> TcpLink {
    let port = listener.local_addr().unwrap().port();
    TcpLink::to(SocketAddrV4::new(Ipv4Addr::LOCALHOST, port).into(), &Settings::default())
}

#[test]
fn a_closed_connection_is_an_error_once_and_then_heals() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let deadline = Instant::now() + Duration::from_secs(30);
    let mut link = link_to(&listener);
    link.connect(deadline).unwrap();
    drop(listener.accept().unwrap());
    link.ready(deadline).block();
    assert_eq!(link.try_receive(&mut [0]).unwrap_err().kind(), io::ErrorKind::UnexpectedEof);
    assert!(!link.is_connected());

    link.connect(deadline).unwrap();
    link.send(b"x", deadline).unwrap();
    let mut byte = [0];
    listener.accept().unwrap().0.read_exact(&mut byte).unwrap();
    assert_eq!(&byte, b"x");
}

fn connected() -> (TcpLink, TcpListener, TcpStream) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let mut link = link_to(&listener);
    link.connect(Instant::now() + Duration::from_secs(30)).unwrap();
    let server = listener.accept().unwrap().0;
    (link, listener, server)
}

#[test]
fn the_words_of_a_server_that_hangs_up_are_quoted() {
    let (mut link, _listener, mut server) = connected();
    server.write_all(b"\xff\xfb\x01Port already in use\r\n").unwrap();
    drop(server);
    let error = loop {
        link.ready(Instant::now() + Duration::from_secs(30)).block();
        if let Err(error) = link.try_receive(&mut [0; 5]) {
            break error;
        }
    };
    assert!(error.to_string().ends_with("after saying \"Port already in use\""), "{error}");
}

#[test]
fn a_silent_session_is_replaced_from_the_same_port_and_then_more_patiently() {
    let (mut link, listener, server) = connected();
    let first_client = server.peer_addr().unwrap();
    for patience in [3, 6, 12, 12] {
        assert_eq!((1..100).find(|_| link.note_silence()), Some(patience));
        link.abort();
        link.connect(Instant::now() + Duration::from_secs(30)).unwrap();
        assert_eq!(listener.accept().unwrap().1, first_client);
    }
    link.note_answer();
    assert_eq!((1..100).find(|_| link.note_silence()), Some(3));
}
