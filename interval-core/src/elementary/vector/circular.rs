//! Estimates of the sine, cosine, tangent and arctangent.

use core::f64::consts::FRAC_1_PI;

use super::estimate::{Estimate, NOISE, U};
use super::numbers::{Numbers, ROUNDER};
use super::tables;
use crate::rounding::Fused;

/// A quarter turn in the table's steps of π/32.
pub const QUARTER: f64 = 16.0;

/// An angle as `k π/32 + r + low`, which errs by less than `2⁻¹⁰³ |x|`, with `|r| < 0.0492`.
#[derive(Clone, Copy)]
pub struct Angle<L: Fused> {
    size: Numbers<L>,
    /// [`ROUNDER`] plus `k`.
    steps: Numbers<L>,
    r: Numbers<L>,
    low: Numbers<L>,
}

impl<L: Fused> Angle<L> {
    /// `x` plus `phase` steps.
    #[inline(always)]
    pub fn new(x: Numbers<L>, phase: f64) -> Self {
        let steps = x.mul_add(32.0 * FRAC_1_PI, ROUNDER + phase);
        let k = steps - (ROUNDER + phase);
        // Exact: unless k is 0, both terms are multiples of 2⁻⁵⁷, and the sum is below 2⁻⁴.
        let first = k.mul_add(-tables::PI_32[0], x);
        // If this product is not the smaller term, it is so small that one more rounding is no matter.
        let [r, low] = k.mul_add_with_error(-tables::PI_32[1], first);
        Self { size: x.abs(), steps, r, low }
    }

    /// Where `x` is small enough for all that is said here.
    #[inline(always)]
    pub fn is_reduced(self) -> L::Mask {
        self.size.le(1e9)
    }

    /// [`ROUNDER`] plus the whole steps in the angle. It is exact at each multiple of π/2, since no
    /// nonzero `f64` is within 2⁻⁶² of one, and so `r` has the right sign there.
    #[inline(always)]
    pub fn floor(self) -> Numbers<L> {
        self.steps.unless(self.r.lt(0.0), self.steps - 1.0)
    }

    /// With `s` and `c` the sine and cosine of `k π/32`, this is `s + c r + r² (s P(r²) + c r Q(r²))`.
    ///
    /// The last term loses 2.9 units of `u r² |s|` and 2 of `u r² |c r|`: its roundings, the polynomials,
    /// and the low parts of `s`, `c` and `r`, which it leaves out.
    #[inline(always)]
    pub fn sin(self) -> Estimate<L> {
        let Self { steps, r, low, .. } = self;
        // The tables cover half a turn, on which the sine is not negative. The next bit is the sign.
        let (s, c) = (steps.index(&tables::SINES), steps.index(&tables::COSINES));
        let sign = steps.shift(58).and_bits(-0.0);
        // |c r| ≤ s / 2 unless s is 0.
        let [hi, lost] = c.mul_add_with_error(r, s);
        let tails = r.mul_add(steps.index(&tables::COSINES_LOW), steps.index(&tables::SINES_LOW));
        let small = low.mul_add((-s).mul_add(r, c), tails + lost);
        let (square, slope) = (r * r, c * r);
        let curve =
            s.mul_add(square.polynomial(&tables::COS), slope * square.polynomial(&tables::SIN));
        let lo = square.mul_add(curve, small);
        let error =
            square.mul_add(3.0 * U, NOISE).mul_add(s + slope.abs(), self.size * (8.0 * U * U));
        Estimate { hi: hi.xor_bits(sign), lo: lo.xor_bits(sign), error }.only(self.is_reduced())
    }

    #[inline(always)]
    pub fn tan(self) -> Estimate<L> {
        self.sin().normal().over(Self { steps: self.steps + QUARTER, ..self }.sin().normal())
    }
}

/// `atan x`, for `|x| ≤ 2⁴⁰`.
///
/// With `t = (|x| − c) / (1 + |x| c)`, its magnitude is `atan c + t + t³ P(t²)`. In units of `u |t|³`, four
/// roundings of the last term lose 0.34 each, `P` loses 0.46, and the low part of `t` 0.03.
#[inline(always)]
pub fn atan<L: Fused>(x: Numbers<L>) -> Estimate<L> {
    let (size, sign) = (x.abs(), x.and_bits(-0.0));
    let j = size.max(0.0625).min(14.0).add_bits(1_i64 << 49).shift(-50);
    // The script proves the difference exact and |t| ≤ 0.071. The divisor is below 2⁵³, so 1 less is exact.
    let c = j.index(&tables::TANGENTS);
    let [hi, lo] = size.mul_add_with_error(c, x.splat(1.0));
    let Estimate { hi: t, lo: low, .. } =
        Estimate::exact(size - c).over(Estimate { lo, ..Estimate::exact(hi) });
    let [hi, lost] = j.index(&tables::ANGLES).add_with_error(t);
    let square = t * t;
    let cube = t * square;
    let small = (-low).mul_add(square, low) + (lost + j.index(&tables::ANGLES_LOW));
    let lo = cube.mul_add(square.polynomial(&tables::ATAN), small);
    let error = cube.abs().mul_add(2.0 * U, hi * NOISE);
    Estimate { hi: hi.xor_bits(sign), lo: lo.xor_bits(sign), error }
        .only(size.le((1_u64 << 40) as f64))
}
