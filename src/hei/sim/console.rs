//! The console's commands, and the state that it shows.

use super::ebc::Ebc;
use super::memory::{Memory, area};
use super::serial::Uart;
use super::{Hei, setup};
use crate::hei::PlcAddress;
use crate::hei::records::Format::{self, BitIn, BitOut, DwordIn, DwordOut, WordIn, WordOut};
use crate::hei::records::{Position, Status};
use crate::sim::{parse_each, parse_level, parse_number};

pub(super) const COMMANDS: &str = "get ADDRESS [COUNT]; set ADDRESS VALUE...; cpu on|off (ECOM); \
    input CHANNEL on|off; inputs MASK; analog SLOT CHANNEL VALUE; status SLOT ok; \
    status SLOT error|warning|info CODE [DETAIL]; plug SLOT MODULE; rx PORT HEX; tx PORT";

pub(super) fn run(module: &mut Hei, words: &[&str]) -> Result<String, String> {
    match (words, &mut module.ebc) {
        (["get", range], _) => {
            return span(range).and_then(|(first, count)| get(&module.memory, first, count));
        }
        (["get", address, count], _) => return get(&module.memory, address, parse_number(count)?),
        (["set", range, value], _) => {
            let (first, count) = span(range)?;
            set(&mut module.memory, first, &vec![*value; count])?
        }
        (["set", address, values @ ..], _) if !values.is_empty() => set(&mut module.memory, address, values)?,
        (["cpu", level], None) => module.cpu_answers = parse_level(level)?,
        (_, Some(ebc)) => return run_on_ebc(ebc, words),
        (_, None) => return Err("an ECOM has no such command; try help".into()),
    }
    Ok(String::new())
}

fn run_on_ebc(ebc: &mut Ebc, words: &[&str]) -> Result<String, String> {
    let input_count: usize = ebc.bases.images(&[BitIn]).map(|image| image.count).sum();
    let too_many = || format!("the base has {input_count} discrete inputs, counted from 0");
    match *words {
        ["input", channel, level] => {
            let (wanted, on) = (parse_each(channel, parse_number::<usize>)?, parse_level(level)?);
            if wanted.iter().any(|&channel| channel >= input_count) {
                return Err(too_many());
            }
            drive_inputs(ebc, |channel| wanted.contains(&channel).then_some(on));
        }
        ["inputs", mask] => {
            let mask: u64 = parse_number(mask)?;
            if input_count < 64 && mask >> input_count != 0 {
                return Err(too_many());
            }
            drive_inputs(ebc, |channel| Some(channel < 64 && mask >> channel & 1 == 1));
        }
        ["analog", at, channels, value] => {
            let mut images = ebc.bases.slot(position(at)?)?.images.iter_mut();
            let channels: Vec<usize> = parse_each(channels, parse_number)?;
            let last = channels[channels.len() - 1];
            let image = images.find(|image| [WordIn, DwordIn].contains(&image.format) && last < image.count);
            let image = image.ok_or_else(|| format!("slot {at} has no analog input {last}"))?;
            let value = if image.format == WordIn {
                parse_number::<u16>(value)?.into()
            } else {
                parse_number(value)?
            };
            channels.into_iter().for_each(|channel| image.set(channel, value));
        }
        ["status", slots, "ok"] => {
            for at in positions(ebc, slots)? {
                ebc.bases.slot(at)?.reported = Status::default();
            }
        }
        ["status", slots, level, code] | ["status", slots, level, code, _] => {
            for at in positions(ebc, slots)? {
                report(&mut ebc.bases.slot(at)?.reported, level, code, words.get(4).copied())?;
            }
        }
        ["plug", slots, name] => {
            positions(ebc, slots)?.into_iter().try_for_each(|at| ebc.bases.plug(at, name))?
        }
        ["rx", number, digits] => {
            let bytes =
                hex::decode(digits).map_err(|_| format!("\"{digits}\" is not pairs of hexadecimal digits"));
            return Ok(port(ebc, number)?.receive(&bytes?).to_string());
        }
        ["tx", number] => return Ok(hex::encode(Vec::from_iter(port(ebc, number)?.sent.drain(..)))),
        _ => return Err("an EBC has no such command; try help".into()),
    }
    Ok(String::new())
}

fn drive_inputs(ebc: &mut Ebc, level: impl Fn(usize) -> Option<bool>) {
    let mut first = 0;
    for image in ebc.bases.images_mut().filter(|image| image.format == BitIn) {
        for point in 0..image.count {
            if let Some(on) = level(first + point) {
                image.set(point, on.into());
            }
        }
        first += image.count;
    }
}

fn report(status: &mut Status, level: &str, code: &str, detail: Option<&str>) -> Result<(), String> {
    let (code, detail) = (parse_number(code)?, detail.map(parse_number).transpose()?);
    let (flag, value) = match level {
        "error" => (Status::ERROR, &mut status.error),
        "warning" => (Status::WARNING, &mut status.warning),
        "info" => (Status::INFO, &mut status.info),
        _ => return Err(format!("\"{level}\" is not error, warning or info")),
    };
    *value = code;
    status.flags |= flag;
    if let Some(detail) = detail {
        status.internal = detail;
        status.flags |= Status::INTERNAL;
    }
    Ok(())
}

/// `SLOT`, or `BASE.SLOT`.
fn position(text: &str) -> Result<Position, String> {
    let (base, slot) = text.split_once('.').unwrap_or(("0", text));
    Ok(Position::new(parse_number(base)?, parse_number(slot)?))
}

/// A slot or a range of slots, each of which the base has.
fn positions(ebc: &mut Ebc, text: &str) -> Result<Vec<Position>, String> {
    let (base, slots) = text.split_once('.').unwrap_or(("0", text));
    parse_each(&slots.replace(&format!("-{base}."), "-"), |slot| {
        let at = Position::new(parse_number(base)?, parse_number(slot)?);
        ebc.bases.slot(at).map(|_| at)
    })
}

/// Counted from 1, as programs do.
fn port<'a>(ebc: &'a mut Ebc, text: &str) -> Result<&'a mut Uart, String> {
    ebc.ports
        .get(parse_number::<u8>(text)?.wrapping_sub(1))
        .map_err(|_| format!("there is no serial port {text}"))
}

/// The first address of a range such as `X0-X17`, and how many it has. An address alone is a range of one.
fn span(text: &str) -> Result<(&str, usize), String> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let [from, to] = [first, last].map(|end| end.parse::<PlcAddress>().map_err(|error| error.to_string()));
    let (from, to) = (from?, to?);
    let steps = to.number().checked_sub(from.number()).filter(|_| from.area() == to.area());
    Ok((first, usize::from(steps.ok_or_else(|| format!("\"{text}\" is not a range such as X0-X17"))?) + 1))
}

/// The bit of V-memory at which `count` elements start, and the bits in each.
fn locate(text: &str, count: usize) -> Result<(usize, usize), String> {
    let address = text.parse::<PlcAddress>().map_err(|error| error.to_string())?;
    address.offset(count.saturating_sub(1)).map_err(|error| error.to_string())?;
    let start = match address.area() {
        "GX" => area::GX,
        "GY" => area::GY,
        "X" => area::X,
        "Y" => area::Y,
        "C" => area::C,
        "S" => area::S,
        "T" => area::T,
        "CT" => area::CT,
        "SP" => area::SP,
        "CTA" => area::COUNTER_VALUES,
        _ => 0,
    };
    let width = if address.is_point() { 1 } else { 16 };
    Ok((start + usize::from(address.number()) * width, width))
}

fn get(memory: &Memory, address: &str, count: usize) -> Result<String, String> {
    let (start, width) = locate(address, count)?;
    let value = |index| {
        (0..width)
            .map(|bit| u16::from(memory.bit(start + index * width + bit)) << bit)
            .sum::<u16>()
            .to_string()
    };
    Ok((0..count).map(value).collect::<Vec<_>>().join(" "))
}

fn set(memory: &mut Memory, address: &str, values: &[&str]) -> Result<(), String> {
    let (start, width) = locate(address, values.len())?;
    let parse = |text: &&str| if width == 1 { parse_level(text).map(u16::from) } else { parse_number(text) };
    for (index, value) in values.iter().map(parse).collect::<Result<Vec<_>, _>>()?.into_iter().enumerate() {
        (0..width).for_each(|bit| memory.set_bit(start + index * width + bit, value >> bit & 1 == 1));
    }
    Ok(())
}

pub(super) fn state(module: &Hei) -> String {
    let of_kind = match &module.ebc {
        Some(ebc) => {
            let values = |formats: &[Format]| -> Vec<u32> {
                ebc.bases
                    .images(formats)
                    .flat_map(|image| (0..image.count).map(|index| image.get(index)))
                    .collect()
            };
            format!(
                "inputs={} outputs={} analog_in={} analog_out={} watchdog={} trips={}",
                mask(&values(&[BitIn])),
                mask(&values(&[BitOut])),
                list(&values(&[WordIn, DwordIn])),
                list(&values(&[WordOut, DwordOut])),
                ebc.watchdog_state(&module.setup),
                ebc.trips,
            )
        }
        None => {
            let [x, y, c] = [area::X, area::Y, area::C].map(|start| {
                mask(&(start..start + 32).map(|at| module.memory.bit(at).into()).collect::<Vec<_>>())
            });
            format!("x={x} y={y} c={c} cpu={}", if module.cpu_answers { "on" } else { "off" })
        }
    };
    let ip = module.setup.ip().map_or("none".into(), |ip| ip.to_string());
    let node = module.setup.dword(setup::NODE_NUMBER).unwrap_or(0);
    format!("{of_kind} ip={ip} node={node} reboots={}", module.reboots)
}

/// One hexadecimal number of any length, with the first level as bit 0.
fn mask(levels: &[u32]) -> String {
    let digit = |four: &[u32]| format!("{:x}", four.iter().rev().fold(0, |sum, level| sum * 2 + level));
    format!("0x{:0>1}", levels.chunks(4).rev().map(digit).collect::<String>())
}

fn list(values: &[u32]) -> String {
    values.iter().map(u32::to_string).reduce(|list, next| format!("{list},{next}")).unwrap_or("none".into())
}
