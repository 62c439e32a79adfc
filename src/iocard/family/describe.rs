//! What only the tool shows of a 3el card, or does to it.

use super::points::Opened;
use crate::point::{Assignment, Assignments, Backend, Describe, Error, Plan, parse};

impl Describe for Opened {
    fn firmware(&self) -> Result<Option<String>, Error> {
        Ok(Some(self.card.firmware()?.to_string()))
    }

    /// `all=off` includes the high-power outputs. Nobody who writes `all=on` means them too.
    fn plan_write<'a>(&'a self, wanted: &mut Assignments, plan: &mut Plan<'a>) -> Result<(), Error> {
        let Some(all) = wanted.left.iter().find(|each| parse::same_name(&each.key, "all")) else {
            return Ok(());
        };
        if all.parsed(parse::switch)? {
            return Ok(());
        }
        if wanted.left.len() == 1 {
            // Unlike a grouped write, this works on every firmware.
            wanted.left.clear();
            plan.step("all=off", || self.card.all_off());
            return Ok(());
        }
        for name in ["PWR1", "PWR2"] {
            let is_named = |each: &Assignment| {
                let points = self.catalog().range(&each.key).unwrap_or_default();
                // A list of values goes on from its first point.
                points.iter().any(|point| point.name == name)
                    || (each.text.contains(',') && points.iter().any(|point| point.name == "PWR1"))
            };
            if !wanted.left.iter().any(is_named) {
                wanted.push(name, "off")?;
            }
        }
        Ok(())
    }
}
