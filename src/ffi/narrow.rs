//! Arguments of 8 and 16 bits.
//!
//! Delphi, VB and callers without a prototype leave rubbish in the rest of the register or stack slot,
//! which the compiler would take to be clean. So an export takes all 32 bits and cuts them itself. Each
//! header's template renames these types to the narrow C types.

use std::marker::PhantomData;

#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Narrow<T>(u32, PhantomData<T>);

pub type ByteArg = Narrow<u8>;
pub type CharArg = Narrow<u8>;
pub type WordArg = Narrow<u16>;
pub type ShortArg = Narrow<i16>;

macro_rules! narrow {
    ($($type:ty),*) => {$(
        impl Narrow<$type> {
            pub(super) fn get(self) -> $type {
                self.0 as $type
            }
        }
    )*};
}
narrow!(u8, u16, i16);
