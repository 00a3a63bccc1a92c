//! The searches, on random problems whose answers are planted or are known to the oracle.

/// Fails with a message, unless the condition holds.
macro_rules! ensure {
    ($holds:expr, $($message:tt)+) => {
        if !$holds {
            return Err(format!($($message)+));
        }
    };
}

mod regions;
mod robust;
mod roots;

use std::rc::Rc;

use directed_interval::__private::Capture;
use directed_interval::{Interval, RefineOptions};
use fastrand::Rng;

use crate::generate::{self, Expr};
use crate::oracle::{Failure, Oracle, Value};

/// The problems of one seed. Each trial returns how many answers it confirmed, or what went wrong.
pub struct Planter {
    seed: u64,
    rng: Rng,
    oracle: Oracle,
}

type Outcome = Result<usize, String>;

impl Planter {
    /// Starts from a seed.
    #[must_use]
    pub fn new(seed: u64) -> Self {
        Self { seed, rng: Rng::with_seed(seed), oracle: Oracle::new(640) }
    }

    fn formula(&mut self) -> Rc<Expr> {
        generate::formula(self.rng.u64(..1 << 40))
    }

    fn operand(&self) -> impl Fn(&str) -> Capture<f64> + use<> {
        let (k, [lo, hi]) = generate::operands(self.seed);
        move |name| match name {
            "k" => Capture::of(0.0, &k),
            _ => Capture::of(0.0, &Interval::new(lo, hi)),
        }
    }

    /// The value with the captured interval at this share of its width.
    fn value(&mut self, expr: &Expr, point: &[f64], share: f64) -> Result<Value, Failure> {
        let (k, [lo, hi]) = generate::operands(self.seed);
        self.oracle.value(expr, &[point, &[k, (lo + share * (hi - lo)).min(hi)]].concat())
    }

    /// A multiple of a quarter.
    fn quarter(&mut self, most: i32) -> f64 {
        f64::from(self.rng.i32(-most..=most)) / 4.0
    }

    /// A box round the point, which may be on its faces. A few sides are huge or unbounded.
    fn around(&mut self, point: [f64; 3]) -> [Interval; 3] {
        let margins = [0.0, 0.25, 0.25, 0.3, 1.0, 1.0, 1.0, 2.0, 2.7, 5.0, 1e6, f64::INFINITY];
        let mut margin = || margins[self.rng.usize(..margins.len())];
        point.map(|x| Interval::new(x - margin(), x + margin()))
    }
}

fn options(tolerance: f64, boxes: usize) -> RefineOptions {
    let mut options = RefineOptions::absolute(tolerance);
    options.max_boxes = boxes;
    options
}

fn holds(x: &[Interval], point: &[f64]) -> bool {
    x.iter().zip(point).all(|(side, &x)| side.contains(x))
}
