//! Device URLs. They are parsed here because `3el:` is not a scheme that URL crates accept.

use std::any::Any;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;
use std::time::Duration;

use super::families::Family;
use crate::l8000::{self, Bus, Protocol};
use crate::point::parse::{self, Parsed};
use crate::point::{Action, Error, Place, Query};
use crate::{ErrorKind, Settings};

const LONGEST_TIMEOUT: Duration = Duration::from_secs(3600);

/// Where a device is and how to talk to it; `docs/devices.md` has the forms.
/// It is shown as it was written, but without its password.
#[derive(Clone)]
pub struct Url {
    family: Family,
    pub(super) place: Arc<dyn Place>,
    timeout: Duration,
    shown: String,
}

impl Url {
    /// The family that the scheme names.
    pub fn family(&self) -> Family {
        self.family
    }

    /// How long each request may take.
    pub fn timeout(&self) -> Duration {
        self.timeout
    }

    /// The host and port of a device that is reached by its network address.
    pub fn host(&self) -> Option<(&str, u16)> {
        self.place.host().map(|host| (host.name.as_str(), host.port))
    }

    /// The port, baud rate and protocol of an L-8000 on a serial bus.
    pub fn serial_line(&self) -> Option<(&str, u32, Protocol)> {
        self.l8000()?.serial_line()
    }

    /// The bus that an L-8000 is on. It sends nothing.
    #[doc(hidden)]
    pub fn open_bus(&self) -> Option<Result<(Bus, Protocol), Error>> {
        self.l8000().map(|place| Ok(place.open_bus(self.timeout, &Settings::load()?)?))
    }

    fn l8000(&self) -> Option<&l8000::family::Location> {
        (&*self.place as &dyn Any).downcast_ref()
    }

    /// Parses `text`, with values for options that it does not give itself and its scheme takes.
    #[doc(hidden)]
    pub fn parse_with(text: &str, fallbacks: Vec<(&'static str, String)>) -> Result<Self, Error> {
        parse(parse::unquoted(text), fallbacks)
            .map_err(|cause| Error::argument(format_args!("bad device URL: {cause}")))
    }

    /// A plan's `new_url`, with this one's password, timeout and whatever else still holds.
    #[doc(hidden)]
    pub fn moved_to(&self, new_url: &str) -> Result<Self, Error> {
        let mut options = self.place.lasting_options();
        options.push(("timeout", self.timeout.as_millis().to_string()));
        Self::parse_with(new_url, options)
    }

    /// Fails if the device cannot do one of these.
    #[doc(hidden)]
    pub fn check_actions(&self, actions: &[Action]) -> Result<(), Error> {
        match actions.iter().find_map(|&action| self.place.lacks(action)) {
            Some(cause) => Err(Error::new(ErrorKind::Unsupported, format_args!("{self}: {cause}"))),
            None => Ok(()),
        }
    }
}

impl FromStr for Url {
    type Err = Error;

    /// An error never quotes the whole text, which may hold a password.
    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse_with(text, Vec::new())
    }
}

fn parse(text: &str, fallbacks: Vec<(&'static str, String)>) -> Parsed<Url> {
    let schemes =
        || Family::ALL.iter().flat_map(|&family| family.schemes().iter().map(move |scheme| (family, scheme)));
    let unknown_scheme = || {
        let starts: Vec<_> = schemes().map(|(_, scheme)| scheme.start()).collect();
        format!("it must start with one of {}", starts.join(" "))
    };
    let (head, query) = text.split_once('?').unwrap_or((text, ""));
    // As without options. Otherwise the URL would be shown as one that names another serial port.
    let head = head.trim_end();
    let (name, rest) = head.split_once(':').ok_or_else(unknown_scheme)?;
    if rest.contains(['&', '=', '@']) {
        return Err("options come after a \"?\", as in ?timeout=500&password=...".into());
    }
    let mut query = Query::parse(query)?;
    query.fallbacks = fallbacks;
    let shown = format!("{head}{}", query.without("password"));
    let (family, scheme) =
        schemes().find(|(_, scheme)| scheme.name.eq_ignore_ascii_case(name)).ok_or_else(unknown_scheme)?;
    let place = family.parse(scheme.name, rest, &mut query)?;
    let expected = "milliseconds from 1 to 3600000, or a time such as 2s";
    // A "+" has always been taken before a number.
    let timeout = query.parsed("timeout", expected, |text| {
        parse::wait(text.trim_start_matches('+'), LONGEST_TIMEOUT).ok()
    })?;
    query.finish()?;
    Ok(Url { family, place, timeout: timeout.unwrap_or(scheme.timeout), shown })
}

impl fmt::Display for Url {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.shown)
    }
}

impl fmt::Debug for Url {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Url").field(&self.shown).finish()
    }
}
