//! The one-pass schedule: which kernels run on which boxes to give both bounds.
//!
//! Each lane's result depends on that lane's box alone. A kernel is skipped only when no lane needs
//! it, and its result is taken only in the lanes that do, so batches and back ends agree bit for bit.

pub mod descent;
pub mod many;
pub mod one;
pub mod search;
pub mod split;

use super::arithmetic::{Conjugate, Outward};
use super::kernels::Kernels;
use crate::ends::{self, Ends, Of, set};
use crate::rounding::{Lanes, Portable};

/// What is known of the range in each lane.
#[derive(Clone, Copy)]
pub struct Bounds<L: Lanes> {
    /// Enclosures of the minimum of the formula and of its negation. Their lower ends give the outer
    /// bound, and are +∞ if there is no value. Their upper ends give the inner, given continuity.
    pub least: [Of<L>; 2],
    pub continuous: L::Mask,
    /// The lanes where monotonicity has not settled both ends.
    open: L::Mask,
    /// The lanes for which a later stage has more to offer.
    pub unfinished: L::Mask,
}

/// The bounds for one box.
pub type Found = Bounds<Portable>;

/// A box is split when an end of the range is in doubt by more than this share of the range.
const LOOSE: f64 = 0.125;

impl<L: Lanes> Bounds<L> {
    #[inline(always)]
    pub fn unknown(l: L) -> Self {
        Self {
            least: [ends::splat(l, Ends::ENTIRE); 2],
            continuous: l.mask(0),
            open: l.mask(0),
            unfinished: l.mask(0),
        }
    }

    /// From an evaluation on the whole box. It is unfinished where continuity is wrongly in doubt, perhaps.
    #[inline(always)]
    fn new(kernels: &Kernels<L>, a: &Outward<L>, value: &Of<L>) -> Self {
        let (l, defined) = (a.lanes, a.active & !a.undefined);
        let value = or_empty(l, defined, value);
        let unfinished = if kernels.shape.doubtful { defined & !a.continuous } else { l.mask(0) };
        Self {
            least: [value, ends::neg(l, &value)],
            continuous: a.continuous,
            open: l.mask(0),
            unfinished,
        }
    }

    /// Takes the gradient, and bounds the lanes that are not continuous, for which it is of no use.
    #[inline(always)]
    fn survey(l: L, kernels: &Kernels<L>, [x, gradient]: [&mut [Of<L>]; 2], wanted: u8) -> Self {
        let mut a = Outward::new(l, inhabited(l, x, wanted));
        let mut value = (kernels.survey)(&mut a, x, gradient);
        let rough = a.active & !a.continuous & !a.undefined;
        if !kernels.shape.elementary && l.bits(rough) != 0 {
            value =
                ends::select(l, rough, &(kernels.value)(&mut Outward::new(l, rough), x), &value);
        }
        Self::new(kernels, &a, &value)
    }

    /// The bounds of a formula in which no variable repeats: one evaluation, and its conjugate.
    #[inline(always)]
    pub fn direct(
        l: L,
        kernels: &Kernels<L>,
        [x, dual]: [&mut [Of<L>]; 2],
        wanted: u8,
        inner: bool,
    ) -> Self {
        let mut a = Outward::new(l, inhabited(l, x, wanted));
        let outer = (kernels.value)(&mut a, x);
        let mut bounds = Self::new(kernels, &a, &outer);
        if inner || kernels.shape.dependent {
            for (dual, x) in dual.iter_mut().zip(x) {
                *dual = finite(l, x).dual();
            }
            let reached = (kernels.conjugate)(&mut Conjugate::new(l, a.continuous), dual);
            let reached = ends::select(l, a.continuous, &reached, &outer);
            (bounds.least[0].hi, bounds.least[1].hi) = (reached.hi, l.neg(&reached.lo));
        }
        if kernels.shape.dependent {
            // A rewritten form is exact in theory, but may lose digits that the written one keeps.
            let noise = l.times(ends::abs(l, &outer).hi, l.splat(1e-13));
            let sharp = l.lt(&l.max(&bounds.gap(l, 0), &bounds.gap(l, 1)), &noise)
                | set::is_zero(l, &outer);
            bounds.unfinished = bounds.unfinished | (a.continuous & !sharp);
        }
        bounds
    }

    #[inline(always)]
    fn gap(&self, l: L, side: usize) -> L::Value {
        l.minus(self.least[side].hi, self.least[side].lo)
    }

    /// Whether this end of the range is in enough doubt to split the box.
    #[inline(always)]
    fn is_loose(&self, l: L, side: usize) -> L::Mask {
        let width = l.neg(&l.plus(self.least[0].hi, self.least[1].hi));
        l.lt(&l.times(width, l.splat(LOOSE)), &self.gap(l, side))
    }

    #[inline(always)]
    pub fn lane(&self, l: L, i: usize) -> Found {
        Found {
            least: [lane(l, &self.least[0], i), lane(l, &self.least[1], i)],
            continuous: l.bits(self.continuous) >> i & 1 == 1,
            open: false,
            unfinished: l.bits(self.unfinished) >> i & 1 == 1,
        }
    }
}

/// The part of `x` that has floats in it.
#[inline(always)]
fn finite<L: Lanes>(l: L, x: &Of<L>) -> Of<L> {
    ends::meet(l, x, &ends::splat(l, Ends::new(f64::MIN, f64::MAX)))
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

#[inline(always)]
pub fn lane<L: Lanes>(l: L, a: &Of<L>, i: usize) -> Ends<f64> {
    Ends::new(l.store(a.lo)[i], l.store(a.hi)[i])
}
