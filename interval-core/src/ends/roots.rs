//! Two functions in which an argument repeats beside a square root. Their shapes are known, so their
//! images come from the ends of the arguments, proper or improper, with no overestimation.

use super::{Ends, Of, add, join, max, meet, neg, select, set, splat, sqr, sqrt, sub};
use crate::rounding::Roots;

/// An end as a point; an infinite one as all that lies beyond the floats.
#[inline(always)]
fn at<R: Roots>(r: R, end: &R::Value) -> Of<R> {
    Ends::new(r.min(end, &r.splat(f64::MAX)), r.max(end, &r.splat(f64::MIN)))
}

/// `u / √(u² + q)`, for `q ≥ 0`. It rises with `u`, and `q` draws it towards zero.
#[inline(always)]
pub fn direction<R: Roots>(r: R, u: &Of<R>, q: &Of<R>) -> Of<R> {
    let (zero, one) = (r.splat(0.0), r.splat(1.0));
    let q = max(r, q, &Ends::point(zero.clone()));
    let (lo_negative, hi_positive) = (r.lt(&u.lo, &zero), r.lt(&zero, &u.hi));
    let lo = direction_at(r, &u.lo, &r.select(lo_negative, &q.lo, &q.hi)).lo;
    let hi = direction_at(r, &u.hi, &r.select(hi_positive, &q.lo, &q.hi)).hi;
    // The sign is that of `u`, even where the quotient is 0/0.
    Ends::new(
        r.max(&lo, &r.select(lo_negative, &r.neg(&one), &zero)),
        r.min(&hi, &r.select(hi_positive, &one, &zero)),
    )
}

#[inline(always)]
fn direction_at<R: Roots>(r: R, u: &R::Value, q: &R::Value) -> Of<R> {
    let u = at(r, u);
    set::div_positive(r, &u, &sqrt(r, &add(r, &sqr(r, &u), &at(r, q))))
}

/// `√(a² + q) − a`, and `−a` where there is no root.
///
/// It rises with `q`. With `a` it falls, but for a negative `q` it rises again beyond `√−q`.
#[inline(always)]
pub fn root_gap<R: Roots>(r: R, a: &Of<R>, q: &Of<R>) -> Of<R> {
    let first = Ends::new(gap_at(r, &a.lo, &q.lo).lo, gap_at(r, &a.lo, &q.hi).hi);
    let second = Ends::new(gap_at(r, &a.hi, &q.lo).lo, gap_at(r, &a.hi, &q.hi).hi);
    let hull = join(r, &first, &second);
    let turn = sqrt(r, &neg(r, &at(r, &q.lo)));
    let turns = r.lt(&q.lo, &r.splat(0.0)) & r.lt(&a.lo, &turn.hi) & r.lt(&turn.lo, &a.hi);
    let lowest = r.min(&r.neg(&r.min(&a.hi, &turn.hi)), &hull.lo);
    let proper = Ends::new(r.select(turns, &lowest, &hull.lo), hull.hi);
    // An improper argument takes both its ends.
    select(r, r.lt(&a.hi, &a.lo), &meet(r, &first, &second), &proper)
}

/// For a positive `a` the difference cancels, and the conjugate form `q / (√(a² + q) + a)` does not.
#[inline(always)]
fn gap_at<R: Roots>(r: R, a: &R::Value, q: &R::Value) -> Of<R> {
    let (a, q) = (at(r, a), at(r, q));
    let root = sqrt(r, &add(r, &sqr(r, &a), &q));
    let conjugate = max(r, &set::div_positive(r, &q, &add(r, &root, &a)), &neg(r, &a));
    let conjugate = select(r, r.lt(&r.splat(0.0), &a.lo), &conjugate, &splat(r, Ends::ENTIRE));
    meet(r, &conjugate, &sub(r, &root, &a))
}
