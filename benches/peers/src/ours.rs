//! The compiled formulas.

use std::hint::black_box;

use directed_interval::{Backend, Enclosure, Formula, Function, Interval, interval};

use crate::workload::{best_time, boxes, time_batch, time_each};

pub fn run() {
    fn measure<const N: usize>(name: &str, f: Function<impl Formula, N>) {
        let new = Interval::new;
        time_each(["natural", name], new, |x| f.natural(x));
        time_each(["range", name], new, |x| f.range(x));
        time_each(["outer", name], new, |x| f.outer(x));
        time_batch(["natural_batch", name], new, Interval::EMPTY, |x, out| f.natural_batch(x, out));
        time_batch(["range_batch", name], new, Enclosure::default(), |x, out| {
            f.range_batch(x, out)
        });
        if let Some(f) = f.on(Backend::Avx2) {
            time_batch(["AVX2 natural_batch", name], new, Interval::EMPTY, |x, out| {
                f.natural_batch(x, out)
            });
        }
    }
    include!(concat!(env!("OUT_DIR"), "/ours.rs"));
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
