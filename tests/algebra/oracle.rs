//! Exact arithmetic on extended rationals, written from the papers' case tables.

use num_rational::BigRational;
use num_traits::{Signed, Zero};

use self::Exact::{Finite, MinusInfinity, PlusInfinity};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exact {
    MinusInfinity,
    Finite(BigRational),
    PlusInfinity,
}

/// The two ends of a directed interval.
pub type Pair = [Exact; 2];
/// The two ends of a result; `None` stands for NaN.
pub type Outcome = [Option<Exact>; 2];

impl Exact {
    pub fn of(x: impl Into<f64>) -> Option<Self> {
        let x = x.into();
        let infinite = x.is_infinite().then(|| Self::infinity(x.signum() as i8));
        BigRational::from_float(x).map(Finite).or(infinite)
    }

    pub fn zero() -> Self {
        Finite(BigRational::zero())
    }

    fn infinity(sign: i8) -> Self {
        if sign > 0 { PlusInfinity } else { MinusInfinity }
    }

    pub fn sign(&self) -> i8 {
        match self {
            MinusInfinity => -1,
            Finite(x) => i8::from(x.is_positive()) - i8::from(x.is_negative()),
            PlusInfinity => 1,
        }
    }

    pub fn neg(&self) -> Self {
        if let Finite(x) = self { Finite(-x) } else { Self::infinity(-self.sign()) }
    }

    pub fn add(&self, other: &Self) -> Option<Self> {
        match (self, other) {
            (Finite(a), Finite(b)) => Some(Finite(a + b)),
            (Finite(_), x) | (x, Finite(_)) => Some(x.clone()),
            _ => (self == other).then(|| self.clone()),
        }
    }

    /// 0 × ∞ is 0.
    pub fn mul(&self, other: &Self) -> Self {
        match (self, other, self.sign() * other.sign()) {
            (Finite(a), Finite(b), _) => Finite(a * b),
            (_, _, 0) => Self::zero(),
            (_, _, sign) => Self::infinity(sign),
        }
    }

    /// The reciprocal of anything but zero.
    pub fn recip(&self) -> Self {
        if let Finite(x) = self { Finite(x.recip()) } else { Self::zero() }
    }

    fn div(&self, other: &Self) -> Option<Self> {
        (matches!(self, Finite(_)) || matches!(other, Finite(_))).then(|| self.mul(&other.recip()))
    }

    fn pow(&self, n: i32) -> Self {
        match self {
            _ if n == 0 => Finite(BigRational::from_integer(1.into())),
            Finite(x) => Finite(x.pow(n)),
            _ if n < 0 => Self::zero(),
            _ => Self::infinity(if n % 2 == 0 { 1 } else { self.sign() }),
        }
    }
}

/// The papers' `aˢ`.
fn end(a: &Pair, s: i8) -> &Exact {
    &a[usize::from(s > 0)]
}

/// The papers' τ.
pub fn direction(a: &Pair) -> i8 {
    if a[0] <= a[1] { 1 } else { -1 }
}

/// The papers' σ outside their set T, and `None` in it.
fn sign(a: &Pair) -> Option<i8> {
    (a[0].sign() * a[1].sign() > 0).then(|| a[0].sign())
}

pub fn sorted(mut a: Pair) -> Pair {
    a.sort();
    a
}

/// Formula (3) of Popova and Ullrich.
pub fn add(a: &Pair, b: &Pair) -> Outcome {
    [a[0].add(&b[0]), a[1].add(&b[1])]
}

/// Formula (5).
pub fn sub(a: &Pair, b: &Pair) -> Outcome {
    [a[0].add(&b[1].neg()), a[1].add(&b[0].neg())]
}

/// Formula (4).
pub fn mul(a: &Pair, b: &Pair) -> Outcome {
    let p = |s, t| end(a, s).mul(end(b, t));
    let ends = match (sign(a), sign(b), direction(a), direction(b)) {
        (Some(sa), Some(sb), ..) => [p(-sb, -sa), p(sb, sa)],
        (Some(d), None, _, tb) => [p(d * tb, -d), p(d * tb, d)],
        (None, Some(d), ta, _) => [p(-d, d * ta), p(d, d * ta)],
        (None, None, 1, 1) => [p(-1, 1).min(p(1, -1)), p(-1, -1).max(p(1, 1))],
        (None, None, -1, -1) => [p(-1, -1).max(p(1, 1)), p(-1, 1).min(p(1, -1))],
        _ => [Exact::zero(), Exact::zero()],
    };
    ends.map(Some)
}

/// Formula (7).
pub fn div(a: &Pair, b: &Pair) -> Outcome {
    let q = |s, t| end(a, s).div(end(b, t));
    match (sign(a), sign(b), direction(a)) {
        (Some(sa), Some(sb), _) => [q(-sb, sa), q(sb, -sa)],
        (None, Some(d), ta) => [q(-d, -d * ta), q(d, -d * ta)],
        (_, None, _) => [None, None],
    }
}

/// The range of `xⁿ` between the ends, in their direction.
pub fn powi(a: &Pair, n: i32) -> Outcome {
    if n < 0 && sign(a).is_none() {
        return [None, None];
    }
    let zero = sign(a).is_none().then(Exact::zero);
    let values: Vec<_> = a.iter().chain(&zero).map(|x| x.pow(n)).collect();
    let range = [values.iter().min().cloned(), values.iter().max().cloned()];
    if direction(a) > 0 { range } else { [range[1].clone(), range[0].clone()] }
}

/// The hull of `1 / x` on each side of zero, for a proper interval.
pub fn reciprocals(b: &Pair) -> Vec<Pair> {
    let below = || [if b[1].sign() < 0 { b[1].recip() } else { MinusInfinity }, b[0].recip()];
    let above = || [b[1].recip(), if b[0].sign() > 0 { b[0].recip() } else { PlusInfinity }];
    (b[0].sign() < 0).then(below).into_iter().chain((b[1].sign() > 0).then(above)).collect()
}

/// The least and the greatest of some numbers.
pub fn hull(values: impl IntoIterator<Item = Exact>) -> Option<Pair> {
    let values: Vec<_> = values.into_iter().collect();
    Some([values.iter().min()?.clone(), values.iter().max()?.clone()])
}

/// The four products of ends.
pub fn corners(a: &Pair, b: &Pair) -> [Exact; 4] {
    [(0, 0), (0, 1), (1, 0), (1, 1)].map(|(i, j)| a[i].mul(&b[j]))
}

/// Formula (9) of Markov, for proper intervals.
pub fn inner_mul(a: &Pair, b: &Pair) -> Pair {
    let p = |s, t| end(a, s).mul(end(b, t));
    match (sign(a), sign(b)) {
        (Some(sa), Some(sb)) => sorted([p(sb, -sa), p(-sb, sa)]),
        (Some(d), None) => [p(-d, -d), p(-d, d)],
        (None, Some(d)) => [p(-d, -d), p(d, -d)],
        (None, None) => [p(-1, 1).max(p(1, -1)), p(-1, -1).min(p(1, 1))],
    }
}
