//! Intervals of floats that can be made in a `const`.

use super::Interval;
use crate::ends::Ends;
use crate::float::Float;
use crate::rounding::Round::{Down, Up};
use crate::rounding::constant::{add, convert, div_up, mul_up, widen};

impl<T: Float> Interval<T> {
    /// [`new`](Self::new) for a `const`. That cannot be one itself, since it also compares exact ends.
    ///
    /// # Panics
    ///
    /// Where [`try_new`](Self::try_new) fails. In a `const` that is a compile error.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// const SUPPLY: Interval = Interval::constant(4.5, 5.5);
    /// assert_eq!(SUPPLY, Interval::new(4.5, 5.5));
    /// ```
    #[must_use]
    #[track_caller]
    pub const fn constant(lo: T, hi: T) -> Self {
        let (least, most) = (widen(lo), widen(hi));
        let valid = least <= most && least < f64::INFINITY && f64::NEG_INFINITY < most;
        assert!(valid, "the ends of an interval must be in order, not NaN, and not one infinity");
        Self(Ends::new(lo, hi))
    }

    /// `centre ± radius`, rounded outward. Both are taken as the floats that they are.
    ///
    /// # Panics
    ///
    /// If the centre is not finite, or the radius is negative or NaN.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// const LENGTH: Interval = Interval::around(10.0, 0.5);
    /// assert_eq!(LENGTH, Interval::new(9.5, 10.5));
    /// ```
    #[must_use]
    #[track_caller]
    pub const fn around(centre: T, radius: T) -> Self {
        let (centre, radius) = checked(centre, radius);
        Self::spread(centre, radius)
    }

    /// `centre ± share%`, rounded outward.
    ///
    /// # Panics
    ///
    /// If the centre is not finite, or the share is negative or NaN.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// const RESISTOR: Interval = Interval::percent(100.0, 5.0);
    /// assert_eq!(RESISTOR, Interval::new(95.0, 105.0));
    /// ```
    #[must_use]
    #[track_caller]
    pub const fn percent(centre: T, share: T) -> Self {
        let (centre, share) = checked(centre, share);
        // Multiplying first keeps round figures exact, and dividing first does not overflow.
        let first = div_up(mul_up(centre.abs(), share), 100.0);
        let second = mul_up(centre.abs(), div_up(share, 100.0));
        Self::spread(centre, if centre == 0.0 { 0.0 } else { first.min(second) })
    }

    const fn spread(centre: f64, radius: f64) -> Self {
        Self(Ends::new(
            convert(Down, add(Down, centre, -radius)),
            convert(Up, add(Up, centre, radius)),
        ))
    }
}

#[track_caller]
const fn checked<T: Float>(centre: T, tolerance: T) -> (f64, f64) {
    let (centre, tolerance) = (widen(centre), widen(tolerance));
    assert!(centre.is_finite(), "the centre of an interval must be finite");
    assert!(tolerance >= 0.0, "a tolerance cannot be negative or NaN");
    (centre, tolerance)
}
