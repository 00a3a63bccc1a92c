//! The first stage, for one box in each lane. It settles a box on which evaluation is exact, at once
//! or at the corners that monotonicity points to.

use super::bounds::{Bounds, Goal, conjugated};
use crate::ends::{self, Ends, Of, set};
use crate::formula::arithmetic::{Conjugate, Outward};
use crate::formula::boxes::{any, inhabited};
use crate::formula::kernels::{Kernels, Problem};
use crate::rounding::Lanes;

/// A vector of boxes, and the memory of the first stage. Each slice has a place for each variable.
pub struct Boxes<'m, L: Lanes> {
    pub x: &'m [Of<L>],
    /// The lanes that have a box.
    pub wanted: u8,
    /// Afterwards it encloses the derivatives, in the lanes that are unfinished.
    pub slopes: &'m mut [Of<L>],
    pub corners: [&'m mut [Of<L>]; 2],
}

/// What the first stage found.
pub struct Glance<L: Lanes> {
    pub bounds: Bounds<L>,
    /// The lanes for which a later stage has more to offer.
    pub unfinished: L::Mask,
}

/// A gap below this share of the values is put down to rounding.
const NOISE: f64 = 1e-13;

/// The first stage. Unless `REPEATS`, the formula is known to have no repeated variable.
#[inline(always)]
pub fn glance<L: Lanes, K: Kernels<L>, const REPEATS: bool>(
    p: Problem<'_, L, K>,
    boxes: Boxes<'_, L>,
    goal: Goal,
) -> Glance<L> {
    let (l, x, wanted) = (p.l, boxes.x, boxes.wanted);
    let mut glance =
        if REPEATS && p.repeats() { by_corners(p, boxes) } else { directly(p, boxes, goal) };
    if p.shape.strays {
        let mut a = Outward::new(l, inhabited(l, x, wanted));
        let natural = p.kernels.natural(&mut a, x);
        glance.bounds.outer = ends::meet(l, &glance.bounds.outer, &Bounds::new(&a, &natural).outer);
    }
    glance
}

/// With no repeats, one evaluation is the outer bound and its conjugate is the inner.
#[inline(always)]
fn directly<L: Lanes, K: Kernels<L>>(
    p: Problem<'_, L, K>,
    Boxes { x, wanted, slopes, corners: [corner, _] }: Boxes<'_, L>,
    goal: Goal,
) -> Glance<L> {
    let l = p.l;
    let mut a = Outward::new(l, inhabited(l, x, wanted));
    let value = p.kernels.value(&mut a, x);
    let mut bounds = Bounds::new(&a, &value);
    if goal == Goal::Both || p.shape.dependent {
        for k in 0..x.len() {
            corner[k] = conjugated(l, p.roles[k], &x[k]);
        }
        bounds.reached = p.kernels.conjugate(&mut Conjugate::new(l, a.continuous), corner);
    }
    if !p.shape.dependent {
        return Glance { bounds, unfinished: l.mask(0) };
    }
    slopes.fill(ends::splat(l, Ends::ENTIRE));
    Glance { bounds, unfinished: a.continuous & is_noisy(l, &bounds) }
}

/// Where the formula is continuous and monotone in every variable, its extremes are at two corners.
#[inline(always)]
fn by_corners<L: Lanes, K: Kernels<L>>(
    p: Problem<'_, L, K>,
    Boxes { x, wanted, slopes, corners: [lowest, highest] }: Boxes<'_, L>,
) -> Glance<L> {
    let (l, zero) = (p.l, p.l.splat(0.0));
    let mut a = Outward::new(l, inhabited(l, x, wanted));
    let whole = p.kernels.survey(&mut a, x, p.roles, slopes);
    let mut bounds = Bounds::new(&a, &whole);

    // Each side must be a point, or have a derivative of one sign; and all ends must be real numbers.
    let (mut settled, mut longest) = (a.continuous, zero);
    for k in 0..x.len() {
        (lowest[k], highest[k]) = (x[k], x[k]);
        if p.roles[k].varies() {
            let (rising, width) = (l.le(&zero, &slopes[k].lo), l.minus(x[k].hi, x[k].lo));
            settled = settled & (rising | l.le(&l.min(&width, &slopes[k].hi), &zero));
            longest = l.max(&width, &longest);
            lowest[k] = Ends::point(l.select(rising, &x[k].lo, &x[k].hi));
            highest[k] = Ends::point(l.select(rising, &x[k].hi, &x[k].lo));
        }
    }
    settled = settled & l.lt(&longest, &l.splat(f64::INFINITY));
    let mut unfinished = a.continuous & !settled;
    if any(l, settled) {
        let least = p.kernels.natural(&mut Outward::new(l, settled), lowest);
        let most = p.kernels.natural(&mut Outward::new(l, settled), highest);
        let [outer, reached] = [Ends::new(least.lo, most.hi), Ends::new(most.lo, least.hi)];
        let outer = if p.shape.elementary { ends::meet(l, &outer, &whole) } else { outer };
        bounds.outer = ends::select(l, settled, &outer, &bounds.outer);
        bounds.reached = ends::select(l, settled, &reached, &bounds.reached);
        if p.shape.rewritten {
            unfinished = unfinished | (settled & is_noisy(l, &bounds));
        }
    }

    // Without continuity the derivatives prove nothing.
    let rough = a.active & !a.undefined & !a.continuous;
    if !p.shape.elementary && any(l, rough) {
        let value = p.kernels.value(&mut Outward::new(l, rough), x);
        bounds.outer = ends::select(l, rough, &value, &bounds.outer);
    }
    Glance { bounds, unfinished: if p.shape.doubtful { unfinished | rough } else { unfinished } }
}

/// Whether bounds that are exact in theory have lost digits, which another form of the formula may keep.
#[inline(always)]
fn is_noisy<L: Lanes>(l: L, bounds: &Bounds<L>) -> L::Mask {
    let noise = l.times(ends::abs(l, &bounds.outer).hi, l.splat(NOISE));
    let gap = l.max(&bounds.gap(l, false), &bounds.gap(l, true));
    !l.lt(&gap, &noise) & !set::is_zero(l, &bounds.outer)
}
