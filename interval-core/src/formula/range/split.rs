//! The last resort for a wide box: eight pieces of it, which fill one AVX-512 vector.

use super::descent::Descent;
use super::{Bounds, Found, lane, search};
use crate::ends::{self, Ends, Of};
use crate::formula::arithmetic::Outward;
use crate::formula::kernels::{Kernels, Scratch};
use crate::formula::schedule::Schedule;
use crate::rounding::{Lanes, Portable};

/// For each cut, the pieces that take the upper half.
const UPPER: [u8; 3] = [0b1111_0000, 0b1100_1100, 0b1010_1010];

const PIECES: usize = 1 << UPPER.len();

/// The variable of each cut: each time the one whose `weight`, quartered by every cut, is greatest.
#[inline(always)]
fn choose_cuts(variables: usize, weight: impl Fn(usize) -> f64) -> [usize; 3] {
    let mut cuts = [usize::MAX; UPPER.len()];
    for level in 0..cuts.len() {
        let left = |k: usize| {
            cuts.iter().fold(weight(k), |left, &cut| if cut == k { left / 4.0 } else { left })
        };
        cuts[level] =
            (0..variables).rev().max_by(|&a, &b| left(a).total_cmp(&left(b))).unwrap_or(0);
    }
    cuts
}

/// Fills `pieces` with a vector of pieces, from number `first` on, of the box in lane `i` of `whole`.
#[inline(always)]
fn cut<L: Lanes>(
    l: L,
    whole: &[Of<L>],
    i: usize,
    cuts: [usize; 3],
    first: usize,
    pieces: &mut [Of<L>],
) {
    for (piece, whole) in pieces.iter_mut().zip(whole) {
        *piece = ends::splat(l, lane(l, whole, i));
    }
    for (k, upper) in cuts.into_iter().zip(UPPER) {
        let (x, middle) = (pieces[k], search::along(l, &pieces[k], l.splat(0.5)));
        pieces[k] = ends::select(
            l,
            l.mask(upper >> first),
            &Ends::new(middle, x.hi),
            &Ends::new(x.lo, middle),
        );
    }
}

/// Encloses the minimum that lane `i` of an open descent seeks, by a descent on each piece of its region.
/// The formula has already `reached` a value this low.
#[inline(always)]
pub fn least<L: Schedule>(
    l: L,
    kernels: &Kernels<L>,
    whole: &Descent<'_, L>,
    i: usize,
    reached: f64,
) -> Ends<f64> {
    // The mean-value form errs by about the width of the derivative times that of the variable.
    let cuts = choose_cuts(whole.region.len(), |k| {
        let (x, slope) = (lane(l, &whole.region[k], i), lane(l, &whole.slopes[k], i));
        let cuttable = kernels.shape.repeated[k] && x.lo < x.hi;
        if cuttable { ((slope.hi - slope.lo) * (x.hi - x.lo)).min(f64::MAX) } else { -1.0 }
    });
    let (all, negated) =
        (l.mask(u8::MAX), l.mask(if l.bits(whole.negated) >> i & 1 == 1 { u8::MAX } else { 0 }));
    let reached = l.splat(reached);
    let mut least = Ends::point(f64::INFINITY);
    kernels.with_scratch(
        l,
        #[inline(always)]
        |Scratch { intervals: [region, slopes, spare], .. }| {
            for first in (0..PIECES).step_by(L::LANES) {
                cut(l, whole.region, i, cuts, first, region);
                let value = (kernels.value)(&mut Outward::new(l, all), region);
                let bound = l.select(negated, &l.neg(&value.hi), &value.lo);
                // A piece that lies above a value already reached cannot change the result.
                let live = l.lt(&bound, &reached);
                (kernels.survey)(&mut Outward::new(l, live), region, slopes);
                let mut descent = Descent::new(l, kernels, live, negated, [region, slopes]);
                descent.least = Ends::new(bound, reached);
                let stale = descent.pin();
                descent.finish(stale, true, spare);
                for piece in 0..L::LANES {
                    least = ends::min(Portable::TOKEN, &lane(l, &descent.least, piece), &least);
                }
            }
        },
    );
    least
}

/// Tries harder to prove continuity on the box in lane 0: on closed pieces that cover it.
#[inline(always)]
pub fn doubt<L: Lanes>(l: L, kernels: &Kernels<L>, whole: &[Of<L>], found: &mut Found) {
    let cuts = choose_cuts(whole.len(), |k| {
        let x = lane(l, &whole[k], 0);
        if kernels.shape.repeated[k] && x.lo < x.hi { 1.0 } else { -1.0 }
    });
    let (mut outer, mut continuous) = (Ends::ENTIRE.dual(), true);
    kernels.with_scratch(
        l,
        #[inline(always)]
        |Scratch { intervals: [pieces, ..], .. }| {
            for first in (0..PIECES).step_by(L::LANES) {
                cut(l, whole, 0, cuts, first, pieces);
                let mut a = Outward::new(l, l.mask(u8::MAX));
                let value = (kernels.deep)(&mut a, pieces);
                let bounds = Bounds::new(kernels, &a, &value);
                for piece in 0..L::LANES {
                    let piece = bounds.lane(l, piece);
                    outer = ends::join(Portable::TOKEN, &piece.least[0], &outer);
                    continuous &= piece.continuous;
                }
            }
        },
    );
    let outer = ends::meet(Portable::TOKEN, &outer, &found.least[0]);
    *found = Found {
        least: [outer, ends::neg(Portable::TOKEN, &outer)],
        continuous,
        unfinished: false,
        ..*found
    };
}
