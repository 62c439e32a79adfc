//! The model on a simulated clock, driven with datagrams. The first seven are the manual's application examples.

use super::*;
use crate::emd8216::codec::blocks::StepPair;
use crate::emd8216::codec::command::*;
use crate::emd8216::codec::{Request, flag};
use crate::emd8216::{OutputMode, TimerMode};

const IN10: u16 = 0x0100;
const IN11: u16 = 0x0200;
const IN12: u16 = 0x0400;
const IN13: u16 = 0x0800;
const IN14: u16 = 0x1000;

struct Bench {
    module: Module,
    now: Duration,
}

impl Bench {
    fn new() -> Self {
        let module =
            Module::new("127.0.0.1:6936".parse().unwrap(), Password::FACTORY, Duration::from_secs(10));
        Self { module, now: Duration::ZERO }
    }

    /// A module with these outputs active, that has just started `steps`.
    fn running(outputs: u8, steps: &[Step]) -> Self {
        let mut bench = Self::new();
        bench.ok(SET_PORT, &[0, outputs]);
        assert_eq!(bench.upload(steps, 0), flag::SUCCESS);
        bench.ok(START_PROGRAM, &[]);
        bench
    }

    fn send(&mut self, password: &Password, command: u8, data: &[u8]) -> Option<Vec<u8>> {
        self.module
            .answer_udp(self.now, &Request::new(command, data).encode(password))
            .pop()
            .map(|reply| reply.bytes)
    }

    fn flag(&mut self, command: u8, data: &[u8]) -> u8 {
        self.send(&Password::FACTORY, command, data).unwrap()[32]
    }

    fn ok(&mut self, command: u8, data: &[u8]) -> Vec<u8> {
        let reply = self.send(&Password::FACTORY, command, data).unwrap();
        assert_eq!(reply[32..], [flag::SUCCESS, command]);
        reply
    }

    fn upload(&mut self, steps: &[Step], state: u8) -> u8 {
        let pair = [steps[0], steps.get(1).copied().unwrap_or_default()];
        self.flag(SET_STEPS, &StepPair { index: 0, total: steps.len() as u8, steps: pair, state }.encode())
    }

    fn inputs(&mut self, word: u16) -> &mut Self {
        self.module.control(self.now, &["inputs", &word.to_string()]).unwrap();
        self
    }

    /// The outputs after so many milliseconds.
    fn after(&mut self, milliseconds: u64) -> u16 {
        self.now += Duration::from_millis(milliseconds);
        self.module.advance(self.now);
        self.module.outputs()
    }
}

fn step(
    (input_points, input_states): (u16, u16),
    timer_mode: TimerMode,
    milliseconds: u16,
    output_points: u16,
    output_mode: OutputMode,
) -> Step {
    Step { input_points, input_states, timer_mode, ticks: milliseconds / 5, output_points, output_mode }
}

#[test]
fn example_1_inputs_switch_an_output() {
    let mut bench = Bench::running(
        3,
        &[step((IN10 | IN11 | IN12, IN11 | IN12), TimerMode::UNUSED, 0, 1, OutputMode::INACTIVE)],
    );
    assert_eq!(bench.inputs(IN10 | IN11 | IN12).after(100), 3);
    assert_eq!(bench.inputs(IN11 | IN12 | IN14).after(5), 2);
}

#[test]
fn example_2_inputs_switch_an_output_after_a_delay() {
    let condition = (IN10 | IN11 | IN12 | IN13, IN11 | IN12);
    let mut bench =
        Bench::running(1, &[step(condition, TimerMode::INPUT_DELAY, 1000, 1, OutputMode::INACTIVE)]);
    assert_eq!(bench.after(5000), 1);
    assert_eq!(bench.inputs(IN11 | IN12).after(5), 1);
    assert_eq!([bench.after(999), bench.after(1)], [1, 0]);
}

#[test]
fn example_3_inputs_start_one_pulse() {
    let mut bench =
        Bench::running(0, &[step((IN10 | IN11, IN10), TimerMode::INPUT_PULSE, 200, 1, OutputMode::ACTIVE)]);
    assert_eq!(bench.inputs(IN10).after(5), 1);
    assert_eq!([bench.after(199), bench.after(1), bench.after(1000)], [1, 0, 0]);
    bench.inputs(0).after(5);
    assert_eq!(bench.inputs(IN10).after(5), 1);
}

#[test]
fn example_4_inputs_start_and_stop_toggling() {
    // The manual prints one condition for both; the stop takes the opposite one here.
    let start = step((IN10 | IN11, IN11), TimerMode::INPUT_PERIODIC, 100, 1, OutputMode::CHANGE);
    let stop = step((IN10 | IN11, IN10), TimerMode::TIMER_OFF, 0, 0, OutputMode::INACTIVE);
    let mut bench = Bench::running(0, &[start, stop]);
    assert_eq!(bench.inputs(IN11).after(5), 1);
    assert_eq!([bench.inputs(0).after(99), bench.after(1), bench.after(100)], [1, 0, 1]);
    assert_eq!([bench.inputs(IN10).after(5), bench.after(95), bench.after(100)], [0, 0, 0]);
}

#[test]
fn example_5_the_start_switches_outputs() {
    let mut bench = Bench::running(0, &[step((0, 0), TimerMode::TIMER_DELAY, 50, 3, OutputMode::ACTIVE)]);
    assert_eq!([bench.after(49), bench.after(1), bench.after(1000)], [0, 3, 3]);
}

#[test]
fn example_6_the_start_gives_an_inactive_pulse() {
    let mut bench = Bench::running(7, &[step((0, 0), TimerMode::TIMER_PULSE, 500, 3, OutputMode::INACTIVE)]);
    assert_eq!([bench.after(0), bench.after(499), bench.after(1), bench.after(1000)], [4, 4, 7, 7]);
}

#[test]
fn example_7_the_start_toggles_until_inputs_or_the_host_stop_it() {
    let blink = step((0, 0), TimerMode::TIMER_PERIODIC, 250, 1, OutputMode::CHANGE);
    let stop = step((IN13 | IN14, IN13 | IN14), TimerMode::TIMER_OFF, 0, 0, OutputMode::INACTIVE);
    let mut bench = Bench::running(0, &[blink, stop]);
    assert_eq!([bench.after(0), bench.after(250), bench.inputs(IN13).after(250)], [1, 0, 1]);
    assert_eq!([bench.inputs(IN13 | IN14).after(5), bench.after(245), bench.after(250)], [0, 0, 0]);

    let mut bench = Bench::running(0, &[blink]);
    bench.ok(STOP_PROGRAM, &[]);
    assert_eq!([bench.after(0), bench.after(250), bench.after(250)], [0, 0, 0]);
}

#[test]
fn a_toggle_fires_once_per_edge_and_a_zero_step_ends_the_program() {
    let toggle = step((IN10, IN10), TimerMode::UNUSED, 0, 1, OutputMode::CHANGE);
    assert_eq!(Bench::running(0, &[toggle]).inputs(IN10).after(10), 1);
    assert_eq!(Bench::running(0, &[Step::default(), toggle]).inputs(IN10).after(5), 0);
}

#[test]
fn bad_steps_get_their_flags() {
    for (step, flag) in [
        (step((1, 1), TimerMode(8), 5, 1, OutputMode::ACTIVE), flag::TIMER_MODE),
        (step((1, 1), TimerMode::UNUSED, 5, 1, OutputMode(3)), flag::OUTPUT_MODE),
        (step((1, 1), TimerMode::INPUT_DELAY, 0, 1, OutputMode::ACTIVE), flag::TIMER_VALUE),
        (step((0, 0), TimerMode::INPUT_DELAY, 5, 1, OutputMode::ACTIVE), flag::NO_INPUT),
        (step((1, 1), TimerMode::INPUT_DELAY, 5, 0, OutputMode::ACTIVE), flag::NO_OUTPUT),
    ] {
        assert_eq!(Bench::new().upload(&[step], 0), flag);
    }
}

#[test]
fn the_watchdog_trips_only_after_its_time_without_a_valid_request() {
    let mut bench = Bench::new();
    bench.ok(SET_PORT, &[0, 0x0F]);
    bench.ok(SET_WATCHDOG, &[10, 0, 0x80, 0xFF]);
    bench.ok(ENABLE_WATCHDOG, &[]);
    assert_eq!(bench.after(999), 0x0F);
    bench.ok(READ_PORT, &[0]);
    assert_eq!(bench.after(999), 0x0F);
    assert_eq!(bench.send(&[0; 8].into(), READ_PORT, &[0]).unwrap()[32], flag::PASSWORD);
    assert_eq!(bench.after(1), 0x80);
    assert_eq!(bench.ok(READ_PORT, &[0])[1], 0x80);
}

#[test]
fn a_reboot_keeps_settings_resets_outputs_and_starts_the_program() {
    let mut bench = Bench::new();
    bench.ok(SET_PORT, &[0, 0xF0]);
    bench.ok(SET_PORT_POLARITY, &[1, 0x55]);
    bench.upload(&[step((0, 0), TimerMode::TIMER_DELAY, 5, 1, OutputMode::ACTIVE)], 1);
    bench.ok(CHANGE_PASSWORD, b"new");
    assert_eq!(bench.after(9999), 0);
    assert_eq!(bench.send(&Password::FACTORY, IDENTIFY, &[]), None);
    assert_eq!(bench.after(6), 1);
    assert_eq!(bench.flag(READ_PORT, &[1]), flag::PASSWORD);
    assert_eq!(bench.send(&"new".parse().unwrap(), READ_PORT, &[1]).unwrap()[1], 0x55);
}

#[test]
fn counters_count_activations_of_masked_inputs_while_enabled() {
    let mut bench = Bench::new();
    bench.ok(SET_COUNTER_MASK, &[1, 0b11]);
    bench.inputs(IN10).inputs(0).ok(ENABLE_COUNTERS, &[]);
    bench.inputs(IN10 | IN11 | IN12).inputs(IN11).inputs(IN10 | IN11);
    assert_eq!(bench.ok(READ_COUNTERS, &[1])[..12], [2, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0]);
    bench.ok(CLEAR_COUNTER, &[1, 0b10]);
    assert_eq!(bench.ok(READ_COUNTERS, &[1])[..8], [2, 0, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn the_console_drives_a_range_across_both_ports() {
    let mut bench = Bench::new();
    bench.module.control(bench.now, &["set", "IO_00-IO_16", "on"]).unwrap();
    assert_eq!(bench.module.pins, 0x7FFF);
}

#[test]
fn short_requests_and_the_poll_of_both_ports_are_answered() {
    let mut bench = Bench::new();
    bench.inputs(IN11).ok(SET_POINT, &[0, 2, 1]);
    assert_eq!(bench.module.answer_udp(bench.now, b"EMD821612345678\x33")[0].bytes[..2], [0, 4]);
    assert_eq!(bench.ok(0x3D, &[0xFF; 4])[4..6], [4, 2]);
    assert_eq!(bench.module.answer_udp(bench.now, b"EMA831412345678\x33"), []);
}

#[test]
fn the_server_follows_a_new_port_but_never_leaves_loopback() {
    let mut bench = Bench::new();
    bench.ok(CHANGE_IP, &[192, 0, 2, 7]);
    assert_eq!(bench.module.take_move(), None);
    bench.after(10_000);
    bench.ok(CHANGE_PORT, &7000u16.to_le_bytes());
    assert_eq!(bench.module.take_move(), "127.0.0.1:7000".parse().ok());
}
