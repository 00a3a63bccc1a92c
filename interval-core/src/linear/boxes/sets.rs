//! The three solution sets, each as one inclusion in Kaucher's arithmetic.

use std::borrow::Cow;
use std::vec::Vec;

use super::inner;
use crate::linear::vector::{dot, duals, inward_dot};
use crate::linear::{Error, Matrix, check, exact};
use crate::{Directed, Endpoint, Interval};

/// A meaning of "`x` solves `A x = b`" for proper interval data. The matrix need not be square.
///
/// The methods' examples use this system:
///
/// ```
/// use directed_interval::{Directed, linear::{Matrix, SolutionSet}};
///
/// let a = Matrix::from_fn(1, 1, |_, _| Directed::new(1.0, 2.0));
/// let b = [Directed::new(2.0, 6.0)];
/// assert_eq!(SolutionSet::United.contains(&a, &b, &[5.0]), Ok(true));
/// assert_eq!(SolutionSet::Tolerable.contains(&a, &b, &[5.0]), Ok(false));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SolutionSet {
    /// Some matrix in `A` takes `x` into `b`. A box lies in this set when `dual(A) x ⊆ b`.
    United,
    /// Every matrix in `A` takes `x` into `b`. A box lies in this set when `A x ⊆ b`.
    Tolerable,
    /// Each vector in `b` is reached from `x` by some matrix in `A`. A box lies in this set when
    /// `dual(A) x ⊆ dual(b)`.
    Controllable,
}

impl SolutionSet {
    /// The `A′` and `b′` such that a box lies in the set exactly when `A′ x ⊆ b′`.
    fn inclusion<'a, T: Endpoint>(
        self,
        a: &'a Matrix<T>,
        b: &[Directed<T>],
    ) -> (Cow<'a, Matrix<T>>, Vec<Directed<T>>) {
        match self {
            Self::United => (Cow::Owned(a.dual()), b.to_vec()),
            Self::Tolerable => (Cow::Borrowed(a), b.to_vec()),
            Self::Controllable => (Cow::Owned(a.dual()), duals(b)),
        }
    }

    fn decide<T: Endpoint>(
        self,
        a: &Matrix<T>,
        b: &[Directed<T>],
        x: &[Directed<T>],
    ) -> Result<bool, Error<T>> {
        check::unknowns(a, x)?;
        let (a, b) = self.inclusion(a, b);
        Ok(b.iter().enumerate().all(|(i, b)| {
            let row = a.row(i);
            dot(row, x).is_subset(b)
                || inward_dot(row, x).is_subset(b) && exact::is_within(row, x, b)
        }))
    }

    /// Whether the point `x` is in the set. The answer is exact, also on the boundary.
    ///
    /// # Errors
    ///
    /// If the sizes do not match, a number is not finite, or an entry of `a` or `b` is improper.
    ///
    /// ```
    /// # use directed_interval::{Directed, Interval, linear::{Matrix, SolutionSet}};
    /// # let (a, b) = (Matrix::from_fn(1, 1, |_, _| Directed::new(1.0, 2.0)), [Directed::new(2.0, 6.0)]);
    /// assert_eq!(SolutionSet::Tolerable.contains(&a, &b, &[3.0]), Ok(true));
    /// assert_eq!(SolutionSet::Tolerable.contains(&a, &b, &[3.0_f64.next_up()]), Ok(false));
    /// ```
    pub fn contains<T: Endpoint>(
        self,
        a: &Matrix<T>,
        b: &[Directed<T>],
        x: &[T],
    ) -> Result<bool, Error<T>> {
        check::sets(a, b)?;
        self.decide(a, b, &x.iter().cloned().map(Directed::point).collect::<Vec<_>>())
    }

    /// Whether every point of the box `x` is in the set, as is so of an empty box. The answer is exact.
    ///
    /// # Errors
    ///
    /// As [`contains`](Self::contains).
    ///
    /// ```
    /// # use directed_interval::{Directed, Interval, linear::{Matrix, SolutionSet}};
    /// # let (a, b) = (Matrix::from_fn(1, 1, |_, _| Directed::new(1.0, 2.0)), [Directed::new(2.0, 6.0)]);
    /// assert_eq!(SolutionSet::United.includes(&a, &b, &[Interval::new(1.0, 6.0)]), Ok(true));
    /// ```
    pub fn includes<T: Endpoint>(
        self,
        a: &Matrix<T>,
        b: &[Directed<T>],
        x: &[Interval<T>],
    ) -> Result<bool, Error<T>> {
        check::sets(a, b)?;
        if x.iter().any(Interval::is_empty) {
            return check::length(a.cols(), x.len()).map(|()| true);
        }
        self.decide(a, b, &x.iter().cloned().map(Directed::from).collect::<Vec<_>>())
    }

    /// A box inside the set, proved by its inclusion rounded outward; `None` if none was found.
    ///
    /// It is the formal solution of the set's inclusion if that is proper, less what rounding takes.
    /// Otherwise it is the largest cube found in the equilibrated unknowns. `None` does not prove that
    /// the set is empty.
    ///
    /// # Errors
    ///
    /// If the sizes do not match, an end is not finite, or an entry is improper.
    ///
    /// ```
    /// # use directed_interval::{Directed, Interval, linear::{Matrix, SolutionSet}};
    /// # let (a, b) = (Matrix::from_fn(1, 1, |_, _| Directed::new(1.0, 2.0)), [Directed::new(2.0, 6.0)]);
    /// assert_eq!(SolutionSet::Tolerable.inner_box(&a, &b), Ok(Some(vec![Interval::new(2.0, 3.0)])));
    /// assert_eq!(SolutionSet::Controllable.inner_box(&a, &b), Ok(None));
    /// ```
    pub fn inner_box(self, a: &Matrix, b: &[Directed]) -> Result<Option<Vec<Interval>>, Error> {
        check::sets(a, b)?;
        let (a, b) = self.inclusion(a, b);
        Ok(inner::find(&a, &b).map(|x| x.iter().map(Directed::proper).collect()))
    }
}
