//! A verified box around the united set.

mod hull;
mod product;

use std::vec;
use std::vec::Vec;

use faer::Mat;

use self::hull::hull;
use self::product::{Factor, magnitudes};
use crate::linear::point::{self, Lu, halves, midpoints};
use crate::linear::scaling::{Scaled, Scalings};
use crate::linear::vector::largest;
use crate::linear::{Error, Matrix, check};
use crate::{Directed, Interval};

/// A box that holds the solution of every point system in `A x = b`. It proves them all regular.
///
/// It starts from the preconditioned Hansen-Bliek-Rohn enclosure. With up to eight unknowns that is
/// then cut to the hull of the united set, but for rounding; with more, by Krawczyk and Gauss-Seidel steps.
///
/// # Errors
///
/// If the matrix is not square, the sizes do not match, an end is not finite, or an entry is improper.
/// [`Error::Singular`] if the midpoint matrix has no inverse in `f64`, and [`Error::NotProvedRegular`]
/// unless the spectral radius of `|mid(A)⁻¹| rad(A)` is proved to be below 1.
///
/// ```
/// use directed_interval::{Directed, linear};
///
/// let d = Directed::new;
/// let a = linear::Matrix::from_rows(&[[d(2.0, 4.0), d(-2.0, 1.0)], [d(-1.0, 2.0), d(2.0, 4.0)]])?;
/// let x = linear::outer_box(&a, &[d(-2.0, 2.0); 2])?;
/// assert!(x[0].contains(4.0) && x[0].hi() < 4.000_000_001);
/// # Ok::<(), linear::Error>(())
/// ```
pub fn outer_box(a: &Matrix, b: &[Directed]) -> Result<Vec<Interval>, Error> {
    check::square(a)?;
    check::sets(a, b)?;
    let boxes = Scalings::new(a, b).map(|scaled| scaled_box(&scaled));
    let best = boxes.reduce(|x, y| match (x, y) {
        (Ok(x), Ok(y)) => Ok(x.iter().zip(y).map(|(x, y)| x.intersection(y)).collect()),
        (Err(Error::Singular), other) | (Err(_), other @ Ok(_)) | (other, _) => other,
    });
    best.expect("there is a first scaling")
}

/// Whether a square point matrix is proved regular, as [`outer_box`] would without scaling it.
pub fn is_regular(a: &Mat<f64>) -> bool {
    let (n, inverse) = (a.nrows(), Lu::new(a.clone()).inverse());
    let a = Matrix::from_fn(n, n, |i, j| Directed::point(a[(i, j)]));
    let system = Factor::augmented(&a, &vec![Directed::point(0.0); n]).after(&inverse);
    system.is_some_and(|system| hansen_bliek_rohn(&system).is_some())
}

/// The box that one scaling gives, in the original units.
fn scaled_box(scaled: &Scaled) -> Result<Vec<Interval>, Error> {
    let Scaled { a, b, .. } = scaled;
    let inverse = Lu::new(midpoints(a)).inverse();
    if !inverse.is_all_finite() {
        return Err(Error::Singular);
    }
    let enclose = |b: &[Directed]| {
        let system = Factor::augmented(a, b).after(&inverse);
        system.and_then(|system| hansen_bliek_rohn(&system)).ok_or(Error::NotProvedRegular)
    };
    let mut x = enclose(b)?;
    if b.len() <= hull::MAX_ORDER {
        if let Some(hull) = hull(a, b, |residual| enclose(residual).ok()) {
            x.iter_mut().zip(hull).for_each(|(x, hull)| cut(x, hull));
        }
    } else {
        gauss_seidel(a, b, &mut x);
        krawczyk(a, b, &inverse, &mut x);
    }
    gauss_seidel(a, b, &mut x);
    Ok(scaled.restore(&x).iter().map(Directed::proper).collect())
}

/// Narrows `x` by another enclosure, unless that failed.
fn cut(x: &mut Directed, other: Directed) {
    if other.is_finite() {
        *x = x.meet(other);
    }
}

/// Encloses the united set of `[C c]` if `C` is proved an H-matrix, in the form of Ning and Kearfott.
///
/// With `M` the comparison matrix and `N` its inverse, `xᵢ ∈ (cᵢ ± β) / (Cᵢᵢ ± α)`, where
/// `α = Mᵢᵢ − 1 / Nᵢᵢ` and `β = Σ Nᵢⱼ |cⱼ| / Nᵢᵢ` over `j ≠ i`.
fn hansen_bliek_rohn(system: &Matrix) -> Option<Vec<Directed>> {
    let n = system.rows();
    let compared = |i, j| if i == j { system[(i, j)].mig() } else { -system[(i, j)].mag() };
    let inverse = m_matrix_inverse(&Mat::from_fn(n, n, compared))?;
    let around_zero = |x: Directed| Directed::new(-x.mag(), x.mag());
    let entry = |i: usize| {
        let others = (0..n).filter(|&j| j != i).map(|j| inverse[(i, j)] * system[(j, n)].mag());
        let alpha = around_zero(compared(i, i) - inverse[(i, i)].recip());
        let beta = around_zero(others.sum::<Directed>() / inverse[(i, i)]);
        Some((system[(i, n)] + beta) / (system[(i, i)] + alpha)).filter(Directed::is_finite)
    };
    (0..n).map(entry).collect()
}

/// Encloses the inverse of `m`, which is not positive off its diagonal, if it is proved an M-matrix.
///
/// A `v > 0` with `w = M v > 0` proves that, and so `M⁻¹ ≥ 0`. For a guess `B`, let `sⱼ w` bound column
/// `j` of `|I − M B|`. Then `|M⁻¹ − B| ≤ M⁻¹ w sᵀ ≤ v sᵀ`.
fn m_matrix_inverse(m: &Mat<f64>) -> Option<Matrix> {
    let n = m.nrows();
    let guess = Lu::new(m.clone()).inverse();
    let v: Vec<f64> = guess.row_iter().map(|row| row.sum()).collect();
    let entry = |i: usize, j| Directed::point(if j < n { guess[(i, j)] } else { v[i] });
    let product = Factor::new(n, n + 1, entry).after(m)?;
    let w = |i| product[(i, n)].first();
    if !(0..n).all(|i| v[i] > 0.0 && w(i) > 0.0) {
        return None;
    }
    let defect = |i, j| ((product[(i, j)] - f64::from(i == j)) / w(i)).mag();
    let s: Vec<f64> = (0..n).map(|j| largest((0..n).map(|i| defect(i, j)))).collect();
    Some(Matrix::from_fn(n, n, |i, j| Directed::new(-s[j], s[j]) * v[i] + guess[(i, j)]))
}

/// Narrows the enclosure `x` by `x ∈ L b + (I − L A) x`, which holds for any point matrix `L`.
///
/// The inverse `R` of the midpoint is the best `L` only to first order. Where `|xⱼ| ≈ zⱼ xⱼ`, the best
/// for the upper ends solves `L = R + |L| rad(A) diag(z) R`, and for the lower ends the same with `−z`.
/// If `x` lies in one orthant, those two give the hull.
fn krawczyk(a: &Matrix, b: &[Directed], inverse: &Mat<f64>, x: &mut [Directed]) {
    let n = b.len();
    let system = Factor::augmented(a, b);
    for side in [1.0, -1.0, 1.0, -1.0] {
        // The slope of the chord of |x| over each entry.
        let chord =
            |x: &Directed| (x.second().abs() - x.first().abs()) / x.width().max(f64::MIN_POSITIVE);
        let z: Vec<f64> = x.iter().map(|x| side * chord(x)).collect();
        let tilt = point::product(&Mat::from_fn(n, n, |i, j| halves(&a[(i, j)]).1 * z[j]), inverse);
        let mut left = inverse.clone();
        for _ in 0..8 {
            let next = inverse + point::product(&magnitudes(&left), &tilt);
            let settled = (&next - &left).norm_max() <= 1e-12 * next.norm_max();
            left = next;
            if settled {
                break;
            }
        }
        let Some(product) = system.after(&left) else { return };
        for i in 0..n {
            let terms = (0..n).map(|j| (f64::from(i == j) - product[(i, j)]) * x[j]);
            let enclosure = product[(i, n)] + terms.sum::<Directed>();
            cut(&mut x[i], enclosure);
        }
    }
}

/// Narrows the enclosure `x` by each equation as given, which preconditioning blurs.
fn gauss_seidel(a: &Matrix, b: &[Directed], x: &mut [Directed]) {
    for _ in 0..32 {
        let before = x.to_vec();
        for i in 0..b.len() {
            let others: Directed = (0..b.len()).filter(|&j| j != i).map(|j| a[(i, j)] * x[j]).sum();
            cut(&mut x[i], (b[i] - others) / a[(i, i)]);
        }
        if before == x {
            break;
        }
    }
}
