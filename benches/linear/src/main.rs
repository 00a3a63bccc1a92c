//! Measures the linear solvers against peers in the same run. `benches/linear/run` starts it.
//!
//! Arguments choose among `lu`, `neumaier`, `outer`, `robustness` and `sparse`; none means all.

mod formal;
mod outer;
mod sparse;

use std::hint::black_box;
use std::time::Instant;

use directed_interval::Directed;
use fastrand::Rng;

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

fn main() {
    let parts: [(&str, fn()); 5] = [
        ("lu", formal::against_lu),
        ("neumaier", formal::against_intvalpy),
        ("outer", outer::against_maryada),
        ("robustness", formal::robustness),
        ("sparse", sparse::robustness),
    ];
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    if let Some(unknown) = chosen.iter().find(|name| parts.iter().all(|part| part.0 != *name)) {
        eprintln!(
            "there is no benchmark `{unknown}`; choose lu, neumaier, outer, robustness or sparse"
        );
        std::process::exit(2);
    }
    for (name, run) in parts {
        if chosen.is_empty() || chosen.iter().any(|chosen| chosen == name) {
            println!("\n{name}");
            run();
        }
    }
}

/// The result of `work`, and its least time in seconds.
fn best_of<R>(repeats: usize, mut work: impl FnMut() -> R) -> (R, f64) {
    let timed = |_| {
        let start = Instant::now();
        (black_box(work()), start.elapsed().as_secs_f64())
    };
    (0..repeats).map(timed).min_by(|a, b| a.1.total_cmp(&b.1)).expect("at least one repeat")
}

/// Uniform in (−1, 1).
fn uniform(rng: &mut Rng) -> f64 {
    2.0 * rng.f64() - 1.0
}

fn around(mid: f64, radius: f64) -> Directed {
    Directed::new(mid - radius, mid + radius)
}
