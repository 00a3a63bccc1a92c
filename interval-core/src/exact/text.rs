//! The text of exact numbers.

use core::fmt;
use core::str::FromStr;
use std::format;
use std::string::{String, ToString};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::extended::Extended;
use super::{BigFloat, Rational};

/// Enough for the exact decimal expansion of any `BigFloat`.
const MAX_DIGITS: usize = 400_000;
/// Enough to reach past the range of any `BigFloat`.
const MAX_EXPONENT: u32 = 80_000;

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
    /// The text has more than 400,000 characters, or an exponent beyond ±80,000.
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
                "the number is too large; keep to {MAX_DIGITS} characters and an exponent within ±{MAX_EXPONENT}"
            ),
            Self::Inexact => f.write_str(
                "the number does not fit the precision exactly; enclose it in an interval instead",
            ),
        }
    }
}

impl core::error::Error for NumberError {}

fn natural(digits: &str) -> Result<BigInt, NumberError> {
    // num-bigint would also take signs and underscores.
    let plain = digits.bytes().all(|byte| byte.is_ascii_digit());
    digits.parse().ok().filter(|_| plain).ok_or(NumberError::Syntax)
}

/// Splits off a sign, and says whether it is a minus.
fn signed(text: &str) -> (bool, &str) {
    (text.starts_with('-'), text.strip_prefix(['+', '-']).unwrap_or(text))
}

fn fraction(numerator: &str, denominator: &str) -> Result<BigRational, NumberError> {
    match (natural(numerator)?, natural(denominator)?) {
        (_, denominator) if denominator.is_zero() => Err(NumberError::ZeroDenominator),
        (numerator, denominator) => Ok(BigRational::new(numerator, denominator)),
    }
}

fn decimal(text: &str) -> Result<BigRational, NumberError> {
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, part) = digits.split_once('.').unwrap_or((digits, ""));
    let digits = natural(&format!("{whole}{part}"))?;
    let (negative, exponent) = signed(exponent);
    let exponent = u32::try_from(natural(exponent)?).ok().filter(|&e| e <= MAX_EXPONENT);
    let exponent = exponent.ok_or(NumberError::TooLarge)?;
    let (up, down) = if negative { (0, exponent) } else { (exponent, 0) };
    Ok(over_power_of_ten(digits * BigInt::from(10).pow(up), down + part.len() as u32))
}

/// `n / 10ᵏ` in lowest terms. Only twos and fives can cancel, and a long gcd takes seconds.
fn over_power_of_ten(n: BigInt, k: u32) -> BigRational {
    let twos = n.trailing_zeros().map_or(k, |zeros| zeros.min(k.into()) as u32);
    let (mut n, mut fives) = (n >> twos, k);
    for step in (0..u32::BITS).rev().map(|bit| 1 << bit) {
        let factor = (step <= fives).then(|| BigInt::from(5).pow(step));
        if let Some(factor) = factor.filter(|factor| (&n % factor).is_zero()) {
            (n, fives) = (n / factor, fives - step);
        }
    }
    BigRational::new_raw(n, BigInt::from(5).pow(fives) << (k - twos))
}

impl FromStr for Rational {
    type Err = NumberError;

    fn from_str(text: &str) -> Result<Self, NumberError> {
        if text.len() > MAX_DIGITS {
            return Err(NumberError::TooLarge);
        }
        let (negative, text) = signed(text);
        let is = |name| text.eq_ignore_ascii_case(name);
        let magnitude = match text.split_once('/') {
            Some((numerator, denominator)) => fraction(numerator, denominator)?.into(),
            None if is("inf") || is("infinity") || is("∞") => Self::INFINITY,
            None if is("nan") => Self(Extended::Nan),
            None => decimal(text)?.into(),
        };
        Ok(if negative { -magnitude } else { magnitude })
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
