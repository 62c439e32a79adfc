//! Draws the board: a tile for each device, over a bar for the keys. Nothing is told by colour alone.

use std::time::{Duration, Instant};

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::{Color, Style, Stylize};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Paragraph, Widget};

use super::board::{Board, Health, Tile};
use super::compact;
use super::sample::{Channel, Gauge};
use super::symbols::{Lamps, badge, state_badge};
use crate::text::printable;

/// The width of the labels before the rows.
const MARGIN: usize = 7;

/// The lines of all tiles, of which the screen may show only some.
struct Canvas {
    lines: Vec<Line<'static>>,
    width: usize,
    lamps: Lamps,
    /// The lines of the selected device's heading, and of its selected output.
    cursor: (usize, usize),
}

pub fn draw(buffer: &mut Buffer, board: &mut Board, lamps: Lamps, now: Instant) {
    let area = buffer.area;
    let mut canvas = Canvas { lines: Vec::new(), width: area.width.into(), lamps, cursor: (0, 0) };
    let labels = if board.is_compact { compact::labels(&board.tiles) } else { Vec::new() };
    for (index, tile) in board.tiles.iter().enumerate() {
        let (health, is_selected) = (board.health(tile, now), index == board.device);
        if is_selected {
            canvas.cursor = (canvas.lines.len(), canvas.lines.len());
        }
        // Nobody should switch an output whose name they cannot see.
        match labels.get(index).filter(|_| !(is_selected && board.is_armed(now))) {
            Some(label) => {
                canvas.lines.push(compact::line(tile, label, health, is_selected, lamps, canvas.width))
            }
            None => canvas.add_tile(tile, health, is_selected.then_some(board.output), now),
        }
    }
    canvas.lines.pop_if(|line| line.spans.is_empty());
    let bar_height = match area.height {
        0..=1 if !board.is_armed(now) => 0,
        0..=5 => area.height.min(1),
        _ => 2,
    };
    let body = Rect { height: area.height - bar_height, ..area };
    board.page = usize::from(body.height).max(1);
    if board.follows_cursor {
        let (heading, output) = canvas.cursor;
        board.scroll = board.scroll.min(heading).max((output + 1).saturating_sub(board.page));
    }
    let total = canvas.lines.len();
    board.scroll = board.scroll.min(total.saturating_sub(board.page));
    let shown: Vec<Line<'_>> = canvas.lines.into_iter().skip(board.scroll).take(board.page).collect();
    Paragraph::new(shown).render(body, buffer);
    let bar = vec![status_line(board, now), keys_line(board, total, now)];
    Paragraph::new(bar).render(Rect { y: body.bottom(), height: bar_height, ..area }, buffer);
}

fn status_line(board: &Board, now: Instant) -> Line<'static> {
    let live = board.tiles.iter().filter(|tile| board.health(tile, now) == Health::Live).count();
    let mut spans =
        vec![if board.is_armed(now) { badge("ARMED", Color::Red) } else { badge("VIEW ONLY", Color::Cyan) }];
    spans.extend(board.selected().map(|output| format!(" [{}]", printable(&output.name)).bold()));
    spans.push(format!(" {live} of {} live  ", board.tiles.len()).into());
    spans.extend(board.notice.as_ref().map(|notice| match notice {
        Ok(text) => printable(text).green(),
        Err(text) => printable(text).yellow(),
    }));
    if board.is_compact && board.notice.is_none() && board.tiles.iter().any(|tile| !tile.notes().is_empty()) {
        spans.push("c shows a warning".yellow());
    }
    spans.into()
}

fn keys_line(board: &Board, total: usize, now: Instant) -> Line<'static> {
    let keys: &[_] = if board.is_armed(now) {
        &[
            ("q", "quit"),
            ("a", "disarm"),
            ("space", "toggle"),
            ("1", "on"),
            ("0", "off"),
            ("arrows", "select"),
        ]
    } else {
        &[
            ("q", "quit"),
            ("a", "arm"),
            ("arrows", "select"),
            ("c", if board.is_compact { "full" } else { "compact" }),
        ]
    };
    let more = (total > board.page).then_some(&("PgUp/PgDn", "more"));
    keys.iter()
        .chain(more)
        .flat_map(|(key, does)| [format!(" {key}").bold(), format!(" {does} ").dim()])
        .collect()
}

fn margin(label: &str) -> Vec<Span<'static>> {
    vec![format!("  {label:0$}", MARGIN - 2).dim()]
}

fn age(time: Duration) -> String {
    humantime::format_duration(Duration::from_secs(time.as_secs())).to_string()
}

impl Canvas {
    /// `cursor` is the selected output, if this is the selected device.
    fn add_tile(&mut self, tile: &Tile, health: Health, cursor: Option<usize>, now: Instant) {
        self.add_heading(tile, health, cursor.is_some(), now);
        if let Some(cause) = &tile.failure {
            self.add_wrapped(&printable(cause), Style::new().red());
        }
        for note in tile.notes() {
            self.add_wrapped(&printable(note), Style::new().yellow());
        }
        if let Some((sample, _)) = &tile.reading {
            let channels = || sample.inputs.iter().chain(&sample.outputs);
            let widest = |channel: &Channel| {
                (channel.name.chars().count() + 2)
                    .max(channel.count.map_or(0, |count| count.to_string().len()))
            };
            let cell = channels().map(widest).max().unwrap_or(0).max(7);
            let is_live = health == Health::Live;
            self.add_row("in", &sample.inputs, cell, is_live.then_some(Color::Green), None);
            self.add_row("out", &sample.outputs, cell, is_live.then_some(Color::Yellow), cursor);
            self.add_gauges(&sample.gauges, is_live);
        }
        self.lines.push(Line::default());
    }

    fn add_heading(&mut self, tile: &Tile, health: Health, is_selected: bool, now: Instant) {
        let mut spans = vec![if is_selected { ">".bold() } else { " ".into() }, state_badge(health)];
        if let Some((sample, at)) = &tile.reading {
            spans.push(format!(" {} ", printable(&sample.model)).bold());
            spans.push(match health {
                Health::Live => format!(" {:5.1} ms ", sample.reply_time.as_secs_f64() * 1e3).into(),
                _ => format!(" last read {} ago ", age(now - *at)).into(),
            });
        }
        let errors = format!(" {} error{} ", tile.errors, if tile.errors == 1 { "" } else { "s" });
        spans.push(if tile.errors == 0 { errors.dim() } else { errors.red() });
        let (mut heading, url) = (Line::from(spans), printable(&tile.name));
        // The end of a URL is what tells the modules of a bus apart, so it is never cut.
        if heading.width() + 1 + url.chars().count() <= self.width {
            heading.push_span(format!(" {url}").cyan());
            self.lines.push(heading);
        } else {
            self.lines.push(heading);
            self.add_wrapped(&url, Style::new().cyan());
        }
    }

    fn add_wrapped(&mut self, text: &str, style: Style) {
        let room = self.width.saturating_sub(2).max(1);
        let characters: Vec<char> = text.chars().collect();
        let mut rest = &characters[..];
        while !rest.is_empty() {
            let space = rest.get(..room).and_then(|start| start.iter().rposition(|&c| c == ' '));
            let length = if rest.len() <= room { rest.len() } else { space.map_or(room, |space| space + 1) };
            self.lines.push(Line::styled(format!("  {}", String::from_iter(&rest[..length])), style));
            rest = &rest[length..];
        }
    }

    fn add_gauges(&mut self, gauges: &[Gauge], is_live: bool) {
        let texts: Vec<(String, String)> = gauges
            .iter()
            .map(|gauge| (printable(&gauge.name), if is_live { gauge.shown() } else { "?".into() }))
            .collect();
        let name_width = texts.iter().map(|(name, _)| name.chars().count()).max().unwrap_or(0);
        // Wide enough for a word, so that the columns stay put while the values change.
        let value_width = texts.iter().map(|(_, value)| value.chars().count()).fold(6, usize::max);
        let room = self.width.saturating_sub(MARGIN);
        for (index, chunk) in texts.chunks((room / (name_width + value_width + 3)).max(1)).enumerate() {
            let mut line = Line::from(margin(if index == 0 { "value" } else { "" }));
            for (name, value) in chunk {
                // A number that the edge of the screen cut short would be a wrong one.
                let value = if name_width + value.chars().count() + 2 <= room { value } else { "?" };
                line.extend([
                    format!(" {name:name_width$} ").into(),
                    format!("{value:value_width$} ").bold(),
                ]);
            }
            self.lines.push(line);
        }
        for (gauge, cause) in gauges.iter().filter_map(|gauge| Some((gauge, gauge.value.as_ref().err()?))) {
            self.add_wrapped(&printable(&format!("{}: {cause}", gauge.name)), Style::new().red());
        }
    }

    /// Without a `color` for its lamps the row is not live, and shows no values at all.
    fn add_row(
        &mut self,
        label: &str,
        channels: &[Channel],
        cell: usize,
        color: Option<Color>,
        cursor: Option<usize>,
    ) {
        // Devices group their points by eights, so a line holds a power of two.
        let per_line = 1 << (self.width.saturating_sub(MARGIN) / (cell + 2)).clamp(1, 16).ilog2();
        for (line, chunk) in channels.chunks(per_line).enumerate() {
            let (mut lamps, mut counts) = (margin(if line == 0 { label } else { "" }), margin("count"));
            for (channel, index) in chunk.iter().zip(line * per_line..) {
                let Span { content: lamp, style } =
                    color.map_or("?".dim(), |color| self.lamps.span(channel.on, color));
                let text = format!("{lamp} {}", printable(&channel.name));
                let padding = " ".repeat(cell.saturating_sub(text.chars().count()));
                if cursor == Some(index) {
                    self.cursor.1 = self.lines.len();
                    lamps.extend(["[".bold(), Span::styled(text, style), format!("]{padding}").bold()]);
                } else {
                    lamps.push(Span::styled(format!(" {text} {padding}"), style));
                }
                counts.push(match color.and(channel.count) {
                    None => format!(" {:cell$} ", "?").dim(),
                    Some(0) => format!(" {:<cell$} ", 0).dim(),
                    Some(count) => format!(" {count:<cell$} ").into(),
                });
            }
            // A count that the edge of the screen cut short would be a wrong one.
            let counts_fit = MARGIN + cell < self.width;
            self.lines.push(lamps.into());
            if counts_fit && chunk.iter().any(|channel| channel.count.is_some()) {
                self.lines.push(counts.into());
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use ratatui::crossterm::event::KeyCode;

    use super::super::board::tests::reading;
    use super::super::poller::News;
    use super::*;

    fn shown(board: &mut Board, width: u16, height: u16, now: Instant) -> String {
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        draw(&mut buffer, board, Lamps { ascii: false }, now);
        buffer.content().iter().map(|cell| cell.symbol()).collect()
    }

    fn two_devices(now: Instant) -> Board {
        let mut board = Board::new(["hei://a", "hei://b"].map(String::from).into_iter(), Duration::ZERO);
        board.take_news(0, News::Failed("said \x1b[2J".into()), now);
        board.take_news(1, reading(&["S1.0", "S1.1", "S1.2"]), now);
        board
    }

    #[test]
    fn the_cursor_stays_in_sight_at_any_size() {
        let now = Instant::now();
        let mut board = two_devices(now);
        for key in [KeyCode::Down, KeyCode::Left] {
            board.press(key.into(), now);
        }
        for (width, height) in (0..40).flat_map(|width| (0..9).map(move |height| (width, height))) {
            let text = shown(&mut board, width, height, now);
            assert!(width < 15 || height == 0 || text.contains("[● S1.2]"), "{width}x{height}: {text}");
        }
    }

    #[test]
    fn an_overdue_reading_shows_no_values() {
        let now = Instant::now();
        let mut board = two_devices(now);
        assert!(shown(&mut board, 80, 24, now).contains("4294967295"));
        let text = shown(&mut board, 80, 24, now + Duration::from_secs(5));
        assert!(text.contains("LATE") && !text.contains(['●', '○']) && !text.contains("429"), "{text}");
    }

    #[test]
    fn control_codes_are_spelt_out() {
        let now = Instant::now();
        assert!(shown(&mut two_devices(now), 80, 24, now).contains(r"said \x1B[2J"));
    }
}
