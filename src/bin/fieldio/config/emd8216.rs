//! The settings of an EMD-8216.

use std::cell::{Cell, RefCell};
use std::net::{SocketAddr, ToSocketAddrs};
use std::rc::Rc;
use std::time::{Duration, Instant};
use std::{env, thread};

use fieldio::device::{Device, Url};
use fieldio::emd8216::{self, Card, DEFAULT_PORT, Error, Password, Watchdog};
use fieldio::{ErrorKind, Settings};

use super::{Options, RESTART_RISK, add_channels, add_time, watchdog_time};
use crate::assignments::{Assignments, Change};
use crate::emd::Emd;
use crate::failure::Failure;
use crate::open::{input_names, network_url};
use crate::plan::Plan;
use crate::report::{Report, optional};
use crate::values::{self, Parsed};

const TENTH: Duration = Duration::from_millis(100);
/// A module may go on answering for a moment after it has agreed to restart.
const SHUTDOWN_TIME: Duration = Duration::from_millis(500);
/// Three times what a restart takes.
const RESTART_LIMIT: Duration = Duration::from_secs(30);
const RESTART_NOTE: &str = "the module is restarting, which takes about 10 s";
const NEW_PASSWORD_VARIABLE: &str = "FIELDIO_NEW_PASSWORD";

pub fn show(device: &Device, emd: Emd<'_>, report: &mut Report) -> Result<(), Failure> {
    let names = input_names(device);
    add_channels(report, "inputs", Some(emd.directions()?.into()), &names).remark("the others are outputs");
    add_channels(report, "inverted", Some(emd.polarity()?.into()), &names);
    let (watchdog, enabled) = emd.watchdog()?;
    let time = if enabled { TENTH * watchdog.tenths.into() } else { Duration::ZERO };
    add_time(report, "watchdog", Some(time)).remark("off, or 1s to 1000s");
    add_channels(report, "safe", Some(watchdog.safe_outputs.into()), &names)
        .remark("on after the watchdog trips");
    match emd {
        Emd::Modbus(card) => {
            report.add("counters", card.counters_enabled()?);
            add_channels(report, "counting", Some(card.counter_mask()?.into()), &names);
        }
        Emd::Udp(card) => {
            let unreadable = "can be set, but only Modbus reads it back";
            report.add("counters", ()).remark(unreadable);
            report.add("counting", ()).remark(unreadable);
            if let Some((host, port)) = device.url().host() {
                report.add("ip", host).add("port", port);
            }
            report.add("mask", optional(card.subnet_mask())?.map(|mask| mask.to_string()));
        }
    }
    Ok(())
}

pub fn plan<'a>(
    device: &'a Device,
    emd: Emd<'a>,
    changes: &mut Assignments,
    options: &Options,
) -> Result<Plan<'a>, Failure> {
    let mut plan = Plan::default();
    let names = input_names(device);
    let points = |text: &str| values::mask(text, &names).map(|mask| mask as u16);
    // Polarity first, so that a point which becomes an output starts at the level that was meant.
    if let Some(Change { name, value }) = changes.take("inverted", points)? {
        plan.step(name, move || emd.set_polarity(value));
    }
    if let Some(Change { name, value }) = changes.take("inputs", points)? {
        plan.step(name, move || emd.set_directions(value));
    }
    for (point, channel) in names.iter().zip(0..) {
        let direction = |text: &str| values::choice(text, &[("input", 1), ("output", 0)]);
        if let Some(Change { name, value }) = changes.take_unlisted(point, direction)? {
            plan.step(name, move || {
                emd.set_directions(emd.directions()? & !(1 << channel) | value << channel)
            });
        }
    }
    if let Some(Change { name, value }) = changes.take("counting", points)? {
        plan.step(name, move || emd.set_counter_mask(value));
    }
    if let Some(Change { name, value }) = changes.take("counters", values::switch)? {
        plan.step(name, move || emd.enable_counters(value));
    }
    if let Some(Change { name, value: safe_outputs }) = changes.take("safe", points)? {
        plan.step(name, move || {
            // A watchdog that was never set may hold a time that cannot be written back.
            emd.set_watchdog(Watchdog { tenths: emd.watchdog()?.0.tenths.clamp(10, 10_000), safe_outputs })
        });
    }
    if let Some(Change { name, value }) =
        changes.take("watchdog", |text| watchdog_time(text, 1000..=1_000_000, 100))?
    {
        plan.step(name, move || {
            if let Some(time) = value {
                emd.set_watchdog(Watchdog { tenths: (time.as_millis() / 100) as u16, ..emd.watchdog()?.0 })?;
            }
            emd.enable_watchdog(value.is_some())
        });
    }
    match emd {
        Emd::Udp(card) => plan_restarts(device.url(), card, changes, options, &mut plan)?,
        Emd::Modbus(_) => {
            changes.refuse(&["ip", "port", "mask", "password"], "Modbus cannot change it; use emd8216://")?
        }
    }
    Ok(plan)
}

fn parse_password(text: &str) -> Parsed<Password> {
    text.parse().ok().filter(|_| !text.is_empty()).ok_or("a password is 1 to 8 ASCII characters".into())
}

fn new_password(changes: &mut Assignments, from_environment: bool) -> Result<Option<Password>, Failure> {
    match (changes.take("password", parse_password)?, from_environment) {
        (Some(_), true) => Err(Failure::usage("give either password= or --change-password")),
        (given, false) => Ok(given.map(|change| change.value)),
        (None, true) => parse_password(&env::var(NEW_PASSWORD_VARIABLE).unwrap_or_default())
            .map(Some)
            .map_err(|cause| Failure::usage(format_args!("{NEW_PASSWORD_VARIABLE}: {cause}"))),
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
    fn send(&self, change: impl FnOnce(&Card) -> Result<Option<Card>, Error>) -> Result<(), Error> {
        let mut moved = self.moved.borrow_mut();
        let card = moved.as_ref().unwrap_or(self.opened);
        if self.is_restarting.replace(true) {
            wait_until_back(card)?;
        }
        *moved = change(card)?.or(moved.take());
        Ok(())
    }
}

fn wait_until_back(card: &Card) -> Result<(), Error> {
    let deadline = Instant::now() + RESTART_LIMIT;
    loop {
        thread::sleep(SHUTDOWN_TIME);
        match card.directions(emd8216::Port::IO_0) {
            Err(error)
                if matches!(error.kind(), ErrorKind::NoReply | ErrorKind::Link)
                    && Instant::now() < deadline => {}
            result => return result.map(drop),
        }
    }
}

fn plan_restarts<'a>(
    url: &Url,
    card: &'a Card,
    changes: &mut Assignments,
    options: &Options,
    plan: &mut Plan<'a>,
) -> Result<(), Failure> {
    type Restart<'a> = Box<dyn FnOnce(&Card) -> Result<Option<Card>, Error> + 'a>;
    let mut steps: Vec<(String, &str, Restart<'a>)> = Vec::new();
    let settings = Settings::load()?;
    let (mut host, mut port) = url.host().map(|(host, port)| (host.to_owned(), port)).unwrap_or_default();
    if let Some(new) = new_password(changes, options.change_password)? {
        let risk = "the module restarts, and every program needs the new password";
        steps.push((
            "change the password".into(),
            risk,
            Box::new(move |card| card.set_password(&new).map(|()| None)),
        ));
    }
    let moves = "the module restarts, and answers only there";
    if let Some(Change { name, value }) = changes.take("port", |text| values::number(text, 1024..=65_535))? {
        let settings = settings.clone();
        port = value as u16;
        steps.push((name, moves, Box::new(move |card| card.change_udp_port(port, &settings).map(Some))));
        plan.new_url = Some(network_url("emd8216", &host, port, DEFAULT_PORT));
    }
    if let Some(Change { name, value }) = changes.take("mask", values::subnet_mask)? {
        card.subnet_mask().map_err(|error| Failure::from(error).during("mask needs later firmware"))?;
        let risk = "the module restarts, and may no longer reach this computer";
        steps.push((name, risk, Box::new(move |card| card.set_subnet_mask(value).map(|()| None))));
    }
    // Last, because the module may then be out of reach.
    if let Some(Change { name, value }) = changes.take("ip", values::device_address)? {
        host = value.to_string();
        steps.push((name, moves, Box::new(move |card| card.change_ip(value, &settings).map(Some))));
        plan.new_url = Some(network_url("emd8216", &host, port, DEFAULT_PORT));
    }
    if options.reboot && steps.is_empty() {
        steps.push(("reboot".into(), RESTART_RISK, Box::new(|card| card.reboot().map(|()| None))));
    }
    if !steps.is_empty() {
        plan.note(RESTART_NOTE);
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

/// It opens the module without unlocking it.
pub fn plan_restore(url: &Url) -> Result<Plan<'static>, Failure> {
    let mut addresses = url.host().and_then(|host| host.to_socket_addrs().ok()).into_iter().flatten();
    let Some(SocketAddr::V4(address)) = addresses.find(SocketAddr::is_ipv4) else {
        return Err(Failure::new(ErrorKind::Link, format_args!("{url}: cannot find the host")));
    };
    let mut options = emd8216::Options::default();
    options.timeout = url.timeout();
    let card = Card::open(address, &options)?;
    let mut plan = Plan::default();
    plan.step("restore the factory's password", move || {
        card.restore_password().map_err(|error| match Failure::from(error) {
            failure if failure.kind() == Some(ErrorKind::Password) => {
                failure.cure("this firmware wants the present password even for that; ask the module's maker")
            }
            failure => failure,
        })
    });
    plan.risk("the module restarts, and programs that use the present password are locked out");
    plan.note(RESTART_NOTE);
    Ok(plan)
}
