//! An EBC's discrete points as channels, in order of base and slot. Other HEI modules have none.

use std::convert::Infallible;
use std::fmt;
use std::time::Duration;

use parking_lot::Mutex;

use super::channels::Channels;
use super::{Bits, Error};
use crate::hei::records::{self, Builder, RecordError, Records};
use crate::hei::{Alerts, Device, Mac, ModuleKind, Options, Target};
use crate::link::{self, Begin, Exchange, Lease, Pace, Registry, Turn};
use crate::{ErrorKind, Settings};

/// A write sets all points of a module, so it follows a read. No other handle on that EBC may come between.
static WRITE_TURNS: Registry<Mac, Mutex<()>> = Registry::new();

/// More than one request can carry, so that the driver is the one to refuse a write that is too long.
const WRITE_BUFFER: usize = 2048;

pub(super) struct Base {
    pub device: Device,
    kind: ModuleKind,
    /// The inputs and the outputs, as they were when it was opened.
    layout: Option<[records::Channels; 2]>,
    write_turn: Lease<Mac, Mutex<()>>,
    pace: Mutex<Pace>,
}

#[derive(Clone, Copy)]
enum Row {
    Inputs,
    Outputs,
}

impl Base {
    pub fn open(
        target: &Target,
        retries: u16,
        timeout: Duration,
        settings: &Settings,
    ) -> Result<Self, Error> {
        let device =
            Device::open_with(target, &Options { timeout, retries, ..Options::default() }, settings)?;
        let identity = device.identity()?;
        let Ok(write_turn) = WRITE_TURNS.lease(identity.mac, || Ok::<_, Infallible>(Mutex::new(())));
        let mut base = Self { device, kind: identity.kind, layout: None, write_turn, pace: Mutex::default() };
        if base.kind == ModuleKind::Ebc {
            let definition = base.device.base_definition()?;
            let rows = Records::parse(&definition).and_then(|records| {
                Ok([records::Channels::inputs(&records)?, records::Channels::outputs(&records)?])
            });
            let rows = rows.map_err(|error| base.bad_records(error))?;
            if rows.iter().any(|row| row.count() > Bits::MAX_COUNT) {
                return Err(
                    base.error(ErrorKind::Damaged, "its base definition has more points than any base can")
                );
            }
            base.layout = Some(rows);
        }
        Ok(base)
    }

    pub fn begin_read_inputs(&self, turn: Turn) -> Begin<impl Exchange<Output = Result<Bits, Error>>> {
        self.begin_read(Row::Inputs, turn)
    }

    fn begin_read(&self, row: Row, turn: Turn) -> Begin<impl Exchange<Output = Result<Bits, Error>>> {
        self.device.begin_read_io(turn, move |reply| {
            let reply = reply?;
            self.check(Alerts::of(reply))?;
            let mut bits = Bits::zeros(self.count(row));
            let read =
                |channels: &records::Channels| channels.read(&Records::parse(reply.data)?, bits.bytes_mut());
            self.row(row).map_or(Ok(()), read).map_err(|error| self.bad_records(error))?;
            Ok(bits)
        })
    }

    /// The driver's own `read_io` would allocate.
    fn read(&self, row: Row) -> Result<Bits, Error> {
        let mut pace = *self.pace.lock();
        let result = link::run_alone(&mut pace, |turn| self.begin_read(row, turn));
        *self.pace.lock() = pace;
        result
    }

    fn row(&self, row: Row) -> Option<&records::Channels> {
        self.layout.as_ref().map(|rows| &rows[row as usize])
    }

    fn count(&self, row: Row) -> u32 {
        self.row(row).map_or(0, records::Channels::count)
    }

    /// `S2.5` is point 5 of slot 2; an expansion base comes first, as in `B1.S2.5`.
    fn name(&self, row: Row, channel: u32) -> String {
        match self.row(row).and_then(|channels| channels.locate(channel).ok()) {
            Some((position, point)) if position.base == 0 => format!("S{}.{point}", position.slot),
            Some((position, point)) => format!("B{}.S{}.{point}", position.base, position.slot),
            None => String::new(),
        }
    }

    fn check(&self, alerts: Alerts) -> Result<(), Error> {
        if alerts.error {
            return Err(self.error(
                ErrorKind::Refused,
                "a module in the base has an error, so its points cannot be trusted; read the module status",
            ));
        }
        Ok(())
    }

    fn bad_records(&self, error: RecordError) -> Error {
        self.error(ErrorKind::Damaged, format_args!("{error}; if modules were changed, open it again"))
    }

    fn error(&self, kind: ErrorKind, cause: impl fmt::Display) -> Error {
        Error::new(kind, format_args!("HEI module {}: {cause}", self.device.target()))
    }
}

impl Channels for Base {
    fn model(&self) -> String {
        self.kind.to_string()
    }

    fn input_count(&self) -> u32 {
        self.count(Row::Inputs)
    }

    fn output_count(&self) -> u32 {
        self.count(Row::Outputs)
    }

    fn input_name(&self, channel: u32) -> String {
        self.name(Row::Inputs, channel)
    }

    fn output_name(&self, channel: u32) -> String {
        self.name(Row::Outputs, channel)
    }

    fn read_inputs(&self) -> Result<Bits, Error> {
        self.read(Row::Inputs)
    }

    fn read_outputs(&self) -> Result<Bits, Error> {
        self.read(Row::Outputs)
    }

    /// A module's error does not stop the write, which may be the one that makes the plant safe.
    fn write_outputs(&self, levels: &Bits, mask: &Bits) -> Result<(), Error> {
        let Some(outputs) = self.row(Row::Outputs) else { return Ok(()) };
        let _turn = self.write_turn.lock();
        let present = self.device.read_io()?;
        let mut buffer = [0; WRITE_BUFFER];
        let request = Records::parse(&present.records).and_then(|present| {
            let mut request = Builder::new(&mut buffer)?;
            mask.ones().try_for_each(|channel| {
                outputs.switch(&mut request, &present, channel, levels.get(channel) == Some(true))
            })?;
            Ok(request)
        });
        self.check(self.device.write_io(request.map_err(|error| self.bad_records(error))?.bytes())?.alerts)
    }
}
