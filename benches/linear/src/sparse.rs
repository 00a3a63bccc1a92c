//! The success rate of `formal_solve` on sparse systems with a known solution.

use directed_interval::Directed;
use directed_interval::linear::{Matrix, formal_solve};
use fastrand::Rng;

use crate::{best_of, uniform};

pub fn robustness() {
    // The chance that the entry in a row and column, off the diagonal, is not zero.
    type Shape = fn(usize, usize, usize) -> f64;
    let shapes: [(&str, Shape); 3] = [
        ("triangular", |i, j, _| f64::from(j < i)),
        ("bidiagonal", |i, j, _| f64::from(j + 1 == i)),
        ("scattered", |_, _, n| 1.5 / n as f64),
    ];
    let rng = &mut Rng::with_seed(3);
    let any = |rng: &mut Rng| Directed::new(uniform(rng), uniform(rng));
    for (name, chance) in shapes {
        print!("{name:11}");
        let mut slowest = 0.0_f64;
        for (n, count) in [(6, 200), (12, 200), (24, 50)] {
            let mut attempt = || {
                let a = Matrix::from_fn(n, n, |i, j| match i == j || rng.f64() < chance(i, j, n) {
                    true => any(rng),
                    false => Directed::point(0.0),
                });
                let b = &a * &Vec::from_iter((0..n).map(|_| any(rng)))[..];
                let (solved, time) = best_of(1, || formal_solve(&a, &b).is_ok());
                slowest = slowest.max(time);
                solved
            };
            print!(" n = {n}: {}/{count},", (0..count).filter(|_| attempt()).count());
        }
        println!(" slowest {slowest:.2} s");
    }
}
