//! What the tokens of a formula mean.

use std::cell::Cell;
use std::f64::consts;

use directed_interval::{Enclosure, Interval, interval};

use crate::{assert_exact, assert_sharp, iv};

#[test]
fn powers_bind_as_in_mathematics() {
    let x = iv(1.0, 2.0);
    assert_exact(interval!(-x ^ 2), -4.0, -1.0);
    assert_exact(interval![x ^ -2], 0.25, 1.0);
    assert_exact(interval! { 2^3^2 }, 512.0, 512.0);
    assert_exact(interval!(2 * x ^ 2 / 4 - 1 - 1), -1.5, 0.0);
    assert_sharp(interval!(2 ^ -x), 0.25, 0.5);
}

#[test]
fn only_an_integer_exponent_allows_a_negative_base() {
    let (x, n, k) = (iv(-2.0, 1.0), 3, 3.0);
    assert_exact(interval!(x ^ 3), -8.0, 1.0);
    assert_exact(interval!(x ^ (6 / 2)), -8.0, 1.0);
    assert_exact(interval!(x.powi(n)), -8.0, 1.0);
    assert_exact(interval!(x ^ (n - 1)), 0.0, 4.0);
    assert_exact(interval!(x ^ k), -8.0, 1.0);
    for r in [interval!(x ^ (k / 2)), interval!(x ^ 1.5), interval!(x ^ (n / 2))] {
        assert_eq!((r.outer(), r.is_continuous()), (iv(0.0, 1.0), false));
    }
    assert!(!interval!(x ^ -n).is_continuous());
}

#[test]
fn a_formula_pasted_from_float_code_works() {
    let (x, y) = (iv(1.0, 4.0), &iv(2.0, 3.0));
    assert_exact(interval!(x.sqrt().mul_add(2.0_f64, 1_000.) + *y), 1004.0, 1007.0);
    assert_sharp(interval!(f64::sqrt(x).powf(y).recip()), 0.125, 1.0);
    assert_sharp(interval!(x.log(2.0).max(1.0).clamp(0.0, 1.5)), 1.0, 1.5);
    assert_sharp(interval!((90.0 * x).to_radians().to_degrees()), 90.0, 360.0);
}

#[test]
fn a_literal_is_the_real_number_written() {
    assert_eq!(interval!(0.1).outer(), iv(0.1_f64.next_down(), 0.1));
    assert_exact(interval!(0.1 * 3 - 0.3), 0.0, 0.0);
    assert_exact(interval!(1 / 3 * 3 + 0x10), 17.0, 17.0);
    assert_eq!(interval!(1e-400).outer(), iv(0.0, 5e-324));
    assert_eq!(interval!(-1e400).outer(), iv(f64::NEG_INFINITY, f64::MIN));
    assert_eq!(interval!(PI).outer(), iv(consts::PI, consts::PI.next_up()));
    assert_eq!(interval!(TAU).outer(), iv(consts::TAU, consts::TAU.next_up()));
    assert_exact(interval!(consts::PI), consts::PI, consts::PI);
    let e = iv(5.0, 6.0);
    assert_exact(interval!(e), 5.0, 6.0);
}

#[test]
fn an_inline_interval_is_a_new_variable_unless_it_is_named() {
    assert_exact(interval!([0, 1] - [0, 1]), -1.0, 1.0);
    assert_exact(interval!(let t = [0, 1]; t - t), 0.0, 0.0);
    let tenths = interval!([0.1, 0.3]);
    assert_eq!(tenths.outer(), iv(0.1_f64.next_down(), 0.3_f64.next_up()));
    assert_eq!(tenths.inner(), iv(0.1, 0.3));
    assert_sharp(
        interval!(let t = [0.1, 0.3]; t * exp(t)),
        0.1 * 0.1_f64.exp(),
        0.3 * 0.3_f64.exp(),
    );
    assert_sharp(interval!(cos([-PI / 2, 2 * PI / 3])), -0.5, 1.0);
}

#[test]
fn the_same_place_is_the_same_variable() {
    struct Point {
        x: Interval,
        pair: (Interval, (f64, u8)),
    }
    const HALF: f64 = 0.5;
    let p = Point { x: iv(0.0, 1.0), pair: (iv(0.0, 2.0), (3.0, 4)) };
    let (v, i) = (vec![p.x, p.x], 1);
    assert_exact(interval!(p.x - p.x + v[i] - v[i]), 0.0, 0.0);
    assert_exact(interval!(v[0] - v[1]), -1.0, 1.0);
    assert_exact(interval!(p.pair.0 * HALF + p.pair.1.0 + p.pair.1.1), 7.0, 8.0);
    assert_exact(interval!({ v.len() } * { p.x.sqr() }), 0.0, 2.0);
}

#[test]
#[expect(clippy::explicit_auto_deref, reason = "that spelling is the subject")]
fn one_variable_is_never_counted_as_two() {
    struct Nested {
        t: (u8, (Interval, u8)),
    }
    const V: [Interval; 2] = [Interval::ENTIRE; 2];
    let a = iv(0.0, 1.0);
    let (s, v, i, j) = (Nested { t: (0, (a, 0)) }, [a, a], 1, 0);
    let p = &s;
    assert_exact(interval!(s.t.1.0 - (s.t.1).0 + s.t.0 + s.t.1.1), 0.0, 0.0);
    assert_exact(interval!((*p).t.1.0 - (*p).t.1.0), 0.0, 0.0);
    assert_exact(interval!(v[1] - v[0x1_usize] + v[3 / 2] - (v)[(2 - 1)]), 0.0, 0.0);
    assert_exact(interval!(|_x| { a - a }).range([a]), 0.0, 0.0);
    assert_exact(interval!(|_x| { v.len() / 4 }).range([a]), 0.0, 0.0);
    assert_exact(interval!(v[i] - v[j]), -1.0, 1.0);
    let unproved = [
        interval!((*p).t.1.0 - p.t.1.0),
        interval!(v[i] - v[1]),
        interval!(v[i] - v[j + 1]),
        interval!(V[i] - V[1]),
    ];
    for r in unproved {
        assert!(r.outer().contains(0.0) && r.inner().is_subset(iv(0.0, 0.0)), "{r}");
    }
}

#[test]
#[expect(deprecated, reason = "the warning")]
fn plus_minus_subtracts_with_a_warning() {
    assert_exact(interval! { 10e3 +- 100 }, 9900.0, 9900.0);
}

#[test]
fn an_operand_is_evaluated_once() {
    let (calls, v) = (Cell::new(0), [iv(1.0, 2.0)]);
    let index = || calls.replace(calls.get() + 1) / 100;
    let f = interval!(|x| x * v[index()] - v[index()]);
    assert_exact(f.range([iv(1.0, 1.0)]), 0.0, 0.0);
    assert_exact(f.range([iv(2.0, 2.0)]), 1.0, 2.0);
    assert_eq!(calls.get(), 1);
}

#[test]
fn a_closure_copies_its_operands_and_crosses_threads() {
    let mut k = 2.0;
    let f = interval!(move |x, _| {
        let t = k * x;
        t - x
    });
    k = 10.0;
    let x = iv(1.0, k);
    assert_exact(std::thread::spawn(move || f.range([x, x])).join().unwrap(), 1.0, 10.0);
    assert_eq!(f.natural([x, x]), iv(-8.0, 19.0));
}

#[test]
fn an_integer_that_is_no_float_is_enclosed_and_not_a_variable() {
    let (n, x) = ((1_u64 << 53) + 1, iv(0.0, 0.0));
    let r = interval!(x + n);
    assert!(r.outer().lo() <= 9_007_199_254_740_992.0 && r.outer().hi() >= 9_007_199_254_740_994.0);
    assert!(r.inner().is_empty() && interval!(x + { u64::MAX }).inner().is_empty());
}

#[test]
fn f32_bounds_are_rounded_outward_and_inward() {
    let (x, k) = (Interval::new(1.0_f32, 2.0), 3.0_f32);
    let r: Enclosure<f32> = interval!(x / k);
    let (third, two_thirds) = (1.0_f32 / 3.0, 2.0_f32 / 3.0); // both round up
    assert_eq!(r.outer(), Interval::new(third.next_down(), two_thirds));
    assert_eq!(r.inner(), Interval::new(third, two_thirds.next_down()));
    assert_eq!(interval!(|x| x / 3).range([x]), r);
}

#[test]
#[should_panic(expected = "the operand NaN is not a real number")]
fn a_nan_operand_is_refused() {
    let _ = interval!(1 + { f64::NAN });
}

#[test]
fn large_expansions_fall_back() {
    let [a, b, c, d] = [iv(0.0, 0.25); 4];
    assert_sharp(interval!((a + b + c + d) ^ 40 + a), 0.0, 1.25);
    assert_exact(interval!((4 * a) ^ 1000000), 0.0, 1.0);
}

#[test]
fn both_bounds_print_truly() {
    assert_eq!(format!("{:.3}", interval!([1, 2] / 3)), "[0.334, 0.666] ⊆ range ⊆ [0.333, 0.667]");
}
