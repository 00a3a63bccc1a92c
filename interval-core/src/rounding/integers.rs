//! The error of a product, found in integers. That is faster than splitting the factors in floating point.

use core::cmp::Ordering;
use core::hint::select_unpredictable;

use super::Round::{self, Down, Up};

/// As [`Corrected::product_beyond`](super::corrected::Corrected::product_beyond).
#[inline(always)]
pub fn product_beyond(side: Round, a: f64, b: f64, c: f64) -> bool {
    // If `b` is infinite or NaN, then one of the others is not normal either.
    if !is_normal(a) || is_tiny(b) || !is_normal(c) {
        return compare_product(a, b, c)
            == Some(if side == Up { Ordering::Greater } else { Ordering::Less });
    }
    let excess = excess(a, b, c);
    select_unpredictable(is_outward(side, c), excess > 0, excess < 0)
}

/// The rounded product, if it and both factors are normal.
#[inline(always)]
pub fn normal_product(round: Round, a: f64, b: f64) -> Option<f64> {
    let c = a * b;
    if is_tiny(a) || is_tiny(b) || !is_normal(c) {
        return None;
    }
    let excess = excess(a, b, c);
    let steps = select_unpredictable(is_outward(round, c), i64::from(excess > 0), excess >> 63);
    Some(f64::from_bits(c.to_bits().wrapping_add_signed(steps)))
}

/// A multiple of `|a b| − |c|`, for normal numbers where that is within a step or two of `c`.
///
/// The significands' product then differs from the shifted one of `c` by less than 2⁵⁵, so the lowest 64
/// bits of each give the difference. The shift is 51 to 54 places, which leaves only the fraction of `c`.
#[inline(always)]
fn excess(a: f64, b: f64, c: f64) -> i64 {
    let significand = |x: f64| x.to_bits() & ((1 << 52) - 1) | 1 << 52;
    let shift = exponent(c) + 1075 - exponent(a) - exponent(b);
    significand(a).wrapping_mul(significand(b)).wrapping_sub(c.to_bits() << shift) as i64
}

/// Whether this direction leads away from zero at `x`.
#[inline(always)]
fn is_outward(round: Round, x: f64) -> bool {
    x.is_sign_negative() == (round == Down)
}

#[inline(always)]
fn exponent(x: f64) -> u64 {
    x.to_bits() >> 52 & 0x7ff
}

/// Zero or subnormal.
#[inline(always)]
fn is_tiny(x: f64) -> bool {
    exponent(x) == 0
}

#[inline(always)]
fn is_normal(x: f64) -> bool {
    (1..0x7ff).contains(&exponent(x))
}

/// The exact order of `a × b` and `c`, whatever they are.
#[cold]
#[inline(never)]
fn compare_product(a: f64, b: f64, c: f64) -> Option<Ordering> {
    let product = a * b;
    // Rounding is monotone, so only a tie of an inexact product is in doubt.
    if product != c || a == 0.0 || b == 0.0 || a.is_infinite() || b.is_infinite() {
        return product.partial_cmp(&c);
    }
    let magnitudes = if c == 0.0 {
        Ordering::Greater
    } else if c.is_infinite() {
        Ordering::Less
    } else {
        // The product rounds to `c`, so `c` fits at the product's scale unless it is the finer one.
        let ((a, a_scale), (b, b_scale), (c, c_scale)) = (split(a), split(b), split(c));
        let shift = c_scale - (a_scale + b_scale);
        ((a * b) << (-shift).max(0)).cmp(&(c << shift.max(0)))
    };
    Some(match product.is_sign_negative() {
        true => magnitudes.reverse(),
        false => magnitudes,
    })
}

/// The magnitude of a finite number as `integer × 2^scale`.
#[inline]
fn split(x: f64) -> (u128, i32) {
    let (integer, scale, _) = num_traits::float::FloatCore::integer_decode(x);
    (integer.into(), scale.into())
}
