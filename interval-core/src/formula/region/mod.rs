//! The set where a condition holds.
//!
//! `logic` splits the condition into claims, `judge` tries one on a vector of boxes, and `cells` keeps
//! account of what is left to prove. `check` and `pave` are the searches.

mod cells;
mod check;
mod judge;
mod logic;
mod pave;
mod paving;

use core::fmt;
use core::ops::ControlFlow::{self, Continue};
use std::vec::Vec;

pub use cells::{Cell, Trial};
pub use check::check;
pub use logic::{Logic, Signs};
use pave::Paver;
pub use paving::Paving;

use super::enclosure::Verdict;
use super::engine::sides::{self, extent, middle, nearest_real};
use super::engine::{Engine, Progress, RefineError, RefineOptions};
use super::function::{Function, bind};
use super::operand::Capture;
use super::program::{Operands, Recorder};
use super::system::Formulas;
use crate::float::Float;
use crate::interval::Interval;
use crate::operators::or_panic;
use crate::rounding::Backend;

/// The budget of `pave`.
const PAVING: usize = 4_000_000;

/// The most rounds of `contract`.
const ROUNDS: usize = 32;

/// The points where a condition on `N` parameters holds, made by a closure that gives one. Needs `std`.
///
/// A point belongs if the condition holds for *every* value of the captured and inline intervals. It does
/// not if a comparison that Rust would evaluate there has no value. A region is `Copy`, `Send` and `Sync`.
///
/// ```
/// use directed_interval::{Interval, Verdict, interval};
///
/// // Which nominal values keep the current below 20 mA, whatever the supply and the tolerance?
/// let safe = interval!(|r| [4.5, 5.5] / percent(r, 10) < 0.02);
/// assert_eq!(safe.check([Interval::point(330.0)]), Verdict::Proved);
/// assert_eq!(safe.check([Interval::point(300.0)]), Verdict::Refuted);
/// ```
#[derive(Clone, Copy)]
pub struct Region<F: Formulas, const N: usize, T = f64> {
    first: Function<F::First, N, T>,
}

/// Binds the comparisons to their operands, for the macro, as [`bind`] does.
#[inline(always)]
pub fn bind_region<F: Formulas, T: Float, const N: usize>(
    (_, first): (F, F::First),
    float: T,
    operands: &[Capture<T>],
) -> Region<F, N, T> {
    const { assert!(N > 0, "a region has at least one parameter") };
    Region { first: bind(first, float, operands) }
}

impl<F: Formulas, const N: usize, T: Float> Region<F, N, T> {
    /// Whether the whole box lies in the region. The search gives up after 200,000 boxes.
    ///
    /// An empty box is refuted, as it is by [`Enclosure::check`](crate::Enclosure::check).
    ///
    /// ```
    /// # use directed_interval::{Interval, Verdict, interval};
    /// let region = interval!(|x| exp(x) > 0.999 + x);
    /// assert_eq!(region.check([Interval::new(-9.0, 9.0)]), Verdict::Proved);
    /// ```
    #[must_use]
    pub fn check(&self, x: [Interval<T>; N]) -> Verdict {
        or_panic(self.check_with(x, RefineOptions::absolute(0.0), |_| Continue(())))
    }

    /// [`check`](Self::check) with options, and with a callback that can stop the search.
    ///
    /// A side is not cut once its width meets a tolerance, the relative one being a share of its magnitude.
    ///
    /// # Errors
    ///
    /// If a tolerance is negative or NaN.
    ///
    /// ```
    /// # use directed_interval::{Interval, RefineOptions, Verdict, interval};
    /// # use std::ops::ControlFlow::Break;
    /// let (region, options) = (interval!(|x| x > 0), RefineOptions::absolute(0.0));
    /// assert_eq!(region.check_with([Interval::ENTIRE], options, |_| Break(())), Ok(Verdict::Undecided));
    /// ```
    pub fn check_with(
        &self,
        x: [Interval<T>; N],
        options: RefineOptions,
        mut progress: impl FnMut(&Progress) -> ControlFlow<()>,
    ) -> Result<Verdict, RefineError> {
        options.check()?;
        Ok(self.inquire(&x, options, &mut progress).0)
    }

    /// The point of the box for which [`check`](Self::check) refutes it, if it does.
    ///
    /// The point is not in the region. Over `f32` it is `None` too if rounding to `f32` loses that proof.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let [x]: [f64; 1] = interval!(|x| exp(x) > 1.001 + x).counterexample([Interval::new(-3.0, 9.0)]).unwrap();
    /// assert!(x.abs() < 0.05);
    /// ```
    #[must_use]
    pub fn counterexample(&self, x: [Interval<T>; N]) -> Option<[T; N]> {
        let found = self.inquire(&x, RefineOptions::absolute(0.0), &mut |_| Continue(())).1?;
        let point = core::array::from_fn(|k| nearest_real::<T>(middle(found[k])));
        let sides = point.map(Interval::point);
        (sides::widened(&sides) == found[..N] || self.check(sides) == Verdict::Refuted)
            .then_some(point)
    }

    /// A box within this one that keeps all its points of the region. If none can be there, every side is empty.
    ///
    /// Nothing is cut, so it is quick, and need not be the least such box.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let half_disc = interval!(|x, y| x^2 + y^2 <= 1 && y >= 0);
    /// assert_eq!(half_disc.contract([Interval::ENTIRE; 2]), [Interval::new(-1.0, 1.0), Interval::new(0.0, 1.0)]);
    /// ```
    #[must_use]
    pub fn contract(&self, x: [Interval<T>; N]) -> [Interval<T>; N] {
        let kept = self.logic(&x).and_then(|logic| contract(&logic, &sides::widened(&x)));
        kept.map_or([Interval::EMPTY; N], |kept| sides::narrowed(&kept))
    }

    /// Covers the region's part of the box with boxes that are inside, and undecided ones of at most this `width`.
    ///
    /// The search gives up after 4,000,000 boxes.
    ///
    /// # Panics
    ///
    /// If the width is negative or NaN.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let paving = interval!(|x, y| x^2 + y^2 <= 1 && x * y >= 0.1).pave([Interval::ENTIRE; 2], 0.05);
    /// assert!(paving.undecided().iter().flatten().all(|side| side.width() <= 0.05));
    /// ```
    #[must_use]
    #[track_caller]
    pub fn pave(&self, x: [Interval<T>; N], width: f64) -> Paving<N, T> {
        or_panic(
            self.pave_with(x, RefineOptions::absolute(width).with_budget(PAVING), |_| Continue(())),
        )
    }

    /// [`pave`](Self::pave) with options, and with a callback that can stop the search.
    ///
    /// The tolerances are widths, the relative one as a share of the side's magnitude.
    ///
    /// # Errors
    ///
    /// If a tolerance is negative or NaN.
    ///
    /// ```
    /// # use directed_interval::{Interval, RefineOptions, interval};
    /// # use std::ops::ControlFlow::Continue;
    /// let decades = [Interval::new(1.0, 1e6); 2];
    /// let paving = interval!(|a, b| a < 2 * b).pave_with(decades, RefineOptions::relative(0.1), |_| Continue(()))?;
    /// assert!(paving.undecided().len() < 1000);
    /// # Ok::<(), directed_interval::RefineError>(())
    /// ```
    pub fn pave_with(
        &self,
        x: [Interval<T>; N],
        options: RefineOptions,
        mut progress: impl FnMut(&Progress) -> ControlFlow<()>,
    ) -> Result<Paving<N, T>, RefineError> {
        options.check()?;
        let Some(logic) = self.logic(&x) else {
            return Ok(Paving {
                inside: Vec::new(),
                undecided: Vec::new(),
                converged: true,
                boxes: 0,
            });
        };
        let snap = sides::snap::<T>;
        let trial = Trial::new(&logic, &sides::widened(&x), N, snap);
        let (mut paver, mut engine) =
            (Paver::new(trial, options, snap), Engine::new(options.max_boxes));
        paver.run(&mut engine, &mut progress);
        let waiting = paver.waiting.iter().map(|cell| &cell.x[..]);
        Ok(Paving {
            inside: paver.inside.chunks(N).map(sides::narrowed).collect(),
            undecided: paver.undecided.chunks(N).chain(waiting).map(sides::narrowed).collect(),
            converged: paver.waiting.is_empty(),
            boxes: engine.boxes,
        })
    }

    /// The same region on another back end, or `None` if this CPU cannot run it.
    ///
    /// ```
    /// # use directed_interval::{Backend, Interval, interval};
    /// let (region, x) = (interval!(|x| x^2 < 2), [Interval::<f64>::ENTIRE]);
    /// assert_eq!(region.on(Backend::Portable).unwrap().contract(x), region.contract(x));
    /// ```
    #[must_use]
    pub fn on(&self, backend: Backend) -> Option<Self> {
        self.first.on(backend).map(|first| Self { first })
    }

    /// `None` if the box or an operand is empty.
    pub(super) fn logic(&self, x: &[Interval<T>; N]) -> Option<Logic> {
        let operands = Operands::of(&self.first);
        (!operands.is_void() && !x.iter().any(Interval::is_empty)).then(|| {
            let mut recorder = Recorder::new(self.first.token, &operands);
            F::each(&mut recorder);
            Logic::new(recorder.finish(), operands, F::clauses())
        })
    }

    fn inquire(
        &self,
        x: &[Interval<T>; N],
        options: RefineOptions,
        progress: &mut dyn FnMut(&Progress) -> ControlFlow<()>,
    ) -> (Verdict, Option<Vec<Interval>>) {
        self.logic(x).map_or((Verdict::Refuted, None), |logic| {
            check(
                &logic,
                &Vec::from_iter(0..logic.claims.len()),
                &sides::widened(x),
                options,
                progress,
            )
        })
    }
}

fn contract(logic: &Logic, x: &[Interval]) -> Option<Vec<Interval>> {
    let trial = Trial::new(logic, x, x.len(), |side| side);
    let mut cell = trial.cell((0..logic.claims.len()).collect());
    for _ in 0..ROUNDS {
        let before = cell.x.clone();
        trial.examine(&mut [&mut cell]);
        let gains =
            |(&old, &new): (&Interval, &Interval)| old != new && extent(new) * 1.01 <= extent(old);
        if cell.outside || !(cell.refined || before.iter().zip(&cell.x).any(gains)) {
            break;
        }
    }
    (!cell.outside).then_some(cell.x)
}

impl<F: Formulas, const N: usize, T: Float> fmt::Debug for Region<F, N, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Region")
            .field("parameters", &self.first.parameters())
            .finish_non_exhaustive()
    }
}
