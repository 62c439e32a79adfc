//! The panel's loop: readings and keys in, frames out.

use std::sync::mpsc::{self, SyncSender};
use std::time::{Duration, Instant};
use std::{io, thread};

use ratatui::crossterm::event::{self, Event};

use super::board::{Action, Board};
use super::poller::{self, News, Report, Schedule};
use super::screen::Screen;
use super::symbols::Lamps;
use super::view;
use crate::failure::Failure;

/// However many readings come, the screen is drawn this often, and after each key.
const FRAME: Duration = Duration::from_millis(50);

enum Input {
    Report(Report),
    Terminal(io::Result<Event>, Instant),
}

impl From<Report> for Input {
    fn from(report: Report) -> Self {
        Self::Report(report)
    }
}

fn terminal_failure(error: io::Error) -> Failure {
    Failure::other(error).during("cannot use the terminal").cure("--csv or --json needs none")
}

/// On a thread of its own, because reading can block on half an escape sequence or a closed terminal.
fn forward_keys(inputs: &SyncSender<Input>) {
    loop {
        let event = event::read();
        let has_failed = event.is_err();
        if inputs.send(Input::Terminal(event, Instant::now())).is_err() || has_failed {
            return;
        }
    }
}

pub fn run(schedule: &Schedule, lamps: Lamps, is_compact: bool) -> Result<(), Failure> {
    let mut screen = Screen::enter().map_err(terminal_failure)?;
    let (sender, inputs) = mpsc::sync_channel(4 * schedule.targets.len());
    let pollers = poller::start(schedule, &sender)?;
    thread::Builder::new().spawn(move || forward_keys(&sender)).map_err(terminal_failure)?;
    let mut board = Board::new(schedule.targets.iter().map(|target| target.name.clone()), schedule.interval);
    board.is_compact = is_compact;
    while !schedule.is_over() && !screen.is_told_to_end() {
        screen
            .draw(|buffer| view::draw(buffer, &mut board, lamps, Instant::now()))
            .map_err(terminal_failure)?;
        let next_frame = Instant::now() + FRAME;
        while let Some(left) = next_frame.checked_duration_since(Instant::now()) {
            let (key, pressed) = match inputs.recv_timeout(left) {
                Err(_) => break,
                Ok(Input::Report(Report { news: News::Hopeless(failure), .. })) => return Err(failure),
                Ok(Input::Report(report)) => {
                    board.take_news(report.device, report.news, report.at);
                    continue;
                }
                Ok(Input::Terminal(event, at)) => match event.map_err(terminal_failure)? {
                    Event::Key(key) => (key, at),
                    _ => break,
                },
            };
            match board.press(key, pressed) {
                Some(Action::Quit) => return Ok(()),
                Some(Action::Redraw) => screen.forget().map_err(terminal_failure)?,
                Some(Action::Switch(device, order)) => pollers[device].send(order).map_err(Failure::other)?,
                None => {}
            }
            break;
        }
    }
    Ok(())
}
