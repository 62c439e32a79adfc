//! Replaces a module's program so that a half-written one never runs, not even after a power cut.

use fieldio::ErrorKind;

use super::module::Module;
use super::{AnyProgram, words};
use crate::failure::Failure;

/// Leaves the program stopped. On a failure it tries to put the old one back, and says how that went.
pub fn replace(module: Module<'_>, program: &AnyProgram) -> Result<(), Failure> {
    let old = match module.read(program.is_extended()) {
        Ok((old, _)) => Some(old),
        // A memory full of nonsense is a reason to upload, not an obstacle.
        Err(failure) if failure.kind() == Some(ErrorKind::Damaged) => None,
        Err(failure) => return Err(failure),
    };
    // Only later firmware can erase, so an empty module is left as it is.
    let is_done = program.step_count() == 0 && old.as_ref() == Some(program);
    if !is_done
        && program.step_count() == 0
        && program.starts_at_power_on()
        && matches!(module, Module::Udp(_))
    {
        let cause = "over UDP, an empty program cannot be set to start at power-on";
        return Err(Failure::usage(cause).cure("set start_at_power_on = false"));
    }
    module.set_running(false).map_err(|failure| failure.during("cannot stop the old program"))?;
    if is_done {
        return Ok(());
    }
    store(module, program).map_err(|failure| {
        let is_intact = |old: &AnyProgram| verify(module, old).is_ok() || store(module, old).is_ok();
        failure.during(if old.as_ref().is_some_and(is_intact) {
            "the upload failed, so the module has its old program, now stopped"
        } else {
            "the upload failed, and the module may hold parts of two programs; upload again before starting it"
        })
    })
}

fn store(module: Module<'_>, program: &AnyProgram) -> Result<(), Failure> {
    let harmless = program.without_power_on();
    module.write(&harmless)?;
    verify(module, &harmless)?;
    if program.starts_at_power_on() {
        module.allow_power_on(program)?;
        verify(module, program)?;
    }
    Ok(())
}

fn verify(module: Module<'_>, program: &AnyProgram) -> Result<(), Failure> {
    let (stored, running) = module.read(program.is_extended())?;
    let mut pairs = stored.plain_steps().iter().zip(program.plain_steps());
    let problem = match pairs.position(|(stored, sent)| stored != sent) {
        _ if running => "has not stopped".into(),
        Some(index) => format!("reads back another step {} than it was sent", index + 1),
        None if stored != *program => "reads back another program than it was sent".into(),
        None => return Ok(()),
    };
    Err(Failure::new(ErrorKind::Damaged, format!("{module} {problem}"))
        .cure("check that no other host is changing the module, and upload again"))
}

/// The module takes such steps without complaint, and then they do nothing.
pub fn direction_warnings(program: &AnyProgram, inputs: u16) -> Vec<String> {
    let mut warnings = Vec::new();
    for (step, number) in program.plain_steps().iter().zip(1..) {
        let watched = if step.timer_mode.watches_inputs() { step.input_points } else { 0 };
        for (points, verb, direction) in
            [(watched & !inputs, "watches", "output"), (step.output_points & inputs, "switches", "input")]
        {
            if points != 0 {
                let names = words::point_names(points).join(", ");
                warnings.push(format!(
                    "step {number} {verb} {names}, which the module has as {direction}; see `fieldio config`"
                ));
            }
        }
    }
    warnings
}
