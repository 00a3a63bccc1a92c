//! `Interval`'s functions, set operations and measures.

#[cfg(feature = "std")]
mod elementary;
mod measures;
mod reverse;
mod sets;

use directed_interval::Interval;
use num_rational::BigRational;

const INF: f64 = f64::INFINITY;

fn exact(x: f64) -> BigRational {
    BigRational::from_float(x).unwrap()
}

/// A finite float: of any size, ordinary, or at an edge of the range.
fn float(rng: &mut fastrand::Rng) -> f64 {
    let x = match rng.u8(..4) {
        0 => f64::from_bits(rng.u64(..INF.to_bits())),
        1 => [0.0, 5e-324, 1e-160, 1.0, f64::MIN_POSITIVE, f64::MAX][rng.usize(..6)],
        _ => rng.f64() * 8.0,
    };
    if rng.bool() { x } else { -x }
}

fn bounded(rng: &mut fastrand::Rng) -> Interval {
    Interval::point(float(rng)).hull(Interval::point(float(rng)))
}

/// Whether `bound` is the greatest float, or −∞, that is not above `value`.
fn is_floor(bound: f64, value: &BigRational) -> bool {
    (bound == -INF || exact(bound) <= *value)
        && (bound == f64::MAX || *value < exact(bound.next_up()))
}

fn is_ceiling(bound: f64, value: &BigRational) -> bool {
    is_floor(-bound, &-value)
}
