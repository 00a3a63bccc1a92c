//! Enclosures of a point matrix times an interval matrix, from two floating-point products.

use faer::Mat;

use crate::Directed;
use crate::linear::Matrix;
use crate::linear::point::product;

/// Covers the underflow of both products, at most 2⁻¹⁰⁷⁴ for each term. It is far larger than that
/// so that later products do not meet slow subnormal numbers.
const UNDERFLOW: f64 = 1e-150;

/// A proper interval matrix, ready to be the right factor.
///
/// A sum of `n` products, rounded to nearest in any order and with or without fused operations, is
/// within `γ Σ |terms|` of the exact one, plus underflow, where `γ = n u / (1 − n u)` and `u = 2⁻⁵³`.
/// faer's product is such a sum: it uses no Strassen-like scheme.
pub struct Factor {
    mid: Mat<f64>,
    /// At least `radius + γ |mid|`.
    slack: Mat<f64>,
    gamma: f64,
}

impl Factor {
    pub fn new(rows: usize, cols: usize, entry: impl Fn(usize, usize) -> Directed) -> Self {
        // Exact, and above γ for up to 10⁸ rows, which no square matrix in memory has.
        let gamma = (rows + 2) as f64 * (f64::EPSILON / 2.0);
        let mid = Mat::from_fn(rows, cols, |i, j| entry(i, j).mid());
        let slack = Mat::from_fn(rows, cols, |i, j| {
            let radius = (entry(i, j) - mid[(i, j)]).mag();
            (Directed::point(mid[(i, j)].abs()) * gamma + radius).second()
        });
        Self { mid, slack, gamma }
    }

    /// `[A b]`.
    pub fn augmented(a: &Matrix, b: &[Directed]) -> Self {
        Self::new(a.rows(), a.cols() + 1, |i, j| if j < a.cols() { a[(i, j)] } else { b[i] })
    }

    /// Encloses `left × M` for every point matrix `M` in this one; `None` if that is not finite.
    pub fn after(&self, left: &Mat<f64>) -> Option<Matrix> {
        let (mid, spread) = (product(left, &self.mid), product(&magnitudes(left), &self.slack));
        // An overflow on the way leaves an infinity or a NaN in the sum.
        if !(mid.is_all_finite() && spread.is_all_finite()) {
            return None;
        }
        // The terms of `spread` are not negative, so its exact value is below 1 / (1 − γ) times it.
        let growth = (1.0 + 2.0 * self.gamma).next_up();
        Some(Matrix::from_fn(mid.nrows(), mid.ncols(), |i, j| {
            let radius = Directed::new(-spread[(i, j)], spread[(i, j)]) * growth;
            radius + Directed::new(-UNDERFLOW, UNDERFLOW) + mid[(i, j)]
        }))
    }
}

pub fn magnitudes(a: &Mat<f64>) -> Mat<f64> {
    Mat::from_fn(a.nrows(), a.ncols(), |i, j| a[(i, j)].abs())
}

#[cfg(test)]
mod tests {
    use num_rational::BigRational;

    use super::*;

    #[test]
    fn a_product_is_enclosed_through_cancellation_and_underflow() {
        let exact = |x: f64| BigRational::from_float(x).unwrap();
        let rng = &mut fastrand::Rng::with_seed(1);
        for (n, scale) in [(1, 1.0), (3, 1.0), (70, 1.0), (3, 1e-162), (3, 1e150)] {
            let mut random =
                |rows, cols| Mat::from_fn(rows, cols, |_, _| scale * (rng.f64() - 0.5));
            let (left, right) = (random(3, n), random(n, 3));
            let factor = Factor::new(n, 3, |i, j| Directed::point(right[(i, j)]));
            let product = factor.after(&left).unwrap();
            for (i, j) in (0..9).map(|k| (k / 3, k % 3)) {
                let sum = (0..n).map(|k| exact(left[(i, k)]) * exact(right[(k, j)])).sum();
                let ours = product[(i, j)];
                assert!(exact(ours.first()) <= sum && sum <= exact(ours.second()));
            }
        }
    }

    #[test]
    fn an_overflow_that_cancels_gives_no_enclosure() {
        let factor = Factor::new(2, 1, |i, _| Directed::point([1e200, -1e200][i]));
        assert_eq!(factor.after(&Mat::full(1, 2, 1e200)), None);
    }
}
