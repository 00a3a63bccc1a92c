//! Bernstein forms of the polynomials in an expression.

use super::Algebra;
use super::normal::Atoms;
use super::polynomial::{Polynomial, degree};
use crate::graph::{Id, Op};
use crate::number::Number;

/// The most multiplications that one change of basis may take at run time.
const MAX_WORK: usize = 400;

/// The most coefficients that one table may have.
const MAX_TABLE: usize = 32;

impl Algebra<'_> {
    /// A form of `id` in which polynomials with repeats are bounded by their Bernstein coefficients.
    pub fn bernstein(&mut self, id: Id) -> Option<Id> {
        if let Some(&known) = self.bernstein.get(&id) {
            return known;
        }
        let form = [Atoms::Fewest, Atoms::Shared].into_iter().find_map(|atoms| {
            self.attempt(|algebra| {
                let form = algebra.normal_form(id, atoms)?;
                let whole = algebra
                    .factors
                    .expand(&form, &algebra.fuel)
                    .and_then(|p| algebra.table(&p, true));
                whole.or_else(|| algebra.by_factors(&form)).filter(|&form| algebra.afford(form, id))
            })
        });
        self.bernstein.insert(id, form);
        form
    }

    /// Whether each part of `id` with repeats is a polynomial in the variables, bounded by one table.
    pub fn has_one_table(&mut self, id: Id) -> bool {
        self.independent_parts(id).into_iter().all(|part| {
            self.graph.repeats(part) == 0
                || self.bernstein(part).is_some_and(|form| {
                    let graph = &*self.graph;
                    let is_plain =
                        |&arg: &Id| graph[arg].variables.is_empty() || graph[arg].args.is_empty();
                    matches!(graph[form].op, Op::Bernstein(_))
                        && graph[form].args.iter().all(is_plain)
                })
        })
    }

    fn by_factors(&mut self, form: &super::factor::Factored) -> Option<Id> {
        let mut used = false;
        let product = self.multiply_with(form, |algebra, factor| {
            let plain = algebra.factor_form(factor)?;
            let p = algebra.factors.get(factor);
            let table =
                (algebra.graph.repeats(plain.0) > 0).then(|| algebra.table(&p, false)).flatten();
            used |= table.is_some();
            Some(table.map_or(plain, |table| (table, Number::ONE)))
        })?;
        used.then_some(product)
    }

    /// The Bernstein node of `p`. Its axes are the atoms in several terms: all of them if `complete`,
    /// and otherwise as many as fit. The other atoms go into the coefficients.
    fn table(&mut self, p: &Polynomial, complete: bool) -> Option<Id> {
        let mut atoms: Vec<_> = p.atoms().into_iter().collect();
        atoms.retain(|&(atom, (terms, _))| terms > 1 && !self.graph[atom].variables.is_empty());
        atoms.sort_by_key(|&(_, (terms, _))| std::cmp::Reverse(terms));
        let (mut axes, mut degrees, mut size) = (Vec::new(), Vec::new(), 1);
        for (atom, (_, degree)) in atoms {
            let (degree, total) = (degree as usize, degrees.iter().sum::<usize>());
            if size * (degree + 1) <= MAX_TABLE
                && size * (degree + 1) * (total + degree) <= MAX_WORK
            {
                axes.push(atom);
                degrees.push(degree);
                size *= degree + 1;
            } else if complete {
                return None;
            }
        }
        (!axes.is_empty()).then_some(())?;

        let mut table = vec![Polynomial::default(); size];
        for (monomial, coefficient) in &p.0 {
            let (mut place, mut binomials) = (0, Number::ONE);
            for (&axis, &n) in axes.iter().zip(&degrees).rev() {
                let k = degree(monomial, axis) as usize;
                place = place * (n + 1) + k;
                binomials = &binomials * &binomial(n, k);
            }
            let rest = monomial.iter().filter(|(atom, _)| !axes.contains(atom)).copied().collect();
            table[place].accumulate(rest, coefficient / &binomials);
        }
        for coefficient in &table {
            axes.push(self.polynomial(coefficient)?);
        }
        Some(self.graph.insert(Op::Bernstein(degrees), axes))
    }
}

fn binomial(n: usize, k: usize) -> Number {
    Number::integer((0..k).fold(1, |c, i| c * (n - i) as i64 / (i + 1) as i64))
}
