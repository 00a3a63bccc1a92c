//! Each method where it pays, and each of its hypotheses where it fails.

use directed_interval::Monotonicity::{Constant, Decreasing, Increasing, Unknown};
use directed_interval::{Directed, Interval, interval};

use crate::{INF, assert_exact, assert_sharp, iv};

#[test]
fn rewriting_makes_a_variable_occur_once() {
    let (x, y) = (iv(-1.0, 2.0), iv(0.0, 1.0));
    assert_exact(interval!(x * x - 2 * x), -1.0, 3.0);
    assert_exact(interval!(x * y + x + y), -1.0, 5.0);
    assert_exact(interval!(x ^ 2 + 2 * x * y + y ^ 2), 0.0, 9.0);
    assert_exact(interval!(x ^ 3 + 3 * x ^ 2 + 3 * x + 1), 0.0, 27.0);
    assert_exact(interval!(sin(4 * x) ^ 2 - 2 * sin(4 * x)), -1.0, 3.0);
    assert_exact(interval!(x ^ 2 / (4 + x ^ 2)), 0.0, 0.5);
    assert_exact(interval!((y ^ 2 - 4) / (y - 2)), 2.0, 3.0);
    assert_exact(interval!((y + 0.5) ^ -4 - 2 * (y + 0.5) ^ -2), -1.0, 8.0);
}

#[test]
fn a_rewritten_form_does_not_cost_digits() {
    let x = iv(1e-20, 2e-20);
    assert_sharp(interval!(x / (1 + x)), 1e-20, 2e-20);
    assert_sharp(interval!(x * (1 - x)), 1e-20, 2e-20);
}

#[test]
fn a_rewrite_never_widens_the_domain_of_the_inner_bound() {
    let x = iv(-1.0, 1.0);
    for r in [
        interval!(x / x),
        interval!(sqrt(x) ^ 2),
        interval!(x + 0 * ln(x)),
        interval!(x + (1 / x) ^ 0),
    ] {
        assert!(r.inner().is_empty() && !r.is_continuous() && r.gap() == INF, "{r}");
    }
    assert_exact(interval!((x ^ 2) ^ 0.5), 0.0, 1.0);
    let nowhere = interval!(x + 0 * ln(x - 2));
    assert!(nowhere.outer().is_empty() && nowhere.gap() == 0.0);
}

#[test]
fn monotone_variables_go_to_their_corners() {
    let (x, y) = (iv(1.0, 3.0), iv(1.0, 7.0));
    assert_exact(interval!(x / (x + y)), 0.125, 0.75);
    assert_sharp(
        interval!(exp(-x) + atan(x)),
        (-1.0_f64).exp() + 1.0_f64.atan(),
        (-3.0_f64).exp() + 3.0_f64.atan(),
    );
    // The sign by x is known only once y is pinned.
    assert_exact(interval!(abs(x) * (y - 2) + max(x, 0) * 0.5 + 8 * y), 6.5, 72.5);
}

#[test]
fn a_corner_beside_an_exact_argument_stays_within_natural() {
    // exp(0) is exactly 1, but the enclosure of exp(1e-160) reaches below 1.
    let f = interval!(|x| PI * x - exp(1.5 * x));
    assert_eq!(f.outer([iv(0.0, 1e-160)]).hi(), (-1.0_f64).next_up());
}

#[test]
fn a_monotone_subexpression_is_sharp_inside_one_that_is_not() {
    let x = iv(1.0, 2.0);
    let [lo, hi] = [1.0_f64, 2.0].map(|x| x.exp() - 2.0 * x);
    let r = interval!(abs(exp(x) - 2 * x - 1));
    assert!(
        lo < 1.0 && r.outer().lo() == 0.0 && (r.outer().hi() - (hi - 1.0)).abs() < 1e-14,
        "{r}"
    );
    assert_sharp(interval!(1 / (exp(x) - 2 * x)), 1.0 / hi, 1.0 / lo);
}

#[test]
fn a_derivative_of_one_sign_proves_nothing_across_a_break() {
    let x = iv(1.0, 2.0);
    assert!(interval!(tan(x) + x).outer().is_entire());
    assert!(interval!(abs(tan(x) + x) + x).outer().contains(1e10));
    let sawtooth = interval!((x - 0.25 - floor(x - 0.25)) ^ 2 + 0 * x);
    assert!(
        sawtooth.outer().contains(0.0)
            && sawtooth.outer().contains(0.99)
            && sawtooth.inner().is_empty()
    );
    assert!(interval!(atan2(x - 1.5, -1)).inner().is_empty());
    assert_eq!(interval!(|x| x - floor(x)).monotonicity([x]), [Unknown]);
    assert_eq!(interval!(|x| x - floor(x)).gradient([x]), [Interval::ENTIRE]);
}

#[test]
fn conjugation_is_only_for_a_variable_that_occurs_once() {
    let x = iv(0.0, 1.0);
    // Kaucher's value is [-1, 1] times sin 1; the range is one point.
    assert!(interval!(sin(x) - sin(abs(x))).inner().is_subset(iv(0.0, 0.0)));
    assert_exact(interval!(sin(7 * x) * [1, 2]), -2.0, 2.0);
}

#[test]
fn an_inexact_constant_is_one_unknown_point() {
    let x = iv(0.0, 0.0);
    for r in [interval!(x + 0.1), interval!(x + PI), interval!(x + 1e-400), interval!(x + sqrt(2))]
    {
        assert!(r.inner().is_empty() && r.is_continuous(), "{r}");
    }
}

#[test]
fn infinity_is_not_a_corner() {
    let (x, unit) = (iv(-INF, 1.0), iv(0.0, 1.0));
    assert_eq!(interval!(unit * x).outer(), x);
    assert_eq!(interval!(x * unit).outer(), x);
    let negative = iv(-INF, -1.0);
    let limit_zero = interval!(sqrt(-1 / negative) - 1 / negative);
    assert!(limit_zero.outer().lo() == 0.0 && limit_zero.inner().lo() > 0.0, "{limit_zero}");
    for side in [x, -x, Interval::ENTIRE] {
        // The least value is -27/256, at 3/4.
        let quartic = interval!(side ^ 4 - side ^ 3).outer();
        assert!(quartic.contains(-0.105) && quartic.hi() == INF, "{quartic}");
        let cubic = interval!(side ^ 3 - side).outer();
        assert!(cubic.contains(0.38) && cubic.contains(-0.38), "{cubic}");
    }
    let r = interval!(exp(x));
    assert!(r.outer().lo() == 0.0 && r.inner().lo() > 0.0);
    assert_eq!(interval!(x + exp(x - 1)).outer(), iv(-INF, 2.0));
}

#[test]
fn bernstein_bounds_find_the_corners_of_a_multilinear_formula() {
    let [x, y, z] = [iv(-1.0, 1.0); 3];
    assert_eq!(interval!(x * y + y * z + z * x).outer(), iv(-1.0, 3.0));
}

#[test]
fn the_excess_at_a_turning_point_is_small() {
    // The least value is 1, at 0. Natural evaluation gives -0.63.
    let r = interval!(|x| exp(x) - x).range([iv(-1.0, 1.0)]);
    assert!(r.outer().lo() <= 1.0 && r.inner().lo() >= 1.0 && r.gap() < 0.02, "{r}");
}

#[test]
fn pieces_prove_a_divisor_free_of_zero() {
    let r = interval!(|x| 1 / (exp(x) - x)).range([iv(-1.0, 2.0)]);
    assert!(
        r.is_continuous()
            && r.inner().contains(0.99)
            && r.outer().contains(1.0)
            && r.outer().hi() < 1.1,
        "{r}"
    );
}

#[test]
fn gradients_and_directions_are_reported_for_each_parameter() {
    let (f, x) = (interval!(|x, y, z, w| x * y - y ^ 2 + 0 * z + abs(w)), iv(1.0, 2.0));
    let boxed = [x, x, x, iv(-1.0, 1.0)];
    assert_eq!(f.gradient(boxed), [x, iv(-3.0, 0.0), iv(0.0, 0.0), iv(-1.0, 1.0)]);
    assert_eq!(f.monotonicity(boxed), [Increasing, Decreasing, Constant, Unknown]);
    assert_eq!(f.gradient([Interval::EMPTY, x, x, x]), [Interval::EMPTY; 4]);
}

#[test]
fn an_exponent_that_rewriting_makes_huge_has_no_false_derivative() {
    let [slope, _] = interval!(|x, z| x ^ (z - z + 1e9)).gradient([iv(1.0, 1.0); 2]);
    assert!(slope.contains(1e9));
}

#[test]
fn markovs_example_has_a_directed_range_away_from_zero() {
    let h = interval!(|x| exp(-x) + atan(x));
    let falling = h.directed_range(iv(-2.0, -1.0)).unwrap();
    let exact = Directed::new(6.281_907_381_136_56, 1.932_883_665_061_597);
    assert!(
        falling.outer().distance(exact) < 1e-14
            && falling.inner().is_strict_subset(falling.outer())
    );
    assert!(h.directed_range(iv(1.0, 1.125)).unwrap().inner().is_proper());
    assert!(h.directed_range(iv(-1.0, 1.0)).is_none() && h.directed_range(iv(1.0, INF)).is_none());
    assert!(interval!(|x| x + [0, 1]).directed_range(iv(0.0, 1.0)).is_none());
}

#[test]
fn explain_names_the_forms_and_the_repeats() {
    assert!(interval!(|x| x * (1 - x)).explain().contains("(x - 0.5)^2"));
    let text = interval!(|x, y| x ^ 3 - x + y).explain();
    assert!(text.contains("repeated: x;") && text.contains("Bernstein"), "{text}");
}

#[test]
fn a_derivative_that_is_zero_over_zero_on_a_face_proves_nothing_false() {
    let (x, y) = (iv(0.0, 1.0), iv(0.0, 1.0));
    for r in [
        interval!(x / (1 + sqrt(x * y))),
        interval!(x * (1 - sqrt(x * y))),
        interval!(x / (1 + cbrt(x * y))),
        interval!(x / (1 + hypot(x * y, y))),
        interval!(x / (1 + (x * y) ^ 0.25)),
        interval!(x / (1 + acos(1 - x * y))),
    ] {
        assert!(x.is_subset(r.outer()) && r.inner().is_subset(x), "{r}");
    }
    let (zero, y) = (iv(0.0, 0.0), iv(-1.0, 3.0));
    assert_exact(interval!(y * (2 + sqrt(zero * y))), -2.0, 6.0);
    let (k, x) = (0.0, iv(1.0, 2.0));
    assert_exact(interval!(x / (1 + sqrt(k * x))), 1.0, 2.0);
}

#[test]
fn a_number_with_an_integer_value_allows_a_negative_base() {
    let (y, g) = (iv(-3.0, 1.0), 2.0);
    assert_exact(interval!(y.powf(g)), 0.0, 9.0);
    assert_exact(interval!(y ^ (g + 1)), -27.0, 1.0);
    assert_exact(interval!(y ^ sqrt(4)), 0.0, 9.0);
    assert_eq!(interval!(y ^ (g / 4)).outer(), iv(0.0, 1.0));
    // Rounding hides whether these are integers.
    for r in [interval!(y ^ ln(exp(g))), interval!(y ^ (sqrt(g) * sqrt(2)))] {
        assert!(iv(0.0, 9.0).is_subset(r.outer()) && r.inner().is_empty(), "{r}");
    }
    let interval = iv(2.0, 2.0);
    assert_eq!(interval!(y ^ interval).outer(), iv(0.0, 1.0));
}

#[test]
fn a_derivative_at_a_point_is_found_where_a_part_has_none() {
    let zero = [iv(0.0, 0.0)];
    assert!(interval!(|x| cbrt(x ^ 3)).gradient(zero)[0].contains(1.0));
    assert!(interval!(|x| sign(x) * abs(x)).gradient(zero)[0].contains(1.0));
    assert_eq!(interval!(|x| x ^ 3 + 2 * x).gradient(zero), [iv(2.0, 2.0)]);
    assert_eq!(interval!(|x, y| x * floor(y)).gradient([iv(1.0, 1.0); 2])[0], iv(1.0, 1.0));
}

#[test]
fn a_number_is_one_point_even_if_no_float_holds_it() {
    let (n, w, y) = ((1_i64 << 53) + 1, -1.0 - f64::EPSILON, iv(0.0, 0.0));
    // (1 + 2⁻⁵²)^(2⁵⁴ + 2) is e⁴ to fifteen digits.
    assert!(interval!((w ^ n) ^ 2 + y ^ 3 - y).outer().contains(54.598_15));
    let x = iv(0.0, 1024.0);
    let r = interval!(x + n);
    assert!(!r.inner().is_empty() && r.inner().lo() >= 9_007_199_254_740_994.0, "{r}");
    let (k, x) = (3.0, iv(-1.0, 2.0));
    assert_exact(interval!(k * abs(x) + sign(k) * k), 3.0, 9.0);
}

#[test]
fn a_specification_is_proved_only_where_the_formula_has_a_value() {
    use directed_interval::Verdict::{Proved, Refuted, Undecided};
    let (f, allowed) = (interval!(|u, v| sqrt(u ^ 2 - v ^ 2)), iv(0.0, 5.0));
    let verdict = |u, v| f.range([u, v]).check(allowed);
    assert_eq!(verdict(iv(4.0, 5.0), iv(0.0, 3.0)), Proved);
    assert_eq!(verdict(iv(4.0, 6.0), iv(0.0, 3.0)), Refuted);
    assert_eq!(verdict(iv(1.0, 2.0), iv(3.0, 4.0)), Refuted);
    assert_eq!(verdict(iv(1.0, 5.0), iv(3.0, 4.0)), Undecided);
    let steps = interval!(floor([0, 4]));
    assert!(steps.is_defined() && !steps.is_continuous() && steps.check(allowed) == Proved);
    assert!(
        interval!(atan2([-1, 1], -1)).is_defined() && !interval!(atan2([0, 1], 0)).is_defined()
    );
}

#[test]
fn a_double_root_survives_rewriting() {
    let x = iv(1.0 + 2e-9, 1.0 + 3e-9);
    let (lo, hi) = ((x.lo() - 1.0).powi(2), (x.hi() - 1.0).powi(2));
    assert_sharp(interval!(x ^ 2 - 2 * x + 1), lo, hi);
    assert_sharp(interval!(3 + x ^ 2 - 2 * x - 2), lo, hi);
}

#[test]
fn a_reciprocal_that_is_also_a_divisor_keeps_its_power() {
    let x = iv(1.0, 2.0);
    let at = |x: f64| (1.0 / x.atan() - 1.0 / x).powi(-2);
    let r = interval!(((1 / atan(x) - 1 / x) / x * x) ^ -2);
    assert!(r.outer().contains(at(2.0) + 1e-9) && r.outer().contains(at(1.0) - 1e-9), "{r}");
    assert!(r.inner().is_subset(iv(at(2.0) - 1e-9, at(1.0) + 1e-9)), "{r}");
}

#[test]
fn a_bernstein_coefficient_that_overflows_is_not_lost() {
    let f = interval!(|x, y, z| (x - (x * z - 0.9) ^ 3) * (x * y));
    // At (2, ±1, 0) it is ±5.458.
    assert!(iv(-5.4, 5.4).is_subset(f.outer([iv(2.0, 1e160), iv(-1.0, 1.0), iv(0.0, 1.0)])));
}

#[test]
fn a_tighter_argument_does_not_widen_the_outer_bound() {
    let (f, x) = (interval!(|x| exp(x * (x / x))), [iv(-1e160, -5e-324)]);
    assert_eq!((f.outer(x), f.natural(x)), (iv(0.0, 1.0), iv(0.0, 1.0)));
}

#[test]
fn back_ends_agree_where_two_forms_have_no_value_in_common() {
    let f = interval!(|y, z| {
        let u = z - z ^ 2;
        (y - 3 - exp(if sqrt(y - 0.5) > 1 || 0.5 <= y { ln(u) * u + z } else { y })) ^ -2
    });
    let x = [iv(1.0, 2.0); 2];
    assert_eq!(f.on(directed_interval::Backend::Portable).unwrap().range(x), f.range(x));
    assert!(!f.range(x).is_defined());
}
