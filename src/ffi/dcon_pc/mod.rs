//! DCON_PC.dll: modules described by their channel counts.

mod analog;
mod call;
mod counters;
mod digital;
