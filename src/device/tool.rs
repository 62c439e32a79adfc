//! What the tool asks of any device beyond its points and settings.

use super::{Device, Error, Url};
use crate::ErrorKind;
use crate::link::Arenas;
use crate::point::parse::{self, show_time};
use crate::point::{Action, Assignment, Assignments, Kind, Plan, Point, Sheet, group};

#[doc(hidden)]
impl Url {
    /// What to try after this kind of failure.
    pub fn hint(&self, kind: ErrorKind) -> Option<String> {
        self.place.hint(kind).or_else(|| match kind {
            ErrorKind::Link | ErrorKind::NoReply => {
                Some("check the power, the cable, and each part of the URL".into())
            }
            ErrorKind::Damaged => Some("check that the URL names the right kind of device".into()),
            _ => None,
        })
    }

    /// Plans an action that is meant for a device which cannot be opened.
    pub fn plan_rescue(&self, action: Action) -> Option<Result<Plan<'static>, Error>> {
        self.place.plan_rescue(action, self.timeout())
    }
}

/// Assignments that are sent together.
#[derive(Default)]
struct Batch {
    names: Vec<String>,
    changes: Vec<(String, f64)>,
}

#[doc(hidden)]
impl Device {
    /// The lines of `fieldio info` that are no settings.
    pub fn identify(&self) -> Result<Sheet, Error> {
        let (mut sheet, describe) = (Sheet::default(), self.backend.describe());
        sheet.add("model", self.model());
        sheet.add("firmware", describe.firmware()?);
        let inputs = self.backend.directions()?.map(u64::count_ones);
        sheet.add("input-count", inputs.unwrap_or(self.input_count()));
        sheet.add("output-count", self.output_count() - inputs.unwrap_or(0));
        describe.identify(&mut sheet).map(|()| sheet)
    }

    /// The name of each table that `read` can show besides points, and whether it does so unasked.
    pub fn views(&self) -> Vec<(&'static str, bool)> {
        self.backend.describe().views().iter().map(|view| (view.name, view.is_usual)).collect()
    }

    pub fn view(&self, name: &str) -> Result<serde_json::Value, Error> {
        self.backend.describe().view(name)
    }

    /// A warning for someone who is about to read points. It starts nothing itself.
    pub fn reading_note(&self) -> Option<String> {
        let describe = self.backend.describe();
        let time = show_time(describe.reading_starts_watchdog().then(|| describe.watchdog_time())??);
        Some(format!(
            "the watchdog is on, and reading starts it; unfed, it takes over the outputs after {time}"
        ))
    }

    /// A warning for someone who has written points.
    pub fn writing_note(&self) -> Option<String> {
        let time = show_time(self.backend.describe().watchdog_time()?);
        Some(format!("the watchdog is on; unfed, it takes over the outputs after {time}"))
    }

    /// What could mislead someone who sees these values of a group.
    pub fn caveat(&self, group: &str, values: &[f64]) -> Option<&'static str> {
        self.backend.describe().caveat(group, values)
    }

    /// Checks the assignments of `fieldio write`. The discrete outputs go first, and counters are cleared
    /// last: counts are lost only once the outputs have been accepted.
    pub fn plan_write(&self, mut wanted: Assignments) -> Result<Plan<'_>, Error> {
        let (mut plan, mut last) = (Plan::default(), Plan::default());
        self.backend.describe().plan_write(&mut wanted, &mut last)?;
        let all = wanted.take("all", parse::switch)?;
        let [mut switches, mut numbers, mut counters] = [(); 3].map(|()| Batch::default());
        if self.groups().contains(&group::COUNTERS)
            && let Some(clearing) = wanted.take(group::COUNTERS, |text| parse::choice(text, &[("0", ())]))?
        {
            let points = self.points().into_iter().filter(|point| point.kind == Kind::Count);
            counters = Batch {
                names: vec![clearing.name],
                changes: points.map(|point| (point.name, 0.0)).collect(),
            };
        }
        let mut others = Vec::new();
        for assignment in &wanted.left {
            let (first, changes) = self.understand(assignment)?;
            let batch = match first.group {
                group::INPUTS | group::OUTPUTS => &mut switches,
                group::ANALOG => &mut numbers,
                group::COUNTERS => &mut counters,
                _ => {
                    others.push(Batch { names: vec![assignment.to_string()], changes });
                    continue;
                }
            };
            batch.names.push(assignment.to_string());
            batch.changes.extend(changes);
        }
        if let Some(all) = all {
            if self.output_count() == 0 {
                return Err(self.bad_argument(format!("this {} has no discrete outputs", self.model())));
            }
            let mut outputs = self.expand(group::OUTPUTS)?;
            if outputs.is_empty() {
                return Err(
                    self.bad_argument("it has no discrete outputs: each point is set as an input".into())
                );
            }
            outputs.retain(|output| {
                switches.changes.iter().all(|(named, _)| self.catalog().writable(named) != Ok(output.spot))
            });
            switches.names.insert(0, all.name);
            switches.changes.extend(outputs.into_iter().map(|output| (output.name, all.value.into())));
        }
        for Batch { names, changes } in [switches, numbers].into_iter().chain(others).chain([counters]) {
            let changes: Vec<_> = changes.iter().map(|(name, value)| (name.as_str(), *value)).collect();
            let stores = Arenas::lend(|arena| self.stores(&changes, arena).map(|stores| stores.to_vec()))?;
            if !stores.is_empty() {
                plan.step(names.join(" "), move || self.backend.write(&stores));
            }
        }
        plan.then(last);
        Ok(plan)
    }

    /// `DO0=on`, `DO0-DO3=on`, or `V2000=1,2,3` for the points from there on. Gives the first point too.
    fn understand(&self, assignment: &Assignment) -> Result<(Point, Vec<(String, f64)>), Error> {
        let catalog = self.catalog();
        let mut points = catalog.writable_range(&assignment.key).map_err(|cause| {
            // Scripts tell by the kind a device that has no outputs from a slip in a name.
            let is_analog = catalog.point(&assignment.key).is_ok_and(|point| point.group == group::ANALOG);
            let lacks_outputs = self.output_count() == 0 && catalog.memories.is_empty() && !is_analog;
            self.error(if lacks_outputs { ErrorKind::Unsupported } else { ErrorKind::Argument }, cause)
        })?;
        let first = points[0].clone();
        if !parse::is_range(&assignment.key) {
            // An error then has the spelling that was typed.
            points[0].name.clone_from(&assignment.key);
        }
        let changes = assignment.parsed(|list| {
            let texts: Vec<&str> = list.split(',').collect();
            let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
            if let ([_], [whole, part], Kind::Real) = (&points[..], &texts[..], first.kind)
                && is_digits(whole.trim_start_matches(['-', '+']))
                && is_digits(part)
            {
                return Err(format!("write {whole}.{part} for one value, or {whole}.0,{part}.0 for two"));
            }
            let points = match (points.len(), texts.len()) {
                (1, count @ 2..) => catalog.run(&first, count)?,
                (wanted, given) if given == 1 || given == wanted => points,
                (wanted, _) => return Err(format!("expected one value, or {wanted}")),
            };
            let change = |(point, text): (Point, &&str)| {
                catalog.parse_value(&point, text).map(|value| (point.name, value))
            };
            points.into_iter().zip(texts.iter().cycle()).map(change).collect()
        })?;
        Ok((first, changes))
    }
}
