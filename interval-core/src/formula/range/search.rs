//! A few steps of descent in plain floating point, to find where an inner bound is worth proving.

use super::face::Face;
use crate::ends::{self, Ends, Of};
use crate::formula::arithmetic::Nearest;
use crate::formula::boxes::{along, any, clamp, finite, window};
use crate::formula::emitted::Role;
use crate::formula::kernels::Problem;
use crate::formula::memory::lend;
use crate::rounding::Lanes;

const STEPS: usize = 6;

/// The search ends when a step promises less than this share of what the first one did.
const ENOUGH: f64 = 1e-3;

/// Where the search starts along each side: near the middle, but off the symmetries that would make
/// a derivative vanish there.
const STARTS: [f64; 7] = [0.531, 0.457, 0.519, 0.563, 0.479, 0.443, 0.547];

/// In each of `lanes`, fixes the repeated variables of `arguments` at a point of the face with a low
/// value. No value is below `bound`.
#[inline(always)]
pub fn fix_repeated<L: Lanes>(
    p: Problem<'_, L>,
    face: &Face<'_, L>,
    lanes: L::Mask,
    bound: L::Value,
    arguments: &mut [Of<L>],
) {
    let l = p.l;
    lend(
        l,
        arguments.len(),
        l.splat(0.0),
        #[inline(always)]
        |memory| {
            let point = lowest(p, face, lanes, bound, memory);
            for (k, x) in arguments.iter_mut().enumerate() {
                if p.roles[k] == Role::Repeated {
                    *x = ends::select(l, lanes, &Ends::point(point[k]), x);
                }
            }
        },
    );
}

/// Each variable has its own step, taken against the sign of its derivative. A step grows while the
/// sign holds; when it changes, the secant says how far back the turning point lies.
#[inline(always)]
fn lowest<'n, L: Lanes>(
    p: Problem<'_, L>,
    face: &Face<'_, L>,
    lanes: L::Mask,
    bound: L::Value,
    [best, slope, step, trial, trial_slope]: [&'n mut [L::Value]; 5],
) -> &'n [L::Value] {
    let (l, region) = (p.l, face.region());
    let (zero, sign) = (l.splat(0.0), l.select(face.negated(), &l.splat(-1.0), &l.splat(1.0)));
    let mut a = Nearest { lanes: l, active: lanes };
    let varying = || (0..region.len()).filter(|&i| p.roles[i].varies());

    for (i, x) in region.iter().enumerate() {
        best[i] = along(l, x, l.splat(STARTS[i % STARTS.len()]));
        trial[i] = best[i];
        let x = window(l, x);
        step[i] = l.minus(x.hi, x.lo);
    }
    let mut lowest = l.times(sign, (p.kernels.estimate)(&mut a, best, p.roles, slope));

    let mut worthwhile = zero;
    for taken in 0..STEPS {
        let mut gain = zero;
        for i in varying() {
            let rising = l.lt(&zero, &l.times(sign, slope[i]));
            let target = l.plus(best[i], l.select(rising, &l.neg(&step[i]), &step[i]));
            trial[i] = clamp(l, target, &finite(l, &region[i]));
            step[i] = l.abs(&l.minus(trial[i], best[i]));
            gain = l.plus(gain, l.max(&l.times(step[i], l.abs(&slope[i])), &zero));
        }
        if taken == 0 {
            worthwhile = l.times(gain, l.splat(ENOUGH));
        }
        // No step can gain more than the distance to the lower bound.
        a.active = a.active & l.lt(&worthwhile, &l.min(&l.minus(lowest, bound), &gain));
        if !any(l, a.active) {
            break;
        }
        let value = l.times(sign, (p.kernels.estimate)(&mut a, trial, p.roles, trial_slope));
        let better = a.active & l.lt(&value, &lowest);
        lowest = l.select(better, &value, &lowest);
        for i in varying() {
            let turned = l.lt(&l.times(slope[i], trial_slope[i]), &zero);
            let share = l.over(slope[i], l.minus(slope[i], trial_slope[i]));
            let back = l.select(turned, &l.minus(l.splat(1.0), share), &l.splat(2.0));
            let short = l.select(turned, &l.min(&share, &l.splat(0.5)), &l.splat(0.4));
            let next = l.times(step[i], l.select(better, &back, &short));
            // A variable that rested against its bound may have to leave it.
            step[i] = l.select(l.lt(&zero, &step[i]), &next, &l.minus(region[i].hi, region[i].lo));
            best[i] = l.select(better, &trial[i], &best[i]);
            slope[i] = l.select(better, &trial_slope[i], &slope[i]);
        }
    }
    best
}
