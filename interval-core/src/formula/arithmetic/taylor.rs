//! Taylor expansions in one variable `x`, about a centre `c` of an interval `H`.
//!
//! Each operation proves for itself that it is smooth on all of `H`, so nothing is assumed of the
//! formula. Other variables are interval coefficients: what is found holds for each value of them.

use super::series::{Series, TERMS, whole, zero};
use super::{Arithmetic, smooth};
use crate::elementary::{Domain, Elementary};
use crate::interval::Interval;

/// A function `g(x) / (x − c)ᵖᵒˡᵉ`, where `g` is smooth on `H`. It equals a part of the formula wherever
/// that has a value.
#[derive(Clone, Copy)]
pub struct Jet {
    /// The Taylor coefficients of `g` at the centre.
    at: Series,
    /// Those at every point of `H`.
    over: Series,
    /// How many of the coefficients are true. With none, nothing is known.
    known: usize,
    pole: usize,
}

/// The arithmetic of [`Jet`]s.
pub struct Taylor {
    /// `H − c`.
    offset: Interval,
}

impl Jet {
    pub fn constant(value: Interval) -> Self {
        let series = Series::constant(value);
        Self { at: series, over: series, known: TERMS, pole: 0 }
    }

    fn unknown() -> Self {
        Self { known: 0, ..Self::constant(Interval::ENTIRE) }
    }

    fn is_constant(&self) -> bool {
        self.over.len == 1 && self.known == TERMS && self.pole == 0
    }

    /// Applies one operation to both series of the operands.
    fn of<const N: usize>(
        operands: [&Self; N],
        rule: impl Fn([Series; N]) -> Option<Series>,
    ) -> Self {
        let known = operands.iter().fold(TERMS, |known, jet| known.min(jet.known));
        let both =
            || Some((rule(operands.map(|jet| jet.over))?, rule(operands.map(|jet| jet.at))?));
        match (known > 0).then(both).flatten() {
            Some((over, at)) => Self { at, over, known, pole: 0 },
            None => Self::unknown(),
        }
    }

    /// Divides `g` by `x − c`, if it is exactly zero at the centre.
    ///
    /// Coefficient `k` of the quotient at `x` is a mean of coefficient `k + 1` of `g` between `c` and `x`.
    fn deflated(&self) -> Option<Self> {
        let shift = |s: &Series| {
            let len = if s.len == TERMS { TERMS } else { s.len - 1 };
            Series::from_fn(len, |k, _| s.terms.get(k + 1).copied().unwrap_or(Interval::ENTIRE))
        };
        let is_polynomial = self.known == TERMS && self.over.len < TERMS;
        (self.known > 1 && self.at.value() == zero()).then(|| Self {
            at: shift(&self.at),
            over: shift(&self.over),
            known: if is_polynomial { TERMS } else { self.known - 1 },
            pole: self.pole,
        })
    }

    /// The same function, with as much of its pole cancelled as the zeros of `g` allow.
    fn with_pole(mut self, pole: usize) -> Self {
        self.pole = pole;
        while let Some(deflated) = (self.pole > 0).then(|| self.deflated()).flatten() {
            self = Self { pole: self.pole - 1, ..deflated };
        }
        if self.pole < TERMS { self } else { Self::unknown() }
    }

    /// The coefficients of a polynomial in `x − c` that encloses the function on `H`, to within the least
    /// remainder for offsets up to `reach`. By Lagrange's form, only the last is taken over all of `H`.
    pub fn polynomial(&self, reach: f64) -> Option<Series> {
        let remainder = |&k: &usize| self.over.terms[k].width() * libm::pow(reach, k as f64);
        let orders = (0..self.known).filter(|k| self.pole == 0 && remainder(k).is_finite());
        let last = orders.min_by(|a, b| remainder(a).total_cmp(&remainder(b)))?;
        Some(Series::from_fn(last + 1, |k, _| if k < last { self.at } else { self.over }.terms[k]))
    }
}

/// The series of `x` plus a constant, which has this value.
fn line(value: Interval) -> Series {
    Series::from_fn(2, |k, _| if k == 0 { value } else { whole(1) })
}

impl Taylor {
    /// The arithmetic on a `hull` that holds the `centre`, and the variable itself.
    pub fn new(hull: Interval, centre: f64) -> (Self, Jet) {
        let x = Jet { at: line(Interval::point(centre)), over: line(hull), known: TERMS, pole: 0 };
        (Self { offset: hull - centre }, x)
    }

    /// The same function, with `g` multiplied by `x − c` until it has at least this pole.
    fn raised(&self, mut jet: Jet, pole: usize) -> Jet {
        while jet.pole < pole {
            let (at, over) = (jet.at * line(zero()), jet.over * line(self.offset));
            jet = Jet { at, over, pole: jet.pole + 1, ..jet };
        }
        jet
    }

    /// Narrows each coefficient over `H` by the mean-value theorem, from the next one. That undoes
    /// the overestimation of a sum that cancels.
    fn narrowed(&self, mut jet: Jet) -> Jet {
        for k in (1..jet.known.min(jet.over.len)).rev() {
            let by_slope = jet.at.terms[k - 1] + whole(k) * jet.over.terms[k] * self.offset;
            jet.over.terms[k - 1] = jet.over.terms[k - 1].intersection(by_slope);
        }
        jet
    }

    /// A function of operands that have no pole. On constants it is the `image`, which need not be smooth.
    fn apply<const N: usize>(
        &self,
        operands: [&Jet; N],
        image: impl Fn([Interval; N]) -> Interval,
        rule: impl Fn([Series; N]) -> Option<Series>,
    ) -> Jet {
        if operands.iter().all(|jet| jet.is_constant()) {
            let value = image(operands.map(|jet| jet.over.value()));
            return if value.is_empty() { Jet::unknown() } else { Jet::constant(value) };
        }
        if operands.iter().any(|jet| jet.pole > 0) {
            return Jet::unknown();
        }
        Jet::of(operands, |operands| {
            let mut series = rule(operands)?;
            series.terms[0] = image(operands.map(|operand| operand.value()));
            (!series.value().is_empty()).then_some(series)
        })
    }

    /// The `first` where `test` is not negative on all of `H`, or the `second` where it is not positive.
    fn by_sign(test: &Jet, first: &Jet, second: &Jet) -> Jet {
        match test.over.value() {
            _ if test.known == 0 || test.pole > 0 => Jet::unknown(),
            values if values.lo() >= 0.0 => *first,
            values if values.hi() <= 0.0 => *second,
            _ if first.is_constant() && second.is_constant() => {
                Jet::constant(first.over.value().hull(second.over.value()))
            }
            _ => Jet::unknown(),
        }
    }
}

super::precompile!(Taylor);

impl Arithmetic for Taylor {
    type Value = Jet;

    fn constant(&self, lo: f64, hi: f64) -> Jet {
        Jet::constant(Interval::new(lo, hi))
    }
    fn neg(&self, a: &Jet) -> Jet {
        Jet { at: -a.at, over: -a.over, ..*a }
    }
    fn add(&self, a: &Jet, b: &Jet) -> Jet {
        let (a, b) = (self.raised(*a, b.pole), self.raised(*b, a.pole));
        self.narrowed(Jet::of([&a, &b], |[a, b]| Some(a + b))).with_pole(a.pole)
    }
    fn sub(&self, a: &Jet, b: &Jet) -> Jet {
        self.add(a, &self.neg(b))
    }
    fn mul(&self, a: &Jet, b: &Jet) -> Jet {
        Jet::of([a, b], |[a, b]| Some(a * b)).with_pole(a.pole + b.pole)
    }
    fn sqr(&self, a: &Jet) -> Jet {
        Jet::of([a], |[a]| Some(a.sqr())).with_pole(2 * a.pole)
    }

    /// Each zero of the divisor at the centre becomes a pole, which a zero of the dividend may cancel.
    fn div(&self, a: &Jet, b: &Jet) -> Jet {
        let (mut divisor, mut zeros) = (*b, 0);
        while let Some(deflated) = divisor.deflated().filter(|_| zeros < TERMS) {
            (divisor, zeros) = (deflated, zeros + 1);
        }
        let a = self.raised(*a, b.pole);
        Jet::of([&a, &divisor], |[a, b]| a.over(&b)).with_pole(a.pole - b.pole + zeros)
    }

    fn pow(&self, a: &Jet, n: u32) -> Jet {
        (0..u32::BITS - n.leading_zeros()).rev().fold(self.constant(1.0, 1.0), |power, bit| {
            let square = self.sqr(&power);
            if n >> bit & 1 == 1 { self.mul(&square, a) } else { square }
        })
    }
    fn sqrt(&self, a: &Jet) -> Jet {
        self.apply([a], |[a]| a.sqrt(), |[a]| a.sqrt())
    }
    fn abs(&self, a: &Jet) -> Jet {
        Self::by_sign(a, a, &self.neg(a))
    }
    fn min(&self, a: &Jet, b: &Jet) -> Jet {
        Self::by_sign(&self.sub(b, a), a, b)
    }
    fn max(&self, a: &Jet, b: &Jet) -> Jet {
        Self::by_sign(&self.sub(a, b), a, b)
    }
    fn meet(&self, written: &Jet, _: &Jet) -> Jet {
        *written
    }
    fn branch(&self, test: &Jet, yes: &Jet, no: &Jet) -> Jet {
        match test.over.value() {
            _ if test.known == 0 || test.pole > 0 => Jet::unknown(),
            values if values.hi() < 0.0 => *yes,
            values if values.lo() >= 0.0 => *no,
            _ => Jet::unknown(),
        }
    }
    fn slope(&self, _: &Jet) -> Jet {
        Jet::unknown()
    }
    fn if_positive(&self, _: &Jet, _: &Jet, _: &Jet) -> Jet {
        Jet::unknown()
    }

    fn call<const N: usize>(&self, f: &Elementary<N>, arguments: [&Jet; N]) -> Jet {
        let image = |values| Interval::call(*f, values);
        let values = arguments.map(|jet| jet.over.value());
        let is_plain = arguments.iter().all(|jet| jet.known > 0 && jet.pole == 0);
        let continuous = is_plain && (f.domain)(values.map(|x| *x.ends())) == Domain::Continuous;
        match continuous.then(|| image(values)) {
            // A step function between its steps.
            Some(value) if value.width() == 0.0 => Jet::constant(value),
            _ => self
                .apply(arguments, image, |series| continuous.then(|| smooth::series(f, series))?),
        }
    }
}
