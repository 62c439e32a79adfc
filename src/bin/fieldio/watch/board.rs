//! What the panel knows, and what its keys do. It touches neither the terminal nor a device.

use std::time::{Duration, Instant};

use ratatui::crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::poller::{News, Order};
use super::sample::{Channel, Sample};

/// How overdue a reading may be before its lamps stop counting as live, however long the timeout is.
const GRACE: Duration = Duration::from_millis(1500);
/// A panel that was left alone disarms itself.
const ARMED_FOR: Duration = Duration::from_secs(30);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Health {
    Opening,
    Live,
    /// A reading is overdue, but has not failed yet.
    Late,
    Down,
}

#[derive(Default)]
pub struct Tile {
    /// The URL, or the plant's name for the device.
    pub name: String,
    /// The latest good reading, and when it came.
    pub reading: Option<(Sample, Instant)>,
    /// Why the latest attempt failed.
    pub failure: Option<String>,
    pub errors: u64,
    is_switching: bool,
}

impl Tile {
    pub fn notes(&self) -> &[String] {
        self.reading.as_ref().map_or(&[], |(sample, _)| &sample.notes)
    }

    pub fn outputs(&self) -> &[Channel] {
        self.reading.as_ref().map_or(&[], |(sample, _)| &sample.outputs)
    }
}

pub enum Action {
    Quit,
    Redraw,
    Switch(usize, Order),
}

pub struct Board {
    pub tiles: Vec<Tile>,
    /// The cursor.
    pub device: usize,
    pub output: usize,
    /// The first line shown. The view keeps it in range.
    pub scroll: usize,
    /// How many lines the view has room for.
    pub page: usize,
    pub follows_cursor: bool,
    /// Whether each device has one line.
    pub is_compact: bool,
    /// The outcome of the latest key.
    pub notice: Option<Result<String, String>>,
    armed_until: Option<Instant>,
    interval: Duration,
}

impl Board {
    pub fn new(names: impl Iterator<Item = String>, interval: Duration) -> Self {
        Self {
            tiles: names.map(|name| Tile { name, ..Tile::default() }).collect(),
            device: 0,
            output: 0,
            scroll: 0,
            page: 1,
            follows_cursor: false,
            is_compact: false,
            notice: None,
            armed_until: None,
            interval,
        }
    }

    pub fn health(&self, tile: &Tile, now: Instant) -> Health {
        match &tile.reading {
            _ if tile.failure.is_some() => Health::Down,
            None => Health::Opening,
            Some((_, at)) if now > *at + self.interval + GRACE => Health::Late,
            Some(_) => Health::Live,
        }
    }

    pub fn is_armed(&self, now: Instant) -> bool {
        self.armed_until.is_some_and(|until| now < until)
    }

    pub fn selected(&self) -> Option<&Channel> {
        self.tiles[self.device].outputs().get(self.output)
    }

    pub fn take_news(&mut self, device: usize, news: News, at: Instant) {
        let selected = self.selected().map(|output| output.name.clone());
        let tile = &mut self.tiles[device];
        match news {
            News::Read(sample) => (tile.reading, tile.failure) = (Some((sample, at)), None),
            News::Failed(cause) => (tile.failure, tile.errors) = (Some(cause), tile.errors + 1),
            News::Hopeless(failure) => tile.failure = Some(failure.to_string()),
            News::Switched(outcome) => {
                tile.is_switching = false;
                tile.errors += u64::from(outcome.is_err());
                self.notice = Some(outcome);
            }
        }
        // The next key must not switch an output that slid under the cursor.
        if selected.is_some_and(|name| self.selected().is_none_or(|output| output.name != name)) {
            (self.output, self.armed_until) = (0, None);
        }
    }

    pub fn press(&mut self, key: KeyEvent, now: Instant) -> Option<Action> {
        // Windows reports releases too.
        if key.kind != KeyEventKind::Press {
            return None;
        }
        let code = match key.code {
            KeyCode::Char(letter) => KeyCode::Char(letter.to_ascii_lowercase()),
            code => code,
        };
        if key.modifiers.intersects(KeyModifiers::CONTROL | KeyModifiers::ALT) {
            // Esc and a quick second key arrive as Alt and that key.
            self.armed_until = None;
            return match code {
                KeyCode::Char('c') => Some(Action::Quit),
                KeyCode::Char('l') => Some(Action::Redraw),
                _ => None,
            };
        }
        let was_armed = self.is_armed(now);
        let stays_armed = match code {
            KeyCode::Char('a') => !was_armed,
            KeyCode::Esc => false,
            _ => was_armed,
        };
        self.armed_until = stays_armed.then(|| now + ARMED_FOR);
        self.notice = None;
        self.follows_cursor = !matches!(code, KeyCode::PageUp | KeyCode::PageDown);
        let (devices, outputs) = (self.tiles.len(), self.tiles[self.device].outputs().len().max(1));
        match code {
            KeyCode::Char('q') => return Some(Action::Quit),
            KeyCode::Char('c') => self.is_compact = !self.is_compact,
            KeyCode::Down | KeyCode::Tab => (self.device, self.output) = ((self.device + 1) % devices, 0),
            KeyCode::Up | KeyCode::BackTab => {
                (self.device, self.output) = ((self.device + devices - 1) % devices, 0)
            }
            KeyCode::Right => self.output = (self.output + 1) % outputs,
            KeyCode::Left => self.output = (self.output + outputs - 1) % outputs,
            KeyCode::PageDown => self.scroll += self.page,
            KeyCode::PageUp => self.scroll = self.scroll.saturating_sub(self.page),
            KeyCode::Char(' ') => return self.switch(None, now),
            KeyCode::Char(digit @ ('0' | '1')) => return self.switch(Some(digit == '1'), now),
            _ => {}
        }
        None
    }

    /// Without a level, it toggles what the lamp shows.
    fn switch(&mut self, level: Option<bool>, now: Instant) -> Option<Action> {
        let tile = &self.tiles[self.device];
        let refusal = match self.selected() {
            _ if !self.is_armed(now) => "press a to arm first",
            _ if self.health(tile, now) != Health::Live => "the device is not answering",
            _ if tile.is_switching => "the last switch is still under way",
            None => "this device has no outputs",
            Some(output) => {
                let (name, point) = (output.name.clone(), output.point.clone());
                let order = Order { output: name, point, on: level.unwrap_or(!output.on), given: now };
                self.tiles[self.device].is_switching = true;
                return Some(Action::Switch(self.device, order));
            }
        };
        self.notice = Some(Err(format!("Not switched: {refusal}")));
        None
    }
}

#[cfg(test)]
pub mod tests {
    use super::*;

    pub fn reading(outputs: &[&str]) -> News {
        let row = |count| {
            outputs.iter().map(move |&name| Channel {
                name: name.into(),
                point: name.into(),
                on: true,
                count,
            })
        };
        let (inputs, outputs) = (row(Some(u32::MAX)).collect(), row(None).collect());
        News::Read(Sample { model: "EBC".into(), inputs, outputs, ..Sample::default() })
    }

    fn armed_board(now: Instant) -> Board {
        let mut board = Board::new(["hei://127.0.0.1".into()].into_iter(), Duration::from_millis(100));
        board.take_news(0, reading(&["S1.0", "S1.1"]), now);
        board.press(KeyCode::Char('a').into(), now);
        board
    }

    fn space(board: &mut Board, now: Instant) -> Option<(String, bool)> {
        match board.press(KeyCode::Char(' ').into(), now)? {
            Action::Switch(_, order) => Some((order.output, order.on)),
            _ => None,
        }
    }

    #[test]
    fn one_switch_is_under_way_at_a_time() {
        let now = Instant::now();
        let mut board = armed_board(now);
        assert_eq!(space(&mut board, now), Some(("S1.0".into(), false)));
        assert_eq!(space(&mut board, now), None);
        board.take_news(0, News::Switched(Ok(String::new())), now);
        assert!(space(&mut board, now).is_some());
    }

    #[test]
    fn a_panel_left_alone_disarms() {
        let now = Instant::now();
        let mut board = armed_board(now);
        board.take_news(0, reading(&["S1.0", "S1.1"]), now + ARMED_FOR);
        assert_eq!(space(&mut board, now + ARMED_FOR), None);
    }

    #[test]
    fn another_output_under_the_cursor_disarms() {
        let now = Instant::now();
        let mut board = armed_board(now);
        board.take_news(0, reading(&["S2.0"]), now);
        assert_eq!(space(&mut board, now), None);
    }

    #[test]
    fn a_late_device_is_not_switched() {
        let now = Instant::now();
        let mut board = armed_board(now);
        assert_eq!(space(&mut board, now + 2 * GRACE), None);
    }

    #[test]
    fn the_release_of_a_key_does_nothing() {
        let now = Instant::now();
        let mut board = armed_board(now);
        let release = KeyEvent::new_with_kind(KeyCode::Char(' '), KeyModifiers::NONE, KeyEventKind::Release);
        assert!(board.press(release, now).is_none());
    }
}
