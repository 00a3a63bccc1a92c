//! When a search stops.

use core::fmt;

/// The tolerances and the budget of [`refine_with`](crate::Function::refine_with), and of every other search.
///
/// It is enough to meet either tolerance. For refinement they limit the gap; each other search says what
/// they limit there.
///
/// ```
/// use directed_interval::RefineOptions;
///
/// let mut options = RefineOptions::relative(1e-6);
/// options.max_boxes = 10_000;
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct RefineOptions {
    /// The gap that is small enough.
    pub absolute: f64,
    /// The gap that is small enough, as a share of the inner bound's width.
    pub relative: f64,
    /// After about this many boxes the search gives up. Time and memory grow in proportion.
    pub max_boxes: usize,
}

impl RefineOptions {
    /// An absolute tolerance, and a budget of 200,000 boxes.
    ///
    /// ```
    /// # use directed_interval::RefineOptions;
    /// assert_eq!(RefineOptions::absolute(1e-9).relative, 0.0);
    /// ```
    #[must_use]
    pub const fn absolute(tolerance: f64) -> Self {
        Self { absolute: tolerance, relative: 0.0, max_boxes: 200_000 }
    }

    /// A relative tolerance, and the same budget.
    ///
    /// ```
    /// # use directed_interval::RefineOptions;
    /// assert_eq!(RefineOptions::relative(1e-6).absolute, 0.0);
    /// ```
    #[must_use]
    pub const fn relative(tolerance: f64) -> Self {
        Self { relative: tolerance, ..Self::absolute(0.0) }
    }

    pub(crate) const fn with_budget(self, max_boxes: usize) -> Self {
        Self { max_boxes, ..self }
    }

    pub(crate) fn check(&self) -> Result<(), RefineError> {
        match [self.absolute, self.relative].into_iter().find(|t| t.is_nan() || *t < 0.0) {
            Some(tolerance) => Err(RefineError::Tolerance(tolerance)),
            None => Ok(()),
        }
    }

    /// The tolerance for a range of this width. A NaN width leaves the absolute one.
    pub(crate) fn tolerance(&self, width: f64) -> f64 {
        self.absolute.max(self.relative * width.clamp(0.0, f64::MAX))
    }
}

/// Why a search did not start.
///
/// ```
/// use directed_interval::{Interval, RefineError, RefineOptions, interval};
/// use std::ops::ControlFlow;
///
/// let options = RefineOptions::absolute(-1.0);
/// let result = interval!(|x| x).refine_with([Interval::point(0.0)], options, |_| ControlFlow::Continue(()));
/// assert_eq!(result.unwrap_err(), RefineError::Tolerance(-1.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum RefineError {
    /// This tolerance is negative or NaN.
    Tolerance(f64),
}

impl fmt::Display for RefineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self::Tolerance(tolerance) = self;
        write!(f, "the tolerance must be zero or positive, but is {tolerance}")
    }
}

impl core::error::Error for RefineError {}
