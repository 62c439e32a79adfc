//! The command line, and the server that each device gets.

use std::error::Error;
use std::fmt::Display;
use std::net::{Ipv4Addr, SocketAddrV4};
use std::path::PathBuf;
use std::time::Duration;
use std::{io, process, thread};

use clap::{Parser, ValueEnum};
use fieldio::emd8216::Password;
use fieldio::sim::hei::Kind;
use fieldio::sim::iocard::{Build, IoCard};
use fieldio::sim::l8000::{Bus, Dialect};
use fieldio::sim::{Clients, Faults, Model, Protocol, Simulator, UdpServer, emd8216, serve_tcp};

use crate::devices::{emd_modbus, emd_udp, gateway, hei, hei_module, hei_serial, iocard, serial_bus};
use crate::ledger::Ledger;
use crate::ports::{Adapter, DeviceServer, SerialPort};
use crate::serial;

type Outcome = Result<(), Box<dyn Error>>;

const ANY_PORT: SocketAddrV4 = SocketAddrV4::new(Ipv4Addr::LOCALHOST, 0);

#[derive(Clone, Copy, ValueEnum)]
enum PortKind {
    Pty,
    Tcp,
    Rfc2217,
}

#[derive(Parser)]
pub struct Plant {
    device: String,
    /// Which of the run's devices this is. Its files in the working folder end with that.
    #[arg(long)]
    number: u32,
    #[arg(long)]
    faults: Faults,
    #[arg(long)]
    seed: u64,
    /// How many milliseconds the device takes over every request.
    #[arg(long, default_value_t = 0)]
    latency: u64,
    /// How a serial device is reached.
    #[arg(long, value_enum, default_value = "pty")]
    port: PortKind,
    /// The adapter echoes all that is sent. After a hang-up, one in three of its successors does not.
    #[arg(long)]
    echoing: bool,
}

#[derive(Parser)]
struct FactoryCard {
    #[command(flatten)]
    build: Build,
}

impl Plant {
    pub fn serve(&self) -> Outcome {
        let ledger = Ledger::create(&PathBuf::from(format!("ledger{}", self.number)), self.number)?;
        let module = || emd8216::Module::new(ANY_PORT, Password::FACTORY, Duration::ZERO);
        let card = || IoCard::new(FactoryCard::parse_from(["card"]).build);
        let bus = |dialect| Bus::new(&["01:8051".parse()?, "02:8051".parse()?], dialect, None);
        let on_bus = |dialect| self.on_serial(bus(dialect)?, serial_bus(ledger.clone(), dialect), &ledger);
        match self.device.as_str() {
            "emd" => self.on_udp(module(), emd_udp(ledger)),
            "emd-modbus" => self.on_tcp(module(), Clients::Many, move || emd_modbus(ledger.clone())),
            "gateway" => self.on_tcp(bus(Dialect::Rtu)?, Clients::Many, move || gateway(ledger.clone())),
            "ebc" => self.on_udp(hei_module(Kind::Ebc)?, hei(ledger)),
            "ebc-serial" => self.on_serial(hei_module(Kind::Ebc)?, hei_serial(ledger.clone()), &ledger),
            "ecom" => self.on_udp(hei_module(Kind::Ecom)?, hei(ledger)),
            "3el-tcp" => self.on_tcp(card(), Clients::One, move || iocard(ledger.clone())),
            "3el-udp" => self.on_udp(card(), iocard(ledger)),
            "ascii" => on_bus(Dialect::AsciiChecksum),
            "ascii-unchecked" => on_bus(Dialect::Ascii),
            "rtu" => on_bus(Dialect::Rtu),
            device => Err(format!("there is no device called {device}").into()),
        }
    }

    fn simulator<M: Model>(&self, model: M) -> Simulator<M> {
        Simulator::new(model, self.faults.clone(), Duration::from_millis(self.latency), self.seed)
    }

    fn on_udp<M: Model>(&self, model: M, protocol: impl Protocol<M>) -> Outcome {
        let (simulator, server) = (self.simulator(model), UdpServer::bind(ANY_PORT)?);
        let port = server.address()?.port();
        server.spawn(&simulator, protocol);
        run(&simulator, port)
    }

    fn on_tcp<M: Model, P: Protocol<M>>(
        &self,
        model: M,
        clients: Clients,
        new_session: impl Fn() -> P + Send + Sync + 'static,
    ) -> Outcome {
        let simulator = self.simulator(model);
        run(&simulator, serve_tcp(&simulator, ANY_PORT, clients, new_session)?.port())
    }

    fn on_serial<M: Model>(&self, model: M, protocol: impl Protocol<M>, ledger: &Ledger) -> Outcome {
        let mut port: Box<dyn SerialPort> = match self.port {
            PortKind::Pty => Box::new(Adapter::plug_in(std::path::absolute(format!("bus{}", self.number))?)?),
            PortKind::Tcp => Box::new(DeviceServer::listen(ANY_PORT, false)?),
            PortKind::Rfc2217 => Box::new(DeviceServer::listen(ANY_PORT, true)?),
        };
        let (simulator, name) = (self.simulator(model), port.name());
        let (served, ledger, echoing) = (simulator.clone(), ledger.clone(), self.echoing);
        thread::spawn(move || {
            let Err(error) = serial::serve(&served, protocol, &mut *port, &ledger, echoing);
            eprintln!("the serial port failed: {error}");
            process::exit(1);
        });
        run(&simulator, name)
    }
}

fn run<M: Model>(simulator: &Simulator<M>, listening: impl Display) -> Outcome {
    println!("{listening}");
    io::copy(&mut io::stdin(), &mut io::sink())?;
    println!("{}", simulator.injected());
    Ok(())
}
