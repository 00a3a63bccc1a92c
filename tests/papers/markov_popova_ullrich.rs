//! Markov, Popova and Ullrich, section 2. Its propositions are property tests in `tests/algebra`.

use crate::{d, q};

#[test]
fn a_product_depends_on_the_direction_of_a_factor_that_holds_zero() {
    // Formula (6) as printed leaves the direction out, and gives [2, −6].
    assert_eq!(d("1 2") * d("1 -3"), d("1 -3"));
}

#[test]
fn factors_of_opposite_directions_that_hold_zero_give_zero() {
    assert_eq!(d("-1 2") * d("3 -4"), d("0"));
}

#[test]
fn conjugates_solve_the_three_linear_equations() {
    let (a, b, c) = (d("2 3"), d("7 5"), d("-1 -4"));
    assert_eq!(&a + (&b - a.dual()), b);
    assert_eq!(&a * (&b / a.dual()), b);
    assert_eq!(&a + &c * ((&b - a.dual()) / c.dual()), b);
}

#[test]
fn numbers_of_opposite_signs_distribute_over_an_interval_and_its_conjugate() {
    let (a, b, c) = (q("5"), q("-2"), d("1 3"));
    assert_eq!(&c * a.clone() + c.dual() * b.clone(), &c * (a + b));
}
