//! Decides, for each vendor's DLL, whether ours replaces it, and whether the program will then run.

use std::collections::{BTreeMap, BTreeSet};

use super::binary::image::Width;
use super::binary::imports::Binding;
use super::catalog::{APIS, Api, Function, undecorated};
use super::folder;
use super::module::Module;
use super::record::Occupant;
use super::survey::Survey;
use super::uses::{has, is_hidden, needed, needs, reason_to_keep, some_of, who_uses};
use super::vendor::VendorDll;
use crate::failure::Failure;

pub struct Decision {
    pub api: &'static Api,
    /// As the folder spells it.
    pub name: String,
    pub is_replaced: bool,
    pub reason: String,
    /// The names that are asked of it, as they are spelt. An ordinal that nothing explains is `#7`.
    pub needed: BTreeSet<String>,
    /// Those of them that nothing supplies.
    pub missing: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum State {
    Original,
    Swapped,
    Interrupted,
}

pub struct Verdict {
    pub state: State,
    pub decisions: Vec<Decision>,
    /// Why the program will not run after a swap.
    pub problems: Vec<String>,
    /// What could not be seen, and other things to know.
    pub notes: Vec<String>,
}

impl Verdict {
    pub fn of(survey: &Survey) -> Result<Self, Failure> {
        let notes = survey.notes.clone();
        let mut verdict = Self { state: State::Original, decisions: Vec::new(), problems: Vec::new(), notes };
        verdict.read_state(survey)?;
        let mut users = survey.modules.clone();
        for api in APIS.iter() {
            let carries_another = verdict.decisions.iter().any(|upper| upper.api.runs_on == Some(api.file));
            let is_implied = survey.vendor_beside(api).is_some() && (carries_another || survey.may_hide_uses);
            // What was swapped for another program of this folder stays swapped.
            if is_implied || is_recorded(survey, api) || users.iter().any(|user| user.uses(api)) {
                let decision = verdict.decide(survey, api, &users)?;
                if let Some(kept) =
                    survey.vendor(api).filter(|_| !decision.is_replaced && api.runs_on.is_some())
                {
                    users.push(survey.as_module(kept)?);
                }
                verdict.decisions.push(decision);
            } else if let Some(dll) = survey.vendor_beside(api) {
                let file = dll.api.file;
                verdict.notes.push(match survey.bystanders.iter().find(|other| other.uses(api)) {
                    Some(Module { name, .. }) => format!(
                        "{file} is left alone, but {name} uses it. If {} starts or loads that, name the folder instead.",
                        survey.subject
                    ),
                    None => format!("{file} is left alone: no use of it was found."),
                });
            }
        }
        let is_done = verdict.decisions.iter().all(|each| each.is_replaced == is_recorded(survey, each.api));
        if verdict.state == State::Swapped && !is_done {
            verdict.state = State::Original;
        }
        verdict.note_the_surroundings(survey);
        Ok(verdict)
    }

    pub fn runs(&self) -> bool {
        self.problems.is_empty() && self.state != State::Interrupted
    }

    pub fn replaced(&self) -> impl Iterator<Item = &Decision> {
        self.decisions.iter().filter(|decision| decision.is_replaced)
    }

    fn read_state(&mut self, survey: &Survey) -> Result<(), Failure> {
        let Some(record) = &survey.record else { return Ok(()) };
        self.state = if record.is_complete(&survey.folder)? { State::Swapped } else { State::Interrupted };
        for entry in &record.files {
            if entry.occupant(&survey.folder)? == Occupant::Stranger {
                self.problems.push(format!(
                    "{} has been replaced or damaged since the swap. Undo the swap, which keeps that file too, \
                     and swap again.",
                    entry.name
                ));
            }
        }
        Ok(())
    }

    fn decide(&mut self, survey: &Survey, api: &'static Api, users: &[Module]) -> Result<Decision, Failure> {
        let vendor = survey.vendor(api);
        let name = folder::name(&survey.folder.place(api.file)?);
        let needed = needed(api, vendor, users);
        let mut decision =
            Decision { api, name, is_replaced: false, reason: String::new(), needed, missing: Vec::new() };

        let is_imported = needs(api, users).any(|need| need.binding == Binding::Import);
        if api.file == "EMD8216_64.dll" && survey.width == Width::X86 && !is_imported {
            decision.reason = "a 32-bit program does not load it".into();
            return Ok(decision);
        }
        match (vendor, reason_to_keep(survey, api)) {
            (Some(vendor), Some(reason)) => {
                decision.reason = reason;
                decision.missing =
                    decision.needed.iter().filter(|name| !has(vendor, name)).cloned().collect();
            }
            _ => {
                decision.is_replaced = true;
                let otherwise = if is_recorded(survey, api) {
                    "it was swapped before"
                } else {
                    "the program may load it"
                };
                decision.reason = who_uses(api, users).unwrap_or(otherwise.into());
                let in_place = survey.folder.find(api.file)?.filter(|_| !is_recorded(survey, api));
                if in_place.map(folder::holds_ours).transpose()? == Some(true) {
                    self.notes.push(format!("{} is fieldio's already, from a swap by hand.", decision.name));
                }
                decision.missing =
                    decision.needed.iter().filter(|name| api.supplied(name).is_none()).cloned().collect();
                self.compare_signatures(survey, &decision);
                self.note_the_unseen(survey, &decision, users);
            }
        }
        self.explain_missing(&decision, vendor);
        Ok(decision)
    }

    fn explain_missing(&mut self, decision: &Decision, vendor: Option<&VendorDll>) {
        let (api, file) = (decision.api, &decision.name);
        let mut by_cause = BTreeMap::<String, Vec<&str>>::new();
        for name in &decision.missing {
            let cause = match vendor {
                None if name.starts_with('#') => {
                    format!(
                        "Only the vendor's {file} can say what an ordinal means: put it beside the program."
                    )
                }
                Some(_) if name.starts_with('#') => format!("The vendor's {file} gives no name for it."),
                Some(_) if !decision.is_replaced => {
                    format!("The vendor's {file}, which has to stay, lacks it.")
                }
                None if api.runs_on.is_some() => {
                    format!(
                        "fieldio lacks it, but can keep a vendor's {file} that has it, if that is beside the program."
                    )
                }
                _ => format!(
                    "fieldio lacks it. {}",
                    api.function(name).and_then(|each| each.absent).unwrap_or("")
                ),
            };
            by_cause.entry(cause).or_default().push(name);
        }
        for (cause, names) in by_cause {
            self.problems.push(format!("Missing from {file}: {}. {}", names.join(", "), cause.trim_end()));
        }
    }

    fn compare_signatures(&mut self, survey: &Survey, decision: &Decision) {
        let (api, file) = (decision.api, &decision.name);
        let Some(vendor) = survey.vendor(api).filter(|dll| dll.width == survey.width) else {
            self.notes.push(format!(
                "No {} {file} of the vendor's was found, so its functions were not compared with fieldio's.",
                survey.width
            ));
            return self.refuse_other_sizes(decision, &[]);
        };
        let read: Vec<_> =
            vendor.pops.iter().filter_map(|&(function, pops)| Some((function, pops?))).collect();
        self.refuse_other_sizes(decision, &read);
        let unread: Vec<&str> =
            vendor.pops.iter().filter(|each| each.1.is_none()).map(|each| each.0.name).collect();
        if !unread.is_empty() {
            self.notes.push(format!(
                "Cannot tell from the code of the vendor's {file} whether these take the same arguments as \
                 fieldio's: {}.",
                some_of(&unread)
            ));
        }
    }

    /// `read` is from the vendor's code. A decorated name that the program asks for tells a size too.
    fn refuse_other_sizes(&mut self, decision: &Decision, read: &[(&'static Function, u16)]) {
        let spelt = decision
            .needed
            .iter()
            .filter_map(|name| Some((decision.api.supplied(name)?, undecorated(name).1?)));
        let wrong: BTreeMap<&str, (u16, u16)> = spelt
            .chain(read.iter().copied())
            .filter(|(function, pops)| function.pops != *pops)
            .map(|(function, pops)| (function.name, (pops, function.pops)))
            .collect();
        let kind = if wrong.is_empty() {
            return;
        } else if wrong.values().all(|sizes| sizes.0 == 0) {
            "a cdecl build"
        } else if wrong.values().all(|sizes| sizes.1 == 0) {
            "a stdcall build"
        } else if wrong.get("Send_Cmd").is_some_and(|sizes| sizes.0 == 16) {
            "the older build, whose Send_Cmd takes four arguments"
        } else {
            "a build with other arguments"
        };
        let sizes =
            wrong.iter().map(|(name, (theirs, ours))| format!("{name} pops {theirs} bytes and ours {ours}"));
        self.problems.push(format!(
            "The program's {} is {kind}, so fieldio's would corrupt the stack: {}.",
            decision.name,
            some_of(&sizes.collect::<Vec<_>>())
        ));
    }

    fn note_the_unseen(&mut self, survey: &Survey, decision: &Decision, users: &[Module]) {
        let (api, file) = (decision.api, &decision.name);
        let looked_up: BTreeSet<String> = needs(api, users)
            .filter(|need| need.binding == Binding::LookUp)
            .map(|need| need.symbol.to_string())
            .collect();
        let mut note = if is_hidden(survey, api) {
            format!("Cannot see all that is looked up in {file} at run time.")
        } else if looked_up.is_empty() {
            return;
        } else {
            format!(
                "Functions of {file} are looked up at run time. Seen as text: {}. Cannot see names that the program \
                 puts together, or reads from a file.",
                Vec::from_iter(looked_up).join(", ")
            )
        };
        match survey.vendor(api).map(VendorDll::extras).as_deref() {
            Some([]) => note += " fieldio has every function that the vendor's DLL names.",
            Some(extras) => note += &format!(" It will fail if it asks for {}.", some_of(extras)),
            None => {}
        }
        self.notes.push(note);
    }

    fn note_the_surroundings(&mut self, survey: &Survey) {
        let Self { notes, problems, decisions, .. } = self;
        for module in &survey.modules {
            let name = &module.name;
            notes.extend(
                module.is_packed.then(|| format!("{name} is packed, which hides most of what it calls.")),
            );
            notes.extend(module.full_paths.iter().map(|path| {
                format!(
                    "{name} asks for {path}. If that is another folder, the swap has to be made there too."
                )
            }));
        }
        for other in &survey.bystanders {
            for &Decision { api, .. } in
                decisions.iter().filter(|each| each.is_replaced && other.uses(each.api))
            {
                if let Some(width) =
                    other.width.filter(|&own| own != survey.width && is_recorded(survey, api))
                {
                    problems.push(format!(
                        "{} is {width} and is swapped already, and one fieldio.dll cannot serve both. Give each \
                         program a folder of its own.",
                        other.name
                    ));
                    continue;
                }
                let needed = needed(api, survey.vendor(api), std::slice::from_ref(other));
                let lacking: Vec<_> =
                    needed.into_iter().filter(|name| api.supplied(name).is_none()).collect();
                let (name, file) = (&other.name, api.file);
                notes.push(match lacking[..] {
                    [] => format!("{name} uses {file} too, and gets fieldio's as well."),
                    _ => format!(
                        "{name} uses {file} too, and will NOT run on fieldio's, which lacks {}.",
                        some_of(&lacking)
                    ),
                });
            }
        }
    }
}

fn is_recorded(survey: &Survey, api: &Api) -> bool {
    survey.record.as_ref().is_some_and(|record| record.entry(api.file).is_some())
}
