//! The schedules, compiled here once for each back end.

use super::Formula;
use super::kernels::Kernels;
use super::range::descent::Descent;
use super::range::one::Goal;
use super::range::{self, Bounds, Found};
#[cfg(feature = "std")]
use super::refine::probe::{self, Probe, Task};
use crate::ends::{Ends, Of};
#[cfg(target_arch = "x86_64")]
use crate::rounding::{Avx2, Avx512};
use crate::rounding::{Lanes, Portable, Vector};

/// Declares each schedule as a method, and implements it for each back end by the generic function.
macro_rules! schedules {
    ($($(#[$attribute:meta])* $name:ident($($argument:ident: $Type:ty),+) $(-> $Result:ty)? = $function:path;)+) => {
        /// A back end with its schedules.
        pub trait Schedule: Lanes {
            /// The kernels of `F`; with `DERIVATIVES`, even if `range` needs none.
            fn kernels<F: Formula, const DERIVATIVES: bool>() -> &'static Kernels<Self>;

            $(
                $(#[$attribute])*
                fn $name(self, kernels: &Kernels<Self>, $($argument: $Type),+) $(-> $Result)?;
            )+
        }

        macro_rules! implement {
            ($L:ty) => {
                impl Schedule for $L {


                    #[inline(always)]
                    fn kernels<F: Formula, const DERIVATIVES: bool>() -> &'static Kernels<Self> {
                        &const { Kernels::new::<F, DERIVATIVES>() }
                    }

                    $(
                        $(#[$attribute])*
                        fn $name(self, kernels: &Kernels<Self>, $($argument: $Type),+) $(-> $Result)? {
                            self.enable(#[inline(always)] || $function(self, kernels, $($argument),+))
                        }
                    )+
                }
            };
        }
    };
}

schedules! {
    one(x: &[Ends<f64>], goal: Goal<'_>) -> Found = range::one::one;
    doubt(x: &[Of<Self>], found: &mut Found) = range::split::doubt;
    pursue(descent: &mut Descent<'_, Self>) = range::descent::pursue;
    reach(descent: &mut Descent<'_, Self>) = range::descent::reach;
    split(descent: &Descent<'_, Self>, lane: usize, reached: f64) -> Ends<f64> = range::split::least;
    many(load: &dyn Fn(usize, &mut [Of<Self>]), out: &mut [Bounds<Self>]) = range::many::many;
    #[cfg(feature = "std")]
    probe(task: Task, probes: &mut [Probe]) = probe::probe;
}

#[cfg(target_arch = "x86_64")]
implement!(Avx512);
#[cfg(target_arch = "x86_64")]
implement!(Avx2);
implement!(Portable);
