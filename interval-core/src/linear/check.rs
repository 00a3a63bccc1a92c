//! What the methods demand of their input.

use super::{Entry, Error, Matrix};
use crate::{Directed, Endpoint};

type Checked<T> = Result<(), Error<T>>;

/// The entries of `a` and then of `b`, each with its place.
pub fn entries<'a, T: Endpoint>(
    a: &'a Matrix<T>,
    b: &'a [Directed<T>],
) -> impl Iterator<Item = (Entry, &'a Directed<T>)> {
    let row = move |i| a.row(i).iter().enumerate().map(move |(j, x)| (Entry::Matrix(i, j), x));
    (0..a.rows()).flat_map(row).chain(b.iter().enumerate().map(|(i, x)| (Entry::RightSide(i), x)))
}

pub fn length<T: Endpoint>(expected: usize, found: usize) -> Checked<T> {
    if expected == found { Ok(()) } else { Err(Error::SizeMismatch { expected, found }) }
}

#[inline]
fn finite<T: Endpoint>((entry, x): (Entry, &Directed<T>)) -> Checked<T> {
    match x.is_finite() {
        true => Ok(()),
        false if x.is_nan() => Err(Error::NotANumber(entry)),
        false => Err(Error::Unbounded(entry)),
    }
}

pub fn square<T: Endpoint>(a: &Matrix<T>) -> Checked<T> {
    let (rows, cols) = (a.rows(), a.cols());
    if rows == cols { Ok(()) } else { Err(Error::NotSquare { rows, cols }) }
}

/// The matrix is square and finite.
pub fn matrix<T: Endpoint>(a: &Matrix<T>) -> Checked<T> {
    square(a)?;
    entries(a, &[]).try_for_each(finite)
}

/// The sizes match and every end is finite.
pub fn system<T: Endpoint>(a: &Matrix<T>, b: &[Directed<T>]) -> Checked<T> {
    length(a.rows(), b.len())?;
    entries(a, b).try_for_each(finite)
}

/// As [`system`], with a square matrix.
pub fn square_system<T: Endpoint>(a: &Matrix<T>, b: &[Directed<T>]) -> Checked<T> {
    square(a)?;
    system(a, b)
}

/// As [`system`], with proper entries.
pub fn sets<T: Endpoint>(a: &Matrix<T>, b: &[Directed<T>]) -> Checked<T> {
    system(a, b)?;
    entries(a, b).find(|(_, x)| !x.is_proper()).map_or(Ok(()), |(at, _)| Err(Error::Improper(at)))
}

/// `x` is finite and has an entry for each column.
pub fn unknowns<T: Endpoint>(a: &Matrix<T>, x: &[Directed<T>]) -> Checked<T> {
    length(a.cols(), x.len())?;
    x.iter().enumerate().try_for_each(|(j, x)| finite((Entry::Unknown(j), x)))
}

/// No diagonal entry of the square matrix reaches zero.
pub fn diagonal<T: Endpoint>(a: &Matrix<T>) -> Checked<T> {
    let zero = (0..a.rows()).find(|&i| !a[(i, i)].is_zero_free());
    zero.map_or(Ok(()), |i| Err(Error::ZeroOnDiagonal(i)))
}
