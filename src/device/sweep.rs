//! Reading many devices of any families at once, on the calling thread.

use super::{Backend, Bits, Device, Error, emd, l8000};
use crate::link::{Begin, Exchange, Step, Turn, run_all};

type Reading = Result<Bits, Error>;

/// Reads the inputs of all `devices` with their requests in flight together, and hands each result to
/// `each` with the device's index as soon as it is known. `each` must not use the devices.
///
/// It takes about as long as the slowest device, and a dead one spoils no other's result. Modules on one
/// serial bus take turns. Up to 256 devices are in flight at a time.
pub fn read_many(devices: &[&Device], each: impl FnMut(usize, Reading)) {
    run_all(devices.len(), |index, turn| devices[index].begin_read_inputs(turn), each);
}

/// An exchange with its result turned into a [`Reading`].
struct Converted<E, F>(E, F);

impl<E: Exchange, F: Fn(E::Output) -> Reading> Exchange for Converted<E, F> {
    type Output = Reading;

    fn step(&mut self) -> Step<Reading> {
        self.0.step().map(&self.1)
    }
}

/// Any family's exchange, without a box.
enum AnyRead<A, B, C, D, E> {
    Emd(A),
    EmdModbus(B),
    Hei(C),
    L8000(D),
    Iocard(E),
}

trait Read: Exchange<Output = Reading> {}

impl<E: Exchange<Output = Reading>> Read for E {}

impl<A: Read, B: Read, C: Read, D: Read, E: Read> Exchange for AnyRead<A, B, C, D, E> {
    type Output = Reading;

    fn step(&mut self) -> Step<Reading> {
        match self {
            Self::Emd(read) => read.step(),
            Self::EmdModbus(read) => read.step(),
            Self::Hei(read) => read.step(),
            Self::L8000(read) => read.step(),
            Self::Iocard(read) => read.step(),
        }
    }
}

fn converted<E, T, X, F, W>(begin: Begin<E>, to_bits: F, wrap: impl FnOnce(Converted<E, F>) -> W) -> Begin<W>
where
    E: Exchange<Output = Result<T, X>>,
    F: Fn(Result<T, X>) -> Reading + Copy,
    W: Read,
{
    begin.map(|exchange| wrap(Converted(exchange, to_bits)), to_bits)
}

impl Device {
    fn begin_read_inputs(&self, turn: Turn) -> Begin<impl Read> {
        if let Err(error) = self.require_inputs() {
            return Begin::Done(Err(error));
        }
        match &self.backend {
            Backend::Emd(card) => converted(
                card.begin_read_levels(turn),
                |levels| Ok(emd::levels_to_bits(levels?)),
                AnyRead::Emd,
            ),
            Backend::EmdModbus(card) => converted(
                card.begin_read_levels(turn),
                |levels| Ok(emd::levels_to_bits(levels?)),
                AnyRead::EmdModbus,
            ),
            Backend::Hei(base) => converted(base.begin_read_inputs(turn), |bits| bits, AnyRead::Hei),
            Backend::L8000(module) => converted(
                module.begin_read_inputs(turn),
                move |inputs| Ok(l8000::inputs_to_bits(module, inputs?)),
                AnyRead::L8000,
            ),
            Backend::Iocard(boards) => {
                let begin = boards.card.begin_read_inputs(turn).map_or(Begin::Busy, Begin::Started);
                converted(begin, move |inputs| Ok(boards.to_bits(inputs?)), AnyRead::Iocard)
            }
        }
    }
}
