//! The settings that decide how an L-8000 is reached: its address, baud rate, checksum and protocol.

use super::bus_place::{BusPlace, parse_baud};
use super::points::Opened;
use crate::ErrorKind;
use crate::l8000::{self, Bus, Config, Model, Module, Protocol};
use crate::point::parse::{self, Parsed, choice};
use crate::point::{Assignments, Change, Error, Plan, optional};

/// Reads a setting that is to be changed, so that firmware which lacks it is found out before any change.
pub(super) fn require<T>(name: &str, read: Result<T, l8000::Error>) -> Result<T, Error> {
    read.map_err(|error| {
        Error::from(error).during(format_args!("nothing was changed, because {name} is not possible"))
    })
}

/// There it answers at 00, and tells the address that it has stored.
pub(super) fn is_in_init_mode(module: &Module, stored: Config) -> bool {
    module.address() == 0 && stored.address != 0
}

pub(super) fn plan<'a>(
    module: &'a Module,
    place: &BusPlace,
    changes: &mut Assignments,
    plan: &mut Plan<'a>,
) -> Result<(), Error> {
    let address = changes.take("address", parse::bus_address)?;
    let baud = changes.take("baud", parse_baud)?;
    let checksum = changes.take("checksum", parse::switch)?;
    let protocol = changes.take("protocol", is_rtu)?;
    let names = [
        address.as_ref().map(|c| &c.name),
        baud.as_ref().map(|c| &c.name),
        checksum.as_ref().map(|c| &c.name),
    ];
    let names: Vec<String> = names.into_iter().flatten().cloned().collect();
    if names.is_empty() && protocol.is_none() {
        return Ok(());
    }
    let is_rtu = module.protocol() == Protocol::Rtu;
    if is_rtu && checksum.is_some() && protocol.as_ref().is_some_and(|change| !change.value) {
        return Err(Error::argument(
            "over Modbus, checksum= is the CRC check; set ASCII's once the module talks ASCII",
        ));
    }
    let waits_for_power = is_rtu || baud.is_some() || checksum.is_some() || protocol.is_some();
    let stored = module.read_config()?;
    let config = Config {
        address: address.map_or(stored.address, |change| change.value),
        baud: baud.map_or(stored.baud, |change| change.value),
        checksum: checksum.map_or(stored.checksum, |change| change.value),
    };
    let will_be_rtu = match &protocol {
        Some(change) if change.value && !require(&change.name, module.read_protocol())?.modbus_supported => {
            return Err(Error::new(
                ErrorKind::Unsupported,
                format_args!("{module}: its firmware has no Modbus"),
            ));
        }
        Some(change) => change.value,
        None => optional(module.read_protocol())?.map_or(is_rtu, |stored| stored.modbus),
    };
    if (is_rtu || will_be_rtu) && !Protocol::Rtu.has_address(config.address) {
        return Err(Error::argument(format_args!(
            "Modbus addresses are 01 to F7, not {:02X}",
            config.address
        )));
    }
    if ![stored.address, module.address()].contains(&config.address)
        && answers(place, module.bus(), config.address, module.model(), module.protocol())?
    {
        let (bus, address) = (module.bus(), config.address);
        return Err(Error::argument(format_args!(
            "another device on {bus} answers at address {address:02X}"
        )));
    }
    if !names.is_empty() {
        plan.step(names.join(" "), move || module.write_config(config));
        plan.risk("the module will answer only with these settings");
    }
    if let Some(Change { name, value }) = protocol {
        plan.step(name, move || module.set_protocol(value));
        plan.risk("the module will talk only this protocol");
    }
    if is_in_init_mode(module, stored) {
        plan.note(
            "the module is in INIT mode: it answers at 00 until its INIT pin is open and its power is cycled",
        );
    } else if waits_for_power {
        plan.note(match is_rtu {
            true => "cycle the module's power to put this in force",
            false => "cycle the module's power to put a new baud rate, checksum or protocol in force",
        });
    }
    if is_rtu && !will_be_rtu {
        plan.note(
            "Modbus cannot tell whether ASCII checksums are on; if they are, add &checksum=on to the URL",
        );
    }
    let protocol = Protocol::of(will_be_rtu, config.checksum && !is_rtu);
    plan.new_url = Some(place.url(config.address, config.baud, protocol));
    Ok(())
}

/// Asks in the line's present settings, and in those that the module is to have.
pub(super) fn destination_is_taken(opened: &Opened, changes: &mut Assignments) -> Result<bool, Error> {
    let (module, place) = (&opened.module, &opened.place);
    let address =
        changes.take("address", parse::bus_address)?.map_or(module.address(), |change| change.value);
    let is_rtu =
        changes.take("protocol", is_rtu)?.map_or(module.protocol() == Protocol::Rtu, |change| change.value);
    let has_checksum = module.protocol() == Protocol::AsciiChecksum;
    let has_checksum = changes.take("checksum", parse::switch)?.map_or(has_checksum, |change| change.value);
    let protocol = Protocol::of(is_rtu, has_checksum);
    if address == module.address() {
        return Ok(false);
    }
    if answers(place, module.bus(), address, module.model(), module.protocol())? {
        return Ok(true);
    }
    let BusPlace::Serial { port, baud: present } = place else { return Ok(false) };
    let baud = changes.take("baud", parse_baud)?.map_or(*present, |change| change.value);
    if (baud, protocol) == (*present, module.protocol()) {
        return Ok(false);
    }
    let bus = Bus::open_with(port, baud, opened.timeout, &opened.settings)?;
    answers(place, &bus, address, module.model(), protocol)
}

/// Two modules at one address can be told apart only by unplugging one.
fn answers(
    place: &BusPlace,
    bus: &Bus,
    address: u8,
    model: Model,
    protocol: Protocol,
) -> Result<bool, Error> {
    if !protocol.has_address(address) {
        return Ok(false);
    }
    match place.attach(bus, address, Some(model), protocol)?.read_name() {
        Err(error) if error.kind() == ErrorKind::NoReply => Ok(false),
        Err(error) if error.kind() == ErrorKind::Link => Err(error.into()),
        _ => Ok(true),
    }
}

fn is_rtu(protocol: &str) -> Parsed<bool> {
    choice(protocol, &[("ascii", false), ("rtu", true)])
}
