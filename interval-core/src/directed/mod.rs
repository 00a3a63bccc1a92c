//! Kaucher's directed intervals.

mod arithmetic;
mod convert;
mod forms;
mod functions;
mod measures;
mod order;

use core::fmt;

use crate::endpoint::{Endpoint, is_nan};
use crate::ends::Ends;

pub(crate) use convert::convert;
pub use forms::Direction;

/// An ordered pair of ends, proper (`first <= second`) or improper, with Kaucher's arithmetic.
///
/// Improper intervals give addition and multiplication their inverses: `a - a.dual()` is 0.
/// Operators round outward, the first end down and the second up, so the result includes the exact
/// one. For the inward result take the dual of the operands and of the result, as `directed!` does.
///
/// An end may be infinite, and 0 × ∞ is 0. What has no value, such as ∞ − ∞ or division by an
/// interval that reaches zero, gives NaN ends, which propagate and compare false.
///
/// ```
/// use directed_interval::Directed;
///
/// let (a, b) = (Directed::new(2.0, 3.0), Directed::new(7.0, 5.0));
/// let x = b - a.dual();
/// assert_eq!(x, Directed::new(5.0, 2.0));
/// assert_eq!(a + x, b);
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct Directed<T = f64>(pub(crate) Ends<T>);

impl<T: Endpoint> Directed<T> {
    /// The result of an operation that has none.
    pub(crate) const NAN: Self = Self(Ends::new(T::UNDEFINED, T::UNDEFINED));

    /// The directed interval from `first` to `second`.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(2.0, 1.0).dual(), Directed::new(1.0, 2.0));
    /// ```
    #[inline]
    #[must_use]
    pub const fn new(first: T, second: T) -> Self {
        Self(Ends::new(first, second))
    }

    /// Both ends at `x`.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::point(4.0), Directed::new(4.0, 4.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn point(x: T) -> Self {
        Self(Ends::point(x))
    }

    /// The first end. A zero is always +0.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(7.0, 5.0).first(), 7.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn first(&self) -> T {
        self.0.lo.canonical()
    }

    /// The second end. A zero is always +0.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert_eq!(Directed::new(7.0, 5.0).second(), 5.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn second(&self) -> T {
        self.0.hi.canonical()
    }

    /// The conjugate: the ends exchanged.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// let a = Directed::new(1.0, 3.0);
    /// assert_eq!(a - a.dual(), Directed::point(0.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn dual(&self) -> Self {
        Self(self.0.clone().dual())
    }

    /// Whether an end is NaN.
    ///
    /// ```
    /// # use directed_interval::Directed;
    /// assert!((Directed::point(1.0) / Directed::new(3.0, -2.0)).is_nan());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_nan(&self) -> bool {
        is_nan(&self.0.lo) || is_nan(&self.0.hi)
    }

    /// Applies a formula that would drop a NaN, unless an operand has one.
    #[inline(always)]
    fn zip(&self, other: &Self, formula: impl FnOnce(&Ends<T>, &Ends<T>) -> Ends<T>) -> Self {
        if self.is_nan() || other.is_nan() { Self::NAN } else { Self(formula(&self.0, &other.0)) }
    }
}

impl<T: Endpoint> fmt::Debug for Directed<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{:?}, {:?}]", self.first(), self.second())
    }
}
