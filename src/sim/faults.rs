//! Which faults a simulator injects, and how often.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;
use std::time::Duration;

/// The chance of each fault per request, parsed from `drop=0.1,delay=0.05:300`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Faults {
    /// The request or its replies are lost, half the time each.
    pub(super) drop: f64,
    /// The device stalls for `delay_time`; later replies queue behind.
    pub(super) delay: f64,
    pub(super) delay_time: Duration,
    pub(super) duplicate: f64,
    /// The replies are held for `reorder_time`, and later ones overtake them.
    pub(super) reorder: f64,
    pub(super) reorder_time: Duration,
    /// One bit of a reply is flipped.
    pub(super) corrupt: f64,
    /// A reply comes in two pieces, `split_time` apart.
    pub(super) split: f64,
    pub(super) split_time: Duration,
    /// The request comes back before the replies.
    pub(super) echo: f64,
    /// A few junk bytes come before or after the replies.
    pub(super) noise: f64,
    /// The request is carried out, then the connection is closed instead of answered.
    pub(super) hangup: f64,
    /// The power is cycled instead of carrying out the request.
    pub(super) reboot: f64,
}

impl FromStr for Faults {
    type Err = String;

    fn from_str(list: &str) -> Result<Self, String> {
        let mut faults = Self::default();
        let is_off = |item: &str| item.is_empty() || crate::parse_switch(item) == Some(false);
        for item in list.split(',').map(str::trim).filter(|item| !is_off(item)) {
            let (name, value) = item.split_once('=').unwrap_or((item, "1"));
            let (chance, milliseconds) =
                value.split_once(':').map_or((value, None), |(chance, time)| (chance, Some(time)));
            let (slot, time) = match name {
                "drop" => (&mut faults.drop, None),
                "delay" => (&mut faults.delay, Some((&mut faults.delay_time, 1500))),
                "duplicate" => (&mut faults.duplicate, None),
                "reorder" => (&mut faults.reorder, Some((&mut faults.reorder_time, 20))),
                "corrupt" => (&mut faults.corrupt, None),
                "split" => (&mut faults.split, Some((&mut faults.split_time, 16))),
                "echo" => (&mut faults.echo, None),
                "noise" => (&mut faults.noise, None),
                "hangup" => (&mut faults.hangup, None),
                "reboot" => (&mut faults.reboot, None),
                _ => {
                    let known =
                        "drop, delay, duplicate, reorder, corrupt, split, echo, noise, hangup, reboot";
                    return Err(format!("unknown fault \"{name}\"; the faults are {known}"));
                }
            };
            *slot = chance
                .parse()
                .ok()
                .filter(|chance| (0.0..=1.0).contains(chance))
                .ok_or_else(|| format!("the chance of {name} must be from 0 to 1, not \"{chance}\""))?;
            match (time, milliseconds) {
                (Some((time, default)), given) => {
                    *time = given.map_or(Ok(Duration::from_millis(default)), super::parse_latency)?;
                }
                (None, Some(_)) => return Err(format!("{name} takes no time")),
                (None, None) => {}
            }
        }
        Ok(faults)
    }
}

/// Decides when a fault strikes, and counts those that did.
pub(super) struct Dice {
    pub random: fastrand::Rng,
    injected: BTreeMap<&'static str, u64>,
}

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self { random: fastrand::Rng::with_seed(seed), injected: BTreeMap::new() }
    }

    pub fn injects(&mut self, fault: &'static str, chance: f64) -> bool {
        let strikes = self.random.f64() < chance;
        if strikes {
            *self.injected.entry(fault).or_default() += 1;
        }
        strikes
    }
}

impl fmt::Display for Dice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words: Vec<String> =
            self.injected.iter().map(|(fault, count)| format!("{fault}={count}")).collect();
        f.write_str(&words.join(" "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_gives_chances_and_times() {
        let faults: Faults = "drop=0.25, delay=0.5:300,echo".parse().unwrap();
        let delay_time = Duration::from_millis(300);
        assert_eq!(faults, Faults { drop: 0.25, delay: 0.5, delay_time, echo: 1.0, ..Faults::default() });
    }

    #[test]
    fn only_faults_that_strike_are_counted() {
        let mut dice = Dice::new(1);
        let struck = [("echo", 1.0), ("split", 0.0), ("drop", 1.0), ("echo", 1.0)]
            .map(|(fault, chance)| dice.injects(fault, chance));
        assert_eq!(struck, [true, false, true, true]);
        assert_eq!(dice.to_string(), "drop=1 echo=2");
    }

    #[test]
    fn typos_are_refused() {
        for list in ["drip=0.1", "drop=2", "drop=NaN", "drop=0.1:5", "delay=1:soon"] {
            assert!(list.parse::<Faults>().is_err(), "{list}");
        }
    }
}
