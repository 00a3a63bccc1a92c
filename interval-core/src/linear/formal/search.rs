//! Shary's subdifferential Newton method, and a damped search for where it cycles.

use core::convert::Infallible;
use core::ops::ControlFlow::{self, Break, Continue};

use faer::{Col, Mat};

use super::pieces::{Pieces, Trial};
use crate::linear::outer::is_regular;
use crate::linear::point::{LeastSquares, Lu, Noise};

/// The largest end that counts, with the matrix and `b` near 1. A singular piece gives larger ones,
/// whose rounding errors would drown `b`, so they count only from a piece that is proved regular.
const HUGE: f64 = (1_u64 << 36) as f64;

/// A residual below this suggests the right piece, and is worth refining.
const CLOSE: f64 = 1e-4;

/// The Levenberg-Marquardt dampings of one descent. The early ones hide the small singular values,
/// which throw Newton's method from piece to piece.
const COARSE: [f64; 12] = [1.0, 0.3, 0.1, 0.1, 0.03, 0.01, 0.01, 3e-3, 1e-3, 1e-3, 1e-4, 1e-5];

/// The dampings of a descent from a near miss.
const FINE: [f64; 5] = [0.1, 1e-2, 1e-3, 1e-5, 1e-8];

/// The first steps, in which a piece is worth that proof.
const EARLY: usize = 12;

/// How long a search goes on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    /// Until Newton's method cycles.
    Newton,
    /// For a part of the steps, since a wider search comes next.
    Brief,
    Full,
}

/// The last iterate of a search.
pub struct Outcome {
    pub x: Col<f64>,
    pub solved: bool,
}

pub struct Search<'a> {
    pieces: &'a Pieces,
    /// The storage for a piece, kept from step to step.
    piece: Mat<f64>,
    effort: Effort,
    /// The largest end that counts.
    limit: f64,
    pub met_regular_piece: bool,
    /// The Newton iterate with the least residual so far, if that is close.
    closest: Option<Trial>,
    pub steps: usize,
}

impl<'a> Search<'a> {
    pub fn new(pieces: &'a Pieces, effort: Effort) -> Self {
        Self {
            pieces,
            piece: Mat::new(),
            effort,
            limit: HUGE,
            met_regular_piece: false,
            closest: None,
            steps: 0,
        }
    }

    pub fn run(&mut self, start: Col<f64>) -> Outcome {
        let start = if self.is_tame(&start) { start } else { Col::zeros(start.nrows()) };
        let Break(outcome) = self.explore(start);
        outcome
    }

    /// Newton's method from the start, and then from three kinds of new start in turn.
    fn explore(&mut self, start: Col<f64>) -> ControlFlow<Outcome, Infallible> {
        let ends = start.nrows();
        let x = self.newton(start, 4)?;
        if self.effort == Effort::Newton {
            return Break(Outcome { x, solved: false });
        }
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
        match trial.error() <= self.pieces.tolerance && self.is_tame(&trial.x) {
            true => Break(Outcome { x: trial.x.clone(), solved: true }),
            false => Continue(()),
        }
    }

    /// Full steps, until `patience` of them in a row bring no smaller residual. So a cycle ends it.
    fn newton(&mut self, mut x: Col<f64>, patience: usize) -> ControlFlow<Outcome, Col<f64>> {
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
        Continue(x)
    }

    fn newton_step(&mut self, x: Col<f64>) -> ControlFlow<Outcome, Trial> {
        self.begin_step(&x)?;
        // The map is homogeneous, so on its piece it is the matrix itself, with no offset.
        let lu = Lu::new(core::mem::replace(&mut self.piece, Mat::new()));
        let next = Some(lu.solve(&self.pieces.b)).filter(|next| self.admits(next, &x));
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

    /// Whether `next`, the solution on the piece of `x`, counts.
    fn admits(&mut self, next: &Col<f64>, x: &Col<f64>) -> bool {
        if !self.is_tame(next) && next.is_all_finite() && self.steps <= EARLY {
            let mut piece = Mat::new();
            self.pieces.linearise(x, &mut piece);
            if is_regular(&piece) {
                self.limit = 2.0 * next.norm_max();
            }
        }
        self.is_tame(next)
    }

    fn is_tame(&self, x: &Col<f64>) -> bool {
        x.iter().all(|x| x.is_finite() && x.abs() <= self.limit)
    }

    /// Iterative refinement with the factors at hand.
    fn refine(&self, x: Col<f64>, solve: impl Fn(&Col<f64>) -> Col<f64>) -> Trial {
        let mut trial = self.pieces.evaluate(x);
        for _ in 0..4 {
            if trial.miss > CLOSE * self.limit / HUGE {
                break;
            }
            let mut next = self.pieces.evaluate(&trial.x + solve(&trial.residual));
            while let Some(cleared) = self.pieces.without_noise(&next) {
                next = cleared;
            }
            if next.error() < trial.error() || trial.error() > self.pieces.tolerance {
                trial = next;
            }
            if trial.error() <= self.pieces.tolerance {
                break;
            }
        }
        trial
    }

    /// Counts a step and sets up its piece, or ends the search.
    fn begin_step(&mut self, x: &Col<f64>) -> ControlFlow<Outcome> {
        // A step costs n³, so small systems can afford many more.
        let n = (x.nrows() / 2).max(1);
        let most = (2000 * n).min(60 + 400_000_000 / n.saturating_pow(3));
        if self.steps >= if self.effort == Effort::Brief { most.min(100 + 50 * n) } else { most } {
            return Break(Outcome { x: x.clone(), solved: false });
        }
        self.steps += 1;
        self.pieces.linearise(x, &mut self.piece);
        Continue(())
    }
}
