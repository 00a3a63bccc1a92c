//! The one-pass schedule: which kernels run on which boxes to give both bounds.
//!
//! Each lane's result depends on that lane's box alone. A kernel is skipped only when no lane needs
//! it, and its result is taken only in the lanes that do, so batches and back ends agree bit for bit.

pub mod descent;
pub mod search;

use descent::Descent;

use super::Formula;
use super::arithmetic::{Conjugate, Outward};
use super::kernels::{self, Kernels, Scratch, Storage};
use super::schedule::Schedule;
use crate::ends::{self, Ends, Of, set};
use crate::rounding::Lanes;

/// What is known of the range in each lane.
#[derive(Clone, Copy)]
pub struct Bounds<L: Lanes> {
    pub outer: Of<L>,
    /// The formula reaches `lo` or more somewhere, and `hi` or less somewhere, if it is continuous.
    pub reached: Of<L>,
    pub continuous: L::Mask,
    pub undefined: L::Mask,
}

/// What the caller wants of the schedule.
#[derive(Clone, Copy)]
pub struct Request {
    /// Whether to look for an inner bound.
    pub inner: bool,
    /// Lanes 0 and 1 hold the same box, so one can seek its minimum and the other its maximum. Only
    /// lane 0 of the result counts.
    pub twin: bool,
}

/// Bounds the range of `F` on the box of each active lane.
#[inline(always)]
pub fn enclose<F: Formula, L: Schedule>(
    l: L,
    x: &F::Variables<Of<L>>,
    active: L::Mask,
    request: Request,
) -> Bounds<L> {
    let entire = ends::splat(l, Ends::ENTIRE);
    let none = l.mask(0);
    let mut bounds = Bounds { outer: entire, reached: entire, continuous: none, undefined: none };
    let mut pending = active;
    if const { F::SHAPE.single_use } {
        let mut a = Outward::new(l, active);
        bounds.outer = kernels::value::<F, L>(&mut a, x.as_ref());
        (bounds.continuous, bounds.undefined) = (a.continuous, a.undefined);
        if request.inner || F::SHAPE.dependent {
            let mut dual = *x;
            for x in dual.as_mut() {
                *x = finite(l, x).dual();
            }
            let mut conjugate = Conjugate::new(l, a.continuous);
            bounds.reached = kernels::conjugate::<F, L>(&mut conjugate, dual.as_ref());
        }
        // A rewritten form is exact in theory, but may lose digits that the written one keeps.
        pending = active & !(a.undefined | (a.continuous & is_sharp(l, &bounds)));
    }
    if const { F::SHAPE.dependent } && l.bits(pending) != 0 {
        let mut storage = Storage::<F, L>::new(l);
        l.tighten(Kernels::of::<F>(), storage.scratch(), x.as_ref(), pending, request, &mut bounds);
    }
    bounds
}

/// The part of `x` that has floats in it.
#[inline(always)]
fn finite<L: Lanes>(l: L, x: &Of<L>) -> Of<L> {
    ends::meet(l, x, &ends::splat(l, Ends::new(f64::MIN, f64::MAX)))
}

/// Whether only rounding errors separate the two bounds.
#[inline(always)]
fn is_sharp<L: Lanes>(l: L, Bounds { outer, reached, .. }: &Bounds<L>) -> L::Mask {
    let gap = l.max(&l.minus(reached.hi, outer.lo), &l.minus(outer.hi, reached.lo));
    let noise = l.times(ends::abs(l, outer).hi, l.splat(1e-13));
    l.lt(&gap, &noise) | set::is_zero(l, outer)
}

/// Improves `bounds` in the `pending` lanes with every method that needs derivatives.
#[inline(always)]
pub fn tighten<L: Lanes>(
    l: L,
    kernels: &Kernels<L>,
    scratch: Scratch<'_, L>,
    x: &[Of<L>],
    pending: L::Mask,
    request: Request,
    bounds: &mut Bounds<L>,
) {
    let Scratch { intervals: [gradient, region, slopes, spare], mut numbers } = scratch;
    let mut a = Outward::new(l, pending);
    let value = (kernels.survey)(&mut a, x, gradient);
    bounds.absorb(&a, &value);
    // Tighter subexpressions may keep a divisor from zero where the survey could not.
    let doubtful = pending & !a.continuous & !a.undefined;
    if kernels.shape.deep && l.bits(doubtful) != 0 {
        let mut a = Outward::new(l, doubtful);
        let value = (kernels.deep)(&mut a, x);
        bounds.absorb(&a, &value);
    }

    let live = pending & bounds.continuous;
    if l.bits(live) == 0 {
        return;
    }
    let mut descent = Descent::new(l, kernels, live, [region, slopes, spare]);
    let sides: &[u8] = if request.twin { &[0b10] } else { &[0, u8::MAX] };
    let surveyed = bounds.outer;
    for &side in sides {
        descent.region.copy_from_slice(x);
        descent.start(l.mask(side), gradient, &surveyed);
        let open = descent.pin();
        if l.bits(open) != 0 {
            descent.go_deep(open);
            descent.expand(open, false);
        }
        if request.inner {
            descent.reach(open, &mut numbers);
        }
        let Ends { lo: bound, hi: reached } = descent.least;
        if side != u8::MAX {
            bounds.outer.lo = l.select(live, &bound, &bounds.outer.lo);
            bounds.reached.hi =
                l.select(live, &l.min(&reached, &bounds.reached.hi), &bounds.reached.hi);
        }
        if side != 0 {
            let [mut bound, mut reached] = [l.neg(&bound), l.neg(&reached)];
            if request.twin {
                [bound, reached] = [l.splat(l.store(bound)[1]), l.splat(l.store(reached)[1])];
            }
            bounds.outer.hi = l.select(live, &bound, &bounds.outer.hi);
            bounds.reached.lo =
                l.select(live, &l.max(&reached, &bounds.reached.lo), &bounds.reached.lo);
        }
    }
}

impl<L: Lanes> Bounds<L> {
    /// Takes in an evaluation on the whole box.
    #[inline(always)]
    fn absorb(&mut self, a: &Outward<L>, value: &Of<L>) {
        let l = a.lanes;
        self.outer = ends::select(l, a.active, &ends::meet(l, value, &self.outer), &self.outer);
        // What conjugation gave without a proof of continuity is void, even if one follows.
        let fresh = a.active & !self.continuous;
        self.reached = ends::select(l, fresh, &ends::splat(l, Ends::ENTIRE), &self.reached);
        self.continuous = self.continuous | a.continuous;
        self.undefined = self.undefined | (a.active & a.undefined);
    }
}
