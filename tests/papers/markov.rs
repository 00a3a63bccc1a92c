//! Markov, on the ranges of monotone functions. His propositions are property tests in `tests/algebra`.

use directed_interval::{Directed, Direction, Interval};

use crate::{d, q, set};

/// `exp(−x) + atan(x)` at 1 and 2, truncated to 20 places. It increases between them.
const H: &str = "1.15327760456889063121 1.24248400103070319491";

#[test]
fn the_inner_sum_gives_the_range_of_exp_minus_x_plus_atan_x() {
    let x = Interval::new(1.0, 2.0);
    let (f, g) = ((-x).exp(), x.atan());
    // Rounding widens both operands, and an inner sum is not isotone, so this is close and no bound.
    let range = Directed::from(f.inner_add(g).round_outward());
    assert!(range.distance(d(H)) < q("1e-15"));
    assert!((f + g).width() > 6.0 * f.inner_add(g).width());
}

#[test]
fn the_sum_of_directed_ranges_gives_that_range_with_its_direction() {
    let h = |x: Directed| (-x.dual()).exp() + x.atan();
    let x = Directed::new(1.0, 2.0);
    let (outer, inner) = (h(x).round_outward(), h(x.dual()).dual().round_outward());
    assert!(inner.is_subset(d(H)) && d(H).is_subset(&outer) && inner.distance(outer) < q("2e-15"));
    // Left of zero the function decreases.
    assert_eq!(h(Directed::new(-2.0, -1.0)).direction(), Some(Direction::Improper));
}

#[test]
fn negation_keeps_the_direction_and_the_inverses_turn_it() {
    let a = Directed::from_parts(set("2 4"), Direction::Improper);
    assert_eq!(-&a, Directed::from_parts(set("-4 -2"), Direction::Improper));
    assert_eq!(a.opposite(), Directed::from_parts(set("-4 -2"), Direction::Proper));
    assert_eq!(a.inverse(), Directed::from_parts(set("1/4 1/2"), Direction::Proper));
    assert_eq!(a.recip(), Directed::from_parts(set("1/4 1/2"), Direction::Improper));
}

#[test]
fn the_negative_and_the_reciprocal_are_the_inner_inverses() {
    let a = set("2 7");
    assert_eq!(a.clone().inner_add(-&a), set("0"));
    assert_eq!(a.clone().inner_mul(a.recip()), set("1"));
}
