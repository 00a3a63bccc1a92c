//! Batches against single boxes.

use directed_interval::{Backend, Enclosure, Float, Formula, Function, Interval, interval};

use crate::{INF, iv};

fn boxes<T: Float>(count: usize) -> Vec<[Interval<T>; 2]> {
    let mut rng = fastrand::Rng::with_seed(count as u64);
    let mut side = || {
        let lo = 4.0 * rng.f64() - 2.0;
        match rng.u8(..20) {
            0 => Interval::EMPTY,
            1 => iv(lo, INF),
            2 => Interval::ENTIRE,
            _ => iv(lo, lo + rng.f64().powi(3)),
        }
        .round_outward()
    };
    (0..count).map(|_| [side(), side()]).collect()
}

fn assert_same<T: Float>(best: Function<impl Formula, 2, T>, count: usize) {
    let boxes = boxes(count);
    let wanted: Vec<_> = boxes.iter().map(|&x| (best.natural(x), best.range(x))).collect();
    for f in Backend::ALL.iter().filter_map(|&backend| best.on(backend)) {
        let (mut naturals, mut ranges) =
            (vec![Interval::ENTIRE; count], vec![Enclosure::default(); count]);
        f.natural_batch(&boxes, &mut naturals);
        f.range_batch(&boxes, &mut ranges);
        assert!(
            naturals.into_iter().zip(ranges).eq(wanted.iter().copied()),
            "{f:?}, {count} boxes"
        );
    }
}

#[test]
fn every_length_gives_the_bits_of_single_boxes() {
    let k = iv(1.0, 2.0);
    for count in (0..20).chain([255, 256, 257, 600]) {
        assert_same(interval!(|x, y| x ^ 3 * y - k * x / (y - x)), count);
        assert_same::<f32>(interval!(|x, y| x * (1 - x) + sqrt(y)), count);
    }
}

#[test]
fn a_batch_long_enough_for_threads_does_too() {
    assert_same::<f64>(interval!(|x, y| x * y - y), 9001);
}

#[test]
#[should_panic(expected = "has 3 boxes and 2 places for results")]
fn slices_of_unequal_length_are_refused() {
    interval!(|x, y| x + y).natural_batch(&boxes::<f64>(3), &mut [Interval::EMPTY; 2]);
}
