//! `fieldio sim l8000`.

use std::convert::Infallible;
use std::io::{self, Write};
use std::net::{Ipv4Addr, SocketAddr, SocketAddrV4};
use std::path::{Path, PathBuf};

use clap::Args;
use fieldio::sim::l8000::{Bus, DEFAULT_BAUD, Dialect, ModuleSetup, parse_baud, session};
use fieldio::sim::{Clients, Simulator, serve_tcp};

use super::{Common, socket_address};

/// The port that serial device servers commonly give their first line.
const DEFAULT_LISTEN: SocketAddrV4 = SocketAddrV4::new(Ipv4Addr::LOCALHOST, 4001);

#[derive(Args)]
#[command(after_help = "Example:\n  fieldio sim l8000 --module 01:8050 --module 02:8067\n  \
    then type: input 01 3 off")]
pub struct Options {
    /// Serve the bus on a pseudo-terminal, and make PATH a link to it (not on Windows)
    #[arg(long, value_name = "PATH")]
    link: Option<PathBuf>,

    /// Serve the bus on TCP, as a serial device server does; port 0 picks a free one
    /// [default without --link: 127.0.0.1:4001]
    #[arg(long, value_name = "ADDRESS:PORT", value_parser = socket_address)]
    listen: Option<SocketAddrV4>,

    /// A module with its hexadecimal address. It may be followed by :PROTOCOL, :BAUD, :init (the INIT
    /// switch is on) and a firmware version such as :D02.01
    #[arg(long = "module", value_name = "ADDRESS:MODEL", default_value = "01:8050")]
    modules: Vec<ModuleSetup>,

    /// The protocol of the modules that name none
    #[arg(long, value_enum, default_value = "ascii")]
    protocol: Dialect,

    /// The rate of the modules that name none. Once any rate is named, modules are deaf at all others
    #[arg(long, value_parser = parse_baud)]
    baud: Option<u32>,

    /// Take as long over each exchange as the wire would
    #[arg(long)]
    pace: bool,

    #[command(flatten)]
    common: Common,
}

impl Options {
    pub fn run(self) -> io::Result<Infallible> {
        let bus = Bus::new(&self.modules, self.protocol, self.baud).map_err(io::Error::other)?;
        let simulator = self.common.simulator(bus);
        let (pace, baud) = (self.pace, self.baud.unwrap_or(DEFAULT_BAUD));
        let mut listening = Vec::new();
        if let Some(link) = &self.link {
            serve_link(&simulator, link, baud, pace)?;
            listening.push(link.display().to_string());
        }
        if let Some(address) = self.listen.or(self.link.is_none().then_some(DEFAULT_LISTEN)) {
            let address = serve_tcp(&simulator, address, Clients::Many, move || session(pace, move || baud))?;
            listening.push(format!("tcp://{address}"));
            if self.listen.is_none() || cfg!(windows) {
                say_what_to_map(address);
            }
        }
        self.common.run(&simulator, listening.join(" tcp="))
    }
}

/// On standard error, since scripts read standard output for the `ready` line.
fn say_what_to_map(mut address: SocketAddr) {
    if address.ip().is_unspecified() {
        address.set_ip(Ipv4Addr::LOCALHOST.into());
    }
    let _ = writeln!(
        io::stderr(),
        "For a program that opens COM3, put this line in the fieldio.ini beside it:\n  map = COM3=tcp://{address}"
    );
}

#[cfg(unix)]
fn serve_link(simulator: &Simulator<Bus>, link: &Path, baud: u32, pace: bool) -> io::Result<()> {
    fieldio::sim::serve_pty(simulator, link, baud, move |speed| session(pace, speed))
}

#[cfg(not(unix))]
fn serve_link(_: &Simulator<Bus>, _: &Path, _: u32, _: bool) -> io::Result<()> {
    Err(io::Error::other("--link needs a pty, which Windows lacks; leave it out to serve the bus on TCP"))
}
