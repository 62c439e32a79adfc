//! `EMD8216.h`: the exports of JS Automation's `EMD8216.dll`.

mod admin;
mod cards;
mod counters;
mod peers;
mod points;
mod session;
mod standalone;
mod status;
mod steps;
mod watchdog;
