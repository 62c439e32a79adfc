//! `fieldio sim hei`.

use std::convert::Infallible;
use std::io;
use std::net::{Ipv4Addr, SocketAddrV4};
use std::time::Duration;

use clap::{Args, ValueEnum};
use fieldio::hei::records::Family;
use fieldio::point::parse::mac_address;
use fieldio::sim::hei::{Config, Hei, Kind};
use fieldio::sim::{UdpServer, parse_latency, parse_number};

use super::{Common, socket_address};

const EXAMPLES: &str = "Examples:
  fieldio sim hei --base di16,do16,ai4,ao2 --watchdog 0
  then type: input 3 on
  fieldio sim hei --kind ecom
  then type: set V2000 1234";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Options {
    /// Where to listen; port 0 picks a free one
    #[arg(long, value_name = "ADDRESS:PORT", default_value = "127.0.0.1:28784", value_parser = socket_address)]
    listen: SocketAddrV4,

    /// What the module is
    #[arg(long, value_enum, default_value = "ebc", ignore_case = true)]
    kind: Kind,

    /// The family of its base
    #[arg(long, value_enum, default_value = "205", ignore_case = true)]
    family: BaseFamily,

    /// An EBC's modules from slot 0 on, such as di8,do16,empty,ai4+ao2; repeat it for further bases
    /// [default: 16 inputs, 16 outputs, an analog input and an analog output module]
    #[arg(long, value_name = "MODULES")]
    base: Vec<String>,

    /// An EBC's link watchdog after power-on, which clears the outputs; 0 is off
    #[arg(long, value_name = "MS", default_value = "250", value_parser = parse_latency)]
    watchdog: Duration,

    /// How many serial ports an EBC has
    #[arg(long, value_name = "COUNT", default_value_t = 1, value_parser = clap::value_parser!(u8).range(..=16))]
    serial_ports: u8,

    /// Its Ethernet address [default: 00:E0:62, then the last byte of the IP address and the port]
    #[arg(long, value_parser = mac_address)]
    mac: Option<[u8; 6]>,

    /// Its module ID
    #[arg(long, value_name = "NUMBER", default_value_t = 1, value_parser = parse_number::<u32>)]
    node: u32,

    /// Its name
    #[arg(long, default_value = "simulator")]
    name: String,

    /// Start without an IP address, and so answer only discovery and addressed broadcasts
    #[arg(long)]
    no_ip: bool,

    /// How long a write to flash takes
    #[arg(long, value_name = "MS", default_value = "20", value_parser = parse_latency)]
    flash_time: Duration,

    /// How long an ECOM's PLC takes over a request
    #[arg(long, value_name = "MS", default_value = "2", value_parser = parse_latency)]
    scan_time: Duration,

    #[command(flatten)]
    common: Common,
}

#[derive(Clone, Copy, ValueEnum)]
enum BaseFamily {
    #[value(name = "205")]
    Dl205,
    #[value(name = "405")]
    Dl405,
    Terminator,
}

impl Options {
    pub fn run(self) -> io::Result<Infallible> {
        let server = UdpServer::bind(self.listen)?;
        let address = SocketAddrV4::new(*self.listen.ip(), server.address()?.port());
        let module = self.config(address).and_then(Hei::new);
        let module = module.map_err(|cause| io::Error::new(io::ErrorKind::InvalidInput, cause))?;
        let simulator = self.common.simulator(module);
        server.spawn(&simulator, Hei::answer_udp);
        self.common.run(&simulator, address.to_string())
    }

    fn config(&self, address: SocketAddrV4) -> Result<Config, String> {
        if self.kind == Kind::Ecom && !self.base.is_empty() {
            return Err("--base is for an EBC; an ECOM has no I/O of its own".into());
        }
        let (family, default_base) = match self.family {
            BaseFamily::Dl205 => (Family::Dl205, "di16,do16,ai4,ao2"),
            BaseFamily::Dl405 => (Family::Dl405, "di16,do16,ai4,ao2"),
            BaseFamily::Terminator => (Family::Terminator, "di16,do16,ai8,ao8"),
        };
        let ip = if address.ip().is_unspecified() { Ipv4Addr::LOCALHOST } else { *address.ip() };
        // Discovery lists each Ethernet address once, so simulators that run together must differ.
        let [high, low] = address.port().to_be_bytes();
        Ok(Config {
            kind: self.kind,
            family,
            bases: if self.base.is_empty() { vec![default_base.into()] } else { self.base.clone() },
            mac: self.mac.unwrap_or([0x00, 0xE0, 0x62, ip.octets()[3], high, low]),
            ip: (!self.no_ip).then_some(ip),
            node: self.node,
            name: self.name.clone(),
            // `parse_latency` has checked that it fits.
            watchdog_ms: self.watchdog.as_millis() as u32,
            serial_ports: self.serial_ports,
            flash_time: self.flash_time,
            scan_time: self.scan_time,
        })
    }
}
