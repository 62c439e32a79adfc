//! One request and its reply, with the harmless reads that it may take to be sure of it.

use std::borrow::BorrowMut;
use std::ops::Range;

use super::clearance::{Clearance, Clearing};
use super::echo::{Echo, Sifted};
use super::error::{Failure, LineError};
use super::listen::Listener;
use super::question::{HarmlessRead, Nature, Precedence, Question, show};
use super::shared::LineGuard;
use super::state::LineOptions;
use super::strays;
use crate::link::{Instant, Step, Wait, rare};
use crate::trace;

/// How often a harmless request is asked, while other traffic makes its reply uncertain.
const TRIES: u8 = 3;

/// What the request on the line is for.
enum Purpose {
    /// The request's echo would pass for its reply, so a read first shows whether there is one.
    ProbeEcho(HarmlessRead),
    Ask,
    /// Only a copy of the request came, at this place in the inbox. A read shows whether it was the echo.
    SettleCopy(HarmlessRead, Sifted),
    /// Replies keep their order, so the real one has come by the time this read is answered. If nothing
    /// but the one that was found has, that is it.
    Confirm(HarmlessRead, Sifted),
}

enum Stage {
    Starting,
    Clearing,
    /// A request without a reply is leaving.
    Leaving(Instant),
    Listening(Listener),
}

/// Where a reply is in the inbox, and the echo before it.
pub(crate) struct Answer {
    pub reply: Range<usize>,
    pub echo: Option<Range<usize>>,
}

/// `None` means that there is more to do at once.
type Progress = Result<Option<Step<Answer>>, LineError>;

/// `G` is a turn on the line, or a borrow of one.
pub(crate) struct Transfer<G, Q> {
    pub(super) guard: G,
    pub(super) question: Q,
    options: LineOptions,
    pub(super) nature: Nature,
    clearance: Clearance,
    purpose: Purpose,
    stage: Stage,
    tries: u8,
    has_waited: bool,
    was_sent: bool,
    /// What this call's own read showed, which counts for more than the line's record.
    probed: Option<Echo>,
    /// Not even an echo of that read came.
    probe_was_silent: bool,
    /// The request did not wait for a late reply that could pass for its own.
    may_meet_late_reply: bool,
}

impl<'a, G: BorrowMut<LineGuard<'a>>, Q: Question> Transfer<G, Q> {
    #[inline(always)]
    pub fn new(guard: G, question: Q, options: LineOptions) -> Self {
        let mut nature = question.nature();
        if options.is_scan {
            nature.precedence = Precedence::Scan;
        }
        Self {
            guard,
            nature,
            question,
            clearance: Clearance::new(&options),
            options,
            purpose: Purpose::Ask,
            stage: Stage::Starting,
            tries: 1,
            has_waited: false,
            was_sent: false,
            probed: None,
            probe_was_silent: false,
            may_meet_late_reply: false,
        }
    }

    /// Listens for the reply to a request that an earlier call has sent.
    pub fn resume(mut guard: G, question: Q, options: LineOptions) -> Self {
        let stage =
            Stage::Listening(Listener::new(guard.borrow_mut().line(), 0, question.nature(), &options));
        // The program sent it, so it is not for the line to send it again.
        Self { stage, has_waited: true, was_sent: true, tries: TRIES, ..Self::new(guard, question, options) }
    }

    /// Runs it to its end, and leaves the reply in the inbox.
    pub fn run_in_place(mut self) -> Result<Answer, LineError> {
        loop {
            match self.advance() {
                Step::Done(outcome) => return outcome,
                Step::Pending(wait) => drop(wait.block()),
            }
        }
    }

    pub(super) fn advance(&mut self) -> Step<Result<Answer, LineError>> {
        loop {
            let progress = match self.stage {
                Stage::Starting | Stage::Clearing => self.clear_and_send(),
                Stage::Leaving(until) if Instant::now() < until => {
                    Ok(Some(Step::Pending(Wait::timer(until))))
                }
                Stage::Leaving(_) => Ok(Some(Step::Done(Answer { reply: 0..0, echo: None }))),
                Stage::Listening(_) => self.listen(),
            };
            match progress {
                Ok(None) => {}
                Ok(Some(step)) => return step.map(Ok),
                Err(error) => return Step::Done(Err(self.fail(error))),
            }
        }
    }

    fn clear_and_send(&mut self) -> Progress {
        let guard = self.guard.borrow_mut();
        let precedence = if self.has_waited { Precedence::Immediate } else { self.nature.precedence };
        let clearing = self.clearance.poll(guard.line(), &self.options, precedence, self.nature.is_rtu);
        match clearing.map_err(LineError::sending)? {
            Clearing::Clear => self.has_waited = true,
            Clearing::Pending(wait) => return Ok(Some(Step::Pending(wait))),
            Clearing::Held(until) => {
                guard.stand_aside();
                return Ok(Some(Step::Pending(Wait::timer(until))));
            }
        }
        let line = guard.line();
        if let Purpose::ProbeEcho(_) | Purpose::Ask = self.purpose {
            line.make_way(Some(&self.question), precedence).map_err(LineError::sending)?;
        }
        if let Stage::Starting = self.stage {
            self.may_meet_late_reply = precedence == Precedence::Immediate
                && line.history.is_owed_by(self.nature.addressee, Instant::now());
            if self.nature.is_answered_by_copy && line.echo(&self.options) == Echo::Unknown {
                self.purpose = self.question.harmless_read().map_or(Purpose::Ask, Purpose::ProbeEcho);
            }
        }

        let asked = self.purpose.asked(&self.question);
        trace::frame("sent", line, asked.request(), &[]);
        let sent_by = line.send(asked.request(), self.options.connect_time).map_err(LineError::sending)?;
        self.was_sent |= matches!(self.purpose, Purpose::Ask);
        if self.nature.longest_reply == 0 {
            // No reply will show that the modules are ready again, so they get a gap in either protocol.
            let until = sent_by + self.options.format.frame_gap();
            (line.last_active, self.stage) = (Some(until), Stage::Leaving(until));
            guard.stand_aside();
            return Ok(None);
        }
        let nature = if let Purpose::Ask = self.purpose { self.nature } else { asked.nature() };
        let listener = Listener::new(line, line.inbox.len(), nature, &self.options);
        // Straight after sending there is nothing to read.
        let wait = line.ready(listener.deadline);
        self.stage = Stage::Listening(listener);
        Ok(Some(Step::Pending(wait)))
    }

    fn listen(&mut self) -> Progress {
        let Stage::Listening(listener) = &mut self.stage else { unreachable!("the caller has looked") };
        let line = self.guard.borrow_mut().line();
        let echo = self.probed.unwrap_or_else(|| line.echo(&self.options));
        let asked = self.purpose.asked(&self.question);
        let heard = match listener.poll(line, asked, &self.options, echo) {
            Ok(Step::Pending(wait)) => return Ok(Some(Step::Pending(wait))),
            Ok(Step::Done(heard)) => heard,
            Err(error) => {
                rare();
                line.expect_late_reply(listener.late_reply(
                    &self.nature,
                    &self.options,
                    Precedence::Ordinary,
                ));
                return Err(LineError::new(Failure::Receiving, format_args!("{error}{}", line.hint())));
            }
        };
        if heard.reply.is_some() && matches!(self.purpose, Purpose::Ask) {
            line.note_answer();
            return self.weigh(heard);
        }
        rare();
        // What to report if the call ends here without a reply.
        let unanswered =
            heard.reply.is_none().then(|| listener.failure(line, asked, &self.options, heard.echo.clone()));
        let is_silent = line.inbox.len() == listener.start;
        let lost_sight = listener.has_dropped_noise;
        if unanswered.is_some() {
            line.expect_late_reply(listener.late_reply(&self.nature, &self.options, self.nature.precedence));
        } else {
            line.note_answer();
        }

        self.stage = Stage::Clearing;
        match (std::mem::replace(&mut self.purpose, Purpose::Ask), unanswered) {
            (Purpose::ProbeEcho(_), _) => {
                // Noise before the reply proves nothing for later calls, but the module is there.
                let is_echoless = heard.reply.is_some() && heard.echo.is_none();
                self.probed = Some(if is_echoless { Echo::Absent } else { heard.proof });
                self.probe_was_silent = is_silent;
                line.discard(if heard.reply.is_some() { "received" } else { "skipped" }, heard.end());
                if heard.reply.is_none() {
                    // A dead module must not hold a host-OK up for a second timeout.
                    self.guard.borrow_mut().stand_aside();
                }
                Ok(None)
            }
            (Purpose::Ask, None) => unreachable!("its reply has been weighed"),
            (Purpose::Ask, Some(error)) => {
                let is_surely_echo =
                    self.options.echo || self.probed == Some(Echo::Present) || line.echo.is_surely_present();
                match self.question.harmless_read() {
                    Some(read) if heard.doubtful.is_some() && !is_surely_echo => {
                        self.purpose = Purpose::SettleCopy(read, heard);
                        Ok(None)
                    }
                    _ => self.give_up(error, &heard),
                }
            }
            // An adapter that echoes would have echoed one of the two reads around the request.
            (Purpose::SettleCopy(_, copy), _)
                if heard.proof == Echo::Absent
                    || (is_silent && self.probe_was_silent && copy.is_all_of(&line.inbox)) =>
            {
                if is_silent {
                    line.echo.learn(Echo::Absent, Instant::now());
                }
                line.note_reply_read(true);
                line.note_answer();
                line.inbox.remove(copy.end()..line.inbox.len());
                self.accept(Sifted { reply: copy.doubtful, ..Sifted::default() })
            }
            (Purpose::SettleCopy(..), _) => {
                let (request, hint) = (show(self.question.request(), self.nature.is_rtu), line.hint());
                let error = if heard.proof == Echo::Present {
                    let cause =
                        format_args!("no reply to {request} in time; only the adapter's echo came{hint}");
                    LineError::new(Failure::Silence, cause)
                } else {
                    let cause =
                        format_args!("{request} came back, but may be the adapter's echo and no reply{hint}");
                    LineError::new(Failure::Doubt, cause)
                };
                line.discard("skipped", line.inbox.len());
                self.give_up(error, &Sifted::default())
            }
            (Purpose::Confirm(..), Some(error)) => {
                line.discard("skipped", line.inbox.len());
                self.give_up(
                    self.doubt(format_args!("it could not be confirmed: {error}")),
                    &Sifted::default(),
                )
            }
            (Purpose::Confirm(_, found), None) => self.confirm(found, heard, lost_sight),
        }
    }

    /// Takes the reply, unless the line has shown that it may be someone else's.
    fn weigh(&mut self, heard: Sifted) -> Progress {
        let line = self.guard.borrow_mut().line();
        let reply = heard.reply.clone().unwrap_or_default();
        let echo = heard.echo.clone().unwrap_or(0..0);
        for strays in [0..echo.start, echo.end..reply.start] {
            line.notice(strays, Some(&self.question));
        }
        let (frame, rest) = (&line.inbox[reply.clone()], &line.inbox[reply.end..]);
        let is_named = self.question.names_its_sender(frame);
        let has_rival = if is_named {
            strays::rivals(&self.question, rest).next().is_some()
        } else {
            strays::count_replies(rest) > 0
        };
        // "HB>" is a heartbeat and an acknowledgement, and "<alive>" only a heartbeat.
        let may_end_text = matches!(frame, [_, b'\r'])
            && line.inbox[echo.end..reply.start].last().is_some_and(u8::is_ascii_graphic);
        let is_suspect = has_rival || may_end_text || line.must_confirm(&self.question, frame);
        if (is_suspect || self.may_meet_late_reply)
            && self.nature.is_confirmable
            && let Some(read) = self.question.harmless_read()
        {
            rare();
            (self.purpose, self.stage) = (Purpose::Confirm(read, heard), Stage::Clearing);
            return Ok(None);
        }
        self.accept(heard)
    }

    #[cold]
    fn confirm(&mut self, found: Sifted, confirmation: Sifted, lost_sight: bool) -> Progress {
        let line = self.guard.borrow_mut().line();
        let (reply, marker) =
            (found.reply.clone().unwrap_or_default(), confirmation.reply.unwrap_or_default());
        if let Some(echo) = confirmation.echo.clone() {
            line.inbox.remove(echo);
        }
        let echo_length = confirmation.echo.map_or(0, |echo| echo.len());
        let (between, end) = (reply.end..marker.start - echo_length, marker.end - echo_length);
        let others = &line.inbox[between.clone()];
        let clash = (lost_sight || strays::contradicts(&self.question, &line.inbox[reply.clone()], others))
            .then(|| show(others, self.nature.is_rtu));
        line.notice(between, Some(&self.question));
        let Some(others) = clash else {
            trace::frame("confirmed", line, &line.inbox[reply.end..end], &[]);
            line.inbox.remove(reply.end..end);
            return self.accept(found);
        };
        line.discard("skipped", end);
        if self.nature.is_repeatable && self.tries < TRIES {
            self.tries += 1;
            return Ok(None);
        }
        Err(self.doubt(format_args!("{others} came as well")))
    }

    fn doubt(&self, reason: std::fmt::Arguments<'_>) -> LineError {
        let request = show(self.question.request(), self.nature.is_rtu);
        let cause = format_args!(
            "the reply to {request} may be another request's, since the line carries replies that nobody here \
             asked for (from another master, or kept by a device server), and {reason}"
        );
        LineError::new(Failure::Doubt, cause)
    }

    fn accept(&mut self, heard: Sifted) -> Progress {
        let line = self.guard.borrow_mut().line();
        line.is_unproven &= !self.nature.is_confirmable;
        Ok(Some(Step::Done(Answer { reply: heard.reply.unwrap_or_default(), echo: heard.echo })))
    }

    #[cold]
    fn give_up(&mut self, error: LineError, heard: &Sifted) -> Progress {
        let line = self.guard.borrow_mut().line();
        if let Some(echo) = &heard.echo {
            line.skip_strays(echo.start, Some(&self.question));
            line.discard("skipped", echo.len());
        }
        // A scan's requests are harmless, and most are meant to go unanswered.
        if self.nature.precedence != Precedence::Scan {
            line.give_up_request();
        }
        Err(error)
    }

    #[cold]
    fn fail(&mut self, mut error: LineError) -> LineError {
        let line = self.guard.borrow_mut().line();
        if error.failure == Failure::Receiving {
            error.received = line.inbox.to_vec();
        } else if error.failure == Failure::Sending && self.was_sent {
            error.failure = Failure::Receiving;
        }
        line.skip_strays(line.inbox.len(), Some(&self.question));
        error
    }
}

impl Purpose {
    fn asked<'q>(&'q self, question: &'q dyn Question) -> &'q dyn Question {
        match self {
            Self::Ask => question,
            Self::ProbeEcho(read) | Self::SettleCopy(read, _) | Self::Confirm(read, _) => read,
        }
    }
}
