//! Sparse, triangular and nearly singular systems.

use directed_interval::Directed;
use directed_interval::linear::{Error, Matrix, formal_solve, outer_box};
use fastrand::Rng;

use crate::formal::solved;
use crate::systems::*;

const ZERO: Directed = d(0.0, 0.0);

#[test]
fn block_triangular_systems_built_from_a_solution_are_solved_in_any_order() {
    let rng = &mut Rng::with_seed(22);
    for round in 0..60 {
        let (n, block) = (3 + round % 4, 1 + round % 3 / 2);
        let [mut rows, mut cols] = [(); 2].map(|()| Vec::from_iter(0..n));
        rng.shuffle(&mut rows);
        rng.shuffle(&mut cols);
        let a =
            Matrix::from_fn(n, n, |i, j| match (rows[i] / block).checked_sub(cols[j] / block) {
                Some(below) if below == 0 || round % 5 > 1 || rng.bool() => any(rng),
                _ => ZERO,
            });
        let x: Vec<_> = (0..n).map(|_| any(rng)).collect();
        solved(&a, &(&a * &x[..]));
    }
}

#[test]
fn triangular_systems_that_a_search_of_the_whole_misses_are_solved() {
    // The rows up to the diagonal, and then the solution.
    let systems: [[&[[i8; 2]]; 5]; 2] = [
        [
            &[[-32, 19]],
            &[[-40, -21], [19, 13]],
            &[[-8, -20], [33, -38], [27, -6]],
            &[[20, 26], [-39, 19], [32, 13], [9, 21]],
            &[[-16, -2], [7, -16], [6, -29], [-23, -5]],
        ],
        [
            &[[34, 1]],
            &[[-20, 26], [13, 5]],
            &[[20, -36], [18, 30], [-28, 8]],
            &[[-18, -12], [-17, 6], [-9, -2], [20, -14]],
            &[[-7, -35], [0, 1], [-25, 10], [24, -33]],
        ],
    ];
    let entry = |&[first, second]: &[i8; 2]| d(first.into(), second.into());
    for rows in systems {
        let a = Matrix::from_fn(4, 4, |i, j| rows[i].get(j).map_or(ZERO, entry));
        solved(&a, &(&a * &Vec::from_iter(rows[4].iter().map(entry))[..]));
    }
}

#[test]
fn a_triangular_system_may_have_a_huge_solution() {
    // Each unknown is the sum of those before it, so they double.
    let n = 70;
    let a = Matrix::from_fn(n, n, |i, j| Directed::point(f64::from(i == j) - f64::from(j < i)));
    let x = solved(&a, &vec![d(1.0, 1.0); n]);
    assert!(x[n - 1].distance(Directed::point(2_f64.powi(69))) <= 2_f64.powi(69) * 1e-13);
}

#[test]
fn a_nearly_singular_matrix_that_is_proved_regular_is_solved() {
    for k in [30, 40, 45] {
        let (big, one) = (2_f64.powi(k), d(1.0, 1.0));
        let a = Matrix::from_rows(&[[one, one], [one, one + 1.0 / big]]).unwrap();
        let b = [one, d(2.0, 2.0)];
        assert!(outer_box(&a, &b).is_ok());
        assert_eq!(solved(&a, &b), [1.0 - big, big].map(Directed::point));
    }
}

#[test]
fn only_a_singular_midpoint_makes_a_system_singular() {
    // Every product of [-1, 2] holds zero, so there is no solution.
    let a = Matrix::from_rows(&[[d(-1.0, 2.0)]]).unwrap();
    assert!(matches!(formal_solve(&a, &[d(1.0, 2.0)]), Err(Error::NoConvergence { .. })));
    assert_eq!(formal_solve(&points(&[[1, 0], [1, 0]]), &DATA[..2]), Err(Error::Singular));
}
