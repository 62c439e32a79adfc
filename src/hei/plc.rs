//! The PLC behind an ECOM.

use super::reply::Reply;
use super::session::Session;
use super::{CcmSpan, Device, Error, Fault, PlcAddress, request};

pub(super) const READING: &str = "read PLC memory";
const WRITING: &str = "write PLC memory";

impl Device {
    /// Reads `count` words, or points as 0 and 1, in one request: at most 128 words or 2,048 points.
    pub fn read_plc(&self, first: PlcAddress, count: usize) -> Result<Vec<u16>, Error> {
        self.call(READING, |session| {
            let span = first.span(count)?;
            Ok(span.decode(session.ccm_read(span.data_type, span.address, span.length)?).collect())
        })
    }

    /// Writes words, or points as 0 and 1, in one request.
    ///
    /// CCM writes whole bytes. Points that share a byte with these are read first and written back, so a
    /// change that the PLC makes to them in between is lost.
    pub fn write_plc(&self, first: PlcAddress, values: &[u16]) -> Result<(), Error> {
        self.call(WRITING, |session| session.write_plc(first, values))
    }

    /// Fills `data`, of 1 to 256 bytes, by DirectNET's type and address.
    pub fn ccm_read(&self, data_type: u8, address: u16, data: &mut [u8]) -> Result<(), Error> {
        self.call(READING, |session| {
            if data.is_empty() {
                return Err(Fault::Argument("the length is 0"));
            }
            data.copy_from_slice(session.ccm_read(data_type, address, data.len())?);
            Ok(())
        })
    }

    /// Writes 1 to 256 bytes by DirectNET's type and address.
    pub fn ccm_write(&self, data_type: u8, address: u16, data: &[u8]) -> Result<(), Error> {
        self.call(WRITING, |session| session.ccm_write(data_type, address, data))
    }

    /// Passes a K-sequence frame of at most 256 bytes to the PLC, once, and returns its answer.
    pub fn k_sequence(&self, frame: &[u8]) -> Result<Vec<u8>, Error> {
        self.call("run a K-sequence command", |session| {
            Ok(Reply::parse(session.ask(&request::k_sequence(frame)?)?)?.plain()?.data.into())
        })
    }
}

impl Session<'_> {
    pub fn write_plc(&mut self, first: PlcAddress, values: &[u16]) -> Result<(), Fault> {
        let span = first.span(values.len())?;
        let data = &mut [0; CcmSpan::MAX_LENGTH][..span.length];
        // This also refuses a bad value before anything is sent.
        span.encode(values, data)?;
        self.undisturbed(|session| {
            if span.has_neighbours() {
                data.copy_from_slice(session.ccm_read(span.data_type, span.address, span.length)?);
                span.encode(values, data)?;
            }
            session.ccm_write(span.data_type, span.address, data)
        })
    }

    pub fn ccm_read(&mut self, data_type: u8, address: u16, length: usize) -> Result<&[u8], Fault> {
        Reply::parse(self.ask(&request::ccm_read(data_type, address, length)?)?)?.exactly(length)
    }

    fn ccm_write(&mut self, data_type: u8, address: u16, data: &[u8]) -> Result<(), Fault> {
        Reply::parse(self.ask(&request::ccm_write(data_type, address, data)?)?)?.plain().map(drop)
    }
}
