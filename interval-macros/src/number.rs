//! Exact rational constants.
//!
//! Macros run unoptimised, where a big rational is a hundred times slower than a pair of machine
//! integers. So small numbers are kept as that pair.

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::rc::Rc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

/// A rational in lowest terms; `Big` only if it does not fit `Small`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Number {
    Small(i64, i64),
    Big(Rc<BigRational>),
}

impl Number {
    pub const ZERO: Self = Self::Small(0, 1);
    pub const ONE: Self = Self::Small(1, 1);

    pub fn integer(n: i64) -> Self {
        Self::reduced(n.into(), 1)
    }

    /// `digits × 10^exponent`.
    pub fn decimal(digits: BigInt, exponent: i32) -> Self {
        let power = BigInt::from(10).pow(exponent.unsigned_abs());
        let (numerator, denominator) =
            if exponent < 0 { (digits, power) } else { (digits * power, BigInt::one()) };
        match (numerator.to_i128(), denominator.to_i128()) {
            (Some(n), Some(d)) => Self::reduced(n, d),
            _ => Self::from_ratio(BigRational::new(numerator, denominator)),
        }
    }

    /// Rationals just below and just above π.
    pub fn pi() -> [Self; 2] {
        const DIGITS: &str =
            "3141592653589793238462643383279502884197169399375105820974944592307816406286";
        let below: BigInt = DIGITS.parse().unwrap_or_default();
        [below.clone(), below + 1].map(|digits| Self::decimal(digits, 1 - DIGITS.len() as i32))
    }

    /// For a positive denominator.
    fn reduced(numerator: i128, denominator: i128) -> Self {
        let (mut gcd, mut rest) = (denominator, (numerator % denominator).abs());
        while rest != 0 {
            (gcd, rest) = (rest, gcd % rest);
        }
        let (n, d) = (numerator / gcd, denominator / gcd);
        match (i64::try_from(n.abs()), i64::try_from(d)) {
            (Ok(_), Ok(d)) => Self::Small(n as i64, d),
            _ => Self::Big(Rc::new(BigRational::new_raw(n.into(), d.into()))),
        }
    }

    fn from_ratio(ratio: BigRational) -> Self {
        match (ratio.numer().to_i64(), ratio.denom().to_i64()) {
            (Some(n), Some(d)) if n != i64::MIN => Self::Small(n, d),
            _ => Self::Big(Rc::new(ratio)),
        }
    }

    pub fn ratio(&self) -> BigRational {
        match self {
            Self::Small(n, d) => BigRational::new_raw((*n).into(), (*d).into()),
            Self::Big(ratio) => (**ratio).clone(),
        }
    }

    pub fn is_zero(&self) -> bool {
        *self == Self::ZERO
    }

    pub fn is_negative(&self) -> bool {
        match self {
            Self::Small(n, _) => *n < 0,
            Self::Big(ratio) => ratio.is_negative(),
        }
    }

    pub fn is_integer(&self) -> bool {
        match self {
            Self::Small(_, d) => *d == 1,
            Self::Big(ratio) => ratio.is_integer(),
        }
    }

    pub fn to_i32(&self) -> Option<i32> {
        match self {
            Self::Small(n, 1) => (*n).try_into().ok(),
            _ => None,
        }
    }

    /// The length of the longer of numerator and denominator.
    pub fn bits(&self) -> u64 {
        match self {
            Self::Small(n, d) => (n.abs().max(*d).ilog2() + 1).into(),
            Self::Big(ratio) => ratio.numer().bits().max(ratio.denom().bits()),
        }
    }

    /// `1 / self`, which is not zero.
    pub fn recip(&self) -> Self {
        match self {
            Self::Small(n, d) => Self::Small(d * n.signum(), n.abs()),
            Self::Big(ratio) => Self::from_ratio(ratio.recip()),
        }
    }

    /// `selfⁿ`; a negative power is of a nonzero number.
    pub fn pow(&self, n: i32) -> Self {
        match n {
            0 => Self::ONE,
            1 => self.clone(),
            _ => Self::from_ratio(self.ratio().pow(n)),
        }
    }

    /// Rust's `%` or `rem_euclid`, by a divisor that is not zero.
    pub fn remainder(&self, divisor: &Self, euclidean: bool) -> Self {
        let (rest, size) = (self.ratio() % divisor.ratio(), divisor.ratio().abs());
        Self::from_ratio(if euclidean && rest.is_negative() { rest + size } else { rest })
    }

    /// The `f64`s next below and next above, which are equal if one is this number.
    pub fn bounds(&self) -> (f64, f64) {
        if let Self::Small(n, d) = *self
            && self.bits() <= 53
        {
            // Both are exact as floats, and the fused residual has the sign of the error.
            let (n, d) = (n as f64, d as f64);
            return neighbours(n / d, (n / d).mul_add(d, -n).partial_cmp(&0.0));
        }
        let exact = self.ratio();
        let order = |x: f64| {
            BigRational::from_float(x).map_or(x.partial_cmp(&0.0), |x| Some(x.cmp(&exact)))
        };
        // The conversion is only a first guess; the exact comparisons decide.
        let mut below = exact.to_f64().unwrap_or(0.0);
        while order(below) == Some(Ordering::Greater) {
            below = below.next_down();
        }
        while order(below.next_up()) != Some(Ordering::Greater) {
            below = below.next_up();
        }
        neighbours(below + 0.0, order(below))
    }

    /// The `f64` that is this number, if there is one.
    pub fn exact_f64(&self) -> Option<f64> {
        let (lo, hi) = self.bounds();
        (lo == hi).then_some(lo)
    }
}

/// The bounds of a number from an adjacent float and that float's order with it.
fn neighbours(x: f64, order: Option<Ordering>) -> (f64, f64) {
    match order {
        Some(Ordering::Less) => (x, x.next_up()),
        Some(Ordering::Greater) => (x.next_down(), x),
        _ => (x, x),
    }
}

impl Add for &Number {
    type Output = Number;
    fn add(self, other: Self) -> Number {
        match (self, other) {
            (&Number::Small(a, b), &Number::Small(c, d)) => {
                let [a, b, c, d] = [a as i128, b as i128, c as i128, d as i128];
                Number::reduced(a * d + c * b, b * d)
            }
            _ => Number::from_ratio(self.ratio() + other.ratio()),
        }
    }
}

impl Mul for &Number {
    type Output = Number;
    fn mul(self, other: Self) -> Number {
        match (self, other) {
            (&Number::Small(a, b), &Number::Small(c, d)) => {
                Number::reduced(a as i128 * c as i128, b as i128 * d as i128)
            }
            (Number::Small(1, 1), big) | (big, Number::Small(1, 1)) => big.clone(),
            _ => Number::from_ratio(self.ratio() * other.ratio()),
        }
    }
}

impl Neg for &Number {
    type Output = Number;
    fn neg(self) -> Number {
        match self {
            Number::Small(n, d) => Number::Small(-n, *d),
            Number::Big(ratio) => Number::Big(Rc::new(-&**ratio)),
        }
    }
}

impl Sub for &Number {
    type Output = Number;
    fn sub(self, other: Self) -> Number {
        self + &-other
    }
}

impl Div for &Number {
    type Output = Number;
    fn div(self, other: Self) -> Number {
        Mul::mul(self, &other.recip())
    }
}

/// A short fraction exactly; anything else as the shortest decimal of a neighbouring float.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let nearest = self.ratio().to_f64().unwrap_or(f64::NAN);
        match *self {
            Self::Small(n, 1) => write!(f, "{n}"),
            Self::Small(n, d) if d < 1000 && 1_000_000_000 % d != 0 => write!(f, "({n}/{d})"),
            _ => write!(f, "{nearest:?}"),
        }
    }
}
