//! Boxes on which the formula is proved continuous. Every later stage needs that, and only this module
//! makes the types that say so.

use super::bounds::{Bounds, OneBox};
use super::cuts::{Cuts, PIECES};
use crate::ends::{self, Ends, Of};
use crate::formula::arithmetic::Outward;
use crate::formula::boxes::{broadcast, first_lanes, gather, lane};
use crate::formula::emitted::Role;
use crate::formula::kernels::{Kernels, Problem};
use crate::formula::memory::lend;
use crate::rounding::{Lanes, Portable};

/// One box on which the formula is continuous, with enclosures of its derivatives there.
#[derive(Clone, Copy)]
pub struct Proved<'a> {
    region: &'a [Ends<f64>],
    slopes: &'a [Ends<f64>],
}

impl<'a> Proved<'a> {
    /// The box, if its `bounds` say that it is one.
    #[inline(always)]
    pub fn new(bounds: &OneBox, region: &'a [Ends<f64>], slopes: &'a [Ends<f64>]) -> Option<Self> {
        bounds.continuous.then_some(Self { region, slopes })
    }
}

/// A [`Proved`] box in each of some lanes.
pub struct Continuous<'m, L: Lanes> {
    lanes: L::Mask,
    region: &'m mut [Of<L>],
    slopes: &'m mut [Of<L>],
}

impl<'m, L: Lanes> Continuous<'m, L> {
    /// Box `proved(i)` in each lane `i` below `count`.
    #[inline(always)]
    pub(super) fn gather<'a>(
        l: L,
        count: usize,
        proved: impl Fn(usize) -> Proved<'a>,
        [region, slopes]: [&'m mut [Of<L>]; 2],
    ) -> Self {
        for k in 0..region.len() {
            region[k] = gather(l, |i| proved(i.min(count - 1)).region[k]);
            slopes[k] = gather(l, |i| proved(i.min(count - 1)).slopes[k]);
        }
        Self { lanes: first_lanes(l, count), region, slopes }
    }

    /// One box in each of the first `count` lanes.
    #[inline(always)]
    pub(super) fn repeat(
        l: L,
        count: usize,
        proved: Proved<'_>,
        [region, slopes]: [&'m mut [Of<L>]; 2],
    ) -> Self {
        broadcast(l, proved.region, region);
        broadcast(l, proved.slopes, slopes);
        Self { lanes: first_lanes(l, count), region, slopes }
    }

    /// The `lanes` of a vector of parts of a box.
    #[inline(always)]
    pub(super) fn parts(
        p: Problem<'_, L>,
        whole: Proved<'_>,
        lanes: L::Mask,
        [region, slopes]: [&'m mut [Of<L>]; 2],
    ) -> Self {
        let is_inside = |(part, whole): (&Of<L>, &Ends<f64>)| {
            let part = lane(p.l, part, 0);
            whole.lo <= part.lo && part.hi <= whole.hi
        };
        debug_assert!(region.iter().zip(whole.region).all(is_inside));
        Self { lanes, region, slopes }.surveyed(p)
    }

    /// The same boxes, with their derivatives taken anew.
    #[inline(always)]
    pub(super) fn surveyed(self, p: Problem<'_, L>) -> Self {
        p.kernels.survey(&mut Outward::new(p.l, self.lanes), self.region, p.roles, self.slopes);
        self
    }

    /// The lanes of `region` that pass the domain checks, which are noted in `a`. Those that lie
    /// `within` a box that is already proved continuous need not pass.
    #[inline(always)]
    #[cfg_attr(not(feature = "std"), allow(dead_code, reason = "the searches need `std`"))]
    pub fn survey(
        p: Problem<'_, L>,
        a: &mut Outward<L>,
        within: L::Mask,
        [region, slopes]: [&'m mut [Of<L>]; 2],
    ) -> Self {
        p.kernels.survey(a, region, p.roles, slopes);
        Self { lanes: a.continuous | (within & a.active), region, slopes }
    }

    /// The lanes, the boxes and their derivatives.
    #[inline(always)]
    pub(super) fn into_parts(self) -> (L::Mask, &'m mut [Of<L>], &'m mut [Of<L>]) {
        (self.lanes, self.region, self.slopes)
    }
}

/// What the checks find on one box, in lane 0.
#[inline(never)]
pub fn checked<L: Lanes>(p: Problem<'_, L>, x: &[Ends<f64>]) -> Outward<L> {
    let l = p.l;
    lend(
        l,
        x.len(),
        ends::splat(l, Ends::ENTIRE),
        #[inline(always)]
        |[lanes]| {
            broadcast(l, x, lanes);
            let mut a = Outward::new(l, l.mask(1));
            p.kernels.value(&mut a, lanes);
            a
        },
    )
}

/// Tries again where a domain check may have failed only through overestimation: what holds on closed
/// pieces that cover the box holds on the box.
#[inline(never)]
pub fn by_pieces<L: Lanes>(p: Problem<'_, L>, x: &[Ends<f64>], known: OneBox) -> OneBox {
    let weight = |k: usize| (p.roles[k] == Role::Repeated && x[k].lo < x[k].hi).then_some(1.0);
    let (l, Some(cuts)) = (p.l, Cuts::choose(x.len(), weight)) else { return known };
    let (mut outer, mut defined, mut continuous) = (Ends::ENTIRE.dual(), true, true);
    lend(
        l,
        x.len(),
        ends::splat(l, Ends::ENTIRE),
        #[inline(always)]
        |[pieces]| {
            for first in (0..PIECES).step_by(L::LANES) {
                broadcast(l, x, pieces);
                cuts.apply(l, first, pieces);
                let mut a = Outward::new(l, l.mask(u8::MAX));
                let value = (p.kernels.deep)(&mut a, pieces);
                for i in 0..L::LANES {
                    let piece = Bounds::new(&a, &value).lane(l, i);
                    outer = ends::join(Portable::TOKEN, &piece.outer, &outer);
                    defined &= piece.defined;
                    continuous &= piece.continuous;
                }
            }
        },
    );
    let outer = ends::meet(Portable::TOKEN, &outer, &known.outer);
    OneBox { outer, reached: outer, defined: defined || known.defined, continuous }
}
