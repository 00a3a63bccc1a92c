//! Enclosures of the minimum on a face: bounds from below, and values that are reached.

use super::bounds::conjugated;
use super::face::Face;
use super::search;
use crate::ends::{self, Ends, Of, set};
use crate::formula::arithmetic::{Conjugate, Outward};
use crate::formula::boxes::{along, any, is_wide, orient};
use crate::formula::emitted::Role;
use crate::formula::kernels::{Kernels, Problem};
use crate::rounding::Lanes;

/// Narrows an enclosure of the minimum in each live lane, chiefly from below. `arguments` is working memory.
#[inline(always)]
pub fn least<L: Lanes>(
    p: Problem<'_, L>,
    face: &Face<'_, L>,
    known: &Of<L>,
    arguments: &mut [Of<L>],
) -> Of<L> {
    let l = p.l;
    let least = ends::meet(l, &mean_value(p, face, arguments).least, known);
    ends::meet(l, &evaluate(p, face, face.open()), &least)
}

/// Encloses the values on the region, with every method that the formula has; everything outside `lanes`.
#[inline(always)]
pub fn evaluate<L: Lanes>(p: Problem<'_, L>, face: &Face<'_, L>, lanes: L::Mask) -> Of<L> {
    let (l, unknown) = (p.l, ends::splat(p.l, Ends::ENTIRE));
    if !any(l, lanes) {
        return unknown;
    }
    let value = (p.kernels.deep)(&mut Outward::new(l, lanes), face.region());
    ends::select(l, lanes, &orient(l, face.negated(), &value), &unknown)
}

/// What the mean-value form gives.
pub struct Expansion<L: Lanes> {
    /// Encloses the minimum.
    pub least: Of<L>,
    /// Encloses the values at the centre.
    #[cfg_attr(not(feature = "std"), allow(dead_code, reason = "the searches need `std`"))]
    pub at_centre: Of<L>,
}

/// The mean-value form in the repeated variables, whose `centre` it writes. In a lane that is not open
/// it is plain evaluation, which is exact there.
#[inline(always)]
pub fn mean_value<L: Lanes>(
    p: Problem<'_, L>,
    face: &Face<'_, L>,
    centre: &mut [Of<L>],
) -> Expansion<L> {
    let l = p.l;
    let mut fall = l.splat(0.0);
    for (k, x) in face.region().iter().enumerate() {
        centre[k] = *x;
        let varying = face.open() & is_wide(l, x);
        if p.roles[k] == Role::Repeated && any(l, varying) {
            let slope = orient(l, face.negated(), &face.slopes()[k]);
            centre[k] = ends::select(l, varying, &Ends::point(best_centre(l, x, &slope)), x);
            let change = set::mul(l, &slope, &ends::sub(l, x, &centre[k]));
            fall = l.select(varying, &ends::add(l, &Ends::point(fall), &change).lo, &fall);
        }
    }
    let value = p.kernels.value(&mut Outward::new(l, face.live()), centre);
    let at_centre = orient(l, face.negated(), &value);
    Expansion { least: ends::add(l, &at_centre, &Ends::new(fall, l.splat(0.0))), at_centre }
}

/// Baumann's centre, which makes the mean-value form's lower bound highest: the point of `x` from
/// which the steepest fall to the left equals the steepest to the right.
#[inline(always)]
fn best_centre<L: Lanes>(l: L, x: &Of<L>, slope: &Of<L>) -> L::Value {
    let share = l.over(slope.lo, l.minus(slope.lo, slope.hi));
    let share = l.select(l.lt(&l.abs(&share), &l.splat(f64::INFINITY)), &share, &l.splat(0.5));
    along(l, x, share)
}

/// Narrows `least` from above in `lanes`, by a value that is reached: at a searched point in the
/// variables that repeat, and by conjugation over the whole interval of each that does not.
#[inline(always)]
pub fn reach<L: Lanes>(
    p: Problem<'_, L>,
    face: &Face<'_, L>,
    lanes: L::Mask,
    least: &mut Of<L>,
    arguments: &mut [Of<L>],
) {
    let l = p.l;
    let mut wanted = l.mask(0);
    for (k, x) in face.region().iter().enumerate() {
        arguments[k] = conjugated(l, p.roles[k], x);
        if p.roles[k].varies() {
            wanted = wanted | is_wide(l, x);
        }
    }
    wanted = wanted & lanes & face.live() & is_wide(l, least);
    if any(l, wanted & face.open()) {
        search::fix_repeated(p, face, wanted & face.open(), least.lo, arguments);
    }
    if any(l, wanted) {
        let reached = p.kernels.conjugate(&mut Conjugate::new(l, wanted), arguments);
        let reached = l.min(&orient(l, face.negated(), &reached).hi, &least.hi);
        least.hi = l.select(wanted, &reached, &least.hi);
    }
}
