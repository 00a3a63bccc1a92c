//! Polynomials in named symbols, with rational coefficients.

use core::cmp::{Ordering, Reverse};
use core::fmt;
use std::collections::btree_map::{BTreeMap, Entry};
use std::sync::Arc;
use std::vec;
use std::vec::Vec;

use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::{Result, SymbolicError, budget};
use crate::fraction;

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
#[derive(Clone, Default)]
pub(super) struct Polynomial(pub(super) BTreeMap<Monomial, BigRational>);

impl Polynomial {
    pub(super) fn constant(value: BigRational) -> Self {
        Self((!value.is_zero()).then(|| (Monomial::default(), value)).into_iter().collect())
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

    /// Adds a term that is not zero.
    fn add_term(&mut self, monomial: Monomial, coefficient: BigRational) -> Result<()> {
        budget::spend(5 + monomial.0.len())?;
        match self.0.entry(monomial) {
            Entry::Vacant(place) => drop(place.insert(coefficient)),
            Entry::Occupied(mut old) => match budget::sum(old.get(), &coefficient)? {
                sum if sum.is_zero() => drop(old.remove()),
                sum => drop(old.insert(sum)),
            },
        }
        Ok(())
    }

    /// Adds `other` times one term that is not zero.
    fn add_multiple(&mut self, other: &Self, by: &Monomial, factor: &BigRational) -> Result<()> {
        other
            .0
            .iter()
            .try_for_each(|(m, c)| self.add_term(m.times(by), budget::product(c, factor)?))
    }

    /// A clone that the budget pays for.
    pub(super) fn copied(&self) -> Result<Self> {
        budget::spend(self.0.len() * (3 + self.degree() / 2)).map(|()| self.clone())
    }

    pub(super) fn plus(&self, other: &Self) -> Result<Self> {
        let mut sum = self.copied()?;
        other.0.iter().try_for_each(|(m, c)| sum.add_term(m.clone(), c.clone()))?;
        Ok(sum)
    }

    pub(super) fn scaled(&self, factor: &BigRational) -> Result<Self> {
        self.expand(&Self::constant(factor.clone()))
    }

    pub(super) fn negated(&self) -> Self {
        Self(self.0.iter().map(|(m, c)| (m.clone(), -c)).collect())
    }

    /// The product, of any size that the budget allows.
    pub(super) fn expand(&self, other: &Self) -> Result<Self> {
        let mut product = Self::default();
        other.0.iter().try_for_each(|(m, c)| product.add_multiple(self, m, c))?;
        Ok(product)
    }

    /// The product, given up as soon as it has too many terms.
    pub(super) fn times(&self, other: &Self) -> Result<Self> {
        let mut product = Self::default();
        for (m, c) in &other.0 {
            product.add_multiple(self, m, c)?;
            product.check_shape()?;
        }
        product.within_limits()
    }

    pub(super) fn power(&self, n: u32) -> Result<Self> {
        // The square of a long sum costs more than all the products with a short one.
        if n < 2 || self.0.len() > 1 {
            return (0..n).try_fold(Self::one(), |power, _| power.times(self));
        }
        let half = self.power(n / 2)?;
        half.times(&half)?.times(&self.power(n % 2)?)
    }

    /// The polynomial with `value` in place of a symbol, by Horner's rule.
    pub(super) fn replaced(&self, name: &Symbol, value: &Self) -> Result<Self> {
        let mut by_power = vec![Self::default(); self.degree() + 1];
        for (monomial, c) in &self.0 {
            let rest = Vec::from_iter(monomial.0.iter().filter(|symbol| *symbol != name).cloned());
            by_power[monomial.0.len() - rest.len()].add_term(Monomial(rest), c.clone())?;
        }
        by_power.iter().rev().try_fold(Self::default(), |high, low| high.times(value)?.plus(low))
    }

    fn check_shape(&self) -> Result<()> {
        let fits = self.0.len() <= MAX_TERMS && self.degree() <= MAX_DEGREE;
        if fits { Ok(()) } else { Err(SymbolicError::TooLarge) }
    }

    pub(super) fn within_limits(self) -> Result<Self> {
        self.check_shape()?;
        let short = self.0.values().all(|c| fraction::bits(c) <= MAX_COEFFICIENT_BITS);
        if short { Ok(self) } else { Err(SymbolicError::TooLarge) }
    }

    /// The quotient, if there is no remainder and the work stays within the limits.
    pub(super) fn over(&self, divisor: &Self) -> Option<Self> {
        let (lead, lead_coefficient) = divisor.0.first_key_value()?;
        let divide = || {
            let (mut quotient, mut rest) = (Self::default(), self.copied()?);
            while let Some((m, c)) = rest.0.first_key_value() {
                let Some(m) = m.over(lead) else { return Ok(None) };
                let c = budget::product(c, &lead_coefficient.recip())?;
                rest.add_multiple(divisor, &m, &-&c)?;
                quotient.add_term(m, c)?;
                quotient.check_shape().and(rest.check_shape())?;
            }
            quotient.within_limits().map(Some)
        };
        budget::attempt(divide).flatten()
    }

    /// Two polynomials in the same ratio as these, one of them 1 if either divides the other.
    pub(super) fn cancel(&self, other: &Self) -> (Self, Self) {
        let reduced = self.over(other).map(|quotient| (quotient, Self::one()));
        let reduced = reduced.or_else(|| other.over(self).map(|quotient| (Self::one(), quotient)));
        reduced.unwrap_or_else(|| (self.clone(), other.clone()))
    }
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Self) -> bool {
        self.0.keys().eq(other.0.keys())
            && self.0.values().zip(other.0.values()).all(|(a, b)| fraction::compare(a, b).is_eq())
    }
}

impl Eq for Polynomial {}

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
