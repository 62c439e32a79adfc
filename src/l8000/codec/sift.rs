//! The line's sifting with each reply decoded, for tests and fuzzing.

use super::{Query, Reply};
use crate::link::line::{self, Echo};

#[derive(Debug)]
pub(in crate::l8000) struct Sifted {
    pub reply: Option<Reply>,
    /// The reply, unless it is the echo, while that is unknown.
    pub doubtful: Option<Reply>,
    pub echo_start: Option<usize>,
}

impl Query {
    pub(in crate::l8000) fn sift(&self, received: &[u8], echo: Echo) -> Sifted {
        let line::Sifted { reply, doubtful, echo: echoed, .. } = line::sift(self, received, echo);
        let decode = |frame: std::ops::Range<usize>| {
            let body = self.reply_at(&received[frame.clone()], 0).expect("it was found as a reply").body;
            Reply { body: body.map(|body| frame.start + body.start..frame.start + body.end), frame }
        };
        Sifted {
            reply: reply.map(decode),
            doubtful: doubtful.filter(|_| echo == Echo::Unknown).map(decode),
            echo_start: echoed.map(|echo| echo.start),
        }
    }
}
