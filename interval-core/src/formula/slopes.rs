//! Derivatives, monotonicity and directed ranges.

use super::arithmetic::Outward;
use super::range::{inhabited, lane};
use super::schedule::Schedule;
use super::{Formula, Function};
use crate::ends::Ends;
use crate::float::{Float, outward};
use crate::interval::Interval;
use crate::rounding::with_backend;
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
    defined: bool,
}

impl<F: Formula, const N: usize, T: Float> Function<F, N, T> {
    fn survey(&self, x: &[Interval<T>; N]) -> Survey<N> {
        with_backend!(self.token, |l| self.survey_on(l, x))
    }

    fn survey_on<L: Schedule>(&self, l: L, x: &[Interval<T>; N]) -> Survey<N> {
        let x = self.broadcast(l, x);
        let (mut a, mut gradient) = (Outward::new(l, inhabited(l, x.as_ref(), 1)), x);
        (L::kernels::<F, true>().survey)(&mut a, x.as_ref(), gradient.as_mut());
        Survey {
            gradient: core::array::from_fn(|i| lane(l, &gradient.as_ref()[i], 0)),
            continuous: l.bits(a.continuous) != 0,
            defined: l.bits(a.active & !a.undefined) != 0,
        }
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
        let survey = self.survey(&x);
        survey.gradient.map(|slope| match survey {
            Survey { defined: false, .. } => Interval::EMPTY,
            Survey { continuous: false, .. } if F::SHAPE.jumps => Interval::ENTIRE,
            _ => Interval::between(outward(slope)),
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
        let survey = self.survey(&x);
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
        let numbers = self.variables(&[x]).as_ref()[1..].iter().all(|c| c.lo == c.hi);
        if !numbers || !x.is_finite() || self.monotonicity([x]) == [Monotonicity::Unknown] {
            return None;
        }
        let [from, to] = [x.lo(), x.hi()].map(|end| *self.outer([Interval::point(end)]).ends());
        let [outer, dual] = [Ends::new(from.lo, to.hi), Ends::new(to.lo, from.hi)];
        Some(DirectedEnclosure::new(crate::Directed(outer), crate::Directed(dual)))
    }
}
