//! Roots: how many, and what stays undecided.

use std::f64::consts::{PI, SQRT_2};
use std::ops::ControlFlow::{Break, Continue};

use directed_interval::{Backend, Interval, RefineError, RefineOptions, Roots, interval};

use crate::{INF, budget, holds, iv};

/// Exactly these roots are proved, each to rounding, and soon.
#[track_caller]
fn assert_roots<const N: usize>(roots: &Roots<N>, expected: &[[f64; N]]) {
    assert_eq!((roots.proved().len(), roots.undecided()), (expected.len(), &[][..]), "{roots:?}");
    for root in expected {
        let near = |(side, x): (&Interval, &f64)| {
            side.is_subset(Interval::around(*x, 1e-14 * x.abs() + 1e-15))
        };
        assert!(roots.proved().iter().any(|x| x.iter().zip(root).all(near)), "{root:?}: {roots:?}");
    }
    assert!(roots.boxes() < 1000, "{roots:?}");
}

/// Nothing is proved, and one small box holds this point.
#[track_caller]
fn assert_undecided<const N: usize>(roots: &Roots<N>, point: [f64; N], width: f64) {
    let ([], [x]) = (roots.proved(), roots.undecided()) else { panic!("{roots:?}") };
    assert!(holds(x, point) && x.iter().all(|side| side.width() < width), "{roots:?}");
    assert!(roots.boxes() < 3000, "{roots:?}");
}

#[test]
fn a_root_on_a_cut_is_found_once() {
    assert_roots(&interval!(|x| x ^ 3 - x).roots([iv(-2.0, 2.0)]), &[[-1.0], [0.0], [1.0]]);
    let grid: Vec<_> = (0..9).map(|i| [i / 3 - 1, i % 3 - 1].map(f64::from)).collect();
    assert_roots(
        &interval!(|x, y| (sin(PI * x), y ^ 3 - y)).roots([iv(-1.5, 1.5), iv(-2.0, 2.0)]),
        &grid,
    );
}

#[test]
fn a_root_on_the_edge_is_proved_only_if_it_is_inside() {
    assert_roots(&interval!(|x| x ^ 3 - x).roots([iv(0.0, 1.0)]), &[[0.0], [1.0]]);
    assert_roots(
        &interval!(|x, y| (x * y - 0.75, x + y - 2)).roots([iv(0.5, 1.0), iv(0.0, 9.0)]),
        &[[0.5, 1.5]],
    );
    assert_roots(&interval!(|x| x - 1).roots([iv(1.0, 1.0)]), &[[1.0]]);
    assert_roots(&interval!(|x| x - 1).roots([iv(1.0_f64.next_up(), 2.0)]), &[]);
    // The float is below π, and above √2.
    assert!(interval!(|x| sin(x)).roots([iv(3.0, PI)]).proved().is_empty());
    assert!(interval!(|x| x * x - 2).roots([iv(SQRT_2, 2.0)]).proved().is_empty());
    assert_undecided(&interval!(|x| sqrt(x) + x).roots([iv(-1.0, 1.0)]), [0.0], 1e-20);
}

#[test]
fn a_multiple_root_is_one_small_undecided_box() {
    assert_undecided(&interval!(|x| 2 * x ^ 2 - (4 * x - 2)).roots([iv(-10.0, 10.0)]), [1.0], 1e-6);
    assert_undecided(&interval!(|x| exp(x ^ 2) - cos(x)).roots([iv(-10.0, 10.0)]), [0.0], 1e-6);
    assert_undecided(&interval!(|x| exp(x) - 1 - x).roots([iv(-3.0, 10.0)]), [0.0], 1e-6);
    assert_undecided(&interval!(|x| sin(x) - x).roots([iv(-3.0, 10.0)]), [0.0], 1e-6);
    let touching = interval!(|x, y| (x ^ 2 + y ^ 2 - 2, x + y - 2));
    assert_undecided(&touching.roots([iv(-3.0, 4.0); 2]), [1.0, 1.0], 1e-6);
}

#[test]
fn a_change_of_sign_is_no_root() {
    assert_roots(
        &interval!(|x| tan(x)).roots([iv(-1.0, 10.0)]),
        &[0.0, 1.0, 2.0, 3.0].map(|k| [k * PI]),
    );
    assert_roots(&interval!(|x| 1 / x).roots([iv(-1.0, 10.0)]), &[]);
    assert_roots(&interval!(|x| max(x, -x) + 1).roots([iv(-9.0, 10.0)]), &[]);
    assert_undecided(&interval!(|x| x + sign(x)).roots([iv(-9.0, 10.0)]), [0.0], 1e-20);
    assert!(interval!(|x| x + floor(x) - 1.5).roots([iv(-9.0, 10.0)]).proved().is_empty());
    assert!(interval!(|x| x ^ 2 / x).roots([iv(-9.0, 10.0)]).proved().is_empty());
}

#[test]
fn an_unbounded_box_is_searched_whole() {
    assert_roots(&interval!(|x| x ^ 2 - 2).roots([Interval::ENTIRE]), &[[-SQRT_2], [SQRT_2]]);
    assert_roots(
        &interval!(|x| x ^ 3 - 7 * x + 6).roots([Interval::ENTIRE]),
        &[[-3.0], [1.0], [2.0]],
    );
    assert_roots(&interval!(|x| sqrt(x) - 1e100).roots([iv(-5.0, INF)]), &[[1e200]]);
    assert_roots(
        &interval!(|x, y| (x * y - 6, x - y - 1)).roots([Interval::ENTIRE; 2]),
        &[[3.0, 2.0], [-2.0, -3.0]],
    );
}

#[test]
fn a_curve_of_roots_ends_at_the_budget_and_hides_no_other() {
    let system = interval!(|x, y| let circle = x^2 + y^2 - 1; (circle * (x - 7), circle * (y - 7)));
    let roots = system.roots_with([iv(-9.0, 9.0); 2], budget(0.0, 1500), |_| Continue(())).unwrap();
    assert!((1500..1510).contains(&roots.boxes()), "{roots:?}");
    assert!(roots.proved().len() == 1 && holds(&roots.proved()[0], [7.0, 7.0]));
    assert!(
        roots.undecided().len() == 1
            && roots.undecided()[0].iter().all(|x| iv(-1.0, 1.0).is_subset(*x))
    );
}

#[test]
fn with_captured_intervals_a_box_holds_one_root_for_each_value() {
    let p = iv(1.0, 4.0);
    let roots = interval!(|x| x ^ 2 - p).roots([iv(-9.0, 9.0)]);
    assert_eq!(
        (roots.proved(), roots.undecided()),
        (&[[iv(-2.0, -1.0)], [iv(1.0, 2.0)]][..], &[][..])
    );
    // For some values the root is outside the box, or there is none.
    for (x, p) in [(iv(1.5, 9.0), p), (iv(-9.0, 9.0), iv(-1.0, 4.0))] {
        let roots = interval!(|x| x ^ 2 - p).roots([x]);
        assert!(
            roots.proved().is_empty() && iv(1.5, 2.0).is_subset(roots.undecided()[0][0]),
            "{roots:?}"
        );
    }
    let roots = interval!(|x, y| (x ^ 2 + y ^ 2 - [1.9, 2.1], x - y)).roots([iv(-9.0, 9.0); 2]);
    assert!(
        roots.proved().len() == 2 && roots.undecided().is_empty() && roots.boxes() < 500,
        "{roots:?}"
    );
    assert!(roots.proved()[1].iter().all(|x| iv(0.975, 1.024).is_subset(*x) && x.width() < 0.07));
    let none = Interval::EMPTY;
    assert_roots(&interval!(|x| x + none).roots([iv(-1.0, 1.0)]), &[]);
}

#[test]
fn a_branch_counts_only_where_it_is_taken() {
    let f = interval!(|x| if x < 0 { x + 2 } else { sqrt(x) - 3 });
    let roots = f.roots([iv(-20.0, 20.0)]);
    assert!(
        roots.proved().len() == 2
            && holds(&roots.proved()[0], [-2.0])
            && holds(&roots.proved()[1], [9.0])
    );
    assert!(roots.undecided().iter().all(|[x]| x.mag() < 1e-20), "{roots:?}");
}

#[test]
fn roots_in_one_f32_are_not_proved_twice() {
    let x = [Interval::<f32>::new(0.0, 3.0)];
    assert_eq!(interval!(|x| x ^ 2 - 2).roots(x).proved(), [[Interval::point(2.0_f32).sqrt()]]);
    let close = interval!(|x| (x - 1.1) * (x - 1.100000001)).roots(x);
    assert!(close.proved().is_empty() && close.undecided().len() == 1, "{close:?}");
}

#[test]
fn every_back_end_and_thread_count_takes_the_same_path() {
    let (system, x) =
        (interval!(|x, y| (sin(x * y) - 0.3, cos(x + y ^ 3) - x / 9)), [iv(-4.0, 4.0); 2]);
    let roots = system.roots(x);
    assert!(roots.proved().len() > 50 && roots.undecided().is_empty());
    for other in Backend::ALL.iter().filter_map(|&backend| system.on(backend)) {
        assert_eq!(other.roots(x), roots);
    }
}

#[test]
fn a_search_that_is_stopped_or_refused_drops_nothing() {
    let (f, x) = (interval!(|x| sin(x)), [iv(1.0, 99.0)]);
    assert_eq!(f.roots_with(x, budget(0.0, 99), |_| Break(())).unwrap().undecided(), [x]);
    let refused = f.roots_with(x, RefineOptions::absolute(-1.0), |_| Continue(()));
    assert_eq!(refused, Err(RefineError::Tolerance(-1.0)));
}
