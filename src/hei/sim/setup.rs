//! Setup data: numbered records in flash, or in RAM if bit 15 of the number is set.

use std::collections::BTreeMap;
use std::net::Ipv4Addr;

use super::frame::{Outcome, Refusal, word};

pub(super) const IP_ADDRESS: u16 = 0x0010;
pub(super) const SERIAL_SETUP: u16 = 0x0011;
pub(super) const NODE_NAME: u16 = 0x0016;
pub(super) const BASE_DEFINITION: u16 = 0x0017;
pub(super) const NODE_NUMBER: u16 = 0x0020;
pub(super) const DESCRIPTION: u16 = 0x0026;
pub(super) const TYPE_STRING: u16 = 0x0033;
pub(super) const LINK_MONITOR: u16 = 0x8006;
const STORED_KEY: u16 = 0x0014;
const KEY_IN_FORCE: u16 = 0x8014;
const IN_RAM: u16 = 0x8000;

#[derive(Default)]
pub(super) struct Setup(BTreeMap<u16, Vec<u8>>);

impl Setup {
    pub fn get(&self, record: u16) -> Outcome<&[u8]> {
        self.0.get(&record).map(Vec::as_slice).ok_or(Refusal::NotFound)
    }

    /// The low four bits of a record's number give its size. Shorter data is padded with zeros.
    pub fn put(&mut self, record: u16, data: &[u8]) -> Outcome<()> {
        let size = Some(4 << (record & 0xF)).filter(|&size| size <= 512).ok_or(Refusal::InvalidType)?;
        if data.len() > size {
            return Err(Refusal::Size);
        }
        self.0.insert(record, [data, &vec![0; size - data.len()]].concat());
        Ok(())
    }

    pub fn delete(&mut self, record: u16) -> Outcome<()> {
        self.0.remove(&record).map(drop).ok_or(Refusal::NotFound)
    }

    pub fn list(&self) -> Vec<u8> {
        word(self.0.len()).into_iter().chain(self.0.keys().flat_map(|record| record.to_le_bytes())).collect()
    }

    pub fn power_on(&mut self) {
        self.0.retain(|record, _| record & IN_RAM == 0);
        if let Some(key) = self.0.get(&STORED_KEY).cloned() {
            self.0.insert(KEY_IN_FORCE, key);
        }
    }

    /// The first four bytes of a record.
    pub fn dword(&self, record: u16) -> Option<u32> {
        Some(u32::from_le_bytes(*self.0.get(&record)?.first_chunk()?))
    }

    pub fn ip(&self) -> Option<Ipv4Addr> {
        let ip = Ipv4Addr::from(self.dword(IP_ADDRESS)?.to_le_bytes());
        (!ip.is_unspecified() && !ip.is_broadcast()).then_some(ip)
    }

    /// Empty unless encryption is on.
    pub fn key(&self) -> &[u8] {
        match self.get(KEY_IN_FORCE) {
            Ok([1, _, _, _, key @ ..]) => key.split(|&byte| byte == 0).next().unwrap_or_default(),
            _ => &[],
        }
    }
}
