//! Regions: verdicts, contraction and pavings.

use std::f64::consts::PI;
use std::ops::ControlFlow::Continue;

use directed_interval::Verdict::{Proved, Refuted};
use directed_interval::{Backend, Interval, Paving, interval};

use crate::{INF, budget, holds, iv};

/// The paving encloses this volume. Returns what it leaves undecided.
#[track_caller]
fn undecided<const N: usize>(paving: &Paving<N>, exact: f64) -> f64 {
    let volume = |x: &[Interval; N]| x.iter().map(Interval::width).product::<f64>();
    let [inside, open]: [f64; 2] =
        [paving.inside(), paving.undecided()].map(|all| all.iter().map(volume).sum());
    assert!(inside <= exact + 1e-12 && exact - 1e-12 <= inside + open, "{inside} + {open}");
    open
}

#[test]
fn a_strict_comparison_leaves_out_its_boundary() {
    let unit = [iv(0.0, 1.0)];
    assert_eq!(interval!(|x| x <= 1).check(unit), Proved);
    assert_eq!(interval!(|x| x < 1).counterexample(unit), Some([1.0]));
    assert_eq!(interval!(|x| !(x <= 0)).counterexample(unit), Some([0.0]));
    assert_eq!(interval!(|x| x != 0.25).counterexample(unit), Some([0.25]));
    assert_eq!(interval!(|x| x == 1).check([iv(1.0, 1.0)]), Proved);
    let paving = interval!(|x| x > 0.25 && x < 0.75).pave(unit, 0.01);
    assert!(
        paving.inside().iter().all(|[x]| x.is_interior(iv(0.25, 0.75)))
            && undecided(&paving, 0.5) < 0.01
    );
}

#[test]
fn a_point_without_a_value_is_in_no_region() {
    let x = [iv(-1.0, 1.0)];
    assert_eq!(interval!(|x| sqrt(x) < 2).check(x), Refuted);
    assert_eq!(interval!(|x| !(sqrt(x) > 2)).check(x), Refuted);
    assert_eq!(interval!(|x| 0 / x < 1).counterexample(x), Some([0.0]));
    assert!(undecided(&interval!(|x| sqrt(x) < 2 || x < 5).pave(x, 0.01), 1.0) < 0.02);
    assert!(undecided(&interval!(|x| x < 0.5 || sqrt(x) < 2).pave(x, 0.01), 2.0) < 0.02);
}

#[test]
fn a_comparison_that_holds_can_lead_to_one_without_a_value() {
    let x = [iv(-1.0, 1.0), iv(-2.0, -1.0)];
    assert_eq!(interval!(|x, y| x > 0 && sqrt(y) > 1 || y < 5).check(x), Refuted);
    assert_eq!(interval!(|x, y| !((x < 0 || sqrt(y) > 1) && y > 5)).check(x), Refuted);
    assert_eq!(interval!(|x, y| x < 1 || sqrt(y) > 1).counterexample(x).unwrap()[0], 1.0);
    let (region, x) = (interval!(|x| [-1, 1] > 0 && sqrt(x) > 1 || x < 5), [iv(-2.0, 2.0)]);
    assert!(undecided(&region.pave(x, 0.01), 2.0) < 0.02);
    let best = interval!(|x| x).minimize_in(&region, x, 1e-6);
    assert!(best.converged() && best.value().contains(0.0), "{best:?}");
}

#[test]
fn a_check_finds_a_small_hole() {
    let (region, x) =
        (interval!(|x, y| (x - 0.3) ^ 2 + (y - x ^ 2) ^ 2 > 1e-12), [iv(-5.0, 9.0); 2]);
    let [a, b] = region.counterexample(x).unwrap();
    assert!((a - 0.3).hypot(b - a * a) < 1.001e-6);
    assert_eq!(interval!(|x, y| x * sin(y) + y * cos(x) < 1.4).check([iv(0.0, 1.0); 2]), Proved);
    assert_eq!(interval!(|x| x < 1e300).check([iv(0.0, INF)]), Refuted);
    assert_eq!(region.check([Interval::EMPTY; 2]), Refuted);
}

#[test]
fn contraction_keeps_the_hull_of_a_union() {
    let two = interval!(|x, y| (x - 3) ^ 2 + y ^ 2 <= 1 || (x + 3) ^ 2 + y ^ 2 <= 4);
    assert_eq!(two.contract([Interval::ENTIRE; 2]), [iv(-5.0, 4.0), iv(-2.0, 2.0)]);
    assert_eq!(two.contract([iv(-0.5, 1.5), iv(-9.0, 9.0)]), [Interval::EMPTY; 2]);
    let [x] = interval!(|x| sin(x) >= 0.5).contract([iv(-2.0, 6.0)]);
    assert!((x.lo() - PI / 6.0).abs() < 1e-14 && (x.hi() - 5.0 * PI / 6.0).abs() < 1e-14, "{x}");
    assert_eq!(interval!(|x| x >= [1, 2]).contract([iv(0.0, 5.0)]), [iv(2.0, 5.0)]);
}

#[test]
fn undecided_volume_falls_with_the_width() {
    let (disc, x) = (interval!(|x, y| x ^ 2 + y ^ 2 <= 1), [iv(-2.0, 3.0); 2]);
    let [coarse, fine] = [0.1, 0.0125].map(|width| undecided(&disc.pave(x, width), PI));
    assert!(fine < coarse / 6.0, "{coarse} {fine}");
    // The points within 1 of all points of a segment of length 1: a lens.
    let (lens, area) =
        (interval!(|x, y| (x - [0, 1]) ^ 2 + y ^ 2 <= 1), 2.0 * PI / 3.0 - 0.75_f64.sqrt());
    let [coarse, fine] = [0.1, 0.0125].map(|width| undecided(&lens.pave(x, width), area));
    assert!(fine < coarse / 6.0, "{coarse} {fine}");
    // Above all tangents of a parabola, where the worst value is inside its interval.
    let (t, x) = (iv(-2.0, 2.0), [iv(-1.0, 1.0), iv(0.0, 1.0)]);
    let above = interval!(|x, y| y >= sin(t) * (2 * x - sin(t)));
    let [coarse, fine] = [0.1, 0.0125].map(|width| undecided(&above.pave(x, width), 4.0 / 3.0));
    assert!(fine < coarse / 6.0, "{coarse} {fine}");
}

#[test]
fn a_condition_holds_for_every_value_of_its_intervals() {
    let p = iv(0.0, 1.0);
    let stable = interval!(|q| 9 + 48 * p + 48 * q + 32 * p * q > 0
        && 1 + p + q > 0
        && 16 * p ^ 2 + 16 * q ^ 2 - 16 * p - 16 * q + 7 > 0);
    let paving = stable.pave([iv(-2.0, 2.0)], 1e-6);
    assert!(undecided(&paving, 27.0 / 16.0) < 1e-5);
    assert!(paving.inside().iter().all(|[q]| q.is_interior(iv(-0.1875, 0.25)) || q.lo() > 0.75));
    let t = iv(0.0, 2.0);
    let paving =
        interval!(|a, b, c| a * t ^ 2 + b * t + c >= 2 * t - 1).pave([iv(0.0, 1.0); 3], 0.07);
    assert!(undecided(&paving, 0.60735) < 0.12);
    // Neither side of `||` holds for all values, but one of them holds for each.
    assert_eq!(interval!(|x| p < x || p > 0.4).check([iv(0.5, 0.6)]), Proved);
    assert_eq!(interval!(|x| p < x || p > 0.55).check([iv(0.5, 0.6)]), Refuted);
}

#[test]
fn a_paving_that_is_cut_short_still_covers() {
    let ring = interval!(|x, y| abs(x ^ 2 + y ^ 2 - 2) <= 1);
    let paving = ring.pave_with([iv(-2.0, 2.0); 2], budget(0.0, 700), |_| Continue(())).unwrap();
    assert!(!paving.converged() && paving.boxes() < 710 && undecided(&paving, 2.0 * PI) < 1.0);
    assert!(paving.inside().iter().chain(paving.undecided()).any(|x| holds(x, [1.0, 0.0])));
    for other in Backend::ALL.iter().filter_map(|&backend| ring.on(backend)) {
        assert_eq!(
            other.pave_with([iv(-2.0, 2.0); 2], budget(0.0, 700), |_| Continue(())).unwrap(),
            paving
        );
    }
}

#[test]
fn an_f32_paving_has_no_gap_and_no_excess() {
    let paving = interval!(|x| 3 * x < 1).pave([Interval::<f32>::new(0.0, 1.0)], 0.0);
    let inside = paving.inside().iter().fold(0.0, |end, [x]| x.hi().max(end));
    assert!(3.0 * f64::from(inside) < 1.0 && paving.converged());
    assert_eq!(paving.undecided(), [[Interval::new(inside, 1.0 / 3.0)]]);
}

#[test]
#[should_panic(expected = "the tolerance must be zero or positive, but is NaN")]
fn a_nan_width_is_refused() {
    let _ = interval!(|x| x < 1).pave([iv(0.0, 2.0)], f64::NAN);
}
