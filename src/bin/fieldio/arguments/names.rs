//! The families' names of URLs, points and settings, for help and completions.

use std::collections::BTreeSet;
use std::ffi::OsStr;

use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};
use clap::{Arg, Command};
use fieldio::device::Family;

/// An argument that takes any text, and whose completions are these names.
#[derive(Clone, Copy)]
pub enum Names {
    Urls,
    Readable,
    Writable,
    Settings,
}

impl Names {
    fn of(self, family: Family) -> Vec<String> {
        let (points, settings) = family.typical();
        let points = points.into_iter();
        match self {
            Self::Urls => family.schemes().iter().map(|scheme| scheme.start()).collect(),
            Self::Readable => points.filter(|point| point.readable).map(|point| point.name).collect(),
            Self::Writable => points.filter(|point| point.writable).map(|point| point.name).collect(),
            Self::Settings => settings.iter().filter(|it| it.writable).map(|it| it.name.into()).collect(),
        }
    }

    /// `examples`, then a few lines for each family that has such names.
    pub fn help(self, examples: &str) -> String {
        let heading = if matches!(self, Self::Settings) {
            "Settings (--list shows what each takes)"
        } else {
            "A point of each sort (`fieldio read URL --list` shows a device's own)"
        };
        let mut help = format!("{examples}\n\n{heading}:");
        for &family in Family::ALL {
            for (names, number) in self.of(family).chunks(8).zip(0..) {
                let scheme = if number == 0 { family.schemes()[0].name } else { "" };
                help += &format!("\n  {scheme:9}{}", names.join(" "));
            }
        }
        help
    }
}

impl TypedValueParser for Names {
    type Value = String;

    fn parse_ref(&self, command: &Command, arg: Option<&Arg>, text: &OsStr) -> Result<String, clap::Error> {
        StringValueParser::new().parse_ref(command, arg, text)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        let mut names: BTreeSet<String> = Family::ALL.iter().flat_map(|&family| self.of(family)).collect();
        match self {
            Self::Urls => {}
            Self::Readable => {
                names.extend(Family::ALL.iter().flat_map(|family| family.typical().0).filter_map(|point| {
                    (point.readable && point.group != "memory").then(|| point.group.into())
                }))
            }
            Self::Writable | Self::Settings => names = names.into_iter().map(|name| name + "=").collect(),
        }
        // Clap wants names that live for ever.
        Some(Box::new(names.into_iter().map(|name| PossibleValue::new(&*name.leak()))))
    }
}
