//! Binary ends of a chosen precision.

use core::cmp::Ordering;

use dashu_float::round::mode;
use dashu_float::{Context, Repr};
use dashu_int::IBig;
use num_bigint::BigInt;
use num_rational::BigRational;

use super::extended::{Extended, Finite};
use super::{MAX_BITS, NumberError, Rational};
use crate::endpoint::{Endpoint, Number};
use crate::rounding::Round::{self, Down, Up};

type Binary = Repr<2>;

/// A binary floating-point end with `BITS` significant bits, from 2 to 65,536.
///
/// Interval arithmetic rounds it outward, to the tightest ends. Magnitudes run from 2^−262,144 to just
/// under 2^262,144; beyond them an end rounds to zero, to the last number or to infinity.
///
/// A lone number has no rounding direction, so it has no operators, and it parses only text that it
/// holds exactly. It prints its exact value in decimal.
///
/// ```
/// use directed_interval::Interval;
/// use directed_interval::exact::{BigFloat, Rational};
///
/// let third = Interval::point(3.0).round_outward::<BigFloat<200>>().recip();
/// assert!(third.round_outward().contains(Rational::new(1, 3)));
/// assert!(Rational::from(third.width()).to_f64() < 1e-60);
/// ```
#[derive(Clone, PartialEq, PartialOrd)]
pub struct BigFloat<const BITS: usize>(pub(super) Extended<Binary>);

/// One of dashu's operations on finite numbers, rounded in a direction known at run time.
macro_rules! rounded {
    ($round:expr, $operation:ident($a:expr, $b:expr)) => {
        match $round {
            Down => rounded!(@Down, $operation($a, $b)),
            Up => rounded!(@Up, $operation($a, $b)),
        }
    };
    (@$Round:ident, $operation:ident($a:expr, $b:expr)) => {{
        let context = Context::<mode::$Round>::new(BITS);
        // dashu's sums and quotients may keep one bit too many, and its products do not.
        let result = context.$operation($a, $b).and_then(|x| context.mul(x.value().repr(), &Binary::one()));
        let result = result.expect("the operands are finite, and far from dashu's limits");
        Self::within_range($Round, result.value().into_repr())
    }};
}

impl<const BITS: usize> BigFloat<BITS> {
    /// Rounds `x` once more if its exponent is out of range, which keeps `exact_ratio` small.
    fn within_range(round: Round, x: Binary) -> Extended<Binary> {
        const { assert!(2 <= BITS && BITS <= 1 << 16, "a `BigFloat` has from 2 to 65,536 bits") };
        let (side, limit) = (x.side(), MAX_BITS as isize);
        if side.is_eq() {
            return Extended::Finite(Binary::zero());
        }
        let away = side.is_gt() == (round == Up);
        // 2^(order − 1) ≤ |x| < 2^order.
        let order = x.exponent() + x.digits() as isize;
        let magnitude = match (order > limit, order <= -limit, away) {
            (false, false, _) => return Extended::Finite(x),
            (true, _, true) => return Extended::infinity(Some(side)),
            (_, true, false) => return Extended::Finite(Binary::zero()),
            (true, _, false) => Binary::new((IBig::ONE << BITS) - 1, limit - BITS as isize),
            (_, true, true) => Binary::new(IBig::ONE, -limit),
        };
        Extended::Finite(if side.is_lt() { -magnitude } else { magnitude })
    }

    fn from_rational(round: Round, x: &Rational) -> Self {
        let binary = |n: &BigInt| Binary::new(IBig::from_le_bytes(&n.to_signed_bytes_le()), 0);
        Self(x.0.and_then(|x| rounded!(round, div(&binary(x.numer()), &binary(x.denom())))))
    }
}

fn ratio(x: &Binary) -> BigRational {
    let significand = BigInt::from_signed_bytes_le(&x.significand().to_le_bytes());
    let shift = x.exponent().unsigned_abs();
    match x.exponent() {
        0.. => BigRational::from_integer(significand << shift),
        // dashu keeps the significand odd, so the fraction is in lowest terms.
        _ => BigRational::new_raw(significand, BigInt::from(1) << shift),
    }
}

impl Finite for Binary {
    fn nought() -> Self {
        Self::zero()
    }
    fn minus(&self) -> Self {
        // dashu has a negative zero, which must not get in.
        if self.side().is_eq() { Self::zero() } else { -self.clone() }
    }
    fn compare(&self, other: &Self) -> Ordering {
        self.cmp(other)
    }
    fn side(&self) -> Ordering {
        self.significand().cmp(&IBig::ZERO)
    }
}

impl<const BITS: usize> Endpoint for BigFloat<BITS> {}

impl<const BITS: usize> Number for BigFloat<BITS> {
    const PLUS_INFINITY: Self = Self(Extended::PlusInfinity);
    const MINUS_INFINITY: Self = Self(Extended::MinusInfinity);
    const UNDEFINED: Self = Self(Extended::Nan);

    fn rounded_from_f64(round: Round, x: f64) -> Self {
        match Binary::try_from(x) {
            Ok(binary) if x.is_finite() => Self(rounded!(round, mul(&binary, &Binary::one()))),
            _ => Self(Extended::infinity(x.partial_cmp(&0.0))),
        }
    }
    fn rounded_to_f64(&self, round: Round) -> f64 {
        self.0.to_f64(|x| f64::rounded_from_ratio(round, &ratio(x)))
    }
    fn rounded_from_ratio(round: Round, x: &BigRational) -> Self {
        Self::from_rational(round, &x.clone().into())
    }
    fn exact_ratio(&self) -> Option<BigRational> {
        self.0.finite().map(ratio)
    }
    fn negated(&self) -> Self {
        Self(self.0.negated())
    }
    fn rounded_add(&self, round: Round, other: &Self) -> Self {
        Self(self.0.sum(&other.0, |a, b| rounded!(round, add(a, b))))
    }
    fn rounded_mul(&self, round: Round, other: &Self) -> Self {
        Self(self.0.product(&other.0, |a, b| rounded!(round, mul(a, b))))
    }
    fn rounded_div(&self, round: Round, other: &Self) -> Self {
        Self(self.0.quotient(&other.0, |a, b| rounded!(round, div(a, b))))
    }
}

/// The exact value.
impl<const BITS: usize> From<BigFloat<BITS>> for Rational {
    fn from(x: BigFloat<BITS>) -> Self {
        Self(x.0.and_then(|x| Extended::Finite(ratio(x))))
    }
}

/// The same number, or [`NumberError::Inexact`] if it would need rounding.
impl<const BITS: usize> TryFrom<Rational> for BigFloat<BITS> {
    type Error = NumberError;

    fn try_from(x: Rational) -> Result<Self, NumberError> {
        let below = Self::from_rational(Down, &x);
        if below < Self::from_rational(Up, &x) { Err(NumberError::Inexact) } else { Ok(below) }
    }
}
