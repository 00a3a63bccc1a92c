//! Numbers that describe an interval. Each is NaN for the empty set.

use super::Interval;
use crate::endpoint::{Endpoint, Scalar};
use crate::float::{Float, widen};
use crate::rounding::Round::{Down, Up};
use crate::rounding::{Ordered, Rounding};

impl<T: Endpoint> Interval<T> {
    fn measure(&self, of: impl FnOnce() -> T) -> T {
        if self.is_empty() { T::UNDEFINED } else { of().canonical() }
    }

    /// `hi - lo`, rounded up; NaN for the empty set.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(1.0, 4.0).width(), 3.0);
    /// ```
    #[must_use]
    pub fn width(&self) -> T {
        self.measure(|| Scalar::new().sub(Up, &self.0.hi, &self.0.lo))
    }

    /// The largest `|x|` of a member; NaN for the empty set.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(-3.0, 2.0).mag(), 3.0);
    /// ```
    #[must_use]
    pub fn mag(&self) -> T {
        self.measure(|| self.clone().abs().hi())
    }

    /// The smallest `|x|` of a member; NaN for the empty set.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(-3.0, -2.0).mig(), 2.0);
    /// ```
    #[must_use]
    pub fn mig(&self) -> T {
        self.measure(|| self.clone().abs().lo())
    }
}

impl<T: Float> Interval<T> {
    /// The member nearest the middle; NaN for the empty set.
    ///
    /// As in IEEE 1788, it is 0 for the whole line and the last finite number of a half-line.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(1.0, 4.0).mid(), 2.5);
    /// ```
    #[must_use]
    pub fn mid(&self) -> T {
        self.measure(|| match widen(self.0) {
            _ if self.is_entire() => T::nearest(0.0),
            x if x.lo.is_infinite() => T::rounded_from_f64(Up, f64::MIN),
            x if x.hi.is_infinite() => T::rounded_from_f64(Down, f64::MAX),
            x => T::nearest(x.lo.midpoint(x.hi)),
        })
    }

    /// The least radius about [`mid`](Self::mid) that covers the set; NaN for the empty set.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(1.0, 4.0).radius(), 1.5);
    /// ```
    #[must_use]
    pub fn radius(&self) -> T {
        let (r, mid) = (Scalar::new(), self.mid());
        self.measure(|| r.max(&r.sub(Up, &mid, &self.0.lo), &r.sub(Up, &self.0.hi, &mid)))
    }
}
