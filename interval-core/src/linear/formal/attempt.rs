//! A search for a formal solution under each scaling in turn.

use std::vec::Vec;

use super::pieces::{Pieces, from_ends, product_size, to_ends};
use super::search::{Effort, Outcome, Search};
use crate::Directed;
use crate::linear::scaling::Scalings;
use crate::linear::{Matrix, Solution, point};

/// A square system, perhaps a block of a larger one, and what the searches for its solution met.
pub struct Attempt<'a> {
    pub a: &'a Matrix,
    pub b: &'a [Directed],
    /// For a block, the magnitude of the terms of each row that were moved into `b`.
    pub moved: &'a [f64],
    /// The number of terms in a whole row.
    pub order: usize,
    /// By default the solution of the midpoint system.
    pub start: Option<&'a [Directed]>,
    pub steps: usize,
    pub met_regular_piece: bool,
    /// Whether a scaled system was solved, and its solution did not fit `f64` in the original units.
    pub left_range: bool,
    pub last: Vec<Directed>,
}

impl<'a> Attempt<'a> {
    pub fn new(a: &'a Matrix, b: &'a [Directed]) -> Self {
        let (order, last) = (b.len(), Vec::new());
        Self {
            a,
            b,
            moved: &[],
            order,
            start: None,
            steps: 0,
            met_regular_piece: false,
            left_range: false,
            last,
        }
    }

    pub fn run(&mut self, effort: Effort) -> Option<Solution> {
        Scalings::new(self.a, self.b).find_map(|scaled| {
            let start = match self.start {
                Some(start) => scaled.unknowns(start),
                None => point::midpoint_solution(&scaled.a, &scaled.b),
            };
            let pieces =
                Pieces::new(&scaled.a, &scaled.b, scaled.sizes(self.moved), tolerance(self.order));
            let mut search = Search::new(&pieces, effort);
            let Outcome { x, solved } = search.run(to_ends(&start));
            self.steps += search.steps;
            self.met_regular_piece |= search.met_regular_piece;
            self.last = scaled.restore(&from_ends(&x));
            let solution =
                solved.then(|| Solution::new(self.a, self.b, self.last.clone(), self.steps))?;
            // The scaled system is solved, so only the range of `f64` can spoil the original one.
            let holds = self.holds(&solution);
            self.left_range |= !holds;
            holds.then_some(solution)
        })
    }

    /// Whether the exact residual of each row is as small as `formal_solve` promises.
    pub fn holds(&self, solution: &Solution) -> bool {
        let (x, tolerance) = (solution.solution(), 8.0 * tolerance(self.order));
        let holds = |i: usize| {
            let terms = self.a.row(i).iter().zip(x).map(|(a, x)| product_size(a, x));
            let mut allowed = 0.0;
            terms.chain([self.b[i].mag()]).chain(self.moved.get(i).copied()).any(|size| {
                allowed += tolerance * size;
                solution.residuals[i] <= allowed
            })
        };
        x.iter().all(Directed::is_finite) && (0..x.len()).all(holds)
    }
}

/// The backward error that rounding alone can explain.
fn tolerance(order: usize) -> f64 {
    (order + 4) as f64 * f64::EPSILON
}
