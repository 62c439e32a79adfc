//! Which faults a simulator injects, and how often.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;
use std::time::Duration;

/// The name of each fault, and the default in milliseconds if it takes a time.
/// `docs/simulators.md` has their effects.
const KINDS: [(&str, Option<u64>); 10] = [
    ("drop", None),
    ("delay", Some(1500)),
    ("duplicate", None),
    ("reorder", Some(20)),
    ("corrupt", None),
    ("split", Some(16)),
    ("echo", None),
    ("noise", None),
    ("hangup", None),
    ("reboot", None),
];

/// The chance per request and the time of each fault, parsed from `drop=0.1,delay=0.05:300`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Faults(BTreeMap<&'static str, (f64, Duration)>);

impl FromStr for Faults {
    type Err = String;

    fn from_str(list: &str) -> Result<Self, String> {
        let is_off = |item: &str| item.is_empty() || crate::parse_switch(item) == Some(false);
        let items = list.split(',').map(str::trim).filter(|item| !is_off(item));
        items.map(parse_fault).collect::<Result<_, _>>().map(Self)
    }
}

fn parse_fault(item: &str) -> Result<(&'static str, (f64, Duration)), String> {
    let (name, value) = item.split_once('=').unwrap_or((item, "1"));
    let (chance, time) = value.split_once(':').map_or((value, None), |(chance, time)| (chance, Some(time)));
    let (name, default_time) = KINDS.into_iter().find(|&(known, _)| known == name).ok_or_else(|| {
        format!("unknown fault \"{name}\"; the faults are {}", KINDS.map(|(known, _)| known).join(", "))
    })?;
    let chance = if crate::parse_switch(chance) == Some(false) { "0" } else { chance };
    let Ok(chance @ 0.0..=1.0) = chance.parse() else {
        return Err(format!("the chance of {name} must be from 0 to 1, not \"{chance}\""));
    };
    let time = match time {
        Some(_) if default_time.is_none() => return Err(format!("{name} takes no time")),
        Some(time) => super::parse_latency(time)?,
        None => Duration::from_millis(default_time.unwrap_or(0)),
    };
    Ok((name, (chance, time)))
}

/// Decides when a fault strikes, and counts those that did.
pub(super) struct Dice {
    pub faults: Faults,
    pub random: fastrand::Rng,
    injected: BTreeMap<&'static str, u64>,
}

impl Dice {
    pub fn new(faults: Faults, seed: u64) -> Self {
        Self { faults, random: fastrand::Rng::with_seed(seed), injected: BTreeMap::new() }
    }

    pub fn injects(&mut self, fault: &'static str) -> bool {
        self.injects_for(fault).is_some()
    }

    /// The fault's time, if it strikes.
    pub fn injects_for(&mut self, fault: &'static str) -> Option<Duration> {
        let throw = self.random.f64();
        let &(_, time) = self.faults.0.get(fault).filter(|&&(chance, _)| throw < chance)?;
        *self.injected.entry(fault).or_default() += 1;
        Some(time)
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
        let expected = [("drop", 0.25, 0), ("delay", 0.5, 300), ("echo", 1.0, 0)];
        assert_eq!(
            faults.0,
            expected.map(|(name, chance, ms)| (name, (chance, Duration::from_millis(ms)))).into()
        );
    }

    #[test]
    fn only_faults_that_strike_are_counted() {
        let mut dice = Dice::new("echo,split=0,drop".parse().unwrap(), 1);
        let struck = ["echo", "split", "drop", "echo"].map(|fault| dice.injects(fault));
        assert_eq!(struck, [true, false, true, true]);
        assert_eq!(dice.to_string(), "drop=1 echo=2");
    }

    #[test]
    fn a_word_for_off_is_no_chance() {
        assert_eq!("drop=off,echo=No".parse::<Faults>(), "drop=0,echo=0".parse());
    }

    #[test]
    fn typos_are_refused() {
        for list in ["drip=0.1", "drop=2", "drop=NaN", "drop=0.1:5", "delay=1:soon"] {
            assert!(list.parse::<Faults>().is_err(), "{list}");
        }
    }
}
