//! Rational functions as products of powers of polynomials.
//!
//! Factoring is partial: it finds common, repeated and already known factors, which are the ones
//! that cancel or that give a derivative its sign.

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use super::Fuel;
use super::polynomial::{MAX_DEGREE, Polynomial};
use crate::graph::Id;
use crate::limits::FOLDED_BITS;
use crate::number::Number;

/// A coefficient times nonzero powers of [`Factors`]. Zero has no powers.
#[derive(Clone, Debug)]
pub struct Factored {
    pub coefficient: Number,
    pub powers: BTreeMap<usize, i32>,
}

impl Factored {
    pub fn constant(coefficient: Number) -> Self {
        Self { coefficient, powers: BTreeMap::new() }
    }

    pub fn include(&mut self, factor: usize, power: i32) {
        let power = power + self.powers.remove(&factor).unwrap_or(0);
        if power != 0 && !self.coefficient.is_zero() {
            self.powers.insert(factor, power);
        }
    }

    /// `self × otherⁿ`; `None` for a division by zero or a result that is too large.
    pub fn times(mut self, other: &Self, n: i32) -> Option<Self> {
        let size = u64::from(n.unsigned_abs());
        let bits = self.coefficient.bits() + other.coefficient.bits() * size;
        (size <= MAX_DEGREE.into()
            && bits <= FOLDED_BITS / 4
            && (n >= 0 || !other.coefficient.is_zero()))
        .then_some(())?;
        self.coefficient = &self.coefficient * &other.coefficient.pow(n);
        for (&factor, &power) in &other.powers {
            self.include(factor, power * n);
        }
        if self.coefficient.is_zero() {
            self.powers.clear();
        }
        self.powers.values().all(|power| power.unsigned_abs() <= MAX_DEGREE).then_some(self)
    }
}

/// The factors met so far, numbered. Each is one atom, or a primitive polynomial of several terms.
#[derive(Default)]
pub struct Factors {
    all: Vec<Rc<Polynomial>>,
    numbers: HashMap<Rc<Polynomial>, usize>,
    common: HashMap<(usize, usize), Option<Polynomial>>,
}

/// Euclid's algorithm is tried only on polynomials of at most this many terms.
const SMALL: usize = 8;

impl Factors {
    pub fn get(&self, factor: usize) -> Rc<Polynomial> {
        self.all[factor].clone()
    }

    /// The atom that a factor is, if it is one.
    pub fn as_atom(&self, factor: usize) -> Option<Id> {
        let p = &self.all[factor];
        p.0.keys().next().filter(|_| p.len() == 1).map(|monomial| monomial[0].0)
    }

    fn number(&mut self, p: Polynomial) -> usize {
        *self.numbers.entry(Rc::new(p)).or_insert_with_key(|p| {
            self.all.push(p.clone());
            self.all.len() - 1
        })
    }

    pub fn atom(&mut self, atom: Id) -> Factored {
        let powers = [(self.number(Polynomial::power(atom, 1)), 1)].into();
        Factored { coefficient: Number::ONE, powers }
    }

    /// The product multiplied out, if no power is negative.
    pub fn expand(&self, product: &Factored, fuel: &Fuel) -> Option<Polynomial> {
        let mut expanded = Polynomial::constant(product.coefficient.clone());
        for (&factor, &power) in &product.powers {
            let power = u32::try_from(power).ok()?;
            expanded = match self.as_atom(factor) {
                Some(atom) => expanded.times(&Polynomial::power(atom, power), fuel)?,
                None => (0..power).try_fold(expanded, |p, _| p.times(&self.all[factor], fuel))?,
            };
        }
        Some(expanded)
    }

    /// A sum over its common denominator, with the factors that its terms share taken out.
    pub fn sum(&mut self, terms: &[Factored], fuel: &Fuel) -> Option<Factored> {
        let terms: Vec<_> = terms.iter().filter(|term| !term.coefficient.is_zero()).collect();
        let mut seen: BTreeMap<usize, Vec<i32>> = BTreeMap::new();
        for (&factor, &power) in terms.iter().flat_map(|term| &term.powers) {
            seen.entry(factor).or_default().push(power);
        }
        let mut common = Factored::constant(Number::ONE);
        for (&factor, powers) in &seen {
            let absent = (powers.len() < terms.len()).then_some(0);
            common.include(factor, powers.iter().copied().chain(absent).min()?);
        }
        let mut rest = Polynomial::default();
        for term in terms {
            rest = rest.plus(
                &self.expand(&term.clone().times(&common, -1)?, fuel)?,
                &Number::ONE,
                fuel,
            )?;
        }
        let hints: Vec<_> =
            seen.into_keys().filter(|&factor| self.as_atom(factor).is_none()).collect();
        let sum = common.times(&self.factor(&rest, &hints, fuel)?, 1)?;
        self.cancel(sum, fuel)
    }

    /// Factors `p`, trying the `hints` first.
    pub fn factor(&mut self, p: &Polynomial, hints: &[usize], fuel: &Fuel) -> Option<Factored> {
        if p.is_zero() {
            return Some(Factored::constant(Number::ZERO));
        }
        let (coefficient, common, p) = p.primitive(fuel)?;
        let mut product = Factored::constant(coefficient);
        for (atom, power) in common {
            product = product.times(&self.atom(atom), power.try_into().ok()?)?;
        }
        if p.is_constant() {
            return Some(product);
        }
        match self.split(&p, hints, fuel) {
            Some((a, b)) => product
                .times(&self.factor(&a, hints, fuel)?, 1)?
                .times(&self.factor(&b, hints, fuel)?, 1),
            None => {
                product.include(self.number(p), 1);
                Some(product)
            }
        }
    }

    /// Two proper factors of a primitive polynomial.
    fn split(
        &mut self,
        p: &Polynomial,
        hints: &[usize],
        fuel: &Fuel,
    ) -> Option<(Polynomial, Polynomial)> {
        let atoms = p.atoms();
        if p.0.keys().all(|monomial| matches!(monomial[..], [] | [(_, 1)])) {
            return None;
        }
        let by = |divisor: &Polynomial| {
            let quotient = p.divide_exactly(divisor, fuel)?;
            (!quotient.is_constant() && !divisor.is_constant()).then(|| (divisor.clone(), quotient))
        };
        if let Some(found) = hints.iter().find_map(|&hint| by(&self.all[hint])) {
            return Some(found);
        }
        // A factor without some atom divides every coefficient of that atom, the shortest included.
        for &atom in atoms.keys().filter(|atom| atoms[atom].0 > 1) {
            let shortest = p.by_powers(atom).into_values().min_by_key(Polynomial::len)?;
            if shortest.len() > 1
                && let Some(found) = by(&shortest.primitive(fuel)?.2)
            {
                return Some(found);
            }
        }
        let (&atom, _) = atoms.iter().find(|(_, (terms, degree))| *terms > 1 && *degree > 1)?;
        by(&common_factor(p, &p.weighted_by_degree(atom), fuel)?)
    }

    /// Cancels what a factor of the numerator shares with one of the denominator.
    pub fn cancel(&mut self, mut product: Factored, fuel: &Fuel) -> Option<Factored> {
        let sums = |sign: i32| -> Vec<usize> {
            let of_sign = product.powers.iter().filter(|(_, power)| power.signum() == sign);
            of_sign
                .map(|(&factor, _)| factor)
                .filter(|&factor| self.as_atom(factor).is_none())
                .collect()
        };
        let (above, below) = (sums(1), sums(-1));
        for (&a, &b) in above.iter().flat_map(|a| below.iter().map(move |b| (a, b))) {
            fuel.burn(1)?;
            let (p, q) = (self.get(a), self.get(b));
            if let Some(common) =
                self.common.entry((a, b)).or_insert_with(|| common_factor(&p, &q, fuel)).clone()
            {
                let common_power = self.factor(&common, &[], fuel)?;
                for (factor, whole) in [(a, p), (b, q)] {
                    let power = product.powers.remove(&factor)?;
                    let rest = self.factor(&whole.divide_exactly(&common, fuel)?, &[], fuel)?;
                    product = product.times(&rest, power)?.times(&common_power, power)?;
                }
                return self.cancel(product, fuel);
            }
        }
        Some(product)
    }
}

/// A factor of both that is not constant, by Euclid's algorithm for as long as leading terms divide.
fn common_factor(p: &Polynomial, q: &Polynomial, fuel: &Fuel) -> Option<Polynomial> {
    (p.len().max(q.len()) <= SMALL).then_some(())?;
    let (mut a, mut b) = (p.clone(), q.primitive(fuel)?.2);
    for _ in 0..SMALL {
        if b.is_constant() {
            return None;
        }
        let (_, remainder) = a.divide(&b, fuel)?;
        if remainder.is_zero() {
            return p.divide_exactly(&b, fuel).and(q.divide_exactly(&b, fuel)).map(|_| b);
        }
        (a, b) = (b, remainder.primitive(fuel)?.2);
    }
    None
}
