//! The last resort for a loose end: cut the box into eight, and again the piece that holds the bound.

use super::bounds::{Goal, OneBox};
use super::continuous::{Continuous, Proved};
use super::cuts::{Cuts, PIECES};
use super::face::Face;
use super::{descent, expansion};
use crate::ends::{self, Ends, Of};
use crate::formula::boxes::{all_if, extract, has, lane, orient};
use crate::formula::emitted::Role;
use crate::formula::kernels::Problem;
use crate::formula::memory::{self, lend};
use crate::rounding::{Lanes, Portable};

/// How many pieces may be cut for one end.
const ROUNDS: usize = 8;

/// How many pieces may wait. One that finds no room keeps its bound.
const ROOM: usize = 32;

/// Narrows one end of the range over `whole`. `memory` has a place for each variable in each slice.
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
        n * (ROOM + 1).min(memory::MOST / (2 * n)),
        Ends::ENTIRE,
        #[inline(always)]
        |[regions, all_slopes]| {
            // The first place holds the piece that is being cut.
            let (cut, regions) = regions.split_at_mut(n);
            let (cut_slopes, all_slopes) = all_slopes.split_at_mut(n);
            let mut waiting = Waiting::new(n, regions, all_slopes);

            let boxes = Continuous::repeat(l, 1, whole, [region, slopes]);
            let face = Face::new(p, boxes, all_if(l, negated));
            waiting.admit(l, &face, 0, bounds.least(Portable::TOKEN, negated).lo, f64::INFINITY);

            let mut rounds = 0;
            while rounds < ROUNDS && bounds.is_loose(negated) {
                let Some(bound) = waiting.take_lowest(cut, cut_slopes) else { break };
                let mut least = Ends::new(bound, bounds.least(Portable::TOKEN, negated).hi);
                let worthless = least.hi - bounds.tolerance().max(0.0);
                // A Taylor form costs as much as several rounds, so it waits until one has failed.
                if rounds > 0 {
                    let expanded =
                        orient(Portable::TOKEN, negated, &expansion::enclose(p, cut, true));
                    least.lo = least.lo.max(expanded.lo);
                }
                let piece = whole.part(cut, cut_slopes);
                match choose_cuts(p.roles, piece).filter(|_| rounds == 0 || least.lo < worthless) {
                    None => waiting.floor = waiting.floor.min(least.lo),
                    Some(cuts) => {
                        let known = ends::splat(l, least);
                        for first in (0..PIECES).step_by(L::LANES) {
                            let boxes =
                                Continuous::pieces(p, piece, (cuts, first), [region, slopes]);
                            let face = Face::new(p, boxes, all_if(l, negated));
                            let found = descent::least(p, &face, &known, Goal::Both, arguments);
                            for i in 0..L::LANES {
                                least.hi = least.hi.min(lane(l, &found, i).hi);
                                waiting.admit(l, &face, i, lane(l, &found, i).lo, worthless);
                            }
                        }
                        rounds += 1;
                    }
                }
                bounds.record(Portable::TOKEN, negated, &Ends::new(waiting.bound(), least.hi));
            }
        },
    );
}

/// The mean-value form errs by about the width of a derivative times that of its variable.
#[inline(always)]
fn choose_cuts(roles: &[Role], piece: Proved<'_>) -> Option<Cuts> {
    Cuts::choose(roles.len(), |k| {
        let (x, slope) = (piece.region()[k], piece.slopes()[k]);
        let error = ((slope.hi - slope.lo) * (x.hi - x.lo)).min(f64::MAX);
        (roles[k] == Role::Repeated && x.lo < x.hi).then_some(error)
    })
}

/// The faces that hold the minimum, as far as the pieces so far can tell.
struct Waiting<'m> {
    variables: usize,
    regions: &'m mut [Ends<f64>],
    slopes: &'m mut [Ends<f64>],
    /// The lower bound on the face in each place; +∞ if the place is free.
    bounds: [f64; ROOM],
    /// The lowest bound on a face that will not be cut.
    floor: f64,
}

impl<'m> Waiting<'m> {
    fn new(variables: usize, regions: &'m mut [Ends<f64>], slopes: &'m mut [Ends<f64>]) -> Self {
        Self { variables, regions, slopes, bounds: [f64::INFINITY; ROOM], floor: f64::INFINITY }
    }

    fn places(&self) -> impl Iterator<Item = (usize, f64)> {
        self.bounds.into_iter().take(self.regions.len() / self.variables).enumerate()
    }

    /// No value on any face is lower.
    fn bound(&self) -> f64 {
        self.bounds.into_iter().fold(self.floor, f64::min)
    }

    /// Takes in the face in lane `i`. It waits if it is open and its `bound` is below `worthless`.
    #[inline(always)]
    fn admit<L: Lanes>(&mut self, l: L, face: &Face<'_, L>, i: usize, bound: f64, worthless: f64) {
        let mut dropped = bound;
        if has(l, face.open(), i)
            && bound < worthless
            && let Some((place, highest)) = self.places().max_by(|a, b| a.1.total_cmp(&b.1))
            && bound < highest
        {
            dropped = core::mem::replace(&mut self.bounds[place], bound);
            extract(l, face.region(), i, &mut self.regions[place * self.variables..]);
            extract(l, face.slopes(), i, &mut self.slopes[place * self.variables..]);
        }
        self.floor = self.floor.min(dropped);
    }

    /// Copies out the face with the lowest bound, if cutting it could raise that of the whole.
    fn take_lowest(&mut self, region: &mut [Ends<f64>], slopes: &mut [Ends<f64>]) -> Option<f64> {
        let lowest = self.places().min_by(|a, b| a.1.total_cmp(&b.1));
        let (place, bound) = lowest.filter(|&(_, bound)| bound < self.floor)?;
        self.bounds[place] = f64::INFINITY;
        region.copy_from_slice(&self.regions[place * self.variables..][..self.variables]);
        slopes.copy_from_slice(&self.slopes[place * self.variables..][..self.variables]);
        Some(bound)
    }
}
