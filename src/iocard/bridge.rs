//! The card's WIZnet Ethernet bridge, through its configuration port over TCP.

use std::net::SocketAddrV4;
use std::time::Duration;
use std::{fmt, io};

use parking_lot::Mutex;

use super::call::{MAX_RECONNECTS, RECONNECT_PAUSE};
use super::locate::locate;
use super::segcp::{self, Item, MAX_REPLY, Reply, SearchCode};
use super::{BridgeInfo, BridgeSettings, CONFIG_PORT, Error, ResetPin};
use crate::link::{Destination, Instant, Quoted, TcpLink, sleep_until};
use crate::{ErrorKind, Settings, trace};

const RESET_PULSE: Duration = Duration::from_millis(100);
const RELEASE_TRIES: usize = 5;
/// The bridge keeps a name in 15 bytes, terminator included.
const MAX_NAME: usize = 14;

/// How to reach a bridge's configuration port. Start from [`BridgeOptions::default`].
#[derive(Clone)]
#[non_exhaustive]
pub struct BridgeOptions {
    /// [`CONFIG_PORT`] by default.
    pub port: u16,
    /// The limit for each request, and how long a search collects answers: two seconds by default.
    pub timeout: Duration,
    /// The bridge's password, if it was given one. Without the right one it stays silent.
    pub search_code: String,
}

impl Default for BridgeOptions {
    fn default() -> Self {
        Self { port: CONFIG_PORT, timeout: Duration::from_secs(2), search_code: String::new() }
    }
}

impl fmt::Debug for BridgeOptions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BridgeOptions")
            .field("port", &self.port)
            .field("timeout", &self.timeout)
            .finish_non_exhaustive()
    }
}

/// A card's bridge. It answers even while the card's processor does not.
///
/// It is never told to save or to reboot, so a change lasts until its power is cycled. Settings that act
/// only after a save and a reboot, such as its address, are left to WIZnet's configuration tool.
pub struct Bridge {
    name: String,
    host: String,
    port: u16,
    settings: Settings,
    /// As it was at the open.
    peer: SocketAddrV4,
    timeout: Duration,
    code: SearchCode,
    turn: Mutex<()>,
}

impl Bridge {
    /// Loads the [`Settings`] and checks the arguments. Each method makes a connection of its own.
    pub fn open(host: &str, options: &BridgeOptions) -> Result<Self, Error> {
        Self::open_with(host, options, &Settings::load()?)
    }

    /// As [`Bridge::open`], with settings of the caller's own.
    pub fn open_with(host: &str, options: &BridgeOptions, settings: &Settings) -> Result<Self, Error> {
        let mut name = format!("3el bridge {host}:{}", options.port);
        let code = SearchCode::new(&options.search_code)
            .map_err(|cause| Error::new(ErrorKind::Argument, &name, cause))?;
        let destination = find(&name, host, options.port, options.timeout, settings)?;
        let peer = destination.address();
        if peer != destination.named() {
            name += &format!(" (mapped to {peer})");
        }
        Ok(Self {
            name,
            host: host.into(),
            port: options.port,
            settings: settings.clone(),
            peer,
            timeout: options.timeout,
            code,
            turn: Mutex::new(()),
        })
    }

    pub(super) fn peer(&self) -> SocketAddrV4 {
        self.peer
    }

    /// Reads the settings that matter to the card.
    pub fn settings(&self) -> Result<BridgeSettings, Error> {
        self.visit(|link, info| {
            let pin = if info.is_in_boot_loader() { None } else { Some(self.reset_pin(link, info)?) };
            self.read(link, &BridgeSettings::UART_ITEMS, |uart| BridgeSettings::decode(info, uart, pin))
        })
    }

    /// Sets the name that a search shows: 1 to 14 ASCII characters without spaces.
    pub fn set_name(&self, name: &str) -> Result<(), Error> {
        if !is_valid_name(name) {
            let cause = format!("a name has 1 to {MAX_NAME} ASCII characters, without spaces");
            return Err(Error::new(ErrorKind::Argument, &self.name, cause));
        }
        self.visit(|link, info| self.write(link, info, Item::Name, name))
    }

    /// Makes GPIO A a low output, so that the card's processor runs. It does nothing if that is so already.
    pub fn release_processor(&self) -> Result<(), Error> {
        self.visit(|link, info| match self.reset_pin(link, info)? {
            ResetPin::Released => Ok(()),
            ResetPin::Held => self.release(link, info),
            ResetPin::NotAnOutput => {
                self.write(link, info, Item::PinType, "1")?;
                self.release(link, info)
            }
        })
    }

    /// Holds the card's processor in reset for 100 ms. [`Card::reset`](super::Card::reset) also waits for it
    /// to start. See [`Error::is_held_in_reset`] for the one failure that needs attention.
    pub fn reset_processor(&self) -> Result<(), Error> {
        self.visit(|link, info| {
            if self.reset_pin(link, info)? == ResetPin::NotAnOutput {
                let cause = "GPIO A is not a digital output: this is no 3el card, or it has not been set up";
                return Err(Error::new(ErrorKind::Unsupported, &self.name, cause));
            }
            let held = self.write(link, info, Item::PinLevel, "1");
            sleep_until(Instant::now() + RESET_PULSE);
            // Even after a failure, since it may be only the reply that was lost.
            self.release(link, info).and(held)
        })
    }

    /// Connects for as long as `action` takes, since the port serves one client at a time.
    fn visit<T>(
        &self,
        action: impl FnOnce(&mut TcpLink, &BridgeInfo) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let _turn = self.turn.lock();
        // The address stays fixed for the visit, so that a reset is ended where it was begun.
        let destination = find(&self.name, &self.host, self.port, self.timeout, &self.settings)?;
        let mut link = TcpLink::to(destination, &self.settings);
        let info = self.read(&mut link, &BridgeInfo::ITEMS, BridgeInfo::decode)?;
        action(&mut link, &info)
    }

    fn reset_pin(&self, link: &mut TcpLink, info: &BridgeInfo) -> Result<ResetPin, Error> {
        if info.is_in_boot_loader() {
            let cause = "it is in its boot loader, which cannot drive GPIO A";
            return Err(Error::new(ErrorKind::Unsupported, &self.name, cause));
        }
        self.read(link, &ResetPin::ITEMS, ResetPin::decode)
    }

    fn release(&self, link: &mut TcpLink, info: &BridgeInfo) -> Result<(), Error> {
        let mut release = || self.write(link, info, Item::PinLevel, "0");
        (1..RELEASE_TRIES)
            .fold(release(), |outcome, _| outcome.or_else(|_| release()))
            .map_err(Error::while_held_in_reset)
    }

    fn read<T>(
        &self,
        link: &mut TcpLink,
        items: &[Item],
        decode: impl Fn(&Reply) -> Option<T>,
    ) -> Result<T, Error> {
        self.exchange(link, &segcp::read_request(&self.code, items), decode)
            .map_err(|error| error.during("reading its settings"))
    }

    fn write(&self, link: &mut TcpLink, info: &BridgeInfo, item: Item, value: &str) -> Result<(), Error> {
        let request = segcp::write_request(info.mac, &self.code, item, value);
        let read_back = |reply: &Reply| reply.get(item).filter(|_| reply.mac == info.mac).map(String::from);
        match self.exchange(link, &request, read_back) {
            Ok(kept) if kept == value => Ok(()),
            Ok(kept) => {
                link.abort();
                let cause = format!("it kept {}", Quoted(kept.as_bytes()));
                Err(Error::new(ErrorKind::Refused, &self.name, cause))
            }
            Err(error) => Err(error),
        }
        .map_err(|error| error.during(&format!("setting {} to {value}", item.code())))
    }

    fn exchange<T>(
        &self,
        link: &mut TcpLink,
        request: &[u8],
        decode: impl Fn(&Reply) -> Option<T>,
    ) -> Result<T, Error> {
        let mut received = Vec::new();
        let outcome = self.converse(link, request, &mut received, decode);
        let (stray, received) = segcp::split_at_message(&received);
        if !stray.is_empty() {
            // They may be a reply whose start is lost.
            trace::line(format_args!("skipped {}: {} bytes", link.peer(), stray.len()));
        }
        if !received.is_empty() {
            self.code.trace("received", link.peer(), received);
        }
        let waited = format!("within {} ms", self.timeout.as_millis());
        let (kind, cause) = match outcome {
            Ok(Some(value)) => return Ok(value),
            Ok(None) if received.is_empty() && !stray.is_empty() => (
                ErrorKind::Damaged,
                format!("no valid reply {waited}; skipped {} bytes of something else", stray.len()),
            ),
            Ok(None) if received.is_empty() || received == request => {
                (ErrorKind::NoReply, format!("no reply {waited} (has it a search code?)"))
            }
            // The bytes are not quoted, because they hold the search code.
            Ok(None) => (ErrorKind::Damaged, format!("no whole and valid reply {waited}")),
            Err(error) if error.kind() == io::ErrorKind::TimedOut => {
                (ErrorKind::NoReply, format!("no connection {waited} (check the address and the cable)"))
            }
            Err(error) => (ErrorKind::Link, error.to_string()),
        };
        // Neither this request nor its reply may turn up after the next.
        link.abort();
        Err(Error::new(kind, &self.name, cause))
    }

    /// Gives `None` if no reply that `decode` accepts comes in time.
    fn converse<T>(
        &self,
        link: &mut TcpLink,
        request: &[u8],
        received: &mut Vec<u8>,
        decode: impl Fn(&Reply) -> Option<T>,
    ) -> io::Result<Option<T>> {
        let mut deadline = Instant::now() + self.timeout;
        let mut buffer = [0; MAX_REPLY];
        // A connection that has closed, or on which something came unasked, is replaced.
        if !matches!(link.try_receive(&mut buffer), Ok(0)) {
            link.disconnect();
        }
        if !link.is_connected() {
            connect(link, deadline)?;
            deadline += self.settings.connect_delay;
        }
        self.code.trace("sent", link.peer(), request);
        link.send(request, deadline)?;
        while Instant::now() < deadline && received.len() < MAX_REPLY {
            link.ready(deadline).block();
            let length = link.try_receive(&mut buffer)?;
            received.extend(&buffer[..length]);
            let (_, message) = segcp::split_at_message(received);
            if !message.is_empty() {
                // It holds the search code, which an error must not quote as the server's words.
                link.note_answer();
            }
            if let Some(value) = Reply::parse(message).as_ref().and_then(&decode) {
                return Ok(Some(value));
            }
        }
        Ok(None)
    }
}

impl fmt::Debug for Bridge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Bridge").field(&self.name).finish()
    }
}

pub(super) fn is_valid_name(name: &str) -> bool {
    (1..=MAX_NAME).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_graphic())
}

/// Looks the host up, and maps its configuration port.
fn find(
    name: &str,
    host: &str,
    port: u16,
    timeout: Duration,
    settings: &Settings,
) -> Result<Destination, Error> {
    let named = locate(name, host, port, timeout, settings)?.named();
    let address =
        settings.map.second_port(named).map_err(|cause| Error::new(ErrorKind::Settings, name, cause))?;
    Ok(Destination::fixed(named, address))
}

fn connect(link: &mut TcpLink, deadline: Instant) -> io::Result<()> {
    for _ in 1..MAX_RECONNECTS {
        match link.connect(deadline) {
            Err(_) if Instant::now() + RECONNECT_PAUSE < deadline => {
                sleep_until(Instant::now() + RECONNECT_PAUSE)
            }
            outcome => return outcome,
        }
    }
    link.connect(deadline)
}
