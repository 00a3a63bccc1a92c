//! `directed!` against exact Kaucher values.

use directed_interval::{Directed, DirectedEnclosure, Interval, directed};
use num_rational::BigRational;

/// `inner ⊆ exact ⊆ outer`, a few steps apart, for exact ends given as fractions.
#[track_caller]
pub fn assert_brackets(s: DirectedEnclosure, first: &str, second: &str) {
    let order = |x: f64, fraction: &str| {
        BigRational::from_float(x).unwrap().cmp(&fraction.parse().unwrap())
    };
    let (inner, outer) = (s.inner(), s.outer());
    assert!(order(outer.first(), first).is_le() && order(inner.first(), first).is_ge(), "{s}");
    assert!(order(inner.second(), second).is_le() && order(outer.second(), second).is_ge(), "{s}");
    assert!(inner.distance(outer) <= 1e-14 * outer.mag(), "{s}");
}

#[test]
fn one_expression_gives_both_bounds_of_popova_and_ullrichs_example() {
    assert_brackets(
        directed!([11, 9] * ([4, 2] + [2.3, 1.5]) - dual([-7.5, -3.1])),
        "384/5",
        "173/5",
    );
}

#[test]
fn the_dual_of_a_rounded_subexpression_is_rounded_the_right_way() {
    let a = Directed::new(1.0, 2.0);
    assert_brackets(directed!(dual(a / 3 + 0.1) * 7), "161/30", "91/30");
    assert_brackets(directed!(let t = a / 3; dual(dual(t)) + dual(t)), "1", "1");
}

#[test]
fn a_product_with_itself_is_not_a_square() {
    let a = Directed::new(-1.0, 2.0);
    assert_eq!(directed!(a * a).outer(), Directed::new(-2.0, 4.0));
    assert_eq!(directed!(a ^ 2).outer(), Directed::new(0.0, 4.0));
    assert_brackets(directed!([3, 1] ^ -2 + sqrt([9, 4]) + abs(a)), "4", "37/9");
}

#[test]
fn inverses_cancel_exactly_where_they_exist() {
    let (a, straddling, endless) =
        (Directed::new(3.1, 0.7), Directed::new(-1.0, 2.0), Directed::new(0.0, f64::INFINITY));
    for (s, value) in [
        (directed!(exp(a) / 3 - dual(exp(a) / 3)), 0.0),
        (directed!((a * 0.1) / dual(0.1 * a)), 1.0),
    ] {
        assert_eq!([s.inner(), s.outer()], [Directed::point(value); 2]);
    }
    assert!(directed!(straddling / dual(straddling)).outer().is_nan());
    assert!(directed!(endless - dual(endless)).outer().is_nan());
}

#[test]
fn a_value_that_rounding_moves_into_a_domain_is_not_given() {
    assert!(directed!(sqrt([1, -1e-400])).outer().is_nan());
}

#[test]
fn operands_may_be_sets_numbers_and_references() {
    let (a, x, k, n) = (&Directed::new(2.0_f32, 1.0), Interval::new(0.0_f32, 1.0), 0.5_f32, 3_u8);
    assert_eq!(directed!(a * n + x - k).inner(), Directed::new(5.5, 3.5));
}

#[cfg(feature = "exact")]
#[test]
fn exact_ends_give_the_exact_value() {
    use directed_interval::exact::{BigFloat, Rational};
    let exact = |text: &str| text.parse::<Directed<Rational>>().unwrap();
    let (a, third, n) = (exact("[11, 9]"), "1/3".parse::<Rational>().unwrap(), u64::MAX);
    let s = directed!(
        a * ([4, 2] + [2.3, 1.5]) - dual([-7.5, -3.1]) + third + n - 18446744073709551615
    );
    assert_eq!([s.inner(), s.outer()], [exact("[1157/15, 524/15]"), exact("[1157/15, 524/15]")]);

    let fine = a.round_outward::<BigFloat<200>>();
    let s = directed!(fine * PI / 3);
    let error =
        s.inner().round_outward::<Rational>().distance(s.outer().round_outward::<Rational>());
    assert!(s.inner().is_strict_subset(s.outer()) && error < "1e-55".parse().unwrap());
}
