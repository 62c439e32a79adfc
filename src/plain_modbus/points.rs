//! The four tables of a Modbus device, and the functions that serve them.

use arrayvec::ArrayVec;

use super::master::Master;
use crate::link::{Begin, Turn};
use crate::modbus::{Bits, Registers, Reply, Request};
use crate::point::{
    Backend, Catalog, Configure, Error, Form, Memory, Reach, Reading, Sink, Store, WordOrder, runs,
};

const COILS: u8 = 0;
const DISCRETE_INPUTS: u8 = 1;
const HOLDING_REGISTERS: u8 = 2;

/// The standard's limits for one request.
const BITS_PER_READ: u32 = 2000;
const REGISTERS_PER_READ: u32 = 125;
const COILS_PER_WRITE: usize = 1968;
const REGISTERS_PER_WRITE: usize = 123;

const fn register_forms(order: WordOrder) -> [(&'static str, Form); 4] {
    [
        ("", Form::Unsigned(16)),
        (".int", Form::Signed),
        (".u32", Form::Long(order)),
        (".float", Form::Float(order)),
    ]
}

pub(super) fn catalog(order: WordOrder) -> Catalog {
    let words: &[_] = match order {
        WordOrder::HighFirst => &const { register_forms(WordOrder::HighFirst) },
        WordOrder::LowFirst => &const { register_forms(WordOrder::LowFirst) },
    };
    let table =
        |letters, is_writable, forms| Memory { letters, size: 1 << 16, is_octal: false, is_writable, forms };
    let mut catalog = Catalog::default();
    catalog.memories = vec![
        table("CO", true, Memory::BITS),
        table("DI", false, Memory::BITS),
        table("HR", true, words),
        table("IR", false, words),
    ];
    catalog
}

pub(super) struct Opened {
    master: Master,
    catalog: Catalog,
}

impl Opened {
    pub fn new(master: Master, order: WordOrder) -> Self {
        Self { master, catalog: catalog(order) }
    }

    fn write_coils(&self, start: u16, run: &[Store]) -> Result<(), Error> {
        if let [one] = run {
            return self.master.write(Request::WriteCoil { address: start, on: one.value != 0.0 });
        }
        let byte = |eight: &[Store]| eight.iter().rev().fold(0, |byte, store| byte << 1 | store.value as u8);
        let bytes: ArrayVec<u8, { COILS_PER_WRITE / 8 }> = run.chunks(8).map(byte).collect();
        self.master.write(Request::WriteCoils { start, bits: Bits::new(&bytes, run.len() as u16) })
    }

    fn write_registers(&self, start: u16, run: &[Store]) -> Result<(), Error> {
        let words: ArrayVec<u16, REGISTERS_PER_WRITE> = run.iter().map(|store| store.value as u16).collect();
        self.master.write(match words[..] {
            [value] => Request::WriteRegister { address: start, value },
            _ => Request::WriteRegisters { start, registers: Registers::Values(&words) },
        })
    }
}

impl Configure for Opened {}

impl Backend for Opened {
    fn model(&self) -> String {
        "Modbus device".into()
    }

    fn catalog(&self) -> &Catalog {
        &self.catalog
    }

    /// Many devices refuse a read that spans an address which they lack.
    fn reach(&self, area: u8) -> Reach {
        Reach::Run(if area < HOLDING_REGISTERS { BITS_PER_READ } else { REGISTERS_PER_READ })
    }

    fn begin_read<'a>(&'a self, sink: Sink<'a>, turn: Turn) -> Begin<Reading<'a>> {
        let (start, count) = (sink.span.first as u16, sink.span.count as u16);
        let request = match sink.span.area {
            COILS => Request::ReadCoils { start, count },
            DISCRETE_INPUTS => Request::ReadDiscreteInputs { start, count },
            HOLDING_REGISTERS => Request::ReadHoldingRegisters { start, count },
            _ => Request::ReadInputRegisters { start, count },
        };
        self.master.begin_read(sink, turn, request, move |reply| {
            let offset = |index| (index - sink.span.first) as usize;
            match reply {
                Reply::Bits(bits) => {
                    let bits: ArrayVec<bool, { BITS_PER_READ as usize }> = bits.iter().collect();
                    sink.fill(|index| bits[offset(index)])
                }
                Reply::Registers(registers) => sink.fill(|index| registers.get(offset(index))),
                Reply::Written | Reply::Vendor(_) => unreachable!("a read is answered with data"),
            }
        })
    }

    fn write(&self, stores: &[Store]) -> Result<(), Error> {
        runs(stores, |area| if area == COILS { COILS_PER_WRITE } else { REGISTERS_PER_WRITE }).try_for_each(
            |run| {
                let write = if run[0].area == COILS { Self::write_coils } else { Self::write_registers };
                write(self, run[0].index as u16, run)
            },
        )
    }
}
