//! One slot of a base, and the module in it.

use crate::hei::records::{Family, Format, KnownModule, Module, Position, Status};

const BASE_CHANGED: u8 = 154;
const NO_MODULE_ID: u8 = 0xFF;

pub(super) struct Slot {
    pub position: Position,
    fitted: Option<&'static KnownModule>,
    /// What the EBC found at its last scan.
    scanned: Option<&'static KnownModule>,
    swapped_since_scan: bool,
    /// The module's inputs, outputs and configuration, as they go on the wire.
    pub images: Vec<Image>,
    pub reported: Status,
}

pub(super) struct Image {
    pub format: Format,
    pub count: usize,
    pub bytes: Vec<u8>,
}

impl Image {
    pub fn get(&self, index: usize) -> u32 {
        let bits = (0..self.format.bits()).map(|bit| index * self.format.bits() + bit);
        bits.rev().fold(0, |value, at| value << 1 | u32::from(self.bytes[at / 8] >> (at % 8) & 1))
    }

    pub fn set(&mut self, index: usize, value: u32) {
        for bit in 0..self.format.bits() {
            let at = index * self.format.bits() + bit;
            self.bytes[at / 8] =
                self.bytes[at / 8] & !(1 << (at % 8)) | ((value >> bit & 1) as u8) << (at % 8);
        }
    }
}

impl Slot {
    /// `name` is `empty`, or counts such as `di16`, `do8` or `ai4+ao2`.
    pub fn new(position: Position, family: Family, name: &str) -> Result<Self, String> {
        let fitted = find_module(family, name)?;
        let counts = fitted.and_then(KnownModule::definition).into_iter().flat_map(|module| module.counts());
        let has_config = family == Family::Terminator && name.to_ascii_lowercase().starts_with('a');
        let images = counts.chain(has_config.then_some((Format::Config, 1))).map(|(format, count)| {
            let count = usize::from(count);
            Image { format, count, bytes: vec![0; (count * format.bits()).div_ceil(8)] }
        });
        let (images, reported) = (images.collect(), Status::default());
        Ok(Self { position, fitted, scanned: None, swapped_since_scan: false, images, reported })
    }

    /// The EBC goes on believing in the old module until it scans again.
    pub fn replacing(self, old: &Self) -> Self {
        Self { scanned: old.scanned, swapped_since_scan: true, ..self }
    }

    pub fn holds(&self, module: &Module<'_>) -> bool {
        self.fitted.is_some_and(|fitted| (fitted.kind, fitted.id) == (module.kind(), module.id()))
    }

    pub fn scan(&mut self, declared: bool) {
        self.scanned = self.fitted.filter(|module| module.detectable || declared);
        self.swapped_since_scan = false;
    }

    pub fn definition(&self) -> Option<Module<'static>> {
        self.scanned.map_or(Module::new(0, NO_MODULE_ID, &[]).ok(), KnownModule::definition)
    }

    /// Whether the EBC exchanges data with the module.
    pub fn is_running(&self) -> bool {
        self.scanned.is_some() && !self.swapped_since_scan
    }

    pub fn status(&self) -> Status {
        match self.swapped_since_scan {
            true => Status { flags: Status::ERROR, error: BASE_CHANGED, ..Status::default() },
            false => self.reported,
        }
    }
}

fn find_module(family: Family, name: &str) -> Result<Option<&'static KnownModule>, String> {
    let offered = || {
        let of_family = KnownModule::ALL.iter().filter(|known| known.family == family);
        of_family.filter_map(|known| Some((short_name(&known.definition()?)?, known)))
    };
    if name.eq_ignore_ascii_case("empty") {
        return Ok(None);
    }
    let found = offered().find(|(short, _)| short.eq_ignore_ascii_case(name));
    found.map(|(_, known)| Some(known)).ok_or_else(|| {
        let mut names: Vec<String> = offered().map(|(short, _)| short).collect();
        names.dedup();
        format!("\"{name}\" is not a module of this family; it has {} and empty", names.join(", "))
    })
}

fn short_name(module: &Module<'_>) -> Option<String> {
    // The discrete outputs of an analog module are its control bits.
    let is_analog = module.counts().any(|(format, _)| format.bits() > 1);
    let counts =
        module.counts().filter(|(format, _)| (format.bits() > 1) == is_analog).map(|(format, count)| {
            format!(
                "{}{}{count}",
                if is_analog { 'a' } else { 'd' },
                if format.is_input() { 'i' } else { 'o' }
            )
        });
    counts.reduce(|first, second| format!("{first}+{second}"))
}
