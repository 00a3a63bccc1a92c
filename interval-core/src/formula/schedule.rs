//! The schedules, compiled here once for each back end.

use super::kernels::{Kernels, Scratch};
use super::range::{self, Bounds, Request};
#[cfg(feature = "std")]
use super::refine::probe::{self, Probe, Task};
use crate::ends::Of;
#[cfg(target_arch = "x86_64")]
use crate::rounding::{Avx2, Avx512};
use crate::rounding::{Lanes, Portable, Vector};

/// Declares each schedule as a method, and implements it for each back end by the generic function.
macro_rules! schedules {
    ($($(#[$attribute:meta])* $module:ident::$name:ident($($argument:ident: $Type:ty),+);)+) => {
        /// A back end with its schedules.
        pub trait Schedule: Lanes {$(
            $(#[$attribute])*
            fn $name(self, kernels: &Kernels<Self>, scratch: Scratch<'_, Self>, $($argument: $Type),+);
        )+}

        macro_rules! methods {
            () => {$(
                $(#[$attribute])*
                fn $name(self, kernels: &Kernels<Self>, scratch: Scratch<'_, Self>, $($argument: $Type),+) {
                    self.enable(#[inline(always)] || $module::$name(self, kernels, scratch, $($argument),+));
                }
            )+};
        }
    };
}

schedules! {
    range::tighten(x: &[Of<Self>], pending: Self::Mask, request: Request, bounds: &mut Bounds<Self>);
    #[cfg(feature = "std")]
    probe::probe(task: Task, probes: &mut [Probe]);
}

#[cfg(target_arch = "x86_64")]
impl Schedule for Avx512 {
    methods!();
}

#[cfg(target_arch = "x86_64")]
impl Schedule for Avx2 {
    methods!();
}

impl Schedule for Portable {
    methods!();
}
