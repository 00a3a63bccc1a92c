//! `f64` and `f32` as ends. An `f32` operation is the `f64` one, rounded again the same way.

#[cfg(feature = "std")]
use num_rational::BigRational;

use crate::endpoint::{Endpoint, Number, Operation};
use crate::ends::Ends;
use crate::rounding::Round::{self, Down, Up};
use crate::rounding::constant::Primitive;
use crate::rounding::{Rounding, narrow, single};

/// `f64` or `f32`: the ends that have elementary functions and run compiled formulas. Sealed.
///
/// ```
/// use directed_interval::{Float, Interval};
///
/// fn diagonal<T: Float>(side: Interval<T>) -> Interval<T> {
///     (side.sqr() + side.sqr()).sqrt()
/// }
/// assert!(diagonal(Interval::point(1.0_f32)).contains(std::f32::consts::SQRT_2));
/// ```
pub trait Float: Endpoint + Copy + Into<f64> + Primitive {
    /// Rounds to nearest. Not part of the stable surface.
    #[doc(hidden)]
    fn nearest(x: f64) -> Self;
}

/// The same ends as `f64`.
#[inline]
pub(crate) fn widen<T: Float>(a: Ends<T>) -> Ends<f64> {
    Ends::new(a.lo.into(), a.hi.into())
}

/// The ends rounded outward to `T`.
#[inline]
pub(crate) fn outward<T: Number>(a: Ends<f64>) -> Ends<T> {
    Ends::new(T::rounded_from_f64(Down, a.lo), T::rounded_from_f64(Up, a.hi))
}

#[cfg(feature = "std")]
fn ratio_to_f64(round: Round, x: &BigRational) -> f64 {
    use num_traits::{Signed, ToPrimitive};
    if round == Up {
        return -ratio_to_f64(Down, &-x);
    }
    let above = |y: f64| BigRational::from_float(y).map_or(y > 0.0, |y| y > *x);
    // The conversion is only a first guess; the exact comparisons decide.
    let mut y = x.to_f64().unwrap_or(if x.is_negative() { f64::MIN } else { f64::MAX });
    while above(y) {
        y = y.next_down();
    }
    while !above(y.next_up()) {
        y = y.next_up();
    }
    y
}

macro_rules! float {
    ($T:ty, $from_f64:expr) => {
        impl Endpoint for $T {}

        impl Float for $T {
            #[inline]
            fn nearest(x: f64) -> Self {
                x as $T
            }
        }

        impl Number for $T {
            const PLUS_INFINITY: Self = <$T>::INFINITY;
            const MINUS_INFINITY: Self = <$T>::NEG_INFINITY;
            const UNDEFINED: Self = <$T>::NAN;

            #[inline]
            fn rounded_from_f64(round: Round, x: f64) -> Self {
                $from_f64(round, x)
            }
            #[inline]
            fn rounded_to_f64(&self, _: Round) -> f64 {
                (*self).into()
            }
            #[cfg(feature = "std")]
            fn rounded_from_ratio(round: Round, x: &BigRational) -> Self {
                $from_f64(round, ratio_to_f64(round, x))
            }
            #[cfg(feature = "std")]
            fn exact_ratio(&self) -> Option<BigRational> {
                BigRational::from_float(*self)
            }
            #[inline]
            fn negated(&self) -> Self {
                -self
            }
            #[inline]
            fn rounded_add(&self, round: Round, other: &Self) -> Self {
                $from_f64(round, single!(|r| r.add(round, &(*self).into(), &(*other).into())))
            }
            #[inline]
            fn rounded_mul(&self, round: Round, other: &Self) -> Self {
                $from_f64(round, single!(|r| r.mul(round, &(*self).into(), &(*other).into())))
            }
            #[inline]
            fn rounded_div(&self, round: Round, other: &Self) -> Self {
                let divisor = other.abs().into();
                $from_f64(round, single!(|r| r.div(round, &(*self).into(), &divisor)))
            }
            #[inline]
            fn canonical(&self) -> Self {
                self + 0.0
            }
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn apply(operation: Operation, a: &Ends<Self>, b: &Ends<Self>) -> Ends<Self> {
                outward(single!(|r| operation.on(r, &widen(*a), &widen(*b))))
            }
            #[cfg(feature = "std")]
            fn accurate_power(a: &Ends<Self>, n: i32) -> Option<Ends<Self>> {
                Some(outward(crate::elementary::integer_power(widen(*a), n.into())))
            }
        }
    };
}

float!(f64, |_, x| x);
float!(f32, narrow);
