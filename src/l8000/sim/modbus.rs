//! The Modbus map. Addresses are those on the wire, one less than the manual's.

use std::ops::RangeInclusive;
use std::time::Duration;

use super::function_46::{self, allowed};
use super::inputs::Counter;
use super::module::{Module, baud_of, with_bit};
use super::setup::Firmware;
use crate::modbus::{Bits, Exception, Frame, Registers, Reply, Request, rtu};
use crate::sim;

const BROADCAST: u8 = 0;
/// The unanswered host-OK reaches every module, although the manual addresses it to this unit.
const HOST_OK_UNIT: u8 = 1;
const WATCHDOG_TRIPPED: Exception = Exception::DEVICE_FAILURE;
const FACTORY_RESET_TIME: Duration = Duration::from_secs(1);

/// The coils. A bank has one for each of 32 channels, and those that the model lacks read 0.
/// The driver has its own list, so that one wrong address cannot hide in both.
mod coil {
    pub const BANK: u16 = 32;
    pub const OUTPUTS: u16 = 0x0000;
    pub const INPUTS: u16 = 0x0020;
    pub const LATCHED_HIGH: u16 = 0x0040;
    pub const LATCHED_LOW: u16 = 0x0060;
    pub const SAFE_VALUE: u16 = 0x0080;
    pub const POWER_ON_VALUE: u16 = 0x00A0;
    pub const PROTOCOL: u16 = 0x0100;
    pub const WATCHDOG_ENABLED: u16 = 0x0104;
    pub const CLEAR_LATCHES: u16 = 0x0107;
    pub const WATCHDOG_TRIPPED: u16 = 0x010D;
    pub const FACTORY_RESET: u16 = 0x010F;
    pub const WAS_RESET: u16 = 0x0110;
    pub const CLEAR_COUNTERS: u16 = 0x0200;
    pub const OVERFLOW_MODE: u16 = 0x0220;
    pub const CRC_CHECK: u16 = 0x089F;
    pub const REBOOT: u16 = 0x08A1;
    pub const COUNT_EDGES: std::ops::Range<u16> = 0x08CA..0x08CA + BANK;
}

mod register {
    use std::ops::Range;

    pub const COUNTERS: Range<u16> = 0x0000..0x0020;
    /// These three have two registers for each channel: the overflow flag, then the count.
    pub const WIDE_COUNTERS: Range<u16> = 0x0020..0x0060;
    pub const WIDE_COUNTERS_CLEARING_FLAG: Range<u16> = 0x0060..0x00A0;
    pub const WIDE_COUNTERS_CLEARING_ALL: Range<u16> = 0x00E0..0x0120;
    pub const FIRMWARE_HIGH: u16 = 0x01E0;
    pub const FIRMWARE_LOW: u16 = 0x01E1;
    pub const NAME_HIGH: u16 = 0x01E2;
    pub const NAME_LOW: u16 = 0x01E3;
    pub const ADDRESS: u16 = 0x01E4;
    pub const BAUD: u16 = 0x01E5;
    pub const WATCHDOG_TIMEOUT: u16 = 0x01E8;
    pub const HOST_OK: u16 = 0x01EB;
    pub const LEDS: u16 = 0x0898;
    pub const ACTIVE_STATES: u16 = 0x08A0;
    pub const SILENT_HOST_OK: u16 = 0x3038;
}

pub(super) fn answer(module: &mut Module, now: Duration, unit: u8, pdu: &[u8]) -> Option<sim::Reply> {
    let is_addressed = unit == module.port.address || unit == BROADCAST;
    if !module.port.modbus || !(is_addressed || unit == HOST_OK_UNIT) {
        return None;
    }
    let request = Request::decode(pdu);
    let mut after = Duration::ZERO;
    match request {
        Ok(Request::ReadHoldingRegisters { start, count } | Request::ReadInputRegisters { start, count })
            if start == register::SILENT_HOST_OK && count <= 1 =>
        {
            module.host_seen = now;
            return None;
        }
        _ if !is_addressed => return None,
        Ok(Request::WriteCoil { address: coil::FACTORY_RESET, on: true }) => after = FACTORY_RESET_TIME,
        _ if unit == BROADCAST && !matches!(pdu[0], 5 | 6 | 15 | 16) => return None,
        _ => {}
    }
    let frame = rtu::frame(unit, |out| {
        // A request that fails half way must change nothing.
        let mut trial = module.clone();
        match request.and_then(|request| serve(&mut trial, now, &request, out)) {
            Ok(()) => *module = trial,
            Err(exception) => exception.encode(pdu[0], out),
        }
    });
    (unit != BROADCAST).then(|| sim::Reply { after, bytes: frame.to_vec() })
}

/// Appends the reply only on success.
fn serve(
    module: &mut Module,
    now: Duration,
    request: &Request<'_>,
    out: &mut Frame,
) -> Result<(), Exception> {
    match *request {
        Request::ReadCoils { start, count } | Request::ReadDiscreteInputs { start, count } => {
            let inputs_only = matches!(request, Request::ReadDiscreteInputs { .. });
            let mut bytes = vec![0; usize::from(count).div_ceil(8)];
            for (index, address) in span(start, count)?.enumerate() {
                exists(!inputs_only || matches!(address, coil::INPUTS..coil::SAFE_VALUE | coil::WAS_RESET))?;
                bytes[index / 8] |= u8::from(read_coil(module, address)?) << (index % 8);
            }
            Reply::Bits(Bits::new(&bytes, count)).encode(request, out);
        }
        Request::ReadHoldingRegisters { start, count } | Request::ReadInputRegisters { start, count } => {
            let values = read_registers(module, now, start, count)?;
            Reply::Registers(Registers::Values(&values)).encode(request, out);
        }
        Request::Vendor { function: function_46::CODE, data } => {
            Reply::Vendor(&function_46::serve(module, data)?).encode(request, out);
        }
        _ => write(module, now, request).map(|()| Reply::Written.encode(request, out))?,
    }
    Ok(())
}

fn write(module: &mut Module, now: Duration, request: &Request<'_>) -> Result<(), Exception> {
    match *request {
        Request::WriteCoil { address, on } => write_coil(module, now, address, on),
        Request::WriteRegister { address, value } => write_register(module, address, value),
        Request::WriteCoils { start, bits } => span(start, bits.count())?
            .zip(bits.iter())
            .try_for_each(|(address, on)| write_coil(module, now, address, on)),
        Request::WriteRegisters { start, registers } => span(start, registers.count())?
            .zip(registers.iter())
            .try_for_each(|(address, value)| write_register(module, address, value)),
        _ => Err(Exception::ILLEGAL_FUNCTION),
    }
}

fn read_coil(module: &mut Module, address: u16) -> Result<bool, Exception> {
    let (has_inputs, has_outputs) = (module.model.inputs() > 0, module.model.outputs() > 0);
    let channel = address % coil::BANK;
    let bit = |bits: u32| bits >> channel & 1 == 1;
    Ok(match (address - channel, address) {
        (coil::OUTPUTS, _) if has_outputs => bit(module.outputs),
        (coil::SAFE_VALUE, _) if has_outputs => bit(module.stored.safe_value),
        (coil::POWER_ON_VALUE, _) if has_outputs => bit(module.stored.power_on_value),
        (coil::INPUTS, _) if has_inputs => bit(module.inputs.levels),
        (coil::LATCHED_HIGH, _) if has_inputs => bit(module.inputs.latched_high),
        (coil::LATCHED_LOW, _) if has_inputs => bit(module.inputs.latched_low),
        (_, coil::PROTOCOL) => module.stored.port.modbus,
        (_, coil::WATCHDOG_ENABLED) => module.stored.watchdog_enabled,
        (_, coil::WATCHDOG_TRIPPED) => module.stored.watchdog_tripped,
        (_, coil::WAS_RESET) => std::mem::take(&mut module.was_reset),
        (_, coil::OVERFLOW_MODE) if has_wide_counters(module) => module.stored.counting.overflow,
        (_, coil::CRC_CHECK) => module.stored.crc_check,
        _ if has_inputs && coil::COUNT_EDGES.contains(&address) => module.stored.counting.rising_edge,
        _ => return Err(Exception::ILLEGAL_ADDRESS),
    })
}

fn write_coil(module: &mut Module, now: Duration, address: u16, on: bool) -> Result<(), Exception> {
    let (has_inputs, output_mask) = (module.model.inputs() > 0, module.model.output_mask());
    let has_outputs = output_mask != 0;
    let channel = address % coil::BANK;
    let set = |bits: &mut u32| *bits = with_bit(*bits, channel.into(), on) & output_mask;
    match (address - channel, address) {
        (coil::OUTPUTS, _) if has_outputs && module.stored.watchdog_tripped => return Err(WATCHDOG_TRIPPED),
        (coil::OUTPUTS, _) if has_outputs => set(&mut module.outputs),
        (coil::SAFE_VALUE, _) if has_outputs => set(&mut module.stored.safe_value),
        (coil::POWER_ON_VALUE, _) if has_outputs => set(&mut module.stored.power_on_value),
        (_, coil::PROTOCOL) => module.stored.port.modbus = on,
        (_, coil::WATCHDOG_ENABLED) => {
            allowed(!on || module.stored.watchdog_tenths > 0)?;
            module.enable_watchdog(on, now);
        }
        (_, coil::OVERFLOW_MODE) if has_wide_counters(module) => module.stored.counting.overflow = on,
        (_, coil::CRC_CHECK) => module.stored.crc_check = on,
        _ if has_inputs && coil::COUNT_EDGES.contains(&address) => module.stored.counting.rising_edge = on,
        // The rest are triggers, for which a 0 does nothing.
        (coil::CLEAR_COUNTERS, _) | (_, coil::CLEAR_LATCHES) if !has_inputs || !on => exists(has_inputs)?,
        (_, coil::WATCHDOG_TRIPPED | coil::FACTORY_RESET | coil::REBOOT) if !on => {}
        (coil::CLEAR_COUNTERS, _) => module.inputs.counters[usize::from(channel)] = Counter::default(),
        (_, coil::CLEAR_LATCHES) => module.inputs.clear_latches(),
        (_, coil::WATCHDOG_TRIPPED) => module.stored.watchdog_tripped = false,
        (_, coil::FACTORY_RESET) => module.load_factory_settings(),
        (_, coil::REBOOT) => module.power_on(now),
        _ => return Err(Exception::ILLEGAL_ADDRESS),
    }
    Ok(())
}

fn read_registers(module: &mut Module, now: Duration, start: u16, count: u16) -> Result<Vec<u16>, Exception> {
    if start == register::HOST_OK && count <= 1 {
        module.host_seen = now;
        return Ok(vec![0]);
    }
    let values = span(start, count)?.map(|address| read_register(module, address)).collect();
    for address in span(start, count)? {
        match wide_counter(address) {
            Some(channel) if register::WIDE_COUNTERS_CLEARING_FLAG.contains(&address) => {
                module.inputs.counters[channel].overflowed = false;
            }
            Some(channel) if register::WIDE_COUNTERS_CLEARING_ALL.contains(&address) => {
                module.inputs.counters[channel] = Counter::default();
            }
            _ => {}
        }
    }
    values
}

/// The channel that a register of the 32-bit counters belongs to.
fn wide_counter(address: u16) -> Option<usize> {
    [register::WIDE_COUNTERS, register::WIDE_COUNTERS_CLEARING_FLAG, register::WIDE_COUNTERS_CLEARING_ALL]
        .into_iter()
        .find(|range| range.contains(&address))
        .map(|range| usize::from(address - range.start) / 2)
}

fn read_register(module: &Module, address: u16) -> Result<u16, Exception> {
    if let Some(channel) = wide_counter(address).filter(|_| has_wide_counters(module)) {
        let counter = module.inputs.counters[channel];
        return Ok(if address.is_multiple_of(2) { counter.overflowed.into() } else { counter.count });
    }
    let [series, major, minor] = function_46::firmware(module);
    Ok(match address {
        _ if register::COUNTERS.contains(&address) && module.model.inputs() > 0 => {
            module.inputs.counters[usize::from(address)].count
        }
        register::FIRMWARE_HIGH => series.into(),
        register::FIRMWARE_LOW => u16::from_be_bytes([major, minor]),
        register::NAME_HIGH => module.model.number() >> 8,
        register::NAME_LOW => module.model.number() << 8,
        register::ADDRESS => module.stored.port.address.into(),
        register::BAUD => module.stored.port.baud_code().into(),
        register::WATCHDOG_TIMEOUT => module.stored.watchdog_tenths.into(),
        register::LEDS => function_46::leds(module).into(),
        register::ACTIVE_STATES => function_46::active_states(module).into(),
        _ => return Err(Exception::ILLEGAL_ADDRESS),
    })
}

fn write_register(module: &mut Module, address: u16, value: u16) -> Result<(), Exception> {
    let byte = u8::try_from(value).map_err(|_| Exception::ILLEGAL_VALUE);
    match address {
        register::ADDRESS => function_46::set_address(module, byte?)?,
        register::BAUD => {
            let baud = baud_of(byte?).ok_or(Exception::ILLEGAL_VALUE)?;
            allowed(baud == module.stored.port.baud || module.init_pin_grounded)?;
            module.stored.port.baud = baud;
        }
        register::WATCHDOG_TIMEOUT => module.stored.watchdog_tenths = byte?,
        register::LEDS => function_46::set_leds(module, byte?)?,
        register::ACTIVE_STATES => function_46::set_active_states(module, byte?)?,
        _ => return Err(Exception::ILLEGAL_ADDRESS),
    }
    Ok(())
}

fn has_wide_counters(module: &Module) -> bool {
    module.model.inputs() > 0 && module.firmware >= Firmware::WITH_OVERFLOW_REGISTERS
}

fn span(start: u16, count: u16) -> Result<RangeInclusive<u16>, Exception> {
    allowed(count > 0)?;
    Ok(start..=start.checked_add(count - 1).ok_or(Exception::ILLEGAL_ADDRESS)?)
}

fn exists(address_is_valid: bool) -> Result<(), Exception> {
    address_is_valid.then_some(()).ok_or(Exception::ILLEGAL_ADDRESS)
}
