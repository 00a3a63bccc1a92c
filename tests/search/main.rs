//! The searches, on cases whose answers are known exactly. trials/random has those with planted answers.
#![cfg(feature = "std")]

mod optima;
mod regions;
mod robust;
mod roots;

use directed_interval::{Interval, RefineOptions};

const INF: f64 = f64::INFINITY;

fn iv(lo: f64, hi: f64) -> Interval {
    Interval::new(lo, hi)
}

fn budget(tolerance: f64, boxes: usize) -> RefineOptions {
    let mut options = RefineOptions::absolute(tolerance);
    options.max_boxes = boxes;
    options
}

fn holds<const N: usize>(x: &[Interval; N], point: [f64; N]) -> bool {
    x.iter().zip(point).all(|(side, x)| side.contains(x))
}
