//! The library's kernels, for [`kernels`](crate::kernels) to look into.
#![allow(dead_code, reason = "only the estimates are checked here")]

#[path = "../../../interval-core/src/elementary/vector/circular.rs"]
pub mod circular;
#[path = "../../../interval-core/src/elementary/vector/estimate.rs"]
pub mod estimate;
#[path = "../../../interval-core/src/elementary/vector/exponential.rs"]
pub mod exponential;
#[path = "../../../interval-core/src/elementary/vector/numbers.rs"]
pub mod numbers;
#[path = "../../../interval-core/src/elementary/vector/tables.rs"]
#[rustfmt::skip]
mod tables;
