//! Best-first branch and bound within a region.

use core::ops::ControlFlow;
use std::{vec, vec::Vec};

use super::bound::{Job, Limits};
use super::local::Local;
use super::problem::Problem;
use crate::ends::Ends;
use crate::formula::engine::sides;
use crate::formula::engine::{Engine, Queue, RefineOptions, Search};
use crate::formula::program::{Read, with_machine};
use crate::formula::region::{Cell, Trial};
use crate::interval::Interval;

/// Points that could improve on the best value by less than this share of the tolerance are not sought.
const SLACK: f64 = 0.75;

/// How many of a round's candidates are tried.
const CANDIDATES: usize = 4;

type Watch<'a> = &'a mut dyn FnMut(Ends<f64>, Option<&[f64]>, usize) -> ControlFlow<()>;

pub struct Minimiser<'a> {
    problem: &'a Problem,
    trial: Trial<'a>,
    options: RefineOptions,
    whole: Option<Job>,
    queue: Queue<Job>,
    /// The lowest bound of the boxes that cannot be cut.
    floor: f64,
    /// Every feasible point with a lower value lies in a box that waits, or in one of those.
    cutoff: f64,
    /// The value at or near `point` is at most this.
    best: f64,
    point: Option<Vec<f64>>,
    multipliers: Option<Vec<f64>>,
    candidates: Vec<(f64, Vec<f64>)>,
    /// The last round's first box, and the count of boxes at which a local search next starts from it.
    start: Vec<Interval>,
    next_descent: usize,
}

impl<'a> Minimiser<'a> {
    pub fn new(problem: &'a Problem, options: RefineOptions) -> Self {
        let (x, n) = (problem.domain.clone(), problem.parameters);
        let trial = Trial::new(&problem.logic, &x[..n], n, |side| side);
        let cell = (!problem.others.is_empty()).then(|| trial.cell(problem.others.clone()));
        let whole = Job {
            x,
            cell,
            bound: f64::NEG_INFINITY,
            depth: 0,
            cut: None,
            repeated: false,
            candidate: None,
        };
        Self {
            problem,
            trial,
            options,
            whole: Some(whole),
            queue: Queue::new(),
            floor: f64::INFINITY,
            cutoff: f64::INFINITY,
            best: f64::INFINITY,
            point: None,
            multipliers: None,
            candidates: vec![],
            start: vec![],
            next_descent: 0,
        }
    }

    /// Shows `watch` an enclosure of the infimum, the best point and the count of boxes, after each round.
    /// Both ends are +∞ if no point is feasible.
    pub fn run(mut self, watch: Watch<'_>) {
        Engine::new(self.options.max_boxes).run(&mut self, |search, boxes| {
            search.improve(boxes);
            let Self { floor, cutoff, best, .. } = *search;
            let waiting = search.whole.as_ref().map_or(search.queue.bound(), |whole| whole.bound);
            watch(Ends::new(waiting.min(floor).min(cutoff), best), search.point.as_deref(), boxes)?;
            let is_stuck = search.point.is_some() && waiting >= floor;
            if is_stuck { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
    }

    /// Between rounds: tries the candidates, and now and then a local search.
    fn improve(&mut self, boxes: usize) {
        let descends = boxes >= self.next_descent && !self.start.is_empty();
        if descends || !self.candidates.is_empty() {
            let problem = self.problem;
            with_machine!(problem.program, |machine| self.seek(machine, descends));
        }
        if descends {
            self.next_descent = boxes + (boxes / 2).clamp(16, 20_000);
        }
    }

    fn seek(&mut self, reader: &mut dyn Read, descends: bool) {
        let mut candidates = core::mem::take(&mut self.candidates);
        candidates.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (_, point) in candidates.iter().step_by(candidates.len() / CANDIDATES + 1) {
            if self.offer(reader, point) {
                break;
            }
        }
        let Problem { part, allowed, domain, .. } = self.problem;
        let gap =
            0.1 * self.options.tolerance(if self.point.is_some() { self.best.abs() } else { 0.0 });
        if descends
            && let Some([point, multipliers]) =
                (Local { part, allowed, domain }).descend(reader, &self.start, gap)
            && self.offer(reader, &point)
        {
            self.multipliers = Some(multipliers);
        }
    }

    fn offer(&mut self, reader: &mut dyn Read, near: &[f64]) -> bool {
        let Some((value, point)) = self.problem.attain(reader, near, self.best) else {
            return false;
        };
        let cutoff = (value - SLACK * self.options.tolerance(value.abs())).max(f64::MIN);
        (self.best, self.point, self.cutoff) = (value, Some(point), self.cutoff.min(cutoff));
        true
    }
}

impl Search for Minimiser<'_> {
    type Job = Job;
    const PRUNES: bool = true;

    fn take(&mut self, jobs: &mut Vec<Job>) {
        if let Some(whole) = self.whole.take() {
            jobs.push(whole);
        } else if let Some(mut job) = self.queue.pop_below(self.cutoff) {
            let Some((k, at)) = job.cut else { return jobs.push(Job { repeated: true, ..job }) };
            if jobs.is_empty() {
                self.start.clone_from(&job.x);
            }
            job.depth += 1;
            let mut upper = job.clone();
            [job.x[k], upper.x[k]] = sides::halves(job.x[k], at);
            jobs.extend([job, upper]);
        }
    }

    fn examine(&self, jobs: &mut [Job]) {
        let n = self.problem.parameters;
        if !self.problem.others.is_empty() {
            let cells = jobs.iter_mut().filter_map(|Job { x, cell, .. }| {
                cell.as_mut().map(|cell| (cell.x.copy_from_slice(&x[..n]), cell).1)
            });
            self.trial.examine(&mut cells.collect::<Vec<_>>());
        }
        let mut kept = Vec::with_capacity(jobs.len());
        for job in jobs {
            match &job.cell {
                Some(cell) if cell.outside => job.bound = f64::INFINITY,
                cell => {
                    cell.iter().for_each(|cell| job.x[..n].copy_from_slice(&cell.x));
                    kept.push(job);
                }
            }
        }
        let (problem, multipliers) = (self.problem, self.multipliers.as_deref());
        let limits = Limits { problem, cutoff: self.cutoff, multipliers };
        with_machine!(problem.program, |machine| limits.examine(machine, &mut kept));
    }

    fn admit(&mut self, mut job: Job) {
        self.candidates.extend(job.candidate.take());
        if job.bound >= self.cutoff {
            return;
        }
        if job.depth == 0 {
            self.start.clone_from(&job.x);
        }
        // The claims were tried before the box was narrowed.
        let is_stale = |cell: &Cell| cell.refined || !job.repeated;
        match job.cut.is_some() || job.cell.as_ref().is_some_and(is_stale) {
            true => self.queue.push(job.bound, job.depth, job),
            false => {
                self.floor = self.floor.min(job.bound);
                self.candidates.push((job.bound, job.x.into_iter().map(sides::middle).collect()));
            }
        }
    }

    fn cost(job: &Job) -> usize {
        job.cell.as_ref().map_or(1, |cell| cell.cost())
    }
}
