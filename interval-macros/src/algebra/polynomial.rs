//! Polynomials with rational coefficients, whose unknowns are *atoms*: nodes that are not looked into.

use std::collections::BTreeMap;

use super::Fuel;
use crate::graph::Id;
use crate::number::Number;

/// Atoms with their positive powers, the largest atom first, so that the derived order is lexicographic.
pub type Monomial = Vec<(Id, u32)>;

/// No larger power is formed, which keeps every exponent far from overflow.
pub const MAX_DEGREE: u32 = 256;

/// A sum of terms, none with a zero coefficient.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Polynomial(pub BTreeMap<Monomial, Number>);

pub fn degree(monomial: &Monomial, atom: Id) -> u32 {
    monomial.iter().find(|&&(a, _)| a == atom).map_or(0, |&(_, power)| power)
}

fn product(a: &Monomial, b: &Monomial) -> Monomial {
    let mut product = a.clone();
    for &(atom, power) in b {
        match product.iter().position(|&(other, _)| other <= atom) {
            Some(i) if product[i].0 == atom => product[i].1 += power,
            place => product.insert(place.unwrap_or(product.len()), (atom, power)),
        }
    }
    product
}

fn quotient(a: &Monomial, b: &Monomial) -> Option<Monomial> {
    if b.iter().any(|&(atom, power)| degree(a, atom) < power) {
        return None;
    }
    Some(
        a.iter()
            .map(|&(atom, power)| (atom, power - degree(b, atom)))
            .filter(|&(_, power)| power > 0)
            .collect(),
    )
}

/// What an operation on this coefficient costs, in operations on small ones.
pub fn weight(c: &Number) -> usize {
    match c {
        Number::Small(..) => 1,
        Number::Big(_) => c.bits() as usize / 2,
    }
}

impl Polynomial {
    pub fn term(monomial: Monomial, coefficient: Number) -> Self {
        let mut p = Self::default();
        p.accumulate(monomial, coefficient);
        p
    }

    pub fn constant(c: Number) -> Self {
        Self::term(vec![], c)
    }

    pub fn power(atom: Id, n: u32) -> Self {
        Self::term(if n == 0 { vec![] } else { vec![(atom, n)] }, Number::ONE)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        self.0.keys().all(Vec::is_empty)
    }

    /// For each atom, how many terms have it and its highest power.
    pub fn atoms(&self) -> BTreeMap<Id, (usize, u32)> {
        let mut atoms = BTreeMap::new();
        for &(atom, power) in self.0.keys().flatten() {
            let (terms, degree) = atoms.entry(atom).or_insert((0, 0));
            (*terms, *degree) = (*terms + 1, power.max(*degree));
        }
        atoms
    }

    pub fn accumulate(&mut self, monomial: Monomial, coefficient: Number) {
        let sum = match self.0.remove(&monomial) {
            Some(old) => &old + &coefficient,
            None => coefficient,
        };
        if !sum.is_zero() {
            self.0.insert(monomial, sum);
        }
    }

    /// Adds `coefficient × monomial × other`.
    pub fn add_multiple(
        &mut self,
        other: &Self,
        monomial: &Monomial,
        coefficient: &Number,
        fuel: &Fuel,
    ) -> Option<()> {
        for (m, c) in &other.0 {
            let c = c * coefficient;
            fuel.burn(weight(&c).max(weight(coefficient)))?;
            self.accumulate(product(m, monomial), c);
        }
        Some(())
    }

    pub fn scaled(&self, c: &Number, fuel: &Fuel) -> Option<Self> {
        Self::default().plus(self, c, fuel)
    }

    /// `self + c × other`.
    pub fn plus(mut self, other: &Self, c: &Number, fuel: &Fuel) -> Option<Self> {
        self.add_multiple(other, &vec![], c, fuel).map(|()| self)
    }

    pub fn times(&self, other: &Self, fuel: &Fuel) -> Option<Self> {
        /// A larger expansion costs more to evaluate than it could gain.
        const MAX_PRODUCTS: usize = 400;
        (self.len() * other.len() <= MAX_PRODUCTS).then_some(())?;
        let mut product = Self::default();
        for (monomial, coefficient) in &other.0 {
            product.add_multiple(self, monomial, coefficient, fuel)?;
        }
        Some(product)
    }

    /// `(q, r)` with `self = q × divisor + r`, where the divisor's leading term divides no term of `r`.
    pub fn divide(&self, divisor: &Self, fuel: &Fuel) -> Option<(Self, Self)> {
        self.reduce(divisor, false, fuel)
    }

    /// The quotient, if there is no remainder.
    pub fn divide_exactly(&self, divisor: &Self, fuel: &Fuel) -> Option<Self> {
        // The lowest terms must divide too, which rules out most pairs at once.
        quotient(self.0.keys().next()?, divisor.0.keys().next()?)?;
        self.reduce(divisor, true, fuel).map(|(quotient, _)| quotient)
    }

    fn reduce(&self, divisor: &Self, exactly: bool, fuel: &Fuel) -> Option<(Self, Self)> {
        let (lead, lead_coefficient) = divisor.0.last_key_value()?;
        let (mut rest, mut whole, mut remainder) = (self.clone(), Self::default(), Self::default());
        fuel.burn(self.len())?;
        while let Some((monomial, coefficient)) = rest.0.last_key_value() {
            if let Some(monomial) = quotient(monomial, lead) {
                let coefficient = coefficient / lead_coefficient;
                rest.add_multiple(divisor, &monomial, &-&coefficient, fuel)?;
                whole.accumulate(monomial, coefficient);
            } else if exactly {
                return None;
            } else {
                remainder.0.extend(rest.0.pop_last());
            }
        }
        Some((whole, remainder))
    }

    /// `(c, m, p)` with `self = c × m × p`, where `p` has leading coefficient 1 and no atom divides it.
    pub fn primitive(&self, fuel: &Fuel) -> Option<(Number, Monomial, Self)> {
        let (lead, coefficient) = self.0.last_key_value()?;
        let lowest = |atom| self.0.keys().map(|monomial| degree(monomial, atom)).min().unwrap_or(0);
        let common: Monomial =
            lead.iter().map(|&(atom, _)| (atom, lowest(atom))).filter(|&(_, n)| n > 0).collect();
        let (primitive, _) = self.divide(&Self::term(common.clone(), coefficient.clone()), fuel)?;
        Some((coefficient.clone(), common, primitive))
    }

    /// The coefficient of each power of `atom`.
    pub fn by_powers(&self, atom: Id) -> BTreeMap<u32, Self> {
        let mut coefficients: BTreeMap<u32, Self> = BTreeMap::new();
        for (monomial, coefficient) in &self.0 {
            let rest = monomial.iter().filter(|&&(other, _)| other != atom).copied().collect();
            coefficients
                .entry(degree(monomial, atom))
                .or_default()
                .0
                .insert(rest, coefficient.clone());
        }
        coefficients
    }

    /// `atom` times the derivative by it, which has the same repeated factors.
    pub fn weighted_by_degree(&self, atom: Id) -> Self {
        let mut weighted = Self::default();
        for (monomial, coefficient) in &self.0 {
            weighted.accumulate(
                monomial.clone(),
                coefficient * &Number::integer(degree(monomial, atom).into()),
            );
        }
        weighted
    }
}
