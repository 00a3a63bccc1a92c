//! The exact value of a number in the text.

#[cfg(feature = "exact")]
use core::any::TypeId;
use core::cmp::Ordering;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;

use crate::Endpoint;
use crate::rounding::Round;

/// A fraction whose denominator is not negative; ±1/0 are the infinities and 0/0 is NaN.
///
/// It is not reduced: on long numbers that would take far longer than all the rest.
#[derive(Clone)]
pub(super) struct Value {
    numerator: BigInt,
    denominator: BigInt,
}

impl Value {
    pub(super) fn new(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Self {
        Self { numerator: numerator.into(), denominator: denominator.into() }
    }

    pub(super) fn infinity() -> Self {
        Self::new(1, 0)
    }

    pub(super) fn is_finite(&self) -> bool {
        self.denominator.sign() != Sign::NoSign
    }

    pub(super) fn sign(&self) -> Sign {
        self.numerator.sign()
    }

    pub(super) fn is_nan(&self) -> bool {
        !self.is_finite() && self.sign() == Sign::NoSign
    }

    pub(super) fn negated_if(self, negate: bool) -> Self {
        if negate { Self::new(-self.numerator, self.denominator) } else { self }
    }

    /// The sum, if at most one term is infinite.
    pub(super) fn plus(&self, other: &Self) -> Self {
        let sum = &self.numerator * &other.denominator + &other.numerator * &self.denominator;
        Self::new(sum, &self.denominator * &other.denominator)
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        Self::new(&self.numerator * &other.numerator, &self.denominator * &other.denominator)
    }

    /// The quotient by a positive number.
    pub(super) fn over(&self, other: &Self) -> Self {
        Self::new(&self.numerator * &other.denominator, &self.denominator * &other.numerator)
    }

    /// The order of two values that are not NaN.
    pub(super) fn compare(&self, other: &Self) -> Ordering {
        if !self.is_finite() && !other.is_finite() {
            return self.sign().cmp(&other.sign());
        }
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }

    pub(super) fn rounded<T: Endpoint>(&self, round: Round) -> T {
        if !self.is_finite() {
            return match self.sign() {
                Sign::Minus => T::MINUS_INFINITY,
                Sign::NoSign => T::UNDEFINED,
                Sign::Plus => T::PLUS_INFINITY,
            };
        }
        #[cfg(feature = "exact")]
        if TypeId::of::<T>() == TypeId::of::<crate::exact::Rational>() {
            return T::rounded_from_ratio(round, &self.reduced());
        }
        let ratio = BigRational::new_raw(self.numerator.clone(), self.denominator.clone());
        T::rounded_from_ratio(round, &ratio)
    }

    /// In lowest terms. num-bigint's own gcd takes seconds on the longest numbers.
    #[cfg(feature = "exact")]
    fn reduced(&self) -> BigRational {
        use dashu_int::{UBig, ops::Gcd};

        let parts = [&self.numerator, &self.denominator];
        let [a, b] = parts.map(|n| UBig::from_le_bytes(&n.magnitude().to_bytes_le()));
        let common = BigInt::from_bytes_le(Sign::Plus, &a.gcd(b).to_le_bytes());
        BigRational::new_raw(parts[0] / &common, parts[1] / &common)
    }
}
