//! The exact value of a number in the text.

use core::cmp::Ordering;
use std::format;
use std::string::String;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;

use super::lexer::Lexer;
use crate::Endpoint;
use crate::rounding::Round;

/// A value, and how it was typed.
pub(super) struct Number<'a> {
    pub(super) value: Value,
    /// The power of ten of its SI prefix, which the value includes; 0 if it has none.
    pub(super) prefix: i64,
    pub(super) text: &'a str,
    pub(super) start: Lexer<'a>,
}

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

    pub(super) fn is_zero(&self) -> bool {
        self.is_finite() && self.sign() == Sign::NoSign
    }

    /// Whether the value is an integer.
    pub(super) fn is_whole(&self) -> bool {
        self.denominator == BigInt::from(1)
    }

    /// Whether a value that is not zero lies beyond about 10¹⁰⁰ or 10⁻¹⁰⁰.
    pub(super) fn is_extreme(&self) -> bool {
        !self.is_zero() && self.numerator.bits().abs_diff(self.denominator.bits()) > 333
    }

    pub(super) fn abs(&self) -> Self {
        self.clone().negated_if(self.sign() == Sign::Minus)
    }

    /// The value times `10^power`.
    pub(super) fn scaled(&self, power: i64) -> Self {
        let factor = BigInt::from(10).pow(power.unsigned_abs() as u32);
        self.times(&if power < 0 { Self::new(1, factor) } else { Self::new(factor, 1) })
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

    /// The quotient by a finite number that is not zero.
    pub(super) fn over(&self, other: &Self) -> Self {
        let below = &self.denominator * other.abs().numerator;
        Self::new(&self.numerator * &other.denominator, below)
            .negated_if(other.sign() == Sign::Minus)
    }

    /// A finite value as a fraction of integers, without the zeros that end both.
    pub(super) fn spelled(&self) -> String {
        let [above, below] = [&self.numerator, &self.denominator].map(|n| format!("{n}"));
        let pairs = above.bytes().rev().zip(below.bytes().rev());
        let zeros = pairs.take_while(|&pair| pair == (b'0', b'0') && !self.is_zero()).count();
        format!("{}/{}", &above[..above.len() - zeros], &below[..below.len() - zeros])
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
        let ratio = BigRational::new_raw(self.numerator.clone(), self.denominator.clone());
        T::rounded_from_ratio(round, &ratio)
    }
}
