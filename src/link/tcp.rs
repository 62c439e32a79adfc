//! A non-blocking TCP connection that is made again after it fails.

use std::io::{self, Read, Write};
use std::net::{Shutdown, SocketAddr, SocketAddrV4, TcpStream};
use std::time::Instant;

use socket2::{Domain, Socket, Type};

use super::fork::Opener;
use super::wait::Wait;
use super::{is_not_ready, os};

/// Any error drops the connection, and the next connect makes a new one.
#[derive(Debug)]
pub(crate) struct TcpLink {
    peer: SocketAddrV4,
    /// std's stream, because socket2's `write` raises SIGPIPE.
    stream: Option<TcpStream>,
    established: bool,
    opener: Opener,
}

impl TcpLink {
    /// Makes no connection yet.
    pub fn new(peer: SocketAddrV4) -> Self {
        Self { peer, stream: None, established: false, opener: Opener::this_process() }
    }

    pub fn peer(&self) -> SocketAddrV4 {
        self.peer
    }

    pub fn is_connected(&self) -> bool {
        self.established && !self.opener.is_ancestor()
    }

    pub fn disconnect(&mut self) {
        if let Some(stream) = self.take_own_stream() {
            // A close alone leaves it standing while a child has a copy, and some devices serve one client.
            let _ = stream.shutdown(Shutdown::Both);
        }
    }

    /// An inherited connection is left to the process that made it.
    fn take_own_stream(&mut self) -> Option<TcpStream> {
        self.established = false;
        self.stream.take().filter(|_| !self.opener.is_ancestor())
    }

    /// Disconnects and discards what is still queued, which the system would otherwise keep trying to deliver.
    pub fn abort(&mut self) {
        if let Some(stream) = self.take_own_stream() {
            // If this fails, an ordinary close is the best that can be done.
            let _ = socket2::SockRef::from(&stream).set_linger(Some(std::time::Duration::ZERO));
            #[cfg(unix)]
            os::reset_connection(&stream);
        }
    }

    /// Whether the system may still be trying to deliver something that was sent.
    pub fn may_hold_unsent(&self) -> bool {
        self.is_connected() && self.stream.as_ref().is_some_and(|stream| !os::is_all_delivered(stream))
    }

    /// Starts or continues connecting, and says whether the connection stands.
    pub fn try_connect(&mut self) -> io::Result<bool> {
        if self.opener.is_ancestor() {
            self.disconnect();
            self.opener = Opener::this_process();
        }
        if !self.established {
            self.established = self.advance_connect().inspect_err(|_| self.disconnect())?;
        }
        Ok(self.established)
    }

    fn advance_connect(&mut self) -> io::Result<bool> {
        let stream = match &self.stream {
            Some(stream) => stream,
            None => self.stream.insert(start_connect(self.peer)?),
        };
        let finished = Wait::writable(stream, Instant::now()).block();
        stream.take_error()?.map_or(Ok(finished), Err)
    }

    /// Connects, unless the connection stands already.
    pub fn connect(&mut self, deadline: Instant) -> io::Result<()> {
        while !self.try_connect()? {
            if Instant::now() >= deadline {
                self.disconnect();
                return Err(io::Error::new(io::ErrorKind::TimedOut, "no answer to the connection request"));
            }
            self.ready(deadline).block();
        }
        Ok(())
    }

    /// Sends all of `bytes`, in one write unless the send buffer is full.
    pub fn send(&mut self, mut bytes: &[u8], deadline: Instant) -> io::Result<()> {
        self.with_stream(|stream| {
            while !bytes.is_empty() {
                match stream.write(bytes) {
                    Ok(written) => bytes = &bytes[written..],
                    Err(error) if !is_not_ready(&error) => return Err(error),
                    Err(_) if Instant::now() >= deadline => return Err(io::ErrorKind::TimedOut.into()),
                    Err(_) => drop(Wait::writable(stream, deadline).block()),
                }
            }
            Ok(())
        })
    }

    /// Reads what has arrived into `buffer`, which must not be empty; 0 means nothing yet.
    /// A connection that the peer closed is an error.
    pub fn try_receive(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.with_stream(|stream| match stream.read(buffer) {
            Ok(0) => Err(io::Error::new(io::ErrorKind::UnexpectedEof, "the peer closed the connection")),
            Err(error) if is_not_ready(&error) => Ok(0),
            result => result,
        })
    }

    /// What to wait for next: the end of connecting, or bytes.
    pub fn ready(&self, until: Instant) -> Wait {
        match &self.stream {
            Some(stream) if self.established => Wait::readable(stream, until),
            Some(stream) => Wait::writable(stream, until),
            None => Wait::timer(until),
        }
    }

    fn with_stream<T>(&mut self, action: impl FnOnce(&mut TcpStream) -> io::Result<T>) -> io::Result<T> {
        match &mut self.stream {
            Some(stream) if self.established && !self.opener.is_ancestor() => action(stream),
            _ => Err(io::ErrorKind::NotConnected.into()),
        }
        .inspect_err(|_| self.disconnect())
    }
}

impl Drop for TcpLink {
    fn drop(&mut self) {
        self.disconnect();
    }
}

fn start_connect(peer: SocketAddrV4) -> io::Result<TcpStream> {
    let socket = Socket::new(Domain::IPV4, Type::STREAM, None)?;
    socket.set_nonblocking(true)?;
    socket.set_tcp_nodelay(true)?;
    match socket.connect(&SocketAddr::V4(peer).into()) {
        Err(error) if !os::is_connect_pending(&error) => Err(error),
        _ => Ok(socket.into()),
    }
}

#[cfg(test)]
mod tests {
    use std::net::TcpListener;
    use std::time::Duration;

    use super::*;

    #[test]
    fn a_closed_connection_is_an_error_once_and_then_heals() {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let deadline = Instant::now() + Duration::from_secs(30);
        let mut link = TcpLink::new(listener.local_addr().unwrap().to_string().parse().unwrap());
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
}
