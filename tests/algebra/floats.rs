//! `Directed` and `Interval` with float ends give the exact result, rounded as tightly as can be.

use directed_interval::{Directed, Interval};
use fastrand::Rng;

use crate::oracle::{self, Exact, Outcome, Pair};
use crate::samples::{Sample, directed, exact, for_floats, interval, is_inward, is_outward};

type Operator<T> = fn(Directed<T>, Directed<T>) -> Directed<T>;
type Table = fn(&Pair, &Pair) -> Outcome;

fn check_kaucher<T: Sample>(a: Directed<T>, b: Directed<T>) {
    let operations: [(char, Operator<T>, Table); 4] = [
        ('+', |a, b| a + b, oracle::add),
        ('-', |a, b| a - b, oracle::sub),
        ('*', |a, b| a * b, oracle::mul),
        ('/', |a, b| a / b, oracle::div),
    ];
    let (x, y) = (exact(a), exact(b));
    for (name, operator, table) in operations {
        let (want, outer, inner) =
            (table(&x, &y), operator(a, b), operator(a.dual(), b.dual()).dual());
        assert!(is_outward(outer, &want, 0), "{a:?} {name} {b:?} gave {outer:?}");
        assert!(is_inward(inner, &want, 0), "{a:?} {name} {b:?} gave {inner:?} inward");
    }
}

#[test]
fn kaucher_arithmetic_is_tightest_outward_and_by_conjugation_inward() {
    fn test<T: Sample>() {
        let rng = &mut Rng::with_seed(1);
        (0..2000).for_each(|_| check_kaucher::<T>(directed(rng), directed(rng)));
    }
    for_floats!(test);
}

#[test]
fn every_sign_case_of_the_tables_holds_with_zero_and_infinite_ends() {
    let ends = [f64::NEG_INFINITY, -7.0, -3.0, -0.0, 0.0, 2.0, 5.0, f64::INFINITY];
    let all = ends.map(|first| ends.map(|second| Directed::new(first, second))).concat();
    all.iter().for_each(|&a| all.iter().for_each(|&b| check_kaucher(a, b)));
}

#[test]
fn set_arithmetic_is_the_tightest_hull() {
    fn test<T: Sample>() {
        let rng = &mut Rng::with_seed(2);
        for _ in 0..2000 {
            let (a, b) = (interval::<T>(rng), interval::<T>(rng));
            let (x, y) = (exact(a), exact(b));
            let quotients =
                oracle::reciprocals(&y).into_iter().flat_map(|r| oracle::corners(&x, &r));
            let ends = |hull: Option<Pair>| hull.map_or([None, None], |ends| ends.map(Some));
            for (name, got, want) in [
                ('+', a + b, oracle::add(&x, &y)),
                ('-', a - b, oracle::sub(&x, &y)),
                ('*', a * b, ends(oracle::hull(oracle::corners(&x, &y)))),
                ('/', a / b, ends(oracle::hull(quotients))),
            ] {
                assert!(is_outward(got, &want, 0), "{a:?} {name} {b:?} gave {got:?}");
            }
        }
    }
    for_floats!(test);
}

#[test]
fn directed_powers_are_within_one_step_of_the_tightest_both_ways() {
    fn test<T: Sample>() {
        let rng = &mut Rng::with_seed(3);
        for _ in 0..3000 {
            let (a, n) = (directed::<T>(rng), rng.i32(-7..=9));
            let (want, slack) = (oracle::powi(&exact(a), n), usize::from(!(-1..=2).contains(&n)));
            assert!(is_outward(a.powi(n), &want, slack), "{a:?}^{n} gave {:?}", a.powi(n));
            assert!(is_inward(a.dual().powi(n).dual(), &want, slack), "{a:?}^{n} inward");
        }
    }
    for_floats!(test);
}

#[test]
fn set_powers_are_within_one_step_of_the_tightest() {
    fn test<T: Sample>() {
        let rng = &mut Rng::with_seed(4);
        for _ in 0..3000 {
            let (a, n) = (interval::<T>(rng), rng.i32(-7..=9));
            let bases = if n < 0 { oracle::reciprocals(&exact(a)) } else { vec![exact(a)] };
            let want = oracle::hull(bases.iter().flat_map(|x| oracle::powi(x, n.abs())).flatten());
            let want = want.map_or([None, None], |ends| ends.map(Some));
            assert!(is_outward(a.powi(n), &want, 1), "{a:?}^{n} gave {:?}", a.powi(n));
        }
    }
    for_floats!(test);
}

#[test]
fn conversion_to_f32_is_tightest_both_ways() {
    let rng = &mut Rng::with_seed(5);
    for _ in 0..2000 {
        let a = directed::<f64>(rng);
        let want = exact(a).map(Some);
        assert!(is_outward(a.round_outward::<f32>(), &want, 0), "{a:?}");
        assert!(is_inward(a.round_inward::<f32>(), &want, 0), "{a:?}");
    }
    assert_eq!(Interval::<f64>::EMPTY.round_outward::<f32>(), Interval::EMPTY);
    assert_eq!(Interval::new(1e300, f64::INFINITY).round_inward::<f32>(), Interval::EMPTY);
    assert!(Directed::new(f64::NAN, 1.0).round_outward::<f32>().is_nan());
}

#[test]
fn the_comparison_with_the_oracle_refuses_a_wrong_or_loose_end() {
    let third = oracle::div(&exact(Directed::point(1.0)), &exact(Directed::point(3.0)));
    let below = 1.0_f64 / 3.0;
    assert!(is_outward(Directed::new(below, below.next_up()), &third, 0));
    assert!(!is_outward(Directed::point(below), &third, 0));
    assert!(!is_outward(Directed::new(below.next_down(), below.next_up()), &third, 0));
    assert!(!is_outward(Directed::point(f64::NAN), &[Some(Exact::zero()), Some(Exact::zero())], 0));
}
