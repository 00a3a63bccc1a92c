//! Products and quotients of proper intervals, as sets.

use super::{Ends, Of, div_by_magnitude, div_one_signed, facing, join, meet, select, splat};
use crate::rounding::Round::{Down, Up};
use crate::rounding::Rounding;

/// `a × b`: the hull of `b` scaled by each end of `a`.
///
/// The join drops a NaN from `a.lo`, which stands for 0 × ∞ = 0. Nothing is lost: if `a.lo` is the
/// zero, `a.hi` times the same infinity is zero or beyond it, and if `a.lo` is the infinity, `a.hi`
/// times an end of `b` is.
#[inline(always)]
pub fn mul<R: Rounding>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    let first = facing(r, &a.lo, b);
    let first = Ends::new(r.mul_raw(Down, &a.lo, &first.lo), r.mul_raw(Up, &a.lo, &first.hi));
    join(r, &first, &mul_point(r, &a.hi, b))
}

/// `x × b`.
#[inline(always)]
pub fn mul_point<R: Rounding>(r: R, x: &R::Value, b: &Of<R>) -> Of<R> {
    let b = facing(r, x, b);
    Ends::new(r.mul(Down, x, &b.lo), r.mul(Up, x, &b.hi))
}

/// The hull of `a / b` over the nonzero points of `b`; everything if there are none.
#[inline(always)]
pub fn div<R: Rounding>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    let zero = r.splat(0.0);
    let straddles = r.lt(&b.lo, &zero) & r.lt(&zero, &b.hi);
    let unbounded = (straddles & !is_zero(r, a)) | is_zero(r, b);
    select(r, unbounded, &splat(r, Ends::ENTIRE), &div_one_signed(r, a, b))
}

/// [`div`] where `b` is not negative.
#[inline(always)]
pub fn div_positive<R: Rounding>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    select(r, r.le(&b.hi, &r.splat(0.0)), &splat(r, Ends::ENTIRE), &div_by_magnitude(r, a, b))
}

/// The part of `a` within `b`, or if there is none, the end of `a` that is nearer. So it is never improper.
#[inline(always)]
pub fn confine<R: Rounding>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    let both = meet(r, a, b);
    Ends::new(r.min(&both.lo, &a.hi), r.max(&both.hi, &a.lo))
}

/// Whether `a` is the point 0.
#[inline(always)]
pub fn is_zero<R: Rounding>(r: R, a: &Of<R>) -> R::Mask {
    let zero = r.splat(0.0);
    r.le(&zero, &a.lo) & r.le(&a.hi, &zero)
}
