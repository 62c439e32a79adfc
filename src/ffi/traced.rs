//! A call's name and arguments, as the trace and `fieldio_last_error` show them.

use std::fmt;

use super::narrow::Narrow;

/// Describes a call for its guard: `traced!(L8000_read_io(module, inputs, outputs))`. List every parameter.
macro_rules! traced {
    ($function:ident($($parameter:ident),* $(,)?)) => {
        &$crate::ffi::traced::Call {
            names: concat!(stringify!($function) $(, " ", stringify!($parameter))*),
            values: &[$($crate::ffi::traced::Argument::value($parameter)),*],
        }
    };
}

/// One string and a few words on the stack for each export: this must stay small and cost nothing.
pub(super) struct Call<'a> {
    /// The function and its parameters, with spaces between.
    pub names: &'a str,
    pub values: &'a [Value],
}

impl Call<'_> {
    pub fn function(&self) -> &str {
        self.names.split(' ').next().unwrap_or_default()
    }

    pub fn arguments(&self) -> impl Iterator<Item = (&str, Value)> {
        let names = self.names.split(' ').skip(1).map(|name| name.trim_start_matches('_'));
        names.zip(self.values.iter().copied())
    }
}

/// The function and its numbers, without what the pointers lead to.
impl fmt::Display for Call<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.function())?;
        let mut numbers = self.arguments().filter(|(_, value)| !matches!(value, Value::Pointer(_)));
        let Some((name, value)) = numbers.next() else { return Ok(()) };
        write!(f, "({name} {value}")?;
        numbers.try_for_each(|(name, value)| write!(f, ", {name} {value}"))?;
        f.write_str(")")
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Value {
    Unsigned(u32),
    Signed(i32),
    Float(f32),
    Double(f64),
    /// An address, which is never followed.
    Pointer(usize),
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unsigned(value) => write!(f, "{value}"),
            Self::Signed(value) => write!(f, "{value}"),
            Self::Float(value) => write!(f, "{value:?}"),
            Self::Double(value) => write!(f, "{value:?}"),
            Self::Pointer(0) => f.write_str("NULL"),
            Self::Pointer(address) => write!(f, "{address:#x}"),
        }
    }
}

pub(super) trait Argument: Copy {
    fn value(self) -> Value;
}

macro_rules! arguments {
    ($($variant:ident: $($type:ty),*;)*) => {$($(
        impl Argument for $type {
            fn value(self) -> Value {
                Value::$variant(self.into())
            }
        }
    )*)*};
}
arguments! { Unsigned: u8, u16, u32; Signed: i16, i32; Float: f32; Double: f64; }

macro_rules! narrow_arguments {
    ($($type:ty),*) => {$(
        impl Argument for Narrow<$type> {
            fn value(self) -> Value {
                self.get().value()
            }
        }
    )*};
}
narrow_arguments!(u8, u16, i16);

impl<T> Argument for *const T {
    fn value(self) -> Value {
        Value::Pointer(self.addr())
    }
}

impl<T> Argument for *mut T {
    fn value(self) -> Value {
        Value::Pointer(self.addr())
    }
}

/// A callback, of which only its presence is kept.
impl<F: Copy> Argument for Option<F> {
    fn value(self) -> Value {
        Value::Pointer(if self.is_some() { usize::MAX } else { 0 })
    }
}
