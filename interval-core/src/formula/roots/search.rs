//! Branch and prune. Shallow boxes come first, so that a curve of roots hides no isolated one.

use std::collections::VecDeque;
use std::{vec, vec::Vec};

use super::proof::{Proof, Square};
use crate::ends::Ends;
use crate::formula::engine::sides::{self, Snap, extent};
use crate::formula::engine::{RefineOptions, Search};
use crate::formula::program::{
    Expansion, Machine, Newton, Part, Program, Read, SWEEPS, Wide, enabled, with_machine,
};
use crate::interval::Interval;
use crate::rounding::lanes_of;

/// A box whose sides are this small beside its largest coordinate is tried for a proof.
const NARROW: f64 = 1e-9;

pub struct Job {
    x: Vec<Interval>,
    next: Next,
}

enum Next {
    Drop,
    Again,
    Cut((usize, f64)),
    Proved(Proof),
    GiveUp,
}

/// The equations, and what every box of the search shares.
pub struct Equations {
    pub program: Program,
    pub part: Part,
    pub options: RefineOptions,
    pub snap: Snap,
}

pub struct Hunt<'a> {
    equations: &'a Equations,
    pub waiting: VecDeque<Vec<Interval>>,
    pub proofs: Vec<Proof>,
    pub undecided: Vec<Vec<Interval>>,
}

impl<'a> Hunt<'a> {
    pub fn new(equations: &'a Equations, x: Vec<Interval>) -> Self {
        Self { equations, waiting: [x].into(), proofs: vec![], undecided: vec![] }
    }
}

impl Search for Hunt<'_> {
    type Job = Job;
    const PRUNES: bool = false;

    fn take(&mut self, jobs: &mut Vec<Job>) {
        jobs.extend(self.waiting.pop_front().map(|x| Job { x, next: Next::Drop }));
    }

    fn examine(&self, jobs: &mut [Job]) {
        with_machine!(self.equations.program, |machine| self.equations.examine(machine, jobs));
    }

    fn admit(&mut self, Job { mut x, next }: Job) {
        match next {
            Next::Drop => {}
            Next::Again => self.waiting.push_back(x),
            Next::Cut(cut) => {
                let upper = sides::split(&mut x, cut);
                self.waiting.extend([x, upper]);
            }
            Next::Proved(proof) => self.proofs.push(proof),
            Next::GiveUp => self.undecided.push(x),
        }
    }
}

impl Equations {
    /// The proof for a box that includes `x`.
    pub fn prove(&self, reader: &mut dyn Read, x: &[Interval]) -> Option<Proof> {
        let (part, snap, unknowns) = (&self.part, self.snap, &Vec::from_iter(0..x.len()));
        Square { reader, part, unknowns, snap }.prove(x)
    }

    fn examine<L: Wide>(&self, machine: &mut Machine<'_, L>, jobs: &mut [Job]) {
        let (l, part, n) = (machine.l, &self.part, self.program.variables);
        let (zeros, units, every) = (vec![Ends::point(0.0); n], vec![1.0; n], vec![u8::MAX; n]);
        let (mut expansion, mut newton) = (Expansion::new(machine, part), Newton::new(l, n, n));
        let (mut x, mut before, mut weights) = (machine.room(n), Vec::new(), vec![0.0; n]);
        let mut shares: Vec<_> = x.iter().map(|x| x.lo).collect();
        enabled!(l, {
            for jobs in jobs.chunks_mut(L::LANES) {
                let mut alive = machine.load(&mut x, jobs.len(), |i, k| jobs[i].x[k]);
                for _ in 0..SWEEPS {
                    alive = machine.sweep(part, &zeros, &mut x, alive);
                }
                if alive == 0 {
                    continue;
                }
                expansion.expand(machine, part, &x, alive);
                alive = expansion.impose(&zeros, alive);
                alive = newton.step(&mut expansion, &mut x, alive);
                expansion.smear(&units, &every, &mut shares);
                let overflowed = expansion.overflowed();
                for i in lanes_of(alive) {
                    before.clone_from(&jobs[i].x);
                    machine.unload(&x, i, &mut jobs[i].x);
                    for (weight, &share) in weights.iter_mut().zip(&shares) {
                        *weight = l.store(share)[i];
                    }
                    let found = Found {
                        before: &before,
                        weights: &weights,
                        dominant: newton.dominant >> i & 1 == 1,
                        overflows: overflowed >> i & 1 == 1,
                        blurred: &|k| newton.blurred[k] >> i & 1 == 1,
                    };
                    jobs[i].next = self.decide(machine, &jobs[i].x, &found);
                }
            }
        });
    }

    #[inline(never)]
    fn decide(&self, reader: &mut dyn Read, x: &[Interval], found: &Found<'_>) -> Next {
        let is_open = |k: usize| {
            let least = if found.overflows { x[k].mig() } else { 0.0 };
            !(found.blurred)(k) && extent(x[k]) > least.max(self.options.tolerance(x[k].mag()))
        };
        let cut = sides::heaviest(x, |k| is_open(k).then_some(found.weights[k]));
        let size = x.iter().fold(0.0, |size, side| side.mag().max(size));
        let narrow = size.is_finite() && x.iter().all(|&side| extent(side) <= NARROW * size);
        // A box that has just lost much of the side that matters most is likely to lose more.
        let shrinks = cut.is_some_and(|(k, _)| extent(x[k]) < 0.5 * extent(found.before[k]));
        if (narrow || cut.is_none() || found.dominant && !shrinks)
            && let Some(proof) = self.prove(reader, x)
        {
            return Next::Proved(proof);
        }
        match cut {
            Some(_) if shrinks => Next::Again,
            Some(cut) => Next::Cut(cut),
            None => Next::GiveUp,
        }
    }
}

/// What the vector code found on one box.
struct Found<'a> {
    before: &'a [Interval],
    weights: &'a [f64],
    dominant: bool,
    overflows: bool,
    blurred: &'a dyn Fn(usize) -> bool,
}
