//! Random conditions, and minima within them, against the oracle's verdict on points.

use std::ops::ControlFlow::Continue;
use std::rc::Rc;

use directed_interval::{Backend, Interval, Verdict};

use super::{Outcome, Planter, holds, options};
use crate::boxes::points;
use crate::generate::{Expr, INTERVAL};
use crate::interpreter::load;
use crate::oracle::Failure;

/// Each relation, and whether it holds below, at and above the level.
const RELATIONS: [(&str, [bool; 3]); 6] = [
    ("<", [true, false, false]),
    ("<=", [true, true, false]),
    (">", [false, false, true]),
    (">=", [false, true, true]),
    ("!=", [true, false, true]),
    ("==", [false, true, false]),
];

/// Up to three comparisons, joined from the left; perhaps negated.
struct Condition {
    parts: Vec<(Rc<Expr>, usize, f64)>,
    /// Whether each comparison is joined to those before it by `&&`, and otherwise by `||`.
    and: [bool; 3],
    negated: bool,
}

impl Condition {
    fn text(&self) -> String {
        let part = |(expr, relation, level): &(Rc<Expr>, usize, f64)| {
            format!("({expr}) {} {level:?}", RELATIONS[*relation].0)
        };
        let rest = self.parts.iter().zip(self.and).skip(1);
        let joined = rest.fold(part(&self.parts[0]), |before, (next, and)| {
            format!("({before}) {} {}", if and { "&&" } else { "||" }, part(next))
        });
        format!("|x, y, z| {}({joined})", if self.negated { "!" } else { "" })
    }
}

impl Planter {
    /// Whether the condition holds at a point, for one value of the interval; `None` if the oracle is unsure.
    fn meets(&mut self, condition: &Condition, point: &[f64], share: f64) -> Option<bool> {
        let mut holds = condition.and[0];
        for ((expr, relation, level), and) in condition.parts.iter().zip(condition.and) {
            if holds != and {
                continue;
            }
            let value = match self.value(expr, point, share) {
                Err(Failure::Undefined) => return Some(false),
                value => value.ok()?,
            };
            let sign = match (value.may_be_at_most(*level), value.may_be_at_least(*level)) {
                (true, true) => value.is_exactly(*level).then_some(1)?,
                (below, _) => 2 * usize::from(!below),
            };
            holds = RELATIONS[*relation].1[sign];
        }
        Some(holds != condition.negated)
    }

    /// Whether the point is in the region, if that is known.
    fn belongs(&mut self, condition: &Condition, point: &[f64]) -> Option<bool> {
        if !condition.parts.iter().any(|(expr, ..)| expr.has(INTERVAL)) {
            return self.meets(condition, point, 0.0);
        }
        [0.0, 0.25, 0.6, 1.0]
            .into_iter()
            .find_map(|share| self.meets(condition, point, share).filter(|meets| !meets))
    }

    /// Checks, contracts and paves a region, and minimises within it. Confirms points that are decided.
    ///
    /// # Errors
    ///
    /// If the oracle disagrees at a point.
    pub fn region(&mut self) -> Outcome {
        let parts = (0..self.rng.u8(1..=3))
            .map(|_| (self.formula(), self.rng.usize(..11) % 6, self.quarter(4)))
            .collect();
        let and = [(); 3].map(|()| self.rng.bool());
        let condition = Condition { parts, and, negated: self.rng.bool() };
        let (text, objective, middle) =
            (condition.text(), self.formula(), [(); 3].map(|()| self.quarter(4)));
        let x = self.around(middle);
        let Ok((f, loaded)) = load::<3>(&format!("|x, y, z| {objective}"), self.operand()) else {
            return Ok(0);
        };
        let Some(region) = loaded.region::<3>(&text, &self.operand()) else { return Ok(0) };
        let [found, portable] = [Backend::best(), Backend::Portable].map(|backend| {
            let (f, region) = f.on(backend).zip(region.on(backend)).expect("it is available");
            let paving =
                region.pave_with(x, options(0.2, 100), |_| Continue(())).expect("valid options");
            let best = f
                .minimize_in_with(&region, x, options(1e-6, 40), |_| Continue(()))
                .expect("valid options");
            (
                paving,
                best,
                region.check_with(x, options(0.0, 60), |_| Continue(())),
                region.contract(x),
            )
        });
        let case = format!("{objective} within {text} on {x:?}");
        ensure!(found == portable, "{case}: the back ends differ");
        let (paving, best, verdict, contracted) = found;

        let mut samples = points(&mut self.rng, &x);
        for cell in paving.inside().iter().step_by(paving.inside().len() / 3 + 1) {
            samples.extend(points(&mut self.rng, cell).into_iter().step_by(3));
        }
        let mut confirmed = 0;
        for point in samples {
            let lies_in = |boxes: &[[Interval; 3]]| boxes.iter().any(|x| holds(x, &point));
            let (inside, undecided) = (lies_in(paving.inside()), lies_in(paving.undecided()));
            let Some(belongs) = self.belongs(&condition, &point) else { continue };
            if belongs {
                ensure!(
                    (inside || undecided) && holds(&contracted, &point),
                    "{case}: {point:?} is lost"
                );
                let is_bounded = self.value(&objective, &point, 0.5).map_or(true, |value| {
                    !best.value().is_empty() && value.may_be_at_least(best.value().lo())
                });
                ensure!(is_bounded, "{case}: {best:?}, but it is lower at {point:?}");
            } else {
                ensure!(!inside && verdict != Ok(Verdict::Proved), "{case}: {point:?} is outside");
            }
            confirmed += usize::from(!undecided);
        }
        if verdict == Ok(Verdict::Refuted) {
            let point = region.counterexample(x).ok_or(format!("{case}: no counterexample"))?;
            ensure!(
                holds(&x, &point) && self.belongs(&condition, &point) != Some(true),
                "{case}: {point:?} is inside"
            );
        }
        let has_equality = condition.parts.iter().any(|&(_, relation, _)| relation >= 4);
        if let Some(point) = best.point().filter(|_| !has_equality && !objective.has(INTERVAL)) {
            let is_reached = match self.value(&objective, &point, 0.0) {
                Ok(value) => value.may_be_at_most(best.value().hi()),
                Err(failure) => !matches!(failure, Failure::Undefined),
            };
            ensure!(
                is_reached && self.belongs(&condition, &point) != Some(false),
                "{case}: {best:?}"
            );
        }
        Ok(confirmed)
    }
}
