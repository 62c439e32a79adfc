//! Opens the device that a URL argument names, and knows the likely cure when that goes wrong.
//!
//! A URL is a `String` to clap, and is parsed here, where no error quotes its password.

use clap::Args;
use fieldio::Settings;
use fieldio::device::{Device, Family, Url};

use crate::arguments::names::Names;
use crate::failure::Failure;

#[derive(Args)]
pub struct DeviceArgs {
    /// The device
    #[arg(value_parser = Names::Urls, hide_possible_values = true)]
    url: String,

    /// 3el: the bridge's configuration port [default: 50001]. Its search code, if any, comes from FIELDIO_SEARCH_CODE
    #[arg(long, value_name = "PORT", value_parser = clap::value_parser!(u16).range(1..))]
    config_port: Option<u16>,
}

impl DeviceArgs {
    pub fn url(&self) -> Result<Url, Failure> {
        parse_url_with(
            &self.url,
            Vec::from_iter(self.config_port.map(|port| ("config_port", port.to_string()))),
        )
    }
}

/// Each form of URL on a line, for help.
pub fn url_forms() -> String {
    let schemes = Family::ALL.iter().flat_map(|family| family.schemes());
    schemes.map(|scheme| format!("  {}:{}\n", scheme.name, scheme.usage)).collect()
}

pub fn required_url(url: Option<&str>) -> Result<&str, Failure> {
    url.ok_or_else(|| {
        Failure::usage("give a device's <URL>, or --plant FILE").cure("`fieldio scan` prints URLs")
    })
}

pub fn parse_url(text: &str) -> Result<Url, Failure> {
    parse_url_with(text, Vec::new())
}

fn parse_url_with(text: &str, options: Vec<(&'static str, String)>) -> Result<Url, Failure> {
    Url::parse_with(text, options).map_err(|error| {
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
    let failure = match failure.kind().and_then(|kind| url.hint(kind)) {
        Some(hint) => failure.cure(hint),
        None => failure,
    };
    failure.reword_cure(|cure| with_url(cure, url))
}

/// Makes the commands in a hint ready to paste.
pub fn with_url(hint: &str, url: &Url) -> String {
    let url = pasteable(&url.to_string());
    ["read", "config"].iter().fold(hint.into(), |hint, command| {
        hint.replace(&format!("`fieldio {command} URL"), &format!("`fieldio {command} {url}"))
    })
}

/// A URL as a word that sh, cmd and PowerShell all take.
pub fn pasteable(url: &str) -> String {
    let url = crate::text::printable(url);
    if url.contains(['?', '&', ' ']) { format!("\"{url}\"") } else { url }
}
