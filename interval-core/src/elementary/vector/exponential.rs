//! Estimates of the exponential and the logarithm, and of the functions made from them.

use super::estimate::{Estimate, MARGIN, U};
use super::numbers::{Numbers, ROUNDER};
use super::tables;
use crate::rounding::Fused;

/// Covers what a kernel here neglects apart from its polynomial, relative to the result: 2⁻⁸³.
const FLOOR: f64 = U / (1 << 30) as f64;

/// `e^(x + low)` for `|x| ≤ 600`, where nothing of weight underflows, and `|low| < 2⁻⁴¹·⁵`.
///
/// With `x = k ln 2 / 16 + r`, this is `2^(k/16) (1 + r + r² P(r)) (1 + c)` for a small correction `c`.
/// In units of `u r² 2^(k/16)`, five roundings of the last term lose 0.51 each and `P` loses 0.54.
#[inline(always)]
fn exp_of_sum<L: Fused>(x: Numbers<L>, low: Option<Numbers<L>>) -> Estimate<L> {
    // The bits of `biased` end in the exponent field of 2^⌊k/16⌋, and then k mod 16.
    const BIAS: f64 = ROUNDER + 1023.0 * 16.0;
    let biased = x.mul_add(16.0 * tables::LOG2_E[0], BIAS);
    let k = biased - BIAS;
    // Exact: unless k is 0, both terms are multiples of 2⁻⁵⁸, and |r| < 0.022 < 2⁻⁵.
    let r = k.mul_add(-tables::LN_2[0] / 16.0, x);
    let mut c = k.mul_add(-tables::LN_2[1] / 16.0, biased.index(&tables::POWERS_LOW));
    if let Some(low) = low {
        c = c + low;
    }
    let power = biased.index(&tables::POWERS) * biased.shift(48).and_bits(f64::INFINITY);
    let [hi, lost] = power.mul_add_with_error(r, power);
    let square = power.mul_add(c, power) * (r * r);
    let lo = square.mul_add(r.polynomial(&tables::EXP), hi.mul_add(c, lost));
    // The floor covers the neglected c² / 2, as |c| < 2⁻⁴¹·³.
    let error = square.mul_add(3.125 * U, power * FLOOR);
    Estimate { hi, lo, error }.only(x.abs().le(600.0))
}

#[inline(always)]
pub fn exp<L: Fused>(x: Numbers<L>) -> Estimate<L> {
    exp_of_sum(x, None)
}

/// The exponential of a product from [`Estimate::times`].
#[inline(always)]
pub fn exp_of<L: Fused>(x: Estimate<L>) -> Estimate<L> {
    let power = exp_of_sum(x.hi, Some(x.lo));
    Estimate { error: power.hi.mul_add(x.error * MARGIN, power.error), ..power }
}

/// `ln x`, for a normal `x` below 10³⁰⁸.
///
/// With `x = 2ᵉ m` and `m c = 1 + r`, this is `e ln 2 − ln c + r − r²/2 + r³ P(r)`. In units of `u |r|³`,
/// four roundings of the last term lose 0.35 each and `P` loses 0.49.
#[inline(always)]
pub fn ln<L: Fused>(x: Numbers<L>) -> Estimate<L> {
    // Adding half a sixteenth to the bits rounds m to the table's grid, and may carry into e.
    const HALF: i64 = 1 << 47;
    const TWO_52: f64 = (1_u64 << 52) as f64;
    let bits = x.add_bits(HALF);
    let (j, e) = (bits.shift(-48), bits.shift(-52).xor_bits(TWO_52) - (TWO_52 + 1023.0));
    let m = bits.and_bits((1_i64 << 52) - 1).add_bits(1_f64.to_bits() as i64 - HALF);
    // The script proves r exact and |r| ≤ 0.035. The head is exact too: its terms are multiples of 2⁻⁴².
    let r = m.mul_add(j.index(&tables::INVERSES), -1.0);
    let head = e.mul_add(tables::LN_2_SHORT[0], j.index(&tables::LOGARITHMS));
    let tail = e.mul_add(tables::LN_2_SHORT[1], j.index(&tables::LOGARITHMS_LOW));
    // Either head and tail are 0, or |sum| > 2⁻⁷ and the floor covers the rounding of the tail.
    let [sum, first] = head.add_with_error(r);
    let [hi, second] = (r * -0.5).mul_add_with_error(r, sum);
    let cube = r * r * r;
    let lo = cube.mul_add(r.polynomial(&tables::LN), first + tail + second);
    let error = cube.abs().mul_add(2.0 * U, hi.abs() * FLOOR);
    Estimate { hi, lo, error }.only(x.gt(f64::MIN_POSITIVE) & x.lt(1e308))
}

#[inline(always)]
pub fn exp2<L: Fused>(x: Numbers<L>) -> Estimate<L> {
    exp_of(Estimate::exact(x).times(tables::LN_2)).inexact()
}

#[inline(always)]
pub fn exp10<L: Fused>(x: Numbers<L>) -> Estimate<L> {
    exp_of(Estimate::exact(x).times(tables::LN_10)).inexact()
}

#[inline(always)]
pub fn log2<L: Fused>(x: Numbers<L>) -> Estimate<L> {
    ln(x).normal().times(tables::LOG2_E).inexact()
}

#[inline(always)]
pub fn log10<L: Fused>(x: Numbers<L>) -> Estimate<L> {
    ln(x).normal().times(tables::LOG10_E).inexact()
}

#[inline(always)]
pub fn pow<L: Fused>(x: Numbers<L>, y: Numbers<L>) -> Estimate<L> {
    exp_of(ln(x).normal().times([y, y.splat(0.0)])).inexact()
}

#[inline(always)]
pub fn exp_m1<L: Fused>(x: Numbers<L>) -> Estimate<L> {
    exp(x).normal().plus(Estimate::exact(x.splat(-1.0)))
}

/// With `1 + x = s + t` exactly, this is `ln s + t/s`. As `|t/s| ≤ u`, the second term errs by under `2u²`.
#[inline(always)]
pub fn ln_1p<L: Fused>(x: Numbers<L>) -> Estimate<L> {
    let sum = Estimate::exact(x).plus(Estimate::exact(x.splat(1.0)));
    let rest = Estimate { error: x.splat(2.0 * U * U), ..Estimate::exact(sum.lo / sum.hi) };
    ln(sum.hi).normal().plus(rest)
}

#[inline(always)]
pub fn tanh<L: Fused>(x: Numbers<L>) -> Estimate<L> {
    let (power, one) = (exp(x + x).normal(), Estimate::exact(x.splat(1.0)));
    power.plus(one.scaled(-1.0)).normal().over(power.plus(one).normal())
}

#[inline(always)]
pub fn sinh<L: Fused>(x: Numbers<L>) -> Estimate<L> {
    hyperbolic(x, -1.0)
}

#[inline(always)]
pub fn cosh<L: Fused>(x: Numbers<L>) -> Estimate<L> {
    hyperbolic(x, 1.0)
}

/// `(eˣ + sign e⁻ˣ) / 2`.
#[inline(always)]
fn hyperbolic<L: Fused>(x: Numbers<L>, sign: f64) -> Estimate<L> {
    let power = exp(x).normal();
    power.plus(Estimate::exact(x.splat(sign)).over(power).normal()).scaled(0.5)
}
