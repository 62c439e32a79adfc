//! `hei_pas.h`: the exports of `HEI_PAS.dll`, the stdcall twins for Visual Basic and Delphi.
// Each function's one unsafe act is to call its twin, whose contract is its own.
#![allow(unsafe_op_in_unsafe_fn)]

mod base;
mod ports;
