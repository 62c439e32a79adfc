//! Opens the device that a URL argument names, and knows the likely cure when that goes wrong.
//!
//! A URL is a `String` to clap, and is parsed here, where no error quotes its password.

use fieldio::device::{Device, Family, Url};
use fieldio::l8000::Protocol;
use fieldio::{ErrorKind, Settings};

use crate::failure::Failure;

pub fn parse_url(text: &str) -> Result<Url, Failure> {
    text.parse::<Url>().map_err(|error| {
        Failure::from(error).cure("`fieldio scan` prints URLs, and `fieldio --help` lists their forms")
    })
}

pub fn open(url: &Url) -> Result<Device, Failure> {
    Device::open_with(url, &Settings::load()?).map_err(|error| with_cure(error.into(), url))
}

/// Opens the device and works on it. Any failure gets its likely cure.
pub fn with_device<T>(url: &str, work: impl FnOnce(&Device) -> Result<T, Failure>) -> Result<T, Failure> {
    let url = parse_url(url)?;
    work(&open(&url)?).map_err(|failure| with_cure(failure, &url))
}

pub fn with_cure(failure: Failure, url: &Url) -> Failure {
    let Some(kind) = failure.kind() else { return failure };
    let port = url.serial_line().map_or("PORT", |(port, ..)| port);
    let cure = match (kind, url.family()) {
        (ErrorKind::Password, _) => format!(
            "check FIELDIO_PASSWORD; if the password is lost, try `fieldio config \"{url}\" \
             --restore-password`"
        ),
        (ErrorKind::WatchdogTripped, _) => {
            format!("clear it with `fieldio config \"{url}\" --clear-watchdog`")
        }
        (ErrorKind::Link, Family::L8000) => {
            "check the port's name, that the adapter is plugged in, and that no other program has it open"
                .into()
        }
        (ErrorKind::NoReply, Family::L8000) => {
            format!("check the wiring, address, baud rate and protocol: try `fieldio scan l8000 {port}`")
        }
        (ErrorKind::Damaged, Family::L8000) => {
            "check the line's termination, and that no two modules have the same address".into()
        }
        (ErrorKind::Link | ErrorKind::NoReply, family) => {
            let scan = match family {
                Family::Emd8216 => "emd8216 RANGE",
                Family::Hei => "hei --broadcast",
                _ => "3el --broadcast",
            };
            format!("check the power, the cable and the address: try `fieldio scan {scan}`")
        }
        (ErrorKind::Damaged, _) => "check that the URL names the right kind of device".into(),
        _ => return failure,
    };
    failure.cure(cure)
}

/// A URL as a word that sh, cmd and PowerShell all take.
pub fn pasteable(url: &str) -> String {
    let url = crate::text::printable(url);
    if url.contains(['?', '&', ' ']) { format!("\"{url}\"") } else { url }
}

/// The URL of a device on the network, without the port if that is the family's usual one.
pub fn network_url(scheme: &str, host: impl std::fmt::Display, port: u16, usual_port: u16) -> String {
    if port == usual_port { format!("{scheme}://{host}") } else { format!("{scheme}://{host}:{port}") }
}

pub fn serial_url(port: &str, address: u8, baud: u32, protocol: Protocol) -> String {
    let port = port
        .replace('%', "%25")
        .replace('?', "%3F")
        .replace('&', "%26")
        .replace('=', "%3D")
        .replace('@', "%40");
    let scheme = if protocol == Protocol::Rtu { "l8000+rtu" } else { "l8000" };
    let checksum = if protocol == Protocol::AsciiChecksum { "&checksum=on" } else { "" };
    format!("{scheme}:{port}?address={address:02X}&baud={baud}{checksum}")
}

pub fn input_names(device: &Device) -> Vec<String> {
    (0..device.input_count()).filter_map(|channel| device.input_name(channel)).collect()
}

pub fn output_names(device: &Device) -> Vec<String> {
    (0..device.output_count()).filter_map(|channel| device.output_name(channel)).collect()
}
