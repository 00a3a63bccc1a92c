//! Point systems in `f64`. Their solutions are guesses: no proof rests on them.

use core::hint::black_box;
use std::vec;
use std::vec::Vec;

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::lu::partial_pivoting::{factor, solve};
use faer::linalg::matmul::matmul;
use faer::perm::Perm;
use faer::{Accum, Col, ColRef, Mat, MatMut, MatRef, Par};

use super::Matrix;
use crate::rounding::Round::Down;
use crate::{Directed, Endpoint};

/// faer's products return with the upper halves of the vector registers in use. Until those are cleared,
/// some Intel cores run our scalar code several times slower. Its compiled vector code clears them.
fn clear_vector_state() {
    black_box(ColRef::from_slice(black_box(&[1.0_f64; 32])).sum());
}

pub fn product(left: &Mat<f64>, right: &Mat<f64>) -> Mat<f64> {
    multiply(left.as_ref(), right.as_ref())
}

/// faer's operator `*` would read its global parallelism, and panic if a program has disabled that.
fn multiply(left: MatRef<'_, f64>, right: MatRef<'_, f64>) -> Mat<f64> {
    let mut product = Mat::zeros(left.nrows(), right.ncols());
    matmul(&mut product, Accum::Replace, left, right, 1.0, Par::Seq);
    clear_vector_state();
    product
}

/// An LU factorisation with partial pivoting, in the storage of its matrix.
///
/// A singular matrix gives solutions that are huge, infinite or NaN.
pub struct Lu {
    factors: Mat<f64>,
    rows: Perm<usize>,
}

impl Lu {
    pub fn new(mut factors: Mat<f64>) -> Self {
        let n = factors.nrows();
        let (mut forward, mut back) = (vec![0_usize; n], vec![0; n]);
        let needed = factor::lu_in_place_scratch::<usize, f64>(n, n, Par::Seq, Default::default());
        factor::lu_in_place(
            factors.as_mut(),
            &mut forward,
            &mut back,
            Par::Seq,
            MemStack::new(&mut MemBuffer::new(needed)),
            Default::default(),
        );
        clear_vector_state();
        Self { factors, rows: Perm::new_checked(forward.into(), back.into(), n) }
    }

    fn solve_in_place(&self, b: MatMut<'_, f64>) {
        let needed = solve::solve_in_place_scratch::<usize, f64>(b.nrows(), b.ncols(), Par::Seq);
        let (lu, mut scratch) = (self.factors.as_ref(), MemBuffer::new(needed));
        solve::solve_in_place(lu, lu, self.rows.as_ref(), b, Par::Seq, MemStack::new(&mut scratch));
        clear_vector_state();
    }

    pub fn solve(&self, b: &Col<f64>) -> Col<f64> {
        let mut x = b.clone();
        self.solve_in_place(x.as_mat_mut());
        x
    }

    pub fn inverse(&self) -> Mat<f64> {
        let mut inverse = Mat::identity(self.factors.nrows(), self.factors.nrows());
        self.solve_in_place(inverse.as_mut());
        inverse
    }

    /// Gives the storage back for another matrix.
    pub fn into_storage(self) -> Mat<f64> {
        self.factors
    }
}

/// Minimises `|A x − b|² + damping |x|²`, which has one solution whatever the shape and rank of `A`.
pub struct LeastSquares<'a> {
    a: &'a Mat<f64>,
    normal: Lu,
}

impl<'a> LeastSquares<'a> {
    /// A damping that only matters where a matrix with entries near 1 is singular.
    pub const SLIGHT: f64 = 1e-11;

    pub fn new(a: &'a Mat<f64>, damping: f64) -> Self {
        let mut normal = multiply(a.transpose(), a.as_ref());
        normal.diagonal_mut().column_vector_mut().iter_mut().for_each(|x| *x += damping);
        Self { a, normal: Lu::new(normal) }
    }

    pub fn solve(&self, b: &Col<f64>) -> Col<f64> {
        self.normal.solve(&multiply(self.a.transpose(), b.as_mat()).col(0).to_owned())
    }
}

/// The midpoint and the signed radius, roughly.
#[inline]
pub fn halves<T: Endpoint>(x: &Directed<T>) -> (f64, f64) {
    let half = |end: &T| 0.5 * end.rounded_to_f64(Down);
    let (first, second) = (half(&x.0.lo), half(&x.0.hi));
    (first + second, second - first)
}

pub fn midpoints<T: Endpoint>(a: &Matrix<T>) -> Mat<f64> {
    Mat::from_fn(a.rows(), a.cols(), |i, j| halves(&a[(i, j)]).0)
}

fn finite(x: Col<f64>) -> Option<Col<f64>> {
    x.is_all_finite().then_some(x)
}

/// The solution of `mid(A) x = mid(b)`, for a square matrix.
pub fn centre<T: Endpoint>(a: &Matrix<T>, b: &[Directed<T>]) -> Option<Col<f64>> {
    finite(Lu::new(midpoints(a)).solve(&Col::from_fn(b.len(), |i| halves(&b[i]).0)))
}

/// The formal solution of `mid(A) x = b`, whose radii solve `|mid A| rad x = rad b`.
///
/// Midpoints or radii that a singular matrix leaves open are zero.
pub fn midpoint_solution<T: Endpoint>(a: &Matrix<T>, b: &[Directed<T>]) -> Vec<Directed> {
    let n = b.len();
    let magnitudes = Mat::from_fn(n, n, |i, j| halves(&a[(i, j)]).0.abs());
    let radii = finite(Lu::new(magnitudes).solve(&Col::from_fn(n, |i| halves(&b[i]).1)));
    let [mid, radius] = [centre(a, b), radii].map(|x| x.unwrap_or_else(|| Col::zeros(n)));
    (0..n).map(|j| Directed::new(mid[j] - radius[j], mid[j] + radius[j])).collect()
}

/// A fixed sequence of scattered numbers in `[0, 1)`, so that a system always gets the same answer.
#[derive(Default)]
pub struct Noise(u64);

impl Noise {
    pub fn next(&mut self) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        f64::from((self.0 >> 32) as u32) / (1_u64 << 32) as f64
    }
}
