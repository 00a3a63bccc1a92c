use directed_interval::Directed;
use directed_interval::linear::SolutionSet::United;
use directed_interval::linear::*;

use crate::systems::*;

/// What each solver says of the system.
fn verdicts(a: &Matrix, b: &[Directed]) -> [Option<Error>; 6] {
    let options = Iteration::new();
    [
        formal_solve(a, b).err(),
        jacobi(a, b, &options).err(),
        two_sided(a, b, &options).err(),
        cramer(a, b).err(),
        outer_box(a, b).err(),
        bracket(a, b).err(),
    ]
}

#[test]
fn every_solver_names_bad_input() {
    let mut not_a_number = report();
    not_a_number[(1, 0)] = d(0.0, f64::NAN);
    let unbounded = [B[0], d(0.0, f64::INFINITY)];
    let cases: [(Matrix, &[Directed], Error); 4] = [
        (points(&[[1, 2]]), &B[..1], Error::NotSquare { rows: 1, cols: 2 }),
        (report(), &DATA, Error::SizeMismatch { expected: 2, found: 3 }),
        (not_a_number, &B, Error::NotANumber(Entry::Matrix(1, 0))),
        (report(), &unbounded, Error::Unbounded(Entry::RightSide(1))),
    ];
    for (a, b, error) in cases {
        assert_eq!(verdicts(&a, b), [(); 6].map(|()| Some(error.clone())));
    }
}

#[test]
fn every_solver_accepts_the_empty_system() {
    assert_eq!(verdicts(&points::<0>(&[]), &[]), [const { None }; 6]);
}

#[test]
fn the_iterations_check_the_diagonal_and_their_options() {
    let swapped = points(&[[1, 1], [1, 0]]);
    assert_eq!(contraction(&swapped), Err(Error::ZeroOnDiagonal(1)));
    assert_eq!(two_sided(&swapped, &B, &Iteration::new()), Err(Error::ZeroOnDiagonal(1)));
    let with = |options: Iteration| jacobi(&report(), &B, &options).unwrap_err();
    assert_eq!(with(Iteration::new().accuracy(f64::NAN)), Error::InvalidAccuracy);
    assert_eq!(with(Iteration::new().accuracy(-1.0)), Error::InvalidAccuracy);
    assert_eq!(with(Iteration::new().start(&DATA)), Error::SizeMismatch { expected: 2, found: 3 });
}

#[test]
fn cramer_wants_a_regular_point_matrix() {
    assert_eq!(cramer(&report(), &B), Err(Error::NotAPoint(Entry::Matrix(0, 0))));
    assert_eq!(cramer_applies(&points(&[[1, 2], [2, 4]])), Err(Error::Singular));
}

#[test]
fn solution_sets_want_sets_and_real_points() {
    let improper = Error::Improper(Entry::Matrix(0, 0));
    assert_eq!(outer_box(&report().dual(), &B), Err(improper.clone()));
    assert_eq!(United.inner_box(&report().dual(), &B), Err(improper));
    let error = United.contains(&report(), &B, &[0.0, f64::NAN]).unwrap_err();
    assert_eq!(error.to_string(), "entry 1 of the vector of unknowns is NaN");
}

#[test]
fn ragged_rows_are_refused() {
    let ragged = Matrix::from_rows(&[&B[..], &DATA[..]]);
    assert_eq!(ragged, Err(Error::SizeMismatch { expected: 2, found: 3 }));
}
