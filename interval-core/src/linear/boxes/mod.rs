//! The solution sets, and boxes inside and around them.

mod inner;
mod sets;

use std::vec::Vec;

pub use sets::SolutionSet;

use super::outer::outer_box;
use super::{Error, Matrix};
use crate::{Directed, Interval};

/// Two proved boxes with `inner ⊆ united set ⊆ outer`.
///
/// The methods' examples use this system:
///
/// ```
/// use directed_interval::{Directed, linear};
///
/// let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::new(2.0, 4.0));
/// let boxes = linear::bracket(&a, &[Directed::new(4.0, 8.0)])?;
/// assert!(boxes.inner().is_some_and(|inner| inner[0].is_subset(boxes.outer()[0])));
/// # Ok::<(), linear::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Bracket {
    inner: Option<Vec<Interval>>,
    outer: Vec<Interval>,
}

impl Bracket {
    /// A box of solutions, if one was found.
    ///
    /// ```
    /// # use directed_interval::{Directed, Interval, linear};
    /// # let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::new(2.0, 4.0));
    /// # let boxes = linear::bracket(&a, &[Directed::new(4.0, 8.0)]).unwrap();
    /// assert_eq!(boxes.inner(), Some(&[Interval::new(1.0, 4.0)][..]));
    /// ```
    #[must_use]
    pub fn inner(&self) -> Option<&[Interval]> {
        self.inner.as_deref()
    }

    /// A box that holds every solution.
    ///
    /// ```
    /// # use directed_interval::{Directed, linear};
    /// # let a = linear::Matrix::from_fn(1, 1, |_, _| Directed::new(2.0, 4.0));
    /// # let boxes = linear::bracket(&a, &[Directed::new(4.0, 8.0)]).unwrap();
    /// assert!(boxes.outer()[0].contains(4.0) && !boxes.outer()[0].contains(4.001));
    /// ```
    #[must_use]
    pub fn outer(&self) -> &[Interval] {
        &self.outer
    }
}

/// Brackets the united set from both sides: [`SolutionSet::inner_box`] and [`outer_box`] in one call.
///
/// # Errors
///
/// As [`outer_box`].
///
/// ```
/// use directed_interval::{Directed, Interval, linear};
///
/// let (p, q) = (Directed::new(2.0, 4.0), Directed::new(-1.0, 1.0));
/// let a = linear::Matrix::from_rows(&[[p, q], [q, p]])?;
/// let boxes = linear::bracket(&a, &[Directed::new(0.0, 2.0); 2])?;
/// assert_eq!(boxes.inner().unwrap(), [Interval::new(0.0, 1.0); 2]);
/// assert!(boxes.outer()[0].is_subset(Interval::new(-0.667, 2.001)));
/// # Ok::<(), linear::Error>(())
/// ```
pub fn bracket(a: &Matrix, b: &[Directed]) -> Result<Bracket, Error> {
    let outer = outer_box(a, b)?;
    Ok(Bracket { inner: SolutionSet::United.inner_box(a, b)?, outer })
}
