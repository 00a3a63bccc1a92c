//! The promises of a formula with several outputs, on one box.

use directed_interval::{Enclosure, Interval};
use fastrand::Rng;

use crate::boxes::points;
use crate::generate::{self, INTERVAL, PARAMETERS};
use crate::judge::interpret;
use crate::oracle::{Failure, Oracle};
use crate::promises::{Broken, holds};

/// What a system of three outputs says of a box.
#[derive(Debug)]
pub struct Answers {
    pub range: [Enclosure; 3],
    pub natural: [Interval; 3],
    pub jacobian: [[Interval; PARAMETERS]; 3],
}

impl Answers {
    /// Checks each output against the oracle and against itself alone, and counts the values checked.
    pub fn check(
        &self,
        oracle: &mut Oracle,
        seed: u64,
        x: &[Interval],
        eval: &dyn Fn([f64; PARAMETERS]) -> [f64; 3],
    ) -> Result<usize, Broken> {
        let (k, [lo, hi]) = generate::operands(seed);
        let sides = [x, &[Interval::point(k), Interval::new(lo, hi)]].concat();
        let mut checked = 0;
        for (i, expr) in generate::outputs::<3>(seed).iter().enumerate() {
            let ensure = |holds: bool, what: &str| match holds {
                true => Ok(()),
                false => {
                    Err(format!("seed {seed}: {what} of output {i}, {expr}, on {x:?}: {self:?}"))
                }
            };
            let (range, (alone, _loaded)) =
                (self.range[i], interpret(seed, expr).expect("it compiles"));
            ensure(self.natural[i] == alone.natural(x), "the natural bound")?;
            ensure(range.inner().is_subset(alone.outer(x)), "the inner bound")?;
            if x.iter().any(Interval::is_empty) {
                continue;
            }
            for point in points(&mut Rng::with_seed(seed), &sides).iter().step_by(4) {
                let value = match oracle.value(expr, point) {
                    Ok(value) => value,
                    Err(Failure::Undefined) => {
                        ensure(!range.is_defined(), "the domain")?;
                        continue;
                    }
                    Err(Failure::Unsure) => continue,
                };
                ensure(holds(range.outer(), &value), "the outer bound")?;
                let k = checked % PARAMETERS;
                if let Some(derivative) = oracle.derivative(expr, point, &value, k) {
                    ensure(holds(self.jacobian[i][k], &derivative), "the Jacobian")?;
                }
                // Plain floating point errs by no more than interval arithmetic does on the point.
                let at = [point[0], point[1], point[2]];
                let rounding = alone.natural(&at.map(Interval::point));
                if rounding.is_finite() && rounding.width() < 1e-6 && !expr.has(INTERVAL) {
                    let near =
                        Interval::point(eval(at)[i]) + Interval::around(0.0, rounding.width());
                    ensure(holds(near, &value), "the plain value")?;
                }
                checked += 1;
            }
        }
        Ok(checked)
    }
}
