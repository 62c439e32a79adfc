//! An open device, as its family presents it. Names and values have been checked before it is called.

use std::any::Any;

use super::assignments::Assignments;
use super::catalog::Catalog;
use super::error::Error;
use super::plan::Plan;
use super::reading::{Reach, Reading, Sink};
use super::setting::Setting;
use super::sheet::Sheet;
use crate::link::{Begin, Turn};

/// Only the first five methods are required.
pub(crate) trait Backend: Configure + Send + Sync {
    /// Such as `EMD-8216`. It sends nothing.
    fn model(&self) -> String;

    fn catalog(&self) -> &Catalog;

    fn reach(&self, area: u8) -> Reach;

    /// Starts the request for `sink.span`.
    fn begin_read<'a>(&'a self, sink: Sink<'a>, turn: Turn) -> Begin<Reading<'a>>;

    /// Sets these cells and no other. They are in the caller's order, and none comes twice.
    fn write(&self, stores: &[Store]) -> Result<(), Error>;

    /// The checks of [`Self::write`] that depend on the device's state. It may read.
    fn check(&self, _stores: &[Store]) -> Result<(), Error> {
        Ok(())
    }

    /// Saves what it can of a read that the device refused. It may block: all other requests have ended.
    fn after_refusal(&self, _sink: Sink<'_>, refusal: Error) -> Result<(), Error> {
        Err(refusal)
    }

    /// Where each channel's direction is a setting: a bit for each that is an input now.
    fn directions(&self) -> Result<Option<u64>, Error> {
        Ok(None)
    }

    /// `None` if there is no watchdog.
    fn feed_watchdog(&self) -> Option<Result<(), Error>> {
        None
    }

    /// The family's public driver, if it has one.
    fn driver(&self) -> &dyn Any {
        &()
    }

    /// What only the tool shows.
    #[cfg(feature = "tool")]
    fn describe(&self) -> &dyn super::describe::Describe {
        &()
    }
}

/// A device's settings. Every method is optional.
pub(crate) trait Configure {
    /// It sends nothing.
    fn settings(&self) -> Vec<Setting> {
        Vec::new()
    }

    /// Adds the settings that the sheet wants.
    fn read_settings(&self, _sheet: &mut Sheet) -> Result<(), Error> {
        Ok(())
    }

    /// Takes the changes, checks them and adds their steps, with those that cut contact last. It may read.
    fn plan_settings<'a>(&'a self, _changes: &mut Assignments, _plan: &mut Plan<'a>) -> Result<(), Error> {
        Ok(())
    }

    /// Whether another device answers where these changes would put this one.
    fn address_is_taken(&self, _changes: &mut Assignments) -> Result<bool, Error> {
        Ok(false)
    }
}

/// A raw value for one cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Store {
    pub area: u8,
    pub index: u32,
    pub value: f64,
    /// The second word of a value, which must go in the same request as the first.
    pub is_second_word: bool,
}

/// The levels and the mask of the stores in an area of at most 64 cells.
pub(crate) fn bits_of(stores: &[Store], area: u8) -> (u64, u64) {
    stores.iter().filter(|store| store.area == area).fold((0, 0), |(levels, mask), store| {
        (levels | u64::from(store.value != 0.0) << store.index, mask | 1 << store.index)
    })
}

/// Cuts stores into runs of rising neighbours, each no longer than `longest` allows for its area.
pub(crate) fn runs(mut stores: &[Store], longest: impl Fn(u8) -> usize) -> impl Iterator<Item = &[Store]> {
    std::iter::from_fn(move || {
        let first = stores.first()?;
        let follows = |&(store, index): &(&Store, u32)| (store.area, store.index) == (first.area, index);
        let length = stores.iter().zip(first.index..).take(longest(first.area)).take_while(follows).count();
        let splits_a_value = length > 1 && stores.get(length).is_some_and(|next| next.is_second_word);
        stores.split_off(..length - usize::from(splits_a_value))
    })
}
