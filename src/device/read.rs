//! Planned reads: the fewest requests that cover the points, with all devices in flight together.

use std::cell::OnceCell;
use std::ptr;

use bumpalo::Bump;
use bumpalo::collections::Vec;

use super::{Device, Error};
use crate::ErrorKind;
use crate::link::{Arenas, Begin, run_all, run_alone};
use crate::point::{Access, Form, Sink, Span, Spot, Wanted};

/// Bounds the memory that the exchanges of a very long list take.
pub(super) const REQUESTS_PER_ARENA: usize = 4096;

/// Reads points of any devices. `pair` gives the device and the name for each index below `count`, and `each`
/// gets every index once, with its value or its error, in no set order. `each` may use the devices.
///
/// It sends the fewest requests that cover the points, with all devices in flight together on this thread.
/// Modules on one bus take turns. A dead device costs one timeout and spoils no other's result.
pub fn get_many<'a>(
    count: usize,
    pair: impl Fn(usize) -> (&'a Device, &'a str),
    mut each: impl FnMut(usize, Result<f64, &Error>),
) {
    let locate = |index| {
        let (device, name) = pair(index);
        Ok((device, device.readable(name)?))
    };
    read_spots(count, &locate, &mut each);
}

impl Device {
    /// Reads one point.
    pub fn get(&self, name: &str) -> Result<f64, Error> {
        let (spot, mut result) = (self.readable(name)?, Ok(f64::NAN));
        if spot.form == Form::Active {
            read_spots(1, &|_| Ok((self, spot)), &mut |_, value| result = value.map_err(Error::clone));
            return result;
        }
        // One request needs no plan.
        let wanted = [Wanted::new(spot)];
        Arenas::lend(|arena| {
            let sink = Sink::points(Span::of(spot), &wanted, arena);
            self.ask(sink).or_else(|error| self.after_failure(sink, error))
        })?;
        self.value(&wanted[0]).map_err(Error::clone)
    }

    fn readable(&self, name: &str) -> Result<Spot, Error> {
        match self.catalog().find(name).map_err(|cause| self.bad_argument(cause))? {
            (_, Access::Write) => {
                Err(self.error(ErrorKind::Unsupported, format_args!("{name} cannot be read back")))
            }
            (spot, Access::Read | Access::Both) => Ok(spot),
        }
    }

    /// Runs one request by itself.
    pub(super) fn ask(&self, sink: Sink<'_>) -> Result<(), Error> {
        let mut pace = *self.pace.lock();
        let result = run_alone(&mut pace, |turn| self.backend.begin_read(sink, turn));
        *self.pace.lock() = pace;
        result
    }

    fn after_failure(&self, sink: Sink<'_>, error: Error) -> Result<(), Error> {
        if error.kind() == ErrorKind::Refused { self.backend.after_refusal(sink, error) } else { Err(error) }
    }

    /// The value of a point whose request has succeeded.
    fn value<'w>(&self, wanted: &'w Wanted) -> Result<f64, &'w Error> {
        let (spot, cells) = (wanted.spot, wanted.cells.get());
        wanted.error.get().map_or(Ok(()), Err)?;
        spot.form.decode(cells).ok_or_else(|| {
            wanted.error.get_or_init(|| {
                let name = self.catalog().memories[usize::from(spot.area)].name(spot.index, spot.form);
                let cause = format_args!("{name} holds 0x{:04X}, which is not BCD", cells[0] as u16);
                self.error(ErrorKind::Damaged, cause).with_hint("leave out .bcd to read the word as it is")
            })
        })
    }
}

/// Who asked for a spot. `None` is for a device's active level, which its `.active` points are compared with.
struct Asked<'a> {
    device: &'a Device,
    spot: Spot,
    index: Option<usize>,
}

struct Request<'a> {
    device: &'a Device,
    span: Span,
    /// Where its points are in the sorted list.
    points: std::ops::Range<usize>,
    failure: OnceCell<Error>,
}

fn read_spots<'a>(
    count: usize,
    locate: &dyn Fn(usize) -> Result<(&'a Device, Spot), Error>,
    each: &mut dyn FnMut(usize, Result<f64, &Error>),
) {
    Arenas::lend(|arena| {
        let mut asked = Vec::with_capacity_in(count, arena);
        for index in 0..count {
            match locate(index) {
                Ok((device, spot)) => {
                    asked.push(Asked { device, spot, index: Some(index) });
                    if let Some(area) = device.catalog().active_level.filter(|_| spot.form == Form::Active) {
                        asked.push(Asked { device, spot: Spot::new(area, 0, Form::Bit), index: None });
                    }
                }
                Err(error) => each(index, Err(&error)),
            }
        }
        asked.sort_unstable_by_key(|it| (ptr::from_ref(it.device), it.spot.area, it.spot.index));
        let wanted = Vec::from_iter_in(asked.iter().map(|it| Wanted::new(it.spot)), arena);
        let requests = plan(&asked, arena);
        send(&requests, &wanted, arena);
        for requests in requests.chunk_by(|a, b| ptr::eq(a.device, b.device)) {
            let results = || {
                requests.iter().flat_map(|request| request.points.clone().map(move |at| (request, at))).map(
                    |(request, at)| {
                        let value =
                            request.failure.get().map_or_else(|| request.device.value(&wanted[at]), Err);
                        (&asked[at], value)
                    },
                )
            };
            let active_level = OnceCell::new();
            for (it, value) in results() {
                let Some(index) = it.index else { continue };
                if it.spot.form != Form::Active {
                    each(index, value);
                    continue;
                }
                let find_level =
                    || results().find(|(it, _)| it.index.is_none()).map_or(Ok(1.0), |(_, level)| level);
                each(
                    index,
                    value.and_then(|value| Ok((value == (*active_level.get_or_init(find_level))?).into())),
                );
            }
        }
    });
}

/// Takes into each request as many of the sorted points as it can reach, which gives the fewest requests.
fn plan<'a, 'b>(asked: &[Asked<'a>], arena: &'b Bump) -> Vec<'b, Request<'a>> {
    let mut requests = Vec::new_in(arena);
    let mut start = 0;
    while let Some(&Asked { device, spot, .. }) = asked.get(start) {
        let (reach, mut span, mut end) = (device.backend.reach(spot.area), Span::of(spot), start + 1);
        while let Some(next) = asked.get(end).filter(|next| ptr::eq(next.device, device))
            && let Some(wider) = span.with(next.spot, reach)
        {
            (span, end) = (wider, end + 1);
        }
        requests.push(Request { device, span, points: start..end, failure: OnceCell::new() });
        start = end;
    }
    requests
}

/// Leaves each request with its points filled, or with its failure.
fn send(requests: &[Request<'_>], wanted: &[Wanted], arena: &Bump) {
    let fail = |request: &Request<'_>, result: Result<(), Error>| {
        drop(result.map_err(|error| request.failure.set(error)))
    };
    let points = |request: &Request<'_>| &wanted[request.points.clone()];
    let mut refusals = Vec::new_in(arena);
    let mut finish = |index: usize, result: Result<(), Error>| match result {
        Err(error) if error.kind() == ErrorKind::Refused => refusals.push((index, error)),
        result => fail(&requests[index], result),
    };
    if let [request] = requests {
        finish(0, request.device.ask(Sink::points(request.span, points(request), arena)));
    } else {
        for first in (0..requests.len()).step_by(REQUESTS_PER_ARENA) {
            Arenas::lend(|arena| {
                let begin = |offset: usize, turn| {
                    let (earlier, request) = (&requests[..first + offset], &requests[first + offset]);
                    let before = earlier.last().filter(|before| ptr::eq(before.device, request.device));
                    match before.and_then(|before| before.failure.get()) {
                        // It would only wait out another timeout.
                        Some(error) if matches!(error.kind(), ErrorKind::NoReply | ErrorKind::Link) => {
                            Begin::Done(Err(error.clone()))
                        }
                        _ => request
                            .device
                            .backend
                            .begin_read(Sink::points(request.span, points(request), arena), turn),
                    }
                };
                let count = REQUESTS_PER_ARENA.min(requests.len() - first);
                run_all(count, begin, |offset, result| finish(first + offset, result));
            });
        }
    }
    for (index, refusal) in refusals {
        let request = &requests[index];
        fail(
            request,
            request.device.after_failure(Sink::points(request.span, points(request), arena), refusal),
        );
    }
}
