//! `if`: each branch counts only where its condition holds.

use directed_interval::{Enclosure, Interval, Monotonicity, formula, interval};

use crate::{INF, assert_exact, assert_sharp, iv};

/// The formula has a value everywhere, but may jump.
#[track_caller]
fn assert_jumps(r: Enclosure, lo: f64, hi: f64) {
    assert_eq!((r.outer(), r.inner()), (iv(lo, hi), Interval::EMPTY));
    assert!(r.is_defined() && !r.is_continuous(), "{r:?}");
}

#[formula]
fn huber(r: f64, delta: f64) -> f64 {
    if r.abs() <= delta { 0.5 * r * r } else { delta * (r.abs() - 0.5 * delta) }
}

#[test]
fn each_branch_sees_its_own_part_of_the_box() {
    let (x, y) = (iv(0.9, 1.1), iv(0.0, 4.0));
    assert_jumps(interval!(if x > 1 { x - 1 } else { x }), 0.0, 1.0);
    assert_jumps(interval!(if 2 * y - 1 <= 3 { y } else { -y }), -4.0, 2.0);
    assert_jumps(interval!(if y >= 1 && !(y > 3) { y } else { 2 }), 1.0, 3.0);
    assert_jumps(interval!(if y < 1 || y > 3 { 2 } else { y }), 1.0, 3.0);
    assert_jumps(interval!(if y == 2 { y } else { 0 }), 0.0, 2.0);
    assert_jumps(
        interval!(let d = y * y - 4 * y + 3; if d >= 0 { sqrt(d / 3) } else { -1 }),
        -1.0,
        1.0,
    );
}

#[test]
fn branches_that_meet_keep_the_inner_bound() {
    let (x, delta, k) = (iv(-4.0, 1.0), 1.5, iv(1.0, 2.0));
    let root = interval!(if x > 0 { sqrt(x) } else { -x });
    assert!(root.outer() == iv(0.0, 4.0) && iv(0.5, 4.0).is_subset(root.inner()), "{root}");
    assert_exact(
        interval!(if x < -1 {
            -1
        } else if x < 0.5 {
            x
        } else {
            0.5
        }),
        -1.0,
        0.5,
    );
    assert_exact(
        interval!(if x < -delta {
            -delta
        } else if x > delta {
            delta
        } else {
            x
        }),
        -1.5,
        1.0,
    );
    assert_sharp(
        interval!(if x > 0 { x } else { k * (exp(x) - 1) }),
        2.0 * (-4.0_f64).exp_m1(),
        1.0,
    );
    assert_eq!(huber(-4.0, delta), 4.875);
    assert_sharp(interval!(huber!(x, delta)), 0.0, 4.875);
    let loss = interval!(huber!(2 * x - k, 0.1));
    assert!(loss.outer().is_subset(iv(0.0, 0.995_001)) && loss.gap() < 0.01, "{loss}");
}

#[test]
fn branches_that_nearly_meet_do_not() {
    let (x, y) = (iv(-1.0, 1.0), iv(0.0, 1.0));
    for r in [
        interval!(if x > 0 { x + 1e-300 } else { x }),
        interval!(if x > 0 { y } else { 0 }),
        interval!(if abs(x) < 0.5 { x } else { 0.5 }),
        interval!(if x ^ 2 < 1 { x } else { 1 }),
        interval!(if x > 0 && y > 0.5 { x } else { 0 }),
        interval!(if x > 0 { x / x - 1 + floor(-x) } else { 0 }),
        interval!(if y > 0 { y } else { 1 }),
    ] {
        assert!(r.is_defined() && !r.is_continuous() && r.inner().is_empty(), "{r:?}");
    }
}

#[test]
fn a_decided_condition_costs_nothing() {
    let (f, flag) = (interval!(|x, y| if x >= 0 { x * (1 - x) + y } else { ln(-x) }), true);
    assert_exact(f.range([iv(0.0, 1.0), iv(0.0, 1.0)]), 0.0, 1.25);
    assert_eq!(f.monotonicity([iv(0.0, 0.5); 2]), [Monotonicity::Increasing; 2]);
    let x = iv(0.25, 3.0);
    assert_eq!(interval!(if flag { sin(x) } else { 1 / (x - 1) }), interval!(sin(x)));
    assert_eq!(interval!(if !flag || x < 0 { x } else { sin(9 * x) }), interval!(sin(9 * x)));
    assert_eq!(interval!(if x > 0 { (x - 1.1) ^ 4 } else { x }), interval!((x - 1.1) ^ 4));
    assert_exact(interval!(if x > 0 { x } else { 0 } - x), 0.0, 0.0);
    assert_exact(interval!(if { [1, 2].contains(&3) } { 1 / 0.5 } else { x }), 0.25, 3.0);
}

#[test]
fn the_domain_of_a_branch_counts_only_where_it_is_taken() {
    let x = iv(-1.0, 1.0);
    assert!(interval!(if x > 0 { x * ln(x) } else { 0 }).is_defined());
    assert!(interval!(if x != 0 { sin(x) / x } else { 1 }).is_defined());
    assert!(interval!(if x > 0 && ln(x) < -1 { 1 } else { 0 }).is_defined());
    assert!(interval!(let root = sqrt(x); if x < 0 { 0 } else { root }).is_continuous());
    assert!(interval!(if x.abs() < 1e-3 { 1 - x * x / 6 } else { sin(x) / x }).is_defined());
    assert_jumps(interval!(if x.abs() > 0.25 { 1 / x } else { 0 }), -4.0, 4.0);
    assert!(!interval!(if x >= 0 { 1 / x } else { 0 }).is_defined());
    assert!(!interval!(if x != 0 { ln(x) } else { 0 }).is_defined());
    assert!(!interval!(if ln(x) < -1 && x > 0 { 1 } else { 0 }).is_defined());
    assert!(!interval!(if x > 0 { 1 / x } else { 0 } + 0 / x).is_defined());
    assert!(interval!(if x > -2 { sqrt(x - 5) } else { 0 }).outer().is_empty());
    assert!(interval!(if x > 0 { sqrt(x - 5) } else { 7 }).outer().contains(7.0));
    assert_jumps(interval!(if x > 0 { 1 / x } else { 1 }), 1.0, INF);
}

#[test]
fn a_form_found_in_one_branch_does_not_bound_the_other() {
    let (x, y) = (iv(-4.0, 1.0), iv(-1.0, 1.0));
    let r = interval!(if x * y ^ 3 > 9 { sqrt(x) ^ 2 * 2 - x + y } else { (x + y) * 2 - (x + y) });
    assert_exact(r, -5.0, 2.0);
}

#[test]
fn an_arm_without_a_value_leaves_the_bound_within_the_natural_one() {
    let f = interval!(|x| if x >= 1 {
        0
    } else if ln(x - 2) * (x - 2) < 1 {
        3
    } else {
        0
    });
    let x = [iv(0.0, 1.0)];
    assert!(f.outer(x).contains(0.0) && f.outer(x).is_subset(f.natural(x)));
}

#[test]
fn a_pole_beside_a_branch_is_seen_by_the_costly_methods() {
    let f = interval!(|x, y| if y < 0 { x } else { y } + (x + y) / x * (x + y));
    assert!(f.refine([iv(-1.0, 1.0), iv(1.0, 1.0)], 1e-3).enclosure().outer().is_entire());
}

#[test]
fn a_gradient_holds_the_derivative_on_a_boundary() {
    let (zero, same) = (iv(0.0, 0.0), interval!(|x| if x == 0 { 0 } else { x }));
    assert!(same.gradient([zero])[0].contains(1.0));
    let ramp = interval!(|x| if x > 1 { x ^ 2 } else { x });
    assert_eq!(ramp.gradient([iv(0.0, 2.0)]), [iv(1.0, 4.0)]);
    assert_eq!(
        interval!(|x| if x > 1 { 2 } else { x }).gradient([iv(0.0, 2.0)]),
        [Interval::ENTIRE]
    );
}

#[test]
fn statements_may_branch() {
    #[formula]
    fn tax(income: f64, married: bool) -> f64 {
        let allowance = if married { 20.0 } else { 10.0 };
        if income <= allowance {
            return 0.0;
        }
        let mut due = 0.25 * (income - allowance);
        if income > 50.0 {
            due += 0.25 * (income - 50.0);
        }
        due
    }
    let (income, married) = (iv(0.0, 90.0), false);
    assert_eq!((tax(90.0, married), tax(90.0, true)), (30.0, 27.5));
    assert_exact(interval!(tax!(income, married)), 0.0, 30.0);
    assert_exact(interval!(tax!(income, true)), 0.0, 27.5);
    assert_eq!(interval!(|x| tax!(x, x > 80)).eval([90.0]), 27.5);
}

#[test]
fn outputs_may_branch() {
    let sorted = interval!(|x, y| if x < y { (x, sqrt(y - x)) } else { (y, sqrt(x - y)) });
    let b = [iv(0.0, 1.0), iv(2.0, 4.0)];
    assert_eq!(sorted.natural(b), [iv(0.0, 1.0), iv(1.0, 2.0)]);
    assert_eq!(sorted.eval([5.0, 1.0]), [1.0, 2.0]);
    assert_exact(sorted.range([iv(0.0, 4.0); 2])[0], 0.0, 4.0);
}

#[test]
fn a_condition_needs_a_value_even_between_equal_arms() {
    let f = interval!(|x| if sqrt(x) > 1 { x } else { x });
    let r = f.range([iv(-1.0, 1.0)]);
    assert!(!r.is_defined() && !r.inner().contains(-1.0));
    assert_exact(f.range([iv(0.0, 4.0)]), 0.0, 4.0);

    let x = iv(-1.0, 1.0);
    for r in [
        interval!(let u = x; if sqrt(x) > 1 { u } else { u }),
        interval!(|x| if sqrt(x) > 1 { (x, 1) } else { (x, 2) }).range([x])[0],
        interval!(|x| {
            let t = (x, x);
            if sqrt(x) > 1 { t } else { t }
        })
        .range([x])[0],
        interval!(|x| {
            let b = if sqrt(x) > 1 { true } else { true };
            if b { x } else { 0 }
        })
        .range([x]),
    ] {
        assert!(!r.is_defined() && !r.inner().contains(-1.0), "{r}");
    }
    let untouched = interval!(|x| {
        let mut v = [x, x, x];
        if sqrt(x) > 1 {
            v[1] = 0;
        }
        v[0]
    });
    assert_exact(untouched.range([x]), -1.0, 1.0);
}
