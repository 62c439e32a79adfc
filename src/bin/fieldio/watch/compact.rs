//! A device on one line, so that twenty fit on a screen of 80 by 24.

use ratatui::style::{Color, Style, Stylize};
use ratatui::text::{Line, Span};

use super::board::{Health, Tile};
use super::sample::{Channel, Sample};
use super::symbols::{Lamps, state_badge};
use crate::text::printable;

const LONGEST_LABEL: usize = 28;
/// Room for the ` +12` that stands for the values that did not fit.
const MORE: usize = 4;

/// Labels of one width. Of a URL they keep what tells it from the others: its end, and options that differ.
pub fn labels(tiles: &[Tile]) -> Vec<String> {
    let parts: Vec<_> =
        tiles.iter().map(|tile| tile.name.split_once('?').unwrap_or((&tile.name, ""))).collect();
    let labels = parts.iter().map(|&(place, options)| {
        let peers = || parts.iter().filter(|(other, _)| *other == place);
        let differs = |option: &&str| peers().any(|(_, theirs)| !theirs.split('&').any(|it| it == *option));
        let host = place.rsplit("://").next().unwrap_or(place);
        let words: Vec<&str> = [host].into_iter().chain(options.split('&').filter(differs)).collect();
        let label: Vec<char> = printable(words.join(" ").trim_end()).chars().collect();
        match label.len() {
            ..=LONGEST_LABEL => String::from_iter(label),
            length => format!("..{}", String::from_iter(&label[length + 2 - LONGEST_LABEL..])),
        }
    });
    let labels: Vec<String> = labels.collect();
    let width = labels.iter().map(|label| label.chars().count()).max().unwrap_or(0);
    labels.iter().map(|label| format!("{label:width$}")).collect()
}

pub fn line(
    tile: &Tile,
    label: &str,
    health: Health,
    is_selected: bool,
    lamps: Lamps,
    width: usize,
) -> Line<'static> {
    let marker = if is_selected { ">".bold() } else { " ".into() };
    let mut line = Line::from(vec![marker, state_badge(health), format!(" {label}").cyan()]);
    match (&tile.failure, &tile.reading) {
        (Some(cause), _) => {
            // A cause ends with what went wrong, and starts with the device, which the label has told.
            let (cause, room) = (printable(cause), width.saturating_sub(line.width() + 1));
            let mut rest = cause.as_str();
            while let Some((_, end)) = rest.split_once(": ").filter(|_| rest.chars().count() > room) {
                rest = end;
            }
            line.push_span(format!(" {rest}").red());
        }
        (_, Some((sample, _))) if health == Health::Live => add_sample(&mut line, sample, lamps, width),
        _ => {}
    }
    line
}

fn add_sample(line: &mut Line<'static>, sample: &Sample, lamps: Lamps, width: usize) {
    let rows = [("in", &sample.inputs, Color::Green), ("out", &sample.outputs, Color::Yellow)];
    let rows = || rows.iter().filter(|(_, channels, _)| !channels.is_empty());
    let named: Vec<Line<'static>> = rows()
        .flat_map(|&(_, channels, color)| channels.iter().map(move |channel| (channel, color)))
        .map(|(channel, color)| {
            vec![" ".into(), lamps.span(channel.on, color), printable(&channel.name).into()].into()
        })
        .collect();
    let bare = rows().map(|&(label, channels, color)| {
        let mut piece = Line::from(format!(" {label} ").dim());
        for (index, channel) in channels.iter().enumerate() {
            piece.extend((index > 0 && index % 8 == 0).then(|| Span::raw(" ")));
            piece.push_span(lamps.span(channel.on, color));
        }
        piece
    });
    let masks = rows().map(|&(label, channels, color)| {
        Line::from(vec![format!(" {label} ").dim(), Span::styled(mask(channels), Style::new().fg(color))])
    });
    let gauges: Vec<Line<'static>> = sample
        .gauges
        .iter()
        .map(|gauge| vec![format!(" {} ", printable(&gauge.name)).dim(), gauge.shown().into()].into())
        .collect();

    // The fullest form of the lamps that fits.
    let room = width.saturating_sub(line.width() + if gauges.is_empty() { 0 } else { MORE });
    let fits = |pieces: &Vec<Line<'_>>| pieces.iter().map(Line::width).sum::<usize>() <= room;
    let pieces = [named, bare.collect()].into_iter().find(fits).unwrap_or_else(|| masks.collect());
    let total = pieces.len() + gauges.len();
    for (index, piece) in pieces.into_iter().chain(gauges).enumerate() {
        // A number that the edge of the screen cut short would be a wrong one.
        if line.width() + piece.width() + if index + 1 < total { MORE } else { 0 } > width {
            return line.push_span(format!(" +{}", total - index).dim());
        }
        line.extend(piece.spans);
    }
}

/// In hexadecimal, with the first channel as bit 0.
fn mask(channels: &[Channel]) -> String {
    let digit =
        |four: &[Channel]| four.iter().rev().fold(0, |digit, channel| digit << 1 | u8::from(channel.on));
    channels.chunks(4).rev().fold("0x".into(), |text, four| format!("{text}{:X}", digit(four)))
}
