//! Dense matrices of directed intervals.

use core::ops::{Add, Index, IndexMut, Mul, Neg, Sub};
use std::vec::Vec;

use super::vector::{dot, largest, total};
use super::{Error, Vector, check};
use crate::{Directed, Endpoint};

/// A dense matrix of directed intervals, indexed by `(row, column)`.
///
/// `+`, `-` and `*` work on references and round outward. The right factor is a matrix, a [`Vector`],
/// a slice or one [`Directed`]. They panic if the sizes do not match.
///
/// The methods' examples use this `a`:
///
/// ```
/// use directed_interval::{Directed, linear::Matrix};
///
/// let a = Matrix::from_fn(2, 3, |i, j| Directed::new(i as f64, j as f64));
/// assert_eq!(a[(1, 0)], Directed::new(1.0, 0.0));
/// assert_eq!((&a * &a.transpose())[(0, 0)], Directed::new(0.0, 5.0));
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix<T: Endpoint = f64> {
    rows: usize,
    cols: usize,
    /// Row after row.
    entries: Vec<Directed<T>>,
}

impl<T: Endpoint> Matrix<T> {
    /// The matrix with `entry(i, j)` in row `i` and column `j`, which is called row by row.
    ///
    /// # Panics
    ///
    /// If the number of entries is beyond the address space.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Matrix};
    /// let identity = Matrix::from_fn(3, 3, |i, j| Directed::point(f64::from(i == j)));
    /// assert_eq!(&identity * &identity, identity);
    /// ```
    #[must_use]
    pub fn from_fn(
        rows: usize,
        cols: usize,
        mut entry: impl FnMut(usize, usize) -> Directed<T>,
    ) -> Self {
        let mut entries = Vec::with_capacity(rows.saturating_mul(cols));
        for i in 0..rows {
            entries.extend((0..cols).map(|j| entry(i, j)));
        }
        Self { rows, cols, entries }
    }

    /// The matrix with these rows.
    ///
    /// # Errors
    ///
    /// If the rows differ in length.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Matrix};
    /// let (p, q) = (Directed::new(2.0, 4.0), Directed::new(-1.0, 1.0));
    /// assert_eq!(Matrix::from_rows(&[[p, q], [q, p]])?[(1, 0)], q);
    /// # Ok::<(), directed_interval::linear::Error>(())
    /// ```
    pub fn from_rows(rows: &[impl AsRef<[Directed<T>]>]) -> Result<Self, Error<T>> {
        let cols = rows.first().map_or(0, |row| row.as_ref().len());
        rows.iter().try_for_each(|row| check::length(cols, row.as_ref().len()))?;
        Ok(Self::from_fn(rows.len(), cols, |i, j| rows[i].as_ref()[j].clone()))
    }

    /// The number of rows.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Matrix};
    /// # let a = Matrix::from_fn(2, 3, |i, j| Directed::new(i as f64, j as f64));
    /// assert_eq!(a.rows(), 2);
    /// ```
    #[must_use]
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Matrix};
    /// # let a = Matrix::from_fn(2, 3, |i, j| Directed::new(i as f64, j as f64));
    /// assert_eq!(a.cols(), 3);
    /// ```
    #[must_use]
    pub fn cols(&self) -> usize {
        self.cols
    }

    /// The entries of row `i`.
    ///
    /// # Panics
    ///
    /// If there is no such row.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Matrix};
    /// # let a = Matrix::from_fn(2, 3, |i, j| Directed::new(i as f64, j as f64));
    /// assert_eq!(a.row(1)[2], a[(1, 2)]);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn row(&self, i: usize) -> &[Directed<T>] {
        assert!(i < self.rows, "there is no row {i} in a matrix of {} rows", self.rows);
        &self.entries[i * self.cols..][..self.cols]
    }

    /// The matrix of `f` of each entry, which may have another type of end.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Matrix};
    /// # let a = Matrix::from_fn(2, 3, |i, j| Directed::new(i as f64, j as f64));
    /// assert_eq!(a.map(Directed::round_outward::<f32>)[(1, 2)], Directed::new(1.0_f32, 2.0));
    /// ```
    #[must_use]
    pub fn map<U: Endpoint>(&self, f: impl FnMut(&Directed<T>) -> Directed<U>) -> Matrix<U> {
        Matrix { rows: self.rows, cols: self.cols, entries: self.entries.iter().map(f).collect() }
    }

    /// Rows and columns exchanged.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Matrix};
    /// # let a = Matrix::from_fn(2, 3, |i, j| Directed::new(i as f64, j as f64));
    /// assert_eq!(a.transpose()[(2, 1)], a[(1, 2)]);
    /// ```
    #[must_use]
    pub fn transpose(&self) -> Self {
        Self::from_fn(self.cols, self.rows, |i, j| self[(j, i)].clone())
    }

    /// The dual of each entry.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Matrix};
    /// # let a = Matrix::from_fn(2, 3, |i, j| Directed::new(i as f64, j as f64));
    /// assert_eq!(a.dual()[(1, 2)], Directed::new(2.0, 1.0));
    /// ```
    #[must_use]
    pub fn dual(&self) -> Self {
        self.map(Directed::dual)
    }

    /// The point matrix of the midpoints.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Matrix};
    /// # let a = Matrix::from_fn(2, 3, |i, j| Directed::new(i as f64, j as f64));
    /// assert_eq!(a.mid()[(1, 2)], Directed::point(1.5));
    /// ```
    #[must_use]
    pub fn mid(&self) -> Self {
        self.map(|x| Directed::point(x.mid()))
    }

    /// The largest sum of the magnitudes in a row, rounded up; NaN if an end is.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Matrix};
    /// # let a = Matrix::from_fn(2, 3, |i, j| Directed::new(i as f64, j as f64));
    /// assert_eq!(a.norm(), 4.0);
    /// ```
    #[must_use]
    pub fn norm(&self) -> T {
        largest((0..self.rows).map(|i| total(self.row(i).iter().map(Directed::mag))))
    }

    /// The norm of `self - other.dual()`, which is zero only for equal matrices.
    ///
    /// # Panics
    ///
    /// If the sizes differ.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::Matrix};
    /// # let a = Matrix::from_fn(2, 3, |i, j| Directed::new(i as f64, j as f64));
    /// assert_eq!(a.distance(&a.mid()), 1.5);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn distance(&self, other: &Self) -> T {
        self.zip(other, |x, y| Directed::point(x.distance(y))).norm()
    }

    #[track_caller]
    fn zip(&self, other: &Self, f: impl Fn(&Directed<T>, &Directed<T>) -> Directed<T>) -> Self {
        self.assert_fit(other, (self.rows, self.cols) == (other.rows, other.cols));
        Self::from_fn(self.rows, self.cols, |i, j| f(&self[(i, j)], &other[(i, j)]))
    }

    #[track_caller]
    fn assert_fit(&self, other: &Self, fit: bool) {
        let (m, n, p, q) = (self.rows, self.cols, other.rows, other.cols);
        assert!(fit, "the sizes {m} by {n} and {p} by {q} do not match");
    }

    #[inline]
    #[track_caller]
    fn offset(&self, (i, j): (usize, usize)) -> usize {
        let (m, n) = (self.rows, self.cols);
        assert!(i < m && j < n, "there is no entry ({i}, {j}) in a matrix of {m} by {n}");
        i * n + j
    }
}

impl<T: Endpoint> Index<(usize, usize)> for Matrix<T> {
    type Output = Directed<T>;
    #[inline]
    #[track_caller]
    fn index(&self, at: (usize, usize)) -> &Directed<T> {
        &self.entries[self.offset(at)]
    }
}

impl<T: Endpoint> IndexMut<(usize, usize)> for Matrix<T> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, at: (usize, usize)) -> &mut Directed<T> {
        let offset = self.offset(at);
        &mut self.entries[offset]
    }
}

impl<T: Endpoint> Add for &Matrix<T> {
    type Output = Matrix<T>;
    #[track_caller]
    fn add(self, other: Self) -> Matrix<T> {
        self.zip(other, |x, y| x + y)
    }
}

impl<T: Endpoint> Sub for &Matrix<T> {
    type Output = Matrix<T>;
    #[track_caller]
    fn sub(self, other: Self) -> Matrix<T> {
        self.zip(other, |x, y| x - y)
    }
}

impl<T: Endpoint> Neg for &Matrix<T> {
    type Output = Matrix<T>;
    fn neg(self) -> Matrix<T> {
        self.map(|x| -x)
    }
}

impl<T: Endpoint> Mul for &Matrix<T> {
    type Output = Matrix<T>;
    #[track_caller]
    fn mul(self, other: Self) -> Matrix<T> {
        self.assert_fit(other, self.cols == other.rows);
        let columns = other.transpose();
        Matrix::from_fn(self.rows, other.cols, |i, j| dot(self.row(i), columns.row(j)))
    }
}

impl<T: Endpoint> Mul<&[Directed<T>]> for &Matrix<T> {
    type Output = Vector<T>;
    #[track_caller]
    fn mul(self, x: &[Directed<T>]) -> Vector<T> {
        assert!(self.cols == x.len(), "{} columns do not match length {}", self.cols, x.len());
        (0..self.rows).map(|i| dot(self.row(i), x)).collect()
    }
}

impl<T: Endpoint> Mul<&Vector<T>> for &Matrix<T> {
    type Output = Vector<T>;
    #[track_caller]
    fn mul(self, x: &Vector<T>) -> Vector<T> {
        self * &x[..]
    }
}

impl<T: Endpoint> Mul<Directed<T>> for &Matrix<T> {
    type Output = Matrix<T>;
    fn mul(self, factor: Directed<T>) -> Matrix<T> {
        self.map(|x| x * &factor)
    }
}
