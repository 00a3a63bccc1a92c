//! The rounded operations on a single box, with both ends in one register of two lanes.
//!
//! Lane 0 holds an interval and lane 1 its negation. The upper ends, `hi` and `−lo`, then say all, and
//! both round upward. So a formula that is odd in its first operand gives both ends by its `hi` alone,
//! and the optimiser drops the rest. Between operations only lane 0 counts, as in any other arithmetic.

use crate::ends::{self, Ends, Of, set};
use crate::rounding::Fused;
use crate::rounding::Round::Up;

pub use ends::sqrt;

/// The interval and its negation, from their upper ends.
#[inline(always)]
fn unfold<L: Fused>(l: L, upper: L::Value) -> Of<L> {
    Ends::new(l.neg(&l.swap(upper)), upper)
}

/// `a` and `−a`.
#[inline(always)]
fn mirrored<L: Fused>(l: L, a: &Of<L>) -> Of<L> {
    unfold(l, l.pack(a.hi, l.neg(&a.lo)))
}

/// `a` in both lanes.
#[inline(always)]
fn twice<L: Fused>(l: L, a: &Of<L>) -> Of<L> {
    Ends::new(l.pack(a.lo, a.lo), l.pack(a.hi, a.hi))
}

/// Defines each operation by a formula that changes sign with `a`, once `b` is laid out as given.
macro_rules! odd {
    ($($name:ident = $formula:path, $second:ident;)+) => {$(
        #[inline(always)]
        pub fn $name<L: Fused>(l: L, a: &Of<L>, b: &Of<L>) -> Of<L> {
            unfold(l, $formula(l, &mirrored(l, a), &$second(l, b)).hi)
        }
    )+};
}

odd! {
    add = ends::add, mirrored;
    sub = ends::sub, mirrored;
    mul = set::mul, twice;
    div = set::div, twice;
    scale = ends::scale, twice;
    div_positive = set::div_positive, twice;
}

#[inline(always)]
pub fn stretch<L: Fused>(l: L, a: &Of<L>, c: &L::Value) -> Of<L> {
    unfold(l, ends::stretch(l, &mirrored(l, a), c).hi)
}

#[inline(always)]
pub fn shrink<L: Fused>(l: L, a: &Of<L>, c: &L::Value) -> Of<L> {
    unfold(l, ends::shrink(l, &mirrored(l, a), c).hi)
}

#[inline(always)]
pub fn mul_positive<L: Fused>(l: L, a: &Of<L>, b: &Of<L>) -> Of<L> {
    unfold(l, l.mul(Up, &mirrored(l, a).hi, &l.pack(b.hi, b.lo)))
}

#[inline(always)]
pub fn sqr<L: Fused>(l: L, a: &Of<L>) -> Of<L> {
    // |a| runs from max(lo, −hi, 0) to max(hi, −lo).
    let upper = mirrored(l, a).hi;
    let (most, least) = (l.max(&upper, &l.swap(upper)), l.min(&upper, &l.swap(upper)));
    let size = l.pack(most, l.min(&least, &l.splat(0.0)));
    unfold(l, ends::signed_pow(l, Up, &size, 2))
}

#[inline(always)]
pub fn pow<L: Fused>(l: L, a: &Of<L>, n: u32) -> Of<L> {
    let (a, n) = match n {
        0 => return Ends::point(l.splat(1.0)),
        _ if n.is_multiple_of(2) => (sqr(l, a), n / 2),
        _ => (*a, n),
    };
    unfold(l, ends::signed_pow(l, Up, &mirrored(l, &a).hi, n))
}
