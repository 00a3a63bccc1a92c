//! The Cramer-type formula (18) of Markov, Popova and Ullrich, in exact arithmetic.

use std::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::ends::Ends;
use crate::linear::exact::exact_ends;
use crate::linear::{Error, Estimates, Matrix, check};
use crate::rounding::Round::{self, Down, Up};
use crate::{Directed, Endpoint, fraction};

/// Whether [`cramer`] solves `A x = b` for every `b`, decided exactly.
///
/// It does for Vandermonde matrices on increasing positive nodes. The papers test only that the products
/// of the entries with their minors share a sign, which `(1 1; -2 -1)` shows is not enough.
///
/// # Errors
///
/// If the matrix is not square, an entry is not a finite point, or the matrix is singular.
///
/// ```
/// use directed_interval::{Directed, linear};
///
/// let a = linear::Matrix::from_fn(3, 3, |i, j| Directed::point((i as f64 + 1.0).powi(j as i32)));
/// assert!(linear::cramer_applies(&a)?);
/// # Ok::<(), linear::Error>(())
/// ```
pub fn cramer_applies<T: Endpoint>(a: &Matrix<T>) -> Result<bool, Error<T>> {
    let formula = Formula::new(a)?;
    // The formula is linear in the radii of `b`, so the unit vectors decide.
    let n = a.rows();
    let unit = |k| (0..n).map(|i| BigRational::from(BigInt::from(i == k))).collect::<Vec<_>>();
    Ok((0..n).all(|k| formula.radii(&unit(k)).is_some()))
}

/// Solves `A x = b` for a point matrix by the Cramer-type formula, and checks it by substitution.
///
/// The work is exact, so the estimates are the solution rounded inward and outward. Its cost grows
/// like n⁵: it is meant for tens of unknowns.
///
/// # Errors
///
/// As [`cramer_applies`]; if `b` has the wrong length or is not finite; and [`Error::CramerFails`] if
/// the formula's value is not a solution.
///
/// ```
/// use directed_interval::{Directed, linear};
///
/// let a = linear::Matrix::from_fn(2, 2, |i, j| Directed::point((i as f64 + 1.0).powi(j as i32)));
/// let x = linear::cramer(&a, &[Directed::new(1.0, 2.0), Directed::new(3.0, 5.0)])?;
/// assert_eq!(x.outer(), [Directed::point(-1.0), Directed::new(2.0, 3.0)]);
/// # Ok::<(), linear::Error>(())
/// ```
pub fn cramer<T: Endpoint>(a: &Matrix<T>, b: &[Directed<T>]) -> Result<Estimates<T>, Error<T>> {
    check::square_system(a, b)?;
    let formula = Formula::new(a)?;
    let two = BigInt::from(2);
    let halves = |Ends { lo, hi }: Ends<BigRational>| ((&hi + &lo) / &two, (hi - lo) / &two);
    let (mids, radii): (Vec<_>, Vec<_>) = b.iter().map(exact_ends).map(halves).unzip();
    let radii = formula.radii(&radii).ok_or(Error::CramerFails)?;
    let mids = apply(&formula.inverse, &mids, |_, _, entry| entry.clone());
    let rounded = |first: Round| {
        let entry = |(mid, radius): (&BigRational, &BigRational)| {
            let lo = T::rounded_from_ratio(first, &(mid - radius));
            Directed::new(lo, T::rounded_from_ratio(first.reverse(), &(mid + radius)))
        };
        mids.iter().zip(&radii).map(entry).collect()
    };
    Ok(Estimates { inner: rounded(Up), outer: rounded(Down), steps: 0, iterates: Vec::new() })
}

type Rows = Vec<Vec<BigRational>>;

/// A regular point matrix with its cofactors over its determinant.
struct Formula {
    a: Rows,
    inverse: Rows,
    negative_determinant: bool,
}

impl Formula {
    fn new<T: Endpoint>(a: &Matrix<T>) -> Result<Self, Error<T>> {
        check::matrix(a)?;
        if let Some((entry, _)) = check::entries(a, &[]).find(|(_, x)| !x.is_point()) {
            return Err(Error::NotAPoint(entry));
        }
        let row = |i| a.row(i).iter().map(|x| exact_ends(x).lo).collect();
        let a: Rows = (0..a.rows()).map(row).collect();
        let (inverse, negative_determinant) = invert(&a).ok_or(Error::Singular)?;
        Ok(Self { a, inverse, negative_determinant })
    }

    /// The radii that the formula gives `x`, if `|A|` takes them back to those of `b`.
    ///
    /// A term is dualised for odd `i + k`, and the sum for a negative determinant. Each dual negates
    /// the radius and leaves the midpoint, so the midpoints are always right.
    fn radii(&self, of_b: &[BigRational]) -> Option<Vec<BigRational>> {
        let radii = apply(&self.inverse, of_b, |i, k, entry| {
            let dualised = ((i + k) % 2 == 1) != self.negative_determinant;
            if dualised { -entry.abs() } else { entry.abs() }
        });
        let back = apply(&self.a, &radii, |_, _, entry| entry.abs());
        back.iter().zip(of_b).all(|(x, y)| fraction::compare(x, y).is_eq()).then_some(radii)
    }
}

/// The product with `x` of the matrix of `factor(row, column, entry)`.
fn apply(
    matrix: &Rows,
    x: &[BigRational],
    factor: impl Fn(usize, usize, &BigRational) -> BigRational,
) -> Vec<BigRational> {
    let row = |i: usize| {
        let terms = (0..x.len()).map(|k| fraction::product(&factor(i, k, &matrix[i][k]), &x[k]));
        terms.fold(BigRational::zero(), |sum, term| fraction::sum(&sum, &term))
    };
    (0..x.len()).map(row).collect()
}

/// The inverse, and whether the determinant is negative, by Bareiss's elimination on integers.
fn invert(a: &Rows) -> Option<(Rows, bool)> {
    let n = a.len();
    // Each row of [A I], times the common denominator.
    let integers = |(i, row): (usize, &Vec<BigRational>)| -> Vec<BigInt> {
        let common = row.iter().fold(BigInt::one(), |common, x| (x * &common).denom() * common);
        let identity = (0..n).map(|j| &common * u8::from(i == j));
        row.iter().map(|x| (x * &common).to_integer()).chain(identity).collect()
    };
    let mut rows: Vec<_> = a.iter().enumerate().map(integers).collect();
    let (mut minor, mut odd) = (BigInt::one(), false);
    for k in 0..n {
        let found = (k..n).find(|&i| !rows[i][k].is_zero())?;
        rows.swap(k, found);
        odd ^= found != k;
        let pivot = rows[k].clone();
        for (_, row) in rows.iter_mut().enumerate().filter(|&(i, _)| i != k) {
            for j in k + 1..2 * n {
                row[j] = (&pivot[k] * &row[j] - &row[k] * &pivot[j]) / &minor;
            }
        }
        minor = pivot[k].clone();
    }
    let over_minor = |x: &BigInt| fraction::reduced(x * minor.signum(), minor.abs());
    let inverse = rows.iter().map(|row| row[n..].iter().map(over_minor).collect()).collect();
    Some((inverse, minor.is_negative() != odd))
}
