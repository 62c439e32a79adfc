//! The PLC behind an ECOM, as memories. An area is one kind of PLC memory.

use crate::hei::plc::READING;
use crate::hei::{Device, PlcAddress, request};
use crate::link::{Begin, Turn};
use crate::point::{Error, Form, Memory, Reach, Reading, Sink, Store, WordOrder, runs};

const WORDS: &[(&str, Form)] = &[
    ("", Form::Unsigned(16)),
    (".int", Form::Signed),
    (".bcd", Form::Bcd),
    (".float", Form::Float(WordOrder::LowFirst)),
];
const WORDS_PER_REQUEST: u32 = 128;

pub(super) fn memories() -> Vec<Memory> {
    let memory = |(first, size): (PlcAddress, u16)| Memory {
        letters: first.area(),
        size: size.into(),
        is_octal: true,
        is_writable: true,
        forms: if first.is_point() { Memory::BITS } else { WORDS },
    };
    PlcAddress::areas().map(memory).collect()
}

fn address(area: u8, index: u32) -> PlcAddress {
    let first = PlcAddress::areas().nth(area.into()).and_then(|(first, _)| first.offset(index as usize).ok());
    first.expect("the catalog has checked the address")
}

/// All the points of one kind fit a request.
pub(super) fn reach(area: u8) -> Reach {
    if address(area, 0).is_point() { Reach::Whole } else { Reach::Window(WORDS_PER_REQUEST) }
}

pub(super) fn begin_read<'a>(module: &'a Device, sink: Sink<'a>, turn: Turn) -> Begin<Reading<'a>> {
    let first = sink.span.first;
    let span = address(sink.span.area, first).span(sink.span.count as usize).expect("it is within reach");
    let request =
        request::ccm_read(span.data_type, span.address, span.length).expect("a span fits a request");
    let begin = module.begin(turn, READING, request, move |reply| {
        let data = reply?.exactly(span.length).map_err(|fault| module.error(READING, fault))?;
        let mut values = [0; 2048];
        values.iter_mut().zip(span.decode(data)).for_each(|(slot, value)| *slot = value);
        sink.fill(|index| values[(index - first) as usize])
    });
    sink.start(begin, |filled| filled)
}

pub(super) fn write(module: &Device, stores: &[Store]) -> Result<(), Error> {
    let longest = |area| if address(area, 0).is_point() { 2048 } else { WORDS_PER_REQUEST as usize };
    for run in runs(stores, longest) {
        let values: arrayvec::ArrayVec<u16, 2048> = run.iter().map(|store| store.value as u16).collect();
        module.write_plc(address(run[0].area, run[0].index), &values)?;
    }
    Ok(())
}
