//! Writes by name. Every name and value is checked before anything is sent.

use bumpalo::Bump;
use bumpalo::collections::Vec;

use super::{Device, Error};
use crate::link::Arenas;
use crate::point::parse::{self, Parsed};
use crate::point::{Spot, Store};

impl Device {
    /// Sets one point, or each point of a range such as `DO0-DO3`. A counter takes only 0, which clears it.
    pub fn set(&self, name: &str, value: f64) -> Result<(), Error> {
        self.set_many(&[(name, value)])
    }

    /// Sets these points and no other, in as few requests as the device allows. Memory is written in the
    /// order given. Some devices need several requests, so after a failure read the points.
    pub fn set_many(&self, changes: &[(&str, f64)]) -> Result<(), Error> {
        Arenas::lend(|arena| match &*self.stores(changes, arena)? {
            [] => Ok(()),
            stores => self.backend.write(stores),
        })
    }

    /// Makes the checks of [`Self::set`] that need no traffic.
    pub fn check(&self, name: &str, value: f64) -> Result<(), Error> {
        Arenas::lend(|arena| self.stores(&[(name, value)], arena).map(drop))
    }

    /// Makes every check of [`Self::set_many`], and writes nothing. It reads an EMD-8216's directions.
    pub fn check_many(&self, changes: &[(&str, f64)]) -> Result<(), Error> {
        Arenas::lend(|arena| self.backend.check(&self.stores(changes, arena)?))
    }

    /// Each cell once, in the order of the changes.
    pub(super) fn stores<'b>(
        &self,
        changes: &[(&str, f64)],
        arena: &'b Bump,
    ) -> Result<Vec<'b, Store>, Error> {
        let (catalog, mut cells) = (self.catalog(), Vec::with_capacity_in(changes.len(), arena));
        let mut add = |number: usize, name: &str, value: f64| -> Parsed<()> {
            let Spot { area, index, form } = catalog.writable(name)?;
            let raw =
                form.encode(value).map_err(|allowed| format!("{name} takes {allowed}, not {value:?}"))?;
            let store = |word: u32| Store {
                area,
                index: index + word,
                value: raw[word as usize],
                is_second_word: word == 1,
            };
            cells.extend((0..form.cells()).map(|word| (number, store(word))));
            Ok(())
        };
        for (number, &(name, value)) in changes.iter().enumerate() {
            let added = if parse::is_range(name) {
                let points = catalog.writable_range(name);
                points.and_then(|points| points.iter().try_for_each(|point| add(number, &point.name, value)))
            } else {
                add(number, name, value)
            };
            added.map_err(|cause| self.bad_argument(cause))?;
        }
        cells.sort_unstable_by_key(|&(number, store)| (store.area, store.index, number));
        let same_cell = |a: &Store, b: &Store| (a.area, a.index) == (b.area, b.index);
        if let Some(pair) =
            cells.windows(2).find(|pair| same_cell(&pair[0].1, &pair[1].1) && pair[0].1 != pair[1].1)
        {
            let [(first, a), (second, b)] = [pair[0].0, pair[1].0].map(|number| changes[number]);
            return Err(self.bad_argument(format!("{first}={a} and {second}={b} contradict each other")));
        }
        cells.dedup_by(|a, b| same_cell(&a.1, &b.1));
        cells.sort_unstable_by_key(|&(number, store)| (number, store.index));
        Ok(Vec::from_iter_in(cells.iter().map(|&(_, store)| store), arena))
    }
}
