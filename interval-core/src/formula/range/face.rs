//! Pinning: where a continuous formula is monotone in a variable, its minimum lies at one end.

use super::continuous::Continuous;
use crate::ends::{self, Of};
use crate::formula::arithmetic::Outward;
use crate::formula::boxes::{any, is_wide, orient};
use crate::formula::emitted::Role;
use crate::formula::kernels::{Kernels, Problem};
use crate::rounding::Lanes;

/// How often the derivatives are taken again after some variables have been pinned.
const ROUNDS: usize = 3;

/// In each live lane, a face of a continuous box that holds a point of the box's minimum.
///
/// A lane that seeks the maximum works on the negated formula.
pub struct Face<'m, L: Lanes> {
    live: L::Mask,
    negated: L::Mask,
    open: L::Mask,
    region: &'m [Of<L>],
    slopes: &'m [Of<L>],
}

impl<'m, L: Lanes> Face<'m, L> {
    /// Pins what the derivatives allow, and takes them again while that helps.
    #[inline(always)]
    pub fn new(p: Problem<'_, L>, boxes: Continuous<'m, L>, negated: L::Mask) -> Self {
        let (l, (live, region, slopes)) = (p.l, boxes.into_parts());
        let (mut open, mut moved) = pin(p, live, negated, region, slopes);
        for _ in 0..ROUNDS {
            if !any(l, open & moved) {
                break;
            }
            // An open lane that has not moved gets the derivatives that it had.
            p.kernels.survey(&mut Outward::new(l, open), region, p.roles, slopes);
            (open, moved) = pin(p, open, negated, region, slopes);
        }
        Self { live, negated, open, region, slopes }
    }

    /// The lanes that have a face. The others keep their boxes.
    #[inline(always)]
    pub fn live(&self) -> L::Mask {
        self.live
    }

    #[inline(always)]
    pub fn negated(&self) -> L::Mask {
        self.negated
    }

    /// The live lanes where a repeated variable is not pinned, so that evaluation is not exact.
    #[inline(always)]
    pub fn open(&self) -> L::Mask {
        self.open
    }

    #[inline(always)]
    pub fn region(&self) -> &'m [Of<L>] {
        self.region
    }

    /// In the open lanes, enclosures of the derivatives on the face. They are not negated.
    #[inline(always)]
    pub fn slopes(&self) -> &'m [Of<L>] {
        self.slopes
    }
}

/// Fixes each monotone variable at its better end. Gives the lanes that stay open, and those that moved.
#[inline(always)]
fn pin<L: Lanes>(
    p: Problem<'_, L>,
    lanes: L::Mask,
    negated: L::Mask,
    region: &mut [Of<L>],
    slopes: &[Of<L>],
) -> (L::Mask, L::Mask) {
    let l = p.l;
    let [mut open, mut moved] = [l.mask(0); 2];
    for ((x, slope), &role) in region.iter_mut().zip(slopes).zip(p.roles) {
        if role.varies() {
            let pinned = ends::select(l, lanes, &ends::pin(l, x, &orient(l, negated, slope)), x);
            moved = moved | (is_wide(l, x) & !is_wide(l, &pinned));
            if role == Role::Repeated {
                open = open | is_wide(l, &pinned);
            }
            *x = pinned;
        }
    }
    (open & lanes, moved)
}
