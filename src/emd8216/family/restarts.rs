//! The settings of an EMD-8216 that restart it: its password and its addresses.

use std::cell::{Cell, RefCell};
use std::env;
use std::rc::Rc;
use std::time::Duration;

use crate::emd8216::{self, Card, DEFAULT_PORT, Password};
use crate::link::{Instant, sleep_until};
use crate::point::parse::{self, Parsed};
use crate::point::{Action, Assignments, Change, Error, Host, Plan, network_url};
use crate::{ErrorKind, Settings};

/// A module may go on answering for a moment after it has agreed to restart.
const SHUTDOWN_TIME: Duration = Duration::from_millis(500);
/// Three times what a restart takes.
const RESTART_LIMIT: Duration = Duration::from_secs(30);
pub(super) const RESTART_NOTE: &str = "the module is restarting, which takes about 10 s";
const NEW_PASSWORD_VARIABLE: &str = "FIELDIO_NEW_PASSWORD";

pub(super) fn parse_port(text: &str) -> Parsed<u16> {
    parse::number(text, 1001..=65_535).map(|port| port as u16)
}

fn parse_password(text: &str) -> Parsed<Password> {
    text.parse().ok().filter(|_| !text.is_empty()).ok_or("a password is 1 to 8 ASCII characters".into())
}

fn new_password(changes: &mut Assignments) -> Result<Option<Password>, Error> {
    let from_environment = changes.has(Action::ChangePassword);
    match (changes.take("password", parse_password)?, from_environment) {
        (Some(_), true) => Err(Error::argument("give either password= or --change-password")),
        (given, false) => Ok(given.map(|change| change.value)),
        (None, true) => parse_password(&env::var(NEW_PASSWORD_VARIABLE).unwrap_or_default())
            .map(Some)
            .map_err(|cause| Error::argument(format_args!("{NEW_PASSWORD_VARIABLE}: {cause}"))),
    }
}

/// Follows a module through changes that each restart it, and may move it.
struct Restarts<'a> {
    opened: &'a Card,
    moved: RefCell<Option<Card>>,
    is_restarting: Cell<bool>,
}

impl Restarts<'_> {
    /// `change` gives the card that reaches the module afterwards, if that is another.
    fn send(
        &self,
        change: impl FnOnce(&Card) -> Result<Option<Card>, emd8216::Error>,
    ) -> Result<(), emd8216::Error> {
        let mut moved = self.moved.borrow_mut();
        let card = moved.as_ref().unwrap_or(self.opened);
        if self.is_restarting.replace(true) {
            wait_until_back(card)?;
        }
        *moved = change(card)?.or(moved.take());
        Ok(())
    }
}

fn wait_until_back(card: &Card) -> Result<(), emd8216::Error> {
    let deadline = Instant::now() + RESTART_LIMIT;
    loop {
        sleep_until(Instant::now() + SHUTDOWN_TIME);
        match card.directions(emd8216::Port::IO_0) {
            Err(error)
                if matches!(error.kind(), ErrorKind::NoReply | ErrorKind::Link)
                    && Instant::now() < deadline => {}
            result => return result.map(drop),
        }
    }
}

pub(super) fn plan<'a>(
    card: &'a Card,
    host: &Host,
    settings: &'a Settings,
    changes: &mut Assignments,
    plan: &mut Plan<'a>,
) -> Result<(), Error> {
    type Restart<'a> = Box<dyn FnOnce(&Card) -> Result<Option<Card>, emd8216::Error> + 'a>;
    let mut steps: Vec<(String, &str, Restart<'a>)> = Vec::new();
    let (mut host, mut port) = (host.name.clone(), host.port);
    if let Some(new) = new_password(changes)? {
        let risk = "the module restarts, and every program needs the new password";
        steps.push((
            "change the password".into(),
            risk,
            Box::new(move |card| card.set_password(&new).map(|()| None)),
        ));
    }
    let moves = "the module restarts, and answers only there";
    if let Some(Change { name, value }) = changes.take("port", parse_port)? {
        port = value;
        steps.push((name, moves, Box::new(move |card| card.change_udp_port(port, settings).map(Some))));
        plan.new_url = Some(network_url("emd8216", &host, port, DEFAULT_PORT));
    }
    if let Some(Change { name, value }) = changes.take("mask", parse::subnet_mask)? {
        card.subnet_mask().map_err(|error| Error::from(error).during("mask needs later firmware"))?;
        let risk = "the module restarts, and may no longer reach this computer";
        steps.push((name, risk, Box::new(move |card| card.set_subnet_mask(value).map(|()| None))));
    }
    // Last, because the module may then be out of reach.
    if let Some(Change { name, value }) = changes.take("ip", parse::device_address)? {
        host = value.to_string();
        steps.push((name, moves, Box::new(move |card| card.change_ip(value, settings).map(Some))));
        plan.new_url = Some(network_url("emd8216", &host, port, DEFAULT_PORT));
    }
    if changes.has(Action::Reboot) || !steps.is_empty() {
        plan.note(RESTART_NOTE);
    }
    if changes.has(Action::Reboot) && steps.is_empty() {
        plan.reboot(|| card.reboot());
    }
    let restarts =
        Rc::new(Restarts { opened: card, moved: RefCell::new(None), is_restarting: Cell::new(false) });
    for (name, risk, change) in steps {
        let restarts = Rc::clone(&restarts);
        plan.step(name, move || restarts.send(change));
        plan.risk(risk);
    }
    Ok(())
}
