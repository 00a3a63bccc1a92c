//! One extreme, on a box and within a region.

use std::f64::consts::SQRT_2;
use std::ops::ControlFlow::{Break, Continue};

use directed_interval::{Backend, Interval, Optimum, Verdict, interval};

use crate::{INF, budget, iv};

#[track_caller]
fn assert_value<const N: usize>(best: Optimum<N>, exact: f64, boxes: usize) {
    let near = Interval::around(exact, 1e-15 * exact.abs());
    assert!(
        best.converged() && !best.value().is_disjoint(near) && best.boxes() <= boxes,
        "{best:?}"
    );
}

#[test]
fn one_end_takes_fewer_boxes_than_both() {
    let f =
        interval!(|x, y| (4 - 2.1 * x ^ 2 + x ^ 4 / 3) * x ^ 2 + x * y + (4 * y ^ 2 - 4) * y ^ 2);
    let x = [iv(-3.0, 3.0), iv(-2.0, 2.0)];
    assert_value(f.minimize(x, 1e-10), -1.031_628_453_489_877, f.refine(x, 1e-10).boxes());
    assert_value(f.maximize(x, 1e-10), 162.9, 100);
    assert!(interval!(|x| ln(x)).minimize([iv(-2.0, -1.0)], 1e-6).value().is_empty());
}

#[test]
fn an_extreme_has_no_second_bound_until_there_is_a_value() {
    // The float is above one tenth.
    let (f, x) = (interval!(|x| sqrt(0.1 - x)), [iv(0.1, 1.0)]);
    let (least, most) = (f.minimize(x, 1e-6), f.maximize(x, 1e-6));
    assert!(!least.converged() && !most.converged());
    assert_eq!((least.value(), most.value()), (iv(0.0, INF), iv(-INF, 0.0)));
}

#[test]
fn a_point_in_f32_has_a_value() {
    // The nearest floats are below seven tenths, and above one tenth.
    let (f, unit) = (interval!(|x, y| sqrt(x - 0.7) + sqrt(0.1 - y)), Interval::new(0.0_f32, 1.0));
    let within = Some([0.7_f32.next_up(), 0.1_f32.next_down()]);
    assert_eq!(f.minimize([unit; 2], 1e-6).point(), within);
    assert_eq!(f.refine([unit; 2], 1e-6).argmin(), within);
    let step = interval!(|x| if x < 0.7 { 5 } else { x });
    assert_eq!(step.minimize([unit], 1e-9).point(), Some([0.7_f32.next_up()]));
    assert!(interval!(|x| ln(x)).minimize([unit], 1e-6).point().unwrap()[0] > 0.0);
}

#[test]
fn there_is_no_cluster_round_a_minimum_on_the_boundary() {
    let (f, ball) =
        (interval!(|x, y, z| x + 2 * y + 2 * z), interval!(|x, y, z| x ^ 2 + y ^ 2 + z ^ 2 < 1));
    let best = f.minimize_in(&ball, [iv(-9.0, 9.0); 3], 1e-10);
    assert_value(best, -3.0, 2000);
    assert_eq!(ball.check(best.point().unwrap().map(Interval::point)), Verdict::Proved);
    for other in Backend::ALL.iter().filter_map(|&backend| f.on(backend)) {
        assert_eq!(other.minimize_in(&ball, [iv(-9.0, 9.0); 3], 1e-10), best);
    }
}

#[test]
fn equalities_are_proved() {
    let f = interval!(|a, b, c, d| a * d * (a + b + c) + c);
    let region = interval!(|a, b, c, d| a * b * c * d >= 25 && a ^ 2 + b ^ 2 + c ^ 2 + d ^ 2 == 40);
    let best = f.minimize_in(&region, [iv(1.0, 5.0); 4], 1e-5);
    assert!(best.converged() && best.value().contains(17.014_017_289), "{best:?}");
    let (x, f) = ([iv(-9.0, 9.0)], interval!(|x| x));
    assert_value(f.maximize_in(&interval!(|x| x ^ 2 == 2), x, 1e-12), SQRT_2, 50);
    assert_value(f.minimize_in(&interval!(|x| x == 3 && 2 * x == 6), x, 1e-12), 3.0, 50);
    // Both are met to within rounding, but not at one point.
    let apart = interval!(|x| x == 0.1 && x == 0.100000000000000000001);
    assert_eq!(f.minimize_in(&apart, x, 1e-6).point(), None);
    assert_eq!(f.minimize_in(&interval!(|x| x == [1, 2]), x, 1e-6).value(), Interval::EMPTY);
}

#[test]
fn an_empty_region_is_proved_so() {
    let apart = interval!(|x, y| x ^ 2 + y ^ 2 <= 1 && x + y >= 1.415);
    let best = interval!(|x, y| x * y).minimize_in(&apart, [Interval::<f64>::ENTIRE; 2], 1e-6);
    assert!(best.converged() && best.value().is_empty() && best.point().is_none());
    let negative = interval!(|x| x < 0);
    assert!(interval!(|x| x).minimize_in(&negative, [iv(0.0, 9.0)], 1e-6).value().is_empty());
}

#[test]
fn unions_and_tolerances_constrain_too() {
    let (f, x) = (interval!(|x| (x - 1) ^ 2), [iv(-9.0, 9.0)]);
    assert_value(f.minimize_in(&interval!(|x| x <= -1 || x >= 2), x, 1e-9), 1.0, 500);
    assert_value(f.minimize_in(&interval!(|x| percent(x, 20) >= 4), x, 1e-9), 16.0, 500);
    // The objective's own intervals vary, as in a range.
    assert_value(
        interval!(|x| x + [1, 2]).minimize_in(&interval!(|x| x ^ 2 <= 4), x, 1e-9),
        -1.0,
        500,
    );
    assert_value(interval!(|x| sqrt(x)).minimize_in(&interval!(|x| x < 3), x, 1e-6), 0.0, 500);
}

#[test]
fn a_search_that_cannot_end_is_true() {
    let (f, half) = (interval!(|x, y| x - y), interval!(|x, y| x + y >= 0));
    let best = f
        .minimize_in_with(&half, [Interval::ENTIRE; 2], budget(1e-6, 300), |_| Continue(()))
        .unwrap();
    assert!(!best.converged() && best.value().lo() == -INF && best.boxes() < 320, "{best:?}");
    let stopped =
        f.maximize_in_with(&half, [iv(0.0, 1.0); 2], budget(0.0, 99), |_| Break(())).unwrap();
    assert!(stopped.value().is_entire() && !stopped.converged());
    assert!(
        f.minimize_in_with(&half, [iv(0.0, 1.0); 2], budget(f64::NAN, 9), |_| Break(())).is_err()
    );
}
