//! The worked examples of section 4.3 of Popova and Ullrich, and the propositions of Markov, Popova and
//! Ullrich.

use directed_interval::Directed;
use directed_interval::linear::{
    Error, Iteration, Matrix, Vector, contraction, cramer, cramer_applies, jacobi, two_sided,
};
use fastrand::Rng;

use crate::oracle::{self, fraction};
use crate::systems::*;

#[test]
fn out_136_is_among_the_iterates_and_each_pair_brackets_the_solution() {
    let found = two_sided(&report(), &B, &Iteration::new().accuracy(1e-9).keep_iterates()).unwrap();
    assert_near(&found.iterates()[12], &[d(0.200000007947286, 0.399999996026357); 2], 1e-15);
    assert_near(&found.iterates()[13], &[d(0.1999999980131785, 0.4000000009934108); 2], 1e-15);
    let exact = [fraction(1, 5), fraction(2, 5)];
    for pair in found.iterates().chunks(2) {
        assert!(oracle::is_subset(&oracle::ends(pair[0][0]), &exact));
        assert!(oracle::is_subset(&exact, &oracle::ends(pair[1][0])));
    }
}

#[test]
fn out_137_140_and_141_are_reached_exactly() {
    let start = Iteration::new().start(&[d(-0.3, 0.3), d(0.5, -0.5)]);
    let cases = [
        (report().dual(), B, Iteration::new(), [d(0.0, 1.0); 2]),
        (report(), G, start, [d(-0.75, 0.75), d(0.375, -0.375)]),
        (report().dual(), G, Iteration::new(), [d(-1.5, 1.5), d(0.0, 0.0)]),
    ];
    for (a, b, options, expected) in cases {
        let found = two_sided(&a, &b, &options).unwrap();
        assert_eq!((found.inner(), found.outer()), (&expected[..], &expected[..]));
    }
}

#[test]
fn out_139_cannot_start() {
    assert_eq!(two_sided(&report(), &G, &Iteration::new()), Err(Error::NotContractive));
}

#[test]
fn both_iterations_find_the_solution_of_a_contraction() {
    let rng = &mut Rng::with_seed(5);
    for n in 1..=8 {
        let a = random(n, 4.0 * n as f64, || whole(rng));
        let x: Vec<_> = (0..n).map(|_| whole(rng)).collect();
        let b = &a * &x[..];
        assert!(contraction(&a).unwrap() < 1.0);

        let far = Iteration::new().start(&vec![d(1e3, -1e3); n]).accuracy(1e-12);
        for options in [&Iteration::new(), &far] {
            let found = jacobi(&a, &b, options).unwrap();
            assert!(found.error_bound().unwrap() < 1e-5);
            assert_near(found.solution(), &x, found.error_bound().unwrap());
        }
        let found = two_sided(&a, &b, &far).unwrap();
        assert!(
            (0..n).all(|j| found.inner()[j].is_subset(x[j]) && x[j].is_subset(found.outer()[j]))
        );
        assert_near(found.inner(), found.outer(), 1e-12);
    }
}

#[test]
fn an_iteration_goes_on_from_where_its_limit_stopped_it() {
    type Method = fn(&Iteration) -> Result<(usize, Vec<Directed>), Error>;
    let methods: [Method; 2] = [
        |options| jacobi(&report(), &B, options).map(|x| (x.steps(), x.solution().to_vec())),
        |options| two_sided(&report(), &B, options).map(|x| (x.steps(), x.inner().to_vec())),
    ];
    for method in methods {
        let stopped = method(&Iteration::new().limit(3).keep_iterates());
        let Err(Error::NoConvergence { last, steps: 3, iterates, .. }) = stopped else {
            panic!("{stopped:?}")
        };
        assert!(iterates.contains(&last));
        let (steps, x) = method(&Iteration::new().start(&last)).unwrap();
        assert_eq!(method(&Iteration::new()), Ok((steps + 3, x)));
    }
}

#[test]
fn divergence_and_an_unreachable_accuracy_are_errors() {
    let a = points(&[[1, 9], [8, 1]]);
    assert_eq!(contraction(&a), Ok(9.0));
    let diverged = jacobi(&a, &B, &Iteration::new().start(&B));
    assert!(matches!(diverged, Err(Error::NoConvergence { last, .. }) if last[0].is_finite()));
    let stalled = two_sided(&report(), &B, &Iteration::new().accuracy(0.0).limit(usize::MAX));
    assert!(matches!(stalled, Err(Error::NoConvergence { steps: ..100, .. })));
}

#[test]
fn single_precision_estimates_are_proved_too() {
    let (a, b) = (report().map(Directed::round_outward), [Directed::new(0.0_f32, 2.0); 2]);
    let found = two_sided(&a, &b, &Iteration::new()).unwrap();
    let ends = |x: &[Directed<f32>]| oracle::ends(x[0].round_outward());
    let exact = [fraction(1, 5), fraction(2, 5)];
    assert!(oracle::is_subset(&ends(found.inner()), &exact));
    assert!(oracle::is_subset(&exact, &ends(found.outer())));
}

#[test]
fn cramer_solves_vandermonde_systems() {
    let found = cramer(&vandermonde(3), &DATA).unwrap();
    assert_eq!((found.inner(), found.outer()), (&COEFFICIENTS[..], &COEFFICIENTS[..]));
    let rng = &mut Rng::with_seed(6);
    for n in 1..=9 {
        let (a, x) = (vandermonde(n), (0..n).map(|_| whole(rng)).collect::<Vector>());
        assert_eq!(cramer_applies(&a), Ok(true));
        assert_eq!(cramer(&a, &(&a * &x)).unwrap().outer(), &x[..]);
    }
}

#[test]
fn cramer_refuses_the_counterexample_to_its_stated_condition() {
    let a = points(&[[1, 1], [-2, -1]]);
    assert_eq!(cramer_applies(&a), Ok(false));
    assert_eq!(cramer(&a, &DATA[..2]), Err(Error::CramerFails));
}

#[test]
fn cramer_is_right_wherever_it_answers_and_answers_where_it_applies() {
    let rng = &mut Rng::with_seed(7);
    let mut answers = 0;
    for round in 0..300 {
        let n = 2 + round % 2;
        let a = Matrix::from_fn(n, n, |_, _| Directed::point(f64::from(rng.i8(-1..=4)) / 4.0));
        let x: Vector = (0..n).map(|_| whole(rng)).collect();
        match cramer(&a, &(&a * &x)) {
            Ok(found) => {
                assert_eq!(&a * found.outer(), &a * &x);
                answers += 1;
            }
            Err(_) => assert_ne!(cramer_applies(&a), Ok(true)),
        }
    }
    assert!(answers > 50, "{answers}");
}
