//! Tries a formula, and reports the smallest case that fails.

use std::panic::{AssertUnwindSafe, catch_unwind};

use directed_interval::__private::Capture;
use directed_interval::{Formulas, Interval, System};
use directed_interval_trials::{Subject, subject};

use crate::boxes::boxes;
use crate::generate::{self, Expr, PARAMETERS};
use crate::interpreter::{Loaded, load};
use crate::oracle::Oracle;
use crate::outputs::Answers;
use crate::promises::{Broken, Case, same_bits};
use crate::shrink;

/// The formula with the operands of this seed; `None` if it does not compile, as one that shrinking has made may not.
pub fn interpret(seed: u64, expr: &Expr) -> Option<(Box<dyn Subject>, Loaded)> {
    let (k, [lo, hi]) = generate::operands(seed);
    let operand = |name: &str| match name {
        "k" => Capture::of(0.0, &k),
        _ => Capture::of(0.0, &Interval::new(lo, hi)),
    };
    let (f, loaded) = load::<PARAMETERS>(&format!("|x, y, z| {expr}"), operand).ok()?;
    Some((subject(f), loaded))
}

/// A quick oracle, and one that confirms its complaints.
pub struct Judge([Oracle; 2]);

impl Default for Judge {
    fn default() -> Self {
        Self([Oracle::new(192), Oracle::new(1280)])
    }
}

impl Judge {
    /// Tries the formula of a seed on its boxes, and counts the inner bounds that were witnessed.
    ///
    /// # Errors
    ///
    /// The smallest case that breaks a promise.
    pub fn trial(&mut self, seed: u64) -> Result<usize, String> {
        let expr = generate::formula(seed);
        self.check(seed, &expr, &boxes(seed)).map_err(|broken| self.report(seed, &broken))
    }

    /// Tries the compiled outputs of a seed, and counts the values that were checked.
    ///
    /// # Errors
    ///
    /// The first broken promise.
    pub fn system(
        &mut self,
        seed: u64,
        system: System<impl Formulas, PARAMETERS, 3>,
    ) -> Result<usize, Broken> {
        let mut checked = 0;
        for x in [boxes(seed), boxes(!seed)].concat() {
            let x = [x[0], x[1], x[2]];
            let answers = Answers {
                range: system.range(x),
                natural: system.natural(x),
                jacobian: system.jacobian(x),
            };
            checked += answers.check(&mut self.0[1], seed, &x, &|point| system.eval(point))?;
        }
        Ok(checked)
    }

    /// Checks a formula on some boxes, and counts the inner bounds that were witnessed.
    fn check(&mut self, seed: u64, expr: &Expr, boxes: &[Vec<Interval>]) -> Result<usize, Broken> {
        let [quick, careful] = &mut self.0;
        let check = || {
            let Some((f, _loaded)) = interpret(seed, expr) else { return Ok(0) };
            let mut witnessed = 0;
            for x in boxes {
                let case = Case { seed, expr, f: &*f, x };
                witnessed += usize::from(case.check(quick).or_else(|_| case.check(careful))?);
            }
            same_bits(&*f, boxes).map(|()| witnessed)
        };
        catch_unwind(AssertUnwindSafe(check)).unwrap_or_else(|_| Err("it panics".to_owned()))
    }

    /// The smallest case that fails, of a formula that does.
    fn report(&mut self, seed: u64, broken: &Broken) -> String {
        let mut check = |expr: &Expr, x: &[Interval]| self.check(seed, expr, &[x.to_vec()]);
        let expr = generate::formula(seed);
        let Some(x) = boxes(seed).into_iter().find(|x| check(&expr, x).is_err()) else {
            return format!("seed {seed}: {expr} on {:?}: {broken}", boxes(seed));
        };
        let (expr, x) = shrink::shrink(expr, x, |expr, x| check(expr, x).is_err());
        let (operands, broken) = (generate::operands(seed), check(&expr, &x).unwrap_err());
        format!("seed {seed}: {expr} on {x:?} with k, c = {operands:?}: {broken}")
    }
}
