//! The methods for boxes that stay loose, each where it pays and where its hypothesis fails.

use directed_interval::{Formula, Function, Interval, interval};

use crate::{INF, assert_sharp, iv};

/// Refinement puts each outer end within 10⁻⁶ of these, on the outside.
#[track_caller]
fn assert_refined(f: Function<impl Formula, 1>, x: Interval, lo: f64, hi: f64) {
    let outer = f.refine([x], 1e-7).enclosure().outer();
    assert!(iv(lo + 1e-15, hi - 1e-15).is_subset(outer), "{outer:?}");
    assert!(outer.is_subset(iv(lo - 1e-6, hi + 1e-6)), "{outer:?}");
}

#[test]
fn a_taylor_form_bounds_the_error_of_an_approximation() {
    // The first terms that are left out, at 0.8.
    let end = (7..20).step_by(2).map(|n| {
        let factorial: f64 = (1..=n).map(f64::from).product();
        0.8_f64.powi(n) / factorial * if n % 4 == 3 { 1.0 } else { -1.0 }
    });
    let end: f64 = end.sum();
    let r = interval!(|x| sin(x) - (x - x ^ 3 / 6 + x ^ 5 / 120)).range([iv(-0.8, 0.8)]);
    assert!(r.outer().contains(end * (1.0 - 1e-14)) && r.outer().hi() < 1.01 * end, "{r}");
}

#[test]
fn a_root_beside_its_own_argument_is_exact() {
    let (x, y) = (iv(1.0, 1e6), iv(0.5, 3.0));
    assert_sharp(interval!(sqrt(x + y) - sqrt(x)), 0.5 / (1_000_000.5_f64.sqrt() + 1e3), 1.0);
    let (u, v) = (iv(-3.0, 12.0), iv(4.0, 5.0));
    assert_sharp(interval!(u / sqrt(u ^ 2 + v ^ 2)), -0.6, 12.0 / 160_f64.sqrt());
    assert_sharp(interval!(hypot(u, v) - u), 160_f64.sqrt() - 12.0, 34_f64.sqrt() + 3.0);
    // With a negative constant the gap rises again, and its least value is at the edge of the domain.
    let b = iv(0.0, 5.0);
    let r = interval!(sqrt(b ^ 2 - 9) - b).outer();
    assert!(r.lo() == -3.0 && r.contains(-1.0), "{r}");
    let b = iv(3.0, 5.0);
    assert_sharp(interval!(sqrt(b ^ 2 - 9) - b), -3.0, -1.0);
}

#[test]
fn a_gap_whose_root_is_zero_on_a_face_still_has_its_slope() {
    // Where y is 0 the root is too, and the formula is −x − x².
    let r =
        interval!(|x, y| sqrt(x ^ 2 + (y - x ^ 2)) - x - x ^ 2).range([iv(0.0, 1.0), iv(0.0, 0.0)]);
    assert!(iv(-2.0, 0.0).is_subset(r.outer()), "{r}");
}

#[test]
fn removable_singularities_are_closed() {
    assert_refined(interval!(|x| sin(x) / x), iv(-1.0, 1.0), 1_f64.sin(), 1.0);
    assert_refined(interval!(|x| (1 - cos(x)) / x ^ 2), iv(0.0, 1.0), 1.0 - 1_f64.cos(), 0.5);
    assert_refined(interval!(|x| x * ln(x)), iv(0.0, 1.0), -(-1_f64).exp(), 0.0);
    assert_refined(interval!(|p| -p * log2(p) - (1 - p) * log2(1 - p)), iv(0.0, 1.0), 0.0, 1.0);
    assert_refined(interval!(|x| ln(x) / (x - 1)), iv(0.5, 7.0), 7_f64.ln() / 6.0, 4_f64.ln());
    assert_refined(interval!(|x| 1 / sin(x) - 1 / x), iv(0.0, 2.0), 0.0, 1.0 / 2_f64.sin() - 0.5);
}

#[test]
fn a_zero_that_is_not_common_stays_a_pole() {
    let x = iv(-1.0, 1.0);
    assert!(interval!(sin(x) / x ^ 2).outer().is_entire());
    assert!(interval!((sin(x) + 1e-300) / x).outer().is_entire());
    assert!(interval!((sin(x) + [0, 1]) / x).outer().is_entire());
    // A kink at the zero has no Taylor form.
    assert!(iv(-1.0, 1.0).is_subset(interval!(sin(abs(x)) / x).outer()));
}

#[test]
fn a_continuous_piece_gives_an_inner_bound_and_no_hole_is_in_it() {
    let best = interval!(|x| sqrt(9 - x ^ 2)).refine([iv(-4.0, 4.0)], 1e-9);
    assert!(best.converged() && !best.enclosure().is_defined());
    assert!(iv(1e-9, 3.0 - 1e-9).is_subset(best.enclosure().inner()));

    let inner = interval!(|x| x + sign(x)).refine([iv(-1.0, 2.0)], 1e-9).enclosure().inner();
    assert!(inner.lo() > 1.0 && inner.lo() < 1.01 && inner.hi() == 3.0, "{inner}");
    // Every value but 1 is taken.
    let inner = interval!(|x| exp_m1(x) / x).refine([iv(-1.0, 1.0)], 1e-9).enclosure().inner();
    assert!(inner.width() > 0.7 && !inner.contains(1.0), "{inner:?}");
    let inner = interval!(|x| 1 / x).refine([iv(-1.0, 1.0)], 1e-9).enclosure().inner();
    assert!(inner.mig() == 1.0 && inner.mag() > 1e15, "{inner}");
    let inner = interval!(|x| tan(x)).refine([iv(1.0, 2.0)], 1e-9).enclosure().inner();
    assert!(inner.width() > 1e3 && (inner.lo() > 1.55 || inner.hi() < -2.18), "{inner}");
}

#[test]
fn the_extremes_need_no_continuity() {
    let best = interval!(|x| x ^ 2 - floor(x)).refine([iv(-0.5, 1.5)], 1e-9);
    assert!(best.min().contains(0.0) && best.min().width() <= 1e-9, "{best:?}");
    assert!(best.max().contains(1.25) && best.max().width() <= 1e-9, "{best:?}");
    assert_eq!(interval!(|x| 1 / x).refine([iv(0.0, 1.0)], 1e-9).max().hi(), INF);
    assert!(interval!(|x| sqrt(x)).refine([iv(-2.0, -1.0)], 1e-9).min().is_empty());
}

#[test]
fn a_symmetry_puts_the_extremes_on_faces() {
    // The cosine of the angle to (1, 2, 2) is 1 along a whole ray.
    let f = interval!(|x, y, z| (x + 2 * y + 2 * z) / (3 * sqrt(x ^ 2 + y ^ 2 + z ^ 2)));
    assert!(f.explain().contains("a scaling of x, y, z"));
    for side in [iv(1.0, 5.0), iv(-5.0, -1.0)] {
        let best = f.refine([side; 3], 1e-9);
        assert!(best.converged() && best.boxes() < 2000 && best.enclosure().outer().mag() >= 1.0);
    }
    let g = interval!(|x, y| sin(x - 2 * y) * (x - 2 * y));
    let best = g.refine([iv(0.0, 3.0), iv(-1.0, 1.0)], 1e-9);
    // The first maximum of t sin t.
    assert!(
        best.converged() && best.boxes() < 2000 && (best.max().mid() - 1.819_705_741).abs() < 1e-8
    );
}
