//! From a normal form back to a node, with as few repeats as a greedy search finds.

use super::Algebra;
use super::factor::Factored;
use super::polynomial::{Monomial, Polynomial};
use crate::graph::Id;
use crate::number::Number;

impl Algebra<'_> {
    /// The candidate with the fewest repeats; of equals, the first.
    pub(super) fn fewest_repeats(&self, candidates: impl IntoIterator<Item = Id>) -> Option<Id> {
        candidates.into_iter().min_by_key(|&id| self.graph.repeats(id))
    }

    /// A product, with each quotient that shares variables divided out if that helps.
    pub(super) fn arrange(&mut self, product: &Factored) -> Option<Id> {
        let atoms =
            |&(factor, _): &(usize, i32)| self.factors.get(factor).atoms().into_keys().collect();
        let groups =
            self.graph.independent_groups(product.powers.clone().into_iter().collect(), atoms);
        let mut plain = Factored::constant(product.coefficient.clone());
        let mut divided = Vec::new();
        for group in groups {
            let group = Factored { coefficient: Number::ONE, powers: group.into_iter().collect() };
            let as_product = self.multiply_out(&group)?;
            match self
                .divide_out(&group)
                .filter(|&id| self.graph.repeats(id) < self.graph.repeats(as_product))
            {
                Some(id) => divided.push(id),
                None => plain.powers.extend(group.powers),
            }
        }
        let plain = self.multiply_out(&plain)?;
        Some(divided.into_iter().fold(plain, |product, id| self.graph.mul(product, id)))
    }

    /// The product of the factors' best forms.
    pub(super) fn multiply_out(&mut self, product: &Factored) -> Option<Id> {
        self.multiply_with(product, Self::factor_form)
    }

    /// The product, given for each factor a node and the multiple of the factor that it is.
    pub(super) fn multiply_with(
        &mut self,
        product: &Factored,
        mut form: impl FnMut(&mut Self, usize) -> Option<(Id, Number)>,
    ) -> Option<Id> {
        let mut coefficient = Factored::constant(product.coefficient.clone());
        let one = self.graph.constant(Number::ONE);
        let (mut above, mut below) = (one, one);
        for (&factor, &power) in &product.powers {
            let (node, multiple) = form(self, factor)?;
            coefficient = coefficient.times(&Factored::constant(multiple), -power)?;
            let side = if power > 0 { &mut above } else { &mut below };
            let power = self.graph.pow(node, power.unsigned_abs());
            *side = self.graph.mul(*side, power);
        }
        let coefficient = self.graph.constant(coefficient.coefficient);
        let above = self.graph.mul(coefficient, above);
        Some(self.graph.div(above, below))
    }

    /// A node, and the multiple of the factor that it is. The user's own form wins a tie.
    pub(super) fn factor_form(&mut self, factor: usize) -> Option<(Id, Number)> {
        let written = self.written.get(&factor).cloned();
        match written {
            Some((id, multiple)) if self.graph.repeats(id) == 0 => Some((id, multiple)),
            _ => {
                let arranged = (self.polynomial(&self.factors.get(factor))?, Number::ONE);
                written.into_iter().chain([arranged]).min_by_key(|&(id, _)| self.graph.repeats(id))
            }
        }
    }

    /// A group of factors as one polynomial, or as `(q + r / d)ⁿ`: `x / (1 + x)` is `1 - 1 / (1 + x)`.
    fn divide_out(&mut self, group: &Factored) -> Option<Id> {
        (group.powers.len() > 1).then_some(())?;
        let n = group.powers.values().fold(0, |n, power| gcd(n, power.unsigned_abs()));
        let side = |sign: i32| Factored {
            coefficient: Number::ONE,
            powers: group
                .powers
                .iter()
                .map(|(&f, &p)| (f, sign * p / n as i32))
                .filter(|&(_, p)| p > 0)
                .collect(),
        };
        let (above, below) = (self.factors.expand(&side(1), &self.fuel)?, side(-1));
        let (whole, remainder) =
            above.divide(&self.factors.expand(&below, &self.fuel)?, &self.fuel)?;
        (!whole.is_zero()).then_some(())?;
        let fraction = self.factors.factor(&remainder, &[], &self.fuel)?.times(&below, -1)?;
        let (whole, fraction) = (self.polynomial(&whole)?, self.multiply_out(&fraction)?);
        let sum = self.graph.add(whole, fraction);
        Some(self.graph.pow(sum, n))
    }

    /// The best of a few arrangements of a polynomial.
    pub(super) fn polynomial(&mut self, p: &Polynomial) -> Option<Id> {
        if let Some(&known) = self.arranged.get(p) {
            return Some(known);
        }
        self.fuel.burn(p.len())?;
        let terms = p.0.iter().map(|(monomial, c)| (monomial.clone(), c.clone())).collect();
        let groups = self.graph.independent_groups(terms, |(monomial, _)| {
            monomial.iter().map(|&(atom, _)| atom).collect()
        });
        let mut parts = Vec::new();
        for group in groups.into_iter().rev() {
            parts.push(self.connected(&Polynomial(group.into_iter().collect()))?);
        }
        let sum = self.graph.sum_with_one_constant(parts);
        self.arranged.insert(p.clone(), sum);
        Some(sum)
    }

    /// A polynomial whose terms are linked by shared variables.
    fn connected(&mut self, p: &Polynomial) -> Option<Id> {
        // Where an atom is in the most terms, taking it out saves the most.
        let mut atoms: Vec<_> =
            p.atoms().into_iter().filter(|&(_, (terms, _))| terms > 1).collect();
        atoms.retain(|&(atom, _)| !self.graph[atom].variables.is_empty());
        atoms.sort_by_key(|&(atom, (terms, _))| {
            std::cmp::Reverse((terms as u64 - 1).saturating_mul(self.graph[atom].occurrences))
        });
        if atoms.is_empty() {
            let terms: Vec<_> = p.0.iter().map(|(monomial, c)| self.term(monomial, c)).collect();
            return Some(self.graph.sum(terms));
        }
        if let Some(substituted) = self.in_one_monomial(p) {
            return self.polynomial(&substituted);
        }
        let mut candidates = Vec::new();
        for &(atom, _) in atoms.iter().take(if p.len() <= 6 { 2 } else { 1 }) {
            candidates.extend(self.complete(p, atom));
            if candidates.last().is_some_and(|&id| self.graph.repeats(id) == 0) {
                break;
            }
            candidates.extend(self.horner(p, atom));
        }
        self.fewest_repeats(candidates)
    }

    fn term(&mut self, monomial: &Monomial, coefficient: &Number) -> Id {
        let one = self.graph.constant(Number::ONE);
        let product = monomial.iter().rev().fold(one, |product, &(atom, power)| {
            let power = self.graph.pow(atom, power);
            self.graph.mul(product, power)
        });
        let coefficient = self.graph.constant(coefficient.clone());
        self.graph.mul(product, coefficient)
    }

    /// `x²y² + xy` as a polynomial in the new atom `xy`.
    fn in_one_monomial(&mut self, p: &Polynomial) -> Option<Polynomial> {
        let degree = |monomial: &Monomial| monomial.iter().fold(0, |n, &(_, power)| gcd(n, power));
        let base = |monomial: &Monomial| -> Monomial {
            monomial.iter().map(|&(atom, power)| (atom, power / degree(monomial))).collect()
        };
        let first = base(p.0.keys().next()?);
        (first.len() > 1 && p.0.keys().all(|monomial| base(monomial) == first)).then_some(())?;
        let atom = self.term(&first, &Number::ONE);
        Some(Polynomial(
            p.0.iter().map(|(monomial, c)| (vec![(atom, degree(monomial))], c.clone())).collect(),
        ))
    }

    /// Makes `t`, a power of `atom`, occur once: `at + b` becomes `a(t + q) + r`, and `at² + bt + c`
    /// becomes `a(t + q)² + r` if `2a` divides `b`.
    fn complete(&mut self, p: &Polynomial, atom: Id) -> Option<Id> {
        let fuel = &self.fuel;
        let coefficients = p.by_powers(atom);
        let step = coefficients.keys().fold(0, |step, &power| gcd(step, power));
        let (&top, a) = coefficients.last_key_value()?;
        let n = Some(top / step).filter(|&n| n <= 2)?;
        let next = coefficients.get(&(top - step)).cloned().unwrap_or_default();
        let (q, remainder) = next.divide(&a.scaled(&Number::integer(n.into()), fuel)?, fuel)?;
        (n == 1 || remainder.is_zero()).then_some(())?;

        let shifted = q.plus(&Polynomial::power(atom, step), &Number::ONE, fuel)?;
        let head = (0..n).try_fold(a.clone(), |head, _| head.times(&shifted, fuel))?;
        let rest = p.clone().plus(&head, &-&Number::ONE, fuel)?;
        let (a, shifted, rest) =
            (self.factored(a)?, self.polynomial(&shifted)?, self.polynomial(&rest)?);
        let power = self.graph.pow(shifted, n);
        let head = self.graph.mul(a, power);
        Some(self.graph.add(head, rest))
    }

    /// One step of Horner's rule in `atom`.
    fn horner(&mut self, p: &Polynomial, atom: Id) -> Option<Id> {
        let lowest = p.by_powers(atom).into_keys().find(|&power| power > 0)?;
        let (quotient, rest) = p.divide(&Polynomial::power(atom, lowest), &self.fuel)?;
        let (quotient, rest) = (self.polynomial(&quotient)?, self.polynomial(&rest)?);
        let power = self.graph.pow(atom, lowest);
        let head = self.graph.mul(power, quotient);
        Some(self.graph.add(head, rest))
    }

    /// A polynomial, as a product if that has fewer repeats.
    fn factored(&mut self, p: &Polynomial) -> Option<Id> {
        let sum = self.polynomial(p)?;
        if self.graph.repeats(sum) == 0 {
            return Some(sum);
        }
        let product =
            self.factors.factor(p, &[], &self.fuel).and_then(|product| self.multiply_out(&product));
        self.fewest_repeats([sum].into_iter().chain(product))
    }
}

fn gcd(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { gcd(b, a % b) }
}
