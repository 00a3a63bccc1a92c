//! Bounds on the minimum of a continuous formula over a box. A lane that seeks the maximum works on
//! the negated formula.

use super::{finite, search};
use crate::ends::{self, Ends, Of, set};
use crate::formula::arithmetic::{Conjugate, Outward};
use crate::formula::kernels::Kernels;
use crate::rounding::Lanes;

/// How often the derivatives are taken again after some variables have been pinned.
const ROUNDS: usize = 3;

pub struct Descent<'a, L: Lanes> {
    pub l: L,
    pub kernels: &'a Kernels<L>,
    /// The lanes at work. The formula is continuous on their boxes.
    live: L::Mask,
    /// The lanes that seek the maximum.
    pub negated: L::Mask,
    /// A face of the box that holds a point of the minimum.
    pub region: &'a mut [Of<L>],
    /// Encloses the derivatives on `region`.
    pub slopes: &'a mut [Of<L>],
    /// The arguments or derivatives of the latest kernel call.
    pub spare: &'a mut [Of<L>],
    /// Encloses the minimum.
    pub least: Of<L>,
}

impl<'a, L: Lanes> Descent<'a, L> {
    #[inline(always)]
    pub fn new(l: L, kernels: &'a Kernels<L>, live: L::Mask, memory: [&'a mut [Of<L>]; 3]) -> Self {
        let [region, slopes, spare] = memory;
        let least = ends::splat(l, Ends::ENTIRE);
        Self { l, kernels, live, negated: l.mask(0), region, slopes, spare, least }
    }

    /// Begins with the results of a survey of the box in `region`.
    #[inline(always)]
    pub fn start(&mut self, negated: L::Mask, gradient: &[Of<L>], value: &Of<L>) {
        self.negated = negated;
        self.least = self.orient(value);
        for (i, slope) in gradient.iter().enumerate() {
            self.slopes[i] = self.orient(slope);
        }
    }

    #[inline(always)]
    pub fn orient(&self, a: &Of<L>) -> Of<L> {
        ends::select(self.l, self.negated, &ends::neg(self.l, a), a)
    }

    /// Takes in another enclosure of the minimum.
    #[inline(always)]
    fn record(&mut self, lanes: L::Mask, least: &Of<L>) {
        let l = self.l;
        self.least = ends::select(l, lanes, &ends::meet(l, least, &self.least), &self.least);
    }

    /// Fixes each monotone variable at its better end, and looks again while that helps.
    ///
    /// Returns the lanes that are still open: a repeated variable is left, so evaluation is not exact.
    #[inline(always)]
    pub fn pin(&mut self) -> L::Mask {
        let l = self.l;
        let mut round = 0;
        let mut unevaluated = l.mask(0);
        loop {
            let (mut moved, mut open) = (l.mask(0), l.mask(0));
            for (i, x) in self.region.iter_mut().enumerate() {
                let pinned = ends::pin(l, x, &self.slopes[i]);
                let wide = l.lt(&pinned.lo, &pinned.hi);
                moved = moved | (l.lt(&x.lo, &x.hi) & !wide);
                if self.kernels.shape.repeated[i] {
                    open = open | wide;
                }
                *x = pinned;
            }
            let (moved, open) = (moved & self.live, open & self.live);
            let again = if round < ROUNDS { moved & open } else { l.mask(0) };
            unevaluated = (unevaluated | moved) & !again;
            if l.bits(again) == 0 {
                if l.bits(unevaluated) != 0 {
                    let value =
                        (self.kernels.value)(&mut Outward::new(l, unevaluated), self.region);
                    self.record(unevaluated, &self.orient(&value));
                }
                return open;
            }
            self.survey(again);
            round += 1;
        }
    }

    #[inline(always)]
    fn survey(&mut self, lanes: L::Mask) {
        let l = self.l;
        let value = (self.kernels.survey)(&mut Outward::new(l, lanes), self.region, self.spare);
        self.record(lanes, &self.orient(&value));
        for i in 0..self.slopes.len() {
            self.slopes[i] = ends::select(l, lanes, &self.orient(&self.spare[i]), &self.slopes[i]);
        }
    }

    /// Applies the formula's costly methods to the region.
    #[inline(always)]
    pub fn go_deep(&mut self, lanes: L::Mask) {
        if self.kernels.shape.deep {
            let value = (self.kernels.deep)(&mut Outward::new(self.l, lanes), self.region);
            self.record(lanes, &self.orient(&value));
        }
    }

    /// Applies the mean-value form in the repeated variables, or in `all` of them.
    ///
    /// Leaves the centre in `spare`, and returns the formula's value there.
    #[inline(always)]
    pub fn expand(&mut self, lanes: L::Mask, all: bool) -> Of<L> {
        let l = self.l;
        let mut change = ends::splat(l, Ends::point(0.0));
        for (i, x) in self.region.iter().enumerate() {
            self.spare[i] = *x;
            if all || self.kernels.shape.repeated[i] {
                self.spare[i] = Ends::point(best_centre(l, x, &self.slopes[i]));
                let offset = ends::sub(l, x, &self.spare[i]);
                change = ends::add(l, &change, &set::mul(l, &self.slopes[i], &offset));
            }
        }
        let value = (self.kernels.value)(&mut Outward::new(l, lanes), self.spare);
        let value = self.orient(&value);
        self.record(lanes, &Ends::new(ends::add(l, &value, &change).lo, value.hi));
        value
    }

    /// Finds low values that the formula takes: at a searched point in the variables that repeat,
    /// and by conjugation over the whole interval of each that does not.
    #[inline(always)]
    pub fn reach(&mut self, open: L::Mask, numbers: &mut [&mut [L::Value]; 5]) {
        let l = self.l;
        let mut wide = l.mask(0);
        for x in &*self.region {
            wide = wide | (self.live & l.lt(&x.lo, &x.hi));
        }
        if l.bits(wide) == 0 {
            return;
        }
        let point = (l.bits(open) != 0).then_some(numbers);
        let point = match point {
            Some(numbers) => Some(search::lowest(self, open, numbers)),
            None => None,
        };
        for (i, x) in self.region.iter().enumerate() {
            self.spare[i] = match point {
                Some(point) if self.kernels.shape.repeated[i] => {
                    ends::select(l, open, &Ends::point(point[i]), x)
                }
                _ => finite(l, x).dual(),
            };
        }
        let reached = (self.kernels.conjugate)(&mut Conjugate::new(l, wide), self.spare);
        self.record(wide, &Ends::new(self.least.lo, self.orient(&reached).hi));
    }
}

/// Baumann's centre, which makes the mean-value form's lower bound highest: the point of `x` from
/// which the steepest fall to the left equals the steepest to the right.
#[inline(always)]
fn best_centre<L: Lanes>(l: L, x: &Of<L>, slope: &Of<L>) -> L::Value {
    let share = l.over(slope.lo, l.minus(slope.lo, slope.hi));
    let share = l.select(l.lt(&l.abs(&share), &l.splat(f64::INFINITY)), &share, &l.splat(0.5));
    search::along(l, &search::window(l, x), share)
}
