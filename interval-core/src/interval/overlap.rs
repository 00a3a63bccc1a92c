//! How two intervals lie on the line.

use core::cmp::Ordering::{Equal, Greater, Less};

use super::Interval;
use crate::endpoint::Endpoint;

/// How `[a, b]` lies against `[c, d]`: Allen's thirteen relations, and three for the empty set.
///
/// ```
/// use directed_interval::{Interval, Overlap};
///
/// assert_eq!(Interval::new(1.0, 2.0).overlap(Interval::new(2.0, 3.0)), Overlap::Meets);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Overlap {
    /// Both are empty.
    BothEmpty,
    /// Only the first is empty.
    FirstEmpty,
    /// Only the second is empty.
    SecondEmpty,
    /// `b < c`.
    Before,
    /// `a < b = c < d`.
    Meets,
    /// `a < c < b < d`.
    Overlaps,
    /// `a = c` and `b < d`.
    Starts,
    /// `c < a` and `b < d`.
    ContainedBy,
    /// `c < a` and `b = d`.
    Finishes,
    /// `a = c` and `b = d`.
    Equals,
    /// `a < c` and `d = b`.
    FinishedBy,
    /// `a < c` and `d < b`.
    Contains,
    /// `a = c` and `d < b`.
    StartedBy,
    /// `c < a < d < b`.
    OverlappedBy,
    /// `c < d = a < b`.
    MetBy,
    /// `d < a`.
    After,
}

impl<T: Endpoint> Interval<T> {
    /// How `self` lies against `other`.
    ///
    /// ```
    /// # use directed_interval::{Interval, Overlap};
    /// assert_eq!(Interval::new(0.0, 3.0).overlap(Interval::point(1.0)), Overlap::Contains);
    /// ```
    #[must_use]
    pub fn overlap(&self, other: Self) -> Overlap {
        match (self.is_empty(), other.is_empty()) {
            (true, true) => return Overlap::BothEmpty,
            (true, false) => return Overlap::FirstEmpty,
            (false, true) => return Overlap::SecondEmpty,
            (false, false) => {}
        }
        let order = |x: &T, y: &T| x.partial_cmp(y).expect("no end is NaN");
        let (x, y) = (&self.0, &other.0);
        match (order(&x.lo, &y.lo), order(&x.hi, &y.hi)) {
            (Less, Less) => match order(&x.hi, &y.lo) {
                Less => Overlap::Before,
                Equal => Overlap::Meets,
                Greater => Overlap::Overlaps,
            },
            (Equal, Less) => Overlap::Starts,
            (Greater, Less) => Overlap::ContainedBy,
            (Greater, Equal) => Overlap::Finishes,
            (Equal, Equal) => Overlap::Equals,
            (Less, Equal) => Overlap::FinishedBy,
            (Less, Greater) => Overlap::Contains,
            (Equal, Greater) => Overlap::StartedBy,
            (Greater, Greater) => match order(&x.lo, &y.hi) {
                Less => Overlap::OverlappedBy,
                Equal => Overlap::MetBy,
                Greater => Overlap::After,
            },
        }
    }
}
