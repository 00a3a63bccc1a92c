//! Numbers that describe a directed interval. Each is NaN if an end is.

use core::borrow::Borrow;

use super::Directed;
use crate::endpoint::{Endpoint, Scalar, is_finite, small};
use crate::ends::{self, Ends};
use crate::rounding::Round::{Down, Up};
use crate::rounding::{Ordered, Rounding};

impl<T: Endpoint> Directed<T> {
    #[inline]
    fn quantity(&self, of: impl FnOnce(Scalar<T>, &T, &T) -> T) -> T {
        if self.is_nan() {
            T::UNDEFINED
        } else {
            of(Scalar::new(), &self.0.lo, &self.0.hi).canonical()
        }
    }

    /// `(first + second) / 2`, rounded towards zero. It is not finite if an end is not.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(4.0, 1.0).mid(), 2.5);
    /// ```
    #[must_use]
    pub fn mid(&self) -> T {
        self.quantity(|r, a, b| {
            let (round, half) = (if *a < r.neg(b) { Up } else { Down }, small(0.5));
            // Halving first would lose a subnormal's last bit, and adding first may overflow.
            match is_finite(&r.add(round.reverse(), a, b)) {
                true => r.mul(round, &r.add(round, a, b), &half),
                false => r.add(round, &r.mul(round, a, &half), &r.mul(round, b, &half)),
            }
        })
    }

    /// `(second - first) / 2`, which is negative for an improper interval.
    ///
    /// It is rounded up so far that the interval with this radius about [`mid`](Self::mid) includes `self`.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(4.0, 1.0).radius(), -1.5);
    /// ```
    #[must_use]
    pub fn radius(&self) -> T {
        if !self.is_finite() {
            return self.width();
        }
        let mid = self.mid();
        self.quantity(|r, a, b| r.max(&r.sub(Up, &mid, a), &r.sub(Up, b, &mid)))
    }

    /// `second - first`, rounded up. It is negative for an improper interval.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(4.0, 1.0).width(), -3.0);
    /// ```
    #[must_use]
    pub fn width(&self) -> T {
        self.quantity(|r, a, b| r.sub(Up, b, a))
    }

    /// The largest `|x|` between the ends.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(2.0, -3.0).mag(), 3.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn mag(&self) -> T {
        self.quantity(|r, a, b| r.max(&r.abs(a), &r.abs(b)))
    }

    /// The smallest `|x|` between the ends.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(-2.0, -3.0).mig(), 2.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn mig(&self) -> T {
        self.quantity(|r, _, _| {
            let Ends { lo, hi } = ends::abs(r, &self.0);
            r.min(&lo, &hi)
        })
    }

    /// Markov's χ: the end nearer zero over the other end, rounded down; NaN for 0/0 and ∞/∞.
    ///
    /// It is 1 for a point, and falls to −1 as the interval becomes symmetric about zero.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(-1.0, -4.0).chi(), 0.25);
    /// ```
    #[must_use]
    pub fn chi(&self) -> T {
        self.quantity(|r, a, b| {
            let (near, far) = if r.abs(a) < r.abs(b) { (a, b) } else { (b, a) };
            let near = if *far < small(0.0) { r.neg(near) } else { near.clone() };
            r.div(Down, &near, &r.abs(far))
        })
    }

    /// The larger distance between matching ends, rounded up. Equal infinities are 0 apart.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(1.0, 2.0).distance(Directed::new(4.0, 1.0)), 3.0);
    /// ```
    #[must_use]
    pub fn distance(&self, other: impl Borrow<Self>) -> T {
        let apart = |x: &T, y: &T| match x == y {
            true => small(0.0),
            false if x < y => Scalar::new().sub(Up, y, x),
            false => Scalar::new().sub(Up, x, y),
        };
        let other = &other.borrow().0;
        Self::new(apart(&self.0.lo, &other.lo), apart(&self.0.hi, &other.hi)).mag()
    }

    /// The papers' σ: 1 if no end is negative, else −1 if none is positive, else 0. NaN gives 0.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(0.0, -2.0).sign(), -1);
    /// assert_eq!(Directed::new(1.0, -2.0).sign(), 0);
    /// ```
    #[must_use]
    pub fn sign(&self) -> i8 {
        let (Ends { lo, hi }, zero) = (&self.0, &small(0.0));
        if lo >= zero && hi >= zero { 1 } else { -i8::from(lo <= zero && hi <= zero) }
    }

    /// Whether both ends are positive or both negative, so that the interval can divide.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert!(Directed::new(3.0, 1.0).is_zero_free() && !Directed::new(3.0, 0.0).is_zero_free());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_zero_free(&self) -> bool {
        !self.is_nan() && ends::kaucher::is_zero_free(Scalar::new(), &self.0)
    }

    /// Whether both ends are real numbers.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert!(!Directed::new(f64::INFINITY, 0.0).is_finite());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_finite(&self) -> bool {
        is_finite(&self.0.lo) && is_finite(&self.0.hi)
    }

    /// Whether the ends are equal.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert!(Directed::point(2.0).is_point());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_point(&self) -> bool {
        self.0.lo == self.0.hi
    }
}
