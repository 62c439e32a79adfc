//! Reads Windows programs and DLLs as bytes, and never loads them. The fuzz target compiles this folder alone.

pub mod dotnet;
pub mod exports;
#[cfg(any(test, fuzzing))]
pub mod fuzzing;
pub mod image;
pub mod imports;
pub mod stack;
pub mod strings;
