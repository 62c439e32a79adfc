//! One request to a module, with what it takes to be sure of the reply: a fence, and one re-send.
//!
//! Replies carry no sequence number. So after a datagram went unanswered, the next call on a fixed host
//! port first sends a *fence*, a harmless read whose reply looks like no other that may be on its way.
//! A module answers in order, so once that reply is here no older one can follow.

use std::net::SocketAddrV4;
use std::time::Duration;

use parking_lot::{Mutex, MutexGuard};

use super::channel::{Channel, Listener};
use super::codec::expected::{Expected, trace_datagram};
use super::codec::{Data, Reply, Request, command, flag};
use super::error::{ErrorDetail, Timeout};
use super::{Error, Password};
use crate::link::{Attempt, Destination, Exchange, Instant, Pace, ReplyTime, Skipped, Step, Wait, rare};

/// The repeat comes halfway, because the shortest timeout is also the shortest watchdog time.
const TRIES: u32 = 2;

/// What is known of the traffic with one module address. Its lock allows one exchange at a time.
#[derive(Default)]
pub(crate) struct Conversation {
    pub(super) pace: Pace,
    reply_time: ReplyTime,
    /// A request whose reply may still arrive.
    unanswered: Option<Request>,
    /// The last request that was answered, and its reply's data, if that has no echo to tell it by.
    previous: Option<(Request, Data)>,
    /// That reply may have been the one for an equal request before it, and its own may still arrive.
    one_behind: bool,
    fences: u8,
    last_socket: u16,
}

impl Conversation {
    /// A read of one point's direction. The point rotates, and differs from the requests around it.
    #[cold]
    fn next_fence(&mut self, upcoming: &Request) -> Request {
        loop {
            self.fences = (self.fences + 1) % 16;
            let fence = Request::new(command::READ_POINT_DIRECTION, &[self.fences / 8, self.fences % 8]);
            if fence != *upcoming && Some(fence) != self.unanswered {
                return fence;
            }
        }
    }

    /// Whether `reply` may belong to the last request, because it is a duplicate or follows one.
    fn may_be_duplicate(&self, request: &Request, reply: &Reply) -> bool {
        self.previous.as_ref().is_some_and(|(earlier, data)| {
            earlier.command == request.command && (self.one_behind || *data == reply.data)
        })
    }
}

/// How to reach a module.
#[derive(Clone, Copy)]
pub(super) struct Route<'a> {
    pub channel: &'a Channel,
    pub destination: &'a Mutex<Destination>,
    /// Where the reply may also come from, because the request moves the module.
    pub moved_to: Option<SocketAddrV4>,
    pub timeout: Duration,
    pub detail: ErrorDetail,
}

pub(super) enum Credentials {
    /// The password that unlocked the card.
    Accepted(Password),
    /// One that may be wrong, and so cannot be used for a fence.
    Offered(Password),
}

pub(crate) struct Call<'a> {
    route: Route<'a>,
    /// Where the latest datagram went.
    module: SocketAddrV4,
    conversation: MutexGuard<'a, Conversation>,
    credentials: Credentials,
    request: Request,
    flight: Option<Flight<'a>>,
    fenced: bool,
    /// Whether any request but a fence has left, in this step of the call or an earlier one.
    sent: bool,
    /// Whether one of those changes something.
    wrote: bool,
    skipped: Skipped,
}

/// A datagram that awaits its reply.
struct Flight<'a> {
    listener: Listener<'a>,
    datagram: [u8; 48],
    is_fence: bool,
    may_repeat: bool,
    attempt: Attempt,
    deadline: Instant,
    /// The next look for the reply may wait until then.
    waits_until: Option<Instant>,
}

impl<'a> Call<'a> {
    #[inline(always)]
    pub(super) fn new(
        route: Route<'a>,
        conversation: MutexGuard<'a, Conversation>,
        credentials: Credentials,
        request: Request,
    ) -> Self {
        let module = route.destination.lock().address();
        Self {
            route,
            module,
            conversation,
            credentials,
            request,
            flight: None,
            fenced: false,
            sent: false,
            wrote: false,
            skipped: Skipped::default(),
        }
    }

    /// Starts over with another request, keeping the module's lock.
    pub(super) fn follow_with(&mut self, request: Request) {
        (self.request, self.flight, self.fenced) = (request, None, false);
    }

    /// Makes sure that a reply which came behind a fence was for the offered password. The fences of such
    /// a call all look alike, so a late one can let a late acceptance through.
    pub(super) fn confirm_password(&mut self) -> Result<(), Error> {
        if self.fenced {
            let probe = self.conversation.next_fence(&self.request);
            self.follow_with(probe);
            self.run()?;
        }
        Ok(())
    }

    /// Blocks until the call is over.
    #[inline(always)]
    pub(super) fn run(&mut self) -> Result<Data, Error> {
        let mut pace = self.conversation.pace;
        let result = pace.run(self);
        self.conversation.pace = pace;
        result
    }

    fn launch(&mut self) -> std::io::Result<&Flight<'a>> {
        let Route { channel, destination, moved_to, timeout, .. } = self.route;
        if !self.sent {
            let mut destination = destination.lock();
            destination.refresh()?;
            self.module = destination.address();
        }
        let module = self.module;
        let is_fence = channel.keeps_its_port() && self.conversation.unanswered.is_some();
        let (request, password) = match (&self.credentials, is_fence) {
            (Credentials::Accepted(password), true) => {
                (self.conversation.next_fence(&self.request), password)
            }
            (Credentials::Offered(_), true) => (Request::new(command::IDENTIFY, &[]), &Password::BLANK),
            (Credentials::Accepted(password) | Credentials::Offered(password), false) => {
                (self.request, password)
            }
        };
        let now = Instant::now();
        let senders = [module, moved_to.filter(|_| !is_fence).unwrap_or(module)];
        let attempt = self.conversation.reply_time.begin(now, timeout, TRIES);
        let deadline = now + attempt.backlog + timeout;
        let listener =
            channel.listen(Expected { request, senders }, &mut self.conversation.last_socket, deadline)?;
        let flight = self.flight.insert(Flight {
            listener,
            datagram: request.encode(password),
            is_fence,
            may_repeat: request.is_safe_to_repeat(),
            attempt,
            deadline,
            waits_until: None,
        });
        flight.send(module)?;
        self.sent |= !is_fence;
        self.wrote |= !request.is_read();
        if channel.keeps_its_port() && !is_fence {
            self.conversation.unanswered = Some(request);
        }
        Ok(flight)
    }

    /// Returns `None` if the request itself is still to be sent.
    fn conclude(&mut self, reply: Reply) -> Option<Result<Data, Error>> {
        let flight = self.flight.as_mut().expect("the reply is its own");
        let is_granted = reply.flag == flag::SUCCESS;
        let keeps_its_port = self.route.channel.keeps_its_port();
        let conversation = &mut *self.conversation;
        conversation.reply_time.answered(&flight.attempt, Instant::now());
        if flight.is_fence {
            rare();
            // This fence looks like the request that opens a card.
            if matches!(self.credentials, Credentials::Offered(_)) {
                conversation.reply_time.expect_another(&flight.attempt, Instant::now());
            }
            // A refusal echoes no point, so it proves nothing; and the request would be refused as well.
            if is_granted {
                (conversation.unanswered, self.fenced) = (None, true);
                return None;
            }
        } else {
            let is_doubtful = keeps_its_port
                && !self.fenced
                && is_granted
                && conversation.may_be_duplicate(&self.request, &reply);
            // It must not pass for that of another port, step or peer.
            if is_doubtful && conversation.previous.is_some_and(|(earlier, _)| earlier != self.request) {
                return None;
            }
            conversation.one_behind = is_doubtful;
            conversation.previous = None;
            if is_granted && self.request.is_answered_without_echo() {
                conversation.previous = Some((self.request, reply.data));
            }
            if flight.attempt.repeats == 0 {
                flight.listener.release();
                if keeps_its_port {
                    conversation.unanswered = None;
                }
            }
        }
        Some(if is_granted {
            Ok(reply.data)
        } else {
            Err(Error::Refused { module: self.module, flag: reply.flag })
        })
    }

    fn advance(&mut self) -> std::io::Result<Step<Result<Data, Error>>> {
        if let Some(flight) = &mut self.flight {
            // The clock is read first, so a reply that came while this thread was held up still counts.
            let now = Instant::now();
            let patience = flight.waits_until.take().map_or(Duration::ZERO, |until| until - now);
            if let Some(reply) = flight.listener.take(patience, &mut self.skipped)? {
                let result = self.conclude(reply);
                self.flight = None;
                if let Some(result) = result {
                    return Ok(Step::Done(result));
                }
            } else if now >= flight.deadline {
                self.conversation.reply_time.unanswered(&flight.attempt);
                return Ok(Step::Done(Err(self.time_out())));
            } else if flight.may_repeat && now >= flight.attempt.repeat_at {
                flight.repeat(self.module, now);
            }
        }
        // Straight after sending there is nothing to read.
        let flight = match &self.flight {
            Some(flight) => flight,
            None => self.launch()?,
        };
        let until = if flight.may_repeat { flight.attempt.repeat_at } else { flight.deadline };
        Ok(Step::Pending(flight.listener.link().readable(until.min(flight.deadline))))
    }

    #[cold]
    fn time_out(&mut self) -> Error {
        let is_read = !self.wrote && self.request.is_read();
        let skipped = std::mem::take(&mut self.skipped);
        Timeout { module: self.module, timeout: self.route.timeout, sent: self.sent, is_read, skipped }
            .into_error(self.route.detail)
    }
}

impl Flight<'_> {
    #[inline(always)]
    fn send(&self, module: SocketAddrV4) -> std::io::Result<()> {
        self.listener.link().send_to(&self.datagram, module, self.deadline)?;
        trace_datagram("sent", module, &self.datagram);
        Ok(())
    }

    /// The first datagram may yet be answered, so a refused re-send does not end the call.
    #[cold]
    fn repeat(&mut self, module: SocketAddrV4, now: Instant) {
        self.may_repeat = false;
        if self.send(module).is_ok() {
            self.attempt.repeated(now);
        }
    }
}

impl Exchange for Call<'_> {
    type Output = Result<Data, Error>;

    fn step(&mut self) -> Step<Self::Output> {
        let step = self
            .advance()
            .unwrap_or_else(|source| Step::Done(Err(Error::Link { module: self.module, source })));
        if matches!(step, Step::Done(Err(_))) {
            rare();
            self.flight = None;
            // Also after a refusal, which may come from another module that has taken the address.
            self.route.destination.lock().doubt();
        }
        step
    }

    fn block(&mut self, wait: Wait) {
        if let Some(flight) = &mut self.flight {
            flight.waits_until = Some(wait.until);
        }
    }
}
