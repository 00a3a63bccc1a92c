//! Ranges over sides in either direction.

use directed_interval::{Directed, DirectedEnclosure, interval};

fn dv(first: f64, second: f64) -> Directed {
    Directed::new(first, second)
}

/// The bounds lie on either side of these ends, and within a millionth of them.
#[track_caller]
fn assert_ends(r: DirectedEnclosure, first: f64, second: f64) {
    let (outer, inner) = (r.outer(), r.inner());
    for (below, exact, above) in
        [(outer.first(), first, inner.first()), (inner.second(), second, outer.second())]
    {
        assert!(below <= exact && exact <= above && above - below <= 1e-6, "{r:?}");
    }
}

#[test]
fn known_answers_are_reached() {
    let (one, five) = (dv(-1.0, 1.0), dv(-5.0, 5.0));
    let f = interval!(|w, a, b| a ^ 2 / 4 + (w + 1) * (b + 2) + (b + 3) ^ 2);
    assert_ends(f.robust_range([one.dual(), one, one], 1e-6), 6.0, 16.25);
    let f = interval!(|a, b, u, v| 5 * (a ^ 2 + b ^ 2) - (u ^ 2 + v ^ 2)
        + a * (5 - u + v)
        + b * (3 + u - v));
    assert_ends(f.robust_range([five.dual(), five.dual(), five, five], 1e-6), 240.0, -101.0 / 60.0);
}

#[test]
fn the_control_is_chosen_after_the_disturbance() {
    let unit = dv(0.0, 1.0);
    // One `u` for all `w` would make the first end 1/4.
    let r = interval!(|w, u| (u - w) ^ 2).robust_range([unit.dual(), unit], 1e-3);
    assert!(
        r.outer().first() <= 0.0
            && r.inner().first() <= 1e-3
            && (r.inner().second() - 0.25).abs() <= 1e-3,
        "{r:?}"
    );
}

#[test]
fn sides_of_one_direction_give_the_range_or_its_dual() {
    let (f, x) = (interval!(|x, y| x ^ 3 - 3 * x + y ^ 2), dv(-1.5, 1.5));
    assert_ends(f.robust_range([x, x], 1e-6), -2.0, 4.25);
    assert_ends(f.robust_range([x.dual(), x.dual()], 1e-6), 4.25, -2.0);
    assert_ends(interval!(|w| w + [0, 5]).robust_range([dv(2.0, 1.0)], 0.0), 2.0, 6.0);
}

#[test]
fn monotone_formulas_need_no_search() {
    let (f, mut rounds) = (interval!(|w, u| u ^ 2 - 2 * w * u), 0);
    let r = f.robust_range_with([dv(1.0, 0.5), dv(2.0, 3.0)], crate::budget(0.0, 1000), |_| {
        rounds += 1;
        std::ops::ControlFlow::Continue(())
    });
    assert_ends(r.unwrap(), 2.0, 3.0);
    assert_eq!(rounds, 2, "one before the first box, and one after");
}

#[test]
fn a_break_gives_nan() {
    let x = dv(-1.0, 1.0);
    assert!(interval!(|w, u| w + sign(u)).robust_range([x.dual(), x], 1e-6).outer().is_nan());
    assert!(interval!(|w, u| w + sqrt(u)).robust_range([x.dual(), x], 1e-6).outer().is_nan());
}
