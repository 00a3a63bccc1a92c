//! Outward-rounded interval arithmetic on vector lanes, on sets or after Kaucher.

use super::{Arithmetic, Bounding, bernstein, lanewise};
use crate::elementary::Elementary;
use crate::ends::{self, Ends, Of, kaucher, set};
use crate::rounding::Lanes;
use crate::rounding::Round::{Down, Up};

/// Evaluates one box in each lane, and notes what the requirements find.
#[derive(Clone, Copy)]
pub struct Outward<L: Lanes, const KAUCHER: bool = false> {
    pub lanes: L,
    /// The lanes whose result is wanted. Functions that run lane by lane leave rubbish in the others.
    pub active: L::Mask,
    /// Where every requirement so far holds on the whole box.
    pub continuous: L::Mask,
    /// Where some requirement fails at every point.
    pub undefined: L::Mask,
}

/// Kaucher's arithmetic, for boxes on which continuity is already proved.
///
/// A value `[lo, hi]` says that the expression reaches `lo` or more somewhere, and `hi` or less
/// somewhere. That holds of an improper variable and of the proper enclosure of a point, and each
/// operation keeps it true as long as its operands share no improper variable.
pub type Conjugate<L> = Outward<L, true>;

impl<L: Lanes, const KAUCHER: bool> Outward<L, KAUCHER> {
    #[inline(always)]
    pub fn new(lanes: L, active: L::Mask) -> Self {
        Self { lanes, active, continuous: active, undefined: lanes.mask(0) }
    }

    #[inline(always)]
    fn note(&mut self, (continuous, undefined): (L::Mask, L::Mask)) {
        self.continuous = self.continuous & continuous;
        self.undefined = self.undefined | undefined;
    }
}

/// Compiles a formula as a function of its own with the back end's instructions enabled. It is then
/// optimised once, not at every place where a kernel inlines it.
macro_rules! enabled {
    ($self:ident, |$l:ident| $formula:expr) => {{
        let $l = $self.lanes;
        $l.enable(
            #[inline(always)]
            || $formula,
        )
    }};
}

impl<L: Lanes, const KAUCHER: bool> Arithmetic for Outward<L, KAUCHER> {
    type Value = Of<L>;

    #[inline]
    fn constant(&self, lo: f64, hi: f64) -> Of<L> {
        enabled!(self, |l| ends::splat(l, Ends::new(lo, hi)))
    }
    #[inline]
    fn neg(&self, a: &Of<L>) -> Of<L> {
        enabled!(self, |l| ends::neg(l, a))
    }
    #[inline]
    fn add(&self, a: &Of<L>, b: &Of<L>) -> Of<L> {
        enabled!(self, |l| ends::add(l, a, b))
    }
    #[inline]
    fn sub(&self, a: &Of<L>, b: &Of<L>) -> Of<L> {
        enabled!(self, |l| ends::sub(l, a, b))
    }
    #[inline]
    fn mul(&self, a: &Of<L>, b: &Of<L>) -> Of<L> {
        enabled!(self, |l| if KAUCHER { kaucher::mul(l, a, b) } else { set::mul(l, a, b) })
    }
    #[inline]
    fn div(&self, a: &Of<L>, b: &Of<L>) -> Of<L> {
        enabled!(self, |l| if KAUCHER { kaucher::div(l, a, b) } else { set::div(l, a, b) })
    }
    #[inline]
    fn scale(&self, a: &Of<L>, b: &Of<L>) -> Of<L> {
        enabled!(self, |l| ends::scale(l, a, b))
    }
    #[inline]
    fn mul_positive(&self, a: &Of<L>, b: &Of<L>) -> Of<L> {
        enabled!(self, |l| ends::mul_positive(l, a, b))
    }
    #[inline]
    fn stretch(&self, a: &Of<L>, factor: f64) -> Of<L> {
        enabled!(self, |l| ends::mul_positive(l, a, &Ends::point(l.splat(factor))))
    }
    #[inline]
    fn shrink(&self, a: &Of<L>, divisor: f64) -> Of<L> {
        enabled!(self, |l| {
            let divisor = l.splat(divisor);
            Ends::new(l.div(Down, &a.lo, &divisor), l.div(Up, &a.hi, &divisor))
        })
    }
    #[inline]
    fn pow<const N: u32>(&self, a: &Of<L>) -> Of<L> {
        enabled!(self, |l| ends::pow(l, a, N))
    }
    #[inline]
    fn sqrt(&self, a: &Of<L>) -> Of<L> {
        enabled!(self, |l| ends::sqrt(l, a))
    }
    #[inline]
    fn abs(&self, a: &Of<L>) -> Of<L> {
        enabled!(self, |l| ends::abs(l, a))
    }
    #[inline]
    fn min(&self, a: &Of<L>, b: &Of<L>) -> Of<L> {
        enabled!(self, |l| ends::min(l, a, b))
    }
    #[inline]
    fn max(&self, a: &Of<L>, b: &Of<L>) -> Of<L> {
        enabled!(self, |l| ends::max(l, a, b))
    }
    #[inline]
    fn meet(&self, a: &Of<L>, b: &Of<L>) -> Of<L> {
        enabled!(self, |l| ends::meet(l, a, b))
    }
    #[inline]
    fn slope(&self, a: &Of<L>) -> Of<L> {
        enabled!(self, |l| ends::slope(l, a))
    }

    #[inline]
    fn call<const N: usize>(&self, f: &Elementary<N>, arguments: [&Of<L>; N]) -> Of<L> {
        let active = self.active;
        enabled!(self, |l| lanewise::image(l, active, f, arguments))
    }

    #[inline]
    fn require_nonzero(&mut self, a: &Of<L>) {
        if !KAUCHER {
            self.note(enabled!(self, |l| (kaucher::is_zero_free(l, a), set::is_zero(l, a))));
        }
    }

    #[inline]
    fn require_nonnegative(&mut self, a: &Of<L>) {
        if !KAUCHER {
            self.note(enabled!(self, |l| (l.le(&l.splat(0.0), &a.lo), l.lt(&a.hi, &l.splat(0.0)))));
        }
    }

    #[inline]
    fn require_domain<const N: usize>(&mut self, f: &Elementary<N>, arguments: [&Of<L>; N]) {
        if !KAUCHER {
            let active = self.active;
            self.note(enabled!(self, |l| lanewise::domain(l, active, f, arguments)));
        }
    }
}

impl<L: Lanes> Bounding for Outward<L> {
    #[inline]
    fn pin(&self, x: &Of<L>, derivative: &Of<L>) -> Of<L> {
        enabled!(self, |l| ends::pin(l, x, derivative))
    }

    #[inline]
    fn span(&self, least: &Of<L>, most: &Of<L>) -> Of<L> {
        let (continuous, span) = (self.continuous, Ends::new(least.lo, most.hi));
        enabled!(self, |l| ends::select(l, continuous, &span, &ends::splat(l, Ends::ENTIRE)))
    }

    #[inline]
    fn bernstein(&self, axes: &[(&Of<L>, usize)], table: &mut [Of<L>]) -> Of<L> {
        enabled!(self, |l| bernstein::hull(l, axes, table))
    }
}
