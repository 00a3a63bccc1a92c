//! The two orders of `Directed`, its lattice operations, and membership.

use core::borrow::Borrow;
use core::cmp::Ordering;

use super::Directed;
use crate::endpoint::{Endpoint, Scalar, is_finite};
use crate::ends::{self, Ends};

/// The second operand may be a value or a reference.
impl<T: Endpoint> Directed<T> {
    /// Kaucher's inclusion: `other.first() <= self.first()` and `self.second() <= other.second()`.
    ///
    /// Between proper intervals it is set inclusion. An improper one is included in each of its points.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert!(Directed::new(7.0, 2.0).is_subset(Directed::point(5.0)));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_subset(&self, other: impl Borrow<Self>) -> bool {
        let other = other.borrow();
        other.0.lo <= self.0.lo && self.0.hi <= other.0.hi
    }

    /// Whether `self` is [included](Self::is_subset) in `other` and differs from it.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// let a = Directed::new(1.0, 2.0);
    /// assert!(a.is_strict_subset(Directed::new(1.0, 3.0)) && !a.is_strict_subset(a));
    /// ```
    #[must_use]
    pub fn is_strict_subset(&self, other: impl Borrow<Self>) -> bool {
        self.is_subset(other.borrow()) && self != other.borrow()
    }

    /// The greatest interval included in both. It is improper for disjoint proper intervals.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(-12.0, -3.0).meet(Directed::new(4.0, 7.0)), Directed::new(4.0, -3.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn meet(&self, other: impl Borrow<Self>) -> Self {
        self.zip(other.borrow(), |a, b| ends::meet(Scalar::new(), a, b))
    }

    /// The least interval that includes both.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(2.0, 3.0).join(Directed::new(7.0, 5.0)), Directed::new(2.0, 5.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn join(&self, other: impl Borrow<Self>) -> Self {
        self.zip(other.borrow(), |a, b| ends::join(Scalar::new(), a, b))
    }

    /// Whether `x` is a real number between the ends, whatever their direction.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert!(Directed::new(12.0, 3.0).contains(3.0));
    /// ```
    #[must_use]
    pub fn contains(&self, x: T) -> bool {
        let Ends { lo, hi } = self.sorted();
        *lo <= x && x <= *hi && is_finite(&x)
    }

    /// Whether `x` is strictly between the ends, whatever their direction.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// let a = Directed::new(12.0, 3.0);
    /// assert!(a.interior_contains(5.0) && !a.interior_contains(3.0));
    /// ```
    #[must_use]
    pub fn interior_contains(&self, x: T) -> bool {
        let Ends { lo, hi } = self.sorted();
        *lo < x && x < *hi
    }

    /// The component order: `Less` if no end is above the same end of `other` and one is below, and
    /// `None` if the ends disagree or one is NaN.
    ///
    /// The two may overlap, so this is no claim about their members, and there is no `<`.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// use std::cmp::Ordering::Less;
    ///
    /// assert_eq!(Directed::new(1.0, 3.0).ends_cmp(Directed::new(2.0, 3.0)), Some(Less));
    /// assert_eq!(Directed::new(1.0, 4.0).ends_cmp(Directed::new(2.0, 3.0)), None);
    /// ```
    #[must_use]
    pub fn ends_cmp(&self, other: impl Borrow<Self>) -> Option<Ordering> {
        let first = self.0.lo.partial_cmp(&other.borrow().0.lo)?;
        let second = self.0.hi.partial_cmp(&other.borrow().0.hi)?;
        (first.then(second) == second.then(first)).then_some(first.then(second))
    }
}
