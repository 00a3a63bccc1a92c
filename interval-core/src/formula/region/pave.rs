//! Paving. Large boxes come first, so a search that is cut short is coarse everywhere alike.

use core::ops::ControlFlow;
use std::collections::VecDeque;
use std::{vec, vec::Vec};

use super::cells::{Cell, Trial};
use crate::ends::Ends;
use crate::formula::engine::sides::{self, Snap, extent};
use crate::formula::engine::{Engine, Progress, RefineOptions, Search};
use crate::interval::Interval;

/// A thinner slice of a box is not worth a box of its own.
const SLICE: f64 = 1.0 / 16.0;

pub struct Paver<'a> {
    trial: Trial<'a>,
    options: RefineOptions,
    snap: Snap,
    pub waiting: VecDeque<Cell>,
    /// The sides of the boxes, one box after another.
    pub inside: Vec<Interval>,
    pub undecided: Vec<Interval>,
}

pub struct Job {
    cell: Cell,
    /// The slices that were taken off as inside.
    inside: Vec<Interval>,
    cut: Option<(usize, f64)>,
    /// The greatest width beyond the tolerance before it was examined, or zero.
    excess: f64,
}

impl<'a> Paver<'a> {
    pub fn new(trial: Trial<'a>, options: RefineOptions, snap: Snap) -> Self {
        let waiting = [trial.cell((0..trial.logic.claims.len()).collect())].into();
        Self { trial, options, snap, waiting, inside: vec![], undecided: vec![] }
    }

    pub fn run(
        &mut self,
        engine: &mut Engine,
        progress: &mut dyn FnMut(&Progress) -> ControlFlow<()>,
    ) {
        engine
            .run(self, |paver, boxes| progress(&Progress { boxes, waiting: paver.waiting.len() }));
    }

    /// Takes off what lies outside the `doubt`. Its own faces may be in doubt, so it is widened first.
    fn peel(&self, x: &mut [Interval], doubt: &[Interval], inside: &mut Vec<Interval>) {
        for (k, doubt) in doubt.iter().enumerate() {
            let wider = Ends::new(doubt.lo().next_down(), doubt.hi().next_up());
            let (wider, least) = ((self.snap)(Interval::trusted(wider)), SLICE * extent(x[k]));
            for (at, slice) in [(wider.lo(), 0), (wider.hi(), 1)] {
                let halves = (x[k].lo() < at && at < x[k].hi()).then(|| sides::halves(x[k], at));
                if let Some(halves) = halves.filter(|halves| extent(halves[slice]) >= least) {
                    x[k] = halves[slice];
                    inside.extend_from_slice(x);
                    x[k] = halves[1 - slice];
                }
            }
        }
    }

    fn wide(&self, x: &[Interval]) -> impl Iterator<Item = (usize, Interval)> {
        x.iter().copied().enumerate().filter(|(_, x)| extent(*x) > self.options.tolerance(x.mag()))
    }

    /// Across the widest side that is too wide, at a float of the caller's type.
    fn cut(&self, x: &[Interval]) -> Option<(usize, f64)> {
        let cuts = self.wide(x).filter_map(|(k, side)| {
            let near = (self.snap)(Interval::point(sides::cut_point(*side.ends())?));
            [near.lo(), near.hi()]
                .into_iter()
                .find(|&at| side.lo() < at && at < side.hi())
                .map(|at| (k, at))
        });
        cuts.max_by(|a, b| extent(x[a.0]).total_cmp(&extent(x[b.0])))
    }
}

impl Search for Paver<'_> {
    type Job = Job;
    const PRUNES: bool = false;

    fn take(&mut self, jobs: &mut Vec<Job>) {
        jobs.extend(self.waiting.pop_front().map(|cell| Job {
            cell,
            inside: vec![],
            cut: None,
            excess: 0.0,
        }));
    }

    fn examine(&self, jobs: &mut [Job]) {
        for job in &mut *jobs {
            job.excess = self.wide(&job.cell.x).fold(0.0, |most, (_, side)| extent(side).max(most));
        }
        let doubts =
            self.trial.examine(&mut Vec::from_iter(jobs.iter_mut().map(|job| &mut job.cell)));
        let n = doubts.len() / jobs.len();
        for (Job { cell, inside, cut, excess }, doubt) in jobs.iter_mut().zip(doubts.chunks(n)) {
            if cell.outside {
            } else if sides::is_disjoint(&cell.x, doubt) {
                cell.claims.clear();
            } else {
                self.peel(&mut cell.x, doubt, inside);
                *cut = self.cut(&cell.x);
                // What is left of a much larger box deserves a look of its own.
                cell.refined |= cell.x.iter().all(|&side| 2.0 * extent(side) < *excess);
            }
        }
    }

    fn admit(&mut self, Job { mut cell, inside, cut, .. }: Job) {
        self.inside.extend(inside);
        match cut {
            _ if cell.outside => {}
            _ if cell.claims.is_empty() => self.inside.extend(cell.x),
            Some((k, at)) => {
                let mut upper = cell.clone();
                [cell.x[k], upper.x[k]] = sides::halves(cell.x[k], at);
                self.waiting.extend([cell, upper]);
            }
            None if cell.refined => self.waiting.push_back(cell),
            None => self.undecided.extend(cell.x),
        }
    }

    fn cost(job: &Job) -> usize {
        job.cell.cost()
    }
}
