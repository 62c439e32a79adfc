//! Changes as lines of CSV or JSON.

use std::sync::mpsc;
use std::time::Duration;

use serde_json::{Value, json};

use super::poller::{self, News, Report, Schedule};
use super::sample::{Channel, Sample};
use crate::failure::Failure;
use crate::output::Output;
use crate::text;

/// How often a quiet log checks whether it is time to end.
const IDLE_CHECK: Duration = Duration::from_millis(100);

/// The event, the channel and the value.
type Change<'a> = (&'static str, Option<&'a str>, Value);

#[derive(Clone)]
enum Known {
    Nothing,
    Up(Sample),
    Down,
}

pub fn run(schedule: &Schedule, output: Output) -> Result<(), Failure> {
    // Bounded, so that a reader that has stalled holds up the polling rather than filling memory.
    let (sender, reports) = mpsc::sync_channel::<Report>(schedule.targets.len());
    if !output.json {
        output.line("time,device,event,channel,value")?;
    }
    let _pollers = poller::start(schedule, &sender)?;
    let mut known = vec![Known::Nothing; schedule.targets.len()];
    while !schedule.is_over() && !reader_has_gone() {
        let Ok(Report { device, time, news, .. }) = reports.recv_timeout(IDLE_CHECK) else { continue };
        let name = &schedule.targets[device].name;
        let print = |mut changes: Vec<Change<'_>>| {
            // A note is no row for a spreadsheet.
            for (_, _, note) in changes.extract_if(.., |(event, ..)| *event == "note" && !output.json) {
                output.note(format_args!("note: {name}: {}", note.as_str().unwrap_or_default()));
            }
            if changes.is_empty() {
                return Ok(());
            }
            let time = humantime::format_rfc3339_millis(time).to_string();
            let lines: Vec<String> =
                changes.into_iter().map(|change| line(&time, name, change, output)).collect();
            output.line(lines.join("\n"))
        };
        known[device] = match (news, &known[device]) {
            (News::Hopeless(failure), _) => return Err(failure),
            (News::Switched(_), _) | (News::Failed(_), Known::Down) => continue,
            (News::Failed(cause), _) => print(vec![("down", None, cause.into())]).map(|()| Known::Down)?,
            (News::Read(sample), before) => print(changes(before, &sample)).map(|()| Known::Up(sample))?,
        };
    }
    Ok(())
}

/// After a gap every value is given again, since nobody knows what happened in it.
fn changes<'a>(before: &Known, now: &'a Sample) -> Vec<Change<'a>> {
    let mut changes = Vec::new();
    let before = match before {
        Known::Up(before) => before,
        Known::Nothing | Known::Down => {
            changes.push(("up", None, now.model.as_str().into()));
            &Sample::default()
        }
    };
    let new_notes = now.notes.iter().filter(|note| !before.notes.contains(note));
    changes.extend(new_notes.map(|note| ("note", None, note.as_str().into())));
    for (event, old_row, row) in
        [("input", &before.inputs, &now.inputs), ("output", &before.outputs, &now.outputs)]
    {
        for (index, channel) in row.iter().enumerate() {
            // Channels shift along their row only when a point's direction is changed.
            let is_same = |old: &&Channel| old.name == channel.name;
            let old = old_row.get(index).filter(is_same).or_else(|| old_row.iter().find(is_same));
            if old.is_none_or(|old| old.on != channel.on) {
                changes.push((event, Some(channel.name.as_str()), u8::from(channel.on).into()));
            }
            if let Some(count) = channel.count.filter(|_| old.is_none_or(|old| old.count != channel.count)) {
                changes.push(("counter", Some(channel.name.as_str()), count.into()));
            }
        }
    }
    for (index, gauge) in now.gauges.iter().enumerate() {
        if before.gauges.get(index) != Some(gauge) {
            let (event, value) = match &gauge.value {
                Ok(number) => (if gauge.is_counter { "counter" } else { "value" }, number.clone().into()),
                Err(cause) => ("error", cause.as_str().into()),
            };
            changes.push((event, Some(gauge.name.as_str()), value));
        }
    }
    changes
}

fn line(time: &str, device: &str, (event, channel, value): Change<'_>, output: Output) -> String {
    if output.json {
        return text::json(
            &json!({"time": time, "device": device, "event": event, "channel": channel, "value": value}),
        );
    }
    // A negative number is no formula, and must stay a number.
    let value = value.as_str().map_or_else(|| value.to_string(), text::csv_field);
    format!("{},{value}", [time, device, event, channel.unwrap_or_default()].map(text::csv_field).join(","))
}

/// Without this, `watch | head` would go on feeding watchdogs until the next change.
#[cfg(unix)]
fn reader_has_gone() -> bool {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};

    let stdout = std::io::stdout();
    let mut watched = [PollFd::new(&stdout, PollFlags::empty())];
    poll(&mut watched, Some(&Timespec::default())).is_ok()
        && watched[0].revents().intersects(PollFlags::ERR | PollFlags::HUP)
}

/// Here it takes the next write to find out.
#[cfg(not(unix))]
fn reader_has_gone() -> bool {
    false
}
