//! A few steps of descent in plain floating point, to find where an inner bound is worth proving.

use super::descent::Descent;
use crate::ends::{Ends, Of};
use crate::formula::arithmetic::Nearest;
use crate::rounding::Lanes;

const STEPS: usize = 6;

/// The search ends when a step promises less than this share of what the first one did.
const ENOUGH: f64 = 1e-3;

/// Where the search starts along each side: near the middle, but off the symmetries that would make
/// a derivative vanish there.
const STARTS: [f64; 7] = [0.531, 0.457, 0.519, 0.563, 0.479, 0.443, 0.547];

/// A point of the region with a low value, in each of `lanes`.
///
/// Each variable has its own step, taken against the sign of its derivative. A step grows while the
/// sign holds; when it changes, the secant says how far back the turning point lies.
#[inline(always)]
pub fn lowest<'n, L: Lanes>(
    descent: &Descent<'_, L>,
    lanes: L::Mask,
    numbers: &'n mut [&mut [L::Value]; 5],
) -> &'n [L::Value] {
    let Descent { l, negated, ref region, .. } = *descent;
    let [best, slope, step, trial, trial_slope] = numbers;
    let (zero, sign) = (l.splat(0.0), l.select(negated, &l.splat(-1.0), &l.splat(1.0)));
    let mut a = Nearest { lanes: l, active: lanes };

    for (i, x) in region.iter().enumerate() {
        best[i] = along(l, x, l.splat(STARTS[i % STARTS.len()]));
        let x = window(l, x);
        step[i] = l.minus(x.hi, x.lo);
    }
    let mut lowest = l.times(sign, (descent.kernels.estimate)(&mut a, best, slope));

    let mut worthwhile = zero;
    for taken in 0..STEPS {
        let mut gain = zero;
        for (i, x) in region.iter().enumerate() {
            let rising = l.lt(&zero, &l.times(sign, slope[i]));
            let target = l.plus(best[i], l.select(rising, &l.neg(&step[i]), &step[i]));
            trial[i] = clamp(l, target, &super::finite(l, x));
            step[i] = l.abs(&l.minus(trial[i], best[i]));
            gain = l.plus(gain, l.max(&l.times(step[i], l.abs(&slope[i])), &zero));
        }
        if taken == 0 {
            worthwhile = l.times(gain, l.splat(ENOUGH));
        }
        // No step can gain more than the distance to the lower bound.
        a.active = a.active & l.lt(&worthwhile, &l.min(&l.minus(lowest, descent.least.lo), &gain));
        if l.bits(a.active) == 0 {
            break;
        }
        let value = l.times(sign, (descent.kernels.estimate)(&mut a, trial, trial_slope));
        let better = a.active & l.lt(&value, &lowest);
        lowest = l.select(better, &value, &lowest);
        for (i, x) in region.iter().enumerate() {
            let turned = l.lt(&l.times(slope[i], trial_slope[i]), &zero);
            let share = l.over(slope[i], l.minus(slope[i], trial_slope[i]));
            let back = l.select(turned, &l.minus(l.splat(1.0), share), &l.splat(2.0));
            let short = l.select(turned, &l.min(&share, &l.splat(0.5)), &l.splat(0.4));
            let next = l.times(step[i], l.select(better, &back, &short));
            // A variable that rested against its bound may have to leave it.
            step[i] = l.select(l.lt(&zero, &step[i]), &next, &l.minus(x.hi, x.lo));
            best[i] = l.select(better, &trial[i], &best[i]);
            slope[i] = l.select(better, &trial_slope[i], &slope[i]);
        }
    }
    best
}

/// `x` if it is bounded; otherwise a part of it of ordinary size, at its finite end or about zero.
#[inline(always)]
fn window<L: Lanes>(l: L, x: &Of<L>) -> Of<L> {
    let x = super::finite(l, x);
    let anchor = clamp(l, l.splat(0.0), &x);
    let size = l.plus(l.abs(&anchor), l.splat(1.0));
    Ends::new(
        l.select(l.lt(&l.splat(f64::MIN), &x.lo), &x.lo, &clamp(l, l.minus(anchor, size), &x)),
        l.select(l.lt(&x.hi, &l.splat(f64::MAX)), &x.hi, &clamp(l, l.plus(anchor, size), &x)),
    )
}

/// The point of `x` at this share of its width, or of its window if it is unbounded.
#[inline(always)]
pub fn along<L: Lanes>(l: L, x: &Of<L>, share: L::Value) -> L::Value {
    let (x, rest) = (&window(l, x), l.minus(l.splat(1.0), share));
    clamp(l, l.plus(l.times(rest, x.lo), l.times(share, x.hi)), x)
}

/// The point of `x` nearest `target`, and its lower end for NaN.
#[inline(always)]
fn clamp<L: Lanes>(l: L, target: L::Value, x: &Of<L>) -> L::Value {
    l.min(&l.max(&target, &x.lo), &x.hi)
}
