//! One planned request: which cells it covers, and where a family puts what the reply says of them.

use std::cell::{Cell, OnceCell};

use bumpalo::Bump;

use super::error::Error;
use super::form::Spot;
use crate::link::{Begin, Exchange, Step, Wait};

/// Neighbouring cells of one area.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub area: u8,
    pub first: u32,
    pub count: u32,
}

/// How much of an area one request can read.
#[derive(Clone, Copy)]
pub(crate) enum Reach {
    Whole,
    /// At most this many neighbouring cells, whether or not all of them are wanted.
    Window(u32),
    /// At most this many neighbouring cells, and none that is not wanted.
    Run(u32),
}

impl Span {
    pub fn of(spot: Spot) -> Self {
        Self { area: spot.area, first: spot.index, count: spot.form.cells() }
    }

    pub fn last(self) -> u32 {
        self.first + self.count - 1
    }

    /// The span that also has all of `spot`, which does not start before it, if one request can read that.
    pub fn with(self, spot: Spot, reach: Reach) -> Option<Self> {
        if spot.area != self.area {
            return None;
        }
        let count = self.count.max(spot.end() - self.first);
        let fits = match reach {
            Reach::Whole => true,
            Reach::Window(most) => count <= most,
            Reach::Run(most) => count <= most && spot.index <= self.first + self.count,
        };
        fits.then_some(Self { count, ..self })
    }
}

/// A point that is being read.
pub(crate) struct Wanted {
    pub spot: Spot,
    /// NaN until a reply has been seen.
    pub cells: Cell<[f64; 2]>,
    pub error: OnceCell<Error>,
}

impl Wanted {
    pub fn new(spot: Spot) -> Self {
        Self { spot, cells: Cell::new([f64::NAN; 2]), error: OnceCell::new() }
    }
}

#[derive(Clone, Copy)]
enum Target<'a> {
    Points(&'a [Wanted]),
    /// A bit for each cell of the span, all zero at first.
    Bits(&'a [Cell<u8>]),
}

/// What a family gets for each request that it is to make.
#[derive(Clone, Copy)]
pub(crate) struct Sink<'a> {
    pub span: Span,
    target: Target<'a>,
    arena: &'a Bump,
}

impl<'a> Sink<'a> {
    pub fn points(span: Span, wanted: &'a [Wanted], arena: &'a Bump) -> Self {
        Self { span, target: Target::Points(wanted), arena }
    }

    pub fn bits(span: Span, bytes: &'a [Cell<u8>], arena: &'a Bump) -> Self {
        Self { span, target: Target::Bits(bytes), arena }
    }

    /// Asks `cell` for the value at each index that is wanted, in rising order.
    pub fn fill<T: Into<f64>>(self, mut cell: impl FnMut(u32) -> T) -> Result<(), Error> {
        self.try_fill(&mut |index| Ok(cell(index).into()))
    }

    /// As [`Self::fill`]. A cell's error spoils only its own point.
    pub fn try_fill(self, cell: &mut dyn FnMut(u32) -> Result<f64, Error>) -> Result<(), Error> {
        match self.target {
            Target::Points(wanted) => {
                for Wanted { spot, cells, error } in wanted {
                    let first = cell(spot.index);
                    let second = if spot.form.cells() == 2 { cell(spot.index + 1) } else { Ok(0.0) };
                    match first.and_then(|first| Ok([first, second?])) {
                        Ok(both) => cells.set(both),
                        Err(cause) => drop(error.set(cause)),
                    }
                }
            }
            Target::Bits(bytes) => {
                for channel in 0..self.span.count {
                    let byte = &bytes[channel as usize / 8];
                    byte.set(byte.get() | u8::from(cell(self.span.first + channel)? != 0.0) << (channel % 8));
                }
            }
        }
        Ok(())
    }

    /// Takes over a driver's exchange. `finish` gets its result, and fills this sink unless the driver has.
    pub fn start<E: Exchange + 'a>(
        self,
        begin: Begin<E>,
        mut finish: impl FnMut(E::Output) -> Result<(), Error> + 'a,
    ) -> Begin<Reading<'a>> {
        match begin {
            Begin::Started(exchange) => Begin::Started(Reading(self.arena.alloc(Some((exchange, finish))))),
            Begin::Busy => Begin::Busy,
            Begin::Done(output) => Begin::Done(finish(output)),
        }
    }
}

/// Any family's exchange. It lives in an arena, so that polling does not allocate.
pub(crate) struct Reading<'a>(&'a mut dyn Erased);

trait Erased {
    fn step(&mut self) -> Step<Result<(), Error>>;
    fn block(&mut self, wait: Wait);
    /// An arena runs no destructors, and the exchange holds its device's lock.
    fn end(&mut self);
}

impl<E: Exchange, F: FnMut(E::Output) -> Result<(), Error>> Erased for Option<(E, F)> {
    fn step(&mut self) -> Step<Result<(), Error>> {
        let (exchange, finish) = self.as_mut().expect("it is emptied only when its reading is dropped");
        exchange.step().map(finish)
    }

    fn block(&mut self, wait: Wait) {
        self.iter_mut().for_each(|(exchange, _)| exchange.block(wait));
    }

    fn end(&mut self) {
        *self = None;
    }
}

impl Exchange for Reading<'_> {
    type Output = Result<(), Error>;

    fn step(&mut self) -> Step<Self::Output> {
        self.0.step()
    }

    fn block(&mut self, wait: Wait) {
        self.0.block(wait);
    }
}

impl Drop for Reading<'_> {
    fn drop(&mut self) {
        self.0.end();
    }
}
