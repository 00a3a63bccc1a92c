//! All the roots of a system in a box.

pub mod dense;
mod merge;
pub mod proof;
mod search;
mod tally;

use core::ops::ControlFlow;
use std::vec::Vec;

use search::{Equations, Hunt};

use super::emitted::Formula;
use super::engine::sides::{self, Snap};
use super::engine::{Engine, Progress, RefineError, RefineOptions};
use super::function::Function;
use super::program::{Operands, Program, Recorder, with_machine};
use super::system::{Formulas, System};
use crate::float::Float;
use crate::interval::Interval;
use crate::operators::or_panic;

const DEFAULT: RefineOptions = RefineOptions { absolute: 1e-30, ..RefineOptions::relative(1e-14) };

/// Where the roots in a box are. Each lies in a proved box or in an undecided one.
///
/// With captured intervals, all that is said here holds for each value of them.
///
/// ```
/// use directed_interval::{Interval, interval};
///
/// let roots = interval!(|x, y| (x^2 + y^2 - 1, x - y)).roots([Interval::ENTIRE; 2]);
/// assert_eq!((roots.proved().len(), roots.undecided().len()), (2, 0));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Roots<const N: usize, T: Float = f64> {
    proved: Vec<[Interval<T>; N]>,
    undecided: Vec<[Interval<T>; N]>,
    boxes: usize,
}

impl<const N: usize, T: Float> Roots<N, T> {
    /// Boxes that hold exactly one root each, and no two the same. They are sorted by their lower ends.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let [root] = interval!(|x| x^2 - 2).roots([Interval::new(0.0, 9.0)]).proved()[0];
    /// assert!(root.contains(2.0_f64.sqrt()) && root.width() < 1e-15);
    /// ```
    #[must_use]
    pub fn proved(&self) -> &[[Interval<T>; N]] {
        &self.proved
    }

    /// Boxes that hold all other roots, if there are any. Neighbours are merged into their hull.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let double = interval!(|x| (x - 1)^2).roots([Interval::new(0.0, 9.0)]);
    /// assert!(double.proved().is_empty() && double.undecided()[0][0].contains(1.0));
    /// ```
    #[must_use]
    pub fn undecided(&self) -> &[[Interval<T>; N]] {
        &self.undecided
    }

    /// How many boxes were examined.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// assert!(interval!(|x| exp(x) - 2).roots([Interval::ENTIRE]).boxes() < 10);
    /// ```
    #[must_use]
    pub fn boxes(&self) -> usize {
        self.boxes
    }

    fn find<F: Formula>(
        f: &Function<F, N, T>,
        record: fn(&mut Recorder),
        x: &[Interval<T>; N],
        options: RefineOptions,
        progress: &mut dyn FnMut(&Progress) -> ControlFlow<()>,
    ) -> Result<Self, RefineError> {
        options.check()?;
        let operands = Operands::of(f).held();
        if operands.is_void() || x.iter().any(Interval::is_empty) {
            return Ok(Self { proved: Vec::new(), undecided: Vec::new(), boxes: 0 });
        }
        let mut recorder = Recorder::new(f.token, &operands);
        record(&mut recorder);
        let (found, boxes) =
            find(recorder.finish(), &sides::widened(x), sides::snap::<T>, options, progress);
        let [proved, undecided] = found.map(|all| all.iter().map(|x| sides::narrowed(x)).collect());
        Ok(Self { proved, undecided, boxes })
    }
}

fn find(
    program: Program,
    domain: &[Interval],
    snap: Snap,
    options: RefineOptions,
    progress: &mut dyn FnMut(&Progress) -> ControlFlow<()>,
) -> ([Vec<Vec<Interval>>; 2], usize) {
    let part = program.part((0..program.outputs()).collect());
    let equations = Equations { program, part, options, snap };
    let (mut hunt, mut engine) =
        (Hunt::new(&equations, domain.to_vec()), Engine::new(options.max_boxes));
    engine.run(&mut hunt, |hunt, boxes| progress(&Progress { boxes, waiting: hunt.waiting.len() }));
    let Hunt { waiting, proofs, mut undecided, .. } = hunt;
    undecided.extend(waiting);
    let found = with_machine!(equations.program, |machine| {
        tally::tally(&equations, machine, domain, proofs, undecided)
    });
    (found, engine.boxes)
}

impl<F: Formulas, const N: usize, T: Float> System<F, N, N, T> {
    /// The points of the box where every output is zero. Needs `std`.
    ///
    /// A multiple root, a curve of roots, and what is left after 200,000 boxes are undecided. So is a
    /// root within rounding errors of the box's edge, unless the outputs are exactly zero at a float there.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let roots = interval!(|x, y| (y - sin(x), 5 * y - x)).roots([Interval::new(-9.0, 9.0); 2]);
    /// assert_eq!(roots.proved().len(), 3);
    /// ```
    #[must_use]
    pub fn roots(&self, x: [Interval<T>; N]) -> Roots<N, T> {
        or_panic(self.roots_with(x, DEFAULT, |_| ControlFlow::Continue(())))
    }

    /// [`roots`](Self::roots) with options, and with a callback that can stop the search.
    ///
    /// A side is not cut once its width meets a tolerance, the relative one being a share of its
    /// magnitude. `roots` takes 10⁻³⁰ and 10⁻¹⁴. Proved boxes are narrowed whatever the tolerances.
    ///
    /// # Errors
    ///
    /// If a tolerance is negative or NaN.
    ///
    /// ```
    /// # use directed_interval::{Interval, RefineOptions, interval};
    /// # use std::ops::ControlFlow::Continue;
    /// let line = interval!(|x, y| (x - y, y - x));
    /// let roots = line.roots_with([Interval::new(0.0, 1.0); 2], RefineOptions::absolute(0.1), |_| Continue(()))?;
    /// assert!(roots.boxes() < 100 && roots.undecided().len() == 1);
    /// # Ok::<(), directed_interval::RefineError>(())
    /// ```
    pub fn roots_with(
        &self,
        x: [Interval<T>; N],
        options: RefineOptions,
        mut progress: impl FnMut(&Progress) -> ControlFlow<()>,
    ) -> Result<Roots<N, T>, RefineError> {
        Roots::find(&self.first, F::each, &x, options, &mut progress)
    }
}

impl<F: Formula, T: Float> Function<F, 1, T> {
    /// The points where the formula is zero, as [`System::roots`] finds them.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// assert_eq!(interval!(|x| tan(x)).roots([Interval::new(-1.0, 10.0)]).proved().len(), 4);
    /// ```
    #[must_use]
    pub fn roots(&self, x: [Interval<T>; 1]) -> Roots<1, T> {
        or_panic(self.roots_with(x, DEFAULT, |_| ControlFlow::Continue(())))
    }

    /// As [`System::roots_with`]. [`Progress`] has an example.
    ///
    /// # Errors
    ///
    /// If a tolerance is negative or NaN.
    pub fn roots_with(
        &self,
        x: [Interval<T>; 1],
        options: RefineOptions,
        mut progress: impl FnMut(&Progress) -> ControlFlow<()>,
    ) -> Result<Roots<1, T>, RefineError> {
        Roots::find(self, |recorder| recorder.record::<F>(false), &x, options, &mut progress)
    }
}
