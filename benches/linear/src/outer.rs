//! The speed and width of `outer_box` beside maryada's default solver.

use directed_interval::Directed;
use directed_interval::linear::{Matrix, outer_box};
use fastrand::Rng;
use maryada::{DIntervalMatrix, DIntervalVector, IntervalOps};

use crate::{around, best_of, uniform};

const N: usize = 200;

pub fn against_maryada() {
    let rng = &mut Rng::with_seed(3);
    let mut random = |diagonal: f64, radius: f64| {
        Matrix::from_fn(N, N, |i, j| around(uniform(rng) + diagonal * f64::from(i == j), radius))
    };
    let m_matrix = |i, j| if i == j { around(N as f64, 1.0) } else { around(-0.5, 0.25) };
    let matrices = [
        ("dominant", random(N as f64, 0.1)),
        ("dominant, narrow", random(N as f64, 1e-3)),
        ("M-matrix", Matrix::from_fn(N, N, m_matrix)),
        ("not dominant", random(0.0, 1e-6)),
    ];
    for (name, a) in matrices {
        let b: Vec<_> = (0..N).map(|_| around(uniform(rng), 0.1)).collect();
        compare(name, &a, &b);
        if name == "M-matrix" {
            compare("M-matrix, b > 0", &a, &[around(2.0, 1.0); N]);
        }
    }
}

fn compare(name: &str, a: &Matrix, b: &[Directed]) {
    let (ours, our_time) = best_of(7, || outer_box(a, b).expect("a box"));
    println!("{name}: outer_box {:.1} ms", our_time * 1e3);

    let convert = |x: Directed| maryada::Interval::new(x.first(), x.second());
    let a = DIntervalMatrix::from_fn(N, N, |i, j| convert(a[(i, j)]));
    let b = DIntervalVector::from_fn(N, |i| convert(b[i]));
    // Without a dominant diagonal it preconditions, and then one run is long enough.
    let repeats = if name.starts_with("not") { 1 } else { 5 };
    let (theirs, time) = best_of(repeats, || a.solve(&b).expect("a box"));
    let ratios = || (0..N).map(|i| ours[i].width() / (theirs[i].sup() - theirs[i].inf()));
    println!(
        "  maryada: {:.0} ms, {:.1} times as long; our width over theirs: mean {:.6}, worst 1 {:+.1e}",
        time * 1e3,
        time / our_time,
        ratios().sum::<f64>() / N as f64,
        ratios().fold(0.0, f64::max) - 1.0
    );
}
