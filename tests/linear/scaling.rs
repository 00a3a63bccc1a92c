//! Easy systems whose entries span hundreds of decades, in any units.

use directed_interval::Directed;
use directed_interval::linear::{Matrix, SolutionSet, formal_solve, outer_box};
use fastrand::Rng;

use crate::formal::solved;
use crate::oracle::{self, fraction, ratio};
use crate::systems::*;

fn gaussian(n: usize) -> Matrix {
    Matrix::from_fn(n, n, |i, j| Directed::point((-2.0 * (i.abs_diff(j) as f64).powi(2)).exp()))
}

/// The box is narrow, and near the formal solution, whose residual is checked exactly.
#[track_caller]
fn assert_sharp(a: &Matrix, b: &[Directed]) {
    for (boxed, x) in outer_box(a, b).unwrap().into_iter().zip(solved(a, b)) {
        assert!(x.distance(Directed::from(boxed)) <= 1e-12 * x.mag(), "{boxed:?} is not {x:?}");
    }
}

#[test]
fn a_gaussian_kernel_is_solved_at_every_order() {
    for n in [10, 11, 14, 20, 30] {
        assert_sharp(&gaussian(n), &vec![d(1.0, 1.0); n]);
    }
    let (a, b) = (gaussian(14), [d(0.9, 1.1); 14]);
    let inner = SolutionSet::Tolerable.inner_box(&a, &b).unwrap().unwrap();
    assert!(inner.iter().all(|x| x.width() > 0.1));
}

#[test]
fn tiny_entries_do_not_widen_the_box() {
    for e in [1e-30, 1e-100, 1e-300, 5e-324] {
        let rows = [[4.0, e, e], [1.0, 4.0, 1.0], [1.0, -1.0, 4.0]];
        let (a, b) = (Matrix::from_fn(3, 3, |i, j| Directed::point(rows[i][j])), [d(1.0, 1.0); 3]);
        assert_sharp(&a, &b);
        let exact = oracle::solve(rows.iter().map(|row| [&row[..], &[1.0]].concat()));
        let near = [fraction(1, 4), fraction(9, 68), fraction(15, 68)];
        for ((x, exact), near) in outer_box(&a, &b).unwrap().iter().zip(exact).zip(near) {
            assert!(ratio(x.lo()) <= exact && exact <= ratio(x.hi()) && x.width() < 1e-15);
            assert!(ratio(x.lo() - 1e-15) < near && near < ratio(x.hi() + 1e-15));
        }
    }
}

#[test]
fn tiny_entries_and_wild_units_together_lose_nothing() {
    let rng = &mut Rng::with_seed(21);
    for round in 0..24 {
        let n = 2 + round % 12;
        let tiny = |rng: &mut Rng| if rng.bool() { scales(rng, 1, 75.0)[0] * 1e-75 } else { 1.0 };
        let a = random(n, 2.0 * n as f64, || Directed::point(uniform(rng) * tiny(rng)));
        let (a, rows) = (if round % 2 == 0 { a } else { gaussian(n) }, scales(rng, n, 40.0));
        let b: Vec<_> = rows.iter().map(|&row| Directed::point(row)).collect();
        assert_sharp(&rescaled(&a, &rows, &scales(rng, n, 40.0)), &b);
    }
}

#[test]
fn the_solvers_do_not_read_faers_global_state() {
    faer::disable_global_parallelism();
    assert_sharp(&gaussian(9), &[d(1.0, 1.0); 9]);
    // A singular piece and a tall matrix both take least-squares steps.
    assert!(formal_solve(&points(&[[1, 1], [-1, 1]]), &[d(0.0, 2.0), d(3.0, 5.0)]).is_ok());
    assert!(SolutionSet::United.inner_box(&points(&[[1], [1]]), &B).unwrap().is_some());
}
