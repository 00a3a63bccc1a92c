//! Every stage, for one box. Lane 0 seeks its minimum and lane 1 its maximum.

use super::descent::Descent;
use super::{Bounds, Found, lane};
use crate::ends::{self, Ends, Of};
use crate::formula::kernels::{Kernels, Scratch};
use crate::formula::schedule::Schedule;
use crate::rounding::Portable;

const BOTH: u8 = 0b11;

/// What is wanted for a box.
#[derive(Clone, Copy)]
pub enum Goal<'a> {
    /// Only the outer bound counts.
    Outer,
    Both,
    /// Both, given what a batch found with every stage but the last.
    Rest(&'a Found),
}

impl Goal<'_> {
    #[inline(always)]
    pub fn has_inner(self) -> bool {
        !matches!(self, Self::Outer)
    }
}

/// The bounds on a box.
#[inline(always)]
pub fn one<L: Schedule>(l: L, kernels: &Kernels<L>, x: &[Ends<f64>], goal: Goal<'_>) -> Found {
    let mut found = Bounds::unknown(Portable::TOKEN);
    kernels.with_scratch(
        l,
        #[inline(always)]
        |Scratch { intervals: [region, slopes, spare], .. }| {
            for (region, &x) in region.iter_mut().zip(x) {
                *region = ends::splat(l, x);
            }
            found = bound(l, kernels, [region, slopes, spare], goal);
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
    goal: Goal<'_>,
) -> Found {
    let mut earlier = Bounds::unknown(Portable::TOKEN);
    if kernels.shape.single_use {
        earlier = Bounds::direct(l, kernels, [region, slopes], 1, goal.has_inner()).lane(l, 0);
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
        descend(&mut [first], &mut found, goal, spare);
    } else {
        kernels.with_scratch(l, |Scratch { intervals: [region, slopes, _], .. }| {
            region.copy_from_slice(first.region);
            slopes.copy_from_slice(first.slopes);
            let second = Descent::new(l, kernels, live, live, [region, slopes]);
            let first = Descent::new(l, kernels, live, l.mask(0), [first.region, first.slopes]);
            descend(&mut [first, second], &mut found, goal, spare);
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
    goal: Goal<'_>,
    spare: &mut [Of<L>],
) {
    for descent in &mut *descents {
        let stale = descent.pin();
        match goal {
            Goal::Rest(known) => {
                descent.narrow(stale, spare);
                found.least = known.least;
            }
            _ => descent.finish(stale, goal.has_inner(), spare),
        }
    }
    let mut loose = take_in(descents, found);
    // Looseness is judged by the inner bound. So that the outer bound is the same without one, it is
    // found after all if the values that are known anyway leave the question open.
    if !goal.has_inner() && loose.contains(&true) {
        for descent in &mut *descents {
            descent.l.reach(descent.kernels, descent);
        }
        loose = take_in(descents, found);
    }
    for (side, least) in found.least.iter_mut().enumerate().filter(|&(side, _)| loose[side]) {
        let whole = &descents[side / L::LANES];
        let by_pieces = whole.l.split(whole.kernels, whole, side % L::LANES, least.hi);
        *least = ends::meet(Portable::TOKEN, &by_pieces, least);
    }
}

/// Takes in the descents' results, and says which of the two is open and loose.
#[inline(always)]
fn take_in<L: Schedule>(descents: &[Descent<'_, L>], found: &mut Found) -> [bool; 2] {
    let mut open = [false; 2];
    for (side, (least, open)) in found.least.iter_mut().zip(&mut open).enumerate() {
        let (descent, i) = (&descents[side / L::LANES], side % L::LANES);
        *least = ends::meet(Portable::TOKEN, &lane(descent.l, &descent.least, i), least);
        *open = descent.l.bits(descent.open) >> i & 1 == 1;
    }
    [0, 1].map(|side| open[side] && found.is_loose(Portable::TOKEN, side))
}
