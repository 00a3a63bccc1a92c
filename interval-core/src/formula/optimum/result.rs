//! What a search for one extreme has found.

use crate::ends::Ends;
use crate::float::{Float, outward};
use crate::formula::engine::RefineOptions;
use crate::formula::engine::sides::nearest_real;
use crate::interval::Interval;

/// The state of a search for a minimum or a maximum: true bounds, whether or not it has converged.
///
/// ```
/// use directed_interval::{Interval, interval};
///
/// let disc = interval!(|x, y| x^2 + y^2 <= 2);
/// let best = interval!(|x, y| x + y).maximize_in(&disc, [Interval::<f64>::ENTIRE; 2], 1e-9);
/// assert!(best.converged() && best.value().contains(2.0));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Optimum<const N: usize, T: Float = f64> {
    value: Interval<T>,
    point: Option<[T; N]>,
    converged: bool,
    boxes: usize,
}

impl<const N: usize, T: Float> Optimum<N, T> {
    pub(super) const NONE: Self =
        Self { value: Interval::EMPTY, point: None, converged: true, boxes: 0 };

    /// `least` encloses the infimum of the formula, or of its negation.
    pub(super) fn new(
        (least, negated): (Ends<f64>, bool),
        point: Option<&[f64]>,
        options: RefineOptions,
        boxes: usize,
    ) -> Self {
        if least.lo == f64::INFINITY || least.lo > least.hi {
            return Self { boxes, ..Self::NONE };
        }
        let value: Interval<T> = Interval::between(outward(least));
        let width: f64 = value.width().into();
        Self {
            value: if negated { -value } else { value },
            point: point.map(|point| core::array::from_fn(|k| nearest_real(point[k]))),
            converged: width.is_finite() && width <= options.tolerance(least.hi.abs()),
            boxes,
        }
    }

    /// An interval that holds the infimum, or the supremum. It is empty if no point is left to have a value.
    ///
    /// Its other end is infinite until some point is proved to be in the region.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let nowhere = interval!(|x| x^2 < x - 1);
    /// assert!(interval!(|x| x).minimize_in(&nowhere, [Interval::new(-9.0, 9.0)], 1e-6).value().is_empty());
    /// ```
    #[must_use]
    pub fn value(&self) -> Interval<T> {
        self.value
    }

    /// The best point that was proved to be in the region and to have a value.
    ///
    /// Equalities seldom hold at a float: with them, it is within rounding errors of such a point.
    /// Over `f32` the value there may be outside [`value`](Self::value), which is for all real points.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// assert_eq!(interval!(|x| exp(x)).minimize([Interval::new(0.0, 1.0)], 1e-9).point(), Some([0.0]));
    /// ```
    #[must_use]
    pub fn point(&self) -> Option<[T; N]> {
        self.point
    }

    /// Whether the width of [`value`](Self::value) is within the tolerance, or it is empty.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// assert!(!interval!(|x| ln(x)).minimize([Interval::new(0.0, 1.0)], 1e-9).converged());
    /// ```
    #[must_use]
    pub fn converged(&self) -> bool {
        self.converged
    }

    /// How many boxes have been examined.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// assert!(interval!(|x| x^3 - x).minimize([Interval::new(-1.0, 1.0)], 1e-9).boxes() < 500);
    /// ```
    #[must_use]
    pub fn boxes(&self) -> usize {
        self.boxes
    }
}
