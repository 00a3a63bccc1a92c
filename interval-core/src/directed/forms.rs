//! The other forms of a directed interval: a set with a direction, and a midpoint with a radius.

use super::Directed;
use crate::endpoint::{Endpoint, Scalar};
use crate::ends::{self, Ends};
use crate::interval::{Interval, IntervalError};

/// The order of the ends of a [`Directed`]: the papers' τ.
///
/// ```
/// use directed_interval::{Directed, Direction};
///
/// assert_eq!(Directed::new(3.0, 1.0).direction(), Some(Direction::Improper));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Direction {
    /// `first <= second`, the papers' +. A point is proper.
    Proper,
    /// `first > second`, the papers' −.
    Improper,
}

impl<T: Endpoint> Directed<T> {
    /// The ends of `set` in the given direction, Markov's `[A; α]`. The empty set gives NaN.
    ///
    /// [`proper`](Self::proper) and [`direction`](Self::direction) give the two parts back.
    ///
    /// ```
    /// # use directed_interval::{Directed, Direction, Interval};
    /// let a = Directed::from_parts(Interval::new(1.0, 3.0), Direction::Improper);
    /// assert_eq!(a, Directed::new(3.0, 1.0));
    /// ```
    #[must_use]
    pub fn from_parts(set: Interval<T>, direction: Direction) -> Self {
        match direction {
            Direction::Proper => Self::from(set),
            Direction::Improper => Self::from(set).dual(),
        }
    }

    /// `[mid - radius, mid + radius]`, rounded outward. A negative radius makes it improper.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::from_mid_radius(2.0, -1.0), Directed::new(3.0, 1.0));
    /// ```
    #[must_use]
    pub fn from_mid_radius(mid: T, radius: T) -> Self {
        Self(ends::add(Scalar::new(), &Ends::point(mid), &Ends::new(radius.negated(), radius)))
    }

    /// The proper projection: the real numbers between the ends. It is empty if an end is NaN.
    ///
    /// ```
    /// # use directed_interval::{Directed, Interval};
    /// assert_eq!(Directed::new(3.0, 1.0).proper(), Interval::new(1.0, 3.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn proper(&self) -> Interval<T> {
        let Ends { lo, hi } = self.sorted();
        Interval::between(Ends::new(lo.clone(), hi.clone()))
    }

    /// The order of the ends; `None` if one is NaN.
    ///
    /// ```
    /// # use directed_interval::{Directed, Direction};
    /// assert_eq!(Directed::point(1.0).direction(), Some(Direction::Proper));
    /// ```
    #[inline]
    #[must_use]
    pub fn direction(&self) -> Option<Direction> {
        let order = self.0.lo.partial_cmp(&self.0.hi)?;
        Some(if order.is_le() { Direction::Proper } else { Direction::Improper })
    }

    /// Whether `first <= second`.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert!(Directed::new(1.0, 3.0).is_proper());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_proper(&self) -> bool {
        self.0.lo <= self.0.hi
    }

    /// Whether `first > second`.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert!(Directed::new(3.0, 1.0).is_improper());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_improper(&self) -> bool {
        self.0.lo > self.0.hi
    }

    /// The ends in increasing order.
    #[inline]
    pub(crate) fn sorted(&self) -> Ends<&T> {
        let ends = Ends::new(&self.0.lo, &self.0.hi);
        if self.is_improper() { ends.dual() } else { ends }
    }
}

/// The proper directed interval with the same ends. The empty set has none, and gives NaN.
impl<T: Endpoint> From<Interval<T>> for Directed<T> {
    fn from(x: Interval<T>) -> Self {
        if x.is_empty() { Self::NAN } else { Self(x.ends().clone()) }
    }
}

/// The set with the same ends. Unlike [`Directed::proper`], this refuses an improper interval.
impl<T: Endpoint> TryFrom<Directed<T>> for Interval<T> {
    type Error = IntervalError;

    fn try_from(x: Directed<T>) -> Result<Self, IntervalError> {
        Self::try_new(x.0.lo, x.0.hi)
    }
}
