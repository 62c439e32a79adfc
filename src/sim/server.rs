//! UDP and TCP servers for a model. Their threads run until the process ends.

use std::io;
use std::net::{SocketAddr, SocketAddrV4, TcpListener, TcpStream};
use std::sync::Arc;
use std::thread;

use parking_lot::Mutex;

use super::endpoint::IDLE;
use super::{Carrier, Endpoint, Model, Protocol, Simulator};
use crate::link::{Instant, UdpLink};

pub struct UdpServer {
    link: UdpLink,
}

impl UdpServer {
    pub fn bind(address: SocketAddrV4) -> io::Result<Self> {
        Ok(Self { link: UdpLink::bind(address).map_err(|error| cannot_listen(address, &error))? })
    }

    /// With the port that the system picked for 0.
    pub fn address(&self) -> io::Result<SocketAddr> {
        self.link.socket().local_addr()
    }

    /// Serves on a new thread, answering each datagram's sender.
    pub fn spawn<M: Model>(self, simulator: &Simulator<M>, protocol: impl Protocol<M>) {
        self.spawn_movable(simulator, protocol, |_| None);
    }

    /// As [`Self::spawn`], for a device that can be given a new address: `moved` returns it, once.
    pub fn spawn_movable<M: Model>(
        mut self,
        simulator: &Simulator<M>,
        protocol: impl Protocol<M>,
        moved: impl Fn(&mut M) -> Option<SocketAddrV4> + Send + 'static,
    ) {
        let simulator = simulator.clone();
        let mut endpoint = Endpoint::new(&simulator, protocol, Carrier::Datagrams);
        thread::spawn(move || {
            let mut buffer = vec![0; 65_536];
            loop {
                self.link.readable(Instant::now() + endpoint.next_due()).block();
                if let Ok(Some((length, sender))) = self.link.try_receive(&mut buffer) {
                    endpoint.receive(&buffer[..length], sender);
                }
                while let Some((peer, datagram)) = endpoint.take_due() {
                    // A datagram that cannot be sent is one more lost datagram.
                    let _ = self.link.send_to(&datagram, peer, Instant::now() + IDLE);
                }
                if endpoint.is_idle()
                    && let Some(address) = simulator.with_model(|model, _| moved(model))
                {
                    match Self::bind(address) {
                        Ok(server) => {
                            self = server;
                            super::console::say(&format!("moved udp={address}"));
                        }
                        Err(error) => super::console::say(&format!("error {error}")),
                    }
                }
            }
        });
    }
}

/// How many connections a device serves at once.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Clients {
    /// A further connection is closed at once.
    One,
    Many,
}

/// Listens on `address` and serves each connection with a protocol from `new_session`.
/// Returns the address with the port that the system picked for 0.
pub fn serve_tcp<M: Model, P: Protocol<M>>(
    simulator: &Simulator<M>,
    address: SocketAddrV4,
    clients: Clients,
    new_session: impl Fn() -> P + Send + Sync + 'static,
) -> io::Result<SocketAddr> {
    let simulator = simulator.clone();
    let only_client = Mutex::new(());
    accept_on_threads(address, move |mut stream| {
        // The wait lets a client that has just closed be noticed first.
        let _turn = match clients {
            Clients::One => Some(only_client.try_lock_for(IDLE * 4).ok_or(io::ErrorKind::ResourceBusy)?),
            Clients::Many => None,
        };
        stream.set_nonblocking(true)?;
        Endpoint::new(&simulator, new_session(), Carrier::Stream).serve(&mut stream)
    })
}

/// An error from `serve` only ends that connection.
pub(super) fn accept_on_threads(
    address: SocketAddrV4,
    serve: impl Fn(TcpStream) -> io::Result<()> + Send + Sync + 'static,
) -> io::Result<SocketAddr> {
    let listener = TcpListener::bind(address).map_err(|error| cannot_listen(address, &error))?;
    let bound = listener.local_addr()?;
    let serve = Arc::new(serve);
    thread::spawn(move || {
        for stream in listener.incoming().flatten() {
            let serve = Arc::clone(&serve);
            thread::spawn(move || stream.set_nodelay(true).and_then(|()| serve(stream)));
        }
    });
    Ok(bound)
}

fn cannot_listen(address: SocketAddrV4, error: &io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot listen on {address}: {error}"))
}
