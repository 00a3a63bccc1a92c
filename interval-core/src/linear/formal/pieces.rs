//! `A x` as a piecewise linear map of the 2n ends of `x`: the first ends, then the second.

use core::hint::select_unpredictable as select;
use std::vec;
use std::vec::Vec;

use faer::{Col, Mat};

use crate::Directed;
use crate::ends::Ends;
use crate::linear::Matrix;
use crate::linear::vector::largest;
use crate::rounding::{Token, Vector, with_backend};

/// The factor in one end of the product `a × x`, given that end and the other one of both operands.
///
/// A positive slope multiplies the same end of `x`, and a negative slope the other. This is the table
/// of `ends::kaucher::mul`, with a zero end of `x` counted as positive.
#[inline]
pub fn slope(a: f64, a_other: f64, x: f64, x_other: f64) -> f64 {
    let (plus, minus) = (partner(a, x, x_other), partner(a_other, x, x_other));
    let (slope, plus) = (select(plus >= 0.0, a, 0.0), select(plus >= 0.0, plus, 0.0));
    select(a_other.abs() * -minus > a.abs() * plus, a_other, slope)
}

/// The end of `x` that `slope` multiplies.
#[inline]
pub fn partner(slope: f64, x: f64, x_other: f64) -> f64 {
    select(slope < 0.0, x_other, x)
}

/// The magnitude of `a × x`, rounded to nearest.
#[inline]
pub fn product_size(&Directed(a): &Directed, &Directed(x): &Directed) -> f64 {
    let end = |a: Ends<f64>, x: Ends<f64>| {
        let slope = slope(a.lo, a.hi, x.lo, x.hi);
        (slope * partner(slope, x.lo, x.hi)).abs()
    };
    end(a, x).max(end(a.dual(), x.dual()))
}

/// A loop that the compiler may turn into the widest vector instructions of this CPU.
#[inline(always)]
fn vectorised<I: Iterator>(items: I, body: impl FnMut(I::Item)) {
    with_backend!(Token::best(), |lanes| lanes.enable(
        #[inline(always)]
        || items.for_each(body)
    ));
}

pub fn to_ends(x: &[Directed]) -> Col<f64> {
    let n = x.len();
    Col::from_fn(2 * n, |k| if k < n { x[k].first() } else { x[k - n].second() })
}

pub fn from_ends(x: &Col<f64>) -> Vec<Directed> {
    let n = x.nrows() / 2;
    (0..n).map(|j| Directed::new(x[j], x[n + j])).collect()
}

/// A square system, equilibrated.
pub struct Pieces {
    /// The first and the second ends of the matrix.
    a: [Mat<f64>; 2],
    pub b: Col<f64>,
    /// For each row, the magnitudes of the terms that do not depend on `x`.
    sizes: Vec<f64>,
    /// The backward error at which a trial counts as a solution.
    pub tolerance: f64,
}

/// A vector of ends, and how well it solves the system.
#[derive(Clone)]
pub struct Trial {
    pub x: Col<f64>,
    /// `b − A x`.
    pub residual: Col<f64>,
    /// The Euclidean length of the residual.
    pub miss: f64,
    /// For each equation, its residual over the magnitudes of its terms.
    errors: Vec<f64>,
}

impl Trial {
    /// The componentwise backward error, which no scaling changes.
    pub fn error(&self) -> f64 {
        largest(self.errors.iter().copied())
    }
}

impl Pieces {
    pub fn new(a: &Matrix, b: &[Directed], moved: Vec<f64>, tolerance: f64) -> Self {
        let n = b.len();
        let size = |i: usize| b[i].0.lo.abs() + b[i].0.hi.abs() + moved.get(i).unwrap_or(&0.0);
        let sizes = (0..n).map(size).collect();
        let first = Mat::from_fn(n, n, |i, j| a[(i, j)].0.lo);
        Self {
            a: [first, Mat::from_fn(n, n, |i, j| a[(i, j)].0.hi)],
            b: to_ends(b),
            sizes,
            tolerance,
        }
    }

    fn order(&self) -> usize {
        self.a[0].nrows()
    }

    /// The indices of one end of unknown `j` and of its other end.
    fn places(&self, end: usize, j: usize) -> (usize, usize) {
        (end * self.order() + j, (1 - end) * self.order() + j)
    }

    /// The slopes of one end of each product in column `j`.
    fn slopes(&self, x: &Col<f64>, end: usize, j: usize) -> impl Iterator<Item = f64> {
        let (same, other) = self.places(end, j);
        let (x, x_other) = (x[same], x[other]);
        let column = self.a[end].col_as_slice(j).iter().zip(self.a[1 - end].col_as_slice(j));
        column.map(move |(&a, &a_other)| slope(a, a_other, x, x_other))
    }

    /// Overwrites `piece` with the matrix that agrees with the map at `x`.
    pub fn linearise(&self, x: &Col<f64>, piece: &mut Mat<f64>) {
        let n = self.order();
        piece.resize_with(2 * n, 2 * n, |_, _| 0.0);
        for (j, end) in (0..n).flat_map(|j| [(j, 0), (j, 1)]) {
            let (same, other) = self.places(end, j);
            for (column, sign) in [(same, 1.0), (other, -1.0)] {
                let entries = &mut piece.col_as_slice_mut(column)[end * n..];
                let slopes = entries.iter_mut().zip(self.slopes(x, end, j));
                vectorised(slopes, |(entry, slope)| {
                    *entry = select(sign * slope > 0.0, slope, 0.0)
                });
            }
        }
    }

    pub fn evaluate(&self, x: Col<f64>) -> Trial {
        let n = self.order();
        let mut sums = vec![0.0; 2 * n];
        let mut sizes = self.sizes.clone();
        for (j, end) in (0..n).flat_map(|j| [(j, 0), (j, 1)]) {
            let (same, other) = self.places(end, j);
            let (x_same, x_other) = (x[same], x[other]);
            let rows = sums[end * n..].iter_mut().zip(&mut sizes);
            vectorised(rows.zip(self.slopes(&x, end, j)), |((sum, size), slope)| {
                let term = slope * partner(slope, x_same, x_other);
                *sum += term;
                *size += term.abs();
            });
        }
        let residual = Col::from_fn(2 * n, |k| self.b[k] - sums[k]);
        let error = |k: usize| residual[k].abs() / sizes[k % n].max(f64::MIN_POSITIVE);
        let errors = (0..2 * n).map(error).collect();
        Trial { x, miss: residual.norm_l2(), residual, errors }
    }

    /// Clears the tiny ends that enter an unmet equation with a zero right-hand side, if there are any.
    ///
    /// Where they should be zero, rounding noise is all the equation sees, and no refinement meets it.
    pub fn without_noise(&self, trial: &Trial) -> Option<Trial> {
        let n = self.order();
        let unmet = |&k: &usize| self.b[k] == 0.0 && trial.errors[k] > self.tolerance;
        let rows: Vec<usize> = (0..2 * n).filter(unmet).map(|k| k % n).collect();
        let enters = |j: usize| rows.iter().any(|&i| self.a.iter().any(|a| a[(i, j)] != 0.0));
        let noise = trial.x.norm_max() * f64::EPSILON.sqrt();
        let is_noise = |k: usize| trial.x[k].abs() < noise && enters(k % n);
        let x = Col::from_fn(2 * n, |k| if is_noise(k) { 0.0 } else { trial.x[k] });
        (x != trial.x).then(|| self.evaluate(x))
    }
}
