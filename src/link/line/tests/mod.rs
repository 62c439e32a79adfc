//! Each trouble of a line, over every user of it and every kind of port, on the stand-in's clock.

mod users;

use std::time::Duration;

use self::users::{Api, Bench, Fault, TIMEOUT, TIMEOUT_MS, each};
use crate::ErrorKind;
use crate::link::os::DamageCause;
use crate::link::serial::PortKind;
use crate::link::{Instant, sleep_until};

fn pause(milliseconds: u64) {
    sleep_until(Instant::now() + Duration::from_millis(milliseconds));
}

fn time<T>(call: impl FnOnce() -> T) -> (T, Duration) {
    let started = Instant::now();
    (call(), Instant::now() - started)
}

fn kind<T: std::fmt::Debug>(outcome: Result<T, Fault>) -> ErrorKind {
    outcome.unwrap_err().0
}

impl Bench {
    /// Each module answers after this long.
    fn answer_after(&self, delay: u64) {
        let api = self.api;
        self.far_end().script = Box::new(move |request| vec![(delay, api.reply_to(request))]);
    }

    fn assert_in_step(&mut self) {
        for module in [1, 3, 1, 2, 3] {
            assert_eq!(self.read(module), Ok(0x11 * module));
        }
    }
}

#[test]
fn a_healthy_line_sends_each_request_once_and_returns_with_its_reply() {
    each("", |bench| {
        bench.read(1).unwrap();
        for module in 1..=3 {
            pause(5);
            assert_eq!(time(|| bench.read(module)), (Ok(0x11 * module), Duration::from_millis(10)));
            bench.write(module).unwrap();
        }
        assert_eq!(bench.far_end().requests.len(), 7);
    });
}

#[test]
fn a_first_write_needs_no_setting() {
    each("", |bench| bench.write(1).unwrap());
}

#[test]
fn an_echo_alone_is_silence_whatever_came_before() {
    let histories: [fn(&mut Bench); 4] = [
        |_| {},
        |bench| {
            bench.far_end().script = Box::new(|_| vec![]);
            bench.write(1).unwrap_err();
        },
        |bench| {
            bench.assert_in_step();
            bench.far_end().hang_up(0);
        },
        |bench| {
            bench.write(1).unwrap();
            pause(11_000);
        },
    ];
    for (history, settings) in histories.into_iter().flat_map(|each| [(each, ""), (each, "serial_echo = on")])
    {
        each(settings, |bench| {
            if settings.is_empty() {
                history(bench);
            }
            bench.far_end().script = Box::new(|request| vec![(1, request.to_vec())]);
            for _ in 0..3 {
                assert_eq!(kind(bench.write(1)), ErrorKind::NoReply);
            }
            assert_eq!(kind(bench.read(1)), ErrorKind::NoReply);
        });
    }
}

#[test]
fn a_slow_module_behind_an_echo_is_heard() {
    for settings in ["", "serial_echo = on"] {
        each(settings, |bench| {
            let api = bench.api;
            bench.far_end().script = Box::new(move |request| {
                vec![
                    (1, request[..2].to_vec()),
                    (17, request[2..].to_vec()),
                    (TIMEOUT_MS - 20, api.reply_to(request)),
                ]
            });
            if api == Api::DconText && settings.is_empty() {
                // The vendor's recorded calls fail here.
                return assert!(bench.read(1).unwrap_err().1.contains("FIELDIO_SERIAL_ECHO"));
            }
            bench.write(1).unwrap();
            bench.assert_in_step();
        });
    }
}

#[test]
fn a_late_reply_reaches_no_later_call() {
    let interludes: [fn(&mut Bench); 3] = [|_| {}, Bench::reopen, |bench| bench.far_end().hang_up(0)];
    for interlude in interludes {
        each("", |bench| {
            bench.read(1).unwrap();
            bench.answer_after(2 * TIMEOUT_MS - 5);
            assert_eq!(kind(bench.read(1)), ErrorKind::NoReply);
            interlude(bench);
            bench.answer_after(TIMEOUT_MS - 5);
            bench.assert_in_step();
            // It was expected, so it is no reason for distrust.
            assert_eq!(bench.far_end().requests.len(), 7);
        });
    }
}

#[test]
fn a_late_reply_does_not_cross_to_another_api() {
    for other in [Api::L8000Ascii, Api::DconText] {
        each("", |bench| {
            bench.answer_after(2 * TIMEOUT_MS - 5);
            bench.read(2).unwrap_err();
            bench.reopen_as(other);
            bench.answer_after(TIMEOUT_MS - 5);
            bench.assert_in_step();
        });
    }
}

#[test]
fn a_call_that_ends_early_still_owes_its_reply_for_two_timeouts() {
    each("", |bench| {
        let api = bench.api;
        bench.read(1).unwrap();
        bench.far_end().script = Box::new(move |request| {
            vec![(1, b"!7\x01\x02\x03\r".to_vec()), (2 * TIMEOUT_MS - 5, api.reply_to(request))]
        });
        bench.read(2).unwrap_err();
        bench.answer_after(TIMEOUT_MS - 5);
        bench.assert_in_step();
    });
}

#[test]
fn a_reply_that_a_server_kept_shifts_nothing() {
    for arrival in [0, 5, 45, 60, 150] {
        each("", |bench| {
            if bench.kind == PortKind::Local {
                return;
            }
            bench.far_end().greeting = vec![(arrival, bench.api.stray_reply())];
            bench.far_end().hang_up(0);
            bench.answer_after(TIMEOUT_MS - 50);
            match bench.read(1) {
                // This call cannot tell that its read may be asked again.
                Err((ErrorKind::Damaged, _)) if bench.api == Api::DconBinary && arrival > 50 => {}
                outcome => assert_eq!(outcome, Ok(0x11)),
            }
            bench.assert_in_step();
        });
    }
}

#[test]
fn bytes_between_calls_cost_no_call() {
    each("", |bench| {
        for stray in [b"Welcome to port 1!\r\n".to_vec(), b"\0\xFF\x80HA".to_vec(), bench.api.stray_reply()] {
            bench.far_end().deliver(vec![(0, stray)]);
            bench.assert_in_step();
            bench.write(1).unwrap();
        }
    });
}

#[test]
fn a_heartbeat_during_a_call_is_skipped_and_brings_no_distrust() {
    each("", |bench| {
        let api = bench.api;
        if api == Api::DconBinary {
            // As with the vendor, the first bytes are the reply.
            return;
        }
        bench.far_end().script =
            Box::new(move |request| vec![(2, b"alive\r\n".to_vec()), (9, api.reply_to(request))]);
        bench.assert_in_step();
        assert_eq!(bench.far_end().requests.len(), 5);
        bench.write(1).unwrap();
    });
}

#[test]
fn once_another_master_has_been_seen_its_replies_pass_for_none() {
    each("", |bench| {
        let stray = bench.api.stray_reply();
        bench.read(1).unwrap();
        bench.far_end().deliver((0..100).map(|turn| (97 * turn, stray.clone())).collect());
        let outcomes: Vec<_> = (0..150).map(|_| (pause(23), bench.read(1)).1).collect();
        assert!(
            outcomes.iter().all(|outcome| matches!(outcome, Ok(0x11) | Err((ErrorKind::Damaged, _)))),
            "{outcomes:?}"
        );
        assert!(outcomes.iter().flatten().count() > 100, "{outcomes:?}");
    });
}

#[test]
fn an_absent_modules_write_is_not_acknowledged_by_another_masters_reply() {
    each("", |bench| {
        bench.read(1).unwrap();
        bench.far_end().deliver(vec![(0, b">\r".to_vec()), (40, b">\r".to_vec())]);
        bench.far_end().script = Box::new(|_| vec![]);
        bench.write(1).unwrap_err();
    });
}

#[test]
fn trust_returns_a_minute_after_a_single_stray() {
    each("", |bench| {
        bench.far_end().deliver(vec![(0, bench.api.stray_reply())]);
        bench.read(1).unwrap();
        assert_eq!(bench.far_end().requests.len(), if bench.api == Api::Hei { 1 } else { 2 });
        pause(61_000);
        bench.far_end().requests.clear();
        bench.assert_in_step();
        assert_eq!(bench.far_end().requests.len(), 5);
    });
}

#[test]
fn a_host_ok_is_not_held_up_by_a_dead_module() {
    each("", |bench| {
        let api = bench.api;
        bench.read(1).unwrap();
        bench.far_end().script = Box::new(|_| vec![]);
        bench.read(2).unwrap_err();
        bench.far_end().script = Box::new(move |request| vec![(5, api.reply_to(request))]);
        if let (Some(outcome), took) = time(|| bench.host_ok()) {
            assert!(outcome.is_ok() && took < Duration::from_millis(10), "{outcome:?} after {took:?}");
        }
        bench.assert_in_step();
    });
}

#[test]
fn a_write_that_timed_out_is_taken_back() {
    each("", |bench| {
        bench.read(1).unwrap();
        bench.far_end().script = Box::new(|_| vec![]);
        assert_eq!(kind(bench.write(1)), ErrorKind::NoReply);
        assert_eq!(bench.far_end().requests_given_up, 1);
    });
}

#[test]
fn a_hang_up_costs_only_the_call_that_it_cuts_off() {
    each("", |bench| {
        bench.read(1).unwrap();
        bench.far_end().hang_up(0);
        bench.assert_in_step();
        pause(5);
        bench.far_end().hang_up(5);
        assert_eq!(kind(bench.read(2)), ErrorKind::Link);
        bench.assert_in_step();
        let end = bench.far_end();
        assert_eq!((end.openings, end.baud == 115_200), (3, bench.kind != PortKind::RawTcp));
    });
}

#[test]
fn connecting_twice_has_one_budget() {
    each("", |bench| {
        let budget = match (bench.api, bench.kind) {
            (Api::DconText | Api::DconBinary, _) => Duration::from_secs(3),
            (Api::Hei, PortKind::Local | PortKind::RawTcp) => TIMEOUT,
            _ => Duration::from_secs(1),
        };
        bench.read(1).unwrap();
        bench.far_end().opening_time = None;
        bench.far_end().hang_up(0);
        assert_eq!(time(|| kind(bench.read(1))), (ErrorKind::Link, budget));

        // This connection is made, and lost at once. The next would take as long again.
        bench.far_end().opening_time = Some(budget * 3 / 4);
        bench.far_end().hang_up((budget * 3 / 4).as_millis() as u64);
        let (failure, took) = time(|| kind(bench.read(1)));
        assert!(failure == ErrorKind::Link && took <= budget, "{took:?}");
    });
}

#[test]
fn the_gap_comes_before_every_request() {
    each("serial_gap = 50", |bench| {
        let opened = Instant::now();
        bench.write(1).unwrap();
        bench.assert_in_step();
        let times: Vec<_> = bench.far_end().requests.iter().map(|&(at, _)| at).collect();
        assert!(times[0] >= opened + Duration::from_millis(50));
        assert!(times.windows(2).all(|pair| pair[1] - pair[0] >= Duration::from_millis(60)));
    });
}

#[test]
fn a_damaged_reply_is_not_called_silence() {
    each("", |bench| {
        let api = bench.api;
        bench.far_end().script = Box::new(move |request| {
            let mut reply = api.reply_to(request);
            let index = reply.len() - 2;
            reply[index] ^= 0x40;
            vec![(10, reply)]
        });
        assert_eq!(kind(bench.read(1)), ErrorKind::Damaged);
        bench.answer_after(10);
        bench.assert_in_step();
    });
}

#[test]
fn damage_that_the_port_reports_spoils_a_reply_without_a_crc() {
    each("", |bench| {
        bench.read(1).unwrap();
        bench.far_end().damage = Some(DamageCause::Framing);
        match (bench.api, bench.read(1)) {
            (Api::L8000Ascii | Api::L8000Checksum | Api::DconText, outcome) => {
                assert!(outcome.unwrap_err().1.contains("framing error"));
            }
            (_, outcome) => assert_eq!(outcome, Ok(0x11)),
        }
        bench.assert_in_step();
    });
}
