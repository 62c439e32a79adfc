//! Draws on a Windows console from before Windows 10, which would show escape sequences as they are.
//!
//! Each command is told to use the console's own calls, since crossterm would trust a `TERM` variable.

use std::io::{self, Write};

use ratatui::buffer::Buffer;
use ratatui::crossterm::style::{self, ResetColor, SetForegroundColor};
use ratatui::crossterm::terminal::{self, Clear, ClearType};
use ratatui::crossterm::{Command, cursor};
use ratatui::layout::Rect;
use ratatui::style::Color;

/// What is on the screen.
#[derive(Default)]
pub struct OldConsole(Buffer);

impl OldConsole {
    pub fn draw(&mut self, render: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        // A character in the last column would scroll the window.
        let (width, height) = terminal::size()?;
        let mut buffer = Buffer::empty(Rect::new(0, 0, width.saturating_sub(1).max(1), height));
        render(&mut buffer);
        if buffer.area != self.0.area {
            Clear(ClearType::All).execute_winapi()?;
            cursor::Hide.execute_winapi()?;
            self.0 = Buffer::empty(buffer.area);
        }
        let width = usize::from(buffer.area.width);
        for ((new, old), row) in buffer.content.chunks(width).zip(self.0.content.chunks(width)).zip(0..) {
            if new != old {
                cursor::MoveTo(0, row).execute_winapi()?;
                for run in new.chunk_by(|cell, next| cell.fg == next.fg) {
                    SetForegroundColor(color(run[0].fg)).execute_winapi()?;
                    let text: String = run.iter().map(|cell| cell.symbol()).collect();
                    io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush())?;
                }
            }
        }
        self.0 = buffer;
        Ok(())
    }

    /// Leaves an empty screen for the shell. Each step is tried even if the one before failed.
    pub fn restore() {
        let _ = SetForegroundColor(style::Color::Reset).execute_winapi();
        let _ = ResetColor.execute_winapi();
        let _ = Clear(ClearType::All).execute_winapi();
        let _ = cursor::Show.execute_winapi();
    }
}

fn color(color: Color) -> style::Color {
    match color {
        Color::Red => style::Color::Red,
        Color::Green => style::Color::Green,
        Color::Yellow => style::Color::Yellow,
        Color::Cyan => style::Color::Cyan,
        _ => style::Color::Reset,
    }
}
