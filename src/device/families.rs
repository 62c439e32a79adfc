//! The table of families.

use std::sync::Arc;

use crate::point::parse::Parsed;
use crate::point::{Place, Query, Scheme};

/// Makes the public enum from the table, and all that has to go through every family.
macro_rules! families {
    ($($family:ident: $place:ty, $about:literal;)*) => {
        /// The families of devices.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Family {
            $(#[doc = $about] $family,)*
        }

        impl Family {
            #[doc(hidden)]
            pub const ALL: &[Self] = &[$(Self::$family),*];

            #[doc(hidden)]
            pub fn schemes(self) -> &'static [Scheme] {
                match self {
                    $(Self::$family => <$place>::schemes(),)*
                }
            }

            pub(super) fn parse(self, scheme: &str, rest: &str, query: &mut Query) -> Parsed<Arc<dyn Place>> {
                Ok(match self {
                    $(Self::$family => Arc::new(<$place>::parse(scheme, rest, query)?),)*
                })
            }

            /// A point of each sort that a typical device has, and its settings.
            #[cfg(feature = "tool")]
            #[doc(hidden)]
            pub fn typical(self) -> (Vec<crate::point::Point>, Vec<crate::point::Setting>) {
                let (catalog, settings) = match self {
                    $(Self::$family => <$place>::typical(),)*
                };
                (catalog.one_of_each(), settings)
            }

            #[cfg(feature = "tool")]
            #[doc(hidden)]
            pub fn search(self) -> Option<crate::point::search::Search> {
                match self {
                    $(Self::$family => <$place>::search(),)*
                }
            }
        }
    };
}

// A new family goes last: its place is its number in the C API.
families! {
    Emd8216: crate::emd8216::family::Location, "JS Automation's EMD-8216, over either protocol.";
    Hei: crate::hei::family::Location, "Host Engineering's EBC and ECOM.";
    L8000: crate::l8000::family::Location, "Inlog's L-8000.";
    Iocard: crate::iocard::family::Location, "The 3el IO card.";
    Modbus: crate::plain_modbus::Location, "Any Modbus device, over TCP or RTU.";
}
