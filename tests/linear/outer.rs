use directed_interval::linear::{Error, Matrix, outer_box};
use directed_interval::{Directed, Interval};
use fastrand::Rng;

use crate::oracle::{self, Ratio, ratio};
use crate::systems::*;

/// The exact solution of the vertex system with these signs of the rows and of the unknowns.
fn vertex(a: &Matrix, b: &[Directed], rows: u32, cols: u32) -> Vec<Ratio> {
    let end = |x: Directed, second: u32| if second & 1 == 1 { x.second() } else { x.first() };
    oracle::solve((0..b.len()).map(|i| {
        let entries = (0..b.len()).map(|j| end(a[(i, j)], !(rows >> i) ^ cols >> j));
        entries.chain([end(b[i], rows >> i)]).collect()
    }))
}

/// Checks that the box holds the points, and passes their span by at most `slack` of its magnitude.
#[track_caller]
fn assert_encloses(x: &[Interval], points: &[Vec<Ratio>], slack: f64) {
    for (j, &x) in x.iter().enumerate() {
        let values = || points.iter().map(|point| point[j].clone());
        let (span, ends) =
            ([values().min().unwrap(), values().max().unwrap()], oracle::ends(x.into()));
        assert!(oracle::is_subset(&span, &ends), "{x:?} misses a solution");
        assert!(oracle::distance(&span, &ends) <= ratio(slack * x.mag()), "{x:?} is too wide");
    }
}

#[test]
fn barth_and_nuding_have_the_hull_four() {
    let (a, b) = barth_nuding();
    assert_encloses(
        &outer_box(&a, &b).unwrap(),
        &[vec![ratio(-4.0); 2], vec![ratio(4.0); 2]],
        1e-13,
    );
}

#[test]
fn a_small_system_gets_its_hull_at_any_scale() {
    let rng = &mut Rng::with_seed(11);
    for round in 0..18 {
        let (n, decades) = (1 + round % 3, if round < 12 { 0.0 } else { 30.0 });
        let (a, rows) = (random(n, 1.0 + n as f64, || proper(rng, 0.5)), scales(rng, n, decades));
        let a = rescaled(&a, &rows, &scales(rng, n, decades));
        let b: Vec<_> = rows.iter().map(|&row| proper(rng, 1.0) * row).collect();
        let vertices: Vec<_> = (0..1 << (2 * n)).map(|k| vertex(&a, &b, k >> n, k)).collect();
        assert_encloses(&outer_box(&a, &b).unwrap(), &vertices, 1e-12);
    }
}

#[test]
fn a_larger_box_holds_sampled_solutions() {
    let rng = &mut Rng::with_seed(12);
    for (diagonal, radius) in [(0.0, 1.0 / 4096.0), (12.0, 0.25), (30.0, 2.0), (0.0, 0.0)] {
        let mut entry = || whole(rng).first() + d(-radius, radius);
        let (a, b) = (random(9, diagonal, &mut entry), [(); 9].map(|()| entry()));
        let samples: Vec<_> = (0..8).map(|_| vertex(&a, &b, rng.u32(..), rng.u32(..))).collect();
        assert_encloses(
            &outer_box(&a, &b).unwrap(),
            &samples,
            if radius == 0.0 { 1e-9 } else { 2.0 },
        );
    }
}

#[test]
fn a_larger_box_is_the_hull_where_that_is_known() {
    // An M-matrix with b > 0 has its extremes at two vertices. Rotating the rows keeps the set, and
    // leaves Gauss-Seidel nothing to do.
    let rng = &mut Rng::with_seed(13);
    let a = random(10, 32.0, || d(-2.0, -f64::from(rng.u8(..4)) / 2.0));
    let b: Vec<_> = (0..10).map(|_| d(1.0, rng.u8(1..4).into())).collect();
    let extremes = [vertex(&a, &b, 0, 0), vertex(&a, &b, !0, 0)];
    assert_encloses(&outer_box(&a, &b).unwrap(), &extremes, 1e-12);

    let rotated = Matrix::from_fn(10, 10, |i, j| a[((i + 1) % 10, j)]);
    let x = outer_box(&rotated, &[&b[1..], &b[..1]].concat()).unwrap();
    assert_encloses(&x, &extremes, 1e-4);
}

#[test]
fn rounding_errors_of_an_ill_conditioned_system_are_covered() {
    for n in [6, 9] {
        let a = Matrix::from_fn(n, n, |i, j| Directed::point(1.0 / (i + j + 1) as f64));
        let b = vec![d(1.0, 1.0); n];
        assert_encloses(&outer_box(&a, &b).unwrap(), &[vertex(&a, &b, 0, 0)], 0.1);
    }
}

#[test]
fn overflow_and_underflow_round_outward() {
    let scalar = |a: f64, b: f64| outer_box(&(&points(&[[1]]) * Directed::point(a)), &[d(b, b)]);
    assert_eq!(scalar(1e-200, 1e200), Ok(vec![Interval::new(f64::MAX, f64::INFINITY)]));
    assert_eq!(scalar(1e200, 1e-200), Ok(vec![Interval::new(0.0, 5e-324)]));
}

#[test]
fn a_matrix_that_holds_a_singular_one_gets_no_box() {
    assert_eq!(outer_box(&points(&[[1, 2], [2, 4]]), &B), Err(Error::Singular));
    for n in [2, 4, 10] {
        let boxed = outer_box(&neumaier(n, n as f64), &vec![d(1.0, 2.0); n]);
        assert_eq!(boxed, Err(Error::NotProvedRegular));
    }
    let rounded_pivot = points(&[[3, 7, 11], [5, 13, 17], [11, 27, 39]]);
    assert!(outer_box(&rounded_pivot, &DATA).is_err());
}
