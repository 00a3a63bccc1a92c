//! The first stage, for one box in each lane. It settles a box on which evaluation is exact, at once
//! or at the corners that monotonicity points to.

use super::bounds::{Bounds, Goal, conjugated};
use crate::ends::{self, Ends, Of, set};
use crate::formula::arithmetic::{Conjugate, Outward};
use crate::formula::boxes::{any, inhabited, is_wide};
use crate::formula::emitted::Role;
use crate::formula::kernels::{Kernels, Problem};
use crate::rounding::Lanes;

/// A vector of boxes, and the memory of the first stage. Each slice has a place for each variable.
pub struct Boxes<'m, L: Lanes> {
    pub x: &'m [Of<L>],
    /// The lanes that have a box.
    pub wanted: u8,
    /// Afterwards it encloses the derivatives, in the lanes that are unfinished.
    pub slopes: &'m mut [Of<L>],
    pub corner: &'m mut [Of<L>],
}

/// What the first stage found.
pub struct Glance<L: Lanes> {
    pub bounds: Bounds<L>,
    /// The lanes for which a later stage has more to offer.
    pub unfinished: L::Mask,
}

/// A gap below this share of the values is put down to rounding.
const NOISE: f64 = 1e-13;

/// The first stage.
#[inline(always)]
pub fn glance<L: Lanes, K: Kernels<L>>(
    p: Problem<'_, L, K>,
    boxes: Boxes<'_, L>,
    goal: Goal,
) -> Glance<L> {
    if p.repeats() { by_corners(p, boxes, goal) } else { directly(p, boxes, goal) }
}

/// With no repeats, one evaluation is the outer bound and its conjugate is the inner.
#[inline(always)]
pub fn directly<L: Lanes, K: Kernels<L>>(
    p: Problem<'_, L, K>,
    Boxes { x, wanted, slopes, corner }: Boxes<'_, L>,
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
    // A rewritten form is exact in theory, but may lose digits that the written one keeps.
    let noise = l.times(ends::abs(l, &value).hi, l.splat(NOISE));
    let gap = l.max(&bounds.gap(l, false), &bounds.gap(l, true));
    slopes.fill(ends::splat(l, Ends::ENTIRE));
    Glance { bounds, unfinished: a.continuous & !l.lt(&gap, &noise) & !set::is_zero(l, &value) }
}

/// Where the formula is continuous and monotone in every repeated variable, each extreme lies on a
/// face on which no repeated variable varies, so that evaluation there is exact.
#[inline(always)]
fn by_corners<L: Lanes, K: Kernels<L>>(
    p: Problem<'_, L, K>,
    Boxes { x, wanted, slopes, corner }: Boxes<'_, L>,
    goal: Goal,
) -> Glance<L> {
    let l = p.l;
    let mut a = Outward::new(l, inhabited(l, x, wanted));
    let whole = p.kernels.survey(&mut a, x, p.roles, slopes);
    let mut bounds = Bounds::new(&a, &whole);

    // Where a variable repeats only in tests that are decided, evaluation is exact in it.
    let once =
        |k: usize| if p.shape.tested.binary_search(&k).is_ok() { a.decided } else { l.mask(0) };
    let mut settled = a.continuous;
    for k in 0..x.len() {
        if p.roles[k] == Role::Repeated {
            settled = settled & (is_monotone(l, &x[k], &slopes[k]) | !is_wide(l, &x[k]) | once(k));
        }
    }
    // Without continuity the slopes prove nothing, and the "corners" are the whole box.
    let rough = a.active & !a.undefined & !a.continuous;
    let evaluated = if p.shape.elementary { settled } else { settled | rough };
    if any(l, evaluated) {
        for negated in [false, true] {
            let mut wide = l.mask(0);
            for k in 0..x.len() {
                corner[k] = x[k];
                if p.roles[k].varies() {
                    let slope = if negated { ends::neg(l, &slopes[k]) } else { slopes[k] };
                    corner[k] = ends::select(l, settled, &ends::pin(l, &x[k], &slope), &x[k]);
                }
                if p.roles[k] == Role::Once || (p.roles[k].varies() && !p.shape.tested.is_empty()) {
                    wide = wide | (settled & is_wide(l, &corner[k]));
                }
            }
            let value = p.kernels.value(&mut Outward::new(l, evaluated), corner);
            let mut reached = value;
            if goal == Goal::Both && any(l, wide) {
                for (x, &role) in corner.iter_mut().zip(p.roles) {
                    *x = conjugated(l, role, x);
                }
                let inner = p.kernels.conjugate(&mut Conjugate::new(l, wide), corner);
                reached = ends::select(l, wide, &ends::meet(l, &inner, &value), &value);
            }
            let least = Bounds { outer: value, reached, ..bounds }.least(l, negated);
            let unknown = ends::splat(l, Ends::ENTIRE);
            bounds.record(l, negated, &ends::select(l, evaluated, &least, &unknown));
        }
    }
    let doubted = if p.shape.doubtful { rough } else { l.mask(0) };
    Glance { bounds, unfinished: (a.continuous & !settled) | doubted }
}

/// Whether the derivative keeps its sign, and both ends of `x` are real numbers.
#[inline(always)]
fn is_monotone<L: Lanes>(l: L, x: &Of<L>, slope: &Of<L>) -> L::Mask {
    let (zero, entire) = (l.splat(0.0), ends::splat(l, Ends::ENTIRE));
    let bounded = l.lt(&entire.lo, &x.lo) & l.lt(&x.hi, &entire.hi);
    bounded & (l.le(&zero, &slope.lo) | l.le(&slope.hi, &zero))
}
