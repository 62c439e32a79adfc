//! I7000.dll: modules, named by their IDs.

mod analog_inputs;
mod analog_outputs;
mod buffers;
mod counter;
mod digital;
mod link_test;
mod module;
