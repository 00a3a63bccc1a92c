//! Whether a polynomial is a sum of given ones with weights that are not negative.
//!
//! The first phase of the simplex method looks for the weights, in exact arithmetic, with one
//! equation for each monomial. What it finds is then checked, so a proof does not rest on the search.

use std::collections::BTreeMap;
use std::vec::Vec;

use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::polynomial::{Monomial, Polynomial};

/// The search gives up after changing this many coefficients.
const MAX_WORK: usize = 200_000;

/// `Σ coefficient × weight = total`, where `total` is never negative.
#[derive(Clone, Default)]
struct Equation {
    coefficients: BTreeMap<usize, BigRational>,
    total: BigRational,
    /// The weight that this equation has been solved for.
    solves: Option<usize>,
}

impl Equation {
    fn subtract(&mut self, other: &Self, factor: &BigRational) {
        for (&column, c) in &other.coefficients {
            *self.coefficients.entry(column).or_default() -= c * factor;
        }
        self.coefficients.retain(|_, c| !c.is_zero());
        self.total -= &other.total * factor;
    }
}

pub(super) fn is_in_cone(target: &Polynomial, generators: &[Polynomial]) -> bool {
    search(equations(target, generators)).is_some_and(|weights| {
        let terms = weights.iter().map(|(column, weight)| generators[*column].scaled(weight));
        weights.iter().all(|(_, weight)| !weight.is_negative())
            && terms.fold(Polynomial::default(), |sum, term| sum.plus(&term)) == *target
    })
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
fn search(mut rows: Vec<Equation>) -> Option<Vec<(usize, BigRational)>> {
    let mut shortfall = Equation::default();
    rows.iter().for_each(|row| shortfall.subtract(row, &BigRational::from_integer((-1).into())));
    let mut work = 0;
    while !shortfall.total.is_zero() {
        let (&column, _) = shortfall.coefficients.iter().find(|(_, c)| c.is_positive())?;
        let limits = rows.iter().enumerate().filter_map(|(i, row)| {
            let c = row.coefficients.get(&column).filter(|c| c.is_positive())?;
            Some((&row.total / c, row.solves, i))
        });
        let (_, _, leaving) = limits.min()?;

        let mut pivot = Equation { solves: Some(column), ..Equation::default() };
        pivot.subtract(&rows[leaving], &-rows[leaving].coefficients[&column].recip());
        for row in rows.iter_mut().chain([&mut shortfall]) {
            if let Some(factor) = row.coefficients.get(&column).cloned() {
                row.subtract(&pivot, &factor);
                work += pivot.coefficients.len();
            }
        }
        rows[leaving] = pivot;
        if work > MAX_WORK {
            return None;
        }
    }
    Some(rows.into_iter().filter_map(|row| Some((row.solves?, row.total))).collect())
}
