//! One request to a module, with what it takes to be sure of the reply: a fence, and one re-send.
//!
//! Replies carry no sequence number. So after a datagram went unanswered, the next call on a fixed host
//! port first sends a *fence*, a harmless read whose reply looks like no other that may be on its way.
//! A module answers in order, so once that reply is here no older one can follow.

use std::net::SocketAddrV4;
use std::ops::DerefMut;
use std::time::{Duration, Instant};

use super::channel::{Channel, Expected, Listener, trace_datagram};
use super::codec::{Data, Reply, Request, command, flag};
use super::{Error, Password};
use crate::link::{Exchange, Pace, Step, Wait};

/// What is known of the traffic with one module address. Its lock allows one exchange at a time.
#[derive(Default)]
pub(crate) struct Conversation {
    pub(super) pace: Pace,
    /// A request whose reply may still arrive.
    unanswered: Option<Request>,
    /// The last request that was answered, and its reply's data.
    previous: Option<(Request, Data)>,
    /// That reply may have been the one for an equal request before it, and its own may still arrive.
    one_behind: bool,
    fences: u8,
    last_socket: u16,
}

impl Conversation {
    /// A read of one point's direction. The point rotates, and differs from the requests around it.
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
        request.is_answered_without_echo()
            && self.previous.is_some_and(|(earlier, data)| {
                earlier.command == request.command && (self.one_behind || data == reply.data)
            })
    }
}

/// How to reach a module.
#[derive(Clone, Copy)]
pub(super) struct Route<'a> {
    pub channel: &'a Channel,
    pub module: SocketAddrV4,
    /// Where the reply may also come from, because the request moves the module.
    pub moved_to: SocketAddrV4,
    pub timeout: Duration,
}

pub(super) enum Credentials {
    /// The password that unlocked the card.
    Accepted(Password),
    /// One that may be wrong, and so cannot be used for a fence.
    Offered(Password),
}

pub(crate) struct Call<'a, C> {
    route: Route<'a>,
    conversation: C,
    credentials: Credentials,
    request: Request,
    flight: Option<Flight<'a>>,
    fenced: bool,
    /// Whether any request but a fence has left, in this step of the call or an earlier one.
    sent: bool,
}

/// A datagram that awaits its reply.
struct Flight<'a> {
    listener: Listener<'a>,
    datagram: [u8; 48],
    is_fence: bool,
    resend_at: Option<Instant>,
    resent: bool,
    deadline: Instant,
}

impl<'a, C: DerefMut<Target = Conversation>> Call<'a, C> {
    pub(super) fn new(route: Route<'a>, conversation: C, credentials: Credentials, request: Request) -> Self {
        Self { route, conversation, credentials, request, flight: None, fenced: false, sent: false }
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
    pub(super) fn run(&mut self) -> Result<Data, Error> {
        let mut pace = self.conversation.pace;
        let result = pace.run(self);
        self.conversation.pace = pace;
        result
    }

    fn launch(&mut self) -> std::io::Result<Flight<'a>> {
        let Route { channel, module, moved_to, timeout } = self.route;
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
        let senders = [module, if is_fence { module } else { moved_to }];
        let flight = Flight {
            listener: channel.listen(
                Expected { request, senders },
                &mut self.conversation.last_socket,
                now + timeout,
            )?,
            datagram: request.encode(password),
            is_fence,
            // Halfway, because the shortest timeout is also the shortest watchdog time.
            resend_at: request.is_safe_to_repeat().then(|| now + timeout / 2),
            resent: false,
            deadline: now + timeout,
        };
        flight.send(module)?;
        self.sent |= !is_fence;
        if channel.keeps_its_port() && !is_fence {
            self.conversation.unanswered = Some(request);
        }
        Ok(flight)
    }

    /// Returns `None` if the request itself is still to be sent.
    fn conclude(&mut self, flight: Flight<'a>, reply: Reply) -> Option<Result<Data, Error>> {
        let refusal = (reply.flag != flag::SUCCESS)
            .then_some(Error::Refused { module: self.route.module, flag: reply.flag });
        let keeps_its_port = self.route.channel.keeps_its_port();
        let conversation = &mut *self.conversation;
        if flight.is_fence {
            // A refusal echoes no point, so it proves nothing; and the request would be refused as well.
            if refusal.is_some() {
                return refusal.map(Err);
            }
            (conversation.unanswered, self.fenced) = (None, true);
            return None;
        }
        let is_doubtful = keeps_its_port
            && !self.fenced
            && refusal.is_none()
            && conversation.may_be_duplicate(&self.request, &reply);
        // It must not pass for that of another port, step or peer.
        if is_doubtful && conversation.previous.is_some_and(|(earlier, _)| earlier != self.request) {
            return None;
        }
        conversation.one_behind = is_doubtful;
        conversation.previous = refusal.is_none().then_some((self.request, reply.data));
        if !flight.resent {
            flight.listener.release();
            if keeps_its_port {
                conversation.unanswered = None;
            }
        }
        Some(refusal.map_or(Ok(reply.data), Err))
    }

    fn advance(&mut self) -> std::io::Result<Step<Result<Data, Error>>> {
        let Route { module, timeout, .. } = self.route;
        loop {
            let mut flight = match self.flight.take() {
                Some(flight) => flight,
                None => self.launch()?,
            };
            if let Some(reply) = flight.listener.try_take()? {
                match self.conclude(flight, reply) {
                    Some(result) => return Ok(Step::Done(result)),
                    None => continue,
                }
            }
            let now = Instant::now();
            if now >= flight.deadline {
                return Ok(Step::Done(Err(Error::NoReply { module, timeout, sent: self.sent })));
            }
            if flight.resend_at.take_if(|&mut resend_at| now >= resend_at).is_some() {
                // The first datagram may yet be answered, so a refused re-send does not end the call.
                flight.resent = flight.send(module).is_ok();
            }
            let wait = flight.listener.link().readable(flight.resend_at.unwrap_or(flight.deadline));
            self.flight = Some(flight);
            return Ok(Step::Pending(wait));
        }
    }
}

impl Flight<'_> {
    fn send(&self, module: SocketAddrV4) -> std::io::Result<()> {
        self.listener.link().send_to(&self.datagram, module, self.deadline)?;
        trace_datagram("sent", module, &self.datagram);
        Ok(())
    }
}

impl<C: DerefMut<Target = Conversation>> Exchange for Call<'_, C> {
    type Output = Result<Data, Error>;

    fn step(&mut self) -> Step<Self::Output> {
        self.advance()
            .unwrap_or_else(|source| Step::Done(Err(Error::Link { module: self.route.module, source })))
    }

    fn block(&mut self, wait: Wait) {
        if let Some(flight) = &self.flight {
            flight.listener.block(wait);
        }
    }
}
