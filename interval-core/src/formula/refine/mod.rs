//! Refinement of both bounds to a tolerance.

mod branch;
mod path;
mod symmetry;

use core::ops::ControlFlow;
use std::vec::Vec;

pub use branch::{Descent, Evaluate, Prober};

use super::emitted::{Formula, Shape};
use super::enclosure::Enclosure;
use super::engine::sides::{nearest_real, snap};
use super::engine::{RefineError, RefineOptions};
use super::function::{Function, on_backend};
use super::range::OneBox;
use super::range::probe::{Probe, Task, Taylor};
use super::schedule::Schedule;
use crate::ends::Ends;
use crate::float::{Float, outward, widen};
use crate::interval::Interval;
use crate::operators::or_panic;

/// The state of a refinement: true bounds, whether or not it has converged.
///
/// ```
/// use directed_interval::{Interval, interval};
///
/// let best = interval!(|x| x * exp(-x)).refine([Interval::new(0.0, 5.0)], 1e-9);
/// assert!(best.converged());
/// assert!((best.argmax().unwrap()[0] - 1.0_f64).abs() < 1e-3);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Refinement<const N: usize, T: Float = f64> {
    enclosure: Enclosure<T>,
    converged: bool,
    extremes: [Interval<T>; 2],
    points: [Option<[T; N]>; 2],
    boxes: usize,
}

impl<const N: usize, T: Float> Refinement<N, T> {
    /// The bounds on the range.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let best = interval!(|x| x^3 - x).refine([Interval::new(-1.0, 1.0)], 1e-9);
    /// assert!(best.enclosure().gap() <= 1e-9);
    /// ```
    #[must_use]
    pub fn enclosure(&self) -> Enclosure<T> {
        self.enclosure
    }

    /// Whether the gap is within the tolerance. That takes an inner bound, and so a range without holes.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// assert!(!interval!(|x| 1 / x).refine([Interval::new(-1.0, 1.0)], 1e-9).converged());
    /// ```
    #[must_use]
    pub fn converged(&self) -> bool {
        self.converged
    }

    /// An interval that holds the infimum of the values, whether or not the formula is continuous.
    ///
    /// It is unbounded below if the infimum may be −∞, and above until some point is proved to have a
    /// value. It is empty if the formula is proved to have none.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let least = interval!(|x| floor(x) + x^2).refine([Interval::new(-2.0, 2.0)], 1e-9).min();
    /// assert!(least.contains(-1.0) && least.width() < 1e-9);
    /// ```
    #[must_use]
    pub fn min(&self) -> Interval<T> {
        self.extremes[0]
    }

    /// An interval that holds the supremum of the values, as [`min`](Self::min) holds the infimum.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let most = interval!(|x| sin(x) / x).refine([Interval::new(-1.0, 1.0)], 1e-9).max();
    /// assert!(most.contains(1.0) && most.width() < 1e-9);
    /// ```
    #[must_use]
    pub fn max(&self) -> Interval<T> {
        self.extremes[1]
    }

    /// The point of the box with the lowest value found; `None` if no point was found in the domain.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// assert_eq!(interval!(|x| exp(x)).refine([Interval::new(0.0, 1.0)], 1e-9).argmin(), Some([0.0]));
    /// ```
    #[must_use]
    pub fn argmin(&self) -> Option<[T; N]> {
        self.points[0]
    }

    /// The point of the box with the highest value found; `None` if no point was found in the domain.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// assert_eq!(interval!(|x| exp(x)).refine([Interval::new(0.0, 1.0)], 1e-9).argmax(), Some([1.0]));
    /// ```
    #[must_use]
    pub fn argmax(&self) -> Option<[T; N]> {
        self.points[1]
    }

    /// How many boxes have been evaluated.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// assert!(interval!(|x| x^3 - x).refine([Interval::new(-1.0, 1.0)], 1e-9).boxes() < 1000);
    /// ```
    #[must_use]
    pub fn boxes(&self) -> usize {
        self.boxes
    }
}

impl<F: Formula, const N: usize, T: Float> Function<F, N, T> {
    /// Subdivides the box until the [gap](Enclosure::gap) is at most the absolute `tolerance`.
    ///
    /// A pole, a flat function, an unbounded box or a tolerance below the rounding errors may end in
    /// bounds that have not converged. They are true all the same. Needs `std`.
    ///
    /// # Panics
    ///
    /// If the tolerance is negative or NaN.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let best = interval!(|x| sin(x) + sin(3 * x)).refine([Interval::new(0.0, 3.0)], 1e-9);
    /// assert!(best.converged() && best.enclosure().inner().contains(1.5396));
    /// ```
    #[must_use]
    #[track_caller]
    pub fn refine(&self, x: [Interval<T>; N], tolerance: f64) -> Refinement<N, T> {
        let options = RefineOptions::absolute(tolerance);
        or_panic(self.refine_with(x, options, |_| ControlFlow::Continue(())))
    }

    /// [`refine`](Self::refine) with options, and with a callback that sees the state every few boxes
    /// and can stop the search.
    ///
    /// # Errors
    ///
    /// If a tolerance is negative or NaN.
    ///
    /// ```
    /// # use directed_interval::{Interval, RefineOptions, interval};
    /// use std::ops::ControlFlow::{Break, Continue};
    ///
    /// // Stop as soon as the formula is proved to stay below 1.6.
    /// let f = interval!(|x| sin(x) + sin(3 * x));
    /// let best = f.refine_with([Interval::new(0.0, 3.0)], RefineOptions::relative(1e-12), |now| {
    ///     if now.enclosure().outer().hi() < 1.6 { Break(()) } else { Continue(()) }
    /// })?;
    /// assert!(!best.converged() && best.enclosure().outer().hi() < 1.6);
    /// # Ok::<(), directed_interval::RefineError>(())
    /// ```
    pub fn refine_with(
        &self,
        x: [Interval<T>; N],
        options: RefineOptions,
        mut progress: impl FnMut(&Refinement<N, T>) -> ControlFlow<()>,
    ) -> Result<Refinement<N, T>, RefineError> {
        options.check()?;
        let (root, roles) = (self.variables(&x), self.roles());
        let varies: Vec<_> = roles.as_ref().iter().map(|role| role.varies()).collect();
        let (enclosure, free) = (self.range(x), self.captures.free);
        let start = Start { enclosure, shape: F::shape(), varies, free, options };
        Ok(start.run(root.as_ref(), &|task, probes| self.probe(task, probes), &mut progress))
    }

    pub(super) fn probe(&self, task: Task, probes: &mut [Probe]) {
        let roles = self.roles();
        on_backend!(self, |l| Schedule::probe(&l.problem::<F, true>(roles.as_ref()), task, probes));
    }
}

/// What the one-pass bounds leave to do.
struct Start<T: Float> {
    enclosure: Enclosure<T>,
    shape: &'static Shape,
    /// For each variable, whether it is no constant.
    varies: Vec<bool>,
    /// As in `Captures`.
    free: bool,
    options: RefineOptions,
}

impl<T: Float> Start<T> {
    fn run<const N: usize>(
        &self,
        root: &[Ends<f64>],
        evaluate: Evaluate<'_>,
        progress: &mut dyn FnMut(&Refinement<N, T>) -> ControlFlow<()>,
    ) -> Refinement<N, T> {
        let Self { enclosure, options, .. } = *self;
        if enclosure.outer().is_empty() {
            return Refinement {
                enclosure,
                converged: true,
                extremes: [Interval::EMPTY; 2],
                points: [None; 2],
                boxes: 0,
            };
        }
        let prober = &mut Prober::new(root, evaluate, options.max_boxes);
        let continuous = enclosure.is_continuous() || prober.is_continuous(root);
        let outer = widen(*enclosure.outer().ends());
        let mut searches = [(false, outer.lo), (true, -outer.hi)].map(|(negated, bound)| {
            Descent::new(
                prober,
                self.shape,
                Task { negated, continuous, taylor: Taylor::Rough },
                root,
                bound,
                (N, snap::<T>),
            )
        });
        let mut stopped = false;
        while !stopped {
            let state = self.state(&searches, continuous, Ends::ENTIRE, prober.engine.boxes);
            let tolerance = options.tolerance(-searches[1].least.hi - searches[0].least.hi);
            let open = searches.each_ref().map(|search| search.is_open(tolerance));
            if progress(&state).is_break() {
                return state;
            }
            stopped = open == [false; 2] || prober.engine.boxes >= options.max_boxes;
            for (search, _) in searches.iter_mut().zip(open).filter(|&(_, open)| open && !stopped) {
                search.step(prober);
            }
        }
        let on_pieces = match searches.each_ref().map(|search| search.point.as_deref()) {
            [Some(from), Some(to)] if !continuous => {
                path::reached(prober, root, &self.varies, [from, to], options.max_boxes / 8)
            }
            _ => Ends::ENTIRE,
        };
        self.state(&searches, continuous, on_pieces, prober.engine.boxes)
    }

    /// `on_pieces` is what is reached without continuity on the whole box.
    fn state<const N: usize>(
        &self,
        searches: &[Descent<'_>; 2],
        continuous: bool,
        on_pieces: Ends<f64>,
        boxes: usize,
    ) -> Refinement<N, T> {
        let [min, max] = searches.each_ref().map(|search| search.least);
        let outer = Ends::new(min.lo, -max.lo);
        // An empty inner bound has the ends [+∞, −∞], which leave the searches' values as they are.
        let inner = widen(*self.enclosure.inner().ends());
        let (reached, on_pieces) = match self.free {
            true => (Ends::new(inner.hi.max(-max.hi), inner.lo.min(min.hi)), on_pieces),
            false => (Ends::ENTIRE, Ends::ENTIRE),
        };
        let defined = continuous || self.enclosure.is_defined();
        let enclosure = Enclosure::<T>::new(&OneBox { outer, reached, defined, continuous }, true);
        let enclosure = if continuous { enclosure } else { enclosure.with_inner(on_pieces) };
        let converged = enclosure.gap() <= self.options.tolerance(enclosure.inner().width().into());
        // Without a value the infimum is +∞ and the supremum −∞, which the outer bound does not limit.
        let may_lack = !defined && reached == Ends::ENTIRE && !enclosure.outer().is_empty();
        let limits = if may_lack { Interval::ENTIRE } else { enclosure.outer() };
        let extremes = [Ends::new(outer.lo, reached.hi), Ends::new(reached.lo, outer.hi)]
            .map(|extreme| Interval::between(outward(extreme)).intersection(limits));
        let points = searches.each_ref().map(|search| {
            search.rounded.as_ref().map(|point| core::array::from_fn(|k| nearest_real(point[k])))
        });
        Refinement { enclosure, converged, extremes, points, boxes }
    }
}
