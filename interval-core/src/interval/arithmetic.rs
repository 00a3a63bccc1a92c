//! The operations of `Interval` that every end-point type has.

use super::Interval;
use crate::endpoint::{Endpoint, Operation, Scalar, small};
use crate::ends::{self, Ends, set};
use crate::operators::arithmetic_operators;

arithmetic_operators!(Interval);

impl<T: Endpoint> Interval<T> {
    /// Applies a formula unless an operand is empty.
    #[inline(always)]
    fn zip(&self, other: &Self, formula: impl FnOnce(&Ends<T>, &Ends<T>) -> Ends<T>) -> Self {
        match self.is_empty() || other.is_empty() {
            true => Self::EMPTY,
            false => Self(formula(&self.0, &other.0)),
        }
    }

    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        self.zip(other, |a, b| T::apply(Operation::Add, a, b))
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        self.zip(other, |a, b| T::apply(Operation::Sub, a, b))
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        self.zip(other, |a, b| T::apply(Operation::SetMul, a, b))
    }

    #[inline(always)]
    fn over(&self, other: &Self) -> Self {
        match set::is_zero(Scalar::new(), &other.0) {
            true => Self::EMPTY,
            false => self.zip(other, |a, b| T::apply(Operation::SetDiv, a, b)),
        }
    }

    #[inline]
    fn negative(&self) -> Self {
        Self(ends::neg(Scalar::new(), &self.0))
    }

    /// `1 / x` for the nonzero members.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(0.0, 4.0).recip(), Interval::new(0.25, f64::INFINITY));
    /// ```
    #[inline]
    #[must_use]
    pub fn recip(self) -> Self {
        Self(Ends::point(small(1.0))).over(&self)
    }

    /// `x²`, which unlike `x * x` knows that both factors are the same number.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(-1.0, 2.0).sqr(), Interval::new(0.0, 4.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn sqr(self) -> Self {
        self.zip(&self, |a, _| ends::pow(Scalar::new(), a, 2))
    }

    /// `xⁿ`. The base may be negative; `0⁰` is 1, and a negative power leaves out zero.
    ///
    /// With float ends and without `std`, the result may be about `|n|` steps wider than the tightest.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(-2.0, 1.0).powi(3), Interval::new(-8.0, 1.0));
    /// assert_eq!(Interval::new(1.0, 2.0).powi(-2), Interval::new(0.25, 1.0));
    /// ```
    #[must_use]
    pub fn powi(self, n: i32) -> Self {
        let power = self.zip(&self, |a, _| ends::pow(Scalar::new(), a, n.unsigned_abs()));
        let power = if n < 0 { power.recip() } else { power };
        if (-1..=2).contains(&n) || power.is_empty() {
            return power;
        }
        match T::accurate_power(&self.0, n) {
            Some(accurate) => power.intersection(Self(accurate)),
            None => power,
        }
    }

    /// `|x|`.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(-3.0, 2.0).abs(), Interval::new(0.0, 3.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn abs(self) -> Self {
        self.zip(&self, |a, _| ends::abs(Scalar::new(), a))
    }

    /// The smaller of a member of each.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(0.0, 3.0).min(Interval::new(1.0, 2.0)), Interval::new(0.0, 2.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn min(self, other: Self) -> Self {
        self.zip(&other, |a, b| ends::min(Scalar::new(), a, b))
    }

    /// The larger of a member of each.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(0.0, 3.0).max(Interval::new(1.0, 2.0)), Interval::new(1.0, 3.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn max(self, other: Self) -> Self {
        self.zip(&other, |a, b| ends::max(Scalar::new(), a, b))
    }
}
