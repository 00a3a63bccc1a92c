//! Intervals whose ends are open or closed, after Czirbusz.

mod arithmetic;
mod end;
mod sets;

use core::fmt;
use core::ops::Bound::{self, Excluded, Included, Unbounded};

use self::end::End;
use crate::directed::convert;
use crate::endpoint::Endpoint;
use crate::ends::Ends;
use crate::interval::{Interval, IntervalError};
use crate::rounding::Round::{self, Down, Up};

/// A connected set of real numbers: open, closed or half-open, and perhaps empty or unbounded.
///
/// An operation gives the least such set that holds all its results on the points of the operands where
/// it is defined. An end that had to be rounded is open, since no result reaches it. Infinite ends are
/// always open. Width, midpoint and magnitude are those of the [`closure`](Self::closure).
///
/// ```
/// use directed_interval::RealInterval;
///
/// let x = RealInterval::open(0.0, 1.0);
/// assert_eq!(1.0 - x * x, x);
/// assert_eq!(RealInterval::closed(0.0, 1.0) * x, RealInterval::closed_open(0.0, 1.0));
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct RealInterval<T = f64> {
    lo: End<T>,
    hi: End<T>,
}

/// Defines the constructors for each kind of end.
macro_rules! constructors {
    ($($name:ident = $text:literal, $Lo:ident $has_lo:literal, $Hi:ident $has_hi:literal;)+) => {$(
        #[doc = concat!("The interval `", $text, "`.")]
        ///
        /// # Panics
        ///
        /// Where [`try_new`](Self::try_new) fails.
        ///
        /// ```
        /// # use directed_interval::RealInterval;
        #[doc = concat!("let x = RealInterval::", stringify!($name), "(0.0, 1.0);")]
        #[doc = concat!("assert_eq!([x.contains(0.0), x.contains(1.0)], [", $has_lo, ", ", $has_hi, "]);")]
        /// ```
        #[must_use]
        #[track_caller]
        pub fn $name(lo: T, hi: T) -> Self {
            Self::new($Lo(lo), $Hi(hi))
        }
    )+};
}

impl<T: Endpoint> RealInterval<T> {
    /// The empty set.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert_eq!(RealInterval::open(1.0, 1.0), RealInterval::EMPTY);
    /// ```
    pub const EMPTY: Self = Self::open_between(T::PLUS_INFINITY, T::MINUS_INFINITY);

    /// All real numbers.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert_eq!(RealInterval::open(-1.0, 1.0).recip(), RealInterval::ENTIRE);
    /// ```
    pub const ENTIRE: Self = Self::open_between(T::MINUS_INFINITY, T::PLUS_INFINITY);

    /// The real numbers within two bounds.
    ///
    /// # Panics
    ///
    /// Where [`try_new`](Self::try_new) fails.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// use std::ops::Bound::{Excluded, Unbounded};
    ///
    /// assert_eq!(RealInterval::new(Excluded(0.0), Unbounded), RealInterval::open(0.0, f64::INFINITY));
    /// ```
    #[must_use]
    #[track_caller]
    pub fn new(lo: Bound<T>, hi: Bound<T>) -> Self {
        match Self::try_new(lo.clone(), hi.clone()) {
            Ok(set) => set,
            Err(error) => panic!("{lo:?} to {hi:?} is not an interval: {error}"),
        }
    }

    /// The real numbers within two bounds. Equal ends give the empty set unless both are included.
    ///
    /// # Errors
    ///
    /// If an end is NaN, `lo > hi`, or both ends are the same infinity.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// use std::ops::Bound::{Excluded, Included};
    ///
    /// assert!(RealInterval::try_new(Included(2.0), Excluded(1.0)).is_err());
    /// ```
    pub fn try_new(lo: Bound<T>, hi: Bound<T>) -> Result<Self, IntervalError> {
        let end = |bound, infinity| match bound {
            Included(at) => End::new(at, false),
            Excluded(at) => End::new(at, true),
            Unbounded => End::new(infinity, true),
        };
        let (lo, hi) = (end(lo, T::MINUS_INFINITY), end(hi, T::PLUS_INFINITY));
        Interval::try_new(lo.at.clone(), hi.at.clone()).map(|_| Self::between(lo, hi))
    }

    constructors! {
        open = "(lo, hi)", Excluded false, Excluded false;
        closed = "[lo, hi]", Included true, Included true;
        open_closed = "(lo, hi]", Excluded false, Included true;
        closed_open = "[lo, hi)", Included true, Excluded false;
    }

    /// The single number `x`.
    ///
    /// # Panics
    ///
    /// If `x` is NaN or infinite. So does an operator with such a scalar.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert_eq!(RealInterval::point(2.0), RealInterval::closed(2.0, 2.0));
    /// ```
    #[must_use]
    #[track_caller]
    pub fn point(x: T) -> Self {
        Interval::point(x).into()
    }

    /// The greatest lower bound; +∞ for the empty set. A zero is always +0.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert_eq!(RealInterval::open(1.0, 2.0).lo(), 1.0);
    /// ```
    #[must_use]
    pub fn lo(&self) -> T {
        self.lo.at.canonical()
    }

    /// The least upper bound; −∞ for the empty set. A zero is always +0.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert_eq!(RealInterval::open(1.0, 2.0).hi(), 2.0);
    /// ```
    #[must_use]
    pub fn hi(&self) -> T {
        self.hi.at.canonical()
    }

    /// Whether the set leaves out [`lo`](Self::lo).
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert!(RealInterval::open_closed(1.0, 2.0).is_lo_open());
    /// ```
    #[must_use]
    pub fn is_lo_open(&self) -> bool {
        self.lo.open
    }

    /// Whether the set leaves out [`hi`](Self::hi).
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert!(!RealInterval::open_closed(1.0, 2.0).is_hi_open());
    /// ```
    #[must_use]
    pub fn is_hi_open(&self) -> bool {
        self.hi.open
    }

    /// Whether the set has no member.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert!(RealInterval::closed_open(1.0, 1.0).is_empty());
    /// ```
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.lo.at > self.hi.at
    }

    /// The set with its finite ends.
    ///
    /// ```
    /// # use directed_interval::{Interval, RealInterval};
    /// assert_eq!(RealInterval::open(1.0, 2.0).closure(), Interval::new(1.0, 2.0));
    /// ```
    #[must_use]
    pub fn closure(&self) -> Interval<T> {
        Interval::between(Ends::new(self.lo(), self.hi()))
    }

    /// The set without its ends.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert_eq!(RealInterval::closed(1.0, 2.0).interior(), RealInterval::open(1.0, 2.0));
    /// ```
    #[must_use]
    pub fn interior(&self) -> Self {
        Self::between(End::new(self.lo(), true), End::new(self.hi(), true))
    }

    /// The least interval with ends of type `U` that contains `self`.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert_eq!(RealInterval::closed(1e-300, 1.0).round_outward(), RealInterval::open_closed(0.0_f32, 1.0));
    /// ```
    #[must_use]
    pub fn round_outward<U: Endpoint>(&self) -> RealInterval<U> {
        let end =
            |round, end: &End<T>| End::rounded(round, end.open, |round| convert(round, &end.at));
        RealInterval::between(end(Down, &self.lo), end(Up, &self.hi))
    }

    /// The greatest interval with ends of type `U` that `self` contains.
    ///
    /// ```
    /// # use directed_interval::RealInterval;
    /// assert_eq!(RealInterval::open(-1e-300, 1.0).round_inward(), RealInterval::closed_open(0.0_f32, 1.0));
    /// ```
    #[must_use]
    pub fn round_inward<U: Endpoint>(&self) -> RealInterval<U> {
        let end = |round: Round, end: &End<T>| {
            let at: U = convert(round, &end.at);
            let exact = at == convert(round.reverse(), &end.at);
            End::new(at, end.open && exact)
        };
        RealInterval::between(end(Up, &self.lo), end(Down, &self.hi))
    }

    const fn open_between(lo: T, hi: T) -> Self {
        Self { lo: End { at: lo, open: true }, hi: End { at: hi, open: true } }
    }

    /// The numbers within the ends, if there are any.
    fn between(lo: End<T>, hi: End<T>) -> Self {
        let inhabited = lo.at < hi.at || (lo.at == hi.at && !lo.open && !hi.open);
        if inhabited { Self { lo, hi } } else { Self::EMPTY }
    }
}

/// The same set.
impl<T: Endpoint> From<Interval<T>> for RealInterval<T> {
    fn from(set: Interval<T>) -> Self {
        Self::between(End::new(set.lo(), false), End::new(set.hi(), false))
    }
}

/// No end is NaN, so equality is reflexive.
impl<T: Endpoint> Eq for RealInterval<T> {}

impl<T: Endpoint> fmt::Debug for RealInterval<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_empty() {
            return f.write_str("[empty]");
        }
        let (left, right) =
            (if self.lo.open { '(' } else { '[' }, if self.hi.open { ')' } else { ']' });
        write!(f, "{left}{:?}, {:?}{right}", self.lo(), self.hi())
    }
}
