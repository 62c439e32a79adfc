//! `fieldio sim emd8216`.

use std::convert::Infallible;
use std::io;
use std::net::SocketAddrV4;
use std::time::Duration;

use clap::Args;
use fieldio::emd8216::Password;
use fieldio::sim::emd8216::Module;
use fieldio::sim::{Clients, UdpServer, parse_latency, serve_tcp};

use super::{Common, socket_address};

#[derive(Args)]
#[command(after_help = "Example:\n  fieldio sim emd8216 --listen 127.0.0.1:6936\n  then type: set IO_10 on")]
pub struct Options {
    /// Where to serve the UDP protocol; port 0 picks a free one
    #[arg(long, value_name = "ADDRESS:PORT", default_value = "127.0.0.1:6936", value_parser = socket_address)]
    listen: SocketAddrV4,

    /// Also serve Modbus TCP here
    #[arg(long, value_name = "ADDRESS:PORT", value_parser = socket_address)]
    modbus: Option<SocketAddrV4>,

    /// The module's password [default: the factory's]
    #[arg(long)]
    password: Option<Password>,

    /// How long a reboot takes; a real module needs about 10000
    #[arg(long, value_name = "MS", default_value = "1000", value_parser = parse_latency)]
    boot_time: Duration,

    /// Keep listening here when a client gives the module another address or port
    #[arg(long)]
    keep_address: bool,

    #[command(flatten)]
    common: Common,
}

impl Options {
    pub fn run(self) -> io::Result<Infallible> {
        let server = UdpServer::bind(self.listen)?;
        let address = SocketAddrV4::new(*self.listen.ip(), server.address()?.port());
        let password = self.password.unwrap_or(Password::FACTORY);
        let simulator = self.common.simulator(Module::new(address, password, self.boot_time));
        let follows = !self.keep_address;
        server.spawn_movable(&simulator, Module::answer_udp, move |module| {
            module.take_move().filter(|_| follows)
        });
        let mut listening = address.to_string();
        if let Some(modbus) = self.modbus {
            listening +=
                &format!(" modbus={}", serve_tcp(&simulator, modbus, Clients::Many, Module::modbus_session)?);
        }
        self.common.run(&simulator, listening)
    }
}
