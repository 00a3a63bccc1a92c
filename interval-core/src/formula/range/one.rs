//! Every stage, for one box. Lane 0 seeks its minimum and lane 1 its maximum.

use super::descent::Descent;
use super::{Bounds, Found, lane};
use crate::ends::{self, Ends, Of};
use crate::formula::kernels::{Kernels, Scratch};
use crate::formula::schedule::Schedule;
use crate::rounding::Portable;

const BOTH: u8 = 0b11;

/// The bounds on a box; without `inner`, only the outer one counts.
#[inline(always)]
pub fn one<L: Schedule>(l: L, kernels: &Kernels<L>, x: &[Ends<f64>], inner: bool) -> Found {
    let mut found = Bounds::unknown(Portable::TOKEN);
    kernels.with_scratch(
        l,
        #[inline(always)]
        |Scratch { intervals: [region, slopes, spare], .. }| {
            for (region, &x) in region.iter_mut().zip(x) {
                *region = ends::splat(l, x);
            }
            found = bound(l, kernels, [region, slopes, spare], inner);
        },
    );
    found
}

/// [`one`], for the box that is in every lane of `region`.
#[inline(always)]
pub fn bound<L: Schedule>(
    l: L,
    kernels: &Kernels<L>,
    [region, slopes, spare]: [&mut [Of<L>]; 3],
    inner: bool,
) -> Found {
    let mut earlier = Bounds::unknown(Portable::TOKEN);
    if kernels.shape.single_use {
        earlier = Bounds::direct(l, kernels, [region, slopes], 1, inner).lane(l, 0);
        if !kernels.shape.dependent || !earlier.unfinished {
            return earlier;
        }
    }
    let mut found = Bounds::survey(l, kernels, [region, slopes], BOTH).lane(l, 0);
    if found.unfinished {
        l.doubt(kernels, region, &mut found);
    }
    if !found.continuous {
        return found;
    }

    let live = l.mask(BOTH);
    let first = Descent::new(l, kernels, live, l.mask(0b10), [region, slopes]);
    if L::LANES > 1 {
        descend(&mut [first], &mut found, inner, spare);
    } else {
        kernels.with_scratch(l, |Scratch { intervals: [region, slopes, _], .. }| {
            region.copy_from_slice(first.region);
            slopes.copy_from_slice(first.slopes);
            let second = Descent::new(l, kernels, live, live, [region, slopes]);
            let first = Descent::new(l, kernels, live, l.mask(0), [first.region, first.slopes]);
            descend(&mut [first, second], &mut found, inner, spare);
        });
    }
    if kernels.shape.single_use && earlier.continuous {
        for (least, earlier) in found.least.iter_mut().zip(&earlier.least) {
            *least = ends::meet(Portable::TOKEN, least, earlier);
        }
    }
    found
}

/// Runs the two descents, which share a vector if it has the lanes, and splits those that stay loose.
#[inline(always)]
fn descend<L: Schedule>(
    descents: &mut [Descent<'_, L>],
    found: &mut Found,
    mut inner: bool,
    spare: &mut [Of<L>],
) {
    let place = |side: usize| (side / L::LANES, side % L::LANES);
    let mut loose = [false; 2];
    // Looseness is judged by the inner bound. So that the outer bound is the same without one, it is
    // found after all if the values that are known anyway leave the question open.
    for _ in 0..2 {
        for descent in &mut *descents {
            let stale = descent.pin();
            descent.finish(stale, inner, spare);
        }
        for side in 0..2 {
            let (k, i) = place(side);
            let Descent { l, least, open, .. } = descents[k];
            found.least[side] =
                ends::meet(Portable::TOKEN, &lane(l, &least, i), &found.least[side]);
            loose[side] = l.bits(open) >> i & 1 == 1;
        }
        loose = [0, 1].map(|side| loose[side] && found.is_loose(Portable::TOKEN, side));
        if core::mem::replace(&mut inner, true) || loose == [false; 2] {
            break;
        }
    }
    for side in 0..2 {
        let (k, i) = place(side);
        if loose[side] {
            let least = descents[k].l.split(descents[k].kernels, &descents[k], i);
            found.least[side] = ends::meet(Portable::TOKEN, &least, &found.least[side]);
        }
    }
}
