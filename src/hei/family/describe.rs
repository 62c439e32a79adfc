//! What only the tool shows of an EBC or ECOM.

use std::time::Duration;

use serde_json::json;

use super::base::{parse, slot_name, statuses};
use super::opened::Opened;
use super::settings::read_watchdog;
use crate::hei::records::{Family, Module, Position};
use crate::point::{Access, Catalog, Describe, Error, Form, Sheet, Spot, View, group, optional};

impl Describe for Opened {
    fn firmware(&self) -> Result<Option<String>, Error> {
        Ok(Some(self.module.versions()?.os.to_string()))
    }

    fn identify(&self, sheet: &mut Sheet) -> Result<(), Error> {
        let (module, identity) = (&self.module, self.module.identity()?);
        let family = match identity.family {
            0 => "DL05".into(),
            number @ 2..=4 => format!("DL{number}05"),
            10 => "Terminator".into(),
            number => number.to_string(),
        };
        sheet.add("part-number", optional(module.part_number())?.flatten());
        sheet.add("family", family);
        sheet.add("mac", identity.mac.to_string());
        sheet.add("boot-loader", module.versions()?.boot.to_string());
        sheet
            .add("dip-switches", identity.dip_switches)
            .shown_as(Some(format!("{:08b}", identity.dip_switches)));
        sheet.add("status-code", identity.status_code).remark("0 is no error");
        if let Some(stats) = optional(module.ethernet_stats(false))? {
            sheet.add("missed-frames", stats.missed_frames);
            sheet.add("collisions", stats.collisions);
            sheet.add("discarded-packets", stats.discarded_packets);
        }
        Ok(())
    }

    fn views(&self) -> &'static [View] {
        if self.base.is_some() { &[View { name: "base", is_usual: true }] } else { &[] }
    }

    /// A row for each slot.
    fn view(&self, _: &str) -> Result<serde_json::Value, Error> {
        let (definition, statuses) = (self.module.base_definition()?, statuses(&self.module)?);
        let family = Family::from_code(self.module.identity()?.family);
        let row = |(position, module): (Position, Module<'_>)| {
            let known = family.and_then(|family| module.known_as(family)).map(|known| known.name);
            let status = statuses.iter().find(|&&(at, _)| at == position).map(|&(_, status)| status);
            json!({
                "slot": slot_name(position),
                "module": known.map_or_else(|| format!("ID 0x{:02X}", module.id()), String::from),
                "channels": module.to_string(),
                "status": status.unwrap_or_default().to_string(),
            })
        };
        Ok(parse(&self.module, &definition)?.modules().map(row).collect())
    }

    fn watchdog_time(&self) -> Option<Duration> {
        self.base.as_ref()?;
        read_watchdog(&self.module).ok()?.map(|(time, _)| time).filter(|time| !time.is_zero())
    }

    fn reading_starts_watchdog(&self) -> bool {
        self.base.is_some()
    }
}

/// The points of a small base, and a PLC's memory as well.
pub(super) fn typical_catalog() -> Catalog {
    let mut catalog = Catalog::default();
    for (group, access, form, name) in [
        (group::INPUTS, Access::Read, Form::Bit, "S0.0"),
        (group::OUTPUTS, Access::Both, Form::Bit, "S1.0"),
        (group::ANALOG, Access::Read, Form::Unsigned(16), "S2.AI0"),
        (group::ANALOG, Access::Both, Form::Unsigned(16), "S3.AO0"),
    ] {
        catalog.add(group, access, Spot::new(0, 0, form), [name.into()].into_iter());
    }
    catalog.memories = super::memory::memories();
    catalog
}
