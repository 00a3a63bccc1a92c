//! The two bounds on a range.

use super::boxes::{all_if, has, or_empty};
use super::range::{Bounds, OneBox};
use crate::ends::Ends;
use crate::float::{Float, outward};
use crate::interval::Interval;
use crate::rounding::Lanes;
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
    defined: bool,
    continuous: bool,
}

/// Whether a specification is met.
///
/// ```
/// use directed_interval::{Interval, Verdict, interval};
///
/// let r = interval!([1, 2] / 4);
/// assert_eq!(r.check(Interval::new(0.0, 0.5)), Verdict::Proved);
/// assert_eq!(r.check(Interval::new(0.0, 0.4)), Verdict::Refuted);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// Every point meets it.
    Proved,
    /// Some point breaks it, or no point meets it.
    Refuted,
    /// The bounds are too far apart to tell.
    Undecided,
}

impl<T: Float> Enclosure<T> {
    /// The values that the bounds reach count only if the variables are `independent`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn new(bounds: &OneBox, independent: bool) -> Self {
        let OneBox { outer, reached, defined, continuous } = *bounds;
        // Only continuity fills the space between two values.
        let inner = match continuous && independent {
            true => Interval::between(outward::<T>(reached).dual()),
            false => Interval::EMPTY,
        };
        Self { outer: Interval::between(outward(outer)), inner, defined, continuous }
    }

    /// The same, given that the formula takes every value between these that it reaches.
    #[cfg(feature = "std")]
    pub(super) fn with_inner(self, reached: Ends<f64>) -> Self {
        Self { inner: Interval::between(outward::<T>(reached).dual()), ..self }
    }

    /// [`new`](Self::new) for the first lanes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn of_lanes<L: Lanes>(
        l: L,
        bounds: &Bounds<L>,
        independent: bool,
        out: &mut [Self],
    ) {
        let (outer, reached) = (&bounds.outer, &bounds.reached);
        let is_inner = bounds.continuous & all_if(l, independent) & l.le(&reached.hi, &reached.lo);
        let inner = or_empty(l, is_inner, &reached.dual());
        let outer = or_empty(l, l.le(&outer.lo, &outer.hi), outer);
        let ends = [l.store(outer.lo), l.store(outer.hi), l.store(inner.lo), l.store(inner.hi)];
        for (i, out) in out.iter_mut().enumerate().take(L::LANES) {
            let inner = outward::<T>(Ends::new(ends[3][i], ends[2][i])).dual();
            *out = Self {
                outer: Interval::trusted(outward(Ends::new(ends[0][i], ends[1][i]))),
                // Rounding inward to a narrower type may leave nothing.
                inner: if size_of::<T>() < 8 {
                    Interval::between(inner)
                } else {
                    Interval::trusted(inner)
                },
                defined: has(l, bounds.defined, i),
                continuous: has(l, bounds.continuous, i),
            };
        }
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

    /// Whether the formula has an `allowed` value at every point of the box.
    ///
    /// A proof needs [`is_defined`](Self::is_defined): the outer bound says nothing of the points where
    /// the formula has no value.
    ///
    /// ```
    /// # use directed_interval::{Interval, Verdict, interval};
    /// let allowed = Interval::new(0.0, 2.0);
    /// assert_eq!(interval!(sqrt([0, 4])).check(allowed), Verdict::Proved);
    /// assert_eq!(interval!(sqrt([-1, 4])).check(allowed), Verdict::Undecided);
    /// assert_eq!(interval!(sqrt([-2, -1])).check(allowed), Verdict::Refuted);
    /// ```
    #[must_use]
    pub fn check(&self, allowed: Interval<T>) -> Verdict {
        if self.defined && self.outer.is_subset(allowed) {
            Verdict::Proved
        } else if !self.inner.is_subset(allowed) || self.outer.intersection(allowed).is_empty() {
            Verdict::Refuted
        } else {
            Verdict::Undecided
        }
    }

    /// Whether the formula is proved to have a value at every point of the box, which is not empty.
    /// It may jump.
    ///
    /// ```
    /// # use directed_interval::interval;
    /// assert!(interval!(floor([0, 2])).is_defined());
    /// assert!(!interval!(ln([0, 2])).is_defined());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_defined(&self) -> bool {
        self.defined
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
        Self { outer: Interval::ENTIRE, inner: Interval::EMPTY, defined: false, continuous: false }
    }
}
