//! Set operations, comparison and subdivision of `RealInterval`.

use super::RealInterval;
use super::end::End;
use crate::endpoint::{Endpoint, Scalar, small};
use crate::rounding::Round::{Down, Up};
use crate::rounding::{Ordered, Rounding};

impl<T: Endpoint> RealInterval<T> {
    /// The members of both.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// let both = RealInterval::closed(0.0, 2.0).intersection(RealInterval::open(1.0, 3.0));
    /// assert_eq!(both, RealInterval::open_closed(1.0, 2.0));
    /// ```
    #[must_use]
    pub fn intersection(self, other: Self) -> Self {
        Self::between(self.lo.inner(other.lo, Down), self.hi.inner(other.hi, Up))
    }

    /// The smallest interval that contains both.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// let either = RealInterval::point(0.0).hull(RealInterval::open(2.0, 3.0));
    /// assert_eq!(either, RealInterval::closed_open(0.0, 3.0));
    /// ```
    #[must_use]
    pub fn hull(self, other: Self) -> Self {
        Self::between(self.lo.outer(other.lo, Down), self.hi.outer(other.hi, Up))
    }

    /// The members of either, in increasing order. The second piece is empty unless a gap parts the two.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// let (a, b) = (RealInterval::open(0.0, 1.0), RealInterval::open(1.0, 2.0));
    /// assert_eq!(b.union(a), [a, b]);
    /// assert_eq!(a.union(RealInterval::point(1.0))[0], RealInterval::open_closed(0.0, 1.0));
    /// ```
    #[must_use]
    pub fn union(self, other: Self) -> [Self; 2] {
        let [a, b] = if other.lo.passes(&self.lo, Down) { [other, self] } else { [self, other] };
        let gap = a.hi.at < b.lo.at || (a.hi.at == b.lo.at && a.hi.open && b.lo.open);
        if gap { [a, b] } else { [a.hull(b), Self::EMPTY] }
    }

    /// Whether `x` is a member. NaN and the infinities never are.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert!(RealInterval::open(0.0, 1.0).contains(0.5));
    /// ```
    #[must_use]
    pub fn contains(&self, x: T) -> bool {
        let on = |end: &End<T>| !end.open && end.at == x;
        (self.lo.at < x && x < self.hi.at) || on(&self.lo) || on(&self.hi)
    }

    /// Whether every member is one of `other`.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert!(!RealInterval::closed(0.0, 1.0).is_subset(RealInterval::open(0.0, 2.0)));
    /// ```
    #[must_use]
    pub fn is_subset(&self, other: Self) -> bool {
        !self.lo.passes(&other.lo, Down) && !self.hi.passes(&other.hi, Up)
    }

    /// Whether the two have no member in common.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert!(RealInterval::closed(0.0, 1.0).is_disjoint(RealInterval::open(1.0, 2.0)));
    /// ```
    #[must_use]
    pub fn is_disjoint(&self, other: Self) -> bool {
        self.clone().intersection(other).is_empty()
    }

    /// Whether no member is above a member of `other`: `x <= y` is certain.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert!(RealInterval::closed(0.0, 1.0).precedes(RealInterval::closed(1.0, 2.0)));
    /// ```
    #[must_use]
    pub fn precedes(&self, other: Self) -> bool {
        self.hi.at <= other.lo.at
    }

    /// Whether every member is below every member of `other`: `x < y` is certain.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert!(RealInterval::closed(0.0, 1.0).strictly_precedes(RealInterval::open(1.0, 2.0)));
    /// ```
    #[must_use]
    pub fn strictly_precedes(&self, other: Self) -> bool {
        self.precedes(other.clone()) && self.is_disjoint(other)
    }

    /// The set cut into `parts` of equal width, as nearly as rounding allows, in increasing order.
    ///
    /// Each member lies in exactly one part: a cut belongs to the part above it. A part may be empty.
    ///
    /// # Panics
    ///
    /// If `parts` is zero or the set is unbounded.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// let halves = [RealInterval::open(0.0, 1.0), RealInterval::closed(1.0, 2.0)];
    /// assert!(RealInterval::open_closed(0.0, 2.0).subdivide(2).eq(halves));
    /// ```
    #[track_caller]
    pub fn subdivide(self, parts: u32) -> impl ExactSizeIterator<Item = Self> {
        assert!(parts > 0, "an interval cannot be cut into 0 parts; ask for at least 1");
        assert!(
            self.is_empty() || self.closure().is_finite(),
            "{self:?} is unbounded, and has no equal parts; intersect it with a bounded interval first"
        );
        // Every step is monotone in `k`, so the cuts are in order. Half the width cannot overflow.
        let (r, half) = (Scalar::<T>::new(), small(0.5));
        let radius =
            r.sub(Down, &r.mul(Down, &self.hi.at, &half), &r.mul(Down, &self.lo.at, &half));
        let half_step =
            r.div(Down, &r.max(&radius, &small(0.0)), &T::rounded_from_f64(Up, parts.into()));
        let lo = self.lo();
        let cut = move |k: u32| match k {
            0 => T::MINUS_INFINITY,
            _ if k == parts => T::PLUS_INFINITY,
            _ => {
                let half_way = r.mul(Down, &half_step, &T::rounded_from_f64(Down, k.into()));
                r.add(Down, &r.add(Down, &lo, &half_way), &half_way)
            }
        };
        (0..parts).map(move |k| {
            let cell = Self::between(End::new(cut(k), false), End::new(cut(k + 1), true));
            self.clone().intersection(cell)
        })
    }
}
