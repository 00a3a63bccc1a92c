//! What runs the code that `directed!` and `solve!` emit.

mod operand;
mod twin;

use core::fmt;

pub use operand::{Constant, DirectedOperand};
pub use twin::Twin;

use crate::directed::Directed;
use crate::endpoint::Endpoint;

/// Two bounds on an exact directed interval: `inner ⊆ exact ⊆ outer` in Kaucher's inclusion.
///
/// Both are NaN if the value is not proved to exist.
///
/// ```
/// use directed_interval::{Directed, directed};
///
/// let third = directed!([2, 1] / 3);
/// assert!(third.inner().is_strict_subset(third.outer()));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DirectedEnclosure<T: Endpoint = f64> {
    outer: Directed<T>,
    inner: Directed<T>,
}

impl<T: Endpoint> DirectedEnclosure<T> {
    /// From outward bounds on the value and on its dual.
    pub(crate) fn new(outer: Directed<T>, outer_of_dual: Directed<T>) -> Self {
        // An end that is rounded into a function's domain on one side fails on the other.
        match outer.is_nan() || outer_of_dual.is_nan() {
            true => Self { outer: Directed::NAN, inner: Directed::NAN },
            false => Self { outer, inner: outer_of_dual.dual() },
        }
    }

    /// The bound whose first end is rounded down and whose second is rounded up.
    ///
    /// ```
    /// # use directed_interval::directed;
    /// assert!(directed!([1, 2] / 3).outer().first() <= 1.0 / 3.0);
    /// ```
    #[must_use]
    pub fn outer(&self) -> Directed<T> {
        self.outer.clone()
    }

    /// The bound whose first end is rounded up and whose second is rounded down.
    ///
    /// ```
    /// # use directed_interval::directed;
    /// assert!(directed!([1, 2] / 3).inner().first() > 1.0 / 3.0);
    /// ```
    #[must_use]
    pub fn inner(&self) -> Directed<T> {
        self.inner.clone()
    }

    /// What the exact interval means as the solution of an equation; `None` if the bounds leave its
    /// direction open.
    ///
    /// ```
    /// # use directed_interval::{Band, solve};
    /// assert_eq!(solve!(|x| [1, 2] + x == [0, 5])?.band(), Some(Band::Tolerance));
    /// # Ok::<(), directed_interval::SolveError>(())
    /// ```
    #[must_use]
    pub fn band(&self) -> Option<Band> {
        if self.inner.is_proper() {
            Some(Band::Tolerance)
        } else {
            (self.outer.first() > self.outer.second()).then_some(Band::Control)
        }
    }
}

/// The meaning of the solution `X` of `f(A, X) = B`, for proper `A` and `B`.
///
/// ```
/// use directed_interval::{Band, solve};
///
/// assert_eq!(solve!(|x| [1, 4] + x == [5, 6])?.band(), Some(Band::Control));
/// # Ok::<(), directed_interval::SolveError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Band {
    /// `X` is proper: every `x` in it keeps `f(a, x)` in `B`, whatever `a` in `A` is.
    Tolerance,
    /// `X` is improper: for every `a` in `A`, some `x` between its ends puts `f(a, x)` in `B`.
    Control,
}

/// Why `solve!` has no solution to give.
///
/// ```
/// use directed_interval::{SolveError, solve};
///
/// assert_eq!(solve!(|x| [2, 3] - [-1, 1] * x == 0), Err(SolveError::ZeroDivisor));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SolveError {
    /// A divisor, in the equation or in its inverse, is not proved to be free of zero.
    ZeroDivisor,
    /// The right-hand side is not proved to be a value that a function around the unknown can take.
    OutOfRange,
    /// An operand is NaN or infinite, or an operation on the operands has no value.
    Undefined,
}

impl fmt::Display for SolveError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::ZeroDivisor => "the solution is not defined: a divisor reaches zero",
            Self::OutOfRange => {
                "no solution: a function around the unknown cannot take the value asked of it"
            }
            Self::Undefined => "the solution is not defined: a known term is NaN or infinite",
        })
    }
}

impl core::error::Error for SolveError {}
