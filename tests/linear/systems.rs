//! The systems of the literature, and random ones.

use directed_interval::Directed;
use directed_interval::linear::Matrix;
use fastrand::Rng;

pub const fn d(first: f64, second: f64) -> Directed {
    Directed::new(first, second)
}

pub fn points<const N: usize>(rows: &[[i32; N]]) -> Matrix {
    Matrix::from_fn(rows.len(), N, |i, j| Directed::point(rows[i][j].into()))
}

/// `A` of the report of Popova and Ullrich, In[135].
pub fn report() -> Matrix {
    Matrix::from_fn(2, 2, |i, j| if i == j { d(2.0, 4.0) } else { d(-1.0, 1.0) })
}

/// The report's two right-hand sides.
pub const B: [Directed; 2] = [d(0.0, 2.0); 2];
pub const G: [Directed; 2] = [d(-3.0, 3.0), d(0.0, 0.0)];

pub fn vandermonde(n: usize) -> Matrix {
    Matrix::from_fn(n, n, |i, j| Directed::point((i + 1).pow(j as u32) as f64))
}

pub const DATA: [Directed; 3] = [d(1.0, 2.0), d(3.0, 5.0), d(6.0, 10.0)];
pub const COEFFICIENTS: [Directed; 3] = [d(0.0, 1.0), d(0.5, 0.0), d(0.5, 1.0)];

pub fn barth_nuding() -> (Matrix, [Directed; 2]) {
    let a = Matrix::from_rows(&[[d(2.0, 4.0), d(-2.0, 1.0)], [d(-1.0, 2.0), d(2.0, 4.0)]]);
    (a.unwrap(), [d(-2.0, 2.0); 2])
}

pub fn neumaier(n: usize, diagonal: f64) -> Matrix {
    Matrix::from_fn(n, n, |i, j| if i == j { Directed::point(diagonal) } else { d(0.0, 2.0) })
}

/// Uniform in (−1, 1).
pub fn uniform(rng: &mut Rng) -> f64 {
    2.0 * rng.f64() - 1.0
}

/// Proper or improper.
pub fn any(rng: &mut Rng) -> Directed {
    d(uniform(rng), uniform(rng))
}

/// With small whole ends, so that zeros, points and ties are common.
pub fn whole(rng: &mut Rng) -> Directed {
    d(rng.i8(-3..=3).into(), rng.i8(-3..=3).into())
}

/// Proper, with a radius up to `radius`.
pub fn proper(rng: &mut Rng, radius: f64) -> Directed {
    let (mid, radius) = (uniform(rng), radius * rng.f64());
    d(mid - radius, mid + radius)
}

pub fn random(n: usize, diagonal: f64, mut entry: impl FnMut() -> Directed) -> Matrix {
    Matrix::from_fn(n, n, |i, j| entry() + diagonal * f64::from(i == j))
}

/// Factors between `10^-decades` and `10^decades`.
pub fn scales(rng: &mut Rng, n: usize, decades: f64) -> Vec<f64> {
    (0..n).map(|_| 10.0_f64.powf(decades * uniform(rng))).collect()
}

pub fn rescaled(a: &Matrix, rows: &[f64], cols: &[f64]) -> Matrix {
    let entry = |i: usize, j: usize| {
        let factor = rows[i] * cols[j];
        d(a[(i, j)].first() * factor, a[(i, j)].second() * factor)
    };
    Matrix::from_fn(a.rows(), a.cols(), entry)
}

#[track_caller]
pub fn assert_near(x: &[Directed], expected: &[Directed], tolerance: f64) {
    let near = |x: f64, y: f64| (x - y).abs() <= tolerance;
    let both =
        |(x, y): (&Directed, &Directed)| near(x.first(), y.first()) && near(x.second(), y.second());
    assert!(
        x.len() == expected.len() && x.iter().zip(expected).all(both),
        "{x:?} is not {expected:?}"
    );
}
