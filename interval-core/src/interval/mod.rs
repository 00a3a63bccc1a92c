//! Closed sets of real numbers.

mod arithmetic;
mod constant;
mod exact_sum;
mod functions;
mod inner;
mod measures;
mod overlap;
mod reverse;
mod sets;

use core::fmt;

pub use self::overlap::Overlap;
use crate::endpoint::{Endpoint, is_nan};
use crate::ends::Ends;

/// A closed interval of real numbers, which may be empty or unbounded: the set flavour of IEEE 1788.
///
/// Every operation returns an interval that contains all its results on the points of the operands
/// where it is defined. Arithmetic gives the tightest such interval. Infinities are bounds, not members.
///
/// There is no `<`: overlapping intervals have no order. See [`precedes`](Self::precedes).
///
/// ```
/// use directed_interval::Interval;
///
/// let x = Interval::new(1.0, 2.0);
/// assert_eq!(x * x - 2.0 * x, Interval::new(-3.0, 2.0));
/// assert_eq!(x / Interval::new(0.0, 1.0), Interval::new(1.0, f64::INFINITY));
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct Interval<T = f64>(
    /// Proper, or `[+∞, −∞]` for the empty set.
    Ends<T>,
);

/// Why two numbers are not the ends of an [`Interval`].
///
/// ```
/// use directed_interval::{Interval, IntervalError};
///
/// assert_eq!(Interval::try_new(2.0, 1.0), Err(IntervalError::Reversed));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum IntervalError {
    /// An end is NaN.
    NotANumber,
    /// The lower end is above the upper.
    Reversed,
    /// Both ends are the same infinity.
    InfinitePoint,
}

impl fmt::Display for IntervalError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotANumber => "an end of the interval is NaN",
            Self::Reversed => "the lower end is above the upper; swap them, or use `Directed`",
            Self::InfinitePoint => "infinity is not a real number, so it cannot be both ends",
        })
    }
}

impl core::error::Error for IntervalError {}

impl<T: Endpoint> Interval<T> {
    /// The empty set.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(-2.0, -1.0).sqrt(), Interval::EMPTY);
    /// ```
    pub const EMPTY: Self = Self(Ends::new(T::PLUS_INFINITY, T::MINUS_INFINITY));

    /// All real numbers.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(-1.0, 1.0).recip(), Interval::ENTIRE);
    /// ```
    pub const ENTIRE: Self = Self(Ends::new(T::MINUS_INFINITY, T::PLUS_INFINITY));

    /// The numbers from `lo` to `hi`.
    ///
    /// The ends are taken as they are: `0.1` is the nearest float. Parse `"[0.1, 0.2]"` to enclose decimals.
    ///
    /// # Panics
    ///
    /// Where [`try_new`](Self::try_new) fails.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(Interval::new(0.0, f64::INFINITY).contains(1e300));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn new(lo: T, hi: T) -> Self {
        match check(&lo, &hi) {
            Ok(()) => Self(Ends::new(lo, hi)),
            Err(error) => panic!("[{lo:?}, {hi:?}] is not an interval: {error}"),
        }
    }

    /// The numbers from `lo` to `hi`.
    ///
    /// # Errors
    ///
    /// If an end is NaN, `lo > hi`, or both ends are the same infinity.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(Interval::try_new(0.0, f64::NAN).is_err());
    /// ```
    #[inline]
    pub fn try_new(lo: T, hi: T) -> Result<Self, IntervalError> {
        check(&lo, &hi).map(|()| Self(Ends::new(lo, hi)))
    }

    /// The single number `x`.
    ///
    /// # Panics
    ///
    /// If `x` is NaN or infinite. So does an operator with such a scalar.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::point(2.5), Interval::new(2.5, 2.5));
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn point(x: T) -> Self {
        Self::new(x.clone(), x)
    }

    /// The lower end; +∞ for the empty set. A zero end is always +0.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(1.0, 2.0).lo(), 1.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn lo(&self) -> T {
        self.0.lo.canonical()
    }

    /// The upper end; −∞ for the empty set. A zero end is always +0.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(1.0, 2.0).hi(), 2.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn hi(&self) -> T {
        self.0.hi.canonical()
    }

    /// Whether the set has no member.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(Interval::<f64>::EMPTY.is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.0.lo > self.0.hi
    }

    /// The ends as they are stored.
    #[inline]
    pub(crate) fn ends(&self) -> &Ends<T> {
        &self.0
    }

    /// The real numbers between the ends: empty if they are reversed or unordered.
    #[inline]
    pub(crate) fn between(ends: Ends<T>) -> Self {
        if check(&ends.lo, &ends.hi).is_ok() { Self(ends) } else { Self::EMPTY }
    }

    /// Ends that are known to be valid, or to be those of [`EMPTY`](Self::EMPTY).
    #[inline]
    pub(crate) fn trusted(ends: Ends<T>) -> Self {
        Self(ends)
    }
}

#[inline]
fn check<T: Endpoint>(lo: &T, hi: &T) -> Result<(), IntervalError> {
    if lo <= hi && *lo < T::PLUS_INFINITY && T::MINUS_INFINITY < *hi {
        Ok(())
    } else if is_nan(lo) || is_nan(hi) {
        Err(IntervalError::NotANumber)
    } else if lo > hi {
        Err(IntervalError::Reversed)
    } else {
        Err(IntervalError::InfinitePoint)
    }
}

/// No end is NaN, so equality is reflexive.
impl<T: Endpoint> Eq for Interval<T> {}

impl<T: Endpoint> fmt::Debug for Interval<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.is_empty() {
            true => f.write_str("[empty]"),
            false => write!(f, "[{:?}, {:?}]", self.lo(), self.hi()),
        }
    }
}
