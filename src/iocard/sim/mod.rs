//! The 3el card: its processor, the two buses behind it, and the WIZnet bridge in front.
//!
//! It shares no command or reply with the driver, so that a misreading in one shows up against the other.

mod bridge;
mod i2c;
mod processor;

use std::io;
use std::net::{SocketAddr, SocketAddrV4};
use std::sync::Arc;
use std::time::Duration;

use self::bridge::Bridge;
use self::processor::Processor;
use crate::iocard::Firmware;
use crate::point::parse;
use crate::sim::{
    Clients, Model, Reply, Simulator, UdpServer, parse_each, parse_level, parse_number, serve_tcp,
};

/// How long the processor is deaf after a reset.
const START_UP: Duration = Duration::from_millis(50);

/// Which replies have a space after `>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Spaces {
    /// Those that the manual prints so
    Manual,
    /// None
    None,
    /// All, and another space before the CR
    All,
}

/// What a card is, and how it behaves where the manual leaves that open.
#[derive(Clone, Debug, clap::Args)]
pub struct Build {
    /// The card's firmware; before 4.2 it lacks SETBYMASK and GETOUT
    #[arg(long, default_value = "5.00", value_parser = parse_firmware, value_name = "VERSION")]
    firmware: String,
    /// Which replies have a space after ">"
    #[arg(long, value_enum, default_value = "manual")]
    spaces: Spaces,
    /// Send "!" without a CR
    #[arg(long)]
    bare_refusal: bool,
    /// Answer "!" to an RS-485 read when nothing has been received
    #[arg(long)]
    refuse_empty_read: bool,
    /// Put input 1 last in the replies to IN0, IN1 and IN2
    #[arg(long)]
    right_first: bool,
    /// The bridge's MAC address [default: 00:08:DC, then the last byte of the address and the port]
    #[arg(long, value_parser = parse::mac_address)]
    mac: Option<[u8; 6]>,
    /// The bridge's password on its configuration port
    #[arg(long, value_name = "CODE")]
    search_code: Option<String>,
}

fn parse_firmware(text: &str) -> Result<String, String> {
    Firmware::parse(text).map(|_| text.into()).ok_or_else(|| "expected a version such as 5.00".into())
}

/// What is wired to the card, which a reset does not change.
#[derive(Default)]
struct Field {
    /// Bit 0 is input 1.
    inputs: u64,
    analog: [u16; 4],
    i2c: i2c::Bus,
    /// Whether what is sent on RS-485 comes back.
    rs485_loopback: bool,
    rs485_last_sent: Vec<u8>,
    rs485_messages: u64,
}

pub struct IoCard {
    build: Build,
    field: Field,
    processor: Processor,
    bridge: Bridge,
    /// When the processor starts listening.
    running_from: Duration,
    resets: u64,
}

impl IoCard {
    pub fn new(build: Build) -> Self {
        Self {
            bridge: Bridge::new(build.search_code.clone()),
            build,
            field: Field::default(),
            processor: Processor::default(),
            running_from: Duration::ZERO,
            resets: 0,
        }
    }

    /// Bytes on the data port. The processor knows nothing of connections, so half a line outlives one.
    pub fn receive(&mut self, now: Duration, bytes: &[u8]) -> Vec<Reply> {
        if self.bridge.holds_reset() || now < self.running_from {
            return Vec::new();
        }
        let replies =
            bytes.iter().filter_map(|&byte| self.processor.receive(byte, &self.build, &mut self.field));
        replies.map(Reply::at_once).collect()
    }

    pub(crate) fn configure(&mut self, now: Duration, request: &[u8]) -> Vec<Reply> {
        let was_held = self.bridge.holds_reset();
        let reply = self.bridge.answer(request);
        self.follow_reset_pin(now, was_held);
        reply.map(Reply::at_once).into_iter().collect()
    }

    fn follow_reset_pin(&mut self, now: Duration, was_held: bool) {
        match (was_held, self.bridge.holds_reset()) {
            (false, true) => {
                self.processor = Processor::default();
                self.resets += 1;
            }
            (true, false) => self.running_from = now + START_UP,
            _ => {}
        }
    }

    fn set_inputs(&mut self, inputs: u64) {
        self.processor.latch(inputs & !self.field.inputs);
        self.field.inputs = inputs;
    }
}

/// The indexes of a channel or a range, which are numbered from 1.
fn numbered(text: &str, count: usize, what: &str) -> Result<Vec<usize>, String> {
    parse_each(text, |text| {
        let index = parse_number::<usize>(text)?.checked_sub(1);
        index.filter(|&index| index < count).ok_or_else(|| format!("the {what} are 1 to {count}"))
    })
}

fn input_mask(text: &str) -> Result<u64, String> {
    Ok(numbered(text, 48, "inputs")?.iter().map(|index| 1 << index).sum())
}

impl Model for IoCard {
    const COMMANDS: &'static str = "input 1-48 on|off; inputs BITS; pulse 1-48; analog 1-4 COUNT; \
        rs485 text WORDS; rs485 hex BYTES; rs485 loopback on|off; hold on|off";

    fn advance(&mut self, _: Duration) {}

    fn reboot(&mut self, _: Duration) {
        self.processor = Processor::default();
        self.bridge.reboot();
    }

    fn control(&mut self, now: Duration, words: &[&str]) -> Result<String, String> {
        let inputs = self.field.inputs;
        match words {
            ["input", number, level] => {
                let mask = input_mask(number)?;
                self.set_inputs(if parse_level(level)? { inputs | mask } else { inputs & !mask });
            }
            ["inputs", bits] => match parse_number::<u64>(bits)? {
                bits if bits >> 48 == 0 => self.set_inputs(bits),
                _ => return Err("there are only 48 inputs".into()),
            },
            ["pulse", number] => {
                self.set_inputs(inputs ^ input_mask(number)?);
                self.set_inputs(inputs);
            }
            ["analog", number, count] => {
                for index in numbered(number, 4, "analog inputs")? {
                    self.field.analog[index] = parse_number(count)?;
                }
            }
            ["rs485", "text", words @ ..] => self.processor.hear(format!("{}\n", words.join(" ")).as_bytes()),
            ["rs485", "hex", bytes @ ..] => {
                self.processor.hear(&hex::decode(bytes.concat()).or(Err("expected pairs of hex digits"))?);
            }
            ["rs485", "loopback", level] => self.field.rs485_loopback = parse_level(level)?,
            ["hold", level] => {
                let was_held = self.bridge.holds_reset();
                self.bridge.drive_reset(parse_level(level)?);
                self.follow_reset_pin(now, was_held);
            }
            _ => return Err(format!("unknown command; the card's are {}", Self::COMMANDS)),
        }
        Ok(String::new())
    }

    fn state(&self) -> String {
        let field = &self.field;
        format!(
            "inputs={:#014x} {} analog={} rs485_sent={} rs485_messages={} held={} resets={}",
            field.inputs,
            self.processor.state(),
            field.analog.map(|count| count.to_string()).join(","),
            hex::encode_upper(&field.rs485_last_sent),
            field.rs485_messages,
            u8::from(self.bridge.holds_reset()),
            self.resets,
        )
    }
}

/// Serves the data port over TCP, for one client at a time, or else over UDP. Returns where it listens.
pub fn serve_data(simulator: &Simulator<IoCard>, address: SocketAddrV4, udp: bool) -> io::Result<SocketAddr> {
    let connections = simulator.with_model(|card, _| card.bridge.connections());
    let bound = if udp {
        let server = UdpServer::bind(address)?;
        let bound = server.address()?;
        server.spawn(simulator, IoCard::receive);
        bound
    } else {
        serve_tcp(simulator, address, Clients::One, move || {
            let connection = connections.upgrade();
            move |card: &mut IoCard, now, bytes: &[u8]| {
                // Held as long as the session, so that the bridge can tell that it has a client.
                let _: &Option<Arc<()>> = &connection;
                card.receive(now, bytes)
            }
        })?
    };
    let address = SocketAddrV4::new(*address.ip(), bound.port());
    simulator.with_model(|card, _| card.bridge.install(address, udp, card.build.mac));
    Ok(bound)
}

/// Serves the configuration port over both TCP and UDP. Returns where it listens.
pub fn serve_config(simulator: &Simulator<IoCard>, address: SocketAddrV4) -> io::Result<SocketAddr> {
    let bind = || {
        let udp = UdpServer::bind(address)?;
        let same_port = SocketAddrV4::new(*address.ip(), udp.address()?.port());
        let bound = serve_tcp(simulator, same_port, Clients::One, || IoCard::configure)?;
        udp.spawn(simulator, IoCard::configure);
        Ok(bound)
    };
    // A port that the system picked for UDP may be taken for TCP.
    let retries = if address.port() == 0 { 20 } else { 0 };
    (0..retries).fold(bind(), |outcome: io::Result<_>, _| outcome.or_else(|_| bind()))
}
