//! The lamps and badges that both forms of the panel draw.

use ratatui::style::{Color, Style};
use ratatui::text::Span;

use super::board::Health;

#[derive(Clone, Copy)]
pub struct Lamps {
    pub ascii: bool,
}

impl Lamps {
    pub fn span(self, on: bool, color: Color) -> Span<'static> {
        let lamp = if self.ascii { [".", "#"] } else { ["○", "●"] }[usize::from(on)];
        Span::styled(lamp, if on { Style::new().fg(color).bold() } else { Style::new() })
    }
}

pub fn badge(text: &str, color: Color) -> Span<'static> {
    Span::styled(format!(" {text} "), Style::new().fg(color).reversed().bold())
}

pub fn state_badge(health: Health) -> Span<'static> {
    match health {
        Health::Opening => badge("WAIT", Color::Cyan),
        Health::Live => badge("LIVE", Color::Green),
        Health::Late => badge("LATE", Color::Yellow),
        Health::Down => badge("DOWN", Color::Red),
    }
}
