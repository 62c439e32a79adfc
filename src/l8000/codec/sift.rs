//! Tells a reply from the adapter's echo of the request, and from noise.
//!
//! An echo is usually no valid reply, and is simply dropped. In Modbus it can be one: the reply to a
//! single write equals its request, and by chance a CRC can make either the start of the other.

use super::{Query, Reply};

/// Whether the adapter repeats what it sends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::l8000) enum Echo {
    #[default]
    Unknown,
    Present,
    Absent,
}

#[derive(Debug, Default)]
pub(in crate::l8000) struct Sifted {
    pub reply: Option<Reply>,
    /// The reply, unless it is the echo. Only what follows can tell.
    pub doubtful: Option<Reply>,
    /// Where the whole echo starts.
    pub echo_start: Option<usize>,
    /// What these bytes prove about the adapter.
    pub proof: Echo,
}

impl Query {
    /// Looks through all that has arrived since the request was sent.
    pub(in crate::l8000) fn sift(&self, received: &[u8], echo: Echo) -> Sifted {
        let request = &self.frame[..];
        let first_reply =
            |mut starts: std::ops::Range<usize>| starts.find_map(|at| self.reply_at(received, at));
        let echo_start = received.windows(request.len()).position(|window| window == request);

        let mut sifted = Sifted { echo_start, ..Sifted::default() };
        let lookalike = if let Some(start) = echo_start {
            // What came before the echo cannot answer this request.
            sifted.reply = first_reply(start + request.len()..received.len());
            let lookalike = self.reply_at(received, start).filter(|reply| reply.frame.len() >= request.len());
            if lookalike.is_none() {
                sifted.proof = Echo::Present;
            }
            lookalike
        } else {
            let arriving = (0..received.len()).find(|&start| request.starts_with(&received[start..]));
            sifted.reply = first_reply(0..arriving.unwrap_or(received.len()));
            // More than a little noise before the reply may be a damaged echo.
            if sifted.reply.as_ref().is_some_and(|reply| reply.frame.start < request.len() / 2) {
                sifted.proof = Echo::Absent;
            }
            arriving.and_then(|start| self.reply_at(received, start))
        };
        match echo {
            Echo::Absent => sifted.reply = sifted.reply.or(lookalike),
            Echo::Unknown => sifted.doubtful = lookalike.filter(|reply| reply.body.is_ok()),
            Echo::Present => {}
        }
        sifted
    }
}
