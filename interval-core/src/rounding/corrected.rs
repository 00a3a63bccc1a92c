//! Directed rounding from rounding to nearest: find the sign of the error, and step if it is wrong.

use super::Round::{self, Down, Up};
use super::{Roots, Rounding, Vector};

/// A back end that can tell exactly on which side of a product a number lies.
pub trait Corrected: Vector {
    /// Where `a × b` is exactly on the `side` of `c`; false where `a × b − c` is undefined.
    ///
    /// One of the three is the rounded product, quotient or root that the others give.
    fn product_beyond(
        self,
        side: Round,
        a: Self::Value,
        b: Self::Value,
        c: Self::Value,
    ) -> Self::Mask;

    /// The rounded product, where there is a shorter way to it than a test and a step. It is never NaN.
    #[inline(always)]
    fn quick_product(self, _: Round, _: Self::Value, _: Self::Value) -> Option<Self::Value> {
        None
    }

    /// Where the mask is set, the neighbour of `a` in that direction; a zero steps away from zero.
    fn step(self, mask: Self::Mask, round: Round, a: Self::Value) -> Self::Value;

    /// Zero in place of NaN.
    fn nan_to_zero(self, a: Self::Value) -> Self::Value;
}

impl<C: Corrected> Rounding for C {
    #[inline(always)]
    fn add(self, round: Round, &a: &C::Value, &b: &C::Value) -> C::Value {
        // Negating twice gives a cancelled sum the −0 that IEEE 754 asks for when rounding down.
        let sum = match round {
            Down => self.neg(&self.minus(self.neg(&a), b)),
            Up => self.plus(a, b),
        };
        // Taking the larger operand from the sum is exact. The other test cannot give a false alarm,
        // since rounding is monotone. A sum that overflowed is caught by both.
        let (rest_a, rest_b) = (self.minus(sum, b), self.minus(sum, a));
        let wrong = match round {
            Down => self.lt(&a, &rest_a) | self.lt(&b, &rest_b),
            Up => self.lt(&rest_a, &a) | self.lt(&rest_b, &b),
        };
        self.step(wrong, round, sum)
    }

    #[inline(always)]
    fn mul(self, round: Round, &a: &C::Value, &b: &C::Value) -> C::Value {
        match self.quick_product(round, a, b) {
            Some(product) => product,
            None => self.nan_to_zero(stepped_product(self, round, a, b)),
        }
    }

    #[inline(always)]
    fn mul_raw(self, round: Round, &a: &C::Value, &b: &C::Value) -> C::Value {
        match self.quick_product(round, a, b) {
            Some(product) => product,
            None => stepped_product(self, round, a, b),
        }
    }

    #[inline(always)]
    fn div(self, round: Round, &a: &C::Value, &b: &C::Value) -> C::Value {
        let quotient = self.over(a, b);
        let wrong = self.product_beyond(round.reverse(), quotient, b, a);
        self.step(wrong, round, quotient)
    }
}

#[inline(always)]
fn stepped_product<C: Corrected>(c: C, round: Round, a: C::Value, b: C::Value) -> C::Value {
    let product = c.times(a, b);
    c.step(c.product_beyond(round, a, b, product), round, product)
}

impl<C: Corrected> Roots for C {
    #[inline(always)]
    fn sqrt(self, round: Round, &a: &C::Value) -> C::Value {
        let root = self.root(a);
        let wrong = self.product_beyond(round.reverse(), root, root, a);
        self.step(wrong, round, root)
    }
}

/// A fused `a × b − c` keeps the sign of the exact value even when it underflows to zero, and an
/// exact zero is +0. So it is negative exactly when its bits, as an `i64`, are below this bound,
/// which leaves out the NaNs.
#[allow(dead_code, reason = "some targets have no fused multiply-add")]
pub(super) const NEGATIVE_BELOW: i64 = f64::NEG_INFINITY.to_bits() as i64 + 1;
