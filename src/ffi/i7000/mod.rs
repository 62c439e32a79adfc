//! I7000.dll: digital modules, named by their IDs.

mod call;
mod digital;
mod link_test;
mod module;
