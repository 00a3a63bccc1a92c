//! The speed, memory and success rate of `formal_solve`.

use std::process::Command;

use directed_interval::Directed;
use directed_interval::linear::{Matrix, Vector, formal_solve};
use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::lu::partial_pivoting::factor::{lu_in_place, lu_in_place_scratch};
use faer::{Mat, Par};
use fastrand::Rng;

use crate::{HEAP, around, best_of, uniform};

fn any_interval(rng: &mut Rng) -> Directed {
    Directed::new(uniform(rng), uniform(rng))
}

/// The right-hand side of a random solution, with proper and improper entries.
fn known_solution(a: &Matrix, rng: &mut Rng) -> Vector {
    a * &(0..a.cols()).map(|_| any_interval(rng)).collect::<Vector>()
}

/// The time of the factorisation alone, in memory that is already mapped.
fn lu_time(order: usize, rng: &mut Rng) -> f64 {
    let mut a = Mat::from_fn(order, order, |_, _| uniform(rng));
    let (mut forward, mut back) = (vec![0_usize; order], vec![0; order]);
    let needed = lu_in_place_scratch::<usize, f64>(order, order, Par::Seq, Default::default());
    let mut scratch = MemBuffer::new(needed);
    let stack = MemStack::new(&mut scratch);
    let factor = || {
        lu_in_place(a.as_mut(), &mut forward, &mut back, Par::Seq, stack, Default::default());
    };
    best_of(1, factor).1
}

pub fn against_lu() {
    let rng = &mut Rng::with_seed(1);
    for (n, diagonal) in [(500, 500.0), (1000, 1000.0), (1000, 50.0), (1000, 25.0)] {
        let a = Matrix::from_fn(n, n, |i, j| any_interval(rng) + diagonal * f64::from(i == j));
        let b = known_solution(&a, rng);
        let (mut lu, mut ours, mut steps) = (f64::MAX, f64::MAX, 0);
        let before = HEAP.current_usage();
        HEAP.reset_peak_usage();
        formal_solve(&a, &b).expect("a solution");
        let bytes = (HEAP.peak_usage() - before) / (n * n);
        for _ in 0..9 {
            let (x, time) = best_of(1, || formal_solve(&a, &b).expect("a solution"));
            (lu, ours, steps) = (lu.min(lu_time(2 * n, rng)), ours.min(time), x.steps());
        }
        println!(
            "n = {n}, diagonal {diagonal}: {steps} steps, {ours:.3} s = {:.2} LU of {lu:.3} s, {bytes} n² bytes",
            ours / lu
        );
    }
}

pub fn against_intvalpy() {
    let n = 100;
    let entry = |i, j| if i == j { Directed::point(n as f64) } else { Directed::new(0.0, 2.0) };
    let (a, b) = (Matrix::from_fn(n, n, entry), vec![Directed::new(10.0, 20.0); n]);
    let (x, ours) = best_of(200, || formal_solve(&a, &b).expect("a solution"));
    println!("formal_solve: {:.3} ms, x[0] = {:?}", ours * 1e3, x.solution()[0]);

    let python = std::env::var("INTVALPY_PYTHON").expect("start this with benches/linear/run");
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/subdiff.py");
    let output = Command::new(python).args([script, &n.to_string()]).output().expect("Python runs");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = String::from_utf8_lossy(&output.stdout);
    let (theirs, first) = text.trim().split_once(' ').expect("a time and an interval");
    let theirs: f64 = theirs.parse().expect("a time");
    println!("Subdiff: {:.1} ms, x[0] = {first}: {:.0} times as long", theirs * 1e3, theirs / ours);
}

/// Systems with a known solution and no dominant diagonal.
pub fn robustness() {
    type Entry = fn(&mut Rng) -> Directed;
    let families: [(&str, Entry); 4] = [
        ("radii within 0.01", |rng| around(uniform(rng), 0.01 * uniform(rng))),
        ("radii within 0.2", |rng| around(uniform(rng), 0.2 * uniform(rng))),
        ("proper, radii to 0.8", |rng| around(uniform(rng), 0.8 * rng.f64())),
        ("independent ends", any_interval),
    ];
    let rng = &mut Rng::with_seed(2);
    for (name, entry) in families {
        print!("{name:21}");
        let mut slowest = 0.0_f64;
        for (n, count) in [(2, 200), (5, 200), (10, 200), (20, 50), (50, 20)] {
            let mut attempt = || {
                let a = Matrix::from_fn(n, n, |_, _| entry(rng));
                let b = known_solution(&a, rng);
                let (solved, time) = best_of(1, || formal_solve(&a, &b).is_ok());
                slowest = slowest.max(time);
                solved
            };
            print!(" n = {n}: {}/{count},", (0..count).filter(|_| attempt()).count());
        }
        println!(" slowest {slowest:.2} s");
    }
}
