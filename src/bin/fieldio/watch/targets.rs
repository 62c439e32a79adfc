//! What the command line asks to watch: which devices, and what of each.

use fieldio::device::Url;
use fieldio::plant::{Named, Plant, Signal};
use fieldio::point::parse;

use crate::failure::Failure;
use crate::open::parse_url;

#[derive(Clone)]
pub enum Item {
    /// What `fieldio read URL` shows.
    Overview,
    /// A point, a range or a group, which only the open device can resolve.
    Word(String),
    Signal(Signal),
}

#[derive(Clone)]
pub struct Target {
    /// The URL, or the plant's name for the device.
    pub name: String,
    pub url: Url,
    pub items: Vec<Item>,
    /// It is watched only because a plant file lists it, so having nothing to show must not end the tool.
    pub is_unasked: bool,
}

/// Each URL may be followed by the points to watch in place of its overview.
pub fn of_urls(words: &[String]) -> Result<Vec<Target>, Failure> {
    let mut targets: Vec<Target> = Vec::new();
    for word in words {
        match targets.last_mut() {
            Some(target) if is_point(word) => target.items.push(Item::Word(word.clone())),
            _ => {
                let url = parse_url(word)?;
                targets.push(Target { name: url.to_string(), url, items: Vec::new(), is_unasked: false });
            }
        }
    }
    Ok(with_overviews(targets))
}

/// Anything else is taken for a URL, so that a mistyped one is refused without waiting for a device.
fn is_point(word: &str) -> bool {
    let (name, count) = word.split_once(':').unwrap_or((word, "1"));
    let is_group = ["inputs", "outputs", "active", "counters", "analog"].contains(&&*name.to_lowercase());
    let is_numbered = name.starts_with(char::is_alphabetic) && name.contains(|c: char| c.is_ascii_digit());
    (is_group || is_numbered)
        && !name.contains(['/', '?'])
        && parse::number(count, 0..=u32::MAX.into()).is_ok()
}

/// Without names it is every signal, and the overview of each device that has none.
pub fn of_plant(plant: &Plant, names: &[String]) -> Result<Vec<Target>, Failure> {
    let named: Vec<Named<'_>> = match names {
        [] => plant.signals().iter().map(Named::Signal).collect(),
        _ => names.iter().map(|name| plant.find(name)).collect::<Result<_, _>>()?,
    };
    let mut items = vec![Vec::new(); plant.device_count()];
    for named in named {
        items[named.device()].push(match named {
            Named::Signal(signal) => Item::Signal(signal.clone()),
            Named::Device(_) => Item::Overview,
            Named::Point(_, word) => Item::Word(word.into()),
        });
    }
    let chosen = items.into_iter().enumerate().filter(|(_, items)| names.is_empty() || !items.is_empty());
    let targets = chosen.map(|(device, items)| {
        let is_unasked = items.is_empty();
        Ok(Target { name: plant.device_name(device).into(), url: plant.url(device)?, items, is_unasked })
    });
    targets.collect::<Result<_, Failure>>().map(with_overviews)
}

fn with_overviews(mut targets: Vec<Target>) -> Vec<Target> {
    for target in targets.iter_mut().filter(|target| target.items.is_empty()) {
        target.items.push(Item::Overview);
    }
    targets
}
