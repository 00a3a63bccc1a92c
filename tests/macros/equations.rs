//! `solve!`, on the equations of Popova and Ullrich's section 4.2 and on each step that it can undo.

use directed_interval::{Band, Directed, SolveError, directed, solve};

use crate::directed::assert_brackets;

#[test]
fn a_linear_equation_with_inexact_ends_is_bracketed() {
    assert_brackets(
        solve!(|y| [5.1, 3] - dual([7.2, 11.5]) * y == [1, 2]).unwrap(),
        "2/23",
        "41/72",
    );
}

#[test]
fn substituting_a_solution_gives_the_right_hand_side_back() {
    let c = Directed::new(7.0_f64.sqrt(), 12.0);
    let x = solve!(|x| [2, 3] - exp(1) * x == c).unwrap();
    let (inner, outer) = (x.inner(), x.outer());
    assert!(directed!([2, 3] - exp(1) * inner).inner().is_subset(c));
    assert!(c.is_subset(directed!([2, 3] - exp(1) * outer).outer()));
    assert!((outer.first() + 9.0 / 1.0_f64.exp()).abs() < 1e-14);
}

#[test]
fn the_circuit_has_a_control_band_or_a_tolerance() {
    let (e, r, r0) = (Directed::new(9.0, 11.0), Directed::new(2.0, 4.0), Directed::new(1.5, 2.5));
    let resistance = |v: Directed| solve!(|s| e * r / (r + r0 + s) == v).unwrap();
    let (narrow, wide) = (resistance(Directed::new(2.0, 4.0)), resistance(Directed::new(2.0, 8.0)));
    assert_brackets(narrow, "15/2", "5/2");
    assert_brackets(wide, "2", "5/2");
    assert_eq!([narrow.band(), wide.band()], [Some(Band::Control), Some(Band::Tolerance)]);
}

#[test]
fn rounding_can_leave_the_band_open() {
    assert_eq!(solve!(|x| 3 * x == 1).unwrap().band(), None);
}

#[test]
fn every_step_is_undone() {
    // Each right-hand side is the left at x = [1, 2], worked out by hand.
    for x in [
        solve!(|x| [1, 2] + [2, 4] / ([1, 0] + [1, 1.5] * x) == [5 / 3, 4]),
        solve!(|x| [-3, 0] == -x - [0, 1] + [0, 1]),
        solve!(|x| [4, 5] - x / [-2, -1] == [4.5, 7]),
        solve!(|x| dual(x * 3) == [6, 3]),
        solve!(|x| sqrt(x ^ 3 * [1, 2]) == [1, 4]),
        solve!(|x| log2(4 * x) == [2, 3]),
        solve!(|x| exp2(x) ^ -1 == [0.25, 0.5]),
    ] {
        assert_brackets(x.unwrap(), "1", "2");
    }
}

#[test]
fn what_cannot_be_undone_is_an_error_value() {
    let endless = Directed::new(0.0, f64::INFINITY);
    assert_eq!(solve!(|x| [2, 3] - [-1, 1] * x == 0), Err(SolveError::ZeroDivisor));
    assert_eq!(solve!(|x| [1, 2] + 1 / x == [1, 5]), Err(SolveError::ZeroDivisor));
    assert_eq!(solve!(|x| x / [0, 1] == 1), Err(SolveError::ZeroDivisor));
    assert_eq!(solve!(|x| 0 * x == 1), Err(SolveError::ZeroDivisor));
    assert_eq!(solve!(|x| sqrt(x) == [-1, 1]), Err(SolveError::OutOfRange));
    assert_eq!(solve!(|x| x + endless == 1), Err(SolveError::Undefined));
}

#[cfg(feature = "exact")]
#[test]
fn exact_ends_give_the_exact_solution() {
    let exact = |text: &str| text.parse::<Directed<directed_interval::exact::Rational>>().unwrap();
    let c = exact("[1, 2]");
    let y = solve!(|y| [5.1, 3] - dual([7.2, 11.5]) * y == c).unwrap();
    assert_eq!([y.inner(), y.outer()], [exact("[2/23, 41/72]"), exact("[2/23, 41/72]")]);
}
