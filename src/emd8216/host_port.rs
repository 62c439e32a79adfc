//! A fixed UDP port on the host, shared by any number of cards and threads.
//!
//! There is no thread of our own. Whichever caller is waiting reads the socket and sorts the replies
//! into mailboxes. While one caller is blocked on the socket nobody else reads it, or that caller could
//! sleep through its own reply.

use std::io;
use std::net::{Ipv4Addr, SocketAddrV4};
use std::time::Duration;

use parking_lot::{Condvar, Mutex, MutexGuard};

use super::codec::Reply;
use super::codec::expected::{Expected, RECEIVE_BUFFER, trace_datagram};
use crate::link::{Instant, Skipped, UdpLink, rare};

/// Room for a reply from each of 2,000 cards, at the size the kernel charges for a small datagram.
const SOCKET_BUFFER: usize = 2 << 20;

pub(super) struct HostPort {
    link: UdpLink,
    state: Mutex<State>,
    changed: Condvar,
}

#[derive(Default)]
struct State {
    /// Indexed by [`Mailbox::slot`]. It grows to the most calls ever in flight, and is then reused.
    slots: Vec<Option<Slot>>,
    reader_blocked: bool,
}

struct Slot {
    expected: Expected,
    reply: Option<Reply>,
    skipped: Skipped,
}

impl State {
    fn waiting(&mut self) -> impl Iterator<Item = &mut Slot> {
        self.slots.iter_mut().flatten().filter(|slot| slot.reply.is_none())
    }

    fn slot(&mut self, index: usize) -> &mut Slot {
        self.slots[index].as_mut().expect("it is kept as long as its mailbox")
    }
}

impl HostPort {
    pub fn bind(port: u16) -> io::Result<Self> {
        let link = UdpLink::bind(SocketAddrV4::new(Ipv4Addr::UNSPECIFIED, port))?;
        // The system may grant less, which only matters to a program with hundreds of threads.
        let _ = socket2::SockRef::from(link.socket()).set_recv_buffer_size(SOCKET_BUFFER);
        Ok(Self { link, state: Mutex::default(), changed: Condvar::new() })
    }

    /// Clears out all that arrived earlier, then opens a mailbox for the reply to come.
    pub fn expect(&self, expected: Expected, deadline: Instant) -> io::Result<Mailbox<'_>> {
        let mut state = self.state.lock();
        while state.reader_blocked && self.link.readable(Instant::now()).block() {
            rare();
            if self.changed.wait_for(&mut state, deadline - Instant::now()).timed_out() {
                return Err(io::Error::other("the host port did not fall quiet"));
            }
        }
        if !state.reader_blocked {
            self.link.drain(&mut [0; RECEIVE_BUFFER], |datagram, sender| {
                self.sort(&mut state, datagram, sender)
            })?;
        }
        let slot = state.slots.iter().position(Option::is_none).unwrap_or_else(|| {
            state.slots.push(None);
            state.slots.len() - 1
        });
        state.slots[slot] = Some(Slot { expected, reply: None, skipped: Skipped::default() });
        Ok(Mailbox { port: self, slot })
    }

    /// Once calls have overlapped, a datagram is taken only under the lock. Otherwise [`Self::expect`] could
    /// find the socket empty while an old one is on its way to a mailbox.
    fn read(
        &self,
        state: &mut MutexGuard<'_, State>,
        buffer: &mut [u8],
        patience: Duration,
    ) -> io::Result<Option<(usize, SocketAddrV4)>> {
        if !patience.is_zero() {
            let is_alone = state.slots.len() == 1;
            state.reader_blocked = true;
            let received = MutexGuard::unlocked(state, || {
                if !is_alone {
                    rare();
                    self.link.readable(Instant::now() + patience).block();
                }
                is_alone.then(|| self.link.receive(buffer, patience))
            });
            state.reader_blocked = false;
            self.changed.notify_all();
            if let Some(received) = received {
                return received;
            }
        }
        self.link.try_receive(buffer)
    }

    #[inline(always)]
    fn sort(&self, state: &mut State, datagram: &[u8], sender: SocketAddrV4) {
        let delivered = state.waiting().any(|slot| {
            slot.reply = slot.expected.accept(datagram, sender);
            slot.reply.is_some()
        });
        trace_datagram(if delivered { "received" } else { "skipped" }, sender, datagram);
        if delivered {
            self.changed.notify_all();
        } else {
            state.waiting().for_each(|slot| slot.expected.explain(datagram, sender, &mut slot.skipped));
        }
    }
}

/// Where one call's reply is put.
pub(super) struct Mailbox<'a> {
    port: &'a HostPort,
    slot: usize,
}

impl Mailbox<'_> {
    pub fn link(&self) -> &UdpLink {
        &self.port.link
    }

    /// Waits up to `patience`, and may give up early. It reads one datagram at most, so that a flood cannot
    /// keep the caller from its deadline.
    pub fn take(&self, patience: Duration, skipped: &mut Skipped) -> io::Result<Option<Reply>> {
        let HostPort { state, changed, .. } = self.port;
        let (mut state, mut buffer) = (state.lock(), [0; RECEIVE_BUFFER]);
        match (state.slot(self.slot).reply.is_some(), state.reader_blocked) {
            (true, _) => {}
            (false, true) if patience.is_zero() => {}
            (false, true) => drop(changed.wait_for(&mut state, patience)),
            (false, false) => {
                if let Some((length, sender)) = self.port.read(&mut state, &mut buffer, patience)? {
                    self.port.sort(&mut state, &buffer[..length], sender);
                }
            }
        }
        let slot = state.slot(self.slot);
        if !slot.skipped.is_empty() {
            skipped.take_from(&mut slot.skipped);
        }
        Ok(slot.reply)
    }
}

impl Drop for Mailbox<'_> {
    fn drop(&mut self) {
        self.port.state.lock().slots[self.slot] = None;
    }
}

#[cfg(test)]
mod tests {
    use std::net::UdpSocket;

    use super::*;
    use crate::emd8216::codec::{Request, command, flag};

    #[test]
    fn the_socket_is_left_to_the_caller_that_is_blocked_on_it() {
        let (port, module) = (HostPort::bind(0).unwrap(), UdpSocket::bind("127.0.0.1:0").unwrap());
        let senders = [module.local_addr().unwrap().to_string().parse().unwrap(); 2];
        let deadline = Instant::now() + Duration::from_secs(30);
        let expected = Expected { request: Request::new(command::IDENTIFY, &[]), senders };
        let mailbox = port.expect(expected, deadline).unwrap();
        let reply = [&[0; 32][..], &[flag::SUCCESS, command::IDENTIFY]].concat();
        module.send_to(&reply, ("127.0.0.1", port.link.socket().local_addr().unwrap().port())).unwrap();
        assert!(port.link.readable(deadline).block());

        port.state.lock().reader_blocked = true;
        assert_eq!(mailbox.take(Duration::ZERO, &mut Skipped::default()).unwrap(), None);
        port.state.lock().reader_blocked = false;
        assert!(mailbox.take(Duration::ZERO, &mut Skipped::default()).unwrap().is_some());
    }
}
