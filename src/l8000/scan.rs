//! Finding the modules on a bus.

use std::ops::{ControlFlow, RangeInclusive};

use super::bus::check_baud;
use super::codec::ascii::{self, Fields};
use super::codec::{Command, rtu};
use super::error::{Error, Fault};
use super::module::modbus_name;
use super::wire::settings;
use super::{BAUD_RATES, Bus, Model, Protocol};
use crate::ErrorKind;
use crate::link::LineSettings;
use crate::link::line::LineOptions;
use crate::modbus::Request;

/// What a scan tries. The default is everything, starting with the factory's 9,600 baud.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ScanPlan {
    /// Modbus leaves out those that it lacks: 0, and 248 and up.
    pub addresses: RangeInclusive<u8>,
    /// Behind `tcp://` the server sets the rate, so only the bus's own is tried.
    pub bauds: Vec<u32>,
    /// The protocols.
    pub protocols: Vec<Protocol>,
}

impl Default for ScanPlan {
    fn default() -> Self {
        let mut bauds: Vec<u32> = BAUD_RATES.iter().rev().copied().collect();
        bauds.sort_by_key(|&baud| baud != 9600);
        Self { addresses: 0..=255, bauds, protocols: Protocol::ALL.to_vec() }
    }
}

/// One place where a module may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Probe {
    /// The address. A module in INIT mode answers at 0.
    pub address: u8,
    /// The baud rate.
    pub baud: u32,
    /// The protocol.
    pub protocol: Protocol,
}

/// A device that answered.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Found {
    /// Where it answered.
    pub at: Probe,
    /// Printable ASCII. Empty if it told none, as other makers' Modbus devices do not.
    pub name: String,
    /// The model of that name, if there is one.
    pub model: Option<Model>,
}

/// The outcome of one probe.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// The probes made, this one included.
    pub done: usize,
    /// The probes of the whole scan.
    pub total: usize,
    /// This probe.
    pub probe: Probe,
    /// What answered it.
    pub found: Option<&'a Found>,
    /// Something unreadable came, as from two modules at one address or from one slower than the timeout.
    pub garbled: bool,
}

impl Bus {
    /// Looks for modules, with `$AA2` and `$AAM` in ASCII and by asking for the name in Modbus. These
    /// change nothing, whatever a module's checksum setting or protocol.
    ///
    /// An empty address costs one timeout. `progress` is called after each probe, while the bus is free,
    /// and can end the scan; what was found so far is returned.
    pub fn scan(
        &self,
        plan: &ScanPlan,
        mut progress: impl FnMut(Progress<'_>) -> ControlFlow<()>,
    ) -> Result<Vec<Found>, Error> {
        let probes = self.probes(plan).map_err(|fault| fault.at(self))?;
        let mut modules = Vec::new();
        for (index, &probe) in probes.iter().enumerate() {
            let (found, garbled) = match self.probe(probe) {
                Ok(name) => (Some(Found { at: probe, model: Model::find(&name), name }), false),
                Err(fault) if fault.kind == ErrorKind::Link => return Err(fault.at(self)),
                Err(fault) => (None, fault.kind != ErrorKind::NoReply),
            };
            let flow = progress(Progress {
                done: index + 1,
                total: probes.len(),
                probe,
                found: found.as_ref(),
                garbled,
            });
            modules.extend(found);
            if flow.is_break() {
                break;
            }
        }
        Ok(modules)
    }

    fn probes(&self, plan: &ScanPlan) -> Result<Vec<Probe>, Fault> {
        plan.bauds.iter().try_for_each(|&baud| check_baud(baud).map(drop))?;
        let bauds = if self.route.sets_baud() { &plan.bauds } else { &[self.baud()][..] };
        let mut probes = Vec::new();
        for (index, &baud) in bauds.iter().enumerate() {
            if bauds[..index].contains(&baud) {
                continue;
            }
            let is_carried = |protocol: &&Protocol| **protocol == Protocol::Rtu || !self.route.is_gateway();
            for &protocol in
                Protocol::ALL.iter().filter(is_carried).filter(|protocol| plan.protocols.contains(protocol))
            {
                let addresses = plan.addresses.clone().filter(|&address| protocol.has_address(address));
                probes.extend(addresses.map(|address| Probe { address, baud, protocol }));
            }
        }
        if probes.is_empty() {
            return Err(Fault::argument("the scan has no address, baud rate or protocol to try"));
        }
        Ok(probes)
    }

    /// Returns the name of the device that answers.
    fn probe(&self, Probe { address, baud, protocol }: Probe) -> Result<String, Fault> {
        // At address 0 a reply from any address counts, so no late one may be about.
        let options = LineOptions { format: LineSettings::new(baud), is_scan: address != 0, ..self.options };
        let mut line = self.route.lock();
        if protocol == Protocol::Rtu {
            let request = Request::Vendor { function: settings::FUNCTION, data: &[settings::READ_NAME] };
            return match line.ask(rtu::query(address, request), options) {
                Err(fault) if fault.kind == ErrorKind::Refused => Ok(String::new()),
                answer => Ok(modbus_name(&answer?[2..])),
            };
        }
        let query = |command| ascii::query(command, address, protocol == Protocol::AsciiChecksum);
        line.ask(query(Command::ReadConfig), options)?;
        match line.ask(query(Command::ReadName), LineOptions { is_scan: false, ..options }) {
            Err(fault) if fault.kind != ErrorKind::Link => Ok(String::new()),
            answer => Ok(Fields(answer?).text()),
        }
    }
}
