//! Random formulas against a multiprecision oracle. An interpreter runs the macro's real plan through
//! the real stages, so that no formula need pass through the compiler.

// A procedural-macro crate cannot be linked, so its modules are compiled again here.
#[allow(dead_code, unused_imports, reason = "only `interval!` is interpreted")]
#[path = "../../../interval-macros/src/algebra/mod.rs"]
mod algebra;
#[allow(dead_code, unused_imports, reason = "only `interval!` is interpreted")]
#[path = "../../../interval-macros/src/functions.rs"]
mod functions;
#[allow(dead_code, unused_imports, reason = "only `interval!` is interpreted")]
#[path = "../../../interval-macros/src/graph/mod.rs"]
mod graph;
#[allow(dead_code, unused_imports, reason = "only `interval!` is interpreted")]
#[path = "../../../interval-macros/src/limits.rs"]
mod limits;
#[allow(dead_code, unused_imports, reason = "only `interval!` is interpreted")]
#[path = "../../../interval-macros/src/number.rs"]
mod number;
#[allow(dead_code, unused_imports, reason = "only `interval!` is interpreted")]
#[path = "../../../interval-macros/src/plan/mod.rs"]
mod plan;
#[allow(dead_code, unused_imports, reason = "only `interval!` is interpreted")]
#[path = "../../../interval-macros/src/syntax/mod.rs"]
mod syntax;
#[allow(dead_code, unused_imports, reason = "only `interval!` is interpreted")]
#[path = "../../../interval-macros/src/tape/mod.rs"]
mod tape;

mod boxes;
mod generate;
mod interpreter;
mod judge;
mod oracle;
mod outputs;
mod planted;
mod promises;
mod shrink;

pub use boxes::boxes;
pub use generate::formula;
pub use interpreter::load;
pub use judge::{Judge, interpret};
pub use planted::Planter;
pub use promises::{answers, same_bits};
