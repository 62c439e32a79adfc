//! The settings of an L-8000 module.

use std::time::Duration;

use super::line_settings::{self, is_in_init_mode, require};
use super::points::Opened;
use crate::ErrorKind;
use crate::l8000::module::is_name;
use crate::l8000::{Edge, Model, Module, Preset, Protocol};
use crate::point::SettingKind::{Address, Choice, Number, Text, Time};
use crate::point::parse::{self, Parsed, choice};
use crate::point::{Action, Assignments, Change, Configure, Error, Plan, Setting, Sheet};

const PRESETS: [(&str, Preset, &str); 2] = [
    ("safe", Preset::Safe, "on after the watchdog trips"),
    ("power-on", Preset::PowerOn, "on after a start"),
];

pub(super) fn list(model: Model, protocol: Protocol, outputs: &[String]) -> Vec<Setting> {
    let is_ascii = protocol != Protocol::Rtu;
    let in_ascii = |setting: Setting| {
        if is_ascii { setting } else { setting.read_only("only the ASCII protocol can set it") }
    };
    let mut settings = Vec::new();
    if model.outputs() > 0 {
        let preset = |(name, ..): (_, Preset, &str)| Setting {
            needs_outputs: is_ascii,
            moves_outputs: true,
            ..Setting::channels(name, outputs)
        };
        settings.extend(PRESETS.map(preset));
        settings.extend([
            Setting::new("output-active", Choice, "0 or 1").moving_outputs(),
            Setting::new("output-leds", Choice, "active or inactive"),
        ]);
    }
    if model.inputs() > 0 {
        settings.extend([
            Setting::new("input-active", Choice, "0 or 1"),
            Setting::new("input-leds", Choice, "active or inactive"),
            Setting::new("count-edge", Choice, "rising or falling"),
            Setting::switch("counter-wrap"),
            in_ascii(Setting::new("debounce", Time, "2ms to 510ms")).readable_if(is_ascii),
        ]);
    }
    settings.extend([
        in_ascii(Setting::new("name", Text, "1 to 6 ASCII characters")),
        Setting::watchdog("off, or 100ms to 25.5s"),
        Setting::switch("watchdog-tripped").fact("the watchdog sets it, and --clear-watchdog clears it"),
        Setting::new("address", Address, "00 to FF, in hexadecimal").the_address(),
        Setting::new("baud", Number, "a standard rate from 1200 to 115200").cutting_contact(),
        Setting::switch("checksum").cutting_contact(),
        Setting::new("protocol", Choice, "ascii or rtu").cutting_contact(),
    ]);
    settings
}

impl Configure for Opened {
    fn settings(&self) -> Vec<Setting> {
        list(self.module.model(), self.module.protocol(), &self.output_names())
    }

    fn read_settings(&self, sheet: &mut Sheet) -> Result<(), Error> {
        let (module, names) = (&self.module, self.output_names());
        if sheet.wants(&["address", "baud", "checksum"]) {
            let config = module.read_config()?;
            let in_init_mode = "as stored; in INIT mode it answers at 00";
            let remark = if is_in_init_mode(module, config) { in_init_mode } else { "hexadecimal" };
            sheet.add("address", format!("{:02X}", config.address)).remark(remark);
            sheet.add("baud", config.baud);
            sheet.add("checksum", config.checksum);
        }
        let protocol = sheet.optional(&["protocol"], || module.read_protocol())?;
        sheet
            .add("protocol", protocol.map(|stored| if stored.modbus { "rtu" } else { "ascii" }))
            .remark("ascii or rtu");
        let name = sheet.optional(&["name"], || module.read_name())?;
        sheet.add("name", name);
        let watchdog = sheet.optional(&["watchdog", "watchdog-tripped"], || module.read_watchdog())?;
        let time = watchdog.map(|watchdog| if watchdog.enabled { watchdog.timeout } else { Duration::ZERO });
        sheet.add_time("watchdog", time).remark("off, or 100ms to 25.5s");
        let tripped = watchdog.map(|watchdog| watchdog.tripped);
        sheet
            .add("watchdog-tripped", tripped)
            .shown_as(tripped.map(|tripped| if tripped { "YES" } else { "no" }.into()));
        let states = sheet.optional(&["input-active", "output-active"], || module.read_active_states())?;
        let leds = sheet.optional(&["input-leds", "output-leds"], || module.read_leds())?;
        let led = |lit_while_active| if lit_while_active { "active" } else { "inactive" };
        if module.model().outputs() > 0 {
            for (key, preset, remark) in PRESETS {
                let outputs = sheet.optional(&[key], || module.read_preset(preset))?;
                sheet
                    .add_channels(key, outputs.map(|mask| parse::names_in(mask.into(), &names)), &names)
                    .remark(remark);
            }
            sheet
                .add("output-active", states.map(|states| u8::from(states.output)))
                .remark("what switches an output on");
            sheet
                .add("output-leds", leds.map(|leds| led(leds.output)))
                .remark("lit while active or inactive");
        }
        if module.model().inputs() > 0 {
            sheet
                .add("input-active", states.map(|states| u8::from(states.input)))
                .remark("what an active input reads");
            sheet.add("input-leds", leds.map(|leds| led(leds.input))).remark("lit while active or inactive");
            let edge = sheet.optional(&["count-edge"], || module.read_count_edge())?;
            sheet.add("count-edge", edge.map(|edge| if edge == Edge::Rising { "rising" } else { "falling" }));
            let wraps = sheet.optional(&["counter-wrap"], || module.read_overflow_mode())?;
            sheet.add("counter-wrap", wraps).remark("off stops at 65535");
            if module.protocol() != Protocol::Rtu {
                let debounce = sheet.optional(&["debounce"], || module.read_debounce())?;
                sheet.add_time("debounce", debounce).remark("2ms to 510ms");
            }
        }
        Ok(())
    }

    fn plan_settings<'a>(&'a self, changes: &mut Assignments, plan: &mut Plan<'a>) -> Result<(), Error> {
        let module = &self.module;
        if changes.has(Action::ClearWatchdog) {
            plan.step("clear the watchdog", || module.clear_watchdog());
        }
        if module.model().outputs() > 0 {
            plan_presets(module, &self.output_names(), changes, plan)?;
        }
        plan_levels(module, changes, plan)?;
        if module.model().inputs() > 0 {
            plan_counters(module, changes, plan)?;
        }
        if let Some(Change { name, value }) = changes.take("name", module_name)? {
            if Model::find(&value) != Some(module.model()) {
                plan.note(format_args!(
                    "the name no longer tells the model, so URLs need model={}",
                    module.model().name()
                ));
            }
            plan.step(name, move || module.set_name(&value));
        }
        let watchdog = changes.take("watchdog", |text| parse::time_or_off(text, 100..=25_500, 100))?;
        if let Some(Change { name, value }) = watchdog {
            plan.step(name, move || {
                value.map_or_else(|| module.disable_watchdog(), |time| module.enable_watchdog(time))
            });
            if value.is_some() {
                plan.note("the watchdog runs from now on, and trips unless a program sends host-OK");
            }
        }
        line_settings::plan(module, &self.place, changes, plan)?;
        if changes.has(Action::FactoryReset) {
            plan.step("factory reset", || module.factory_reset());
            plan.risk("every setting is lost, and the module goes back to address 01 at 9600 baud");
        }
        if changes.has(Action::Reboot) {
            plan.reboot(|| module.reboot());
        }
        Ok(())
    }

    fn address_is_taken(&self, changes: &mut Assignments) -> Result<bool, Error> {
        line_settings::destination_is_taken(self, changes)
    }
}

fn module_name(text: &str) -> Parsed<String> {
    if is_name(text) {
        Ok(text.into())
    } else {
        Err("expected 1 to 6 ASCII characters other than $ # % @ ~".into())
    }
}

fn plan_presets<'a>(
    module: &'a Module,
    names: &[String],
    changes: &mut Assignments,
    plan: &mut Plan<'a>,
) -> Result<(), Error> {
    let outputs = |text: &str| match text.eq_ignore_ascii_case("current") {
        true => Ok(None),
        false => parse::mask(text, names).map(|mask| Some(mask as u32)),
    };
    for (key, preset, _) in PRESETS {
        let Some(Change { name, value }) = changes.take(key, outputs)? else { continue };
        match value {
            Some(outputs) if module.protocol() == Protocol::Rtu => {
                plan.step(name, move || module.write_preset(preset, outputs))
            }
            // Switching machinery is not something that a change of settings may do on the side.
            Some(outputs) if outputs != module.read_outputs()? => {
                let cause =
                    format!("{module}: {name}: in ASCII a module can only store its outputs as they are now");
                let cure =
                    format!("switch them with `fieldio write` when that is safe, then give {key}=current");
                return Err(Error::new(ErrorKind::Unsupported, cause).with_hint(cure));
            }
            _ => plan.step(name, move || module.store_preset(preset)),
        }
    }
    Ok(())
}

fn plan_levels<'a>(module: &'a Module, changes: &mut Assignments, plan: &mut Plan<'a>) -> Result<(), Error> {
    let sides = [
        (true, module.model().inputs(), "input-active", "input-leds"),
        (false, module.model().outputs(), "output-active", "output-leds"),
    ];
    for (is_input, _, active_key, leds_key) in sides.into_iter().filter(|&(_, count, ..)| count > 0) {
        if let Some(Change { name, value }) =
            changes.take(active_key, |text| choice(text, &[("0", false), ("1", true)]))?
        {
            require(&name, module.read_active_states())?;
            plan.step(name, move || {
                let mut states = module.read_active_states()?;
                *(if is_input { &mut states.input } else { &mut states.output }) = value;
                module.set_active_states(states)
            });
        }
        let lit = |text: &str| choice(text, &[("active", true), ("inactive", false)]);
        if let Some(Change { name, value }) = changes.take(leds_key, lit)? {
            require(&name, module.read_leds())?;
            plan.step(name, move || {
                let mut leds = module.read_leds()?;
                *(if is_input { &mut leds.input } else { &mut leds.output }) = value;
                module.set_leds(leds)
            });
        }
    }
    Ok(())
}

fn plan_counters<'a>(
    module: &'a Module,
    changes: &mut Assignments,
    plan: &mut Plan<'a>,
) -> Result<(), Error> {
    let edges = [("rising", Edge::Rising), ("falling", Edge::Falling)];
    plan.change(changes.take("count-edge", |text| choice(text, &edges))?, |value| {
        module.set_count_edge(value)
    });
    if let Some(Change { name, value }) = changes.take("counter-wrap", parse::switch)? {
        require(&name, module.read_overflow_mode())?;
        plan.step(name, move || module.set_overflow_mode(value));
    }
    if let Some(Change { name, value }) = changes.take("debounce", |text| parse::time(text, 2..=510, 2))? {
        require(&name, module.read_debounce())?;
        plan.step(name, move || module.set_debounce(value));
    }
    Ok(())
}
