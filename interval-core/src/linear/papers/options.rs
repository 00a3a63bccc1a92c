//! The options of the two iterations.

use std::vec::Vec;

use crate::linear::{Error, Matrix, check};
use crate::rounding::Round::Down;
use crate::{Directed, Endpoint};

/// The options of [`jacobi`](super::jacobi) and [`two_sided`](super::two_sided).
///
/// The working precision is that of `T`. The methods' examples use this system:
///
/// ```
/// use directed_interval::{Directed, linear::{self, Iteration}};
///
/// let a = linear::Matrix::from_fn(2, 2, |i, j| Directed::new(1.0, 1.5) + f64::from(i == j));
/// let b = [Directed::new(3.0, 8.0); 2];
/// let x = linear::jacobi(&a, &b, &Iteration::new().accuracy(1e-12).limit(500))?;
/// assert!(x.solution()[0].distance(Directed::new(1.0, 2.0)) < 1e-11);
/// # Ok::<(), linear::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Iteration<T: Endpoint = f64> {
    start: Option<Vec<Directed<T>>>,
    pub(super) accuracy: T,
    pub(super) limit: usize,
    keep_iterates: bool,
}

impl<T: Endpoint> Default for Iteration<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Endpoint> Iteration<T> {
    /// A start from the midpoint matrix, accuracy 10⁻⁶, at most 1,000 steps, and no list of iterates.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::{self, Iteration}};
    /// # let a = linear::Matrix::from_fn(2, 2, |i, j| Directed::new(1.0, 1.5) + f64::from(i == j));
    /// # let b = [Directed::new(3.0, 8.0); 2];
    /// assert!(linear::jacobi(&a, &b, &Iteration::new())?.residual() < 1e-5);
    /// # Ok::<(), linear::Error>(())
    /// ```
    pub fn new() -> Self {
        let accuracy = T::rounded_from_f64(Down, 1e-6);
        Self { start: None, accuracy, limit: 1000, keep_iterates: false }
    }

    /// Starts from `x`.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::{self, Iteration}};
    /// # let a = linear::Matrix::from_fn(2, 2, |i, j| Directed::new(1.0, 1.5) + f64::from(i == j));
    /// # let b = [Directed::new(3.0, 8.0); 2];
    /// let options = Iteration::new().start(&[Directed::new(1.0, 2.0); 2]);
    /// assert_eq!(linear::jacobi(&a, &b, &options)?.steps(), 1);
    /// # Ok::<(), linear::Error>(())
    /// ```
    pub fn start(self, x: &[Directed<T>]) -> Self {
        Self { start: Some(x.to_vec()), ..self }
    }

    /// Stops when no end differs by more than this between two successive iterates.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::{self, Iteration}};
    /// # let a = linear::Matrix::from_fn(2, 2, |i, j| Directed::new(1.0, 1.5) + f64::from(i == j));
    /// # let b = [Directed::new(3.0, 8.0); 2];
    /// assert!(linear::jacobi(&a, &b, &Iteration::new().accuracy(0.1))?.steps() < 9);
    /// # Ok::<(), linear::Error>(())
    /// ```
    pub fn accuracy(self, accuracy: T) -> Self {
        Self { accuracy, ..self }
    }

    /// Gives up after this many steps, with [`Error::NoConvergence`].
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::{self, Iteration}};
    /// # let a = linear::Matrix::from_fn(2, 2, |i, j| Directed::new(1.0, 1.5) + f64::from(i == j));
    /// # let b = [Directed::new(3.0, 8.0); 2];
    /// assert!(linear::jacobi(&a, &b, &Iteration::new().limit(2)).is_err());
    /// ```
    pub fn limit(self, steps: usize) -> Self {
        Self { limit: steps, ..self }
    }

    /// Keeps every iterate, in the result or in [`Error::NoConvergence`].
    ///
    /// ```
    /// # use directed_interval::{Directed, linear::{self, Iteration}};
    /// # let a = linear::Matrix::from_fn(2, 2, |i, j| Directed::new(1.0, 1.5) + f64::from(i == j));
    /// # let b = [Directed::new(3.0, 8.0); 2];
    /// assert!(linear::jacobi(&a, &b, &Iteration::new().keep_iterates())?.iterates().len() > 9);
    /// # Ok::<(), linear::Error>(())
    /// ```
    pub fn keep_iterates(self) -> Self {
        Self { keep_iterates: true, ..self }
    }

    /// Checks the system and the options, and returns the start: ours, or else `automatic`.
    pub(super) fn begin(
        &self,
        a: &Matrix<T>,
        b: &[Directed<T>],
        automatic: impl FnOnce() -> Option<Vec<Directed>>,
    ) -> Result<Vec<Directed<T>>, Error<T>> {
        check::square_system(a, b)?;
        check::diagonal(a)?;
        if self.accuracy.partial_cmp(&T::rounded_from_f64(Down, 0.0)).is_none_or(|o| o.is_lt()) {
            return Err(Error::InvalidAccuracy);
        }
        match &self.start {
            Some(start) => check::unknowns(a, start).map(|()| start.clone()),
            None => {
                Ok(automatic().ok_or(Error::Singular)?.iter().map(Directed::round_inward).collect())
            }
        }
    }

    pub(super) fn record(&self, iterates: &mut Vec<Vec<Directed<T>>>, x: &[Directed<T>]) {
        if self.keep_iterates {
            iterates.push(x.to_vec());
        }
    }
}
