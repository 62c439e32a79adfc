//! What all of a program's files together ask of one vendor's DLL.

use std::collections::BTreeSet;

use super::binary::imports::{Binding, Symbol};
use super::catalog::{APIS, Api};
use super::module::{Module, Need};
use super::survey::Survey;
use super::vendor::VendorDll;

pub fn needs<'a>(api: &'a Api, users: &'a [Module]) -> impl Iterator<Item = &'a Need> {
    users.iter().flat_map(|user| &user.needs).filter(move |need| need.api == api)
}

/// By name, as spelt. An ordinal that nothing explains is `#7`.
pub fn needed(api: &Api, vendor: Option<&VendorDll>, users: &[Module]) -> BTreeSet<String> {
    let name_at = |ordinal: u16| match vendor {
        Some(vendor) => {
            let names = vendor.names.get(&ordinal)?;
            names.iter().find(|name| api.supplied(name).is_some()).or(names.first()).cloned()
        }
        None => api.at_fixed_ordinal(ordinal).map(|function| function.name.into()),
    };
    let name = |need: &Need| match need.symbol {
        Symbol::Ordinal(ordinal) => name_at(ordinal).unwrap_or_else(|| need.symbol.to_string()),
        Symbol::Name(ref name) => name.clone(),
    };
    needs(api, users).map(name).collect()
}

pub fn has(vendor: &VendorDll, needed: &str) -> bool {
    match Symbol::declared(needed.into()) {
        Symbol::Ordinal(ordinal) => vendor.names.contains_key(&ordinal),
        Symbol::Name(name) => vendor.exports(&name),
    }
}

/// Whether the program may call functions of it that no file shows.
pub fn is_hidden(survey: &Survey, api: &Api) -> bool {
    survey.may_hide_uses || survey.modules.iter().any(|module| module.opens.contains(&api))
}

/// The vendor's upper DLLs stay together, as soon as one of them has to.
pub fn reason_to_keep(survey: &Survey, api: &Api) -> Option<String> {
    let base = api.runs_on?;
    let own_reason = |api: &Api| {
        let vendor = survey.vendor(api)?;
        // Other programs and plug-ins in the folder get the same DLL.
        let mut wanted = needed(api, Some(vendor), &survey.modules);
        wanted.extend(needed(api, Some(vendor), &survey.bystanders));
        let mut only_theirs = Vec::from_iter(wanted);
        only_theirs.retain(|name| api.supplied(name).is_none() && has(vendor, name));
        if only_theirs.is_empty() {
            let may_need_more = is_hidden(survey, api) && !vendor.extras().is_empty();
            return may_need_more
                .then(|| "it has more than fieldio's, and what is called cannot be seen".to_owned());
        }
        Some(format!("only the vendor's has {}", some_of(&only_theirs)))
    };
    let reason = own_reason(api).or_else(|| {
        let partner = APIS.iter().find(|other| other.runs_on == Some(base) && own_reason(other).is_some())?;
        let vendor = survey.vendor(api)?;
        let suffices = needed(api, Some(vendor), &survey.modules).iter().all(|name| has(vendor, name));
        suffices.then(|| format!("it goes with the vendor's {}", partner.file))
    })?;
    Some(format!("{reason}; it runs on fieldio's {base}"))
}

pub fn who_uses(api: &Api, users: &[Module]) -> Option<String> {
    let describe = |user: &Module| {
        let needs = || needs(api, std::slice::from_ref(user));
        let way = |need: &Need| match (need.binding, &need.symbol) {
            (Binding::Import, Symbol::Name(_)) => "by name",
            (Binding::Import, Symbol::Ordinal(_)) => "by ordinal",
            (Binding::DelayImport, _) => "by delay import",
            (Binding::Declare, _) => "by Declare",
            (Binding::PInvoke, _) => "by P/Invoke",
            (Binding::LookUp, _) => "at run time",
        };
        let ways = Vec::from_iter(needs().map(way).collect::<BTreeSet<_>>()).join(" and ");
        match needs().map(|need| &need.symbol).collect::<BTreeSet<_>>().len() {
            0 => format!("{} loads it at run time", user.name),
            count => format!("{} uses {count} of its functions {ways}", user.name),
        }
    };
    let uses: Vec<String> = users.iter().filter(|user| user.uses(api)).map(describe).collect();
    (!uses.is_empty()).then(|| uses.join("; "))
}

/// The first few, and how many more.
pub fn some_of(items: &[impl AsRef<str>]) -> String {
    const SHOWN: usize = 10;
    let shown = items.iter().take(SHOWN).map(AsRef::as_ref).collect::<Vec<_>>().join(", ");
    if items.len() > SHOWN { format!("{shown} and {} more", items.len() - SHOWN) } else { shown }
}
