//! A region as boxes.

use std::vec::Vec;

use crate::float::Float;
use crate::interval::Interval;

/// The part of a box that is in a region: all of the inside boxes, and some of the undecided ones.
///
/// Two boxes share at most a face.
///
/// ```
/// use directed_interval::{Interval, interval};
///
/// let disc = interval!(|x, y| x^2 + y^2 <= 1).pave([Interval::new(-2.0, 2.0); 2], 0.05);
/// let area = |boxes: &[[Interval; 2]]| boxes.iter().map(|[x, y]| x.width() * y.width()).sum::<f64>();
/// assert!(area(disc.inside()) < 3.1416 && area(disc.inside()) + area(disc.undecided()) > 3.1415);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Paving<const N: usize, T: Float = f64> {
    pub(super) inside: Vec<[Interval<T>; N]>,
    pub(super) undecided: Vec<[Interval<T>; N]>,
    pub(super) converged: bool,
    pub(super) boxes: usize,
}

impl<const N: usize, T: Float> Paving<N, T> {
    /// Boxes whose every point is in the region.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let x = [Interval::new(1.0, 2.0)];
    /// assert_eq!(interval!(|x| x > 0).pave(x, 0.1).inside(), [x]);
    /// ```
    #[must_use]
    pub fn inside(&self) -> &[[Interval<T>; N]] {
        &self.inside
    }

    /// Boxes that hold all its other points.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let paving = interval!(|x| x^2 > 2).pave([Interval::new(1.0, 2.0)], 0.1);
    /// assert!(paving.undecided()[0][0].contains(2.0_f64.sqrt()));
    /// ```
    #[must_use]
    pub fn undecided(&self) -> &[[Interval<T>; N]] {
        &self.undecided
    }

    /// False if the budget or the callback ended the search, so that some undecided boxes may be too wide.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// assert!(interval!(|x, y| x < y).pave([Interval::new(0.0, 1.0); 2], 0.1).converged());
    /// ```
    #[must_use]
    pub fn converged(&self) -> bool {
        self.converged
    }

    /// How many boxes were examined.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// assert_eq!(interval!(|x| x > 0).pave([Interval::new(1.0, 2.0)], 0.1).boxes(), 1);
    /// ```
    #[must_use]
    pub fn boxes(&self) -> usize {
        self.boxes
    }
}
