//! Robust ranges with known answers, to a millionth.

use directed_interval::{Directed, DirectedEnclosure, interval};

use crate::timed;

pub fn run() {
    let report = |(r, seconds): (DirectedEnclosure, f64)| {
        println!("{:9.3} ms  {} ⊆ {}", 1e3 * seconds, r.inner(), r.outer());
    };
    let [one, five] = [1.0, 5.0].map(|size| Directed::new(-size, size));
    let f = interval!(|w, u| u ^ 2 - 2 * w);
    report(timed(|| f.robust_range([Directed::new(3.0, 2.0), Directed::new(2.0, 3.0)], 1e-6)));
    let f = interval!(|w, a, b| a ^ 2 / 4 + (w + 1) * (b + 2) + (b + 3) ^ 2);
    report(timed(|| f.robust_range([one.dual(), one, one], 1e-6)));
    let f = interval!(|a, b, u, v| 5 * (a ^ 2 + b ^ 2) - (u ^ 2 + v ^ 2)
        + a * (5 - u + v)
        + b * (3 + u - v));
    report(timed(|| f.robust_range([five.dual(), five.dual(), five, five], 1e-6)));
}
