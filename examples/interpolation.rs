//! An example of linear systems.
fn main() {}
