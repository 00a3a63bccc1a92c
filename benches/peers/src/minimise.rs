//! Refinement against maryada's minimiser, on the whole boxes of `ranges.tsv`.

use std::convert::Infallible;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use directed_interval::{Formula, Function, Interval, RefineOptions};
use maryada::{GlobalMinimizer, GlobalMinimizerOptions, GlobalStep, Interval as P, IntervalOps};

use crate::workload::best_time;

/// maryada is stopped here, which understates its time.
const PATIENCE: Duration = Duration::from_secs(1);

/// Our time, maryada's, and whether it finished. Each finds the minimum and the maximum to 1e-6 of the range.
#[allow(dead_code, reason = "there are no problems without the outside data")]
fn race<const N: usize>(
    sides: [(f64, f64); N],
    ours: Function<impl Formula, N>,
    theirs: impl Fn([P; N]) -> P,
) -> (f64, f64, bool) {
    let x = sides.map(|(lo, hi)| Interval::new(lo, hi));
    let refine = || {
        ours.refine_with(x, RefineOptions::relative(1e-6), |_| ControlFlow::Continue(()))
            .expect("a valid tolerance")
    };
    let gap = 1e-6 * refine().enclosure().inner().width();
    let our_time = best_time(|| assert!(refine().converged()));

    let options = GlobalMinimizerOptions {
        value_tolerance: Some(gap),
        domain_tolerance: None,
        gap_tolerance: Some(gap),
        max_steps: None,
    };
    let start = Instant::now();
    for negate in [false, true] {
        let objective = |x: &Vec<P>| {
            let value = theirs(std::array::from_fn(|k| x[k]));
            Ok::<_, Infallible>(if negate { -value } else { value })
        };
        let mut minimiser = GlobalMinimizer::with_options(
            sides.map(|(lo, hi)| P::new(lo, hi)).to_vec(),
            objective,
            options,
        );
        while start.elapsed() < PATIENCE && minimiser.step() != Ok(GlobalStep::Idle) {}
    }
    (our_time, start.elapsed().as_secs_f64() * 1e9, start.elapsed() < PATIENCE)
}

#[allow(clippy::approx_constant, reason = "the published boxes have such ends")]
pub fn report() {
    #[allow(unused_imports, reason = "there are no problems without the outside data")]
    use {crate::operators::*, directed_interval::interval};
    let races: Vec<(f64, f64, bool)> = include!(concat!(env!("OUT_DIR"), "/problems.rs"));
    if races.is_empty() {
        return println!(
            "Refinement is left out: DIRECTED_INTERVAL_DATA does not name the folder of ranges.tsv."
        );
    }
    let ratio = crate::tables::geometric_mean(races.iter().map(|(ours, theirs, _)| theirs / ours));
    let finished = races.iter().filter(|race| race.2).count();
    println!(
        "Refinement is {ratio:.0}x as fast as maryada's minimiser, which finished {finished} of {} within {PATIENCE:?}.",
        races.len()
    );
}
