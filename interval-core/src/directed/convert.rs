//! Outward and inward conversion between end-point types.

use super::Directed;
use crate::endpoint::Endpoint;
use crate::interval::Interval;
use crate::rounding::Round::{self, Down, Up};

/// `x` in another type, rounded once.
pub(crate) fn convert<T: Endpoint, U: Endpoint>(round: Round, x: &T) -> U {
    let near = x.rounded_to_f64(round);
    #[cfg(feature = "exact")]
    if T::rounded_from_f64(Down, near) != *x || T::rounded_from_f64(Up, near) != *x {
        return x.exact_ratio().map_or(U::UNDEFINED, |x| U::rounded_from_ratio(round, &x));
    }
    U::rounded_from_f64(round, near)
}

impl<T: Endpoint> Directed<T> {
    /// The least interval with ends of type `U` that includes `self`.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// let a = Directed::new(0.3, 0.1);
    /// assert!(a.is_strict_subset(a.round_outward::<f32>().round_outward::<f64>()));
    /// ```
    #[must_use]
    pub fn round_outward<U: Endpoint>(&self) -> Directed<U> {
        Directed::new(convert(Down, &self.0.lo), convert(Up, &self.0.hi))
    }

    /// The greatest interval with ends of type `U` that is included in `self`.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert!(Directed::point(0.1).round_inward::<f32>().is_improper());
    /// ```
    #[must_use]
    pub fn round_inward<U: Endpoint>(&self) -> Directed<U> {
        self.dual().round_outward().dual()
    }
}

impl<T: Endpoint> Interval<T> {
    /// The least interval with ends of type `U` that contains `self`.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert_eq!(Interval::new(1.0, 1e300).round_outward(), Interval::new(1.0, f32::INFINITY));
    /// ```
    #[must_use]
    pub fn round_outward<U: Endpoint>(&self) -> Interval<U> {
        Interval::between(Directed(self.ends().clone()).round_outward().0)
    }

    /// The greatest interval with ends of type `U` that `self` contains, which may be empty.
    ///
    /// ```
    /// # use directed_interval::Interval;
    /// assert!(Interval::point(0.1).round_inward::<f32>().is_empty());
    /// ```
    #[must_use]
    pub fn round_inward<U: Endpoint>(&self) -> Interval<U> {
        Interval::between(Directed(self.ends().clone()).round_inward().0)
    }
}
