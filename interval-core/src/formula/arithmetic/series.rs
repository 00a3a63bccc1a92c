//! Truncated power series with interval coefficients, by the usual recurrences.
//!
//! If the operands enclose the Taylor coefficients of some functions at a point, or at every point of an
//! interval, so does the result. An operation that is not smooth on its operand's values gives `None`.

use core::ops::{Add, Mul, Neg, Sub};

use crate::interval::Interval;

/// How many coefficients are kept.
pub const TERMS: usize = 12;

#[derive(Clone, Copy)]
pub struct Series {
    pub terms: [Interval; TERMS],
    /// The coefficients from here on are zero, unless it is [`TERMS`].
    pub len: usize,
}

pub fn zero() -> Interval {
    Interval::point(0.0)
}

pub fn whole(n: usize) -> Interval {
    Interval::point(n as f64)
}

fn sum(range: core::ops::Range<usize>, term: impl Fn(usize) -> Interval) -> Interval {
    range.fold(zero(), |sum, j| sum + term(j))
}

impl Series {
    pub fn constant(value: Interval) -> Self {
        Self::from_fn(1, |_, _| value)
    }

    /// Coefficient `k` is `next(k, the earlier ones)`.
    pub fn from_fn(len: usize, mut next: impl FnMut(usize, &[Interval]) -> Interval) -> Self {
        let (mut terms, len) = ([zero(); TERMS], len.clamp(1, TERMS));
        for k in 0..len {
            terms[k] = next(k, &terms[..k]);
        }
        Self { terms, len }
    }

    pub fn value(&self) -> Interval {
        self.terms[0]
    }

    pub fn scaled(&self, factor: Interval) -> Self {
        Self::from_fn(self.len, |k, _| self.terms[k] * factor)
    }

    pub fn over(&self, divisor: &Self) -> Option<Self> {
        let (d, len) = (&divisor.terms, if divisor.len == 1 { self.len } else { TERMS });
        let next = |k: usize, q: &[Interval]| {
            (self.terms[k] - sum(1..divisor.len.min(k + 1), |j| d[j] * q[k - j])) / d[0]
        };
        (!d[0].contains(0.0)).then(|| Self::from_fn(len, next))
    }

    /// Each product of two different coefficients is taken once, and a square is not negative.
    pub fn sqr(&self) -> Self {
        Self::from_fn(2 * self.len - 1, |k, _| square_term(&self.terms, 0, k))
    }

    pub fn sqrt(&self) -> Option<Self> {
        let next = |k: usize, y: &[Interval]| match k {
            0 => self.value().sqrt(),
            _ => (self.terms[k] - square_term(y, 1, k)) / (y[0] * 2.0),
        };
        (self.value().lo() > 0.0).then(|| Self::from_fn(TERMS, next))
    }

    /// Coefficient `k` of a function whose derivative is `self′ × rate`.
    fn chained(&self, k: usize, rate: &[Interval]) -> Interval {
        sum(1..self.len.min(k + 1), |j| whole(j) * self.terms[j] * rate[k - j]) / whole(k)
    }

    /// The function with this `value` whose derivative is `self′ × rate`.
    pub fn integrate(&self, value: Interval, rate: &Self) -> Self {
        Self::from_fn(TERMS, |k, _| if k == 0 { value } else { self.chained(k, &rate.terms) })
    }

    pub fn exp(&self) -> Self {
        Self::from_fn(TERMS, |k, y| if k == 0 { self.value().exp() } else { self.chained(k, y) })
    }

    pub fn ln(&self) -> Option<Self> {
        let rate = Self::constant(whole(1)).over(self).filter(|_| self.value().lo() > 0.0)?;
        Some(self.integrate(self.value().ln(), &rate))
    }

    /// The sine and the cosine, or the `hyperbolic` ones.
    pub fn waves(&self, hyperbolic: bool) -> [Self; 2] {
        let u = self.value();
        let values = if hyperbolic { [u.sinh(), u.cosh()] } else { [u.sin(), u.cos()] };
        let [mut sine, mut cosine] =
            values.map(|value| Self { len: TERMS, ..Self::constant(value) });
        for k in 1..TERMS {
            let rise = self.chained(k, &sine.terms);
            sine.terms[k] = self.chained(k, &cosine.terms);
            cosine.terms[k] = if hyperbolic { rise } else { -rise };
        }
        [sine, cosine]
    }
}

/// Coefficient `k` of the square, without the products that have a coefficient below `from`.
fn square_term(a: &[Interval], from: usize, k: usize) -> Interval {
    let pairs = sum(from..k.div_ceil(2), |j| a[j] * a[k - j]) * 2.0;
    if k.is_multiple_of(2) { pairs + a[k / 2].sqr() } else { pairs }
}

impl Neg for Series {
    type Output = Self;
    fn neg(self) -> Self {
        Self::from_fn(self.len, |k, _| -self.terms[k])
    }
}

impl Add for Series {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::from_fn(self.len.max(other.len), |k, _| self.terms[k] + other.terms[k])
    }
}

impl Sub for Series {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Series {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self::from_fn(self.len + other.len - 1, |k, _| {
            let shared = (k + 1).saturating_sub(other.len)..self.len.min(k + 1);
            sum(shared, |j| self.terms[j] * other.terms[k - j])
        })
    }
}
