//! Exact rational constants.
//!
//! Macros run unoptimised, where a big rational is a hundred times slower than a pair of machine
//! integers. So small numbers are kept as that pair.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Add, Deref, Div, Mul, Neg, Sub};
use std::rc::Rc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

/// A rational in lowest terms; `Big` only if it does not fit `Small`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Number {
    Small(i64, i64),
    Big(Reduced),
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
            _ => Self::Big(Reduced(Rc::new(BigRational::new_raw(n.into(), d.into())))),
        }
    }

    fn from_ratio(ratio: BigRational) -> Self {
        match (ratio.numer().to_i64(), ratio.denom().to_i64()) {
            (Some(n), Some(d)) if n != i64::MIN => Self::Small(n, d),
            _ => Self::Big(Reduced(Rc::new(ratio))),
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
        if self.is_negative() {
            let (lo, hi) = (-self).bounds();
            return (0.0 - hi, 0.0 - lo);
        }
        // One division gives the 53 leading bits, or all that a subnormal number has.
        let (numerator, denominator) = self.ratio().into_raw();
        let scale = (numerator.bits() as i64 - denominator.bits() as i64 - 53).max(-1074);
        let (numerator, denominator) = (numerator << (-scale).max(0), denominator << scale.max(0));
        let quotient = &numerator / &denominator;
        let whole = quotient.to_u64().expect("the quotient has at most 54 bits");
        let extra = whole >> 53;
        let exact = quotient * denominator == numerator && whole & extra == 0;
        // The leading bit of a normal number adds one to the exponent field.
        match scale + extra as i64 + 1074 {
            exponent @ ..=2045 => {
                let below = f64::from_bits(((exponent as u64) << 52) + (whole >> extra));
                (below, if exact { below } else { below.next_up() })
            }
            _ => (f64::MAX, f64::INFINITY),
        }
    }

    /// The `f64` that Rust would make of this number.
    pub fn nearest(&self) -> f64 {
        match *self {
            Self::Small(n, d) if self.bits() <= 53 => n as f64 / d as f64,
            _ => self.ratio().to_f64().unwrap_or(f64::NAN),
        }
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

/// A fraction in lowest terms, which are unique, so that its parts can be compared and hashed.
/// `BigRational` would run Euclid's algorithm.
#[derive(Clone, Debug)]
pub struct Reduced(Rc<BigRational>);

impl Deref for Reduced {
    type Target = BigRational;
    fn deref(&self) -> &BigRational {
        &self.0
    }
}

impl PartialEq for Reduced {
    fn eq(&self, other: &Self) -> bool {
        (self.numer(), self.denom()) == (other.numer(), other.denom())
    }
}

impl Eq for Reduced {}

impl Hash for Reduced {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.numer(), self.denom()).hash(state);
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
            (Number::Small(0, _), big) | (big, Number::Small(0, _)) => big.clone(),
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
            (Number::Small(-1, 1), big) | (big, Number::Small(-1, 1)) => -big,
            _ => Number::from_ratio(self.ratio() * other.ratio()),
        }
    }
}

impl Neg for &Number {
    type Output = Number;
    fn neg(self) -> Number {
        match self {
            Number::Small(n, d) => Number::Small(-n, *d),
            Number::Big(ratio) => Number::Big(Reduced(Rc::new(-&**ratio))),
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
        let nearest = self.nearest();
        match *self {
            Self::Small(n, 1) => write!(f, "{n}"),
            Self::Small(n, d) if d < 1000 && 1_000_000_000 % d != 0 => write!(f, "({n}/{d})"),
            _ => write!(f, "{nearest:?}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bounds_are_the_neighbouring_floats() {
        let exact = |x: f64| BigRational::from_float(x);
        let floats = [5e-324, 1e-310, f64::MIN_POSITIVE, 0.1, 1.0, 2f64.powi(53), 1e300, f64::MAX];
        let factors =
            [(1, 1), (1, 3), (2, 1), (-7, 5), (i64::MAX, i64::MAX - 1), (i64::MAX - 1, i64::MAX)];
        for (x, (n, d)) in floats.into_iter().flat_map(|x| factors.map(|factor| (x, factor))) {
            let wanted = exact(x).unwrap() * BigRational::new(n.into(), d.into());
            let (lo, hi) = Number::from_ratio(wanted.clone()).bounds();
            let is_exact = lo == hi && exact(lo).unwrap() == wanted;
            let between =
                exact(lo).is_none_or(|lo| lo < wanted) && exact(hi).is_none_or(|hi| wanted < hi);
            assert!(is_exact || (between && lo.next_up() == hi), "{x:e} × {n}/{d}: {lo:e}, {hi:e}");
        }
    }
}
