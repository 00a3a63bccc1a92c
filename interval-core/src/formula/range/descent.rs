//! Bounds on the minimum of a continuous formula over a box. A lane that seeks the maximum works on
//! the negated formula.

use super::{finite, search};
use crate::ends::{self, Ends, Of, set};
use crate::formula::arithmetic::{Conjugate, Outward};
use crate::formula::kernels::{Kernels, Scratch};
use crate::formula::schedule::Schedule;
use crate::rounding::Lanes;

/// How often the derivatives are taken again after some variables have been pinned.
const ROUNDS: usize = 3;

pub struct Descent<'a, L: Lanes> {
    pub l: L,
    pub kernels: &'a Kernels<L>,
    /// The lanes at work. The formula is continuous on their boxes.
    pub live: L::Mask,
    /// The lanes that seek the maximum.
    pub negated: L::Mask,
    /// The lanes where a repeated variable is not yet pinned, so that evaluation is not exact.
    pub open: L::Mask,
    /// The lanes whose region is more than a point.
    wide: L::Mask,
    /// A face of the box that holds a point of the minimum.
    pub region: &'a mut [Of<L>],
    /// Encloses the derivatives on `region`.
    pub slopes: &'a mut [Of<L>],
    /// Encloses the minimum.
    pub least: Of<L>,
}

impl<'a, L: Lanes> Descent<'a, L> {
    /// Begins with a box, and with the gradient that a survey of it gave.
    #[inline(always)]
    pub fn new(
        l: L,
        kernels: &'a Kernels<L>,
        live: L::Mask,
        negated: L::Mask,
        [region, slopes]: [&'a mut [Of<L>]; 2],
    ) -> Self {
        let descent = Self {
            l,
            kernels,
            live,
            negated,
            open: live,
            wide: live,
            region,
            slopes,
            least: ends::splat(l, Ends::ENTIRE),
        };
        for i in 0..descent.slopes.len() {
            descent.slopes[i] = descent.orient(&descent.slopes[i]);
        }
        descent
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

    /// Fixes each monotone variable at its better end.
    ///
    /// Returns the open lanes whose region has shrunk, where the derivatives may now say more.
    #[inline(always)]
    pub fn pin(&mut self) -> L::Mask {
        let l = self.l;
        let [mut moved, mut open, mut wide] = [l.mask(0); 3];
        for ((x, slope), &repeated) in
            self.region.iter_mut().zip(&*self.slopes).zip(self.kernels.shape.repeated)
        {
            let pinned = ends::pin(l, x, slope);
            let is_wide = l.lt(&pinned.lo, &pinned.hi);
            moved = moved | (l.lt(&x.lo, &x.hi) & !is_wide);
            wide = wide | is_wide;
            if repeated {
                open = open | is_wide;
            }
            *x = pinned;
        }
        (self.open, self.wide) = (open & self.live, wide & self.live);
        moved & self.open
    }

    /// Finishes the lanes that are not open. Evaluation is exact there, and so is its conjugate, which
    /// gives the `inner` bound of a wide region. `slopes` is overwritten.
    #[inline(always)]
    pub fn settle(&mut self, inner: bool) {
        let (l, closed) = (self.l, self.live & !self.open);
        let value = (self.kernels.value)(&mut Outward::new(l, closed), self.region);
        self.record(closed, &self.orient(&value));
        let wide = self.wide & closed;
        if inner && l.bits(wide) != 0 {
            for (dual, x) in self.slopes.iter_mut().zip(&*self.region) {
                *dual = finite(l, x).dual();
            }
            let reached = (self.kernels.conjugate)(&mut Conjugate::new(l, wide), self.slopes);
            self.record_reached(wide, &reached);
        }
    }

    #[inline(always)]
    fn record_reached(&mut self, lanes: L::Mask, reached: &Of<L>) {
        self.record(lanes, &Ends::new(self.least.lo, self.orient(reached).hi));
    }

    /// Surveys and pins again while that helps.
    #[inline(always)]
    pub fn narrow(&mut self, mut stale: L::Mask, spare: &mut [Of<L>]) {
        let l = self.l;
        for _ in 0..ROUNDS {
            if l.bits(stale) == 0 {
                break;
            }
            (self.kernels.survey)(&mut Outward::new(l, stale), self.region, spare);
            for (i, slope) in spare.iter().enumerate() {
                self.slopes[i] = ends::select(l, stale, &self.orient(slope), &self.slopes[i]);
            }
            stale = self.pin();
        }
    }

    /// Evaluates on the region with every method that the formula has.
    #[inline(always)]
    pub fn evaluate(&mut self, lanes: L::Mask) {
        if self.l.bits(lanes) != 0 {
            let value = (self.kernels.deep)(&mut Outward::new(self.l, lanes), self.region);
            self.record(lanes, &self.orient(&value));
        }
    }

    /// Applies the mean-value form in the repeated variables, or in `all` of them.
    ///
    /// Writes its centre to `centre`, and returns the formula's value there.
    #[inline(always)]
    pub fn expand(&mut self, all: bool, centre: &mut [Of<L>]) -> Of<L> {
        let l = self.l;
        let mut change = ends::splat(l, Ends::point(0.0));
        for (i, x) in self.region.iter().enumerate() {
            centre[i] = *x;
            if (all || self.kernels.shape.repeated[i])
                && l.bits(self.live & l.lt(&x.lo, &x.hi)) != 0
            {
                centre[i] = Ends::point(best_centre(l, x, &self.slopes[i]));
                change = ends::add(
                    l,
                    &change,
                    &set::mul(l, &self.slopes[i], &ends::sub(l, x, &centre[i])),
                );
            }
        }
        let value = (self.kernels.value)(&mut Outward::new(l, self.live), centre);
        let value = self.orient(&value);
        self.record(self.live, &Ends::new(ends::add(l, &value, &change).lo, value.hi));
        value
    }

    /// Finds low values that the formula takes: at a searched point in the variables that repeat,
    /// and by conjugation over the whole interval of each that does not.
    #[inline(always)]
    fn reach(&mut self, arguments: &mut [Of<L>], numbers: &mut [&mut [L::Value]; 5]) {
        let (l, wide) = (self.l, self.wide & self.live);
        for (dual, x) in arguments.iter_mut().zip(&*self.region) {
            *dual = finite(l, x).dual();
        }
        if l.bits(self.open) != 0 {
            let point = search::lowest(self, self.open, numbers);
            for (i, x) in arguments.iter_mut().enumerate() {
                if self.kernels.shape.repeated[i] {
                    *x = ends::select(l, self.open, &Ends::point(point[i]), x);
                }
            }
        }
        if l.bits(wide) != 0 {
            let reached = (self.kernels.conjugate)(&mut Conjugate::new(l, wide), arguments);
            self.record_reached(wide, &reached);
        }
    }
}

impl<L: Schedule> Descent<'_, L> {
    /// Does all there is to do after [`pin`](Self::pin).
    #[inline(always)]
    pub fn finish(&mut self, stale: L::Mask, inner: bool, spare: &mut [Of<L>]) {
        self.narrow(stale, spare);
        if self.l.bits(self.open) == 0 {
            return self.settle(inner);
        }
        // On the lanes that are not open, these two give what `settle` does.
        self.l.pursue(self.kernels, self);
        if inner {
            self.l.reach(self.kernels, self);
        }
    }
}

/// Raises the bound in the open lanes, by the formula's costly methods and the mean-value form.
#[inline(always)]
pub fn pursue<L: Lanes>(l: L, kernels: &Kernels<L>, descent: &mut Descent<'_, L>) {
    descent.evaluate(descent.open);
    kernels.with_scratch(
        l,
        #[inline(always)]
        |scratch| _ = descent.expand(false, scratch.intervals[0]),
    );
}

/// Lowers the value reached, in the lanes where the bound has not met it yet.
#[inline(always)]
pub fn reach<L: Lanes>(l: L, kernels: &Kernels<L>, descent: &mut Descent<'_, L>) {
    descent.live = descent.live & l.lt(&descent.least.lo, &descent.least.hi);
    descent.open = descent.open & descent.live;
    kernels.with_scratch(
        l,
        #[inline(always)]
        |Scratch { intervals: [arguments, ..], numbers }| descent.reach(arguments, numbers),
    );
}

/// Baumann's centre, which makes the mean-value form's lower bound highest: the point of `x` from
/// which the steepest fall to the left equals the steepest to the right.
#[inline(always)]
fn best_centre<L: Lanes>(l: L, x: &Of<L>, slope: &Of<L>) -> L::Value {
    let share = l.over(slope.lo, l.minus(slope.lo, slope.hi));
    let share = l.select(l.lt(&l.abs(&share), &l.splat(f64::INFINITY)), &share, &l.splat(0.5));
    search::along(l, x, share)
}
