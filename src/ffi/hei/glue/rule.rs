//! How a reply becomes a status and out-parameters. Most exports differ only in their request and rule.

use super::{HEIW_RETRY, Outcome, Output, Stop, widen};
use crate::hei::Fault;
use crate::hei::codes::status::CODE_BITS;
use crate::hei::reply::Reply;
use crate::hei::request::Request;
use crate::hei::session::Session;

/// Unless it says otherwise, a rule gives the status word if that is not 0, then `HEIE_BUFFER_TOO_SMALL`
/// if the data was cut, then 0.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    /// Any reply is a success.
    Ignore,
    /// There is no status word; all is data.
    Raw,
    /// As `Raw`, but the caller learns no length, so an empty reply is an error.
    Record,
    /// As `Raw`, and the data must fill the buffer.
    WholeRecord,
    /// The data is delivered whatever the status.
    Status,
    /// As `Status`, but a status gets bit 15, and success after a retry is `HEIW_RETRY`.
    Io,
    /// The data is delivered only with status 0, and success after a retry is `HEIW_RETRY`.
    Flash,
    /// The data is delivered only with status 0.
    Backplane,
    /// As `Status`, and the data must fill the buffer.
    Whole,
    /// As `Status`, and the data follows a count of its items.
    Counted,
    /// As `Counted`, but being cut beats the status.
    CountedCutFirst,
    /// The data must fill the buffer, and is delivered with an alert or a length warning too.
    Memory,
}

impl Rule {
    pub fn ask(self, session: &mut Session<'_>, request: &Request, output: Output) -> Outcome {
        let status = self.apply(session.ask(request)?, output)?;
        let warns = matches!(self, Self::Io | Self::Flash) && session.retries_used > 0;
        Ok(if status == 0 && warns { HEIW_RETRY } else { status })
    }

    /// For a request whose reply holds nothing for the caller.
    pub fn tell(self, session: &mut Session<'_>, request: &Request) -> Outcome {
        self.ask(session, request, Output::NONE)
    }

    /// Nothing is written unless the reply holds all that it claims to.
    pub fn apply(self, payload: &[u8], output: Output) -> Outcome {
        let mut reply = match self {
            Self::Ignore => return Ok(0),
            Self::Record if payload.is_empty() => return Err(Fault::Malformed("is empty").into()),
            Self::Raw | Self::Record | Self::WholeRecord => Reply { status: 0, data: payload },
            _ => Reply::parse(payload)?,
        };
        let wanted = output.byte_capacity();
        let data = match self {
            _ if !output.is_wanted() => None,
            Self::Flash | Self::Backplane => (reply.status == 0).then_some(reply.data),
            Self::Whole | Self::WholeRecord => Some(reply.take(wanted)?),
            Self::Counted | Self::CountedCutFirst => Some(reply.counted(output.item_size())?),
            Self::Memory if reply.has_no_error() => Some(reply.take(wanted)?),
            Self::Memory => reply.is_usable().then(|| &reply.data[..wanted.min(reply.data.len())]),
            _ => Some(reply.data),
        };
        let is_cut = data.is_some_and(|data| output.deliver(data));
        match self {
            Self::CountedCutFirst if is_cut => Err(Stop::cut()),
            Self::Io if reply.status != 0 => verdict(reply.status, is_cut)
                .map(|alerts| alerts | 0x8000)
                .map_err(|stop| stop.with_status(widen(reply.status) | 0x8000)),
            _ => verdict(reply.status, is_cut),
        }
    }
}

/// A WinPLC call. The reply's data fills the outputs in order, whatever its status: all of them or none.
pub fn remote(session: &mut Session<'_>, request: &Request, outputs: &[Output]) -> Outcome {
    let mut reply = Reply::parse(session.ask(request)?)?;
    reply.data = reply.take(outputs.iter().map(|output| output.byte_capacity()).sum())?;
    for output in outputs {
        output.deliver(reply.take(output.byte_capacity())?);
    }
    verdict(reply.status, false)
}

/// Alerts can last for weeks of polling, so they are no failure and cost no error text.
pub fn verdict(status: u16, is_cut: bool) -> Outcome {
    match status {
        0 if is_cut => Err(Stop::cut()),
        _ if status & CODE_BITS == 0 => Ok(widen(status)),
        _ => Err(Fault::Refused(status).into()),
    }
}
