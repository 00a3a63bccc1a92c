//! Shary's subdifferential Newton method, and a damped search for where it cycles.

use core::convert::Infallible;
use core::ops::ControlFlow::{self, Break, Continue};

use faer::{Col, Mat};

use super::pieces::{Pieces, Trial};
use crate::linear::point::{LeastSquares, Lu, Noise};

/// The largest end that counts, with the matrix and `b` near 1. A singular piece gives larger ones,
/// whose rounding errors would drown `b`.
const HUGE: f64 = (1_u64 << 36) as f64;

/// A residual below this suggests the right piece, and is worth refining.
const CLOSE: f64 = 1e-4;

/// The Levenberg-Marquardt dampings of one descent. The early ones hide the small singular values,
/// which throw Newton's method from piece to piece.
const COARSE: [f64; 12] = [1.0, 0.3, 0.1, 0.1, 0.03, 0.01, 0.01, 3e-3, 1e-3, 1e-3, 1e-4, 1e-5];

/// The dampings of a descent from a near miss.
const FINE: [f64; 5] = [0.1, 1e-2, 1e-3, 1e-5, 1e-8];

/// How a search ends.
pub enum Outcome {
    Solved(Col<f64>),
    /// Every piece that Newton's method met was singular.
    Singular,
    /// The steps ran out at this iterate.
    Exhausted(Col<f64>),
}

pub struct Search<'a> {
    pieces: &'a Pieces,
    /// The storage for a piece, kept from step to step.
    piece: Mat<f64>,
    met_regular_piece: bool,
    /// The Newton iterate with the least residual so far, if that is close.
    closest: Option<Trial>,
    pub steps: usize,
}

impl<'a> Search<'a> {
    pub fn new(pieces: &'a Pieces) -> Self {
        Self { pieces, piece: Mat::new(), met_regular_piece: false, closest: None, steps: 0 }
    }

    pub fn run(&mut self, start: Col<f64>) -> Outcome {
        let start = if is_tame(&start) { start } else { Col::zeros(start.nrows()) };
        let Break(outcome) = self.explore(start);
        outcome
    }

    /// Newton's method from the start, and then from three kinds of new start in turn.
    fn explore(&mut self, start: Col<f64>) -> ControlFlow<Outcome, Infallible> {
        let ends = start.nrows();
        self.newton(start, 4)?;
        let mut noise = Noise::default();
        let mut base = self.pieces.evaluate(Col::zeros(ends));
        loop {
            // A blend of noise and a good earlier result.
            let (size, kept) = (base.x.norm_l2().max(0.1) / (ends as f64).sqrt(), noise.next());
            let blend = |k| kept * base.x[k] + (1.0 - kept) * size * (4.0 * noise.next() - 2.0);
            let best = self.descend(Col::from_fn(ends, blend), &COARSE)?;
            // Taking a somewhat worse result lets the search leave a false minimum.
            if best.miss < 1.5 * base.miss {
                base = best;
            }
            // A solution may hide in a narrow piece, where the ends differ widely in size.
            let wild = |_| (noise.next() - 0.5) * (-4.0 * noise.next()).exp();
            self.newton(Col::from_fn(ends, wild), 1)?;
            // In a near miss the large unknowns are right, and only the small ones need stirring.
            if let Some(Trial { x, miss, .. }) = &self.closest {
                let size = miss * (6.0 * noise.next()).exp();
                self.descend(Col::from_fn(ends, |k| x[k] + size * (noise.next() - 0.5)), &FINE)?;
            }
        }
    }

    /// Levenberg-Marquardt steps, then Newton's. Returns the best of the damped iterates.
    fn descend(&mut self, x: Col<f64>, dampings: &[f64]) -> ControlFlow<Outcome, Trial> {
        let mut trial = self.pieces.evaluate(x);
        let mut best = trial.clone();
        for &damping in dampings {
            self.begin_step(&trial.x)?;
            let step = LeastSquares::new(&self.piece, damping).solve(&trial.residual);
            trial = self.pieces.evaluate(&trial.x + step);
            if trial.miss < best.miss {
                best = trial.clone();
            }
        }
        self.stop_if_solved(&trial)?;
        self.newton(trial.x, 2)?;
        Continue(best)
    }

    fn stop_if_solved(&self, trial: &Trial) -> ControlFlow<Outcome> {
        match trial.error() <= self.pieces.tolerance() && is_tame(&trial.x) {
            true => Break(Outcome::Solved(trial.x.clone())),
            false => Continue(()),
        }
    }

    /// Full steps, until `patience` of them in a row bring no smaller residual. So a cycle ends it.
    fn newton(&mut self, mut x: Col<f64>, patience: usize) -> ControlFlow<Outcome> {
        let (mut least, mut idle) = (f64::INFINITY, 0);
        while idle < patience {
            let trial = self.newton_step(x)?;
            self.stop_if_solved(&trial)?;
            (least, idle) =
                if trial.miss < 0.9 * least { (trial.miss, 0) } else { (least, idle + 1) };
            x = trial.x.clone();
            if trial.miss < self.closest.as_ref().map_or(CLOSE, |closest| closest.miss) {
                self.closest = Some(trial);
            }
        }
        Continue(())
    }

    fn newton_step(&mut self, x: Col<f64>) -> ControlFlow<Outcome, Trial> {
        self.begin_step(&x)?;
        // The map is homogeneous, so on its piece it is the matrix itself, with no offset.
        let lu = Lu::new(core::mem::replace(&mut self.piece, Mat::new()));
        let next = Some(lu.solve(&self.pieces.b)).filter(is_tame);
        let next = next.map(|x| self.refine(x, |residual| lu.solve(residual)));
        self.piece = lu.into_storage();
        if let Some(next) = next {
            self.met_regular_piece = true;
            return Continue(next);
        }
        // A singular piece may still hold solutions: go to the nearest.
        self.begin_step(&x)?;
        let trial = self.pieces.evaluate(x);
        let nearest = LeastSquares::new(&self.piece, LeastSquares::SLIGHT);
        let x = &trial.x + nearest.solve(&trial.residual);
        Continue(self.refine(x, |residual| nearest.solve(residual)))
    }

    /// Iterative refinement with the factors at hand.
    fn refine(&self, x: Col<f64>, solve: impl Fn(&Col<f64>) -> Col<f64>) -> Trial {
        let mut trial = self.pieces.evaluate(x);
        for _ in 0..4 {
            if trial.miss > CLOSE {
                break;
            }
            let mut next = self.pieces.evaluate(&trial.x + solve(&trial.residual));
            while let Some(cleared) = self.pieces.without_noise(&next) {
                next = cleared;
            }
            if next.error() < trial.error() || trial.error() > self.pieces.tolerance() {
                trial = next;
            }
            if trial.error() <= self.pieces.tolerance() {
                break;
            }
        }
        trial
    }

    /// Counts a step and sets up its piece, or ends the search.
    fn begin_step(&mut self, x: &Col<f64>) -> ControlFlow<Outcome> {
        // A step costs n³, so small systems can afford many more.
        let n = (x.nrows() / 2).max(1);
        if self.steps >= (2000 * n).min(60 + 400_000_000 / n.saturating_pow(3)) {
            return Break(match self.met_regular_piece {
                true => Outcome::Exhausted(x.clone()),
                false => Outcome::Singular,
            });
        }
        self.steps += 1;
        self.pieces.linearise(x, &mut self.piece);
        Continue(())
    }
}

fn is_tame(x: &Col<f64>) -> bool {
    x.iter().all(|x| x.abs() <= HUGE)
}
