//! The text of exact numbers.

use core::fmt;
use core::str::FromStr;
use std::string::{String, ToString};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

use super::{BigFloat, Rational};
use crate::text::{Cause, lone_number};

/// The most characters and the largest exponent: enough for the exact expansion of any `BigFloat`.
const LIMIT: usize = 400_000;

/// Why text or a fraction is not a [`Rational`] or a [`BigFloat`].
///
/// ```
/// use directed_interval::exact::{BigFloat, NumberError};
///
/// assert_eq!("0.1".parse::<BigFloat<100>>(), Err(NumberError::Inexact));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NumberError {
    /// The text is not a number.
    Syntax,
    /// A fraction's denominator is zero.
    ZeroDenominator,
    /// The text has more than 400,000 characters, or an exponent beyond ±400,000.
    TooLarge,
    /// A `BigFloat` of this precision does not hold the number.
    Inexact,
}

impl fmt::Display for NumberError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Syntax => f.write_str("not a number; write it like `-3/4`, `2.5e-3` or `inf`"),
            Self::ZeroDenominator => {
                f.write_str("the denominator is zero; write `inf` for infinity")
            }
            Self::TooLarge => write!(
                f,
                "the number is too large; keep to {LIMIT} characters and an exponent within ±{LIMIT}"
            ),
            Self::Inexact => f.write_str(
                "the number does not fit the precision exactly; enclose it in an interval instead",
            ),
        }
    }
}

impl core::error::Error for NumberError {}

impl FromStr for Rational {
    type Err = NumberError;

    fn from_str(text: &str) -> Result<Self, NumberError> {
        if text.len() > LIMIT {
            return Err(NumberError::TooLarge);
        }
        lone_number(text, LIMIT).map_err(|cause| match cause {
            Cause::ZeroDenominator => NumberError::ZeroDenominator,
            Cause::TooManyDigits(_) | Cause::HugeExponent(_) => NumberError::TooLarge,
            _ => NumberError::Syntax,
        })
    }
}

impl<const BITS: usize> FromStr for BigFloat<BITS> {
    type Err = NumberError;

    fn from_str(text: &str) -> Result<Self, NumberError> {
        text.parse::<Rational>()?.try_into()
    }
}

/// Writes a number with the width and sign that `f` asks for. A precision would round, and is ignored.
fn write(
    x: &Rational,
    f: &mut fmt::Formatter<'_>,
    digits: fn(BigRational) -> String,
) -> fmt::Result {
    match x.as_ratio() {
        Some(x) => f.pad_integral(!x.is_negative(), "", &digits(x.abs())),
        None => fmt::Display::fmt(&x.to_f64(), f),
    }
}

/// All the decimal digits of `n / 2ᵏ`, which is `5ᵏ n / 10ᵏ`.
fn expansion(x: BigRational) -> String {
    let places = x.denom().bits() as usize - 1;
    let digits = (x.numer() * BigInt::from(5).pow(places as u32)).to_string();
    let mut digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    if places > 0 {
        digits.insert(digits.len() - places, '.');
    }
    digits
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write(self, f, |x| x.to_string())
    }
}

impl<const BITS: usize> fmt::Display for BigFloat<BITS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write(&self.clone().into(), f, expansion)
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<const BITS: usize> fmt::Debug for BigFloat<BITS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
