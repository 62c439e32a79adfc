//! The points of one device, and finding them by name.

use super::form::{Form, Kind, Spot};
use super::memory::{self, Memory};
use super::parse::{self, Parsed, nearest};
use super::points::{ACTIVE, Access, OUT, Point, group};
use super::reading::Span;

/// The discrete inputs, or the discrete outputs, as channels numbered from 0.
#[derive(Clone, Copy, Default)]
pub(crate) struct Row {
    /// The place of channel 0 in the list.
    pub first: usize,
    /// What to read for all of them.
    pub span: Span,
}

#[derive(Default)]
pub(crate) struct Catalog {
    listed: Vec<Point>,
    /// Each spelling with its place in the list, in order.
    keys: Vec<(u128, usize)>,
    /// The groups that can be read, even if one is empty.
    pub groups: Vec<&'static str>,
    pub inputs: Row,
    pub outputs: Row,
    pub memories: Vec<Memory>,
    /// The area whose cell 0 is what an active input reads. Without one, that is 1.
    pub active_level: Option<u8>,
    /// Whether the tool takes a negative number for an unsigned point, in two's complement.
    pub wraps_negatives: bool,
}

/// A name in upper case and without `_`, as a number that is quick to compare.
fn key(name: impl Iterator<Item = u8>) -> Option<u128> {
    name.filter(|&byte| byte != b'_').try_fold(0, |key: u128, byte| {
        (key >> 120 == 0 && byte != 0).then(|| key << 8 | u128::from(byte.to_ascii_uppercase()))
    })
}

fn strip_suffix<'a>(name: &'a str, suffix: &str) -> Option<&'a str> {
    let (stem, end) = name.split_at_checked(name.len().checked_sub(suffix.len())?)?;
    end.eq_ignore_ascii_case(suffix).then_some(stem)
}

impl Catalog {
    /// Adds points that lie in one area from `first` on. A group of channels may come in several calls in a row.
    pub fn add(
        &mut self,
        group: &'static str,
        access: Access,
        first: Spot,
        names: impl Iterator<Item = String>,
    ) {
        let start = self.listed.len();
        for (mut name, index) in names.zip(first.index..) {
            if self.exactly(name.bytes()).is_some() {
                name += OUT;
            }
            self.spell(&name, self.listed.len());
            self.listed.push(Point::new(name, group, access, Spot { index, ..first }));
        }
        if access != Access::Write && !self.groups.contains(&group) {
            self.groups.push(group);
        }
        let row = match group {
            group::INPUTS => &mut self.inputs,
            group::OUTPUTS => &mut self.outputs,
            _ => return,
        };
        if row.span.count == 0 {
            *row = Row { first: start, span: Span { area: first.area, first: first.index, count: 0 } };
        }
        row.span.count += (self.listed.len() - start) as u32;
    }

    /// Gives a listed point another spelling.
    pub fn alias(&mut self, alias: &str, name: &str) {
        if let Some(place) = self.exactly(name.bytes()) {
            self.spell(alias, place);
        }
    }

    fn spell(&mut self, name: &str, place: usize) {
        if let Some(key) = key(name.bytes()) {
            self.keys.insert(self.keys.partition_point(|&(known, _)| known < key), (key, place));
        }
    }

    fn exactly(&self, name: impl Iterator<Item = u8>) -> Option<usize> {
        let key = key(name)?;
        self.keys.binary_search_by_key(&key, |&(known, _)| known).ok().map(|at| self.keys[at].1)
    }

    /// Also takes the zero in `OUT01`.
    fn listed(&self, name: &str) -> Option<&Point> {
        let without_zeros = || {
            let (letters, digits, suffix) = memory::split(name);
            let zeros = digits.bytes().take_while(|&digit| digit == b'0').count();
            let digits = &digits[zeros.min(digits.len().checked_sub(1)?)..];
            self.exactly(letters.bytes().chain(digits.bytes()).chain(suffix.bytes()))
        };
        self.exactly(name.bytes()).or_else(without_zeros).map(|place| &self.listed[place])
    }

    pub fn channels(&self, row: Row) -> &[Point] {
        &self.listed[row.first..][..row.span.count as usize]
    }

    pub fn names(&self, row: Row) -> Vec<String> {
        self.channels(row).iter().map(|point| point.label().into()).collect()
    }

    /// The output called `name`, also where an input has that name.
    pub fn output(&self, name: &str) -> Option<&Point> {
        let name = name.trim();
        match self.listed(name)? {
            point if point.writable => Some(point),
            _ => self.exactly(name.bytes().chain(OUT.bytes())).map(|place| &self.listed[place]),
        }
    }

    /// Finds a point without allocating. The error says what the device lacks.
    pub fn find(&self, name: &str) -> Result<(Spot, Access), String> {
        let name = name.trim();
        if let Some(point) = self.listed(name) {
            let access = match (point.readable, point.writable) {
                (true, true) => Access::Both,
                (true, false) => Access::Read,
                (false, _) => Access::Write,
            };
            return Ok((point.spot, access));
        }
        if let Some(input) = self.input_of(name) {
            return Ok((Spot { form: Form::Active, ..input.spot }, Access::Read));
        }
        let spot = memory::find(&self.memories, name)
            .map_err(|cause| cause.unwrap_or_else(|| self.unknown(name)))?;
        Ok((spot, self.access_in_memory(spot)))
    }

    /// As [`Self::find`], for a write.
    pub fn writable(&self, name: &str) -> Parsed<Spot> {
        match self.find(name)? {
            (spot, Access::Write | Access::Both) => Ok(spot),
            (_, Access::Read) => {
                let output = self.output(name).map(|output| output.spot);
                output.ok_or_else(|| format!("{name} is an input, and cannot be written"))
            }
        }
    }

    fn input_of(&self, active: &str) -> Option<&Point> {
        self.listed(strip_suffix(active, ACTIVE)?).filter(|point| point.group == group::INPUTS)
    }

    fn access_in_memory(&self, spot: Spot) -> Access {
        let is_writable = self.memories[usize::from(spot.area)].is_writable && spot.form != Form::Active;
        if is_writable { Access::Both } else { Access::Read }
    }

    #[cold]
    fn unknown(&self, name: &str) -> String {
        if parse::is_range(name) {
            let needs_one = format!("{name} is a range, and the name of one point is needed here");
            return self.range(name).err().unwrap_or(needs_one);
        }
        let mut known = memory::neighbours(&self.memories, name);
        known.extend(self.points().into_iter().map(|point| point.name));
        let nearest = nearest(name, known.iter().map(String::as_str));
        format!(
            "there is no point {name:?}{}",
            nearest.map(|it| format!("; the nearest is {it}")).unwrap_or_default()
        )
    }

    fn active(input: &Point) -> Point {
        let spot = Spot { form: Form::Active, ..input.spot };
        Point::new(format!("{}{ACTIVE}", input.name), group::ACTIVE, Access::Read, spot)
    }

    fn in_memory(&self, spot: Spot) -> Point {
        let name = self.memories[usize::from(spot.area)].name(spot.index, spot.form);
        Point::new(name, group::MEMORY, self.access_in_memory(spot), spot)
    }

    pub fn point(&self, name: &str) -> Result<Point, String> {
        let (name, (spot, _)) = (name.trim(), self.find(name)?);
        let listed = self.listed(name).cloned().or_else(|| self.input_of(name).map(Self::active));
        Ok(listed.unwrap_or_else(|| self.in_memory(spot)))
    }

    pub fn points(&self) -> Vec<Point> {
        let memories = self.memories.iter().zip(0..).map(|(memory, area)| Point {
            count: memory.size,
            ..self.in_memory(Spot::new(area, 0, memory.forms[0].1))
        });
        let active = self.channels(self.inputs).iter().map(Self::active);
        self.listed.iter().cloned().chain(active).chain(memories).collect()
    }

    /// The first point of each group and each memory, and the other forms of the first memory of words.
    #[cfg(feature = "tool")]
    pub fn one_of_each(&self) -> Vec<Point> {
        let mut points = self.points();
        points.dedup_by(|later, first| {
            later.count == 1 && (later.group, later.writable) == (first.group, first.writable)
        });
        if let Some((memory, area)) =
            self.memories.iter().zip(0..).find(|(memory, _)| memory.forms != Memory::BITS)
        {
            points
                .extend(memory.forms[1..].iter().map(|&(_, form)| self.in_memory(Spot::new(area, 0, form))));
        }
        points
    }

    /// `count` points from `first` on, of its group and form.
    pub fn run(&self, first: &Point, count: usize) -> Result<Vec<Point>, String> {
        let spot = first.spot;
        if first.group == group::MEMORY {
            let (memory, step) = (&self.memories[usize::from(spot.area)], spot.form.cells());
            if count > ((memory.size - spot.index) / step) as usize {
                return Err(memory.past_end(&format!("{}:{count}", first.name)));
            }
            let spots = (0..count as u32).map(|offset| Spot { index: spot.index + offset * step, ..spot });
            return Ok(spots.map(|spot| self.in_memory(spot)).collect());
        }
        let rest = self.points().into_iter().skip_while(|point| point.name != first.name);
        let run: Vec<Point> = rest.take(count).take_while(|point| point.group == first.group).collect();
        match run.last() {
            Some(last) if run.len() < count => {
                Err(format!("{}:{count} goes past {}, the last of them", first.name, last.name))
            }
            _ => Ok(run),
        }
    }

    /// The points of `NAME`, `NAME:COUNT` or `FIRST-LAST`.
    pub fn range(&self, word: &str) -> Parsed<Vec<Point>> {
        self.range_by(word, &|name| self.point(name))
    }

    /// The same for a write, where a name that an input and an output share stands for the output.
    pub fn writable_range(&self, word: &str) -> Parsed<Vec<Point>> {
        self.range_by(word, &|name| {
            self.writable(name)?;
            self.output(name).cloned().map_or_else(|| self.point(name), Ok)
        })
    }

    /// `point` finds each end.
    fn range_by(&self, word: &str, point: &dyn Fn(&str) -> Parsed<Point>) -> Parsed<Vec<Point>> {
        if let Some((first, count)) = word.split_once(':') {
            let first = point(first)?;
            let count =
                parse::number(count.trim(), 1..=65_536).map_err(|cause| format!("{word}: {cause}"))?;
            return self.run(&first, count as usize);
        }
        let Some((first, last)) = word.split_once('-') else { return Ok(vec![point(word)?]) };
        let (first, last) = (point(first)?, point(last)?);
        let (from, to, step) = (first.spot, last.spot, first.spot.form.cells());
        let is_alike = (first.group, from.area) == (last.group, to.area)
            && (first.group != group::MEMORY || from.form == to.form);
        let further = to.index.checked_sub(from.index).filter(|cells| is_alike && cells % step == 0);
        let further =
            further.ok_or_else(|| format!("{word}: a range goes upwards, within one kind of point"))?;
        self.run(&first, (further / step) as usize + 1)
    }

    /// A value as people type it for `point`: `on`, `0x1F`, `-3` or `2.5`.
    pub fn parse_value(&self, point: &Point, text: &str) -> Parsed<f64> {
        let (text, least, most) = (text.trim(), point.min as i64, point.max as i64);
        match point.kind {
            Kind::Discrete => parse::switch(text).map(f64::from),
            Kind::Count => parse::choice(text, &[("0", 0.0)]),
            Kind::Integer if self.wraps_negatives && matches!(point.spot.form, Form::Unsigned(_)) => {
                Ok((parse::number(text, -(most + 1) / 2..=most)? & most) as f64)
            }
            Kind::Integer => Ok(parse::number(text, least..=most)? as f64),
            Kind::Real => text.parse().map_err(|_| "expected a number".into()),
        }
    }
}
