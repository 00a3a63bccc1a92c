//! The measures, forms and relations of `Directed`.

use directed_interval::{Directed, Direction, Interval, IntervalError};
use fastrand::Rng;

use crate::oracle::Exact;
use crate::samples::{Sample, bounded, coarse, exact, for_floats, is_floor};

const INF: f64 = f64::INFINITY;

#[test]
fn the_midpoint_rounds_towards_zero_and_with_the_radius_includes_the_interval() {
    fn test<T: Sample>() {
        let rng = &mut Rng::with_seed(10);
        for _ in 0..2000 {
            let a = Directed::from(bounded::<T>(rng));
            let a = if rng.bool() { a } else { a.dual() };
            let [x, y] = exact(a);
            let middle = x.add(&y).unwrap().mul(&Exact::of(0.5).unwrap());
            let (mid, middle) =
                if middle.sign() < 0 { (-a.mid(), middle.neg()) } else { (a.mid(), middle) };
            assert!(is_floor(mid, &Some(middle), 0), "{a:?} has midpoint {:?}", a.mid());
            assert!(a.is_subset(Directed::from_mid_radius(a.mid(), a.radius())), "{a:?}");
            assert!(is_floor(-a.width(), &x.add(&y.neg()), 0), "{a:?}");
        }
    }
    for_floats!(test);
}

#[test]
fn both_other_forms_give_the_interval_back() {
    let rng = &mut Rng::with_seed(11);
    for a in (0..500).map(|_| coarse(rng)) {
        assert_eq!(Directed::from_parts(a.proper(), a.direction().unwrap()), a);
        assert_eq!(Directed::from_mid_radius(a.mid(), a.radius()), a);
        assert_eq!(a.radius() < 0.0, a.direction() == Some(Direction::Improper));
    }
    assert_eq!(Interval::try_from(Directed::new(2.0, 1.0)), Err(IntervalError::Reversed));
}

#[test]
fn magnitude_is_a_norm_and_distance_is_its_metric() {
    let rng = &mut Rng::with_seed(12);
    for _ in 0..500 {
        let (a, b) = (coarse(rng), coarse(rng));
        assert_eq!(
            a.distance(b),
            (a.first() - b.first()).abs().max((a.second() - b.second()).abs())
        );
        assert_eq!(a.distance(b), (a - b.dual()).mag());
        assert!((a + b).mag() <= a.mag() + b.mag() && (a * b).mag() <= a.mag() * b.mag());
        assert_eq!((a.mig(), a.mag()), (a.proper().mig(), a.proper().mag()));
    }
}

#[test]
fn chi_is_the_near_end_over_the_far_one() {
    for (first, second, chi) in
        [(1.0, 4.0, 0.25), (-4.0, -1.0, 0.25), (2.0, -4.0, -0.5), (3.0, 3.0, 1.0), (1.0, INF, 0.0)]
    {
        assert_eq!(Directed::new(first, second).chi(), chi);
        assert_eq!(Directed::new(second, first).chi(), chi);
    }
    assert!(Directed::point(0.0_f64).chi().is_nan());
}

#[test]
fn infinite_ends_are_ordered_and_measured_but_are_not_members() {
    let a = Directed::new(INF, 1.0);
    assert!(a.is_improper() && a.is_subset(Directed::point(1e300)) && !a.contains(INF));
    assert_eq!((a.mid(), a.radius(), a.mag(), a.mig()), (INF, -INF, INF, 1.0));
    assert_eq!((a.distance(Directed::new(INF, 3.0)), a.distance(a.dual())), (2.0, INF));
    assert_eq!(a.proper(), Interval::new(1.0, INF));
    assert_eq!(a.inverse(), Directed::new(0.0, 1.0));
}

#[test]
fn nan_ends_propagate_and_compare_false() {
    for bad in [Directed::new(f64::NAN, 1.0), Directed::new(1.0, f64::NAN)] {
        let others = [
            bad,
            Directed::point(0.0),
            Directed::new(-INF, INF),
            Directed::new(INF, -INF),
            Directed::point(2.0),
        ];
        for (a, b) in others.into_iter().flat_map(|other| [(bad, other), (other, bad)]) {
            for result in [a + b, a - b, a * b, a / b, a.meet(b), a.join(b)] {
                assert!(result.is_nan(), "{a:?}, {b:?} gave {result:?}");
            }
            assert!(a != b && a.ends_cmp(b).is_none() && a.distance(b).is_nan());
            assert!(!a.is_subset(b) && !a.is_strict_subset(b));
        }
        let results = [-bad, bad.opposite(), bad.inverse(), bad.abs(), bad.sqr(), bad.powi(0)];
        assert!(results.iter().all(Directed::is_nan));
        assert!(
            [bad.mid(), bad.radius(), bad.width(), bad.mag(), bad.mig(), bad.chi()]
                .iter()
                .all(|x| x.is_nan())
        );
        assert!(
            !bad.contains(1.0) && !bad.is_proper() && !bad.is_improper() && !bad.is_zero_free()
        );
        assert_eq!((bad.direction(), bad.sign(), bad.proper()), (None, 0, Interval::EMPTY));
    }
}
