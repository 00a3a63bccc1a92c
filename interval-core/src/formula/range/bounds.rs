//! What is proved of a range.

use crate::ends::{self, Ends, Of};
use crate::formula::arithmetic::Outward;
use crate::formula::boxes::{finite, has, lane, or_empty};
use crate::formula::emitted::Role;
use crate::rounding::{Lanes, Portable};

/// Which bounds are wanted. The outer is the same either way.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    Outer,
    Both,
}

/// What is proved of the range over the box in each lane.
#[derive(Clone, Copy)]
pub struct Bounds<L: Lanes> {
    /// Holds every value; `[+∞, −∞]` if there is none.
    pub outer: Of<L>,
    /// Where the formula is continuous, some value is at least `lo` and some value at most `hi`.
    pub reached: Of<L>,
    pub defined: L::Mask,
    pub continuous: L::Mask,
}

/// The bounds for one box.
pub type OneBox = Bounds<Portable>;

/// An end of the range is loose when it is in doubt by more than this share of the range.
const LOOSE: f64 = 0.125;

impl<L: Lanes> Bounds<L> {
    /// From an evaluation on the whole box, and what its domain checks found.
    #[inline(always)]
    pub fn new(a: &Outward<L>, value: &Of<L>) -> Self {
        let outer = or_empty(a.lanes, a.active & !a.undefined, value);
        Self { outer, reached: *value, defined: a.defined, continuous: a.continuous }
    }

    /// Encloses the minimum, or with `negated` that of the negated formula.
    #[inline(always)]
    pub fn least(&self, l: L, negated: bool) -> Of<L> {
        match negated {
            false => Ends::new(self.outer.lo, self.reached.hi),
            true => ends::neg(l, &Ends::new(self.reached.lo, self.outer.hi)),
        }
    }

    /// Takes in another enclosure of [`least`](Self::least).
    #[inline(always)]
    pub fn record(&mut self, l: L, negated: bool, least: &Of<L>) {
        let least = ends::meet(l, least, &self.least(l, negated));
        match negated {
            false => Ends { lo: self.outer.lo, hi: self.reached.hi } = least,
            true => Ends { lo: self.reached.lo, hi: self.outer.hi } = ends::neg(l, &least),
        }
    }

    /// About how far the outer bound is from the inner at this end.
    #[inline(always)]
    pub fn gap(&self, l: L, negated: bool) -> L::Value {
        let least = self.least(l, negated);
        l.minus(least.hi, least.lo)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn lane(&self, l: L, i: usize) -> OneBox {
        OneBox {
            outer: lane(l, &self.outer, i),
            reached: lane(l, &self.reached, i),
            defined: has(l, self.defined, i),
            continuous: has(l, self.continuous, i),
        }
    }
}

impl OneBox {
    /// Nothing is proved.
    pub const UNKNOWN: Self =
        Self { outer: Ends::ENTIRE, reached: Ends::ENTIRE, defined: false, continuous: false };

    /// The gap at an end that is not worth more work.
    #[inline(always)]
    pub fn tolerance(&self) -> f64 {
        LOOSE * (self.reached.lo - self.reached.hi)
    }

    #[inline(always)]
    pub fn is_loose(&self, negated: bool) -> bool {
        self.tolerance() < self.gap(Portable::TOKEN, negated)
    }
}

/// A variable as the conjugate kernel takes it: its ends exchanged, unless it is one unknown number.
#[inline(always)]
pub fn conjugated<L: Lanes>(l: L, role: Role, x: &Of<L>) -> Of<L> {
    if role.varies() { finite(l, x).dual() } else { *x }
}
