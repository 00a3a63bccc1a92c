//! Derivatives, monotonicity and directed ranges.

use super::arithmetic::Outward;
use super::boxes::{broadcast, extract, has, inhabited};
use super::emitted::{Array, Formula, Role};
use super::function::{Function, on_backend};
use super::schedule::{FirstStage, Schedule};
use crate::ends::{self, Ends};
use crate::float::{Float, outward};
use crate::interval::Interval;
use crate::twins::DirectedEnclosure;

/// How a formula is proved to change with one variable, throughout a box.
///
/// ```
/// use directed_interval::{Interval, Monotonicity, interval};
///
/// let x = Interval::new(1.0, 4.0);
/// let found = interval!(|x, y| x / (x + y)).monotonicity([x, x]);
/// assert_eq!(found, [Monotonicity::Increasing, Monotonicity::Decreasing]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Monotonicity {
    /// It is continuous and never falls.
    Increasing,
    /// It is continuous and never rises.
    Decreasing,
    /// It is continuous and does not change.
    Constant,
    /// Nothing is proved.
    Unknown,
}

/// One call of the `survey` kernel.
struct Survey<const N: usize> {
    gradient: [Ends<f64>; N],
    continuous: bool,
    /// Whether the formula may have a value somewhere.
    inhabited: bool,
}

impl<const N: usize> Survey<N> {
    /// The derivative by parameter `k` wherever a segment along it, within the box, gives one.
    fn derivative<F: Formula, T: Float>(&self, k: usize) -> Interval<T> {
        match self {
            Self { inhabited: false, .. } => Interval::EMPTY,
            Self { continuous: false, .. } if F::shape().jumps => Interval::ENTIRE,
            _ => Interval::between(outward(self.gradient[k])),
        }
    }
}

impl<F: Formula, const N: usize, T: Float> Function<F, N, T> {
    /// Surveys the box, with the side `widened` by a step at each end if there is one.
    #[inline]
    fn survey(&self, x: &[Interval<T>; N], widened: Option<usize>) -> Survey<N> {
        let mut x = self.variables(x);
        if let Some(k) = widened {
            let side = &mut x.as_mut()[k];
            *side = Ends::new(side.lo.next_down(), side.hi.next_up());
        }
        on_backend!(self, |l| self.survey_on(l.single(), &x))
    }

    #[inline(always)]
    fn survey_on<L: FirstStage>(&self, l: L, x: &F::Variables<Ends<f64>>) -> Survey<N> {
        l.enable(
            #[inline(always)]
            || {
                let mut lanes: F::Variables<_> = Array::filled(ends::splat(l, Ends::ENTIRE));
                broadcast(l, x.as_ref(), lanes.as_mut());
                let (mut a, mut slopes) = (Outward::new(l, inhabited(l, lanes.as_ref(), 1)), lanes);
                // Only the parameters' derivatives are wanted.
                let roles: F::Variables<_> = Array::filled(Role::Constant);
                L::survey::<F>(&mut a, lanes.as_ref(), roles.as_ref(), slopes.as_mut());
                let mut gradient = [Ends::ENTIRE; N];
                extract(l, slopes.as_ref(), 0, &mut gradient);
                let inhabited = has(l, a.active & !a.undefined, 0);
                Survey { gradient, continuous: has(l, a.continuous, 0), inhabited }
            },
        )
    }

    /// For each parameter, an interval that holds the partial derivative wherever there is one.
    ///
    /// It is empty where the formula is defined nowhere, and the whole line where it may jump. Across
    /// a pole a derivative can keep its sign: ask [`monotonicity`](Self::monotonicity) for a proof.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let [slope] = interval!(|x| x^2).gradient([Interval::new(0.0, 1.0)]);
    /// assert_eq!(slope, Interval::new(0.0, 2.0));
    /// ```
    #[must_use]
    pub fn gradient(&self, x: [Interval<T>; N]) -> [Interval<T>; N] {
        let survey = self.survey(&x, None);
        core::array::from_fn(|k| {
            // A derivative is a limit of slopes, and a side that is a point has none. Where the
            // formula is analytic that does not matter; elsewhere the side must reach past the point.
            match F::shape().singular && survey.inhabited && x[k].lo() == x[k].hi() {
                true => self.survey(&x, Some(k)).derivative::<F, T>(k),
                false => survey.derivative::<F, T>(k),
            }
        })
    }

    /// For each parameter, what is proved of the formula's direction on the box.
    ///
    /// ```
    /// # use directed_interval::{Interval, Monotonicity, interval};
    /// let f = interval!(|x| 1 / x);
    /// assert_eq!(f.monotonicity([Interval::new(1.0, 2.0)]), [Monotonicity::Decreasing]);
    /// assert_eq!(f.monotonicity([Interval::new(-1.0, 2.0)]), [Monotonicity::Unknown]);
    /// ```
    #[must_use]
    pub fn monotonicity(&self, x: [Interval<T>; N]) -> [Monotonicity; N] {
        let survey = self.survey(&x, None);
        survey.gradient.map(|slope| match (survey.continuous, slope.lo >= 0.0, slope.hi <= 0.0) {
            (true, true, true) => Monotonicity::Constant,
            (true, true, false) => Monotonicity::Increasing,
            (true, false, true) => Monotonicity::Decreasing,
            _ => Monotonicity::Unknown,
        })
    }
}

impl<F: Formula, T: Float> Function<F, 1, T> {
    /// Markov's directed range `f[X] = [f(lo), f(hi)]`: the range, improper if `f` decreases.
    ///
    /// It is `None` unless `x` is bounded, `f` is proved monotone on it, and every operand other than
    /// `x` is a single number.
    ///
    /// ```
    /// # use directed_interval::{Directed, Interval, interval};
    /// let f = interval!(|x| x^2 - 4 * x);
    /// assert_eq!(f.directed_range(Interval::new(0.0, 1.0)).unwrap().outer(), Directed::new(0.0, -3.0));
    /// assert!(f.directed_range(Interval::new(0.0, 3.0)).is_none());
    /// ```
    #[must_use]
    pub fn directed_range(&self, x: Interval<T>) -> Option<DirectedEnclosure<T>> {
        let numbers = self.roles().as_ref()[1..].iter().all(|role| !role.varies());
        if !numbers || !x.is_finite() || self.monotonicity([x]) == [Monotonicity::Unknown] {
            return None;
        }
        let [from, to] = [x.lo(), x.hi()].map(|end| *self.outer([Interval::point(end)]).ends());
        let [outer, dual] = [Ends::new(from.lo, to.hi), Ends::new(to.lo, from.hi)];
        Some(DirectedEnclosure::new(crate::Directed(outer), crate::Directed(dual)))
    }
}
