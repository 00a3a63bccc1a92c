//! From estimates at the ends of an interval to its image: the rules of the scalar code, without branches.

use super::circular::{Angle, QUARTER};
use super::estimate::Estimate;
use super::exponential;
use super::numbers::Numbers;
use crate::ends::{self, Ends, Of};
use crate::rounding::Fused;

/// An image, and the lanes where it is certain to be that of the scalar code.
pub type Image<L> = (Of<L>, <L as crate::rounding::Ordered>::Mask);

/// What is found at one end.
#[derive(Clone, Copy)]
struct Sample<L: Fused> {
    /// As [`Estimate::rounded`].
    rounded: [Numbers<L>; 2],
    /// As [`Angle::floor`], for a periodic function.
    floor: Numbers<L>,
}

impl<L: Fused> Sample<L> {
    #[inline(always)]
    fn of(estimate: Estimate<L>) -> Self {
        Self { rounded: estimate.rounded(), floor: estimate.hi }
    }

    #[inline(always)]
    fn is_certain(self) -> L::Mask {
        self.rounded[0].equals(self.rounded[1])
    }

    /// The neighbours of the nearest float, which is zero only where it is `exact`.
    #[inline(always)]
    fn around(self, exact: L::Mask) -> Of<L> {
        let nearest = self.rounded[0];
        let (near, far) = (nearest.add_bits(-1_i64), nearest.add_bits(1_i64));
        Ends::new(
            near.min(far).unless(exact, nearest).lanes,
            near.max(far).unless(exact, nearest).lanes,
        )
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

    /// Another argument for the same lanes.
    #[inline(always)]
    pub fn with(self, x: &Of<L>) -> Self {
        Self::new(self.lo.l, self.active, x)
    }

    /// Whether the active lanes leave room for both ends in one vector.
    #[inline(always)]
    fn is_packed(self) -> bool {
        self.active >> (L::LANES / 2) == 0
    }

    #[inline(always)]
    fn is_point(self) -> bool {
        self.active & !self.lo.l.bits(self.lo.equals(self.hi)) == 0
    }

    /// `f` at both ends, by one call if they share a vector or are the same.
    #[inline(always)]
    fn sample(self, f: impl Fn(Numbers<L>) -> Sample<L>) -> [Sample<L>; 2] {
        if self.is_packed() {
            let both = f(self.lo.pack(self.hi));
            let rounded = [both.rounded[0].swap(), both.rounded[1].swap()];
            return [both, Sample { rounded, floor: both.floor.swap() }];
        }
        let first = f(self.lo);
        [first, if self.is_point() { first } else { f(self.hi) }]
    }

    /// The image under an increasing `f` that is exact at `anchor`.
    #[inline(always)]
    pub fn rising(self, anchor: f64, f: impl Fn(Numbers<L>) -> Estimate<L>) -> Image<L> {
        let [a, b] = self.sample(
            #[inline(always)]
            |x| Sample::of(f(x)),
        );
        let image =
            Ends::new(a.around(self.lo.equals(anchor)).lo, b.around(self.hi.equals(anchor)).hi);
        (image, a.is_certain() & b.is_certain())
    }

    /// The sine of the argument plus `phase` steps.
    #[inline(always)]
    pub fn wave(self, phase: f64) -> Image<L> {
        let l = self.lo.l;
        let [a, b] = self.sample(
            #[inline(always)]
            |x| {
                let angle = Angle::new(x, phase);
                Sample { floor: angle.floor(), ..Sample::of(angle.sin()) }
            },
        );
        let [crest, trough] =
            [crosses([a.floor, b.floor], 1, 4), crosses([a.floor, b.floor], 3, 4)];
        let certain = a.is_certain() & b.is_certain();
        let [a, b] = [a.around(self.lo.equals(0.0)), b.around(self.hi.equals(0.0))];
        let (one, minus_one) = (l.splat(1.0), l.splat(-1.0));
        let (join, meet) = (ends::join(l, &a, &b), ends::meet(l, &a, &b));
        let proper =
            Ends::new(l.select(trough, &minus_one, &join.lo), l.select(crest, &one, &join.hi));
        let improper =
            Ends::new(l.select(crest, &one, &meet.lo), l.select(trough, &minus_one, &meet.hi));
        within(
            Ends::new(-1.0, 1.0),
            l,
            (ends::select(l, self.lo.le(self.hi), &proper, &improper), certain),
        )
    }

    #[inline(always)]
    pub fn tan(self) -> Image<L> {
        let l = self.lo.l;
        let (image, certain) = self.rising(
            0.0,
            #[inline(always)]
            |x| Angle::new(x, 0.0).tan(),
        );
        (ends::select(l, self.has_pole().0, &ends::splat(l, Ends::ENTIRE), &image), certain)
    }

    /// Where the tangent has a pole, and where that answer is certain.
    #[inline(always)]
    pub fn has_pole(self) -> (L::Mask, L::Mask) {
        let [a, b] = [Angle::new(self.lo, 0.0), Angle::new(self.hi, 0.0)];
        (crosses([a.floor(), b.floor()], 1, 2), a.is_reduced() & b.is_reduced())
    }

    /// The power with this base, from the corners. An improper argument takes the meet over its ends.
    #[inline(always)]
    pub fn pow(self, y: Self) -> Image<L> {
        let l = self.lo.l;
        let (never, mut certain) = (l.mask(0), l.mask(u8::MAX));
        let mut corners = [[Ends::point(self.lo.lanes); 2]; 2];
        for (i, end) in [y.lo, y.hi].into_iter().enumerate() {
            if i == 1 && y.is_point() {
                corners[1] = corners[0];
                break;
            }
            let end = if self.is_packed() { end.pack(end) } else { end };
            let [a, b] = self.sample(
                #[inline(always)]
                |x| Sample::of(exponential::pow(x, end)),
            );
            corners[i] = [a.around(never), b.around(never)];
            certain = certain & a.is_certain() & b.is_certain();
        }
        // No corner is exact, so their order is that of the true values, and a join picks the right one.
        let [[a, b], [c, d]] = &corners;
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

/// Whether `at + k period` quarter turns lie above one of the two floors and not above the other.
#[inline(always)]
fn crosses<L: Fused>([a, b]: [Numbers<L>; 2], at: i64, period: i64) -> L::Mask {
    let (shift, whole) = (-at * QUARTER as i64, -period * QUARTER as i64);
    !a.add_bits(shift).and_bits(whole).equals(b.add_bits(shift).and_bits(whole))
}

/// The image cut to a function's range, which the nearest floats do not leave.
#[inline(always)]
pub fn within<L: Fused>(range: Ends<f64>, l: L, (image, certain): Image<L>) -> Image<L> {
    (ends::meet(l, &image, &ends::splat(l, range)), certain)
}
