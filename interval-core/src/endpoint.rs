//! The number types that can be the ends of an interval.

use core::fmt::Debug;
use core::marker::PhantomData;

#[cfg(feature = "std")]
use num_rational::BigRational;

use crate::ends::{self, Ends, kaucher, set};
use crate::rounding::{Ordered, Round, Rounding};

/// A type that can be the end of an interval: `f64`, `f32`, and the exact types of feature `exact`.
///
/// The trait is sealed. It serves as a bound, to write code once for every kind of end.
///
/// ```
/// use directed_interval::{Endpoint, Interval};
///
/// fn double<T: Endpoint>(x: Interval<T>) -> Interval<T> {
///     &x + &x
/// }
/// assert_eq!(double(Interval::new(1.0_f32, 2.0)), Interval::new(2.0, 4.0));
/// ```
pub trait Endpoint: Number + Clone + PartialOrd + Debug + Send + Sync + 'static {}

/// What the formulas need of an end: an extended real or NaN, with rounded arithmetic.
///
/// No path outside the crate names this trait, and its items are not part of the stable surface.
#[doc(hidden)]
pub trait Number: Clone + PartialOrd {
    const PLUS_INFINITY: Self;
    const MINUS_INFINITY: Self;
    const UNDEFINED: Self;

    fn rounded_from_f64(round: Round, x: f64) -> Self;
    fn rounded_to_f64(&self, round: Round) -> f64;
    #[cfg(feature = "std")]
    fn rounded_from_ratio(round: Round, x: &BigRational) -> Self;
    /// The exact value, if it is finite.
    #[cfg(feature = "std")]
    fn exact_ratio(&self) -> Option<BigRational>;

    fn negated(&self) -> Self;
    /// As [`Rounding::add`].
    fn rounded_add(&self, round: Round, other: &Self) -> Self;
    /// As [`Rounding::mul`].
    fn rounded_mul(&self, round: Round, other: &Self) -> Self;
    /// As [`Rounding::div`]: the divisor is not negative.
    fn rounded_div(&self, round: Round, other: &Self) -> Self;

    /// The same number, with +0 for −0. Every end passes through this on its way to the user.
    fn canonical(&self) -> Self {
        self.clone()
    }

    /// Applies a formula. Floats override this to choose their back end once for both ends.
    fn apply(operation: Operation, a: &Ends<Self>, b: &Ends<Self>) -> Ends<Self> {
        operation.on(Scalar::new(), a, b)
    }

    /// An enclosure of `aⁿ` whose error does not grow with `n`, if the type needs and has one.
    fn accurate_power(_a: &Ends<Self>, _n: i32) -> Option<Ends<Self>> {
        None
    }
}

/// The binary formulas behind the operators.
#[derive(Clone, Copy, Debug)]
pub enum Operation {
    Add,
    Sub,
    SetMul,
    SetDiv,
    KaucherMul,
    KaucherDiv,
}

impl Operation {
    #[inline(always)]
    pub(crate) fn on<R: Rounding>(self, r: R, a: &ends::Of<R>, b: &ends::Of<R>) -> ends::Of<R> {
        match self {
            Self::Add => ends::add(r, a, b),
            Self::Sub => ends::sub(r, a, b),
            Self::SetMul => set::mul(r, a, b),
            Self::SetDiv => set::div(r, a, b),
            Self::KaucherMul => kaucher::mul(r, a, b),
            Self::KaucherDiv => kaucher::div(r, a, b),
        }
    }
}

/// A number that every end-point type holds exactly, such as 0, 1 or 2.
#[inline]
pub(crate) fn small<T: Number>(x: f64) -> T {
    T::rounded_from_f64(Round::Down, x)
}

/// Whether `x` is NaN.
#[inline]
pub(crate) fn is_nan<T: Number>(x: &T) -> bool {
    x.partial_cmp(x).is_none()
}

/// Whether `x` is a real number.
#[inline]
pub(crate) fn is_finite<T: Number>(x: &T) -> bool {
    T::MINUS_INFINITY < *x && *x < T::PLUS_INFINITY
}

/// The one-lane back end of any end-point type.
#[derive(Clone)]
pub(crate) struct Scalar<T>(PhantomData<T>);

impl<T: Clone> Copy for Scalar<T> {}

impl<T> Scalar<T> {
    #[inline]
    pub(crate) fn new() -> Self {
        Self(PhantomData)
    }
}

impl<T: Number> Ordered for Scalar<T> {
    type Value = T;
    type Mask = bool;

    #[inline]
    fn splat(self, value: f64) -> T {
        small(value)
    }
    #[inline]
    fn neg(self, a: &T) -> T {
        a.negated()
    }
    #[inline]
    fn abs(self, a: &T) -> T {
        if *a < small(0.0) { a.negated() } else { a.canonical() }
    }
    #[inline]
    fn lt(self, a: &T, b: &T) -> bool {
        a < b
    }
    #[inline]
    fn le(self, a: &T, b: &T) -> bool {
        a <= b
    }
    #[inline]
    fn select(self, mask: bool, yes: &T, no: &T) -> T {
        if mask { yes } else { no }.clone()
    }
}

impl<T: Number> Rounding for Scalar<T> {
    #[inline]
    fn add(self, round: Round, a: &T, b: &T) -> T {
        a.rounded_add(round, b)
    }
    #[inline]
    fn mul(self, round: Round, a: &T, b: &T) -> T {
        a.rounded_mul(round, b)
    }
    #[inline]
    fn div(self, round: Round, a: &T, b: &T) -> T {
        a.rounded_div(round, b)
    }
}

/// Whether `T` is `f64` or `f32`.
#[cfg(feature = "std")]
pub fn is_float<T: Endpoint>() -> bool {
    use core::any::TypeId;
    [TypeId::of::<f64>(), TypeId::of::<f32>()].contains(&TypeId::of::<T>())
}
