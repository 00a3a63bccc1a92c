//! The compiled formulas.

use std::hint::black_box;

use directed_interval::{Backend, Enclosure, Formula, Function, Interval, Monotonicity, interval};

use crate::selection::wants;
use crate::workload::{BOXES, SIGNS, best_time, boxes, each, time, time_batch, time_each};

/// The back ends that are asked for and that this CPU has.
pub fn backends() -> impl Iterator<Item = Backend> {
    let all =
        [(Backend::Avx512, "avx512"), (Backend::Avx2, "avx2"), (Backend::Portable, "portable")];
    all.into_iter()
        .filter(|(backend, word)| backend.is_available() && wants(word))
        .map(|(backend, _)| backend)
}

pub fn label(method: &str, backend: Backend) -> String {
    format!("{method}, {backend}")
}

pub fn run() {
    include!(concat!(env!("OUT_DIR"), "/ours.rs"));
}

fn measure<const N: usize>(name: &str, best: Function<impl Formula, N>) {
    let new = Interval::new;
    for backend in backends() {
        let (f, label) =
            (best.on(backend).expect("it is available"), |method| label(method, backend));
        // The costs of `range` are given in terms of this.
        time_each([&label("natural"), name], new, |x| f.natural(x));
        if wants("natural") {
            time_batch([&label("natural_batch"), name], new, Interval::EMPTY, |x, out| {
                f.natural_batch(x, out)
            });
        }
        if wants("range") {
            time_each([&label("range"), name], new, |x| f.range(x));
            time_each([&label("outer"), name], new, |x| f.outer(x));
            time_each([&label("gradient"), name], new, |x| f.gradient(x));
            time_batch([&label("range_batch"), name], new, Enclosure::default(), |x, out| {
                f.range_batch(x, out)
            });
            for signs in SIGNS {
                let mut settled = boxes(signs, BOXES, new);
                settled.retain(|&x| !f.monotonicity(x).contains(&Monotonicity::Unknown));
                // A few boxes would let the branch predictor learn them.
                if settled.len() >= BOXES / 4 {
                    time(
                        [&label("settled"), name, signs],
                        &settled,
                        Enclosure::default(),
                        each(|x| f.range(x)),
                    );
                }
            }
        }
    }
}

/// Long batches of one formula.
pub fn scaling(label: &str) {
    let f = interval!(|x, y, z| 2 * x * y * z + 3 * z ^ 2 - y * x * y * z + 3 * z ^ 2 - y);
    for count in [100_000, 1_000_000, 10_000_000] {
        let boxes = boxes("mixed", count, Interval::new);
        let (mut naturals, mut ranges) =
            (vec![Interval::ENTIRE; count], vec![Enclosure::default(); count]);
        let natural = best_time(|| f.natural_batch(black_box(&boxes), black_box(&mut naturals)));
        let range = best_time(|| f.range_batch(black_box(&boxes), black_box(&mut ranges)));
        for (name, time) in [("natural_batch", natural), ("range_batch", range)] {
            println!("{label}\t{name}\t{count}\t{}", time / count as f64);
        }
    }
}
