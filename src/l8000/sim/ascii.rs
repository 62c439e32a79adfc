//! The ASCII commands. An unknown form gets silence, and a known one with a bad value a refusal.

use std::time::Duration;

use super::inputs::Counter;
use super::module::{Communication, Module, Sample, baud_of, with_bit};
use super::setup::Firmware;

const DIO_TYPE: u32 = 0x40;
const FORMAT_CHECKSUM: u32 = 0x40;
const FORMAT_RISING_EDGE: u32 = 0x80;
const LONGEST_NAME: usize = 6;
const LONGEST_SOFT_INIT_SECONDS: u32 = 60;

/// A reply other than success.
enum Denial {
    Silence,
    /// `?AA`
    Refused,
    /// `?`, to an output command.
    OutputRefused,
    /// `!`, to an output command after the watchdog has tripped.
    OutputIgnored,
}

type Outcome<T = String> = Result<T, Denial>;

/// The reply to `frame`, which lacks its CR.
pub(super) fn answer(module: &mut Module, now: Duration, frame: &[u8]) -> Option<Vec<u8>> {
    let Communication { address, checksum, modbus: false, .. } = module.port else { return None };
    let frame = if checksum { without_checksum(frame)? } else { frame };
    let (&[leader, high, low], command) = frame.split_first_chunk()?;
    match frame {
        b"~**" => module.host_seen = now,
        b"#**" => module.sample = Some(Sample { data: io_data(module), unread: true }),
        _ => {}
    }
    if hex(&[high, low]).ok()? != u32::from(address) {
        return None;
    }
    let signature = module.signature();
    let outcome = match leader {
        b'%' => configure(module, now, command),
        b'$' => dollar(module, now, command),
        b'#' => hash(module, command),
        b'@' => at(module, command),
        _ => tilde(module, now, command),
    };
    let mut reply = match outcome {
        Ok(text) => text,
        Err(Denial::Silence) => return None,
        Err(Denial::Refused) => format!("?{signature:02X}"),
        Err(Denial::OutputRefused) => "?".into(),
        Err(Denial::OutputIgnored) => "!".into(),
    };
    if checksum {
        reply += &format!("{:02X}", sum(reply.as_bytes()));
    }
    Some((reply + "\r").into_bytes())
}

fn configure(module: &mut Module, now: Duration, command: &[u8]) -> Outcome {
    let digits: &[u8; 8] = command.try_into().map_err(|_| Denial::Silence)?;
    let [address, kind, baud_code, format] = hex(digits)?.to_be_bytes();
    let format = u32::from(format);
    require(u32::from(kind) == DIO_TYPE && format & !(FORMAT_CHECKSUM | FORMAT_RISING_EDGE) == 0)?;
    let (baud, checksum) = (baud_of(baud_code).ok_or(Denial::Refused)?, format & FORMAT_CHECKSUM != 0);
    let stored = module.stored.port;
    require((baud, checksum) == (stored.baud, stored.checksum) || module.is_unlocked(now))?;
    module.stored.port = Communication { address, baud, checksum, ..stored };
    module.stored.counting.rising_edge = format & FORMAT_RISING_EDGE != 0;
    if !module.init_mode {
        module.port.address = address;
    }
    Ok(format!("!{address:02X}"))
}

fn dollar(module: &mut Module, now: Duration, command: &[u8]) -> Outcome {
    let address = module.signature();
    let data = match *command {
        [b'2'] => {
            let port = module.stored.port;
            let format = u32::from(port.checksum) * FORMAT_CHECKSUM
                + u32::from(module.stored.counting.rising_edge) * FORMAT_RISING_EDGE;
            // In INIT mode this is how a forgotten address is found.
            return Ok(format!("!{:02X}{DIO_TYPE:02X}{:02X}{format:02X}", port.address, port.baud_code()));
        }
        [b'4'] => {
            let sample = module.sample.as_mut().ok_or(Denial::Refused)?;
            return Ok(format!("!{}{:04X}00", digit(std::mem::take(&mut sample.unread)), sample.data));
        }
        [b'6'] => return Ok(format!("!{:04X}00", io_data(module))),
        [b'L', level] => {
            let latched = if flag(level)? { module.inputs.latched_high } else { module.inputs.latched_low };
            require_inputs(module)?;
            return Ok(format!("!{:04X}00", module.model.pack(latched, 0)));
        }
        [b'5'] => digit(std::mem::take(&mut module.was_reset)).into(),
        [b'F'] => format!("D{:02X}.{:02X}", module.firmware.0, module.firmware.1),
        [b'M'] => module.stored.name.clone(),
        [b'P'] => format!("1{}", digit(module.stored.port.modbus)),
        [b'V'] => require_inputs(module).map(|()| digit(module.stored.counting.overflow))?.into(),
        _ => dollar_action(module, now, command).map(|()| String::new())?,
    };
    Ok(format!("!{address:02X}{data}"))
}

fn dollar_action(module: &mut Module, now: Duration, command: &[u8]) -> Outcome<()> {
    match *command {
        [b'P', modbus] => {
            let modbus = flag(modbus)?;
            require(module.is_unlocked(now))?;
            module.stored.port.modbus = modbus;
        }
        [b'R', b'S'] => {
            module.power_on(now);
            return Err(Denial::Silence);
        }
        [b'S', b'1'] => {
            require(module.init_pin_grounded)?;
            module.load_factory_settings();
            module.power_on(now);
        }
        [b'V', overflow] => {
            let overflow = flag(overflow)?;
            require_inputs(module)?;
            module.stored.counting.overflow = overflow;
        }
        [b'C'] => require_inputs(module).map(|()| module.inputs.clear_latches())?,
        [b'C', channel] => *counter(module, channel)? = Counter::default(),
        _ => return Err(Denial::Silence),
    }
    Ok(())
}

fn hash(module: &mut Module, command: &[u8]) -> Outcome {
    let (address, outputs) = (module.signature(), module.outputs);
    match *command {
        [channel] => Ok(format!("!{address:02X}{:05}", counter(module, channel)?.count)),
        [b'V', channel, clearing] => {
            let clearing = hex(&[clearing])?;
            let counter = counter(module, channel)?;
            let Counter { count, overflowed } = *counter;
            match clearing {
                0 => {}
                1 => counter.overflowed = false,
                2 => *counter = Counter::default(),
                _ => return Err(Denial::Refused),
            }
            Ok(format!("!{address:02X}{}{count:05}", digit(overflowed)))
        }
        [b'0', b'0' | b'A', _, _] => write_outputs(module, outputs & !0xFF | hex(&command[2..])?),
        [b'0', b'0', _, _, _, _] => write_outputs(module, hex(&command[2..])?),
        [b'0', b'B', _, _] => {
            let upper = hex(&command[2..])?;
            require_output(module.model.outputs() > 8)?;
            write_outputs(module, outputs & 0xFF | upper << 8)
        }
        [bank @ (b'1' | b'A' | b'B'), channel, _, _] => {
            let (channel, value) = (hex(&[channel])?, hex(&command[2..])?);
            require_output(bank == b'1' || channel < 8)?;
            write_output(module, channel + if bank == b'B' { 8 } else { 0 }, value)
        }
        _ => Err(Denial::Silence),
    }
}

fn at(module: &mut Module, command: &[u8]) -> Outcome {
    let has_long_commands = module.firmware >= Firmware::WITH_LONG_COMMANDS;
    match command {
        [] => Ok(format!(">{:04X}", io_data(module))),
        [b'D', b'I', channel @ ..] if has_long_commands => {
            read_channels(module.inputs.levels, module.model.inputs(), channel)
        }
        [b'D', b'O', data @ ..] if has_long_commands => match data.len() {
            3 => write_output(module, hex(&data[..2])?, hex(&data[2..])?),
            8 => write_outputs(module, hex(data)?),
            _ => read_channels(module.outputs, module.model.outputs(), data),
        },
        [_] | [_, _] | [_, _, _, _] => {
            let outputs = hex(command)?;
            require_output(command.len() == module.model.output_digits())?;
            write_outputs(module, outputs)
        }
        _ => Err(Denial::Silence),
    }
}

fn tilde(module: &mut Module, now: Duration, command: &[u8]) -> Outcome {
    let stored = &module.stored;
    let data = match *command {
        [b'0'] => {
            format!("{:02X}", u8::from(stored.watchdog_enabled) << 7 | u8::from(stored.watchdog_tripped) << 2)
        }
        [b'2'] => format!("{}{:02X}", digit(stored.watchdog_enabled), stored.watchdog_tenths),
        [b'4', which @ (b'P' | b'S')] => {
            require(module.model.outputs() > 0)?;
            let value = if which == b'P' { stored.power_on_value } else { stored.safe_value };
            format!("{:04X}", module.model.pack(0, value))
        }
        [b'D'] => [digit(stored.active_input_reads), digit(!stored.outputs_inverted)].concat(),
        [b'X', b'3'] => [digit(stored.input_leds), digit(stored.output_leds)].concat(),
        [b'X', b'4'] => require_inputs(module).map(|()| format!("{:02X}", stored.debounce))?,
        _ => tilde_action(module, now, command).map(|()| String::new())?,
    };
    Ok(format!("!{:02X}{data}", module.signature()))
}

fn tilde_action(module: &mut Module, now: Duration, command: &[u8]) -> Outcome<()> {
    match *command {
        [b'1'] => (module.stored.watchdog_tripped, module.stored.watchdog_enabled) = (false, false),
        [b'3', enabled, high, low] => {
            let (tenths, enabled) = (hex(&[high, low])? as u8, flag(enabled)?);
            require(tenths > 0 || !enabled)?;
            module.stored.watchdog_tenths = tenths;
            module.enable_watchdog(enabled, now);
        }
        [b'5', b'P' | b'S'] if module.model.outputs() == 0 => return Err(Denial::Refused),
        [b'5', b'P'] => module.stored.power_on_value = module.outputs,
        [b'5', b'S'] => module.stored.safe_value = module.outputs,
        [b'D', input, output] => module.set_active_states(flag(input)?, !flag(output)?),
        [b'I'] => module.soft_init_until = now + Duration::from_secs(module.soft_init_seconds.into()),
        [b'O', ref name @ ..] => {
            require((1..=LONGEST_NAME).contains(&name.len()))?;
            module.stored.name = String::from_utf8_lossy(name).into_owned();
        }
        [b'T', high, low] => {
            let seconds = hex(&[high, low])?;
            require(seconds <= LONGEST_SOFT_INIT_SECONDS)?;
            module.soft_init_seconds = seconds as u8;
        }
        [b'X', b'3', input, output] => {
            (module.stored.input_leds, module.stored.output_leds) = (flag(input)?, flag(output)?);
        }
        [b'X', b'4', high, low] => {
            let steps = hex(&[high, low])? as u8;
            require(steps > 0 && module.model.inputs() > 0)?;
            module.stored.debounce = steps;
        }
        _ => return Err(Denial::Silence),
    }
    Ok(())
}

fn io_data(module: &Module) -> u16 {
    module.model.pack(module.inputs.levels, module.outputs)
}

/// All of `levels`, or the one `channel` if it is given. Up to 1F, one that the model lacks reads 0.
fn read_channels(levels: u32, count: u8, channel: &[u8]) -> Outcome {
    let data = match channel.len() {
        0 => format!("{levels:08X}"),
        2 => digit(levels.checked_shr(hex(channel)?).ok_or(Denial::Refused)? & 1 == 1).into(),
        _ => return Err(Denial::Silence),
    };
    require(count > 0).map(|()| format!(">{data}"))
}

fn write_output(module: &mut Module, channel: u32, value: u32) -> Outcome {
    require_output(channel < module.model.outputs().into() && value <= 1)?;
    write_outputs(module, with_bit(module.outputs, channel, value == 1))
}

fn write_outputs(module: &mut Module, outputs: u32) -> Outcome {
    require_output(module.model.outputs() > 0 && outputs & !module.model.output_mask() == 0)?;
    if module.stored.watchdog_tripped {
        return Err(Denial::OutputIgnored);
    }
    module.outputs = outputs;
    Ok(">".into())
}

fn counter(module: &mut Module, channel: u8) -> Outcome<&mut Counter> {
    let channel = hex(&[channel])?;
    require(channel < module.model.inputs().into())?;
    Ok(&mut module.inputs.counters[channel as usize])
}

fn require(valid: bool) -> Outcome<()> {
    valid.then_some(()).ok_or(Denial::Refused)
}

fn require_inputs(module: &Module) -> Outcome<()> {
    require(module.model.inputs() > 0)
}

fn require_output(valid: bool) -> Outcome<()> {
    valid.then_some(()).ok_or(Denial::OutputRefused)
}

/// At most eight digits, in upper case.
fn hex(digits: &[u8]) -> Outcome<u32> {
    digits.iter().try_fold(0, |value, &digit| match digit {
        b'0'..=b'9' => Ok(value << 4 | u32::from(digit - b'0')),
        b'A'..=b'F' => Ok(value << 4 | u32::from(digit - b'A' + 10)),
        _ => Err(Denial::Silence),
    })
}

fn flag(digit: u8) -> Outcome<bool> {
    let value = hex(&[digit])?;
    require(value <= 1).map(|()| value == 1)
}

fn digit(flag: bool) -> &'static str {
    if flag { "1" } else { "0" }
}

fn sum(text: &[u8]) -> u8 {
    text.iter().fold(0, |sum, &byte| sum.wrapping_add(byte))
}

fn without_checksum(frame: &[u8]) -> Option<&[u8]> {
    let (text, digits) = frame.split_last_chunk::<2>()?;
    (hex(digits).ok()? == u32::from(sum(text))).then_some(text)
}
