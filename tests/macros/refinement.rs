//! Branch and bound: where it converges, and how it ends where it cannot.

use std::ops::ControlFlow::{Break, Continue};

use directed_interval::{Backend, Interval, RefineError, RefineOptions, interval};

use crate::{INF, iv};

#[test]
fn the_six_hump_camel_has_its_published_minimum() {
    let f =
        interval!(|x, y| (4 - 2.1 * x ^ 2 + x ^ 4 / 3) * x ^ 2 + x * y + (4 * y ^ 2 - 4) * y ^ 2);
    let x = [iv(-3.0, 3.0), iv(-2.0, 2.0)];
    let best = f.refine(x, 1e-10);
    let (r, minimum) = (best.enclosure(), -1.031_628_453_489_877);
    assert!(best.converged() && r.gap() <= 1e-10);
    assert!(r.outer().lo() <= minimum + 1e-15 && minimum - 1e-15 <= r.inner().lo());
    let [at_x, at_y] = best.argmin().unwrap();
    assert!((at_x.abs() - 0.089_842).abs() < 1e-4 && (at_y.abs() - 0.712_656).abs() < 1e-4);
    for other in Backend::ALL.iter().filter_map(|&backend| f.on(backend)) {
        assert_eq!(other.refine(x, 1e-10), best);
    }
}

#[test]
fn a_relative_tolerance_scales_with_the_range() {
    let f = interval!(|x| 1e20 * (x ^ 3 - x));
    let best =
        f.refine_with([iv(-1.0, 1.0)], RefineOptions::relative(1e-9), |_| Continue(())).unwrap();
    assert!(best.converged() && best.enclosure().gap() < 1e11);
    assert!(!f.refine([iv(-1.0, 1.0)], 1e-9).converged());
}

#[test]
fn subdivision_proves_continuity_that_one_pass_cannot() {
    let (f, x) = (interval!(|x| 1 / (exp(x) - x - 0.999)), iv(-3.0, 4.7));
    assert!(!f.range([x]).is_continuous());
    let best = f.refine([x], 1e-6);
    assert!(best.converged() && best.enclosure().inner().contains(999.999));
}

#[test]
fn poles_unbounded_boxes_and_a_zero_tolerance_end_early_and_truly() {
    let pole = interval!(|x, y| y / (x - y)).refine([iv(0.0, 1.0), iv(0.3, 0.7)], 1e-9);
    assert!(pole.enclosure().outer().is_entire());
    // Above the pole the values are at least 3/7, and below it at most -1.
    let inner = pole.enclosure().inner();
    assert!(inner.lo() >= 3.0 / 7.0 || inner.hi() <= -1.0, "{inner}");
    let tail = interval!(|x| sin(x) / x - 1 / (x + 1)).refine([iv(1.0, INF)], 1e-9);
    assert!(tail.enclosure().outer().contains(0.341) && tail.enclosure().inner().hi() < 0.35);
    let exact = interval!(|x| sin(x) * x).refine([iv(0.0, 3.0)], 0.0);
    assert!(exact.enclosure().gap() < 1e-14);
    assert!(!pole.converged() && !exact.converged());
    assert!(pole.boxes() + tail.boxes() + exact.boxes() < 30_000);
}

#[test]
fn a_break_is_not_taken_for_continuity_or_monotonicity() {
    let mut options = RefineOptions::absolute(1e-6);
    options.max_boxes = 100;
    let pole = interval!(|x| abs(x + tan(x)))
        .refine_with([iv(1.0, 2.0)], options, |_| Continue(()))
        .unwrap();
    assert!(!pole.enclosure().is_continuous() && pole.enclosure().outer().contains(1e10));
    let sawtooth = interval!(|x| (x - floor(x)) ^ 2).refine([iv(0.3, 1.7)], 1e-6).enclosure();
    assert!(sawtooth.outer().contains(0.0) && sawtooth.outer().contains(0.999), "{sawtooth}");
}

#[test]
fn a_flat_function_stops_at_the_budget() {
    let mut options = RefineOptions::absolute(1e-12);
    options.max_boxes = 1000;
    let best = interval!(|x, y| 1 + sin(x + y) - sin(x) * cos(y) - cos(x) * sin(y))
        .refine_with([iv(0.0, 6.0); 2], options, |_| Continue(()))
        .unwrap();
    assert!(!best.converged() && best.boxes() < 1020 && best.enclosure().outer().contains(1.0));
}

#[test]
fn points_are_given_only_in_the_domain() {
    let best = interval!(|x| sqrt(x - 3) * x).refine([iv(-100.0, 4.0)], 1e-6);
    assert!(
        best.argmin().unwrap()[0] >= 3.0 && best.enclosure().outer().is_subset(iv(-1e-3, 4.001))
    );
    let nowhere = interval!(|x| ln(x)).refine([iv(-2.0, -1.0)], 1e-6);
    assert_eq!((nowhere.argmax(), nowhere.enclosure().outer()), (None, Interval::EMPTY));
}

#[test]
fn the_callback_sees_shrinking_gaps_and_can_stop_the_search() {
    let mut gaps = Vec::new();
    let best = interval!(|x| sin(x) + sin(3 * x)).refine_with(
        [iv(0.0, 20.0)],
        RefineOptions::absolute(0.0),
        |now| {
            gaps.push(now.enclosure().gap());
            if now.enclosure().gap() < 1e-3 { Break(()) } else { Continue(()) }
        },
    );
    assert!(gaps.len() > 2 && gaps.is_sorted_by(|a, b| a >= b));
    assert_eq!(Some(&best.unwrap().enclosure().gap()), gaps.iter().find(|&&gap| gap < 1e-3));
}

#[test]
fn a_nan_tolerance_is_an_error() {
    let refused =
        interval!(|x| x)
            .refine_with([iv(0.0, 1.0)], RefineOptions::relative(f64::NAN), |_| Continue(()));
    assert!(matches!(refused, Err(RefineError::Tolerance(t)) if t.is_nan()));
}

#[test]
#[should_panic(expected = "the tolerance must be zero or positive, but is -1")]
fn a_negative_tolerance_is_refused() {
    let _ = interval!(|x| x).refine([iv(0.0, 1.0)], -1.0);
}

#[test]
fn a_point_of_an_f32_box_is_finite() {
    let best = interval!(|x| x + atan(x)).refine([Interval::<f32>::ENTIRE], 1e-3);
    assert_eq!((best.argmin(), best.argmax()), (Some([f32::MIN]), Some([f32::MAX])));
}

#[test]
fn an_extreme_is_unbounded_until_a_value_is_found() {
    // The float 0.1 is above one tenth, so there is no value, but rounding hides that.
    let best = interval!(|x| sqrt(0.1 - x)).refine([iv(0.1, 1.0)], 1e-9);
    assert_eq!((best.min(), best.max()), (iv(0.0, INF), iv(-INF, 0.0)));
}
