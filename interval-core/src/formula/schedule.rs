//! The stages, compiled here once for each back end.

use super::arithmetic::Outward;
use super::emitted::{Formula, Role};
use super::kernels::{Kernels, Problem, Table};
use super::range::Goal;
use super::range::finish::{self, Job};
use super::range::first::{self, Boxes, Glance};
#[cfg(feature = "std")]
use super::range::probe::{self, Probe, Task};
use crate::ends::Of;
use crate::rounding::{Lanes, Vector, for_each_backend};

/// A back end that runs the first stage.
pub trait FirstStage: Lanes {
    /// [`first::glance`] for `F`.
    fn glance<F: Formula>(self, roles: &[Role], boxes: Boxes<'_, Self>, goal: Goal)
    -> Glance<Self>;

    /// [`Formula::survey`].
    fn survey<F: Formula>(
        a: &mut Outward<Self>,
        x: &[Of<Self>],
        roles: &[Role],
        slopes: &mut [Of<Self>],
    );
}

/// A back end that runs every stage.
pub trait Schedule: FirstStage {
    /// The back end on which the first stage is fastest for one box.
    type Single: FirstStage;

    fn single(self) -> Self::Single;

    /// The kernels of `F`; with `DERIVATIVES`, the survey even if `range` needs none.
    fn table<F: Formula, const DERIVATIVES: bool>() -> &'static Table<Self>;

    fn first(problem: &Problem<'_, Self>, boxes: Boxes<'_, Self>, goal: Goal) -> Glance<Self>;

    fn finish(problem: &Problem<'_, Self>, jobs: &mut [Job<'_>], goal: Goal);

    #[cfg(feature = "std")]
    fn probe(problem: &Problem<'_, Self>, task: Task, probes: &mut [Probe]);

    #[inline(always)]
    fn problem<F: Formula, const DERIVATIVES: bool>(self, roles: &[Role]) -> Problem<'_, Self> {
        Problem { l: self, kernels: Self::table::<F, DERIVATIVES>(), shape: F::shape(), roles }
    }
}

macro_rules! schedule {
    ($L:ty, single = |$l:ident| -> $Single:ty { $single:expr }) => {
        impl Schedule for $L {
            type Single = $Single;

            #[inline(always)]
            fn single(self) -> $Single {
                let $l = self;
                $single
            }

            #[inline(always)]
            fn table<F: Formula, const DERIVATIVES: bool>() -> &'static Table<Self> {
                &const { Table::new::<F, DERIVATIVES>() }
            }

            fn first(p: &Problem<'_, Self>, boxes: Boxes<'_, Self>, goal: Goal) -> Glance<Self> {
                p.l.enable(
                    #[inline(always)]
                    || first::glance::<_, _, true>(*p, boxes, goal),
                )
            }

            fn finish(p: &Problem<'_, Self>, jobs: &mut [Job<'_>], goal: Goal) {
                p.l.enable(
                    #[inline(always)]
                    || finish::finish(*p, jobs, goal),
                );
            }

            #[cfg(feature = "std")]
            fn probe(p: &Problem<'_, Self>, task: Task, probes: &mut [Probe]) {
                p.l.enable(
                    #[inline(always)]
                    || probe::probe(*p, task, probes),
                );
            }
        }
    };
}

/// A back end whose first stage is compiled here, and calls the kernels through pointers.
macro_rules! shared {
    ($L:ty) => {
        schedule!($L, single = |l| -> Self { l });

        impl FirstStage for $L {
            #[inline(always)]
            fn glance<F: Formula>(
                self,
                roles: &[Role],
                boxes: Boxes<'_, Self>,
                goal: Goal,
            ) -> Glance<Self> {
                Self::first(&self.problem::<F, false>(roles), boxes, goal)
            }

            #[inline(always)]
            fn survey<F: Formula>(
                a: &mut Outward<Self>,
                x: &[Of<Self>],
                roles: &[Role],
                slopes: &mut [Of<Self>],
            ) {
                Self::table::<F, true>().survey(a, x, roles, slopes);
            }
        }
    };
}

/// A back end whose first stage is compiled with each formula. It gives the same bits faster, which is
/// worth the compile time only where an operation is an instruction or two.
#[allow(
    unused_macros,
    reason = "only some targets have such a back end, and only in release builds"
)]
macro_rules! inlined {
    ($L:ty) => {
        impl FirstStage for $L {
            #[inline(always)]
            fn glance<F: Formula>(
                self,
                roles: &[Role],
                boxes: Boxes<'_, Self>,
                goal: Goal,
            ) -> Glance<Self> {
                let kernels = super::kernels::Inlined::<F>(core::marker::PhantomData);
                let problem = Problem { l: self, kernels, shape: F::shape(), roles };
                if const { F::SHAPE.single_use } {
                    first::glance::<_, _, false>(problem, boxes, goal)
                } else {
                    first::glance::<_, _, true>(problem, boxes, goal)
                }
            }

            #[inline(always)]
            fn survey<F: Formula>(
                a: &mut Outward<Self>,
                x: &[Of<Self>],
                roles: &[Role],
                slopes: &mut [Of<Self>],
            ) {
                F::survey::<_, false>(a, x, roles, slopes);
            }
        }
    };
}

macro_rules! back_end {
    (crate::rounding::Avx512) => {
        #[cfg(not(debug_assertions))]
        const _: () = {
            use crate::rounding::{Avx512, Avx512Scalar};
            inlined!(Avx512);
            inlined!(Avx512Scalar);
            schedule!(Avx512, single = |l| -> Avx512Scalar { l.one_lane() });
        };
        #[cfg(debug_assertions)]
        shared!(crate::rounding::Avx512);
    };
    ($L:ty) => {
        shared!($L);
    };
}

for_each_backend!(back_end);
