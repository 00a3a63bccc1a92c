//! A minimum within a region, and the proof that a value is reached there.

use core::ops::ControlFlow::Continue;
use std::{vec, vec::Vec};

use crate::ends::Ends;
use crate::formula::enclosure::Verdict;
use crate::formula::engine::RefineOptions;
use crate::formula::engine::sides::{self, Snap, middle};
use crate::formula::program::{Part, Program, Read};
use crate::formula::region::{Logic, Signs, check};
use crate::formula::roots::proof::Square;
use crate::interval::Interval;

/// The budget for the proof that one point is in the region.
const CHECK: RefineOptions = RefineOptions::absolute(0.0).with_budget(2000);

pub struct Problem {
    pub logic: Logic,
    /// The region's comparisons and then the objective, in the parameters and the objective's intervals.
    pub program: Program,
    pub domain: Vec<Interval>,
    pub parameters: usize,
    pub snap: Snap,
    /// The claims that are one comparison of the parameters alone, as rows, and then the objective.
    pub part: Part,
    /// The values that each of those claims allows.
    pub allowed: Vec<Ends<f64>>,
    /// The rows that may not be zero, although that is an end of what they allow.
    pub strict: Vec<usize>,
    /// The claims that are no such row.
    pub others: Vec<usize>,
    equalities: Part,
    /// All claims but the `equalities`.
    inequalities: Vec<usize>,
}

impl Problem {
    pub fn new(
        logic: Logic,
        program: Program,
        domain: Vec<Interval>,
        parameters: usize,
        snap: Snap,
    ) -> Self {
        let (mut rows, mut allowed, mut others) = (vec![], vec![], vec![]);
        let (mut equalities, mut inequalities, mut strict) = (vec![], vec![], vec![]);
        for (i, claim) in logic.claims.iter().enumerate() {
            let (output, signs) = (claim.part.rows[0], claim.rows[0].0);
            let is_plain = claim.rows.len() == 1
                && logic.operands.are_free()
                && logic.program.variables_of(output).all(|k| k < parameters)
                && signs.hull() != Ends::ENTIRE;
            if is_plain {
                strict.extend((!signs.0[1]).then_some(rows.len()));
                rows.push(output);
                allowed.push(signs.hull());
            } else {
                others.push(i);
            }
            match is_plain && signs == Signs([false, true, false]) {
                true => equalities.push(output),
                false => inequalities.push(i),
            }
        }
        rows.push(program.outputs() - 1);
        let (part, equalities) = (program.part(rows), program.part(equalities));
        Self {
            logic,
            program,
            domain,
            parameters,
            snap,
            part,
            allowed,
            strict,
            others,
            equalities,
            inequalities,
        }
    }

    /// A number that the objective does not exceed at some point of the region near this one, if that
    /// can be proved and the number is below the `ceiling`; and about where.
    pub fn attain(
        &self,
        reader: &mut dyn Read,
        near: &[f64],
        ceiling: f64,
    ) -> Option<(f64, Vec<f64>)> {
        let float = |(&x, side): (&f64, &Interval)| {
            let both = (self.snap)(Interval::try_new(x, x).ok()?);
            let mut floats = [both.lo(), both.hi(), x].into_iter();
            floats.find(|&x| x.is_finite() && side.contains(x)).map(Interval::point)
        };
        let point = near.iter().zip(&self.domain).map(float).collect::<Option<Vec<_>>>()?;
        let (x, claims) = match self.solve(reader, &point) {
            Some(solution) => (solution, self.inequalities.clone()),
            // Equalities that are dependent, or are met on the box's edge, may still hold exactly.
            None => (point, (0..self.logic.claims.len()).collect()),
        };
        let objective = reader.read(&self.part, core::slice::from_ref(&x), false).pop()?.pop()?;
        let is_feasible = || {
            check(&self.logic, &claims, &x[..self.parameters], CHECK, &mut |_| Continue(())).0
                == Verdict::Proved
        };
        (objective.defined && objective.value.hi() < ceiling && is_feasible())
            .then(|| (objective.value.hi(), x.into_iter().map(middle).collect()))
    }

    /// A small box of the domain that is proved to hold a solution of the equalities.
    fn solve(&self, reader: &mut dyn Read, point: &[Interval]) -> Option<Vec<Interval>> {
        if self.equalities.rows.is_empty() {
            return None;
        }
        let unknowns = &self.unknowns(reader, point)?;
        let mut square = Square { reader, part: &self.equalities, unknowns, snap: |side| side };
        Some(square.prove(point)?.root).filter(|root| sides::is_subset(root, &self.domain))
    }

    /// A variable for each equality, by elimination that prefers steep ones with room to move.
    fn unknowns(&self, reader: &mut dyn Read, point: &[Interval]) -> Option<Vec<usize>> {
        let room = |k: usize| {
            let (x, side) = (point[k].lo(), self.domain[k]);
            (x - side.lo()).min(side.hi() - x).min(1.0 + x.abs())
        };
        let rows = reader.read(&self.equalities, &[point.to_vec()], true).pop()?;
        let scaled = |slopes: &[Interval]| {
            (0..self.parameters).map(|k| middle(slopes[k]) * room(k)).collect()
        };
        let (mut rows, mut unknowns) =
            (rows.iter().map(|row| scaled(&row.slopes)).collect::<Vec<Vec<f64>>>(), vec![]);
        while let Some(pivot) = rows.pop() {
            let free = (0..pivot.len()).filter(|k| !unknowns.contains(k));
            let k = free.max_by(|&a, &b| pivot[a].abs().total_cmp(&pivot[b].abs()))?;
            for row in &mut rows {
                let share = row[k] / pivot[k];
                row.iter_mut().zip(&pivot).for_each(|(entry, pivot)| *entry -= share * pivot);
            }
            unknowns.push(k);
        }
        Some(unknowns)
    }
}
