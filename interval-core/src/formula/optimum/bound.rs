//! What a box can hold of the points that are feasible and below a cutoff.
//!
//! Near a constrained minimum the objective has a slope, so its own bound errs in proportion to the
//! width. The Lagrangian, a sum of the rows in which the slopes cancel, errs by the width squared.

use std::{vec, vec::Vec};

use super::problem::Problem;
use crate::ends::{self, Ends, set};
use crate::formula::engine::sides::{self, extent};
use crate::formula::program::{Expansion, Machine, Newton, SWEEPS, Wide, enabled};
use crate::formula::region::Cell;
use crate::interval::Interval;
use crate::rounding::{MAX_LANES, lanes_of};

/// A side this narrow beside its magnitude is not cut.
const FINEST: f64 = 1e-15;

#[derive(Clone)]
pub struct Job {
    pub x: Vec<Interval>,
    /// What is left to prove of the claims that are no rows.
    pub cell: Option<Cell>,
    /// No such point has a lower value; +∞ if there is none.
    pub bound: f64,
    pub depth: usize,
    pub cut: Option<(usize, f64)>,
    /// It was examined again without a cut.
    pub repeated: bool,
    /// A point that seems to meet the rows, and about its value.
    pub candidate: Option<(f64, Vec<f64>)>,
}

/// What all boxes of a round are held to.
pub struct Limits<'a> {
    pub problem: &'a Problem,
    pub cutoff: f64,
    /// A weight for each row, from the best local minimum.
    pub multipliers: Option<&'a [f64]>,
}

impl Limits<'_> {
    pub fn examine<L: Wide>(&self, machine: &mut Machine<'_, L>, jobs: &mut [&mut Job]) {
        let (l, Problem { part, domain, parameters, .. }) = (machine.l, self.problem);
        let (n, last) = (domain.len(), self.problem.allowed.len());
        let allowed =
            [&self.problem.allowed[..], &[Ends::new(f64::NEG_INFINITY, self.cutoff)]].concat();
        let units: Vec<_> = domain.iter().map(|&side| sides::unit(side)).collect();
        let (mut expansion, mut newton) =
            (Expansion::new(machine, part), Newton::new(l, last + 1, n));
        let (mut x, mut open) = (machine.room(n), vec![u8::MAX; last + 1]);
        let (mut shares, mut weights) = (vec![x[0].lo; n], vec![x[0].lo; last + 1]);
        enabled!(l, {
            for jobs in jobs.chunks_mut(L::LANES) {
                let mut alive = machine.load(&mut x, jobs.len(), |i, k| jobs[i].x[k]);
                let known: [_; MAX_LANES] =
                    core::array::from_fn(|i| jobs[i.min(jobs.len() - 1)].bound);
                jobs.iter_mut().for_each(|job| job.bound = f64::INFINITY);
                for _ in 0..SWEEPS {
                    alive = machine.sweep(part, &allowed, &mut x, alive);
                }
                if alive == 0 {
                    continue;
                }
                expansion.expand(machine, part, &x, alive);
                let mut hopeful = expansion.rows[last].centre_status.defined;
                for ((row, open), &allowed) in
                    expansion.rows[..last].iter().zip(&mut open).zip(&allowed)
                {
                    let Ends { lo, hi } = ends::splat(l, allowed);
                    *open = !(l.bits(l.le(&lo, &row.value.lo) & l.le(&row.value.hi, &hi))
                        & row.status.defined);
                    hopeful &= l.bits(l.le(&lo, &row.at_centre.lo) & l.le(&row.at_centre.hi, &hi));
                }
                alive = expansion.impose(&allowed, alive);
                for &row in &self.problem.strict {
                    alive &= !l.bits(set::is_zero(l, &expansion.rows[row].value));
                }
                // An inline interval is clamped to its exact ends, which its slopes do not show.
                let located = &mut x[..*parameters];
                if let Some(multipliers) = self.multipliers {
                    for (weight, &multiplier) in weights.iter_mut().zip(multipliers) {
                        *weight = l.splat(multiplier);
                    }
                    alive = expansion.lagrangian(&mut weights, located, alive);
                }
                if alive != 0 {
                    alive = newton.step(&mut expansion, located, alive);
                    newton.multipliers(&mut weights);
                    alive = expansion.lagrangian(&mut weights, located, alive);
                }
                expansion.smear(&units, &open, &mut shares);
                let objective = &expansion.rows[last];
                for i in lanes_of(alive) {
                    let (job, mut own) = (&mut *jobs[i], vec![0.0; n]);
                    job.bound = known[i].max(l.store(objective.value.lo)[i]);
                    let value = l.store(objective.at_centre.hi)[i];
                    if hopeful >> i & 1 == 1 && value < self.cutoff {
                        machine.unload(&expansion.centre, i, &mut job.x);
                        job.candidate = Some((value, job.x.iter().map(Interval::lo).collect()));
                    }
                    machine.unload(&x, i, &mut job.x);
                    for (own, &share) in own.iter_mut().zip(&shares) {
                        *own = l.store(share)[i];
                    }
                    job.cut = cut(job, &own, &units);
                }
            }
        });
    }
}

/// Claims that are no rows have no slopes here, so while one is open the widths count too.
fn cut(job: &Job, shares: &[f64], units: &[f64]) -> Option<(usize, f64)> {
    let width = |k: usize| (extent(job.x[k]) / units[k]).min(1.0);
    let is_open = job.cell.as_ref().is_some_and(|cell| !cell.claims.is_empty());
    let total = if is_open { (0..shares.len()).map(width).sum() } else { f64::INFINITY };
    sides::heaviest(&job.x, |k| {
        let is_wide = extent(job.x[k]) >= FINEST * job.x[k].mag();
        is_wide.then(|| shares[k] + 2.0 * width(k) / total)
    })
}
