//! Popova and Ullrich, section 3. Comments give the numbers of its inputs.
//!
//! Its irrational ends are only compared, so short decimals stand for them: 2.718 for e, 1.414 for √2.

use directed_interval::Direction::{Improper, Proper};
use directed_interval::exact::{BigFloat, Rational};
use directed_interval::{Directed, Interval, MultiDirected};

use crate::{d, m, pieces, q, set};

/// The `a` and `b` of In[43].
fn a_and_b() -> (MultiDirected<Rational>, MultiDirected<Rational>) {
    (m("1 4, 5, 7 12"), m("8 9, 10 4"))
}

#[test]
fn a_rounded_third_is_enclosed_by_neighbouring_floats() {
    // 1 to 5
    let third = set("1/3").round_outward::<f64>();
    assert_eq!((third.lo(), third.hi()), (1.0 / 3.0, (1.0_f64 / 3.0).next_up()));
}

#[test]
fn ends_may_come_in_either_order_or_coincide() {
    // 8 to 10
    assert!(d("1 4").is_proper() && d("3/4 1/4").is_improper());
    assert_eq!(Directed::point(q("4")), d("4 4"));
}

#[test]
fn outward_rounding_moves_only_an_inexact_end() {
    // 11 to 14, 60, 72 and 73. The paper also widens exact floats such as 0 and 3.
    assert_eq!(d("0").round_outward(), Directed::point(0.0));
    assert_eq!(Directed::point(3.0) - 3.0, Directed::point(0.0));
    assert_eq!(d("2.3 4").round_outward(), Directed::new(2.3, 4.0));
    assert_eq!(d("2.1 3.6").round_outward(), Directed::new(2.1_f64.next_down(), 3.6));
}

#[test]
fn pieces_of_one_direction_merge_and_all_are_sorted() {
    // 15, 16, 18, 21, 24 and 25
    assert_eq!(m("3 2, 2.3 4").pieces(), pieces("2.3 4, 3 2"));
    assert_eq!(m("3 2, 0 7, 0, 2.3 4, 2 -1").pieces(), pieces("0 7, 3 -1"));
    assert_eq!(m("1 3.142, 2.718 5.099, 4 7").pieces(), pieces("1 7"));
    assert_eq!(m("3 2, 2.718 1.414").pieces(), pieces("3 1.414"));
    assert_eq!(m("-1/3 2, 0 5.7, -2/3 -1").pieces(), pieces("-2/3 -1, -1/3 5.7"));
    assert_eq!(m("-1 2, 4 7").pieces(), pieces("-1 2, 4 7"));
}

#[test]
fn each_piece_has_a_direction_and_a_sign() {
    // 19, 20, 22 and 23
    assert!(
        m("-inf -1, 3 -inf")
            .pieces()
            .iter()
            .map(Directed::direction)
            .eq([Some(Proper), Some(Improper)])
    );
    assert!(m("3 2, 2.718 1.414").pieces().iter().map(Directed::direction).eq([Some(Improper)]));
    assert_eq!(d("-1 2").sign(), 0);
    assert!(m("-1/3 2, 0 5.7, -2/3 -1").pieces().iter().map(Directed::sign).eq([-1, 0]));
}

#[test]
fn ends_and_bounds_may_be_infinite() {
    // 26 to 33
    let a = m("4 7, 12 inf");
    assert_eq!(d("-inf -1").first(), Rational::NEG_INFINITY);
    assert!(a.pieces().iter().map(Directed::second).eq([q("7"), q("inf")]));
    assert_eq!(a.span(), set("4 inf"));
    assert_eq!(m("7 1.414, 2.718 3").span().lo(), q("1.414"));
}

#[test]
fn the_magnitude_bounds_every_piece() {
    // 34 and 79
    assert_eq!(m("-5 3, 2 -1").span().mag(), q("5"));
    assert_eq!(m("-11 -7, 2 3").span().mag(), q("11"));
}

#[test]
fn the_proper_projection_does_not_round() {
    // 35 and 36
    assert_eq!(
        Directed::new(f64::MIN_POSITIVE, -6.0).proper(),
        Interval::new(-6.0, f64::MIN_POSITIVE)
    );
}

#[test]
fn the_join_is_taken_piece_by_piece() {
    // 37, 38 and 82
    assert_eq!(m("-inf -13, 2.718 -1").join(&m("2 1.414")).pieces(), pieces("-inf 1.414, 2 1.414"));
    assert_eq!(m("2.3 4, -1 12").join(&m("5.7")), m("-1 12"));
    assert_eq!(d("2 3").join(d("5 7")), d("2 7"));
}

#[test]
fn a_union_merges_only_pieces_that_meet() {
    // 80 and 81
    assert_eq!(m("2 4, 3 7").pieces(), pieces("2 7"));
    assert_eq!(m("2 3, 5 7").pieces().len(), 2);
}

#[test]
fn the_meet_of_disjoint_intervals_is_improper() {
    // 39 and 40
    assert_eq!(d("-12 -3").meet(d("4 7")), d("4 -3"));
    let all = m("-3 2.646, 2.3 -1.1").meet(&m("2.718 inf, 3/2 -2")).meet(&m("-11 -inf, 7 2"));
    assert_eq!(all.pieces(), pieces("7 -inf"));
}

#[test]
fn a_number_includes_an_improper_interval_around_it() {
    // 41, 42 and 89
    assert!(d("7 2").is_strict_subset(d("5")) && !d("5").is_strict_subset(d("7 2")));
    assert!(m("2.3").is_strict_subset(&m("1 3, 7 12")) && m("7 1").is_strict_subset(&m("2.3")));
}

#[test]
fn inclusion_finds_some_piece_for_each_piece() {
    // 44, 45, 87, 88 and 90
    let (a, b) = a_and_b();
    assert!(m("2.718").is_subset(&a) && b.is_strict_subset(&a));
    assert!(m("7 10").is_subset(&m("1 3, 4, 7 12")) && d("8 9").is_strict_subset(d("7 10")));
    assert!(!m("-0.757 0.909, 1.414 2.718").is_strict_subset(&m("-inf -100")));
    // 46 holds with each later argument inside the first, though not as a chain.
    assert!(m("2.718").is_strict_subset(&a) && !m("2.718").is_strict_subset(&b));
}

#[test]
fn inclusion_of_pieces_goes_one_way_and_strict_inclusion_needs_every_piece() {
    // 47, 48 and 91 to 93
    let (a, b) = (m("-7 -12, 4 13"), m("4 5, 6 7"));
    assert!(b.is_subset(&a) && !a.is_subset(&b));
    let (wider, narrower) = (m("2 3.001, 7 12"), m("2 3, 7 12"));
    assert!(narrower.is_subset(&wider) && !narrower.is_strict_subset(&wider));
}

#[test]
fn the_component_order_finds_some_piece_for_each_piece() {
    // 49, 50 and 86
    let (a, _) = a_and_b();
    assert!(!m("-7 -12, 4 13").is_less(&m("4 5, 6 7")));
    assert!(m("1 4").is_less_or_equal(&a));
    assert!(!m("-inf -100").is_greater_or_equal(&m("-0.757 -0.416, 1.414 2.718")));
    // 51 prints the answer to `a <= [1, 4]`. By the definition in section 3.3, `[1, 4] >= a` holds.
    assert!(!a.is_less_or_equal(&m("1 4")) && m("1 4").is_greater_or_equal(&a));
}

#[test]
fn the_component_order_is_reflexive_unlike_precedence() {
    // 94 to 96
    assert!(!set("1 3").strictly_precedes(set("3 7")) && !set("1 3").precedes(set("1 3")));
    assert_eq!(d("1 3").ends_cmp(d("3 7")), Some(std::cmp::Ordering::Less));
    assert_eq!(d("1 3").ends_cmp(d("1 3")), Some(std::cmp::Ordering::Equal));
}

#[test]
fn membership_ignores_the_direction() {
    // 52 to 55
    assert!(m("12 3").contains(q("3")) && m("12 3").interior_contains(q("5")));
    assert!(m("5").is_within(&m("12 3")) && !m("5").is_subset(&m("12 3")));
    assert!(m("-0.757 0.909").contains(q("0")) && !m("1 2").is_interior(&m("-0.757 0.909")));
}

#[test]
fn conjugation_and_subtraction_work_on_every_piece() {
    // 56 to 59
    let (a, b) = a_and_b();
    assert_eq!(a.dual().pieces(), pieces("4 1, 5 5, 12 7"));
    assert_eq!((&a - &b.dual()).pieces(), pieces("-9 8, -3 -4"));
    assert_eq!(m("2 3") + q("5.7"), m("7.7 8.7"));
}

#[test]
fn division_through_zero_gives_two_unbounded_pieces() {
    // 61
    assert_eq!((m("1") / m("3 -2")).pieces(), pieces("-1/2 -inf, inf 1/3"));
}

#[test]
fn a_power_has_no_excess_points() {
    // 62
    assert_eq!(m("-2 4").powi(4), m("0 256"));
}

#[test]
fn an_interval_cancels_against_its_conjugate() {
    // 63 to 70
    let (mut a, mut b) = (d("3.1 -2"), d("-7.3 -1"));
    assert_eq!((&a - a.dual(), &b / b.dual()), (d("0"), d("1")));
    a -= a.dual();
    b /= b.dual();
    assert_eq!((a, b), (d("0"), d("1")));
}

#[test]
fn irrational_ends_are_enclosed() {
    // 71
    let a = Directed::new(Directed::point(7.0).sqrt().first(), Directed::point(1.0).exp().second());
    assert!(d("2.64575131106459059 2.71828182845904524").is_subset(a.round_outward()));
    assert!(a.round_outward().distance(d("2.645751311064591 2.718281828459045")) < q("1e-15"));
}

#[test]
fn conjugation_turns_outward_rounding_into_an_inner_bound() {
    // 74 to 77
    fn outward<T: directed_interval::Endpoint>(
        inputs: [Directed<Rational>; 4],
    ) -> Directed<Rational> {
        let [a, b, c, d_dual] = inputs.map(|x| x.round_outward::<T>());
        (a * (b + c) - d_dual).round_outward()
    }
    let inputs = [d("11 9"), d("4 2"), d("2.3 1.5"), d("-7.5 -3.1").dual()];
    let (conjugates, exact) = (inputs.each_ref().map(Directed::dual), d("76.8 34.6"));
    assert_eq!(outward::<Rational>(inputs.clone()), exact);
    for (outer, inner, gap) in [
        (outward::<f64>(inputs.clone()), outward::<f64>(conjugates.clone()).dual(), "1e-13"),
        (outward::<BigFloat<200>>(inputs), outward::<BigFloat<200>>(conjugates).dual(), "1e-57"),
    ] {
        assert!(inner.is_strict_subset(&exact) && exact.is_strict_subset(&outer));
        assert!(inner.distance(outer) < q(gap));
    }
}

#[test]
fn an_indeterminate_end_propagates_and_compares_false() {
    // 97, 98 and 103 to 105. Here it spoils both ends of a meet, and leaves no member.
    let a = d("3 inf") - q("inf");
    assert!(a.first() == q("-inf") && a.second().is_nan() && (&a + d("5 7")).is_nan());
    assert_eq!(d("2 3").ends_cmp(&a), None);
    assert!(!a.contains(q("-inf")) && a.meet(d("2 3")).is_nan());
}

#[test]
fn a_common_factor_is_not_taken_out_of_a_dot_product() {
    // 106 to 113
    let terms = ["-3", "1", "2"].map(|weight| d("5 7") * q(weight));
    assert_eq!(terms.iter().fold(d("0"), |sum, term| sum + term), d("-6 6"));
}

#[test]
fn divided_differences_of_equal_intervals_do_not_vanish() {
    // 114 and 115
    let mut column: Vec<_> = (1..=4).map(|x| set("-1/2 1/2") + Rational::new(x, 10_000)).collect();
    for (order, coefficient) in
        (1..).zip(["-4999/10000 5001/10000", "-9999/10000 10001/10000", "-1 1", "-2/3 2/3"])
    {
        assert_eq!(column[0], set(coefficient));
        column =
            column.windows(2).map(|pair| (&pair[1] - &pair[0]) / Rational::from(order)).collect();
    }
}
