//! The sides of a box: their points, their cuts, and their way to and from the caller's float type.

use std::vec::Vec;

use crate::ends::Ends;
use crate::float::{Float, outward, widen};
use crate::formula::boxes::along;
use crate::interval::Interval;
use crate::rounding::Portable;
use crate::rounding::Round::{Down, Up};

/// Rounds a side outward to the caller's float type, so that results need no further rounding.
pub type Snap = fn(Interval) -> Interval;

pub fn snap<T: Float>(x: Interval) -> Interval {
    Interval::trusted(widen(outward::<T>(*x.ends())))
}

pub fn widened<T: Float>(x: &[Interval<T>]) -> Vec<Interval> {
    x.iter().map(|side| Interval::trusted(widen(*side.ends()))).collect()
}

/// The first `N` sides, rounded outward.
pub fn narrowed<T: Float, const N: usize>(x: &[Interval]) -> [Interval<T>; N] {
    core::array::from_fn(|k| Interval::between(outward(*x[k].ends())))
}

/// The nearest `T` that is finite.
pub fn nearest_real<T: Float>(x: f64) -> T {
    match T::nearest(x) {
        nearest if nearest.into().is_finite() => nearest,
        _ => T::rounded_from_f64(if x < 0.0 { Up } else { Down }, x),
    }
}

/// About the width. It is no bound.
#[inline]
pub fn extent(x: Interval) -> f64 {
    x.hi() - x.lo()
}

/// The width by which parts of this side are measured: its own, if that is of an ordinary size.
pub fn unit(x: Interval) -> f64 {
    Some(extent(x)).filter(|width| (1e-150..1e150).contains(width)).unwrap_or(1.0)
}

/// The midpoint, or a point of ordinary size if the side is unbounded.
pub fn middle(x: Interval) -> f64 {
    along(Portable::TOKEN, x.ends(), 0.5)
}

pub fn centre(x: &[Interval]) -> Vec<Interval> {
    x.iter().map(|&side| Interval::point(middle(side))).collect()
}

/// Where to cut a side; `None` if no float is strictly inside it.
#[inline]
pub fn cut_point(Ends { lo, hi }: Ends<f64>) -> Option<f64> {
    let at = match (lo.is_finite(), hi.is_finite()) {
        (true, true) => lo.midpoint(hi),
        (true, false) => (2.0 * lo).max(1.0),
        (false, true) => (2.0 * hi).min(-1.0),
        (false, false) => 0.0,
    };
    (lo < at && at < hi).then_some(at)
}

/// Of the sides that have a weight and can be cut, the heaviest, and where to cut it.
#[inline]
pub fn heaviest(x: &[Interval], weight: impl Fn(usize) -> Option<f64>) -> Option<(usize, f64)> {
    let cuts = (0..x.len()).rev().filter_map(|k| Some((weight(k)?, k, cut_point(*x[k].ends())?)));
    cuts.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, k, at)| (k, at))
}

/// The parts of a side below and above a point inside it.
#[inline]
pub fn halves(x: Interval, at: f64) -> [Interval; 2] {
    [Ends::new(x.lo(), at), Ends::new(at, x.hi())].map(Interval::trusted)
}

/// Leaves the lower half in `x`, and returns the upper.
pub fn split(x: &mut [Interval], (k, at): (usize, f64)) -> Vec<Interval> {
    let mut upper = x.to_vec();
    [x[k], upper[k]] = halves(x[k], at);
    upper
}

pub fn is_subset(a: &[Interval], b: &[Interval]) -> bool {
    a.iter().zip(b).all(|(a, b)| a.is_subset(*b))
}

pub fn is_disjoint(a: &[Interval], b: &[Interval]) -> bool {
    a.iter().zip(b).any(|(a, b)| a.is_disjoint(*b))
}

pub fn hull(a: &[Interval], b: &[Interval]) -> Vec<Interval> {
    a.iter().zip(b).map(|(a, b)| a.hull(*b)).collect()
}

pub fn intersection(a: &[Interval], b: &[Interval]) -> Vec<Interval> {
    a.iter().zip(b).map(|(a, b)| a.intersection(*b)).collect()
}
