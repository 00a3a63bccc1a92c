//! Kaucher's products and quotients of directed intervals.

use super::{Ends, Of, div_one_signed, facing, max, min, select, splat};
use crate::rounding::Round::{Down, Up};
use crate::rounding::{Ordered, Rounding};

/// `a × b`, formula (4) of Popova and Ullrich without its case analysis.
///
/// With `x⁺ = max(x, 0)` and `x⁻ = min(x, 0)`, each end of `a` offers one product:
///
/// | end of the result | `a.lo` negative, else | `a.hi` negative, else |
/// |---|---|---|
/// | `lo` | `b.hi⁺`, `b.lo⁺` | `b.hi⁻`, `b.lo⁻` |
/// | `hi` | `b.lo⁻`, `b.hi⁻` | `b.lo⁺`, `b.hi⁺` |
///
/// The two products in a row never have opposite signs, and the end is the one further from zero.
#[inline(always)]
pub fn mul<R: Rounding>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    let zero = Ends::point(r.splat(0.0));
    let for_lo = facing(r, &a.lo, b);
    let for_hi = facing(r, &a.hi, b);
    let plus = max(r, &Ends::new(for_lo.lo, for_hi.hi), &zero);
    let minus = min(r, &Ends::new(for_hi.lo, for_lo.hi), &zero);
    Ends::new(
        further_from_zero(r, &r.mul(Down, &a.lo, &plus.lo), &r.mul(Down, &a.hi, &minus.lo)),
        further_from_zero(r, &r.mul(Up, &a.hi, &plus.hi), &r.mul(Up, &a.lo, &minus.hi)),
    )
}

#[inline(always)]
fn further_from_zero<R: Ordered>(r: R, p: &R::Value, q: &R::Value) -> R::Value {
    r.select(r.lt(&r.abs(p), &r.abs(q)), q, p)
}

/// `a / b`; everything, which says nothing, where `b` is not zero-free.
#[inline(always)]
pub fn div<R: Rounding>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    select(r, is_zero_free(r, b), &div_one_signed(r, a, b), &splat(r, Ends::ENTIRE))
}

/// Whether both ends are positive or both negative.
#[inline(always)]
pub fn is_zero_free<R: Ordered>(r: R, a: &Of<R>) -> R::Mask {
    let zero = r.splat(0.0);
    r.lt(&zero, &r.min(&a.lo, &a.hi)) | r.lt(&r.max(&a.lo, &a.hi), &zero)
}
