//! Opens the device that a URL argument names, and knows the likely cure when that goes wrong.
//!
//! A URL is a `String` to clap, and is parsed here, where no error quotes its password.

use fieldio::device::{Device, Family, Url};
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
            "put the module's password in FIELDIO_PASSWORD; if it is lost, try `fieldio config \"{url}\" \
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
