//! IEEE 1788's operations that undo a sum or a product.

use super::Interval;
use super::exact_sum::is_as_wide;
use crate::endpoint::{Endpoint, Operation, small};
use crate::ends::Ends;
use crate::float::Float;

impl<T: Float> Interval<T> {
    /// The tightest `z` for which `other + z` contains `self`, which takes a term back out of a sum.
    ///
    /// It is the whole line if `other` is the wider of the two, or either is unbounded.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// let (a, b) = (Interval::new(1.0, 2.0), Interval::new(10.0, 20.0));
    /// assert_eq!((a + b).cancel_minus(b), a);
    /// assert_eq!(a.cancel_minus(b), Interval::ENTIRE);
    /// ```
    #[must_use]
    pub fn cancel_minus(self, other: Self) -> Self {
        if self.is_empty() && (other.is_empty() || other.is_finite()) {
            return Self::EMPTY;
        }
        match self.is_finite() && other.is_finite() && is_as_wide(&self.0, &other.0) {
            true => Self(T::apply(Operation::Sub, &self.0, &other.0.dual())),
            false => Self::ENTIRE,
        }
    }

    /// [`cancel_minus`](Self::cancel_minus) of `-other`, which takes a term back out of a difference.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// let (a, b) = (Interval::new(1.0, 2.0), Interval::new(10.0, 20.0));
    /// assert_eq!((a - b).cancel_plus(b), a);
    /// ```
    #[must_use]
    pub fn cancel_plus(self, other: Self) -> Self {
        self.cancel_minus(-other)
    }
}

impl<T: Endpoint> Interval<T> {
    /// Encloses every `x` with `b x = c` for some `b` in `self` and `c` in `product`.
    ///
    /// The lower piece comes first, and the second is empty unless there are two. Unlike
    /// `product / self`, this is the whole line when both contain zero, as Newton's method needs.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// let [below, above] = Interval::new(-1.0, 2.0).mul_rev_to_pair(Interval::point(4.0));
    /// assert_eq!((below.hi(), above.lo()), (-4.0, 2.0));
    /// ```
    #[must_use]
    pub fn mul_rev_to_pair(self, product: Self) -> [Self; 2] {
        let zero = || small::<T>(0.0);
        if self.contains(zero()) && product.contains(zero()) {
            return [Self::ENTIRE, Self::EMPTY];
        }
        let [by_negative, by_positive] =
            [Ends::new(T::MINUS_INFINITY, zero()), Ends::new(zero(), T::PLUS_INFINITY)]
                .map(|half| &product / self.clone().intersection(Self(half)));
        // The empty set's lower end is +∞, which puts it last.
        match by_negative.0.lo <= by_positive.0.lo {
            true => [by_negative, by_positive],
            false => [by_positive, by_negative],
        }
    }
}
