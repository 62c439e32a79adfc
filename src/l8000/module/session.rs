//! A module's turn on the bus, and the single exchanges that operations are made of.

use std::time::Duration;

use arrayvec::ArrayVec;

use super::{Module, State};
use crate::l8000::codec::ascii::{self, Fields};
use crate::l8000::codec::{Command, Query, rtu};
use crate::l8000::error::Fault;
use crate::l8000::route::BusTurn;
use crate::l8000::wire::{coil, settings};
use crate::l8000::{CommandSet, Protocol};
use crate::modbus::{Bits, Frame, Registers, Request};

/// A factory reset is answered after about a second.
const FACTORY_RESET_TIME: Duration = Duration::from_secs(2);

pub(super) struct Session<'a> {
    module: &'a Module,
    turn: BusTurn<'a>,
    /// Stored in the module again at the end.
    pub state: State,
}

impl<'a> Session<'a> {
    pub fn new(module: &'a Module) -> Self {
        let turn = module.bus.route.lock();
        Self { module, turn, state: *module.state.lock() }
    }

    pub fn is_rtu(&self) -> bool {
        self.module.protocol == Protocol::Rtu
    }

    pub fn has_checksum(&self) -> bool {
        self.module.protocol == Protocol::AsciiChecksum
    }

    /// Whether settings go through function 0x46 rather than coils and registers.
    pub fn uses_vendor_function(&self) -> bool {
        self.is_rtu() && self.state.commands != CommandSet::StandardModbus
    }

    pub fn knows_echo(&mut self) -> bool {
        self.turn.knows_echo(&self.module.bus.options)
    }

    pub fn require_ascii(&self, what: &str) -> Result<(), Fault> {
        if self.is_rtu() {
            return Err(Fault::unsupported(format_args!("{what} needs the ASCII protocol")));
        }
        Ok(())
    }

    fn exchange(&mut self, query: Query) -> Result<Frame, Fault> {
        self.turn.ask(query, self.module.bus.options)
    }

    pub fn ask(&mut self, command: Command<'_>) -> Result<Fields, Fault> {
        if self.has_checksum() && !self.state.checksum_proven && command.checksum_can_pass_for_data() {
            self.ask(Command::ReadConfig)?;
        }
        let mut query = ascii::query(command, self.state.address, self.has_checksum());
        if let Command::FactoryReset = command {
            query.extra_time = FACTORY_RESET_TIME;
        }
        let answered = query.is_answered();
        let result = self.exchange(query);
        if answered || matches!(command, Command::Reboot) {
            self.state.checksum_proven = answered && result.is_ok();
        }
        result.map(Fields)
    }

    /// For a command whose reply holds nothing.
    pub fn tell(&mut self, command: Command<'_>) -> Result<(), Fault> {
        self.ask(command).map(drop)
    }

    /// Reads a coil in Modbus, and the digit after the address in ASCII.
    pub fn read_flag(&mut self, coil: u16, command: Command<'_>) -> Result<bool, Fault> {
        if self.is_rtu() { self.read_coil(coil) } else { Ok(self.ask(command)?.flag(2)) }
    }

    /// Sets a coil in Modbus, and sends the command in ASCII.
    pub fn trigger(&mut self, coil: u16, command: Command<'_>) -> Result<(), Fault> {
        if self.is_rtu() { self.write_coil(coil, true) } else { self.tell(command) }
    }

    /// Returns what follows the reply's function code and its byte count or sub-function.
    pub fn modbus(&mut self, request: Request<'_>) -> Result<Frame, Fault> {
        let mut query = rtu::query(self.state.address, request);
        if let Request::WriteCoil { address: coil::FACTORY_RESET, .. } = request {
            query.extra_time = FACTORY_RESET_TIME;
        }
        let mut pdu = self.exchange(query)?;
        pdu.drain(..2);
        Ok(pdu)
    }

    pub fn read_coils(&mut self, start: u16, count: u8) -> Result<u32, Fault> {
        let count = count.into();
        Ok(Bits::new(&self.modbus(Request::ReadCoils { start, count })?, count).to_u32())
    }

    pub fn read_coil(&mut self, address: u16) -> Result<bool, Fault> {
        Ok(self.read_coils(address, 1)? == 1)
    }

    pub fn write_coils(&mut self, start: u16, count: u8, bits: u32) -> Result<(), Fault> {
        self.modbus(Request::WriteCoils { start, bits: Bits::new(&bits.to_le_bytes(), count.into()) })
            .map(drop)
    }

    pub fn write_coil(&mut self, address: u16, on: bool) -> Result<(), Fault> {
        self.modbus(Request::WriteCoil { address, on }).map(drop)
    }

    pub fn read_input_registers(&mut self, start: u16, values: &mut [u16]) -> Result<(), Fault> {
        let bytes = self.modbus(Request::ReadInputRegisters { start, count: values.len() as u16 })?;
        values.iter_mut().zip(Registers::Wire(&bytes).iter()).for_each(|(slot, value)| *slot = value);
        Ok(())
    }

    /// Reads a holding register that holds a byte.
    pub fn read_register(&mut self, start: u16, what: &str) -> Result<u8, Fault> {
        let value = Registers::Wire(&self.modbus(Request::ReadHoldingRegisters { start, count: 1 })?).get(0);
        value.try_into().map_err(|_| Fault::impossible(what, value))
    }

    pub fn write_register(&mut self, address: u16, value: u8) -> Result<(), Fault> {
        self.modbus(Request::WriteRegister { address, value: value.into() }).map(drop)
    }

    /// Calls a sub-function of function 0x46.
    pub fn vendor(&mut self, sub_function: u8, arguments: &[u8]) -> Result<Frame, Fault> {
        let data: ArrayVec<u8, 9> = [sub_function].iter().chain(arguments).copied().collect();
        self.modbus(Request::Vendor { function: settings::FUNCTION, data: &data })
    }
}

impl Drop for Session<'_> {
    fn drop(&mut self) {
        *self.module.state.lock() = self.state;
    }
}
