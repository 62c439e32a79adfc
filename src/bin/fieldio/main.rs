//! The `fieldio` command-line tool.

fn main() {}
