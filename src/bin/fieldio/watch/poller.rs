//! A thread for each device, so that a dead or slow one holds up no other, nor the screen.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender, SyncSender};
use std::thread;
use std::time::{Duration, Instant, SystemTime};

use fieldio::device::Device;
use fieldio::{ErrorKind, Settings};

use super::sample::Sample;
use super::sampler::{Extras, Sampler};
use super::targets::Target;
use crate::failure::Failure;
use crate::open::with_cure;

/// Between attempts to reach a dead device, which on a bus cost its neighbours a timeout each.
const RETRY_PAUSE: Duration = Duration::from_secs(1);
/// An output must not switch long after the key was pressed.
const ORDER_LIFE: Duration = Duration::from_secs(2);

/// What to watch and how often, once the command line has been checked.
pub struct Schedule {
    pub targets: Vec<Target>,
    pub settings: Settings,
    pub interval: Duration,
    pub extras: Extras,
    pub end: Option<Instant>,
}

impl Schedule {
    pub fn is_over(&self) -> bool {
        self.end.is_some_and(|end| Instant::now() >= end)
    }
}

/// The output is given by name, because its number may have changed with the device's layout.
pub struct Order {
    pub output: String,
    /// The device's name for it.
    pub point: String,
    pub on: bool,
    pub given: Instant,
}

pub enum News {
    Read(Sample),
    Failed(String),
    /// The first attempt showed that the command line is wrong, so waiting would not help.
    Hopeless(Failure),
    /// The answer to an [`Order`], in words. It follows the reading that shows its effect.
    Switched(Result<String, String>),
}

pub struct Report {
    /// Its place on the command line.
    pub device: usize,
    pub at: Instant,
    pub time: SystemTime,
    pub news: News,
}

struct Poller {
    target: Target,
    settings: Settings,
    interval: Duration,
    extras: Extras,
    sampler: Option<Sampler>,
}

/// Each thread ends when its sender of orders, or the receiver of `reports`, is dropped.
pub fn start<T: From<Report> + Send + 'static>(
    schedule: &Schedule,
    reports: &SyncSender<T>,
) -> Result<Vec<Sender<Order>>, Failure> {
    let start_one = |(device, target): (usize, &Target)| {
        let (orders, inbox) = mpsc::channel();
        let (settings, interval, extras) = (schedule.settings.clone(), schedule.interval, schedule.extras);
        let poller = Poller { target: target.clone(), settings, interval, extras, sampler: None };
        let reports = reports.clone();
        let tell = move |news| {
            reports.send(Report { device, at: Instant::now(), time: SystemTime::now(), news }.into()).ok()
        };
        thread::Builder::new().spawn(move || poller.run(&inbox, tell)).map(|_| orders).map_err(|error| {
            Failure::other(error).during(format_args!("cannot start watching {}", target.name))
        })
    };
    schedule.targets.iter().enumerate().map(start_one).collect()
}

fn is_hopeless(failure: &Failure, target: &Target) -> bool {
    use ErrorKind::{Argument, Password, Settings, Unsupported};
    match failure.kind() {
        Some(Unsupported) => !target.is_unasked,
        kind => matches!(kind, Some(Argument | Settings | Password)),
    }
}

impl Poller {
    fn run(mut self, orders: &Receiver<Order>, tell: impl Fn(News) -> Option<()>) -> Option<()> {
        let (mut is_first, mut failures, mut answer) = (true, 0u32, None);
        loop {
            let start = Instant::now();
            let reading = self.read();
            failures = if reading.is_ok() { 0 } else { failures.saturating_add(1) };
            tell(match reading {
                Ok(sample) => News::Read(sample),
                Err(failure) if is_first && is_hopeless(&failure, &self.target) => {
                    News::Hopeless(with_cure(failure, &self.target.url))
                }
                Err(failure) => News::Failed(failure.to_string()),
            })?;
            is_first = false;
            answer.take().map_or(Some(()), |answer| tell(News::Switched(answer)))?;
            // One lost reply does not slow the polling.
            let pause = match failures {
                0 => self.interval.saturating_sub(start.elapsed()),
                1 => self.interval.min(RETRY_PAUSE),
                _ => RETRY_PAUSE,
            };
            match orders.recv_timeout(pause) {
                Ok(order) => answer = Some(self.carry_out(&order)),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return None,
            }
        }
    }

    /// After a failure the device is opened anew, since what comes back may have other modules.
    fn read(&mut self) -> Result<Sample, Failure> {
        let mut sampler = match self.sampler.take() {
            Some(sampler) => sampler,
            None => {
                let device = Device::open_with(&self.target.url, &self.settings)?;
                Sampler::new(device, &self.target.items, self.extras)?
            }
        };
        let sample = sampler.read()?;
        self.sampler = Some(sampler);
        Ok(sample)
    }

    fn carry_out(&self, Order { output, point, on, given }: &Order) -> Result<String, String> {
        let Some(Sampler { device, .. }) = self.sampler.as_ref().filter(|_| given.elapsed() < ORDER_LIFE)
        else {
            return Err(format!("{output} was not switched: the device was not answering"));
        };
        match device.set(point, f64::from(*on)) {
            Ok(()) => Ok(format!("Switched {output} {}", if *on { "on" } else { "off" })),
            Err(error) => Err(format!("Switching {output} failed: {error}")),
        }
    }
}
