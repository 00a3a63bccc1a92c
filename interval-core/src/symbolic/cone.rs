//! Whether a polynomial is a sum of given ones with weights that are not negative.
//!
//! The first phase of the simplex method looks for the weights, in exact arithmetic, with one
//! equation for each monomial. What it finds is then checked, so a proof does not rest on the search.

use std::collections::BTreeMap;
use std::vec::Vec;

use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::polynomial::{Monomial, Polynomial};
use super::{Result, budget};
use crate::fraction;

/// `Σ coefficient × weight = total`, where `total` is never negative.
#[derive(Clone, Default)]
struct Equation {
    coefficients: BTreeMap<usize, BigRational>,
    total: BigRational,
    /// The weight that this equation has been solved for.
    solves: Option<usize>,
}

impl Equation {
    fn add(&mut self, other: &Self, factor: &BigRational) -> Result<()> {
        for (&column, c) in &other.coefficients {
            let term = budget::product(c, factor)?;
            let sum = match self.coefficients.remove(&column) {
                Some(old) => budget::sum(&old, &term)?,
                None => term,
            };
            if !sum.is_zero() {
                self.coefficients.insert(column, sum);
            }
        }
        self.total = budget::sum(&self.total, &budget::product(&other.total, factor)?)?;
        Ok(())
    }
}

pub(super) fn is_in_cone(target: &Polynomial, generators: &[Polynomial]) -> Result<bool> {
    budget::spend(generators.iter().map(|p| p.0.len() * (4 + p.degree())).sum())?;
    let Some(weights) = search(equations(target, generators))? else { return Ok(false) };
    let mut sum = Polynomial::default();
    for (column, weight) in weights.iter().filter(|(_, weight)| weight.is_positive()) {
        sum = sum.plus(&generators[*column].scaled(weight)?)?;
    }
    Ok(sum == *target)
}

fn equations(target: &Polynomial, generators: &[Polynomial]) -> Vec<Equation> {
    let mut rows = BTreeMap::<&Monomial, Equation>::new();
    for (monomial, c) in &target.0 {
        rows.entry(monomial).or_default().total = c.abs();
    }
    for (column, generator) in generators.iter().enumerate() {
        for (monomial, c) in &generator.0 {
            let c = if target.0.get(monomial).is_some_and(Signed::is_negative) {
                -c
            } else {
                c.clone()
            };
            rows.entry(monomial).or_default().coefficients.insert(column, c);
        }
    }
    rows.into_values().collect()
}

/// Drives the sum of the unsolved equations to zero. Bland's rule, the first column and row, cannot cycle.
fn search(mut rows: Vec<Equation>) -> Result<Option<Vec<(usize, BigRational)>>> {
    let mut shortfall = Equation::default();
    rows.iter().try_for_each(|row| shortfall.add(row, &BigRational::one()))?;
    while !shortfall.total.is_zero() {
        budget::spend(rows.len() + shortfall.coefficients.len() / 8)?;
        let entering = shortfall.coefficients.iter().find(|(_, c)| c.is_positive());
        let Some((&column, _)) = entering else { return Ok(None) };
        let Some(leaving) = tightest(&rows, column)? else { return Ok(None) };

        let mut pivot = Equation { solves: Some(column), ..Equation::default() };
        pivot.add(&rows[leaving], &rows[leaving].coefficients[&column].recip())?;
        rows[leaving] = Equation::default();
        for row in rows.iter_mut().chain([&mut shortfall]) {
            if let Some(factor) = row.coefficients.get(&column).map(|c| -c) {
                row.add(&pivot, &factor)?;
            }
        }
        rows[leaving] = pivot;
    }
    Ok(Some(rows.into_iter().filter_map(|row| Some((row.solves?, row.total))).collect()))
}

/// The equation that first limits the weight in `column`.
fn tightest(rows: &[Equation], column: usize) -> Result<Option<usize>> {
    let mut limits = Vec::new();
    for (i, row) in rows.iter().enumerate() {
        if let Some(c) = row.coefficients.get(&column).filter(|c| c.is_positive()) {
            limits.push((budget::product(&row.total, &c.recip())?, row.solves, i));
        }
    }
    let least = limits.iter().min_by(|a, b| fraction::compare(&a.0, &b.0).then(a.1.cmp(&b.1)));
    Ok(least.map(|limit| limit.2))
}
