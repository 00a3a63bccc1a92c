//! Products and quotients of proper intervals, as sets.

use super::{Ends, Of, div_one_signed, join, select, splat};
use crate::rounding::Round::{Down, Up};
use crate::rounding::Rounding;

/// `a × b`: the hull of `b` scaled by each end of `a`.
#[inline(always)]
pub fn mul<R: Rounding>(r: R, a: &Of<R>, b: &Of<R>) -> Of<R> {
    join(r, &mul_point(r, &a.lo, b), &mul_point(r, &a.hi, b))
}

/// `x × b`; a negative `x` exchanges the ends.
#[inline(always)]
pub fn mul_point<R: Rounding>(r: R, x: &R::Value, b: &Of<R>) -> Of<R> {
    let b = select(r, r.lt(x, &r.splat(0.0)), &b.clone().dual(), b);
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

/// Whether `a` is the point 0.
#[inline(always)]
pub fn is_zero<R: Rounding>(r: R, a: &Of<R>) -> R::Mask {
    let zero = r.splat(0.0);
    r.le(&zero, &a.lo) & r.le(&a.hi, &zero)
}
