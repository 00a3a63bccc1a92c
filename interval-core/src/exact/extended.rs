//! The infinities and NaN, added to a type of finite numbers.

use core::cmp::Ordering::{self, Equal, Greater, Less};

/// A type of finite numbers.
pub(super) trait Finite: Clone {
    fn nought() -> Self;
    fn minus(&self) -> Self;
    fn compare(&self, other: &Self) -> Ordering;
    /// How the number compares with zero.
    fn side(&self) -> Ordering;
}

/// An extended real or NaN, with the rules of `Rounding` for whatever is not finite.
#[derive(Clone)]
pub(super) enum Extended<F> {
    MinusInfinity,
    Finite(F),
    PlusInfinity,
    Nan,
}

impl<F> Extended<F> {
    pub(super) fn finite(&self) -> Option<&F> {
        if let Self::Finite(x) = self { Some(x) } else { None }
    }

    pub(super) fn and_then<G>(&self, finite: impl FnOnce(&F) -> Extended<G>) -> Extended<G> {
        match self {
            Self::MinusInfinity => Extended::MinusInfinity,
            Self::Finite(x) => finite(x),
            Self::PlusInfinity => Extended::PlusInfinity,
            Self::Nan => Extended::Nan,
        }
    }

    pub(super) fn to_f64(&self, finite: impl FnOnce(&F) -> f64) -> f64 {
        match self {
            Self::MinusInfinity => f64::NEG_INFINITY,
            Self::Finite(x) => finite(x),
            Self::PlusInfinity => f64::INFINITY,
            Self::Nan => f64::NAN,
        }
    }

    /// The infinity on one side of zero; NaN if there is no such side.
    pub(super) fn infinity(side: Option<Ordering>) -> Self {
        match side {
            Some(Less) => Self::MinusInfinity,
            Some(Greater) => Self::PlusInfinity,
            Some(Equal) | None => Self::Nan,
        }
    }
}

impl<F: Finite> Extended<F> {
    fn side(&self) -> Option<Ordering> {
        match self {
            Self::MinusInfinity => Some(Less),
            Self::Finite(x) => Some(x.side()),
            Self::PlusInfinity => Some(Greater),
            Self::Nan => None,
        }
    }

    pub(super) fn negated(&self) -> Self {
        match self {
            Self::Finite(x) => Self::Finite(x.minus()),
            _ => Self::infinity(self.side().map(Ordering::reverse)),
        }
    }

    pub(super) fn sum(&self, other: &Self, finite: impl FnOnce(&F, &F) -> Self) -> Self {
        match (self, other) {
            (Self::Finite(a), Self::Finite(b)) => finite(a, b),
            (Self::Finite(_), x) | (x, Self::Finite(_)) => x.clone(),
            (a, b) if a == b => a.clone(),
            _ => Self::Nan,
        }
    }

    /// 0 × ∞ is 0.
    pub(super) fn product(&self, other: &Self, finite: impl FnOnce(&F, &F) -> Self) -> Self {
        if let (Self::Finite(a), Self::Finite(b)) = (self, other) {
            return finite(a, b);
        }
        match self.side().zip(other.side()) {
            None => Self::Nan,
            Some((Equal, _) | (_, Equal)) => Self::Finite(F::nought()),
            Some((a, b)) if a == b => Self::PlusInfinity,
            Some(_) => Self::MinusInfinity,
        }
    }

    /// A zero divisor counts as +0.
    pub(super) fn quotient(&self, other: &Self, finite: impl FnOnce(&F, &F) -> Self) -> Self {
        match (self, other) {
            (Self::Finite(a), Self::Finite(b)) if b.side().is_ne() => finite(a, b),
            (a, Self::Finite(b)) if b.side().is_lt() => a.negated(),
            (a, Self::Finite(_)) => Self::infinity(a.side()),
            (Self::Finite(_), Self::MinusInfinity | Self::PlusInfinity) => {
                Self::Finite(F::nought())
            }
            _ => Self::Nan,
        }
    }
}

impl<F: Finite> PartialEq for Extended<F> {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Equal)
    }
}

impl<F: Finite> PartialOrd for Extended<F> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Finite(a), Self::Finite(b)) => Some(a.compare(b)),
            _ => self.to_f64(|_| 0.0).partial_cmp(&other.to_f64(|_| 0.0)),
        }
    }
}
