//! What a point and a setting are. [`Device`](crate::device::Device) lists, reads and writes them by name.
//!
//! A family describes itself with two traits: a `Place` is what its URLs say, and a `Backend` is an open
//! device, with a `Catalog` of its points. All that follows from the names is done here and in `device`.

mod assignments;
mod backend;
mod bits;
mod catalog;
#[cfg(feature = "tool")]
mod describe;
mod error;
mod form;
mod memory;
#[doc(hidden)]
pub mod parse;
mod place;
mod plan;
mod points;
mod query;
mod reading;
#[cfg(feature = "tool")]
#[doc(hidden)]
pub mod search;
mod setting;
mod sheet;

pub use form::Kind;
pub use points::Point;
pub use setting::{Setting, SettingKind};
#[doc(hidden)]
pub use {
    assignments::{Action, Assignment, Assignments, Change},
    place::Scheme,
    plan::Plan,
    sheet::{Entry, Sheet, Value},
};

pub(crate) use backend::{Backend, Configure, Store, bits_of, runs};
pub use bits::Bits;
pub(crate) use catalog::{Catalog, Row};
#[cfg(feature = "tool")]
pub(crate) use describe::{Describe, View, port_hint};
pub use error::Error;
pub(crate) use error::driver_errors;
pub(crate) use form::{Form, Spot, WordOrder};
pub(crate) use memory::Memory;
pub(crate) use place::{Host, Place, is_elsewhere, network_url, serial_port};
pub(crate) use points::{Access, group};
pub(crate) use query::Query;
pub(crate) use reading::{Reach, Reading, Sink, Span, Wanted};
pub(crate) use sheet::optional;
