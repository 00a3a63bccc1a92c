//! Guaranteed inner and outer bounds on the range of a formula.
#![no_std]

pub use directed_interval_core::*;
