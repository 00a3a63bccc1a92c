//! From estimates at the ends of an interval to its image: the rules of the scalar code, lane by lane.

use super::circular::{Angle, QUARTER};
use super::estimate::Estimate;
use super::exponential;
use super::numbers::Numbers;
use crate::ends::{self, Ends, Of};
use crate::rounding::Fused;

/// An image, and the lanes where it is certain to be that of the scalar code.
pub type Image<L> = (Of<L>, u8);

/// What is found at one end.
#[derive(Clone, Copy)]
struct Sample<L: Fused> {
    /// The neighbours of the nearest float, or that float where it is exact.
    around: Of<L>,
    certain: u8,
    /// For a periodic function, [`Angle::floor`].
    floor: Numbers<L>,
}

impl<L: Fused> Sample<L> {
    /// A certain estimate is zero only where it is `exact`, so the steps never cross zero.
    #[inline(always)]
    fn new(estimate: Estimate<L>, exact: L::Mask) -> Self {
        let [nearest, other] = estimate.rounded();
        let step = nearest.splat(1_i64).unless(exact, 0_i64);
        let back = nearest.splat(-1_i64).unless(exact, 0_i64);
        let (near, far) = (nearest.add_bits(back), nearest.add_bits(step));
        let around = Ends::new(near.min(far).lanes, near.max(far).lanes);
        Self { around, certain: nearest.l.bits(nearest.equals(other)), floor: nearest }
    }
}

/// The argument of a function, with the lanes whose result is wanted.
#[derive(Clone, Copy)]
pub struct Argument<L: Fused> {
    lo: Numbers<L>,
    hi: Numbers<L>,
    active: u8,
}

impl<L: Fused> Argument<L> {
    #[inline(always)]
    pub fn new(l: L, active: u8, x: &Of<L>) -> Self {
        Self { lo: Numbers { l, lanes: x.lo }, hi: Numbers { l, lanes: x.hi }, active }
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        let l = self.lo.l;
        Self::new(l, self.active, &ends::abs(l, &Ends::new(self.lo.lanes, self.hi.lanes)))
    }

    /// An image that the scalar code finds by the same `formula`, and so is certain.
    #[inline(always)]
    pub fn by_formula(self, other: Self, formula: impl Fn(L, &Of<L>, &Of<L>) -> Of<L>) -> Image<L> {
        let (a, b) =
            (Ends::new(self.lo.lanes, self.hi.lanes), Ends::new(other.lo.lanes, other.hi.lanes));
        (formula(self.lo.l, &a, &b), u8::MAX)
    }

    /// Whether the active lanes leave room for both ends in one vector.
    #[inline(always)]
    fn is_packed(self) -> bool {
        self.active >> (L::LANES / 2) == 0
    }

    #[inline(always)]
    fn everywhere(self, mask: L::Mask) -> bool {
        self.active & !self.lo.l.bits(mask) == 0
    }

    /// `f` at both ends, by one call if they share a vector or are the same.
    #[inline(always)]
    fn sample(self, f: impl Fn(Numbers<L>) -> Sample<L>) -> [Sample<L>; 2] {
        let l = self.lo.l;
        // One copy of the kernel compiles faster.
        #[cfg(debug_assertions)]
        let f = |x| {
            l.enable(
                #[inline(always)]
                || f(x),
            )
        };
        let first = f(if self.is_packed() { self.lo.pack(self.hi) } else { self.lo });
        if self.is_packed() {
            let around = Ends::new(l.swap(first.around.lo), l.swap(first.around.hi));
            let certain = first.certain >> (L::LANES / 2);
            return [first, Sample { around, certain, floor: first.floor.swap() }];
        }
        [first, if self.everywhere(self.lo.equals(self.hi)) { first } else { f(self.hi) }]
    }

    /// The image under an increasing `f` that is exact at `anchor`.
    #[inline(always)]
    pub fn rising(self, anchor: f64, f: impl Fn(Numbers<L>) -> Estimate<L>) -> Image<L> {
        let [a, b] = self.sample(
            #[inline(always)]
            |x| Sample::new(f(x), x.equals(anchor)),
        );
        (Ends::new(a.around.lo, b.around.hi), a.certain & b.certain)
    }

    /// The image cut to a function's range, which the nearest floats do not leave.
    #[inline(always)]
    pub fn within(self, lo: f64, hi: f64, (image, certain): Image<L>) -> Image<L> {
        (ends::meet(self.lo.l, &image, &ends::splat(self.lo.l, Ends::new(lo, hi))), certain)
    }

    /// The sine of the argument plus `phase` steps.
    #[inline(always)]
    pub fn wave(self, phase: f64) -> Image<L> {
        let l = self.lo.l;
        let [a, b] = self.sample(
            #[inline(always)]
            |x| {
                let angle = Angle::new(x, phase);
                Sample { floor: angle.floor(), ..Sample::new(angle.sin(), x.equals(0.0)) }
            },
        );
        let floors = [a.floor, b.floor];
        let (no_crest, no_trough) = (avoids(floors, 1, 4), avoids(floors, 3, 4));
        let (one, minus_one) = (l.splat(1.0), l.splat(-1.0));
        let Ends { lo, hi } = ends::join(l, &a.around, &b.around);
        let mut image =
            Ends::new(l.select(no_trough, &lo, &minus_one), l.select(no_crest, &hi, &one));
        if !self.everywhere(self.lo.le(self.hi)) {
            let Ends { lo, hi } = ends::meet(l, &a.around, &b.around);
            let reached =
                Ends::new(l.select(no_crest, &lo, &one), l.select(no_trough, &hi, &minus_one));
            image = ends::select(l, self.lo.le(self.hi), &image, &reached);
        }
        self.within(-1.0, 1.0, (image, a.certain & b.certain))
    }

    #[inline(always)]
    pub fn tan(self) -> Image<L> {
        let l = self.lo.l;
        let [a, b] = self.sample(
            #[inline(always)]
            |x| {
                let angle = Angle::new(x, 0.0);
                Sample { floor: angle.floor(), ..Sample::new(angle.tan(), x.equals(0.0)) }
            },
        );
        let (image, entire) = (Ends::new(a.around.lo, b.around.hi), ends::splat(l, Ends::ENTIRE));
        (ends::select(l, avoids([a.floor, b.floor], 1, 2), &image, &entire), a.certain & b.certain)
    }

    /// Where the tangent certainly has no pole.
    #[inline(always)]
    pub fn has_no_pole(self) -> L::Mask {
        let [a, b] = [Angle::new(self.lo, 0.0), Angle::new(self.hi, 0.0)];
        avoids([a.floor(), b.floor()], 1, 2) & a.is_reduced() & b.is_reduced()
    }

    /// The power with this base, from the corners. An improper argument takes the meet over its ends.
    #[inline(always)]
    pub fn pow(self, y: Self) -> Image<L> {
        let l = self.lo.l;
        let (mut first, mut certain) = ([Ends::point(self.lo.lanes); 2], u8::MAX);
        let mut last = first;
        for i in 0..if y.everywhere(y.lo.equals(y.hi)) { 1 } else { 2 } {
            let end = if i == 0 { y.lo } else { y.hi };
            let end = if self.is_packed() { end.pack(end) } else { end };
            let [a, b] = self.sample(
                #[inline(always)]
                |x| Sample::new(exponential::pow(x, end), l.mask(0)),
            );
            last = [a.around, b.around];
            first = if i == 0 { last } else { first };
            certain &= a.certain & b.certain;
        }
        // No corner is exact, so their order is that of the true values, and a join picks the right one.
        let [[a, b], [c, d]] = &[first, last];
        let proper = y.span(&ends::join(l, a, b), &ends::join(l, c, d));
        let improper = ends::meet(l, &y.span(a, c), &y.span(b, d));
        (ends::select(l, self.lo.le(self.hi), &proper, &improper), certain)
    }

    /// The join of the values at the two ends, or their meet where the argument is improper.
    #[inline(always)]
    fn span(self, a: &Of<L>, b: &Of<L>) -> Of<L> {
        let l = self.lo.l;
        ends::select(l, self.lo.le(self.hi), &ends::join(l, a, b), &ends::meet(l, a, b))
    }
}

/// Whether no angle of `at + k period` quarter turns lies above one floor and not above the other.
#[inline(always)]
fn avoids<L: Fused>([a, b]: [Numbers<L>; 2], at: i64, period: i64) -> L::Mask {
    let (shift, whole) = (-at * QUARTER as i64, -period * QUARTER as i64);
    a.add_bits(shift).and_bits(whole).equals(b.add_bits(shift).and_bits(whole))
}
