//! Guaranteed inner and outer bounds on the range of a formula.
#![no_std]

pub use directed_interval_core::*;

#[doc(hidden)]
pub use directed_interval_macros as __macros;

/// x
#[macro_export]
macro_rules! interval {
    ($($formula:tt)*) => { $crate::__macros::interval!($crate $($formula)*) };
}

/// x
#[macro_export]
macro_rules! directed {
    ($($expression:tt)*) => { $crate::__macros::directed!($crate $($expression)*) };
}

/// x
#[macro_export]
macro_rules! solve {
    ($($equation:tt)*) => { $crate::__macros::solve!($crate $($equation)*) };
}
