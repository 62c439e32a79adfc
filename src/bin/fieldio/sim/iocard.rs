//! `fieldio sim 3el`.

use std::convert::Infallible;
use std::io;
use std::net::SocketAddrV4;

use clap::Args;
use fieldio::iocard::{CONFIG_PORT, DATA_PORT};
use fieldio::sim::iocard::{Build, IoCard, serve_config, serve_data};

use super::{Common, socket_address};

#[derive(Args)]
#[command(after_help = "Example:\n  fieldio sim 3el --listen 127.0.0.1:5000\n  then type: input 3 on")]
pub struct Options {
    /// Where to serve the card's commands; port 0 picks a free one
    #[arg(long, value_name = "ADDRESS:PORT", default_value = "127.0.0.1:5000", value_parser = socket_address)]
    listen: SocketAddrV4,

    /// Serve them over UDP instead of TCP
    #[arg(long)]
    udp: bool,

    /// Where to serve the bridge's configuration port, over TCP and UDP [default: port 50001 beside
    /// port 5000, and otherwise a free one]
    #[arg(long, value_name = "ADDRESS:PORT", value_parser = socket_address)]
    config: Option<SocketAddrV4>,

    #[command(flatten)]
    build: Build,

    #[command(flatten)]
    common: Common,
}

impl Options {
    pub fn run(self) -> io::Result<Infallible> {
        let simulator = self.common.simulator(IoCard::new(self.build));
        let data = serve_data(&simulator, self.listen, self.udp)?;
        let config_at = |port| serve_config(&simulator, SocketAddrV4::new(*self.listen.ip(), port));
        let config = match self.config {
            Some(address) => serve_config(&simulator, address)?,
            // Systems lend 50001 to outgoing connections, which must not keep the card from starting.
            None if data.port() == DATA_PORT => config_at(CONFIG_PORT).or_else(|_| config_at(0))?,
            None => config_at(0)?,
        };
        self.common.run(&simulator, format!("{data} config={config}"))
    }
}
