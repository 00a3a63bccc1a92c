//! The inner operations: their rounding, and their laws where floats are exact.

use directed_interval::{Directed, Interval};
use fastrand::Rng;

use crate::oracle::{self, Exact, Pair, sorted};
use crate::samples::{Sample, bounded, coarse, exact, for_floats, is_inward, is_outward};

fn check<T: Sample>(outer: Interval<T>, inner: Interval<T>, want: Pair) -> bool {
    // With no number of the type within it, the exact result lies strictly between two neighbours.
    let has_none =
        || outer.lo().up() == outer.hi() && exact(outer).iter().all(|end| !want.contains(end));
    let ends = want.clone().map(Some);
    is_outward(outer, &ends, 0)
        && if inner.is_empty() { has_none() } else { is_inward(inner, &ends, 0) }
}

#[test]
fn inner_operations_are_markovs_formulas_rounded_tightest_both_ways() {
    fn test<T: Sample>() {
        let rng = &mut Rng::with_seed(20);
        for _ in 0..1500 {
            let (a, b) = (bounded::<T>(rng), bounded::<T>(rng));
            let (x, y) = (exact(a), exact(b));
            let sum = sorted([x[0].add(&y[1]), x[1].add(&y[0])].map(Option::unwrap));
            let difference = sorted([0, 1].map(|i| x[i].add(&y[i].neg()).unwrap()));
            assert!(check(a.inner_add(b), a.inner_add_inward(b), sum), "{a:?} + {b:?}");
            assert!(check(a.inner_sub(b), a.inner_sub_inward(b), difference), "{a:?} - {b:?}");
            assert!(
                check(a.inner_mul(b), a.inner_mul_inward(b), oracle::inner_mul(&x, &y)),
                "{a:?} * {b:?}"
            );
            if !b.contains(T::near(0.0)) {
                let quotient = oracle::inner_mul(&x, &[y[1].recip(), y[0].recip()]);
                assert!(check(a.inner_div(b), a.inner_div_inward(b), quotient), "{a:?} / {b:?}");
            }
        }
    }
    for_floats!(test);
}

#[test]
fn an_inner_operation_without_a_value_claims_nothing() {
    let (one, half_line) = (Interval::new(-1.0, 1.0), Interval::new(0.0, f64::INFINITY));
    assert_eq!(
        (one.inner_div(one), one.inner_div_inward(one)),
        (Interval::ENTIRE, Interval::EMPTY)
    );
    assert_eq!(half_line.inner_sub(half_line), Interval::ENTIRE);
    assert_eq!(half_line.inner_sub_inward(half_line), Interval::EMPTY);
    assert_eq!(half_line.inner_add(one), Interval::new(1.0, f64::INFINITY));
    assert_eq!(one.inner_mul(Interval::EMPTY), Interval::EMPTY);
}

#[test]
fn the_hukuhara_difference_exists_exactly_when_the_widths_allow() {
    fn test<T: Sample>() {
        let rng = &mut Rng::with_seed(21);
        for _ in 0..4000 {
            // A shifted copy has nearly the same width, which rounding alone cannot tell apart.
            let (b, shift) = (bounded::<T>(rng), bounded::<T>(rng).lo());
            let shifted = [b + shift, (Directed::from(b).dual() + shift).proper(), bounded(rng)];
            let a = shifted[rng.usize(..3)];
            for (a, b) in [(a, b), (b, a)].into_iter().filter(|_| a.is_finite()) {
                let (x, y) = (exact(a), exact(b));
                let want: [Option<Exact>; 2] = [0, 1].map(|i| x[i].add(&y[i].neg()));
                match a.hukuhara_sub(b) {
                    Some(got) => {
                        assert!(want[0] <= want[1] && is_outward(got, &want, 0), "{a:?}, {b:?}")
                    }
                    None => assert!(want[0] > want[1], "{a:?}, {b:?}"),
                }
            }
        }
    }
    for_floats!(test);
    let (empty, unit) = (Interval::EMPTY, Interval::new(0.0, 1.0));
    assert_eq!((empty.hukuhara_sub(unit), unit.hukuhara_sub(empty)), (Some(empty), None));
    assert_eq!(Interval::ENTIRE.hukuhara_sub(unit), None);
}

/// Markov's `A +^θ B`: the ordinary sum for θ = 1, the inner one for θ = −1.
fn plus(a: Interval, theta: i8, b: Interval) -> Interval {
    if theta > 0 { a + b } else { a.inner_add(b) }
}

#[test]
fn the_quasi_distributive_law_holds() {
    let rng = &mut Rng::with_seed(22);
    for _ in 0..1000 {
        let (a, factors) = (coarse(rng).proper(), coarse(rng));
        let (p, q) = (factors.first(), factors.second());
        assert_eq!((p + q) * a, plus(p * a, if (p < 0.0) == (q < 0.0) { 1 } else { -1 }, q * a));
    }
}

#[test]
fn directed_addition_is_conditionally_associative() {
    let rng = &mut Rng::with_seed(23);
    for _ in 0..2000 {
        let [(a, alpha), (b, beta), (c, gamma)] =
            [(); 3].map(|()| (coarse(rng).proper(), if rng.bool() { 1 } else { -1 }));
        // Markov's τ₁: the wider term gives the direction of a sum.
        let first = if a.width() >= b.width() { alpha } else { beta };
        let second = if b.width() >= c.width() { beta } else { gamma };
        let left = plus(plus(a, alpha * beta, b), first * gamma, c);
        assert_eq!(left, plus(a, alpha * second, plus(b, beta * gamma, c)));
    }
}

#[test]
fn inner_addition_commutes_has_inverses_and_solves_an_equation() {
    let rng = &mut Rng::with_seed(24);
    for _ in 0..1000 {
        let (a, b) = (coarse(rng).proper(), coarse(rng).proper());
        assert_eq!((a.inner_add(b), a.inner_mul(b)), (b.inner_add(a), b.inner_mul(a)));
        assert_eq!((a.inner_add(-a), a.inner_add(Interval::point(0.0))), (Interval::point(0.0), a));
        let x = a.inner_sub(b);
        assert_eq!(x, a.inner_add(-b));
        assert!(if a.width() >= b.width() { b + x == a } else { a - x == b });
        assert_eq!((x.mid(), x.radius()), (a.mid() - b.mid(), (a.radius() - b.radius()).abs()));
    }
}
