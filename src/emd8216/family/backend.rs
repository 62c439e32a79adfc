//! The requests that serve an EMD-8216's points.

use std::any::Any;

use super::either::{Link, points_in};
use super::points::{COILS, COUNTERS, LEVELS, Opened};
use crate::ErrorKind;
use crate::emd8216::call::Call;
use crate::emd8216::codec::command::{READ_COUNTERS, READ_PORT};
use crate::emd8216::codec::{Data, Request, blocks};
use crate::emd8216::modbus::{READ_COILS, READ_LEVELS, map};
use crate::emd8216::{self, Card, ModbusCard, Port};
use crate::link::{Begin, Exchange, Step, Turn, Wait};
use crate::modbus::{self, Reply};
use crate::point::{Backend, Catalog, Error, Reach, Reading, Sink, Span, Store, bits_of};

impl Backend for Opened {
    fn model(&self) -> String {
        "EMD-8216".into()
    }

    fn catalog(&self) -> &Catalog {
        &self.catalog
    }

    fn reach(&self, _: u8) -> Reach {
        Reach::Whole
    }

    fn begin_read<'a>(&'a self, sink: Sink<'a>, turn: Turn) -> Begin<Reading<'a>> {
        match &self.link {
            Link::Udp(card) => begin_ports(card, sink, turn),
            Link::Modbus(card) => begin_modbus(card, sink, turn),
        }
    }

    fn write(&self, stores: &[Store]) -> Result<(), Error> {
        self.check(stores)?;
        let (levels, mask) = bits_of(stores, LEVELS);
        self.link.switch(levels as u16, mask as u16)?;
        Ok(self.link.clear_counters(bits_of(stores, COUNTERS).1 as u16)?)
    }

    /// The module would acknowledge a write to an input, and ignore it.
    fn check(&self, stores: &[Store]) -> Result<(), Error> {
        let inputs = self.link.inputs_among(bits_of(stores, LEVELS).1 as u16)?;
        let Some(input) = points_in(inputs).next() else { return Ok(()) };
        let module = self.link.address();
        let cause =
            format!("{input} of the EMD-8216 at {module} is set as an input, so nothing was switched");
        Err(Error::new(ErrorKind::Refused, cause)
            .with_hint("`fieldio config URL` shows and changes which points are inputs"))
    }

    fn directions(&self) -> Result<Option<u64>, Error> {
        Ok(Some(self.link.inputs_among(u16::MAX)?.into()))
    }

    /// It has no command for that: any request feeds it.
    fn feed_watchdog(&self) -> Option<Result<(), Error>> {
        let read = match &self.link {
            Link::Udp(card) => card.read_port(Port::IO_0).map(drop),
            Link::Modbus(card) => card.read_levels().map(drop),
        };
        Some(read.map_err(Error::from))
    }

    fn driver(&self) -> &dyn Any {
        match &self.link {
            Link::Udp(card) => card,
            Link::Modbus(card) => &**card,
        }
    }

    #[cfg(feature = "tool")]
    fn describe(&self) -> &dyn crate::point::Describe {
        self
    }
}

fn begin_modbus<'a>(card: &'a ModbusCard, sink: Sink<'a>, turn: Turn) -> Begin<Reading<'a>> {
    let Span { area, first, count } = sink.span;
    let request = match area {
        LEVELS => READ_LEVELS,
        COILS => READ_COILS,
        _ => modbus::Request::ReadInputRegisters {
            start: map::COUNTERS + 2 * first as u16,
            count: 2 * count as u16,
        },
    };
    let read = move |reply: Reply<'_>| match reply {
        Reply::Registers(words) if area == COUNTERS => sink.fill(|index| {
            let high = 2 * (index - first) as usize;
            u32::from(words.get(high)) << 16 | u32::from(words.get(high + 1))
        }),
        Reply::Registers(words) => sink.fill(|index| words.get(0) >> index & 1),
        Reply::Bits(bits) => sink.fill(|index| bits.to_u32() >> index & 1),
        Reply::Written | Reply::Vendor(_) => unreachable!("a read is answered with data"),
    };
    sink.start(card.begin(turn, request, read), |filled| filled?)
}

/// The card is on host port 0: a sweep waits on its sockets by itself, and would not take its turn at a
/// shared one.
fn begin_ports<'a>(card: &'a Card, sink: Sink<'a>, turn: Turn) -> Begin<Reading<'a>> {
    let Some(turn) = turn.take(&card.conversation) else { return Begin::Busy };
    let span = sink.span;
    let (command, port) =
        (if span.area == LEVELS { READ_PORT } else { READ_COUNTERS }, (span.first / 8) as u8);
    let begin = match card.call_in_turn(turn, Request::new(command, &[port])) {
        Ok(call) => Begin::Started(ReadPorts {
            call,
            command,
            port,
            last: (span.last() / 8) as u8,
            data: [[0; 32]; 2],
        }),
        Err(error) => Begin::Done(Err(error)),
    };
    sink.start(begin, move |data| {
        let data = data?;
        sink.fill(|index| match (&data[index as usize / 8], index as usize % 8) {
            (data, bit) if span.area == LEVELS => u32::from(data[1] >> bit & 1),
            (data, bit) => blocks::decode_counters(data)[bit],
        })
    })
}

/// Sends a command to one port, or to one after the other.
struct ReadPorts<'a> {
    call: Call<'a>,
    command: u8,
    port: u8,
    last: u8,
    data: [Data; 2],
}

impl Exchange for ReadPorts<'_> {
    type Output = Result<[Data; 2], emd8216::Error>;

    fn step(&mut self) -> Step<Self::Output> {
        loop {
            match self.call.step() {
                Step::Pending(wait) => return Step::Pending(wait),
                Step::Done(Err(error)) => return Step::Done(Err(error)),
                Step::Done(Ok(data)) => self.data[usize::from(self.port)] = data,
            }
            if self.port == self.last {
                return Step::Done(Ok(self.data));
            }
            self.port += 1;
            self.call.follow_with(Request::new(self.command, &[self.port]));
        }
    }

    fn block(&mut self, wait: Wait) {
        self.call.block(wait);
    }
}
