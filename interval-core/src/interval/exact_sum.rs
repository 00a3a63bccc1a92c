//! Exact signs of short sums of products, in integers, so that nothing overflows or underflows.

use core::cmp::Ordering;

use num_traits::float::FloatCore;

use crate::rounding::Round::{self, Down, Up};

/// How `Σ a × b` compares with zero, for finite numbers.
pub(super) fn sign_of_sum<const N: usize>(products: [[f64; 2]; N]) -> Ordering {
    let mut terms = products.map(|factors| {
        let [(a, a_scale, a_sign), (b, b_scale, b_sign)] = factors.map(FloatCore::integer_decode);
        (a_scale + b_scale, i128::from(a) * i128::from(b) * i128::from(a_sign * b_sign))
    });
    terms.sort_unstable();
    // The sum so far is `whole` units of the current scale, plus a fraction in [0, 1).
    let (mut whole, mut has_fraction, mut scale) = (0_i128, false, terms[0].0);
    for (next_scale, term) in terms {
        let shift = (next_scale - scale).min(120);
        has_fraction |= whole & ((1 << shift) - 1) != 0;
        (whole, scale) = ((whole >> shift) + term, next_scale);
    }
    whole.cmp(&0).then(has_fraction.cmp(&false))
}

/// `a × b + c` for the ends of intervals: 0 × ∞ is 0, and an infinite `c` prevails.
pub(super) fn fused(round: Round, a: f64, b: f64, c: f64) -> f64 {
    if a == 0.0 || b == 0.0 || c.is_infinite() {
        return c;
    }
    if a.is_infinite() || b.is_infinite() {
        return a * b;
    }
    let near = libm::fma(a, b, c).clamp(f64::MIN, f64::MAX);
    match (round, sign_of_sum([[a, b], [c, 1.0], [near, -1.0]])) {
        (Down, Ordering::Less) => near.next_down(),
        (Up, Ordering::Greater) => near.next_up(),
        _ => near,
    }
}
