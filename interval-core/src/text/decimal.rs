//! Decimal digits, rounded in a chosen direction.

use core::fmt::{self, Write};
use core::str::FromStr;

use crate::rounding::Round;

/// No `f64` has more significant digits.
const MOST_DIGITS: usize = 767;

/// ASCII text on the stack, long enough for any `f64` in scientific notation.
#[derive(Clone)]
struct Buffer {
    bytes: [u8; MOST_DIGITS + 8],
    len: usize,
}

impl Buffer {
    fn of(text: fmt::Arguments<'_>) -> Self {
        let mut buffer = Self { bytes: [0; MOST_DIGITS + 8], len: 0 };
        buffer.write_fmt(text).expect("the buffer holds any float");
        buffer
    }

    fn as_str(&self) -> &str {
        str::from_utf8(&self.bytes[..self.len]).expect("only whole strings are written")
    }
}

impl Write for Buffer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.len + text.len();
        self.bytes.get_mut(self.len..end).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        self.len = end;
        Ok(())
    }
}

#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "floats must print without allocating")]
enum Store {
    Stack(Buffer),
    #[cfg(feature = "exact")]
    Heap(std::vec::Vec<u8>),
}

/// `±d.ddd × 10^exponent`. The first and last digits are not 0, so zero has no digits.
#[derive(Clone)]
pub(super) struct Decimal {
    negative: bool,
    store: Store,
    len: usize,
    exponent: i64,
}

impl Decimal {
    /// Every digit of a finite float.
    pub(super) fn of_float(x: f64) -> Self {
        let text = Buffer::of(format_args!("{:.*e}", MOST_DIGITS - 1, x.abs()));
        let (digits, exponent) = text.as_str().split_once('e').expect("`{:e}` has an exponent");
        let digits = Buffer::of(format_args!("{}{}", &digits[..1], &digits[2..]));
        let exponent = exponent.parse().expect("`{:e}` has a whole exponent");
        Self { negative: x < 0.0, len: digits.len, store: Store::Stack(digits), exponent }.trimmed()
    }

    /// `x` cut after `places` places, with a 1 in the next if anything was cut off. It rounds to
    /// `places` or fewer as `x` does.
    #[cfg(feature = "exact")]
    pub(super) fn of_ratio(x: &num_rational::BigRational, places: usize) -> Self {
        use num_bigint::{BigUint, Sign};
        use num_traits::{Pow, Zero};
        use std::string::ToString;

        let scaled = x.numer().magnitude() * BigUint::from(10_u8).pow(places);
        let divisor = x.denom().magnitude();
        let inexact = !(&scaled % divisor).is_zero();
        let digits = (scaled / divisor * 10_u8 + u8::from(inexact)).to_string().into_bytes();
        let (negative, len) = (x.numer().sign() == Sign::Minus, digits.len());
        let exponent = len as i64 - 2 - places as i64;
        Self { negative, store: Store::Heap(digits), len, exponent }.trimmed()
    }

    pub(super) fn digits(&self) -> &[u8] {
        match &self.store {
            Store::Stack(buffer) => &buffer.bytes[..self.len],
            #[cfg(feature = "exact")]
            Store::Heap(bytes) => &bytes[..self.len],
        }
    }

    fn set_last(&mut self, digit: u8) {
        match &mut self.store {
            Store::Stack(buffer) => buffer.bytes[self.len - 1] = digit,
            #[cfg(feature = "exact")]
            Store::Heap(bytes) => bytes[self.len - 1] = digit,
        }
    }

    fn trimmed(mut self) -> Self {
        self.len = self.digits().iter().rposition(|&digit| digit != b'0').map_or(0, |i| i + 1);
        if self.len == 0 {
            (self.negative, self.exponent) = (false, 0);
        }
        self
    }

    /// Rounded to `count` significant digits. A count below 1 stands for a place left of them all.
    pub(super) fn to_digits(&self, round: Round, count: i64) -> Self {
        let mut x = self.clone();
        if count >= x.len as i64 {
            return x;
        }
        x.len = count.max(0) as usize;
        if x.negative == (round == Round::Down) {
            let (len, digit) = match x.digits().iter().rposition(|&digit| digit != b'9') {
                Some(i) => (i + 1, x.digits()[i] + 1),
                None => {
                    x.exponent += 1 - count.min(0);
                    (1, b'1')
                }
            };
            x.len = len;
            x.set_last(digit);
        }
        x.trimmed()
    }

    /// Rounded to `places` digits after the point.
    pub(super) fn to_places(&self, round: Round, places: usize, scientific: bool) -> Self {
        self.to_digits(round, places as i64 + 1 + if scientific { 0 } else { self.exponent })
    }

    /// Whether `x` is the float nearest to this number, which has no more digits than a float.
    pub(super) fn reads_as<F: FromStr + PartialEq>(&self, x: F) -> bool {
        let text = Buffer::of(format_args!("{}", Layout(self, 0, true)));
        text.as_str().parse::<F>().is_ok_and(|y| y == x)
    }

    pub(super) fn is_above(&self, other: &Self) -> bool {
        let [a, b] = [self, other].map(|x| (x.len > 0, x.exponent, x.digits()));
        match (self.negative, other.negative) {
            (false, false) => a > b,
            (true, true) => a < b,
            (negative, _) => !negative,
        }
    }

    pub(super) fn is_negative(&self) -> bool {
        self.negative
    }

    /// Whether the number would start or end with a long run of zeros without an exponent.
    pub(super) fn is_extreme(&self) -> bool {
        !(-5..17).contains(&self.exponent)
    }
}

/// A number, the least count of digits after its point, and whether it is written with an exponent.
pub(super) struct Layout<'a>(pub &'a Decimal, pub usize, pub bool);

impl fmt::Display for Layout<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(x, places, scientific) = *self;
        let first = if scientific { 0 } else { x.exponent };
        let last = (first + 1 - x.len as i64).min(-(places as i64));
        if x.negative {
            f.write_char('-')?;
        }
        for place in (last..=first.max(0)).rev() {
            if place == -1 {
                f.write_char('.')?;
            }
            let digit = usize::try_from(first - place).ok().and_then(|i| x.digits().get(i));
            f.write_char(digit.map_or('0', |&digit| digit.into()))?;
        }
        if scientific { write!(f, "e{}", x.exponent) } else { Ok(()) }
    }
}
