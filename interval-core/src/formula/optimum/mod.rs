//! One end of a range, on a box or within a region.
//!
//! On a box it is half of `refine`. Within a region, `constrained` is the search: `bound` gives it lower
//! bounds, `local` finds points and multipliers, and `problem` proves that a point is feasible.

mod bound;
mod constrained;
mod local;
mod problem;
mod result;

use core::ops::ControlFlow::{self, Break, Continue};

use constrained::Minimiser;
use problem::Problem;
pub use result::Optimum;

use super::emitted::Formula;
use super::engine::{RefineError, RefineOptions, sides};
use super::function::Function;
use super::program::{Operands, Recorder};
use super::range::probe::{Task, Taylor};
use super::refine::{Descent, Evaluate, Prober};
use super::region::Region;
use super::system::Formulas;
use crate::ends::Ends;
use crate::float::{Float, widen};
use crate::interval::Interval;
use crate::operators::or_panic;

/// The budget of `minimize_in` and `maximize_in`.
const BUDGET: usize = 2_000_000;

type Watch<'a, const N: usize, T> = &'a mut dyn FnMut(&Optimum<N, T>) -> ControlFlow<()>;

/// Defines the four methods for one end.
macro_rules! methods {
    ($negated:literal, $end:literal, $extreme:literal: $plain:ident, $with:ident, $within:ident, $within_with:ident) => {
        #[doc = concat!("Encloses the ", $end, " of the values on the box, to the absolute `tolerance`.")]
        ///
        /// It is [`refine`](Self::refine) for one end, so captured intervals vary as the parameters do. Needs `std`.
        ///
        /// # Panics
        ///
        /// If the tolerance is negative or NaN.
        ///
        /// ```
        /// # use directed_interval::{Interval, interval};
        #[doc = concat!("let best = interval!(|x| x^3 - 3 * x).", stringify!($plain), "([Interval::new(-1.5, 1.5)], 1e-9);")]
        #[doc = concat!("assert!(best.converged() && best.value().contains(", $extreme, "));")]
        /// ```
        #[must_use]
        #[track_caller]
        pub fn $plain(&self, x: [Interval<T>; N], tolerance: f64) -> Optimum<N, T> {
            or_panic(self.$with(x, RefineOptions::absolute(tolerance), |_| Continue(())))
        }

        #[doc = concat!("[`", stringify!($plain), "`](Self::", stringify!($plain), ") with options, and with a callback that can stop the search.")]
        ///
        /// The relative tolerance is a share of the magnitude of the best value found.
        ///
        /// # Errors
        ///
        /// If a tolerance is negative or NaN.
        ///
        /// ```
        /// # use directed_interval::{Interval, RefineOptions, interval};
        /// # use std::ops::ControlFlow::Continue;
        /// let (f, x) = (interval!(|x| 1e20 * (x^3 - x)), [Interval::new(-1.0, 1.0)]);
        #[doc = concat!("assert!(f.", stringify!($with), "(x, RefineOptions::relative(1e-9), |_| Continue(())).unwrap().converged());")]
        /// ```
        pub fn $with(
            &self,
            x: [Interval<T>; N],
            options: RefineOptions,
            mut progress: impl FnMut(&Optimum<N, T>) -> ControlFlow<()>,
        ) -> Result<Optimum<N, T>, RefineError> {
            options.check()?;
            Ok(self.on_box($negated, x, options, &mut progress))
        }

        #[doc = concat!("Encloses the ", $end, " of the values at the points of the box that are in the region.")]
        ///
        /// The tolerance is absolute, and the search gives up after 2,000,000 boxes. It is fastest if the
        /// region is comparisons of the parameters, joined by `&&`; only such equalities are solved.
        ///
        /// # Panics
        ///
        /// If the tolerance is negative or NaN.
        ///
        /// ```
        /// # use directed_interval::{Interval, interval};
        /// let circle = interval!(|x, y| x^2 + y^2 == 4);
        #[doc = concat!("let best = interval!(|x, y| x * y).", stringify!($within), "(&circle, [Interval::new(-3.0, 3.0); 2], 1e-9);")]
        #[doc = concat!("assert!(best.converged() && best.value().contains(", $extreme, "));")]
        /// ```
        #[must_use]
        #[track_caller]
        pub fn $within<G: Formulas>(
            &self,
            region: &Region<G, N, T>,
            x: [Interval<T>; N],
            tolerance: f64,
        ) -> Optimum<N, T> {
            let options = RefineOptions::absolute(tolerance).with_budget(BUDGET);
            or_panic(self.$within_with(region, x, options, |_| Continue(())))
        }

        #[doc = concat!("[`", stringify!($within), "`](Self::", stringify!($within), ") with the options and the callback of")]
        #[doc = concat!("[`", stringify!($with), "`](Self::", stringify!($with), "), which has an example.")]
        ///
        /// # Errors
        ///
        /// If a tolerance is negative or NaN.
        pub fn $within_with<G: Formulas>(
            &self,
            region: &Region<G, N, T>,
            x: [Interval<T>; N],
            options: RefineOptions,
            mut progress: impl FnMut(&Optimum<N, T>) -> ControlFlow<()>,
        ) -> Result<Optimum<N, T>, RefineError> {
            options.check()?;
            let Some(problem) = self.problem_in($negated, region, &x) else { return Ok(Optimum::NONE) };
            Ok(in_region(&problem, $negated, options, &mut progress))
        }
    };
}

impl<F: Formula, const N: usize, T: Float> Function<F, N, T> {
    methods!(false, "infimum", "-2.0": minimize, minimize_with, minimize_in, minimize_in_with);
    methods!(true, "supremum", "2.0": maximize, maximize_with, maximize_in, maximize_in_with);

    fn on_box(
        &self,
        negated: bool,
        x: [Interval<T>; N],
        options: RefineOptions,
        progress: Watch<'_, N, T>,
    ) -> Optimum<N, T> {
        let (range, root) = (self.range(x), self.variables(&x));
        if range.outer().is_empty() {
            return Optimum::NONE;
        }
        let outer = widen(*if negated { -range.outer() } else { range.outer() }.ends());
        let evaluate: Evaluate<'_> = &|task, probes| self.probe(task, probes);
        let prober = &mut Prober::new(root.as_ref(), evaluate, options.max_boxes);
        let task = Task { negated, continuous: range.is_continuous(), taylor: Taylor::Rough };
        let caller = (N, sides::snap::<T> as sides::Snap);
        let mut search = Descent::new(prober, F::shape(), task, root.as_ref(), outer.lo, caller);
        loop {
            // Operands that may be one variable need not reach the values that are found.
            let reached = if self.captures.free { search.least.hi } else { f64::INFINITY };
            // Without a value the infimum is +∞, which the outer bound does not limit.
            let has_value = range.is_defined() || reached < f64::INFINITY;
            let most = if has_value { reached.min(outer.hi) } else { f64::INFINITY };
            let least = (Ends::new(search.least.lo, most), negated);
            let state =
                Optimum::new(least, search.rounded.as_deref(), options, prober.engine.boxes);
            let is_open = search.is_open(options.tolerance(search.least.hi.abs()));
            if progress(&state).is_break() || !is_open || state.boxes() >= options.max_boxes {
                return state;
            }
            search.step(prober);
        }
    }

    /// `None` if the box or an operand is empty.
    fn problem_in<G: Formulas>(
        &self,
        negated: bool,
        region: &Region<G, N, T>,
        x: &[Interval<T>; N],
    ) -> Option<Problem> {
        let operands = Operands::of(self);
        let logic = region.logic(x).filter(|_| !operands.is_void())?;
        let mut recorder = Recorder::new(self.token, &operands);
        recorder.bind(&logic.operands.clone().held());
        G::each(&mut recorder);
        recorder.bind(&operands);
        recorder.record::<F>(negated);
        let domain = sides::widened(x).into_iter().chain(operands.sides()).collect();
        Some(Problem::new(logic, recorder.finish(), domain, N, sides::snap::<T>))
    }
}

fn in_region<const N: usize, T: Float>(
    problem: &Problem,
    negated: bool,
    options: RefineOptions,
    progress: Watch<'_, N, T>,
) -> Optimum<N, T> {
    let mut state = Optimum::NONE;
    Minimiser::new(problem, options).run(&mut |least, point, boxes| {
        state = Optimum::new((least, negated), point, options, boxes);
        progress(&state)?;
        if state.converged() { Break(()) } else { Continue(()) }
    });
    state
}
