//! The elementary functions of `Interval`.

use super::Interval;
use super::exact_sum::fused;
use crate::elementary::{self, Domain, Elementary};
use crate::ends::{self, Ends};
use crate::float::{Float, outward, widen};
use crate::rounding::Round::{Down, Up};
use crate::rounding::single;

/// Defines a method from its table entry, with an example that maps `[a, b]` to a set holding `y`.
macro_rules! unary {
    ($($(#[$doc:meta])+ $name:ident = $F:ident, [$a:literal, $b:literal] holds $y:literal;)+) => {$(
        $(#[$doc])+
        ///
        /// ```
        /// # use directed_interval::Interval;
        #[doc = concat!("assert!(Interval::new(", stringify!($a), ", ", stringify!($b), ").",
            stringify!($name), "().contains(", stringify!($y), "));")]
        /// ```
        #[inline]
        #[must_use]
        pub fn $name(self) -> Self {
            Self::call(elementary::$F, [self])
        }
    )+};
}

impl<T: Float> Interval<T> {
    #[inline]
    pub(crate) fn call<const N: usize>(function: Elementary<N>, arguments: [Self; N]) -> Self {
        let ends = arguments.map(|x| widen(x.0));
        if arguments.iter().any(Self::is_empty) || (function.domain)(ends) == Domain::Nowhere {
            return Self::EMPTY;
        }
        Self(outward((function.image)(ends)))
    }

    /// The square root, tightest. Domain [0, ∞), range [0, ∞).
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(-1.0, 4.0).sqrt(), Interval::new(0.0, 2.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn sqrt(self) -> Self {
        match widen(self.0) {
            x if x.hi < 0.0 => Self::EMPTY,
            x => Self(outward(single!(|r| ends::sqrt(r, &x)))),
        }
    }

    /// `self * factor + term` with one rounding, tightest.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// let tenth = Interval::point(0.1);
    /// assert!(tenth.mul_add(Interval::point(10.0), Interval::point(-1.0)).lo() > 0.0);
    /// assert_eq!((tenth * 10.0 - 1.0).lo(), 0.0);
    /// ```
    #[must_use]
    pub fn mul_add(self, factor: Self, term: Self) -> Self {
        if self.is_empty() || factor.is_empty() || term.is_empty() {
            return Self::EMPTY;
        }
        let [a, b, c] = [self, factor, term].map(|x| widen(x.0));
        let at = |x, y| Self(outward(Ends::new(fused(Down, x, y, c.lo), fused(Up, x, y, c.hi))));
        at(a.lo, b.lo).hull(at(a.lo, b.hi)).hull(at(a.hi, b.lo)).hull(at(a.hi, b.hi))
    }

    unary! {
        /// The sign: −1, 0 or 1.
        sign = SIGN, [0.0, 5.0] holds 0.0;
        /// The integer at or below each member.
        floor = FLOOR, [1.5, 2.5] holds 1.0;
        /// The integer at or above each member.
        ceil = CEIL, [1.5, 2.5] holds 3.0;
        /// The integer part of each member.
        trunc = TRUNC, [-1.5, -1.25] holds -1.0;
        /// The integer nearest each member, ties away from zero.
        round = ROUND, [2.5, 2.5] holds 3.0;
        /// The integer nearest each member, ties to even.
        round_ties_even = ROUND_TIES_EVEN, [2.5, 2.5] holds 2.0;
    }
}

/// These need `std`. Each end is at most one step outside the tightest, and within the range.
#[cfg(feature = "std")]
impl<T: Float> Interval<T> {
    unary! {
        /// The cube root. Domain ℝ, range ℝ.
        cbrt = CBRT, [-8.0, 27.0] holds -2.0;
        /// `eˣ`. Domain ℝ, range (0, ∞).
        exp = EXP, [0.0, 1.0] holds 2.7;
        /// `2ˣ`. Domain ℝ, range (0, ∞).
        exp2 = EXP2, [1.0, 3.0] holds 8.0;
        /// `10ˣ`. Domain ℝ, range (0, ∞).
        exp10 = EXP10, [1.0, 2.0] holds 100.0;
        /// `eˣ − 1`, accurate near zero. Domain ℝ, range (−1, ∞).
        exp_m1 = EXP_M1, [0.0, 1e-20] holds 1e-20;
        /// The natural logarithm. Domain (0, ∞), range ℝ.
        ln = LN, [1.0, 3.0] holds 1.0;
        /// The logarithm to base 2. Domain (0, ∞), range ℝ.
        log2 = LOG2, [2.0, 8.0] holds 3.0;
        /// The logarithm to base 10. Domain (0, ∞), range ℝ.
        log10 = LOG10, [10.0, 100.0] holds 2.0;
        /// `ln(1 + x)`, accurate near zero. Domain (−1, ∞), range ℝ.
        ln_1p = LN_1P, [0.0, 2.0] holds 1.0;
        /// The sine. Domain ℝ, range [−1, 1].
        sin = SIN, [1.0, 2.0] holds 1.0;
        /// The cosine. Domain ℝ, range [−1, 1].
        cos = COS, [3.0, 4.0] holds -1.0;
        /// The tangent. Domain ℝ without the odd multiples of π/2, range ℝ.
        tan = TAN, [0.0, 1.0] holds 1.5;
        /// The inverse sine. Domain [−1, 1], range [−π/2, π/2].
        asin = ASIN, [0.0, 1.0] holds 1.57;
        /// The inverse cosine. Domain [−1, 1], range [0, π].
        acos = ACOS, [-1.0, 0.0] holds 3.0;
        /// The inverse tangent. Domain ℝ, range (−π/2, π/2).
        atan = ATAN, [0.0, 1.0] holds 0.78;
        /// The hyperbolic sine. Domain ℝ, range ℝ.
        sinh = SINH, [0.0, 1.0] holds 1.17;
        /// The hyperbolic cosine. Domain ℝ, range [1, ∞).
        cosh = COSH, [-1.0, 1.0] holds 1.0;
        /// The hyperbolic tangent. Domain ℝ, range (−1, 1).
        tanh = TANH, [0.0, 1.0] holds 0.76;
        /// The inverse hyperbolic sine. Domain ℝ, range ℝ.
        asinh = ASINH, [0.0, 1.0] holds 0.88;
        /// The inverse hyperbolic cosine. Domain [1, ∞), range [0, ∞).
        acosh = ACOSH, [0.0, 2.0] holds 1.3;
        /// The inverse hyperbolic tangent. Domain (−1, 1), range ℝ.
        atanh = ATANH, [0.0, 1.0] holds 1e300;
        /// The error function. Domain ℝ, range (−1, 1).
        erf = ERF, [0.0, 1.0] holds 0.84;
        /// `1 − erf(x)`, without the cancellation. Domain ℝ, range (0, 2).
        erfc = ERFC, [9.0, 10.0] holds 1e-40;
    }

    /// `xʸ` as in IEEE 1788. Domain `x > 0`, and `x = 0` with `y > 0`; range [0, ∞).
    ///
    /// For a negative base use [`powi`](Self::powi).
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(-1.0, 4.0).pow(Interval::point(0.5)), Interval::new(0.0, 2.0));
    /// ```
    #[must_use]
    pub fn pow(self, exponent: Self) -> Self {
        Self::call(elementary::POW, [self, exponent])
    }

    /// `√(x² + y²)` without overflow on the way. Domain ℝ², range [0, ∞).
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(-1.0, 3.0).hypot(Interval::point(4.0)), Interval::new(4.0, 5.0));
    /// ```
    #[must_use]
    pub fn hypot(self, other: Self) -> Self {
        Self::call(elementary::HYPOT, [self, other])
    }

    /// The angle of the point `(x, self)`. Domain ℝ² without the origin, range (−π, π].
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(Interval::new(0.0, 1.0).atan2(Interval::point(1.0)).contains(0.78));
    /// ```
    #[must_use]
    pub fn atan2(self, x: Self) -> Self {
        Self::call(elementary::ATAN2, [self, x])
    }
}
