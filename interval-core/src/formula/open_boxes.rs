//! A compiled formula over boxes whose sides may be open.

use core::ops::Bound::{self, Excluded, Included};

use super::arithmetic::OpenEnded;
use super::emitted::{Array, Formula, Role};
use super::function::Function;
use crate::float::Float;
use crate::interval::Interval;
use crate::real::RealInterval;

impl<F: Formula, const N: usize, T: Float> Function<F, N, T> {
    /// [`natural`](Self::natural) over intervals with open or closed ends.
    ///
    /// ```
    /// # use directed_interval::{RealInterval, interval};
    /// let unit = RealInterval::open(0.0, 1.0);
    /// assert_eq!(interval!(|x, y| 1 - x * y).natural_real([unit, unit]), unit);
    /// ```
    #[must_use]
    pub fn natural_real(&self, x: [RealInterval<T>; N]) -> RealInterval<T> {
        let x = self.real_variables(&x);
        let mut a = OpenEnded::new(x.as_ref());
        let value = F::natural(&mut a, x.as_ref());
        if a.undefined { RealInterval::EMPTY } else { value.round_outward() }
    }

    /// [`outer`](Self::outer) over intervals with open or closed ends: a set that holds every value.
    ///
    /// ```
    /// # use directed_interval::{RealInterval, interval};
    /// let (f, unit) = (interval!(|x, y| (1 - x) / (1 - x * y)), RealInterval::open(0.0, 1.0));
    /// assert_eq!(f.natural_real([unit, unit]), RealInterval::open(0.0, f64::INFINITY));
    /// assert_eq!(f.outer_real([unit, unit]), unit);
    /// ```
    #[must_use]
    pub fn outer_real(&self, x: [RealInterval<T>; N]) -> RealInterval<T> {
        let on_closure = RealInterval::from(self.outer(x.map(|side| side.closure())));
        let x = self.real_variables(&x);
        let (mut a, mut gradient, roles) = (OpenEnded::new(x.as_ref()), x, self.roles());
        let mut value = F::survey::<_, true>(&mut a, x.as_ref(), roles.as_ref(), gradient.as_mut());
        if a.undefined {
            return RealInterval::EMPTY;
        }
        if a.continuous {
            let [lo, hi] = [1.0, -1.0]
                .map(|sign| extreme::<F>(x, roles.as_ref(), gradient.as_ref(), sign, value));
            value =
                RealInterval::try_new(lo, hi).map_or(value, |bounds| bounds.intersection(value));
        }
        value.round_outward().intersection(on_closure)
    }

    fn real_variables(&self, x: &[RealInterval<T>; N]) -> F::Variables<RealInterval> {
        let mut variables: F::Variables<_> = Array::filled(RealInterval::EMPTY);
        for (k, (variable, &captured)) in
            variables.as_mut().iter_mut().zip(self.captures.variables.as_ref()).enumerate()
        {
            *variable = x
                .get(k)
                .map_or_else(|| Interval::between(captured).into(), RealInterval::round_outward);
        }
        variables
    }
}

/// A lower bound on a continuous formula if `sign` is 1, and an upper one if it is −1.
///
/// Each monotone variable goes to its better end, even an open one: where the formula is continuous
/// up to that face, its values there are the limits. Strict monotonicity keeps a limit out of reach.
fn extreme<F: Formula>(
    mut x: F::Variables<RealInterval>,
    roles: &[Role],
    gradient: &[RealInterval],
    sign: f64,
    value: RealInterval,
) -> Bound<f64> {
    let mut unattained = false;
    for ((x, slope), role) in x.as_mut().iter_mut().zip(gradient).zip(roles) {
        let slope = slope * sign;
        let (end, open) = match (slope.lo() >= 0.0, slope.hi() <= 0.0) {
            _ if !role.varies() => continue,
            (true, _) => (x.lo(), x.is_lo_open()),
            (_, true) => (x.hi(), x.is_hi_open()),
            _ => continue,
        };
        unattained |= open && !slope.contains(0.0);
        if end.is_finite() {
            *x = RealInterval::point(end);
        }
    }
    let mut a = OpenEnded::new(x.as_ref());
    let on_face = F::value(&mut a, x.as_ref());
    // A function that jumps was checked on the closure of its argument, so it has no jump on the way.
    let bound = if a.continuous { on_face } else { value };
    let (end, open) = if sign > 0.0 {
        (bound.lo(), bound.is_lo_open())
    } else {
        (bound.hi(), bound.is_hi_open())
    };
    if open || unattained { Excluded(end) } else { Included(end) }
}
