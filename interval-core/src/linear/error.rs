//! Why a system was not solved.

use core::fmt;
use std::vec::Vec;

use crate::{Directed, Endpoint};

/// A place in the input. Indices count from zero.
///
/// ```
/// use directed_interval::linear::Entry;
///
/// assert_eq!(Entry::Matrix(0, 2).to_string(), "entry (0, 2) of the matrix");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Entry {
    /// A row and a column of the matrix.
    Matrix(usize, usize),
    /// A row of the right-hand side.
    RightSide(usize),
    /// A component of the start, or of the point or box that is tested.
    Unknown(usize),
}

/// Why a system was not solved.
///
/// ```
/// use directed_interval::{Directed, linear};
///
/// let a = linear::Matrix::from_fn(2, 2, |_, _| Directed::point(1.0));
/// let b = [Directed::point(1.0), Directed::point(2.0)];
/// assert_eq!(linear::formal_solve(&a, &b), Err(linear::Error::Singular));
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error<T: Endpoint = f64> {
    /// The method needs a square matrix.
    NotSquare {
        /// The number of rows.
        rows: usize,
        /// The number of columns.
        cols: usize,
    },
    /// A vector or a row has the wrong number of entries.
    SizeMismatch {
        /// The number that the matrix calls for.
        expected: usize,
        /// The number given.
        found: usize,
    },
    /// An end is NaN.
    NotANumber(Entry),
    /// An end is infinite.
    Unbounded(Entry),
    /// A solution set was asked of an improper entry, which is not a set.
    Improper(Entry),
    /// The Cramer formula met a matrix entry that is not a point.
    NotAPoint(Entry),
    /// The diagonal entry of this row reaches zero, and the iteration divides by it.
    ZeroOnDiagonal(usize),
    /// The accuracy asked of an iteration is negative or NaN.
    InvalidAccuracy,
    /// The matrix is singular, or too nearly so for `f64`.
    Singular,
    /// The matrix may contain a singular one, so the united set may be unbounded.
    NotProvedRegular,
    /// The result is too large or too small for the type of its ends.
    OutOfRange,
    /// The start of the two-sided iteration is not proved to lie inside a solution.
    NotContractive,
    /// The value of the Cramer formula does not solve the system.
    CramerFails,
    /// The method gave up. That does not prove that there is no solution.
    #[non_exhaustive]
    NoConvergence {
        /// The last iterate, from which an iteration can go on. It is not a solution.
        last: Vec<Directed<T>>,
        /// The number of steps taken.
        steps: usize,
        /// Every iterate, if [`Iteration::keep_iterates`](super::Iteration::keep_iterates) was set.
        iterates: Vec<Vec<Directed<T>>>,
    },
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Matrix(i, j) => write!(f, "entry ({i}, {j}) of the matrix"),
            Self::RightSide(i) => write!(f, "entry {i} of the right-hand side"),
            Self::Unknown(j) => write!(f, "entry {j} of the vector of unknowns"),
        }
    }
}

impl<T: Endpoint> fmt::Display for Error<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotSquare { rows, cols } => {
                write!(f, "the matrix is {rows} by {cols}; give one equation for each unknown")
            }
            Self::SizeMismatch { expected, found } => {
                write!(f, "a vector has length {found} where the matrix needs {expected}")
            }
            Self::NotANumber(entry) => write!(f, "{entry} is NaN"),
            Self::Unbounded(entry) => write!(f, "{entry} is unbounded; give it finite ends"),
            Self::Improper(entry) => write!(f, "{entry} is improper, so not a set; swap its ends"),
            Self::NotAPoint(entry) => write!(f, "{entry} is not a point; use `formal_solve`"),
            Self::ZeroOnDiagonal(i) => write!(
                f,
                "the diagonal entry of row {i} reaches zero; reorder the rows, or use `formal_solve`"
            ),
            Self::InvalidAccuracy => f.write_str("the accuracy must be zero or positive"),
            Self::Singular => f.write_str("the matrix is singular, or too nearly so for f64"),
            Self::NotProvedRegular => f.write_str(
                "the matrix may contain a singular one, so no bound is proved; narrow its entries",
            ),
            Self::OutOfRange => {
                f.write_str("the result is out of the range of its number type; rescale the system")
            }
            Self::NotContractive => f.write_str(
                "the start is not proved to lie inside a solution; give another, or use `formal_solve`",
            ),
            Self::CramerFails => {
                f.write_str("the Cramer formula does not solve this system; use `formal_solve`")
            }
            Self::NoConvergence { steps, .. } => {
                write!(f, "no convergence in {steps} steps; the system may have no formal solution")
            }
        }
    }
}

impl<T: Endpoint> core::error::Error for Error<T> {}
