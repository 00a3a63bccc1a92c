//! The last resort for a loose end: cut the box into eight, and again the piece that holds the bound.

use super::bounds::OneBox;
use super::continuous::{Continuous, Proved};
use super::cuts::{Cuts, PIECES};
use super::face::Face;
use super::waiting::{ROOM, Waiting};
use super::{descent, expansion};
use crate::ends::{self, Ends, Of};
use crate::formula::arithmetic::Outward;
use crate::formula::boxes::{all_if, any, broadcast, lane, orient};
use crate::formula::kernels::Problem;
use crate::formula::memory::{self, lend};
use crate::rounding::{Lanes, Portable};

/// How many times a piece may be cut into eight, for one end.
const ROUNDS: usize = 8;

/// After three rounds, a gap of this many tolerances will not be closed by the rest.
const HOPELESS: f64 = 1e4;

/// A piece whose plain bound is within this share of the tolerance needs no derivatives.
const CLOSE: f64 = 0.1;

/// A piece whose bound is further off than this share of the tolerance is searched again.
const DOUBTFUL: f64 = 0.3;

/// The search for one end of the range over a box.
struct Split<'a, 'm, L: Lanes> {
    p: Problem<'a, L>,
    whole: Proved<'a>,
    negated: bool,
    waiting: Waiting<'m>,
}

/// Narrows one end of the range over `whole`. Each slice of memory has a place for each variable.
#[inline(always)]
pub fn tighten<L: Lanes>(
    p: Problem<'_, L>,
    whole: Proved<'_>,
    negated: bool,
    bounds: &mut OneBox,
    [region, slopes, arguments]: [&mut [Of<L>]; 3],
) {
    let (l, n) = (p.l, p.roles.len());
    lend(
        l,
        n * (ROOM + 1).min(memory::MOST / n),
        Ends::ENTIRE,
        #[inline(always)]
        |[regions]| {
            let (piece, regions) = regions.split_at_mut(n);
            let mut split = Split { p, whole, negated, waiting: Waiting::new(p.roles, regions) };
            let face =
                Face::new(p, Continuous::repeat(l, 1, whole, [region, slopes]), all_if(l, negated));
            split.waiting.admit(l, &face, 0, bounds.least(Portable::TOKEN, negated).lo);

            let mut rounds = 0;
            while rounds < ROUNDS && bounds.is_loose(negated) {
                let Some((bound, cuts)) = split.waiting.take_lowest(piece) else { break };
                let mut least = Ends::new(bound, bounds.least(Portable::TOKEN, negated).hi);
                let tolerance = bounds.tolerance().max(0.0);
                // A Taylor form costs as much as several rounds, so it waits until one has failed.
                if rounds > 0 {
                    let expanded = expansion::enclose(p, piece, true);
                    least.lo = least.lo.max(orient(Portable::TOKEN, negated, &expanded).lo);
                }
                let gap = least.hi - least.lo;
                if (rounds > 0 && gap <= tolerance) || (rounds > 2 && gap > HOPELESS * tolerance) {
                    split.waiting.dismiss(least.lo);
                } else {
                    least.hi =
                        split.round(piece, cuts, least, tolerance, [region, slopes, arguments]);
                    rounds += 1;
                }
                bounds.record(
                    Portable::TOKEN,
                    negated,
                    &Ends::new(split.waiting.bound(), least.hi),
                );
            }
        },
    );
}

impl<L: Lanes> Split<'_, '_, L> {
    /// Bounds the pieces of a `part` of the box, and lets the loose ones wait. `least` has a bound on the
    /// part, and the lowest value reached anywhere, which it gives again with what the pieces reach.
    #[inline(always)]
    fn round(
        &mut self,
        part: &[Ends<f64>],
        cuts: Cuts,
        least: Ends<f64>,
        tolerance: f64,
        [region, slopes, arguments]: [&mut [Of<L>]; 3],
    ) -> f64 {
        let (p, l, negated) = (self.p, self.p.l, all_if(self.p.l, self.negated));
        let (known, mut reached) = (ends::splat(l, least), least.hi);
        let [close, loose] = [CLOSE, 1.0].map(|share| least.hi - share * tolerance);
        for first in (0..PIECES).step_by(L::LANES) {
            broadcast(l, part, region);
            cuts.apply(l, first, region);
            let (mut found, mut live, mut face) = (known, l.mask(u8::MAX), None);
            // Cutting one side into eight often does the job by itself.
            if p.shape.deep && cuts.are_parallel() {
                let value = (p.kernels.deep)(&mut Outward::new(l, live), region);
                found = ends::meet(l, &orient(l, negated, &value), &known);
                live = l.lt(&found.lo, &l.splat(close));
            }
            if any(l, live) {
                let boxes = Continuous::parts(p, self.whole, live, [region, slopes]);
                let face = face.insert(Face::new(p, boxes, negated));
                found = ends::select(l, live, &descent::least(p, face, &found, arguments), &found);
                // The earlier search stands, unless a centre has beaten it or the piece leaves much room.
                let doubt = l.splat(least.hi - DOUBTFUL * tolerance);
                let promising = l.lt(&found.hi, &known.hi) | l.lt(&found.lo, &doubt) | !face.open();
                descent::reach(p, face, promising, &mut found, arguments);
            }
            for i in 0..L::LANES {
                let found = lane(l, &found, i);
                reached = reached.min(found.hi);
                match &face {
                    Some(face) if found.lo < loose => self.waiting.admit(l, face, i, found.lo),
                    _ => self.waiting.dismiss(found.lo),
                }
            }
        }
        reached
    }
}
