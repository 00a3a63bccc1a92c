//! Products of sets for the portable back end, where a branch costs less than a rounded product.

use core::hint::select_unpredictable as select;

use crate::ends::{Ends, set};
use crate::rounding::Round::{Down, Up};
use crate::rounding::{Portable, Rounding};

pub use set::{div, div_positive};

/// [`set::mul`] by two products and not four, unless zero lies inside both operands.
///
/// | `b` | `lo` takes | `hi` takes |
/// |---|---|---|
/// | ≥ 0 | `a.lo` | `a.hi` |
/// | ≤ 0 | `a.hi` | `a.lo` |
/// | around 0 | the end of `a` further from 0 | the same |
///
/// The sign of that end then picks the end of `b`. A zero may count as either sign.
#[inline(always)]
pub fn mul(l: Portable, a: &Ends<f64>, b: &Ends<f64>) -> Ends<f64> {
    // As integers, the signs combine without branches.
    let bits = |x: f64| x.to_bits() as i64;
    let (a_lo, a_hi, b_lo, b_hi) = (bits(a.lo), bits(a.hi), bits(b.lo), bits(b.hi));
    if a_lo & !a_hi & b_lo & !b_hi < 0 {
        return four_products(l, a, b);
    }
    let for_lo = select(b_hi | (b_lo & !a_lo) < 0, a_hi, a_lo);
    let for_hi = select(b_hi | (b_lo & a_lo) < 0, a_lo, a_hi);
    let float = |x: i64| f64::from_bits(x as u64);
    Ends::new(
        l.mul(Down, &float(for_lo), &float(select(for_lo < 0, b_hi, b_lo))),
        l.mul(Up, &float(for_hi), &float(select(for_hi < 0, b_lo, b_hi))),
    )
}

#[inline(never)]
fn four_products(l: Portable, a: &Ends<f64>, b: &Ends<f64>) -> Ends<f64> {
    set::mul(l, a, b)
}
