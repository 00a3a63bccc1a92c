//! The boxes and the clock that every library gets.

use std::time::{Duration, Instant};

/// Too many for a branch predictor to learn, and few enough to stay in cache.
pub const BOXES: usize = 16_384;

pub const SIGNS: [&str; 2] = ["positive", "mixed"];

/// The sides of `count` boxes of `n` variables, one box after another.
pub fn sides(signs: &str, n: usize, count: usize) -> Vec<(f64, f64)> {
    let mut rng = fastrand::Rng::with_seed(n as u64);
    let (from, span, width) = if signs == "positive" { (0.5, 2.0, 0.25) } else { (-2.0, 3.5, 1.0) };
    let side = |_| {
        let lo = from + span * rng.f64();
        (lo, lo + width * rng.f64())
    };
    (0..n * count).map(side).collect()
}

pub fn boxes<I, const N: usize>(signs: &str, count: usize, new: fn(f64, f64) -> I) -> Vec<[I; N]> {
    sides(signs, N, count)
        .chunks(N)
        .map(|sides| std::array::from_fn(|k| new(sides[k].0, sides[k].1)))
        .collect()
}

/// The best time of several runs, in nanoseconds.
pub fn best_time(mut run: impl FnMut()) -> f64 {
    let (began, mut best, mut runs) = (Instant::now(), Duration::MAX, 0);
    while runs < 3 || began.elapsed() < Duration::from_millis(25) {
        let start = Instant::now();
        run();
        best = best.min(start.elapsed());
        runs += 1;
    }
    best.as_secs_f64() * 1e9
}

/// Times `run` on the boxes, and prints the nanoseconds per box for the report.
pub fn time<B, O: Clone>(row: [&str; 3], boxes: &[B], filler: O, run: impl Fn(&[B], &mut [O])) {
    let mut out = vec![filler; boxes.len()];
    let time = best_time(|| run(std::hint::black_box(boxes), std::hint::black_box(&mut out)));
    println!("{}\t{}", row.join("\t"), time / boxes.len() as f64);
}

/// [`time`] on each kind of box.
pub fn time_batch<I, O: Clone, const N: usize>(
    [label, name]: [&str; 2],
    new: fn(f64, f64) -> I,
    filler: O,
    run: impl Fn(&[[I; N]], &mut [O]),
) {
    for signs in SIGNS {
        time([label, name, signs], &boxes(signs, BOXES, new), filler.clone(), &run);
    }
}

/// A function of one box, as one of many.
pub fn each<B: Copy, O>(f: impl Fn(B) -> O) -> impl Fn(&[B], &mut [O]) {
    move |boxes, out| {
        for (x, out) in boxes.iter().zip(out) {
            *out = f(*x);
        }
    }
}

/// [`time_batch`] for a function of one box.
pub fn time_each<I: Copy, O: Clone, const N: usize>(
    row: [&str; 2],
    new: fn(f64, f64) -> I,
    f: impl Fn([I; N]) -> O,
) {
    time_batch(row, new, f([new(1.0, 1.0); N]), each(f));
}
