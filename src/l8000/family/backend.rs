//! The requests that serve an L-8000's points, in each protocol.

use std::any::Any;

use super::points::{ACTIVE_LEVEL, ASCII_OUTPUTS, COUNTERS, INPUTS, OUTPUTS, Opened};
use crate::l8000::Protocol;
use crate::l8000::codec::ascii::{self, Fields};
use crate::l8000::codec::{Command, rtu};
use crate::l8000::error::Fault;
use crate::l8000::wire::{self, coil, register};
use crate::link::{Begin, Turn};
use crate::modbus::{Bits, Registers, Request};
use crate::point::{Backend, Catalog, Error, Reach, Reading, Sink, Span, Store, bits_of};

impl Opened {
    fn begin_ascii<'a>(&'a self, sink: Sink<'a>, turn: Turn) -> Begin<Reading<'a>> {
        let (module, area) = (&self.module, sink.span.area);
        let command = match area {
            COUNTERS => Command::ReadCounter(sink.span.first as u8),
            ACTIVE_LEVEL => Command::ReadActiveStates,
            _ => Command::ReadIo,
        };
        let query = ascii::query(command, module.address(), module.protocol() == Protocol::AsciiChecksum);
        sink.start(module.begin(turn, query), move |body| {
            let fields = Fields(body.map_err(|fault| fault.at(module))?);
            let cell = match area {
                COUNTERS => fields.count(2).map_err(|fault| fault.at(module))?,
                ACTIVE_LEVEL => fields.flag(2).into(),
                _ => {
                    let (inputs, outputs) = module.model().unpack(fields.word(0));
                    let levels = u64::from(outputs) << ASCII_OUTPUTS | u64::from(inputs);
                    return sink.fill(|index| levels >> index & 1 == 1);
                }
            };
            sink.fill(|_| cell)
        })
    }

    fn begin_modbus<'a>(&'a self, sink: Sink<'a>, turn: Turn) -> Begin<Reading<'a>> {
        let (module, model, Span { area, first, count }) = (&self.module, self.module.model(), sink.span);
        let request = match area {
            INPUTS => Request::ReadCoils { start: coil::INPUTS, count: model.inputs().into() },
            OUTPUTS => Request::ReadCoils { start: coil::OUTPUTS, count: model.outputs().into() },
            COUNTERS => {
                Request::ReadInputRegisters { start: register::COUNTERS + first as u16, count: count as u16 }
            }
            _ if self.place.is_standard_only() => {
                Request::ReadHoldingRegisters { start: register::ACTIVE_STATES, count: 1 }
            }
            _ => Request::Vendor {
                function: wire::settings::FUNCTION,
                data: &[wire::settings::READ_ACTIVE_STATES],
            },
        };
        sink.start(module.begin(turn, rtu::query(module.address(), request)), move |pdu| {
            // After the function code, and the byte count or sub-function.
            let data = &pdu.map_err(|fault| fault.at(module))?[2..];
            match area {
                COUNTERS => sink.fill(|index| Registers::Wire(data).get((index - first) as usize)),
                ACTIVE_LEVEL => match data.iter().fold(0, |bits: u32, &byte| bits << 8 | u32::from(byte)) {
                    bits @ ..=3 => sink.fill(|_| bits & 1),
                    bits => Err(Fault::impossible("a setting of two bits", bits).at(module).into()),
                },
                _ => sink.fill(|index| Bits::new(data, 8 * data.len() as u16).to_u32() >> index & 1),
            }
        })
    }
}

impl Backend for Opened {
    fn model(&self) -> String {
        self.module.model().to_string()
    }

    fn catalog(&self) -> &Catalog {
        &self.catalog
    }

    fn reach(&self, area: u8) -> Reach {
        if area == COUNTERS && self.module.protocol() != Protocol::Rtu {
            Reach::Window(1)
        } else {
            Reach::Whole
        }
    }

    fn begin_read<'a>(&'a self, sink: Sink<'a>, turn: Turn) -> Begin<Reading<'a>> {
        match self.module.protocol() {
            Protocol::Rtu => self.begin_modbus(sink, turn),
            Protocol::Ascii | Protocol::AsciiChecksum => self.begin_ascii(sink, turn),
        }
    }

    /// A module that has no command for its active state has its model's.
    fn after_refusal(&self, sink: Sink<'_>, refusal: Error) -> Result<(), Error> {
        if sink.span.area != ACTIVE_LEVEL {
            return Err(refusal);
        }
        match self.module.read_active_states() {
            Ok(states) => sink.fill(|_| states.input),
            Err(error) if error.is_unknown_request() => {
                sink.fill(|_| self.module.model().active_input_reads())
            }
            Err(error) => Err(error.into()),
        }
    }

    fn write(&self, stores: &[Store]) -> Result<(), Error> {
        let (module, Span { area, first, count }) = (&self.module, self.catalog.outputs.span);
        let (levels, mask) = bits_of(stores, area);
        let (levels, mask) = ((levels >> first) as u32, (mask >> first) as u32);
        if count > 0 && mask.count_ones() == count {
            module.write_outputs(levels)?;
        } else {
            let mut channels = (0..count as u8).filter(|channel| mask >> channel & 1 == 1);
            channels.try_for_each(|channel| module.write_output(channel, levels >> channel & 1 == 1))?;
        }
        match bits_of(stores, COUNTERS).1 as u32 {
            0 => Ok(()),
            counters => Ok(module.clear_counters(counters)?),
        }
    }

    fn feed_watchdog(&self) -> Option<Result<(), Error>> {
        Some(self.module.host_ok().map_err(Error::from))
    }

    fn driver(&self) -> &dyn Any {
        &self.module
    }

    #[cfg(feature = "tool")]
    fn describe(&self) -> &dyn crate::point::Describe {
        self
    }
}
