//! What the solvers return, with the proved measures of its quality.

use std::vec::Vec;

use super::Matrix;
use super::papers::contraction_factor;
use super::vector::{dot, inward_dot, largest};
use crate::endpoint::small;
use crate::rounding::Round::{Down, Up};
use crate::{Directed, Endpoint};

/// A formal solution of `A x = b`, to the accuracy of its method.
///
/// The methods' examples use this system:
///
/// ```
/// use directed_interval::{Directed, linear};
///
/// let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::point(3.0));
/// let b = [Directed::new(1.0, 2.0)];
/// assert!(linear::formal_solve(&a, &b)?.residual() < 1e-15);
/// # Ok::<(), linear::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Solution<T: Endpoint = f64> {
    x: Vec<Directed<T>>,
    /// A bound on the exact residual of each row.
    pub(super) residuals: Vec<T>,
    error_bound: Option<T>,
    steps: usize,
    pub(super) iterates: Vec<Vec<Directed<T>>>,
}

/// A bound on the distance of the exact `row · x`, which lies between its two roundings, from `b`.
fn residual<T: Endpoint>(row: &[Directed<T>], x: &[Directed<T>], b: &Directed<T>) -> T {
    largest([dot(row, x), inward_dot(row, x)].iter().map(|rounded| rounded.distance(b)))
}

impl<T: Endpoint> Solution<T> {
    pub(super) fn new(a: &Matrix<T>, b: &[Directed<T>], x: Vec<Directed<T>>, steps: usize) -> Self {
        let residuals: Vec<T> = (0..b.len()).map(|i| residual(a.row(i), &x, &b[i])).collect();
        // Banach: a Jacobi step moves x by at most `step`, so the fixed point is within step / (1 − q).
        let gap = small::<T>(1.0).rounded_add(Down, &contraction_factor(a).negated());
        let error_bound = (gap > small(0.0)).then(|| {
            let step =
                largest((0..b.len()).map(|i| residuals[i].rounded_div(Up, &a[(i, i)].mig())));
            step.rounded_div(Up, &gap)
        });
        Self { x, residuals, error_bound, steps, iterates: Vec::new() }
    }

    /// The vector `x`.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear};
    /// # let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::point(3.0));
    /// # let b = [Directed::new(1.0, 2.0)];
    /// assert_eq!(linear::formal_solve(&a, &b)?.solution(), [Directed::new(1.0 / 3.0, 2.0 / 3.0)]);
    /// # Ok::<(), linear::Error>(())
    /// ```
    #[must_use]
    pub fn solution(&self) -> &[Directed<T>] {
        &self.x
    }

    /// A proved bound on the distance between the exact product `A x` and `b`.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear};
    /// # let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::point(3.0));
    /// # let b = [Directed::new(1.0, 2.0)];
    /// assert!(linear::formal_solve(&a, &b)?.residual() > 0.0); // no float is a third
    /// # Ok::<(), linear::Error>(())
    /// ```
    #[must_use]
    pub fn residual(&self) -> T {
        largest(self.residuals.iter().cloned())
    }

    /// A proved bound on the distance from `x` to the exact solution, which then exists and is unique.
    ///
    /// There is one if the [`contraction`](super::contraction) of the matrix is below 1.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear};
    /// # let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::point(3.0));
    /// # let b = [Directed::new(1.0, 2.0)];
    /// assert!(linear::formal_solve(&a, &b)?.error_bound().is_some_and(|bound| bound < 1e-15));
    /// # Ok::<(), linear::Error>(())
    /// ```
    #[must_use]
    pub fn error_bound(&self) -> Option<T> {
        self.error_bound.clone()
    }

    /// The number of steps. One of [`formal_solve`](super::formal_solve) factors a matrix of order up to 2n.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear};
    /// # let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::point(3.0));
    /// # let b = [Directed::new(1.0, 2.0)];
    /// assert!(linear::formal_solve(&a, &b)?.steps() <= 1);
    /// # Ok::<(), linear::Error>(())
    /// ```
    #[must_use]
    pub fn steps(&self) -> usize {
        self.steps
    }

    /// The start and every iterate, if they were [kept](super::Iteration::keep_iterates).
    ///
    /// ```
    /// # use directed_interval::{Directed, linear};
    /// # let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::point(3.0));
    /// # let b = [Directed::new(1.0, 2.0)];
    /// let x = linear::jacobi(&a, &b, &linear::Iteration::new().keep_iterates())?;
    /// assert_eq!(x.iterates().len(), x.steps() + 1);
    /// # Ok::<(), linear::Error>(())
    /// ```
    #[must_use]
    pub fn iterates(&self) -> &[Vec<Directed<T>>] {
        &self.iterates
    }
}

/// A proof that an exact formal solution `x` exists, with `inner ⊆ x ⊆ outer` entry by entry.
///
/// The methods' examples use this system:
///
/// ```
/// use directed_interval::{Directed, linear};
///
/// let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::point(3.0));
/// let b = [Directed::new(1.0, 2.0)];
/// let x = linear::cramer(&a, &b)?;
/// assert!(x.inner()[0].is_strict_subset(x.outer()[0]));
/// # Ok::<(), linear::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Estimates<T: Endpoint = f64> {
    pub(super) inner: Vec<Directed<T>>,
    pub(super) outer: Vec<Directed<T>>,
    pub(super) steps: usize,
    pub(super) iterates: Vec<Vec<Directed<T>>>,
}

impl<T: Endpoint> Estimates<T> {
    /// The estimate that the solution includes.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear};
    /// # let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::point(3.0));
    /// # let b = [Directed::new(1.0, 2.0)];
    /// assert!(linear::cramer(&a, &b)?.inner()[0].first() > 1.0 / 3.0);
    /// # Ok::<(), linear::Error>(())
    /// ```
    #[must_use]
    pub fn inner(&self) -> &[Directed<T>] {
        &self.inner
    }

    /// The estimate that includes the solution.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear};
    /// # let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::point(3.0));
    /// # let b = [Directed::new(1.0, 2.0)];
    /// assert!(linear::cramer(&a, &b)?.outer()[0].second() > 2.0 / 3.0);
    /// # Ok::<(), linear::Error>(())
    /// ```
    #[must_use]
    pub fn outer(&self) -> &[Directed<T>] {
        &self.outer
    }

    /// The number of steps, each of which renews both estimates; none for a formula.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear};
    /// # let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::point(3.0));
    /// # let b = [Directed::new(1.0, 2.0)];
    /// assert_eq!(linear::two_sided(&a, &b, &linear::Iteration::new())?.steps(), 1);
    /// # Ok::<(), linear::Error>(())
    /// ```
    #[must_use]
    pub fn steps(&self) -> usize {
        self.steps
    }

    /// Inner and outer estimates in turn from the start, if [kept](super::Iteration::keep_iterates).
    ///
    /// ```
    /// # use directed_interval::{Directed, linear};
    /// # let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::point(3.0));
    /// # let b = [Directed::new(1.0, 2.0)];
    /// let x = linear::two_sided(&a, &b, &linear::Iteration::new().keep_iterates())?;
    /// assert_eq!(x.iterates()[0], [Directed::point(0.5)]);
    /// # Ok::<(), linear::Error>(())
    /// ```
    #[must_use]
    pub fn iterates(&self) -> &[Vec<Directed<T>>] {
        &self.iterates
    }
}
