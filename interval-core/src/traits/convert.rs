//! Conversions from numbers, pairs and ranges. Those that can meet a NaN or reversed ends are `TryFrom`.

use core::ops::{Range, RangeBounds, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive};

#[cfg(feature = "std")]
use crate::MultiDirected;
use crate::ends::Ends;
use crate::float::outward;
use crate::{Directed, Endpoint, Interval, IntervalError, RealInterval};

/// The tightest interval around a whole number.
fn enclose<T: Endpoint>(n: u128) -> Interval<T> {
    // Clearing the bits that an `f64` cannot hold rounds down.
    let spare = (u128::BITS - n.leading_zeros()).saturating_sub(f64::MANTISSA_DIGITS);
    let kept = n >> spare << spare;
    let below = kept as f64;
    #[cfg(feature = "exact")]
    if kept != n {
        return Interval::point(crate::exact::Rational::from(n)).round_outward();
    }
    Interval::trusted(outward(Ends::new(below, if kept == n { below } else { below.next_up() })))
}

macro_rules! from_integers {
    ($($I:ty),+ => |$n:ident| $enclosure:expr) => {$(
        /// The tightest enclosure, which is a point if `T` holds the integer.
        impl<T: Endpoint> From<$I> for Interval<T> {
            fn from($n: $I) -> Self {
                $enclosure
            }
        }

        from_integers!(@via $I, Directed);
        #[cfg(feature = "std")]
        from_integers!(@via $I, MultiDirected);

        /// The least set that holds the integer: a point, or open between its neighbours in `T`.
        impl<T: Endpoint> From<$I> for RealInterval<T> {
            fn from(n: $I) -> Self {
                let closed = Interval::<T>::from(n);
                if closed.is_point() { closed.into() } else { Self::from(closed).interior() }
            }
        }
    )+};
    (@via $I:ty, $Type:ident) => {
        /// The tightest enclosure, which is a point if `T` holds the integer.
        impl<T: Endpoint> From<$I> for $Type<T> {
            fn from(n: $I) -> Self {
                Interval::<T>::from(n).into()
            }
        }
    };
}

from_integers!(u8, u16, u32, u64, u128, usize => |n| enclose(n as u128));
from_integers!(i8, i16, i32, i64, i128, isize => |n| {
    let magnitude = enclose::<T>((n as i128).unsigned_abs());
    if n < 0 { -magnitude } else { magnitude }
});

/// Implements `TryFrom` for both kinds of set, from the bounds that the source stands for.
macro_rules! sets_from {
    ($($(#[$doc:meta])+ [$($generics:tt)*] $T:ty: |$x:tt: $Source:ty| $bounds:expr;)+) => {$(
        $(#[$doc])+
        impl<$($generics)*> TryFrom<$Source> for RealInterval<$T> {
            type Error = IntervalError;

            fn try_from($x: $Source) -> Result<Self, IntervalError> {
                let bounds = $bounds;
                Self::try_new(bounds.start_bound().cloned(), bounds.end_bound().cloned())
            }
        }

        $(#[$doc])+
        impl<$($generics)*> TryFrom<$Source> for Interval<$T> {
            type Error = IntervalError;

            fn try_from(source: $Source) -> Result<Self, IntervalError> {
                RealInterval::<$T>::try_from(source).map(|set| set.closure())
            }
        }
    )+};
}

sets_from! {
    /// The point, if it is finite.
    [] f64: |x: f64| x..=x;
    /// The point, if it is finite.
    [] f32: |x: f32| x..=x;
    /// The lower and upper ends, both included.
    [T: Endpoint] T: |(lo, hi): (T, T)| lo..=hi;
    /// The lower and upper ends, both included.
    [T: Endpoint] T: |[lo, hi]: [T; 2]| lo..=hi;
    /// The least such set that contains the range. A reversed range is an error.
    [T: Endpoint] T: |range: RangeInclusive<T>| range;
    /// The least such set that contains the range. A reversed range is an error.
    [T: Endpoint] T: |range: Range<T>| range;
    /// The least such set that contains the range.
    [T: Endpoint] T: |range: RangeFrom<T>| range;
    /// The least such set that contains the range.
    [T: Endpoint] T: |range: RangeTo<T>| range;
    /// The least such set that contains the range.
    [T: Endpoint] T: |range: RangeToInclusive<T>| range;
}

/// The point.
impl<T: Endpoint> From<T> for Directed<T> {
    fn from(x: T) -> Self {
        Self::point(x)
    }
}

/// The point.
#[cfg(feature = "std")]
impl<T: Endpoint> From<T> for MultiDirected<T> {
    fn from(x: T) -> Self {
        Self::point(x)
    }
}

/// The first and second ends.
impl<T: Endpoint> From<(T, T)> for Directed<T> {
    fn from((first, second): (T, T)) -> Self {
        Self::new(first, second)
    }
}

/// The first and second ends.
impl<T: Endpoint> From<[T; 2]> for Directed<T> {
    fn from([first, second]: [T; 2]) -> Self {
        Self::new(first, second)
    }
}

/// The first and second ends.
impl<T: Endpoint> From<Directed<T>> for (T, T) {
    fn from(x: Directed<T>) -> Self {
        (x.first(), x.second())
    }
}

/// The first and second ends.
impl<T: Endpoint> From<Directed<T>> for [T; 2] {
    fn from(x: Directed<T>) -> Self {
        [x.first(), x.second()]
    }
}
