//! The module's side of the UDP protocol.

use std::net::Ipv4Addr;
use std::time::Duration;

use super::{Module, merge};
use crate::emd8216::codec::blocks::{self, ExtendedBlock, StepPair};
use crate::emd8216::codec::command::*;
use crate::emd8216::codec::{CARD_NAME, COMMAND, Data, PASSWORD, REQUEST_HEADER, flag};
use crate::emd8216::{MAX_STEPS, OutputMode, Password, Step, TimerMode, Watchdog};
use crate::sim::{Model, Reply};

/// Some clients poll both ports with this undocumented command. The driver does not.
const READ_BOTH_PORTS: u8 = 0x3D;
/// Minor, then major.
const VERSION: [u8; 2] = [2, 1];

/// The start of the reply's data, or the failure flag.
type Outcome = Result<Vec<u8>, u8>;

fn require(condition: bool, failure: u8) -> Result<(), u8> {
    if condition { Ok(()) } else { Err(failure) }
}

/// Copies what there is of `bytes` into a data field.
fn padded(bytes: &[u8]) -> Data {
    std::array::from_fn(|offset| bytes.get(offset).copied().unwrap_or(0))
}

impl Module {
    /// Answers one datagram. Short requests are padded with zeros, as other clients rely on.
    pub fn answer_udp(&mut self, now: Duration, datagram: &[u8]) -> Vec<Reply> {
        if self.live.booting_until.is_some()
            || datagram.len() < REQUEST_HEADER
            || !datagram.starts_with(CARD_NAME)
        {
            return Vec::new();
        }
        let (command, data) = (datagram[COMMAND], padded(&datagram[REQUEST_HEADER..]));
        let outcome = if datagram[PASSWORD] == self.stored.password.0 {
            self.feed_watchdog(now);
            self.execute(now, command, &data)
        } else if matches!(command, IDENTIFY | RESTORE_PASSWORD) {
            self.execute(now, command, &data)
        } else {
            Err(flag::PASSWORD)
        };
        let (data, flag) = outcome.map_or_else(|flag| ([0; 32], flag), |data| (padded(&data), flag::SUCCESS));
        vec![Reply::at_once([&data[..], &[flag, command]].concat())]
    }

    fn execute(&mut self, now: Duration, command: u8, data: &Data) -> Outcome {
        match command {
            IDENTIFY | CLEAR_PEER_LINKS => {}
            READ_VERSION => return Ok(VERSION.into()),
            READ_SUBNET => return Ok(self.stored.subnet_mask.octets().into()),
            REBOOT..=CHANGE_IP | SET_SUBNET => {
                self.store_setting(command, data)?;
                self.reboot(now);
            }
            SET_COUNTER_MASK..=CLEAR_COUNTER => return self.counter_command(command, data),
            SET_PORT_DIRECTION..=READ_POINT_POLARITY => return self.point_command(command, data),
            READ_BOTH_PORTS => {
                return Ok(
                    [[0; 2], [0; 2], (self.levels() & blocks::word_at(data, 0)).to_le_bytes()].concat()
                );
            }
            START_PROGRAM => self.start_program(now),
            STOP_PROGRAM => self.stop_program(),
            SET_STEPS..=CLEAR_PROGRAM => return self.program_command(command, data),
            ENABLE_WATCHDOG | DISABLE_WATCHDOG => self.stored.watchdog_enabled = command == ENABLE_WATCHDOG,
            SET_WATCHDOG => {
                let watchdog = blocks::decode_watchdog(data);
                require(Watchdog::check_time(watchdog.tenths).is_ok(), flag::TIMER_VALUE)?;
                self.stored.watchdog = watchdog;
            }
            READ_WATCHDOG => {
                return Ok([
                    &blocks::encode_watchdog(self.stored.watchdog)[..],
                    &[self.stored.watchdog_enabled.into()],
                ]
                .concat());
            }
            SET_PEER | READ_PEER => {
                let id = data[15];
                let peer = self.stored.peers.get_mut(usize::from(id)).ok_or(flag::MODE)?;
                if command == READ_PEER {
                    return Ok([&peer[..15], &[id]].concat());
                }
                peer.copy_from_slice(&data[..16]);
            }
            // The simulator contacts no peer, so each one that is set shows as disconnected.
            READ_PEER_LINKS => {
                return Ok(self.stored.peers.map(|peer| if peer[..4] == [0; 4] { 0 } else { 3 }).into());
            }
            _ => return Err(flag::COMMAND),
        }
        Ok(Vec::new())
    }

    fn store_setting(&mut self, command: u8, data: &Data) -> Result<(), u8> {
        let ip = Ipv4Addr::new(data[0], data[1], data[2], data[3]);
        match command {
            CHANGE_PORT => {
                require(blocks::word_at(data, 0) > 1000, flag::UDP_PORT)?;
                self.stored.address.set_port(blocks::word_at(data, 0));
            }
            CHANGE_IP => {
                require((1..=254).contains(&data[3]), flag::IP_ADDRESS)?;
                self.stored.address.set_ip(ip);
            }
            CHANGE_PASSWORD => self.stored.password = std::array::from_fn(|offset| data[offset]).into(),
            RESTORE_PASSWORD => self.stored.password = Password::FACTORY,
            SET_SUBNET => self.stored.subnet_mask = ip,
            _ => {}
        }
        self.moved |= matches!(command, CHANGE_PORT | CHANGE_IP);
        Ok(())
    }

    fn counter_command(&mut self, command: u8, &[port, bits, ..]: &Data) -> Outcome {
        if matches!(command, ENABLE_COUNTERS | DISABLE_COUNTERS) {
            self.live.counters_enabled = command == ENABLE_COUNTERS;
            return Ok(Vec::new());
        }
        require(port <= 1, flag::PORT)?;
        let shift = 8 * usize::from(port);
        match command {
            SET_COUNTER_MASK => merge(&mut self.stored.counter_mask, 0xFF << shift, u16::from(bits) << shift),
            CLEAR_COUNTER => self.clear_counters(u16::from(bits) << shift),
            _ => {
                return Ok(self.live.counters[shift..][..8]
                    .iter()
                    .flat_map(|count| count.to_le_bytes())
                    .collect());
            }
        }
        Ok(Vec::new())
    }

    /// The twelve commands set (even) or read (odd) direction, level or polarity, of a port and then of a point.
    fn point_command(&mut self, command: u8, &[port, second, state, ..]: &Data) -> Outcome {
        let (by_point, is_read) = (command >= SET_POINT_DIRECTION, command % 2 == 1);
        let port_setter = SET_PORT_DIRECTION + (command - SET_PORT_DIRECTION) % 6 / 2 * 2;
        require(port <= 1 || (port <= 3 && port_setter == SET_PORT), flag::PORT)?;
        require(!by_point || second <= 7, flag::POINT)?;
        require(!by_point || is_read || state <= 1, flag::STATE)?;

        let shift = port % 2 * 8 + if by_point { second } else { 0 };
        let (mask, value) = if by_point { (1, state) } else { (0xFF, second) };
        let (mask, value): (u16, u16) = (mask << shift, u16::from(value) << shift);
        let mut levels = self.levels();
        let word = match port_setter {
            SET_PORT_DIRECTION => &mut self.stored.directions,
            SET_PORT_POLARITY => &mut self.stored.polarity,
            _ if port > 1 => &mut self.live.virtual_ports,
            _ => &mut levels,
        };
        if is_read {
            let value = ((*word & mask) >> shift) as u8;
            return Ok(if by_point { vec![port, second, value] } else { vec![port, value] });
        }
        merge(word, mask, value);
        if port_setter == SET_PORT && port <= 1 {
            self.write_outputs(mask, value);
        }
        Ok(Vec::new())
    }

    fn program_command(&mut self, command: u8, data: &Data) -> Outcome {
        let (index, running) = (data[0], self.live.engine.is_some());
        let stored = &mut self.stored;
        let power_on = u8::from(stored.start_at_power_on);
        match command {
            SET_STEPS => {
                let StepPair { total, steps, state, .. } = StepPair::decode(data);
                check_header(index, total, state)?;
                let steps = &steps[..usize::from(total - index).min(2)];
                steps.iter().try_for_each(check_step)?;
                stored.steps[index.into()..][..steps.len()].copy_from_slice(steps);
                (stored.step_count, stored.start_at_power_on) = (total, state == 1);
            }
            READ_STEPS => {
                let total = stored.step_count;
                require(index < total.max(1), flag::STEP_INDEX)?;
                let steps = [index, index + 1].map(|index| {
                    if index < total { stored.steps[usize::from(index)] } else { Step::default() }
                });
                let mut block =
                    StepPair { index, total, steps, state: u8::from(running) | power_on << 1 }.encode();
                // One known client looks for the power-on choice here.
                block[23] = power_on;
                return Ok(block.into());
            }
            SET_EXTENDED_STEP => {
                let ExtendedBlock { total, power_on, step, .. } = ExtendedBlock::decode(data);
                check_header(index, total, power_on)?;
                stored.extended_steps[usize::from(index)] = step;
                (stored.extended_step_count, stored.start_at_power_on) = (total, power_on == 1);
            }
            READ_EXTENDED_STEP => {
                let total = stored.extended_step_count;
                require(index < total.max(1), flag::STEP_INDEX)?;
                let step = stored.extended_steps[usize::from(index)];
                return Ok(ExtendedBlock { index, total, running, power_on, step }.encode().into());
            }
            _ => {
                (stored.step_count, stored.extended_step_count, stored.start_at_power_on) = (0, 0, false);
                self.stop_program();
            }
        }
        Ok(Vec::new())
    }
}

fn check_header(index: u8, total: u8, power_on: u8) -> Result<(), u8> {
    require((1..=MAX_STEPS).contains(&total.into()), flag::STEP_COUNT)?;
    require(index < total, flag::STEP_INDEX)?;
    require(power_on <= 1, flag::POWER_ON)
}

fn check_step(step: &Step) -> Result<(), u8> {
    if *step == Step::default() {
        return Ok(());
    }
    require(step.timer_mode.0 <= TimerMode::TIMER_OFF.0, flag::TIMER_MODE)?;
    require(step.output_mode.0 <= OutputMode::CHANGE.0, flag::OUTPUT_MODE)?;
    require(step.ticks > 0 || !step.timer_mode.has_time(), flag::TIMER_VALUE)?;
    require(step.input_points != 0 || !step.timer_mode.watches_inputs(), flag::NO_INPUT)?;
    require(step.output_points != 0 || step.timer_mode == TimerMode::TIMER_OFF, flag::NO_OUTPUT)
}
