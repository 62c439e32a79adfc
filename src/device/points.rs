//! The lists of a device's points.

use super::{Device, Error};
use crate::point::parse::Parsed;
use crate::point::{Point, group};

impl Device {
    /// Every point. A memory, such as a PLC's `V0` to `V41237`, is one entry with a [`count`](Point::count).
    /// It sends nothing.
    pub fn points(&self) -> Vec<Point> {
        self.catalog().points()
    }

    /// The point with this name, in any of its spellings and forms. It sends nothing.
    pub fn point(&self, name: &str) -> Result<Point, Error> {
        self.catalog().point(name).map_err(|cause| self.bad_argument(cause))
    }

    /// The points that a word stands for: a name, `FIRST-LAST`, `FIRST:COUNT`, or a group such as `inputs`.
    pub fn expand(&self, word: &str) -> Result<Vec<Point>, Error> {
        match self.groups().into_iter().find(|group| group.eq_ignore_ascii_case(word.trim())) {
            Some(group) => Ok(self.grouped()?.into_iter().filter(|point| point.group == group).collect()),
            None => self.catalog().range(word).map_err(|cause| self.bad_argument(cause)),
        }
    }

    /// As [`Self::expand`]. Where an input and an output share a name, a range runs along the outputs.
    #[doc(hidden)]
    pub fn expand_for_write(&self, word: &str) -> Result<Vec<Point>, Error> {
        if !crate::point::parse::is_range(word) {
            return self.expand(word);
        }
        self.catalog().writable_range(word).map_err(|cause| self.bad_argument(cause))
    }

    /// What there is to see: the inputs, outputs, counters and analog values. Where directions are a setting
    /// it reads them, puts each channel in the group that it belongs to now, and leaves out outputs' counters.
    pub fn overview(&self) -> Result<Vec<Point>, Error> {
        Ok(self.grouped()?.into_iter().filter(|point| self.catalog().groups.contains(&point.group)).collect())
    }

    /// A value as people type it for a point.
    #[doc(hidden)]
    pub fn parse_value(&self, point: &Point, text: &str) -> Parsed<f64> {
        self.catalog().parse_value(point, text)
    }

    /// The groups that can be asked for.
    #[doc(hidden)]
    pub fn groups(&self) -> Vec<&'static str> {
        self.catalog()
            .groups
            .iter()
            .copied()
            .chain((self.input_count() > 0).then_some(group::ACTIVE))
            .collect()
    }

    /// The points of all [`Self::groups`], by their present directions.
    #[doc(hidden)]
    pub fn grouped(&self) -> Result<Vec<Point>, Error> {
        let (groups, mut points) = (self.groups(), self.points());
        if let Some(inputs) = self.backend.directions()? {
            points.retain_mut(|point| {
                let is_input = inputs >> point.spot.index & 1 == 1;
                if point.group == group::INPUTS && !is_input {
                    point.group = group::OUTPUTS;
                }
                is_input || point.group == group::OUTPUTS
            });
        }
        points.retain(|point| groups.contains(&point.group));
        points.sort_by_key(|point| groups.iter().position(|&group| group == point.group));
        Ok(points)
    }
}
