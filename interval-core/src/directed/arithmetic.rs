//! Kaucher's operations, rounded outward.

use super::Directed;
use crate::endpoint::{Endpoint, Operation, Scalar, small};
use crate::ends;
use crate::operators::arithmetic_operators;

arithmetic_operators!(Directed);

impl<T: Endpoint> Directed<T> {
    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        Self(T::apply(Operation::Add, &self.0, &other.0))
    }

    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        Self(T::apply(Operation::Sub, &self.0, &other.0))
    }

    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        self.zip(other, |a, b| T::apply(Operation::KaucherMul, a, b))
    }

    #[inline(always)]
    fn over(&self, other: &Self) -> Self {
        match other.is_zero_free() {
            true => self.zip(other, |a, b| T::apply(Operation::KaucherDiv, a, b)),
            false => Self::NAN,
        }
    }

    #[inline]
    fn negative(&self) -> Self {
        Self(ends::neg(Scalar::new(), &self.0))
    }

    /// `1 / self`, which keeps the direction; NaN if the interval reaches zero.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(4.0, 2.0).recip(), Directed::new(0.5, 0.25));
    /// ```
    #[must_use]
    pub fn recip(&self) -> Self {
        Self::point(small(1.0)).over(self)
    }

    /// The additive inverse, `-self.dual()`: each end negated in its place.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// let a = Directed::new(1.0, 3.0);
    /// assert_eq!(a + a.opposite(), Directed::point(0.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn opposite(&self) -> Self {
        self.negative().dual()
    }

    /// The multiplicative inverse, `1 / self.dual()`; NaN if the interval reaches zero.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// let a = Directed::new(2.0, 4.0);
    /// assert_eq!(a * a.inverse(), Directed::point(1.0));
    /// ```
    #[must_use]
    pub fn inverse(&self) -> Self {
        self.dual().recip()
    }

    /// The range of `|x|` between the ends, in the direction of `self`.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(2.0, -3.0).abs(), Directed::new(3.0, 0.0));
    /// ```
    #[must_use]
    pub fn abs(&self) -> Self {
        self.zip(self, |a, _| ends::abs(Scalar::new(), a))
    }

    /// The range of `x²` between the ends, in the direction of `self`.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(2.0, -3.0).sqr(), Directed::new(9.0, 0.0));
    /// ```
    #[must_use]
    pub fn sqr(&self) -> Self {
        self.powi(2)
    }

    /// The range of `xⁿ` between the ends, in the direction of `self`; NaN if `n < 0` and the
    /// interval reaches zero.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(-2.0, 4.0).powi(4), Directed::new(0.0, 256.0));
    /// assert_eq!(Directed::new(4.0, -2.0).powi(4), Directed::new(256.0, 0.0));
    /// ```
    #[must_use]
    pub fn powi(&self, n: i32) -> Self {
        let r = Scalar::new();
        // Inverting first means that a power which underflows is never a divisor.
        let base = if n < 0 { self.recip() } else { self.clone() };
        if base.is_nan() {
            return Self::NAN;
        }
        let power = ends::pow(r, &base.0, n.unsigned_abs());
        let accurate = if (-1..=2).contains(&n) { None } else { T::accurate_power(&self.0, n) };
        Self(match accurate {
            Some(accurate) => ends::meet(r, &power, &accurate),
            None => power,
        })
    }
}
