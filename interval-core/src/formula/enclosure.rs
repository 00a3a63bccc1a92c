//! The two bounds on a range.

use crate::ends::Ends;
use crate::float::{Float, outward};
use crate::interval::Interval;
use crate::rounding::Round::Up;

/// Two guaranteed bounds on the range of a formula over a box: `inner ⊆ range ⊆ outer`.
///
/// The range is the set of the formula's values at the points of the box where it is defined as written.
///
/// ```
/// use directed_interval::{Interval, interval};
///
/// let x = Interval::new(0.0, 1.0);
/// let r = interval!(x * (1 - x));
/// assert_eq!(r.outer(), Interval::new(0.0, 0.25));
/// assert_eq!(r.inner(), Interval::new(0.0, 0.25));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Enclosure<T: Float = f64> {
    outer: Interval<T>,
    inner: Interval<T>,
    continuous: bool,
}

impl<T: Float> Enclosure<T> {
    /// From an outer bound, and from values that are `reached` in the sense of conjugation.
    #[inline(always)]
    pub(crate) fn new(outer: Ends<f64>, reached: Ends<f64>, continuous: bool) -> Self {
        // Only continuity fills the space between two values.
        let inner = match continuous {
            true => Interval::between(outward::<T>(reached).dual()),
            false => Interval::EMPTY,
        };
        Self { outer: Interval::between(outward(outer)), inner, continuous }
    }

    /// An interval that contains every value.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// assert!(interval!(1 / [-1, 1]).outer().is_entire());
    /// ```
    #[inline]
    #[must_use]
    pub fn outer(&self) -> Interval<T> {
        self.outer
    }

    /// An interval whose every member is a value. It is empty if no float is proved to be one.
    ///
    /// ```
    /// # use directed_interval::interval;
    /// assert!(interval!([0, 1] + 0.1).inner().contains(1.0));
    /// assert!(interval!(0.1).inner().is_empty()); // no `f64` is one tenth
    /// ```
    #[inline]
    #[must_use]
    pub fn inner(&self) -> Interval<T> {
        self.inner
    }

    /// At least the distance between matching ends of the bounds, and so the error of either.
    ///
    /// It is infinite if the inner bound alone is empty, and zero if both are.
    ///
    /// ```
    /// # use directed_interval::interval;
    /// assert!(interval!(sin([0, 1])).gap() < 1e-15);
    /// ```
    #[must_use]
    pub fn gap(&self) -> f64 {
        if self.inner.is_empty() {
            return if self.outer.is_empty() { 0.0 } else { f64::INFINITY };
        }
        let distance = |from: T, to: T| {
            crate::endpoint::Number::rounded_add(&to.into(), Up, &-Into::<f64>::into(from))
        };
        distance(self.outer.lo(), self.inner.lo()).max(distance(self.inner.hi(), self.outer.hi()))
    }

    /// Whether the formula is proved to be defined and continuous on the whole box, which is not empty.
    ///
    /// ```
    /// # use directed_interval::interval;
    /// assert!(interval!(tan([0, 1])).is_continuous());
    /// assert!(!interval!(tan([1, 2])).is_continuous());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_continuous(&self) -> bool {
        self.continuous
    }
}

/// The bounds that hold of every range: all numbers, and none. It fills a buffer for a batch.
impl<T: Float> Default for Enclosure<T> {
    fn default() -> Self {
        Self { outer: Interval::ENTIRE, inner: Interval::EMPTY, continuous: false }
    }
}
