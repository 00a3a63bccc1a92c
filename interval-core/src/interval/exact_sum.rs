//! Exact signs of short sums, which no overflow or underflow spoils.

use core::cmp::Ordering;

use num_traits::float::FloatCore;

use crate::endpoint::{Endpoint, Scalar, small};
use crate::ends::Ends;
use crate::rounding::Round::{self, Down, Up};
use crate::rounding::{Ordered, Rounding};

/// How `Σ a × b` compares with zero, for finite numbers.
fn sign_of_sum<const N: usize>(products: [[f64; 2]; N]) -> Ordering {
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

/// Whether `a.lo - b.lo <= a.hi - b.hi` holds exactly, for finite ends.
pub(super) fn is_as_wide<T: Endpoint>(a: &Ends<T>, b: &Ends<T>) -> bool {
    let r = Scalar::new();
    if r.sub(Up, &a.lo, &b.lo) <= r.sub(Down, &a.hi, &b.hi) {
        return true;
    }
    // If it holds after all, both sides lie between the same neighbours, so `t - s` is exact.
    let (s, s_rest) = exact_sum(a.lo.clone(), r.neg(&b.lo));
    let (t, t_rest) = exact_sum(a.hi.clone(), r.neg(&b.hi));
    r.sub(Up, &s_rest, &t_rest) <= r.sub(Down, &t, &s)
}

/// `x + y` as a rounded sum and the rest. Rounding towards the larger term keeps both subtractions exact.
fn exact_sum<T: Endpoint>(x: T, y: T) -> (T, T) {
    let r = Scalar::new();
    let (large, little) = if r.abs(&x) < r.abs(&y) { (y, x) } else { (x, y) };
    let round = if little < small(0.0) { Up } else { Down };
    let sum = r.add(round, &large, &little);
    let rest = r.sub(round, &little, &r.sub(round, &sum, &large));
    (sum, rest)
}
