//! Every stage, for one box. Lane 0 seeks its minimum and lane 1 its maximum.

use super::descent::Descent;
use super::{Bounds, Found, inhabited, lane};
use crate::ends::{self, Ends, Of};
use crate::formula::arithmetic::Outward;
use crate::formula::kernels::{Kernels, Scratch};
use crate::formula::schedule::Schedule;
use crate::rounding::Portable;

const BOTH: u8 = 0b11;

#[inline(always)]
pub fn in_scratch<L: Schedule>(l: L, kernels: &Kernels<L>, x: &[Ends<f64>], inner: bool) -> Found {
    let mut found = None;
    kernels.with_scratch(
        l,
        #[inline(always)]
        |Scratch { intervals: [region, slopes], .. }| {
            for (region, &x) in region.iter_mut().zip(x) {
                *region = ends::splat(l, x);
            }
            found = bound(l, kernels, [region, slopes], inner);
        },
    );
    found.unwrap_or_else(|| l.one(kernels, x, true))
}

/// The bounds on the box that is in every lane of `region`.
///
/// Whether to split a box depends on its inner bound. So without `inner` the answer is `None` if that
/// is needed after all, and the outer bound is the same either way.
#[inline(always)]
pub fn bound<L: Schedule>(
    l: L,
    kernels: &Kernels<L>,
    [region, slopes]: [&mut [Of<L>]; 2],
    inner: bool,
) -> Option<Found> {
    let mut earlier = Bounds::unknown(Portable::TOKEN);
    if kernels.shape.single_use {
        earlier = Bounds::direct(l, kernels, [region, slopes], 1, inner).lane(l, 0);
        if !kernels.shape.dependent || !earlier.unfinished {
            return Some(earlier);
        }
    }
    let mut a = Outward::new(l, inhabited(l, region, BOTH));
    let mut value = (kernels.survey)(&mut a, region, slopes);
    let mut found = Bounds::new(kernels, &a, &value).lane(l, 0);
    if found.unfinished {
        l.doubt(kernels, region, &mut found);
        value = ends::splat(l, found.least[0]);
    }
    if !found.continuous {
        return Some(found);
    }

    let live = l.mask(BOTH);
    let first = Descent::new(l, kernels, live, l.mask(0b10), [region, slopes], &value);
    let mut complete = true;
    if L::LANES > 1 {
        complete = descend(&mut [first], &mut found, inner);
    } else {
        kernels.with_scratch(l, |Scratch { intervals: [region, slopes], .. }| {
            region.copy_from_slice(first.region);
            slopes.copy_from_slice(first.slopes);
            let second = Descent::new(l, kernels, live, live, [region, slopes], &value);
            let first = Descent { region: first.region, slopes: first.slopes, ..first };
            complete = descend(&mut [first, second], &mut found, inner);
        });
    }
    if kernels.shape.single_use && earlier.continuous {
        for (least, earlier) in found.least.iter_mut().zip(&earlier.least) {
            *least = ends::meet(Portable::TOKEN, least, earlier);
        }
    }
    complete.then_some(found)
}

/// Runs the two descents, which share a vector if it has the lanes, and says whether that sufficed.
#[inline(always)]
fn descend<L: Schedule>(descents: &mut [Descent<'_, L>], found: &mut Found, inner: bool) -> bool {
    for descent in &mut *descents {
        descent.run(inner);
    }
    let place = |side: usize| (&descents[side / L::LANES], side % L::LANES);
    for side in 0..2 {
        let (descent, i) = place(side);
        found.least[side] = lane(descent.l, &descent.least, i);
    }
    let unsplit = *found;
    for side in 0..2 {
        let (descent @ &Descent { l, .. }, i) = place(side);
        if l.bits(descent.open) >> i & 1 == 1 && unsplit.is_loose(Portable::TOKEN, side) {
            if !inner {
                return false;
            }
            found.least[side] = ends::meet(
                Portable::TOKEN,
                &l.split(descent.kernels, descent, i),
                &found.least[side],
            );
        }
    }
    true
}
