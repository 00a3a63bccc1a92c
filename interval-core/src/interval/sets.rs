//! Set operations and predicates, as IEEE 1788 defines them.

use super::Interval;
use crate::endpoint::{Endpoint, Scalar, is_finite};
use crate::ends;

/// `a < b`, or both the same infinity: an unbounded end counts as inside another.
fn before<T: Endpoint>(a: &T, b: &T) -> bool {
    a < b || (a == b && !is_finite(a))
}

impl<T: Endpoint> Interval<T> {
    /// The members of both.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// let both = Interval::new(0.0, 2.0).intersection(Interval::new(1.0, 3.0));
    /// assert_eq!(both, Interval::new(1.0, 2.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn intersection(self, other: Self) -> Self {
        Self::between(ends::meet(Scalar::new(), &self.0, &other.0))
    }

    /// The smallest interval that contains both.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::point(0.0).hull(Interval::new(2.0, 3.0)), Interval::new(0.0, 3.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn hull(self, other: Self) -> Self {
        Self(ends::join(Scalar::new(), &self.0, &other.0))
    }

    /// Whether `x` is a member. NaN and the infinities never are.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(Interval::new(0.0, 1.0).contains(1.0));
    /// assert!(!Interval::ENTIRE.contains(f64::INFINITY));
    /// ```
    #[inline]
    #[must_use]
    pub fn contains(&self, x: T) -> bool {
        self.0.lo <= x && x <= self.0.hi && is_finite(&x)
    }

    /// Whether every member is one of `other`.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(Interval::new(0.0, 1.0).is_subset(Interval::new(0.0, 2.0)));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_subset(&self, other: Self) -> bool {
        other.0.lo <= self.0.lo && self.0.hi <= other.0.hi
    }

    /// Whether every member lies in the interior of `other`.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(!Interval::new(0.0, 1.0).is_interior(Interval::new(0.0, 2.0)));
    /// ```
    #[must_use]
    pub fn is_interior(&self, other: Self) -> bool {
        before(&other.0.lo, &self.0.lo) && before(&self.0.hi, &other.0.hi)
    }

    /// Whether the two have no member in common.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(Interval::new(0.0, 1.0).is_disjoint(Interval::new(2.0, 3.0)));
    /// ```
    #[must_use]
    pub fn is_disjoint(&self, other: Self) -> bool {
        self.clone().intersection(other).is_empty()
    }

    /// Whether no member is above a member of `other`: `x <= y` is certain.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(Interval::new(0.0, 1.0).precedes(Interval::new(1.0, 2.0)));
    /// ```
    #[must_use]
    pub fn precedes(&self, other: Self) -> bool {
        self.0.hi <= other.0.lo
    }

    /// Whether every member is below every member of `other`: `x < y` is certain.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(!Interval::new(0.0, 1.0).strictly_precedes(Interval::new(1.0, 2.0)));
    /// ```
    #[must_use]
    pub fn strictly_precedes(&self, other: Self) -> bool {
        self.is_empty() || other.is_empty() || self.0.hi < other.0.lo
    }

    /// Whether neither end is above the matching end of `other`: IEEE 1788's `less`. The two may
    /// overlap, so this says nothing of `x <= y` for members; [`precedes`](Self::precedes) does.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(Interval::new(0.0, 2.0).ends_le(Interval::new(1.0, 2.0)));
    /// ```
    #[must_use]
    pub fn ends_le(&self, other: Self) -> bool {
        self.0.lo <= other.0.lo && self.0.hi <= other.0.hi
    }

    /// Whether each end is below the matching end of `other`, or the same infinity: `strictLess`.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(!Interval::new(0.0, 2.0).ends_lt(Interval::new(1.0, 2.0)));
    /// ```
    #[must_use]
    pub fn ends_lt(&self, other: Self) -> bool {
        before(&self.0.lo, &other.0.lo) && before(&self.0.hi, &other.0.hi)
    }

    /// Whether the set is all real numbers.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(Interval::new(-1.0, 1.0).recip().is_entire());
    /// ```
    #[must_use]
    pub fn is_entire(&self) -> bool {
        *self == Self::ENTIRE
    }

    /// Whether both ends are finite, which also means that the set is not empty.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(!Interval::new(0.0, f64::INFINITY).is_finite());
    /// ```
    #[must_use]
    pub fn is_finite(&self) -> bool {
        is_finite(&self.0.lo) && is_finite(&self.0.hi)
    }

    /// Whether the set has exactly one member.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(Interval::point(2.0).is_point());
    /// ```
    #[must_use]
    pub fn is_point(&self) -> bool {
        self.0.lo == self.0.hi
    }
}
