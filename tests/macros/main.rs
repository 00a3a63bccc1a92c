//! The three macros, on cases whose answers are known exactly. The trials crate has the random ones.
#![cfg(feature = "std")]

mod batches;
mod bounds;
mod branches;
mod directed;
mod equations;
mod functions;
mod hard;
mod hygiene;
mod language;
mod limits;
mod loops;
mod open;
mod outputs;
mod pasted;
mod refinement;

use directed_interval::{Enclosure, Interval};

const INF: f64 = f64::INFINITY;

fn iv(lo: f64, hi: f64) -> Interval {
    Interval::new(lo, hi)
}

/// Both bounds are exactly this range.
#[track_caller]
fn assert_exact(r: Enclosure, lo: f64, hi: f64) {
    assert_eq!((r.inner(), r.outer()), (iv(lo, hi), iv(lo, hi)));
}

/// Both bounds are within rounding errors of this range, whose ends are themselves rounded.
#[track_caller]
fn assert_sharp(r: Enclosure, lo: f64, hi: f64) {
    let near = |a: f64, b: f64| (a - b).abs() <= 1e-13 * lo.abs().max(hi.abs());
    for bound in [r.inner(), r.outer()] {
        assert!(near(bound.lo(), lo) && near(bound.hi(), hi), "{r} is not [{lo}, {hi}]");
    }
}
