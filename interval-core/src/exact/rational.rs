//! Exact rational ends.

use core::cmp::Ordering;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

use super::MAX_BITS;
use super::extended::{Extended, Finite};
use super::operators::number_operators;
use crate::endpoint::{Endpoint, Number, is_nan};
use crate::fraction;
use crate::rounding::Round::{self, Down};

/// An exact fraction, an infinity or NaN. Intervals with these ends are never rounded.
///
/// The operators follow IEEE 754 for what is not finite, except that 0 × ∞ is 0, as between the ends
/// of intervals. The text form is `-3/4`, `2`, `inf`, `-inf` or `NaN`; decimals such as `2.5e-3` parse too.
///
/// # Panics
///
/// Fractions grow with every step. Rather than run for hours, an operation panics if it lengthens a
/// numerator or denominator past 2¹⁸ bits, about 79,000 digits. [`BigFloat`](super::BigFloat) does not grow.
///
/// ```
/// use directed_interval::exact::Rational;
///
/// let tenth: Rational = "0.1".parse()?;
/// assert_eq!((&tenth + Rational::new(1, 5)).to_string(), "3/10");
/// assert!(Rational::from(0.1) > tenth); // the float is a little more
/// # Ok::<(), directed_interval::exact::NumberError>(())
/// ```
#[derive(Clone, PartialEq, PartialOrd)]
pub struct Rational(pub(super) Extended<BigRational>);

impl Rational {
    /// +∞.
    ///
    /// ```
    /// # use directed_interval::exact::Rational;
    /// assert_eq!(Rational::from(1) / Rational::from(0), Rational::INFINITY);
    /// ```
    pub const INFINITY: Self = Self(Extended::PlusInfinity);

    /// −∞.
    ///
    /// ```
    /// # use directed_interval::exact::Rational;
    /// assert_eq!(-Rational::INFINITY, Rational::NEG_INFINITY);
    /// ```
    pub const NEG_INFINITY: Self = Self(Extended::MinusInfinity);

    /// `numerator / denominator`.
    ///
    /// # Panics
    ///
    /// If the denominator is zero.
    ///
    /// ```
    /// # use directed_interval::exact::Rational;
    /// assert_eq!(Rational::new(2, -6).to_string(), "-1/3");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn new(numerator: i64, denominator: i64) -> Self {
        assert!(denominator != 0, "{numerator}/0 is no fraction; use `Rational::INFINITY`");
        BigRational::new(numerator.into(), denominator.into()).into()
    }

    /// The fraction as num-rational's type; `None` if it is infinite or NaN.
    ///
    /// ```
    /// # use directed_interval::exact::Rational;
    /// assert!(Rational::new(4, 2).as_ratio().is_some_and(|x| x.is_integer()));
    /// ```
    #[must_use]
    pub fn as_ratio(&self) -> Option<&BigRational> {
        self.0.finite()
    }

    /// The nearest `f64`. For bounds, convert an interval with `round_outward`.
    ///
    /// ```
    /// # use directed_interval::exact::Rational;
    /// assert_eq!(Rational::new(1, 10).to_f64(), 0.1);
    /// ```
    #[must_use]
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64(|x| x.to_f64().unwrap_or(f64::NAN))
    }

    /// Whether this is NaN.
    ///
    /// ```
    /// # use directed_interval::exact::Rational;
    /// assert!((Rational::INFINITY - Rational::INFINITY).is_nan());
    /// ```
    #[must_use]
    pub fn is_nan(&self) -> bool {
        is_nan(self)
    }
}

impl Finite for BigRational {
    fn nought() -> Self {
        Self::zero()
    }
    fn minus(&self) -> Self {
        -self
    }
    fn compare(&self, other: &Self) -> Ordering {
        fraction::compare(self, other)
    }
    fn side(&self) -> Ordering {
        self.numer().sign().cmp(&Sign::NoSign)
    }
}

impl Endpoint for Rational {}

impl Number for Rational {
    const PLUS_INFINITY: Self = Self::INFINITY;
    const MINUS_INFINITY: Self = Self::NEG_INFINITY;
    const UNDEFINED: Self = Self(Extended::Nan);

    fn rounded_from_f64(_: Round, x: f64) -> Self {
        x.into()
    }
    fn rounded_to_f64(&self, round: Round) -> f64 {
        self.0.to_f64(|x| f64::rounded_from_ratio(round, x))
    }
    fn rounded_from_ratio(_: Round, x: &BigRational) -> Self {
        fraction::reduced(x.numer().clone(), x.denom().clone()).into()
    }
    fn exact_ratio(&self) -> Option<BigRational> {
        self.as_ratio().cloned()
    }
    fn negated(&self) -> Self {
        Self(self.0.negated())
    }
    fn rounded_add(&self, _: Round, other: &Self) -> Self {
        Self(self.0.sum(&other.0, |a, b| within_limit("sum", fraction::sum, a, b)))
    }
    fn rounded_mul(&self, _: Round, other: &Self) -> Self {
        Self(self.0.product(&other.0, |a, b| within_limit("product", fraction::product, a, b)))
    }
    fn rounded_div(&self, _: Round, other: &Self) -> Self {
        Self(self.0.quotient(&other.0, |a, b| within_limit("quotient", fraction::quotient, a, b)))
    }
}

fn within_limit(
    name: &str,
    operation: fn(&BigRational, &BigRational) -> BigRational,
    a: &BigRational,
    b: &BigRational,
) -> Extended<BigRational> {
    let x = operation(a, b);
    // Text can give a longer operand, which a step with a short number may keep.
    let kept = fraction::bits(a).max(fraction::bits(b)) + 64;
    assert!(
        fraction::bits(&x) <= kept.max(MAX_BITS.into()),
        "an exact {name} needs more than {MAX_BITS} bits; use `BigFloat` ends, which round"
    );
    Extended::Finite(x)
}

impl From<BigRational> for Rational {
    fn from(x: BigRational) -> Self {
        // `BigRational::new_raw` can leave the sign in the denominator.
        Self(Extended::Finite(if x.denom().is_positive() { x } else { x.reduced() }))
    }
}

/// The float's exact value, which for `0.1` is not one tenth.
impl From<f64> for Rational {
    fn from(x: f64) -> Self {
        // Every interval formula asks for 0 and 1, and `from_float` spends a gcd on them.
        if f64::from(x as i32) == x {
            return Self::from(x as i32);
        }
        let beyond = || Self(Extended::infinity(x.partial_cmp(&0.0)));
        BigRational::from_float(x).map_or_else(beyond, Self::from)
    }
}

/// The float's exact value.
impl From<f32> for Rational {
    fn from(x: f32) -> Self {
        f64::from(x).into()
    }
}

macro_rules! from_integer {
    ($($I:ty),+) => {$(
        impl From<$I> for Rational {
            fn from(n: $I) -> Self {
                BigRational::from_integer(BigInt::from(n)).into()
            }
        }
    )+};
}

from_integer!(i32, i64, i128, u32, u64, u128, usize);

number_operators! {
    Rational, |a, b|
    add: a.rounded_add(Down, b),
    mul: a.rounded_mul(Down, b),
    div: a.rounded_div(Down, b),
    neg: a.negated()
}
