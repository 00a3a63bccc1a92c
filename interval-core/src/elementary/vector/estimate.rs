//! A real number to about 62 bits, with a bound on its error.

use super::numbers::{Numbers, Operand};
use crate::rounding::Fused;

/// 2⁻⁵³, the largest relative error of one rounding. Error budgets call it `u`.
pub const U: f64 = f64::EPSILON / 2.0;

/// Covers the few dozen `u²` that an operation on normal estimates loses.
pub const NOISE: f64 = 64.0 * U * U;

/// Covers the rounding of an error bound, and its terms of higher order. Those are as small as this
/// unless the error is so large that no float is certain anyway.
pub const MARGIN: f64 = 1.001;

/// A number within `error` of `hi + lo`. The error leaves room for rounding `lo ± error`, and is NaN
/// where the argument is outside a kernel's reach.
#[derive(Clone, Copy)]
pub struct Estimate<L: Fused> {
    pub hi: Numbers<L>,
    pub lo: Numbers<L>,
    pub error: Numbers<L>,
}

impl<L: Fused> Estimate<L> {
    #[inline(always)]
    pub fn exact(x: Numbers<L>) -> Self {
        Self { hi: x, lo: x.splat(0.0), error: x.splat(0.0) }
    }

    /// The same where the mask is set, and no estimate elsewhere.
    #[inline(always)]
    pub fn only(self, mask: L::Mask) -> Self {
        Self { error: self.error.splat(f64::NAN).unless(mask, self.error), ..self }
    }

    /// Both ends of the error, rounded to nearest. If they agree, that is the float nearest to the number.
    #[inline(always)]
    pub fn rounded(self) -> [Numbers<L>; 2] {
        [self.hi + (self.lo - self.error), self.hi + (self.lo + self.error)]
    }

    /// No estimate where the number may be a float: whether it is, only the scalar code can tell.
    #[inline(always)]
    pub fn inexact(self) -> Self {
        self.only(self.normal().lo.abs().gt(self.error))
    }

    /// With `|lo| ≤ u |hi|`. If `lo` was the larger this errs by `u |lo|`, for which there is room.
    #[inline(always)]
    pub fn normal(self) -> Self {
        let [hi, lo] = self.hi.add_with_error(self.lo);
        Self { hi, lo, ..self }
    }

    /// Multiplied by a power of two, or by its negation.
    #[inline(always)]
    pub fn scaled(self, factor: f64) -> Self {
        Self { hi: self.hi * factor, lo: self.lo * factor, error: self.error * factor.abs() }
    }

    /// The sum of two normal estimates, by Knuth's two-sum.
    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        let hi = self.hi + other.hi;
        let second = hi - self.hi;
        let lost = (self.hi - (hi - second)) + (other.hi - second);
        let noise = (self.hi.abs() + other.hi.abs()) * NOISE;
        let error = (self.error + other.error).mul_add(MARGIN, noise);
        Self { hi, lo: lost + (self.lo + other.lo), error }
    }

    /// A normal estimate times the sum of `factor`, whose second term is below `u` times the first.
    /// Then `|lo| < 4u |hi|`.
    #[inline(always)]
    pub fn times(self, factor: [impl Operand<L>; 2]) -> Self {
        let hi = self.hi * factor[0];
        let lo = self.hi.mul_add(factor[0], -hi) + self.lo.mul_add(factor[0], self.hi * factor[1]);
        Self { hi, lo, error: (self.error * factor[0]).abs().mul_add(MARGIN, hi.abs() * NOISE) }
    }

    /// The quotient of two normal estimates. Then `|lo| < 5u |hi|`.
    #[inline(always)]
    pub fn over(self, divisor: Self) -> Self {
        let inverse = self.hi.splat(1.0) / divisor.hi;
        let hi = self.hi * inverse;
        let remainder = (-hi).mul_add(divisor.hi, self.hi) + (-hi).mul_add(divisor.lo, self.lo);
        let error = hi.abs().mul_add(divisor.error, self.error) * inverse.abs();
        Self { hi, lo: remainder * inverse, error: error.mul_add(MARGIN, hi.abs() * NOISE) }
    }
}
