//! Borrows the terminal, and gives it back however the panel ends: by a key, an error, a signal or a panic.

use std::io::{self, Stdout};
use std::mem::ManuallyDrop;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{panic, process};

use fieldio::sim::console_is_old;
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use ratatui::buffer::Buffer;
use ratatui::crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use ratatui::crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use ratatui::crossterm::{cursor, execute};
use signal_hook::consts::signal;

#[cfg(windows)]
use super::old_console::OldConsole;

#[cfg(unix)]
const ENDING_SIGNALS: &[i32] = &[signal::SIGINT, signal::SIGTERM, signal::SIGQUIT, signal::SIGHUP];
#[cfg(windows)]
const ENDING_SIGNALS: &[i32] = &[signal::SIGINT, signal::SIGTERM, signal::SIGBREAK];

pub struct Screen {
    /// Never dropped, because that panics if the terminal has gone.
    terminal: ManuallyDrop<Terminal<CrosstermBackend<Stdout>>>,
    /// It draws in place of the terminal.
    #[cfg(windows)]
    old_console: Option<OldConsole>,
    signal: Arc<AtomicUsize>,
}

impl Screen {
    pub fn enter() -> io::Result<Self> {
        let signal = Arc::new(AtomicUsize::new(0));
        for &number in ENDING_SIGNALS {
            signal_hook::flag::register_usize(number, Arc::clone(&signal), number as usize)?;
        }
        let report_panic = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            restore();
            report_panic(info);
            // Whichever thread it was, the panel can no longer be trusted.
            process::exit(1);
        }));
        let terminal = ManuallyDrop::new(Terminal::new(CrosstermBackend::new(io::stdout()))?);
        terminal::enable_raw_mode()?;
        let screen = Self {
            terminal,
            #[cfg(windows)]
            old_console: console_is_old().then(OldConsole::default),
            signal,
        };
        if console_is_old() {
            return Ok(screen);
        }
        execute!(io::stdout(), EnterAlternateScreen, Clear(ClearType::All))?;
        // Pasted text must not count as keys. An old Windows console cannot tell them apart.
        let _ = execute!(io::stdout(), EnableBracketedPaste);
        Ok(screen)
    }

    pub fn draw(&mut self, render: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        #[cfg(windows)]
        if let Some(console) = &mut self.old_console {
            return console.draw(render);
        }
        self.terminal.draw(|frame| render(frame.buffer_mut())).map(drop)
    }

    /// Makes the next frame draw everything.
    pub fn forget(&mut self) -> io::Result<()> {
        #[cfg(windows)]
        if let Some(console) = &mut self.old_console {
            *console = OldConsole::default();
            return Ok(());
        }
        // Unlike `clear`, this does not ask the terminal where its cursor is.
        let size = self.terminal.size()?;
        self.terminal.resize(size.into())
    }

    pub fn is_told_to_end(&self) -> bool {
        self.signal.load(Ordering::Relaxed) != 0
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        restore();
        if self.is_told_to_end() {
            // The parent should see that the signal ended us.
            let _ =
                signal_hook::low_level::emulate_default_handler(self.signal.load(Ordering::Relaxed) as i32);
        }
    }
}

/// Each step is tried even if the one before failed.
fn restore() {
    if console_is_old() {
        #[cfg(windows)]
        OldConsole::restore();
    } else {
        let _ = execute!(io::stdout(), DisableBracketedPaste);
        let _ = execute!(io::stdout(), LeaveAlternateScreen, cursor::Show);
    }
    let _ = terminal::disable_raw_mode();
}
