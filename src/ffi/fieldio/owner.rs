//! What has points: a device, or a plant, whose points are its signals.

use std::cell::RefCell;
use std::sync::Arc;

use bumpalo::Bump;
use bumpalo::collections::Vec as ArenaVec;

use super::devices::DEVICES;
use super::plant::PLANTS;
use crate::device::{Device, Error};
use crate::ffi::own_status::OwnFailure;
use crate::plant::{Named, Plant, Source};
use crate::point::Point;
use crate::point::parse::is_range;

/// How a range is taken apart: for a read or for a write.
pub(super) type Expand = fn(&Device, &str) -> Result<Vec<Point>, Error>;

pub(super) enum Owner {
    Device(Arc<Device>),
    Plant(Arc<Plant>),
}

impl Owner {
    pub fn find(handle: i32) -> Result<Self, OwnFailure> {
        Ok(Self::get(handle).ok_or(DEVICES.not_open(handle))?)
    }

    fn get(handle: i32) -> Option<Self> {
        DEVICES.get(handle).map(Self::Device).or_else(|_| PLANTS.get(handle).map(Self::Plant)).ok()
    }

    pub fn source<'a>(&'a self, name: &'a str) -> Result<Source<'a>, Error> {
        match self {
            Self::Device(device) => Ok(Source { device: Arc::clone(device), point: name, signal: None }),
            Self::Plant(plant) => plant.source(plant.find(name)?),
        }
    }

    /// The names of the points in a range. Any other name stands for itself.
    pub fn spell_out(&self, name: &str, expand: Expand) -> Result<Vec<String>, Error> {
        let (prefix, device, range) = match self {
            Self::Device(device) if is_range(name) => (String::new(), Arc::clone(device), name),
            Self::Plant(plant) => match plant.find(name) {
                Ok(Named::Point(device, range)) if is_range(range) => {
                    (format!("{}.", plant.device_name(device)), plant.open(device)?, range)
                }
                _ => return Ok(vec![name.into()]),
            },
            Self::Device(_) => return Ok(vec![name.into()]),
        };
        Ok(expand(&device, range)?.iter().map(|point| format!("{prefix}{}", point.name)).collect())
    }
}

/// The owners of one call's points, each looked up once.
pub(super) struct Owners<'a> {
    /// Sorted by handle.
    found: ArenaVec<'a, (i32, Option<Owner>)>,
    /// A plant's handle, and a device that it could not open. That costs one timeout, not one for each signal.
    unopened: RefCell<Vec<((i32, usize), Error)>>,
}

impl<'a> Owners<'a> {
    pub fn find(handles: impl Iterator<Item = i32>, arena: &'a Bump) -> Self {
        let mut handles = ArenaVec::from_iter_in(handles, arena);
        handles.sort_unstable();
        handles.dedup();
        let found = ArenaVec::from_iter_in(handles.iter().map(|&handle| (handle, Owner::get(handle))), arena);
        Self { found, unopened: RefCell::default() }
    }

    pub fn source<'b>(&'b self, handle: i32, name: &'b str) -> Result<Source<'b>, OwnFailure> {
        let at = self.found.partition_point(|&(other, _)| other < handle);
        let plant = match &self.found[at].1 {
            None => return Err(DEVICES.not_open(handle).into()),
            Some(Owner::Plant(plant)) => plant,
            Some(device) => return Ok(device.source(name)?),
        };
        let named = plant.find(name)?;
        let (key, mut unopened) = ((handle, named.device()), self.unopened.borrow_mut());
        if let Some((_, error)) = unopened.iter().find(|(other, _)| *other == key) {
            return Err(error.clone().into());
        }
        Ok(plant.source(named).inspect_err(|error| {
            if !matches!(named, Named::Device(_)) {
                unopened.push((key, error.clone()));
            }
        })?)
    }
}
