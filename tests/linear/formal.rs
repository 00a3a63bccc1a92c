use directed_interval::Directed;
use directed_interval::linear::{Error, Matrix, formal_solve};
use fastrand::Rng;
use num_traits::Zero;

use crate::oracle::{self, Ratio, fraction, ratio};
use crate::systems::*;

/// Solves, and checks the promised backward error and the reported residual exactly.
#[track_caller]
pub fn solved(a: &Matrix, b: &[Directed]) -> Vec<Directed> {
    let found = formal_solve(a, b).unwrap_or_else(|error| panic!("{error} for {a:?} and {b:?}"));
    let (x, zero) = (found.solution(), [Ratio::zero(), Ratio::zero()]);
    for (i, &b) in b.iter().enumerate() {
        let residual = oracle::distance(&oracle::dot(a.row(i), x), &oracle::ends(b));
        let terms = a.row(i).iter().zip(x).map(|(&a, &x)| oracle::product(a, x));
        let size: Ratio = terms.chain([oracle::ends(b)]).map(|t| oracle::distance(&t, &zero)).sum();
        assert!(residual <= ratio(found.residual()));
        assert!(residual <= size * ratio(8.0 * (x.len() + 4) as f64 * f64::EPSILON));
    }
    x.to_vec()
}

#[test]
fn the_systems_of_the_literature_give_their_answers() {
    let ((barth, nuding), third) = (barth_nuding(), 1.0 / 3.0);
    let cases: [(Matrix, &[Directed], &[Directed]); 9] = [
        (report(), &B, &[d(0.2, 0.4); 2]),
        (report().dual(), &B, &[d(0.0, 1.0); 2]),
        (report(), &G, &[d(-0.75, 0.75), d(0.375, -0.375)]),
        (report().dual(), &G, &[d(-1.5, 1.5), d(0.0, 0.0)]),
        (vandermonde(3), &DATA, &COEFFICIENTS),
        (barth.dual(), &nuding, &[d(-1.0, 1.0); 2]),
        (barth, &nuding, &[d(-third, third); 2]),
        (neumaier(40, 40.0), &[d(10.0, 20.0); 40], &[d(0.25, 10.0 / 59.0); 40]),
        (points(&[[1, 1], [-2, -1]]), &DATA[..2], &[d(-6.0, -5.0), d(7.0, 7.0)]),
    ];
    for (a, b, expected) in cases {
        assert_near(&solved(&a, b), expected, 1e-14);
    }
}

#[test]
fn a_dominant_system_gives_back_its_solution_within_the_error_bound() {
    let rng = &mut Rng::with_seed(1);
    for n in 1..=16 {
        // Whole numbers make `b` exact, and its thirds make the solution inexact.
        let a = random(n, 4.0 * n as f64, || whole(rng));
        let thirds: Vec<_> = (0..n).map(|_| whole(rng)).collect();
        let found = formal_solve(&(&a * Directed::point(3.0)), &(&a * &thirds[..])).unwrap();
        let bound = found.error_bound().unwrap();
        assert!(bound < 1e-13 && found.steps() <= 5);
        for (&x, &exact) in found.solution().iter().zip(&thirds) {
            let exact = oracle::ends(exact).map(|end| end * fraction(1, 3));
            assert!(oracle::distance(&oracle::ends(x), &exact) <= ratio(bound));
        }
    }
}

#[test]
fn systems_with_no_dominant_diagonal_are_solved() {
    let rng = &mut Rng::with_seed(2);
    let families: [fn(&mut Rng) -> Directed; 4] =
        [any, whole, |rng| proper(rng, 0.5), |rng| proper(rng, 0.1).dual()];
    for (entry, round) in families.into_iter().flat_map(|f| (0..20).map(move |k| (f, k))) {
        let n = 1 + round % 5;
        let a = random(n, 0.0, || entry(rng));
        let x: Vec<_> = (0..n).map(|_| if round < 10 { any(rng) } else { whole(rng) }).collect();
        solved(&a, &(&a * &x[..]));
    }
}

#[test]
fn scaling_over_two_hundred_decades_changes_nothing() {
    let rng = &mut Rng::with_seed(3);
    for round in 0..30 {
        let n = 2 + round % 6;
        let sparse =
            |rng: &mut Rng| if round % 2 == 0 && rng.bool() { d(0.0, 0.0) } else { any(rng) };
        let (a, units) = (random(n, 2.0 * n as f64, || sparse(rng)), scales(rng, n, 100.0));
        let a = rescaled(&a, &scales(rng, n, 100.0), &units);
        let x: Vec<_> = (0..n).map(|_| whole(rng)).collect();
        let in_units: Vec<_> = x.iter().zip(&units).map(|(x, &unit)| x / unit).collect();
        let found = solved(&a, &(&a * &in_units[..]));
        assert_near(
            &found.iter().zip(units).map(|(x, unit)| x * unit).collect::<Vec<_>>(),
            &x,
            1e-12,
        );
    }
}

#[test]
fn small_unknowns_beside_large_ones_are_found() {
    let rng = &mut Rng::with_seed(17);
    for _ in 0..10 {
        let a = random(6, 0.0, || any(rng));
        let x: Vec<_> = scales(rng, 6, 8.0).into_iter().map(|scale| any(rng) * scale).collect();
        solved(&a, &(&a * &x[..]));
    }
}

#[test]
fn zeros_in_the_solution_and_the_right_side_are_met_exactly() {
    let rng = &mut Rng::with_seed(4);
    for _ in 0..30 {
        // The last two rows see only the first two unknowns, which are zero.
        let a = Matrix::from_fn(
            5,
            5,
            |i, j| if i > 2 && j > 1 { d(0.0, 0.0) } else { proper(rng, 0.05) },
        );
        let x = [d(0.0, 0.0), d(0.0, 0.0), any(rng), any(rng), any(rng)];
        solved(&a, &(&a * &x[..]));
    }
}

#[test]
fn a_singular_piece_is_solved_where_it_can_be() {
    let a = points(&[[1, 1], [-1, 1]]);
    solved(&a, &[d(0.0, 2.0), d(3.0, 5.0)]);
    // The radii have no solution, but the matrix is regular.
    let unsolved = formal_solve(&a, &[d(0.0, 2.0), d(3.0, 6.0)]);
    assert!(matches!(unsolved, Err(Error::NoConvergence { .. })));
}

#[test]
fn a_matrix_that_is_singular_but_for_rounding_gives_no_huge_solution() {
    let a = Matrix::from_fn(3, 3, |i, j| Directed::point((3 * i + j + 1) as f64 / 10.0));
    assert_eq!(formal_solve(&a, &[1.0, 0.0, 0.0].map(Directed::point)), Err(Error::Singular));
}

#[test]
fn the_search_ends_where_newton_cycles() {
    let a = Matrix::from_rows(&[[d(3.0, 4.0), d(5.0, 6.0)], [d(-1.0, 1.0), d(-3.0, 1.0)]]).unwrap();
    match formal_solve(&a, &[d(-3.0, 4.0), d(-1.0, 2.0)]) {
        Err(Error::NoConvergence { last, .. }) => assert_eq!(last.len(), 2),
        other => panic!("{other:?}"),
    }
}

#[test]
fn the_ends_of_the_float_range_are_reached_but_not_passed() {
    let scalar =
        |a: f64, b: f64| formal_solve(&(&points(&[[1]]) * Directed::point(a)), &[d(-b, b)]);
    assert_eq!(scalar(f64::MAX, f64::MAX).unwrap().solution(), [d(-1.0, 1.0)]);
    assert_eq!(scalar(5e-324, 1e-323).unwrap().solution(), [d(-2.0, 2.0)]);
    assert_eq!(scalar(1e-200, 1e200), Err(Error::OutOfRange));
    assert_eq!(scalar(1e200, 1e-200), Err(Error::OutOfRange));
}

#[test]
fn empty_and_homogeneous_systems_have_the_zero_solution() {
    assert_eq!(solved(&points::<0>(&[]), &[]), []);
    assert_eq!(solved(&report(), &[d(0.0, 0.0); 2]), [d(0.0, 0.0); 2]);
}
