//! Boxes in vector lanes: moving them in and out, and choosing points of them.
//!
//! What a formula's own code calls is not inlined in a debug build, which then reuses this crate's instances.

use crate::ends::{self, Ends, Of};
use crate::rounding::{Lanes, MAX_LANES};

/// The interval in lane `i`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn lane<L: Lanes>(l: L, a: &Of<L>, i: usize) -> Ends<f64> {
    Ends::new(l.store(a.lo)[i], l.store(a.hi)[i])
}

/// Whether lane `i` of the mask is set.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn has<L: Lanes>(l: L, mask: L::Mask, i: usize) -> bool {
    l.bits(mask) >> i & 1 == 1
}

#[inline(always)]
pub fn any<L: Lanes>(l: L, mask: L::Mask) -> bool {
    l.bits(mask) != 0
}

/// Every lane, or none.
#[inline(always)]
pub fn all_if<L: Lanes>(l: L, condition: bool) -> L::Mask {
    l.mask(if condition { u8::MAX } else { 0 })
}

/// The mask of the first `count` lanes.
#[inline(always)]
pub fn first_lanes<L: Lanes>(l: L, count: usize) -> L::Mask {
    l.mask(((1_u16 << count) - 1) as u8)
}

/// A vector with `side(i)` in each lane `i`.
#[inline(always)]
pub fn gather<L: Lanes>(l: L, side: impl Fn(usize) -> Ends<f64>) -> Of<L> {
    let mut pairs = [[0.0; 2]; MAX_LANES];
    for (i, pair) in pairs[..L::LANES].iter_mut().enumerate() {
        Ends { lo: pair[0], hi: pair[1] } = side(i);
    }
    let [lo, hi] = l.unzip(&pairs);
    Ends::new(lo, hi)
}

/// Puts one box into every lane.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn broadcast<L: Lanes>(l: L, x: &[Ends<f64>], lanes: &mut [Of<L>]) {
    for (lanes, &x) in lanes.iter_mut().zip(x) {
        *lanes = ends::splat(l, x);
    }
}

/// Copies out the box in lane `i`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn extract<L: Lanes>(l: L, lanes: &[Of<L>], i: usize, x: &mut [Ends<f64>]) {
    for (x, lanes) in x.iter_mut().zip(lanes) {
        *x = lane(l, lanes, i);
    }
}

/// The `wanted` lanes whose box is not empty.
#[inline(always)]
pub fn inhabited<L: Lanes>(l: L, x: &[Of<L>], wanted: u8) -> L::Mask {
    let mut active = l.mask(wanted);
    for x in x {
        active = active & l.le(&x.lo, &x.hi);
    }
    active
}

/// The ends of the empty set in place of a value that is not `defined`.
#[inline(always)]
pub fn or_empty<L: Lanes>(l: L, defined: L::Mask, value: &Of<L>) -> Of<L> {
    ends::select(l, defined, value, &ends::splat(l, Ends::ENTIRE.dual()))
}

/// `-a` in the `negated` lanes, and `a` in the others.
#[inline(always)]
pub fn orient<L: Lanes>(l: L, negated: L::Mask, a: &Of<L>) -> Of<L> {
    ends::select(l, negated, &ends::neg(l, a), a)
}

/// Whether `x` is more than a point.
#[inline(always)]
pub fn is_wide<L: Lanes>(l: L, x: &Of<L>) -> L::Mask {
    l.lt(&x.lo, &x.hi)
}

/// The part of `x` that has floats in it.
#[inline(always)]
pub fn finite<L: Lanes>(l: L, x: &Of<L>) -> Of<L> {
    ends::meet(l, x, &ends::splat(l, Ends::new(f64::MIN, f64::MAX)))
}

/// `x` if it is bounded; otherwise a part of it of ordinary size, at its finite end or about zero.
#[inline(always)]
pub fn window<L: Lanes>(l: L, x: &Of<L>) -> Of<L> {
    let x = finite(l, x);
    let (has_lo, has_hi) = (l.lt(&l.splat(f64::MIN), &x.lo), l.lt(&x.hi, &l.splat(f64::MAX)));
    if !any(l, !(has_lo & has_hi)) {
        return x;
    }
    let anchor = clamp(l, l.splat(0.0), &x);
    let size = l.plus(l.abs(&anchor), l.splat(1.0));
    Ends::new(
        l.select(has_lo, &x.lo, &clamp(l, l.minus(anchor, size), &x)),
        l.select(has_hi, &x.hi, &clamp(l, l.plus(anchor, size), &x)),
    )
}

/// The point of `x` at this share of its width, or of its window if it is unbounded.
#[inline(always)]
pub fn along<L: Lanes>(l: L, x: &Of<L>, share: L::Value) -> L::Value {
    let (x, rest) = (&window(l, x), l.minus(l.splat(1.0), share));
    clamp(l, l.plus(l.times(rest, x.lo), l.times(share, x.hi)), x)
}

/// The point of `x` nearest `target`, and its lower end for NaN.
#[inline(always)]
pub fn clamp<L: Lanes>(l: L, target: L::Value, x: &Of<L>) -> L::Value {
    l.min(&l.max(&target, &x.lo), &x.hi)
}
