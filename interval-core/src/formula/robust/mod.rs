//! The range over sides in either direction.

mod game;

use core::ops::ControlFlow;
use std::vec::Vec;

use game::Game;

use super::emitted::Formula;
use super::engine::{Engine, RefineError, RefineOptions, sides};
use super::function::Function;
use super::program::{Operands, Program, Recorder};
use super::refine::{Evaluate, Prober};
use crate::directed::Directed;
use crate::ends::Ends;
use crate::float::{Float, outward};
use crate::interval::Interval;
use crate::operators::or_panic;
use crate::twins::DirectedEnclosure;

impl<F: Formula, const N: usize, T: Float> Function<F, N, T> {
    /// What the formula can be made to give whatever the disturbances, with each end to the absolute `tolerance`.
    ///
    /// An improper side is a disturbance `w`. A proper side, or a captured interval, is a control `u`, which
    /// is chosen once `w` is known. The result encloses Kaucher's `[max_w min_u f, min_w max_u f]`. If that is
    /// proper, it holds the values that some `u` reaches for every `w`; if improper, there are none. With
    /// only proper sides it is the range, and with only improper ones the range's dual.
    ///
    /// It is NaN unless the formula is proved continuous on the box. The search gives up after 200,000
    /// boxes, with bounds that are true all the same. Needs `std`.
    ///
    /// # Panics
    ///
    /// If the tolerance is negative or NaN.
    ///
    /// ```
    /// # use directed_interval::{Directed, interval};
    /// let r = interval!(|w, u| u^2 - 2 * w).robust_range([Directed::new(3.0, 2.0), Directed::new(2.0, 3.0)], 1e-9);
    /// assert_eq!((r.inner(), r.outer()), (Directed::new(0.0, 3.0), Directed::new(0.0, 3.0)));
    /// ```
    #[must_use]
    #[track_caller]
    pub fn robust_range(&self, x: [Directed<T>; N], tolerance: f64) -> DirectedEnclosure<T> {
        or_panic(self.robust_range_with(x, RefineOptions::absolute(tolerance), |_| {
            ControlFlow::Continue(())
        }))
    }

    /// [`robust_range`](Self::robust_range) with options, and with a callback that can stop the search.
    ///
    /// The relative tolerance is a share of the distance between the ends.
    ///
    /// # Errors
    ///
    /// If a tolerance is negative or NaN.
    ///
    /// ```
    /// # use directed_interval::{Directed, RefineOptions, interval};
    /// use std::ops::ControlFlow::{Break, Continue};
    ///
    /// // Stop as soon as some value is proved to be always within reach.
    /// let (f, x) = (interval!(|w, u| u^3 - u * w), [Directed::new(1.0, -1.0), Directed::new(-1.0, 1.0)]);
    /// let r = f.robust_range_with(x, RefineOptions::absolute(0.0), |now| {
    ///     if now.inner().is_proper() { Break(()) } else { Continue(()) }
    /// })?;
    /// assert!(r.inner().is_proper());
    /// # Ok::<(), directed_interval::RefineError>(())
    /// ```
    pub fn robust_range_with(
        &self,
        x: [Directed<T>; N],
        options: RefineOptions,
        mut progress: impl FnMut(&DirectedEnclosure<T>) -> ControlFlow<()>,
    ) -> Result<DirectedEnclosure<T>, RefineError> {
        options.check()?;
        let disturbs = x.map(|side| side.0.hi < side.0.lo);
        let proper = core::array::from_fn(|k| {
            let Ends { lo, hi } = if disturbs[k] { x[k].0.dual() } else { x[k].0 };
            Interval::try_new(lo, hi).unwrap_or(Interval::EMPTY)
        });
        let (range, root) = (self.range(proper), self.variables(&proper));
        let evaluate: Evaluate<'_> = &|task, probes| self.probe(task, probes);
        let mut prober = Prober::new(root.as_ref(), evaluate, options.max_boxes);
        if range.outer().is_empty()
            || !(range.is_continuous() || prober.is_continuous(root.as_ref()))
        {
            return Ok(DirectedEnclosure::new(Directed::NAN, Directed::NAN));
        }
        let operands = Operands::of(self);
        let mut recorder = Recorder::new(self.token, &operands);
        recorder.record::<F>(false);
        recorder.record::<F>(true);
        let all: Vec<_> = sides::widened(&proper).into_iter().chain(operands.sides()).collect();
        let disturbs: Vec<_> = (0..all.len()).map(|k| k < N && disturbs[k]).collect();
        let mut state = DirectedEnclosure::new(Directed::NAN, Directed::NAN);
        play(&recorder.finish(), (&all, &disturbs), prober.engine, options, &mut |[
            first,
            second,
        ]| {
            let [outer, of_dual] = [Ends::new(first.lo, second.hi), Ends::new(second.lo, first.hi)];
            state = DirectedEnclosure::new(Directed(outward(outer)), Directed(outward(of_dual)));
            progress(&state)
        });
        Ok(state)
    }
}

/// Shows `progress` enclosures of both ends. The second is the first of the negated formula, negated.
fn play(
    program: &Program,
    (x, disturbs): (&[Interval], &[bool]),
    mut engine: Engine,
    options: RefineOptions,
    progress: &mut dyn FnMut([Ends<f64>; 2]) -> ControlFlow<()>,
) {
    let mut games = [0, 1].map(|output| Game::new(program, output, x, disturbs));
    loop {
        let [first, second] = games.each_ref().map(Game::value);
        let second = Ends::new(-second.hi, -second.lo);
        let apart = (second.lo - first.hi).max(first.lo - second.hi);
        games.iter_mut().for_each(|game| game.tolerance = options.tolerance(apart));
        if progress([first, second]).is_break()
            || engine.boxes >= engine.budget
            || !games.iter().any(Game::is_open)
        {
            return;
        }
        for game in games.iter_mut().filter(|game| game.is_open()) {
            engine.round(game);
        }
    }
}
