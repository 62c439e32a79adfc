//! A non-blocking TCP connection that is made again after it fails.

use std::io::{self, Read, Write};
use std::net::{Ipv4Addr, Shutdown, SocketAddr, SocketAddrV4, TcpStream};
use std::time::Duration;

use arrayvec::ArrayVec;
use socket2::Type;

use super::destination::Destination;
use super::fork::Opener;
use super::serial::telnet;
use super::wait::Wait;
use super::{Instant, half_open, is_not_ready, os};
use crate::Settings;

/// A session counts as dead after this many requests in a row got no answer. While new sessions do no
/// better it is more likely the devices behind the server that are dead, so the number doubles.
const FIRST_PATIENCE: u8 = 3;
const MOST_PATIENCE: u8 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    /// Also while there is no socket.
    Connecting,
    /// Connected, but `FIELDIO_CONNECT_DELAY` lasts until then.
    Delayed(Instant),
    Ready,
}

/// Any error drops the connection, and the next connect looks the host up again and makes a new one.
#[derive(Debug)]
pub(crate) struct TcpLink {
    destination: Destination,
    connect_delay: Duration,
    /// std's stream, because socket2's `write` raises SIGPIPE.
    stream: Option<TcpStream>,
    phase: Phase,
    opener: Opener,
    unanswered: u8,
    patience: u8,
    /// The start of what has arrived since the last answer, to quote if the server hangs up. There is room
    /// for an RFC 2217 negotiation before it.
    last_words: ArrayVec<u8, 320>,
}

impl TcpLink {
    /// Makes no connection yet.
    pub fn to(destination: Destination, settings: &Settings) -> Self {
        Self {
            destination,
            connect_delay: settings.connect_delay,
            stream: None,
            phase: Phase::Connecting,
            opener: Opener::this_process(),
            unanswered: 0,
            patience: FIRST_PATIENCE,
            last_words: ArrayVec::new(),
        }
    }

    pub fn peer(&self) -> SocketAddrV4 {
        self.destination.address()
    }

    pub fn is_connected(&self) -> bool {
        self.phase == Phase::Ready && !self.opener.is_ancestor()
    }

    pub fn disconnect(&mut self) {
        if let Some(stream) = self.take_own_stream() {
            // A close alone leaves it standing while a child has a copy, and some devices serve one client.
            let _ = stream.shutdown(Shutdown::Both);
        }
    }

    /// An inherited connection is left to the process that made it.
    fn take_own_stream(&mut self) -> Option<TcpStream> {
        (self.phase, self.unanswered) = (Phase::Connecting, 0);
        self.last_words.clear();
        self.destination.doubt();
        self.stream.take().filter(|_| !self.opener.is_ancestor())
    }

    /// Disconnects and discards what is still queued, which the system would otherwise keep trying to deliver.
    pub fn abort(&mut self) {
        self.remember_as_half_open();
        if let Some(stream) = self.take_own_stream() {
            // If this fails, an ordinary close is the best that can be done.
            let _ = socket2::SockRef::from(&stream).set_linger(Some(Duration::ZERO));
            #[cfg(unix)]
            os::reset_connection(&stream);
        }
    }

    fn remember_as_half_open(&self) {
        if self.phase != Phase::Connecting
            && !self.opener.is_ancestor()
            && let Some(Ok(local)) = self.stream.as_ref().map(TcpStream::local_addr)
        {
            half_open::remember(self.peer(), local.port());
        }
    }

    /// Whether the system may still be trying to deliver something that was sent.
    fn may_hold_unsent(&self) -> bool {
        self.is_connected() && self.stream.as_ref().is_some_and(|stream| !os::is_all_delivered(stream))
    }

    /// A request got its reply, so the session is alive.
    pub fn note_answer(&mut self) {
        (self.unanswered, self.patience) = (0, FIRST_PATIENCE);
        self.last_words.clear();
    }

    /// Counts a request without a reply, and says whether the session now counts as dead.
    fn note_silence(&mut self) -> bool {
        self.unanswered += 1;
        let is_dead = self.unanswered >= self.patience;
        if is_dead {
            self.patience = (self.patience * 2).min(MOST_PATIENCE);
        }
        is_dead
    }

    /// Ends a request that got no reply. The connection is reset if the request might otherwise arrive
    /// later, or if the session is dead. Says whether it is gone.
    pub fn give_up_request(&mut self) -> bool {
        let is_gone = !self.is_connected() || self.may_hold_unsent() || self.note_silence();
        if is_gone {
            self.abort();
        }
        is_gone
    }

    /// Starts or continues connecting, and says whether a request may be sent. The connect delay is added
    /// to `deadline` as it begins.
    pub fn poll_connect(&mut self, deadline: &mut Instant) -> io::Result<bool> {
        if self.opener.is_ancestor() {
            self.disconnect();
            self.opener = Opener::this_process();
        }
        if self.phase == Phase::Connecting && self.advance_connect().inspect_err(|_| self.disconnect())? {
            let now = Instant::now();
            self.phase = Phase::Delayed(now + self.connect_delay);
            *deadline += self.connect_delay;
        }
        if matches!(self.phase, Phase::Delayed(until) if Instant::now() >= until) {
            self.phase = Phase::Ready;
        }
        Ok(self.phase == Phase::Ready)
    }

    fn advance_connect(&mut self) -> io::Result<bool> {
        if self.stream.is_none() {
            self.destination.refresh()?;
        }
        let peer = self.peer();
        let stream = match &self.stream {
            Some(stream) => stream,
            None => self.stream.insert(start_connect(peer)?),
        };
        let finished = Wait::writable(stream, Instant::now()).block();
        if let Some(error) = stream.take_error()? {
            return Err(error);
        }
        if finished {
            half_open::forget(peer, stream.local_addr()?.port());
        }
        Ok(finished)
    }

    /// Connects, unless the connection stands already. The connect delay comes on top of `deadline`.
    pub fn connect(&mut self, mut deadline: Instant) -> io::Result<()> {
        while !self.poll_connect(&mut deadline)? {
            if Instant::now() >= deadline {
                self.abort();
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
        let length = self.with_stream(|stream| match stream.read(buffer) {
            Ok(0) => Err(io::Error::new(io::ErrorKind::UnexpectedEof, "the peer closed the connection")),
            Err(error) if is_not_ready(&error) => Ok(0),
            result => result,
        })?;
        self.keep_words(&buffer[..length]);
        Ok(length)
    }

    fn keep_words(&mut self, bytes: &[u8]) {
        let room = self.last_words.remaining_capacity();
        let _ = self.last_words.try_extend_from_slice(&bytes[..bytes.len().min(room)]);
    }

    /// What to wait for next: the end of connecting, or bytes.
    pub fn ready(&self, until: Instant) -> Wait {
        match (&self.stream, self.phase) {
            (Some(stream), Phase::Ready) => Wait::readable(stream, until),
            (Some(stream), Phase::Connecting) => Wait::writable(stream, until),
            (Some(_), Phase::Delayed(end)) => Wait::timer(end.min(until)),
            (None, _) => Wait::timer(until),
        }
    }

    fn with_stream<T>(&mut self, action: impl FnOnce(&mut TcpStream) -> io::Result<T>) -> io::Result<T> {
        match &mut self.stream {
            Some(stream) if self.phase == Phase::Ready && !self.opener.is_ancestor() => action(stream),
            _ => Err(io::ErrorKind::NotConnected.into()),
        }
        .map_err(|error| self.fail(error))
    }

    /// Drops the connection, and adds what the server said to the error.
    #[cold]
    fn fail(&mut self, error: io::Error) -> io::Error {
        // A write can meet the hang-up before a read has met the words.
        let mut unread = [0; 120];
        if self.is_connected()
            && let Some(Ok(length)) = self.stream.as_mut().map(|stream| stream.read(&mut unread))
        {
            self.keep_words(&unread[..length]);
        }
        let words = as_text(&self.last_words);
        match error.kind() {
            // The peer has ended it, so nothing is half open.
            io::ErrorKind::UnexpectedEof | io::ErrorKind::ConnectionReset | io::ErrorKind::BrokenPipe
                if !self.may_hold_unsent() =>
            {
                self.disconnect();
            }
            _ => self.abort(),
        }
        match words {
            Some(words) => io::Error::new(error.kind(), format!("{error} after saying {words:?}")),
            None => error,
        }
    }
}

impl Drop for TcpLink {
    fn drop(&mut self) {
        self.disconnect();
    }
}

/// The words in `bytes`, unless they are binary. Telnet's commands are left out.
fn as_text(bytes: &[u8]) -> Option<String> {
    let data = telnet::data_in(bytes);
    let text = String::from_utf8_lossy(&data);
    let text = text.trim_matches(|c: char| c.is_whitespace() || c == '\0');
    let letters = text.chars().filter(char::is_ascii_alphabetic).count();
    let is_text = letters >= 3 && text.chars().all(|c| !c.is_control() || c.is_ascii_whitespace());
    is_text.then(|| text.split_whitespace().collect::<Vec<_>>().join(" "))
}

fn start_connect(peer: SocketAddrV4) -> io::Result<TcpStream> {
    let old_port = half_open::port_to_try(peer);
    // Someone else may have that port for now.
    old_port
        .and_then(|port| start_connect_from(port, peer).ok())
        .map_or_else(|| start_connect_from(0, peer), Ok)
}

fn start_connect_from(local_port: u16, peer: SocketAddrV4) -> io::Result<TcpStream> {
    let socket = os::new_socket(Type::STREAM)?;
    socket.set_nonblocking(true)?;
    socket.set_tcp_nodelay(true)?;
    // Port 0 too: one that `connect` chose may be shared with other connections, and could not be had again.
    socket.bind(&SocketAddrV4::new(Ipv4Addr::UNSPECIFIED, local_port).into())?;
    match socket.connect(&SocketAddr::V4(peer).into()) {
        Err(error) if !os::is_connect_pending(&error) => Err(error),
        _ => Ok(socket.into()),
    }
}

#[cfg(test)]
#[path = "tcp_tests.rs"]
mod tests;
