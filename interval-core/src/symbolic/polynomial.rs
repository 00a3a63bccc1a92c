//! Polynomials in named symbols, with rational coefficients.

use core::cmp::{Ordering, Reverse};
use core::fmt;
use std::collections::BTreeMap;
use std::sync::Arc;
use std::vec;
use std::vec::Vec;

use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::{Result, SymbolicError};

pub(super) const MAX_TERMS: usize = 2000;
pub(super) const MAX_DEGREE: usize = 64;
pub(super) const MAX_COEFFICIENT_BITS: u64 = 4096;

pub(super) type Symbol = Arc<str>;

/// A product of symbols, sorted and with repeats.
#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Monomial(pub(super) Vec<Symbol>);

impl Monomial {
    fn times(&self, other: &Self) -> Self {
        let mut symbols = [&self.0[..], &other.0[..]].concat();
        symbols.sort();
        Self(symbols)
    }

    fn over(&self, other: &Self) -> Option<Self> {
        let mut rest = self.0.clone();
        for symbol in &other.0 {
            rest.remove(rest.binary_search(symbol).ok()?);
        }
        Some(Self(rest))
    }
}

/// The highest degree comes first. Multiplication keeps this order, as long division needs.
impl Ord for Monomial {
    fn cmp(&self, other: &Self) -> Ordering {
        (Reverse(self.0.len()), &self.0).cmp(&(Reverse(other.0.len()), &other.0))
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The coefficients that are not zero.
#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Polynomial(pub(super) BTreeMap<Monomial, BigRational>);

impl Polynomial {
    pub(super) fn constant(value: BigRational) -> Self {
        let mut constant = Self::default();
        constant.add_term(Monomial::default(), value);
        constant
    }

    pub(super) fn one() -> Self {
        Self::constant(BigRational::one())
    }

    pub(super) fn symbol(name: Symbol) -> Self {
        Self([(Monomial(vec![name]), BigRational::one())].into())
    }

    pub(super) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn degree(&self) -> usize {
        self.0.keys().next().map_or(0, |leading| leading.0.len())
    }

    /// The coefficient of the first term.
    pub(super) fn leading(&self) -> BigRational {
        self.0.values().next().cloned().unwrap_or_default()
    }

    /// The symbols, with repeats.
    pub(super) fn symbols(&self) -> impl Iterator<Item = &Symbol> {
        self.0.keys().flat_map(|monomial| &monomial.0)
    }

    fn add_term(&mut self, monomial: Monomial, coefficient: BigRational) {
        let sum = self.0.remove(&monomial).map_or(coefficient.clone(), |old| old + coefficient);
        if !sum.is_zero() {
            self.0.insert(monomial, sum);
        }
    }

    /// Adds `other` times one term.
    fn add_multiple(&mut self, other: &Self, monomial: &Monomial, coefficient: &BigRational) {
        for (m, c) in &other.0 {
            self.add_term(m.times(monomial), c * coefficient);
        }
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        let mut sum = self.clone();
        other.0.iter().for_each(|(m, c)| sum.add_term(m.clone(), c.clone()));
        sum
    }

    pub(super) fn scaled(&self, factor: &BigRational) -> Self {
        let mut product = Self::default();
        product.add_multiple(self, &Monomial::default(), factor);
        product
    }

    pub(super) fn negated(&self) -> Self {
        Self(self.0.iter().map(|(m, c)| (m.clone(), -c)).collect())
    }

    /// The product, of any size.
    pub(super) fn expand(&self, other: &Self) -> Self {
        let mut product = Self::default();
        other.0.iter().for_each(|(m, c)| product.add_multiple(self, m, c));
        product
    }

    /// The product, given up as soon as it passes the limits.
    pub(super) fn times(&self, other: &Self) -> Result<Self> {
        other.0.iter().try_fold(Self::default(), |mut product, (m, c)| {
            product.add_multiple(self, m, c);
            product.within_limits()
        })
    }

    /// The polynomial with `value` in place of a symbol, by Horner's rule.
    pub(super) fn replaced(&self, name: &Symbol, value: &Self) -> Result<Self> {
        let mut by_power = vec![Self::default(); self.degree() + 1];
        for (monomial, c) in &self.0 {
            let rest = Vec::from_iter(monomial.0.iter().filter(|symbol| *symbol != name).cloned());
            by_power[monomial.0.len() - rest.len()].add_term(Monomial(rest), c.clone());
        }
        by_power
            .iter()
            .rev()
            .try_fold(Self::default(), |high, low| Ok(high.times(value)?.plus(low)))
    }

    pub(super) fn within_limits(self) -> Result<Self> {
        let short =
            |c: &BigRational| c.numer().bits().max(c.denom().bits()) <= MAX_COEFFICIENT_BITS;
        match self.0.len() <= MAX_TERMS && self.degree() <= MAX_DEGREE && self.0.values().all(short)
        {
            true => Ok(self),
            false => Err(SymbolicError::TooLarge),
        }
    }

    /// The quotient, if there is no remainder and the work stays within the limits.
    pub(super) fn over(&self, divisor: &Self) -> Option<Self> {
        let (lead, lead_coefficient) = divisor.0.first_key_value()?;
        let (mut quotient, mut rest) = (Self::default(), self.clone());
        while let Some((m, c)) = rest.0.first_key_value() {
            let (m, c) = (m.over(lead)?, c / lead_coefficient);
            rest.add_multiple(divisor, &m, &-&c);
            quotient.add_term(m, c);
            (quotient, rest) = (quotient.within_limits().ok()?, rest.within_limits().ok()?);
        }
        Some(quotient)
    }
}

/// Writes the terms as the parser reads them: `3/4*a^2*b - c`.
impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return f.write_str("0");
        }
        for (i, (monomial, coefficient)) in self.0.iter().enumerate() {
            let [plus, minus] = if i == 0 { ["", "-"] } else { [" + ", " - "] };
            f.write_str(if coefficient.is_negative() { minus } else { plus })?;
            let mut times = "";
            if monomial.0.is_empty() || !coefficient.abs().is_one() {
                write!(f, "{}", coefficient.abs())?;
                times = "*";
            }
            for run in monomial.0.chunk_by(PartialEq::eq) {
                write!(f, "{times}{}", run[0])?;
                if run.len() > 1 {
                    write!(f, "^{}", run.len())?;
                }
                times = "*";
            }
        }
        Ok(())
    }
}
