//! A formula at one point, and along each parameter through the middle of a box.

use super::arithmetic::Plain;
use super::emitted::{Array, Formula};
use super::enclosure::Enclosure;
use super::function::Function;
use crate::float::Float;
use crate::interval::Interval;

impl<F: Formula, const N: usize, T: Float> Function<F, N, T> {
    /// The value at a point, in plain floating point. It is no bound.
    ///
    /// Constants are folded exactly and then rounded, so the last bits may differ from Rust's. An
    /// interval operand counts as its midpoint. Where there is no value it is what Rust gives, often NaN.
    ///
    /// ```
    /// # use directed_interval::interval;
    /// assert_eq!(interval!(|x, y| x / y + 0.1).eval([1.0, 2.0]), 0.6);
    /// ```
    #[must_use]
    pub fn eval(&self, point: [T; N]) -> T {
        T::nearest(F::natural(&mut Plain, self.at(point).as_ref()))
    }

    /// The names of the parameters, in order. An array has one for each element.
    ///
    /// ```
    /// # use directed_interval::interval;
    /// assert_eq!(interval!(|k, x: [f64; 2]| k * x[0] * x[1]).parameters(), ["k", "x[0]", "x[1]"]);
    /// ```
    #[must_use]
    pub fn parameters(&self) -> [&'static str; N] {
        core::array::from_fn(|k| F::shape().parameters[k])
    }

    /// For each parameter, the range as it alone varies, with the others at their midpoints.
    ///
    /// Interval operands still vary. The widths rank the parameters, but need not add up to the range's.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let [by_x, by_y] = interval!(|x, y| x * y).sensitivity([Interval::new(1.0, 3.0), Interval::new(9.0, 11.0)]);
    /// assert_eq!((by_x.outer(), by_y.outer()), (Interval::new(10.0, 30.0), Interval::new(18.0, 22.0)));
    /// ```
    #[must_use]
    pub fn sensitivity(&self, x: [Interval<T>; N]) -> [Enclosure<T>; N] {
        let middle = x.map(|side| if side.is_empty() { side } else { Interval::point(side.mid()) });
        core::array::from_fn(|k| {
            let mut line = middle;
            line[k] = x[k];
            self.range(line)
        })
    }

    /// All variables at a point.
    pub(super) fn at(&self, point: [T; N]) -> F::Variables<f64> {
        let mut variables: F::Variables<_> = Array::filled(0.0);
        let captured = self.captures.variables.as_ref();
        for (k, (variable, &ends)) in variables.as_mut().iter_mut().zip(captured).enumerate() {
            *variable = point.get(k).map_or_else(|| Interval::between(ends).mid(), |&x| x.into());
        }
        variables
    }
}
