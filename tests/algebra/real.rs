//! `RealInterval` against brute force, over every interval with ends among ±∞, ±2, ±1 and 0.
//!
//! Those ends cut the line into eleven atoms, five points and six gaps, and an interval is a run of them.
//! The oracle learns which probes each pair of atoms can give, by trying the points of a grid.

use std::ops::Bound::{Excluded, Included};
use std::ops::Range;

use directed_interval::{IntervalError, RealInterval};
use fastrand::Rng;
use num_rational::Rational32;

use crate::samples::{Sample, bounded, for_floats};

const INF: f64 = f64::INFINITY;
const ENDS: [f64; 7] = [-INF, -2.0, -1.0, 0.0, 1.0, 2.0, INF];

/// Even atoms are gaps, and odd ones are points.
fn atom(x: Rational32) -> usize {
    (-2..=2).map(|end| (x.cmp(&end.into()) as i8 + 1) as usize).sum()
}

fn set(atoms: &Range<usize>) -> RealInterval {
    let bound =
        |atom: usize, end| if atom % 2 == 1 { Included(ENDS[end]) } else { Excluded(ENDS[end]) };
    match atoms.is_empty() {
        true => RealInterval::EMPTY,
        false => RealInterval::new(
            bound(atoms.start, atoms.start.div_ceil(2)),
            bound(atoms.end - 1, atoms.end.div_ceil(2)),
        ),
    }
}

fn runs() -> impl Iterator<Item = Range<usize>> {
    (0..11)
        .flat_map(|start| (start + 1..=11).map(move |end| start..end))
        .chain(std::iter::once(0..0))
}

/// The multiples of 1/4 up to ±5: every possible end of a result, and a number between any two.
fn probes() -> impl Iterator<Item = (u64, Rational32)> {
    (0..=40).map(|bit| (1 << bit, Rational32::new(bit - 20, 4)))
}

fn members(pieces: &[RealInterval]) -> u64 {
    let holds = |z: f64| pieces.iter().any(|piece| piece.contains(z));
    (0..=40).filter(|&bit| holds(f64::from(bit - 20) / 4.0)).map(|bit| 1 << bit).sum()
}

/// The probes with every one between two of them added.
fn filled(mask: u64) -> u64 {
    if mask == 0 {
        0
    } else {
        (u64::MAX >> mask.leading_zeros()) & (u64::MAX << mask.trailing_zeros())
    }
}

/// Checks an operation, given the `x` that makes the result `z` with a `y`, if there is one.
fn check(
    operation: impl Fn(RealInterval, RealInterval) -> Vec<RealInterval>,
    solve: impl Fn(Rational32, Rational32) -> Vec<Rational32>,
    finish: fn(u64) -> u64,
) {
    let mut table = [[0; 11]; 11];
    // A fine grid, and the numbers that take an end exactly to a probe.
    let special =
        probes().filter(|(_, z)| *z.numer() != 0).flat_map(|(_, z)| [z.recip(), z.recip() * 2]);
    for y in (-480..=480).map(|k| Rational32::new(k, 48)).chain(special) {
        for (bit, z) in probes() {
            solve(z, y).into_iter().for_each(|x| table[atom(x)][atom(y)] |= bit);
        }
    }
    for (xs, ys) in runs().flat_map(|xs| runs().map(move |ys| (xs.clone(), ys))) {
        let want = table[xs.clone()]
            .iter()
            .flat_map(|row| &row[ys.clone()])
            .fold(0, |all, mask| all | mask);
        let (x, y) = (set(&xs), set(&ys));
        assert_eq!(
            members(&operation(x, y)),
            finish(want),
            "{x:?}, {y:?} gave {:?}",
            operation(x, y)
        );
    }
}

#[test]
fn sums_and_differences_are_the_exact_sets() {
    check(|x, y| vec![x + y], |z, y| vec![z - y], |mask| mask);
    check(|x, y| vec![x - y], |z, y| vec![z + y], |mask| mask);
}

#[test]
fn products_are_the_exact_sets() {
    let factors = |z: Rational32, y: Rational32| match (*z.numer(), *y.numer()) {
        (0, 0) => probes().map(|(_, x)| x).collect(),
        (_, 0) => vec![],
        _ => vec![z / y],
    };
    check(|x, y| vec![x * y], factors, |mask| mask);
}

#[test]
fn quotients_are_the_exact_sets_in_pieces_and_their_hull_by_the_operator() {
    let dividend = |z, y: Rational32| if *y.numer() == 0 { vec![] } else { vec![z * y] };
    check(|x, y| x.div_pieces(y).into(), dividend, |mask| mask);
    check(|x, y| vec![x / y], dividend, filled);
    check(|x, y| x.div_relational(y).into(), |z, y| vec![z * y], |mask| mask);
}

#[test]
fn set_operations_and_comparisons_agree_with_the_atoms() {
    let mask = |atoms: &Range<usize>| {
        probes().filter(|(_, z)| atoms.contains(&atom(*z))).map(|p| p.0).sum::<u64>()
    };
    let all: Vec<_> = runs().map(|atoms| (set(&atoms), mask(&atoms))).collect();
    for (&(x, p), &(y, q)) in all.iter().flat_map(|x| all.iter().map(move |y| (x, y))) {
        assert_eq!((members(&[x.intersection(y)]), members(&[x.hull(y)])), (p & q, filled(p | q)));
        let [first, second] = x.union(y);
        assert_eq!((members(&[first, second]), second.is_empty()), (p | q, filled(p | q) == p | q));
        assert!(first.strictly_precedes(second));
        assert_eq!((x.is_subset(y), x.is_disjoint(y), x == y), (p & !q == 0, p & q == 0, p == q));
        let (top, bottom) = (63 - p.leading_zeros() as i32, q.trailing_zeros() as i32);
        assert_eq!(
            (x.precedes(y), x.strictly_precedes(y)),
            (top <= bottom, top < bottom),
            "{x:?}, {y:?}"
        );
    }
}

#[test]
fn powers_and_magnitudes_are_the_hull_of_the_images_of_the_atoms() {
    let image = |atoms: Range<usize>, f: &dyn Fn(f64) -> f64| {
        let images = atoms.map(|atom| {
            // A zero that ends a gap has the sign of that gap, and so gives the limit.
            let side = if atom < 5 { -1.0 } else { 1.0 };
            let [a, b] =
                [ENDS[atom.div_ceil(2)], ENDS[atom / 2 + 1]].map(|end| f(end.copysign(side)));
            match a == b {
                true if a.is_infinite() => RealInterval::EMPTY,
                true => RealInterval::point(a),
                false => RealInterval::open(a.min(b), a.max(b)),
            }
        });
        images.fold(RealInterval::EMPTY, RealInterval::hull)
    };
    for atoms in runs() {
        let x = set(&atoms);
        (-4..=4)
            .for_each(|n| assert_eq!(x.powi(n), image(atoms.clone(), &|x| x.powi(n)), "{x:?}^{n}"));
        assert_eq!(
            (x.abs(), x.recip()),
            (image(atoms.clone(), &f64::abs), image(atoms, &f64::recip))
        );
    }
}

#[test]
#[cfg(feature = "exact")]
fn rounded_ends_give_the_least_superset_of_the_exact_set() {
    use directed_interval::exact::Rational;

    fn test<T: Sample>() {
        let rng = &mut Rng::with_seed(50);
        for _ in 0..500 {
            let [x, y] = [(); 2].map(|()| {
                let ends = crate::samples::interval::<T>(rng);
                let [lo, hi] = [ends.lo(), ends.hi()]
                    .map(|at| if rng.bool() { Included(at) } else { Excluded(at) });
                RealInterval::new(lo, hi)
            });
            let (p, q) = (&x.round_outward::<Rational>(), &y.round_outward::<Rational>());
            for (got, want) in [(x + y, p + q), (x - y, p - q), (x * y, p * q), (x / y, p / q)] {
                assert!(
                    want.is_subset(got.round_outward()) && got == want.round_outward(),
                    "{x:?}, {y:?}"
                );
                assert!(want.round_inward::<T>().round_outward().is_subset(want));
            }
            let n = rng.i32(-4..=5);
            assert!(p.clone().powi(n).is_subset(x.powi(n).round_outward()), "{x:?}^{n}");
        }
    }
    for_floats!(test);
}

#[test]
fn an_end_that_underflows_or_overflows_is_open() {
    let (tiny, huge) = (RealInterval::point(1e-200), RealInterval::point(1e200));
    assert_eq!(tiny * tiny, RealInterval::open(0.0, 5e-324));
    assert_eq!(huge * huge, RealInterval::open(f64::MAX, INF));
}

#[test]
fn subdivision_is_a_partition_in_order_whatever_the_rounding() {
    fn test<T: Sample>() {
        let rng = &mut Rng::with_seed(51);
        for _ in 0..1000 {
            let (x, parts) = (RealInterval::from(bounded::<T>(rng)), rng.u32(1..9));
            let x = if rng.bool() { x } else { x.interior() };
            let whole = x.subdivide(parts).fold(RealInterval::EMPTY, |so_far, part| {
                assert!(
                    so_far.strictly_precedes(part) && so_far.union(part)[1].is_empty(),
                    "{x:?} in {parts}"
                );
                so_far.hull(part)
            });
            assert_eq!(whole, x);
        }
    }
    for_floats!(test);
    assert!(RealInterval::open(-3.0, 6.0).subdivide(3).map(|part| part.hi()).eq([0.0, 3.0, 6.0]));
}

#[test]
#[should_panic = "is unbounded, and has no equal parts"]
fn an_unbounded_set_is_not_subdivided() {
    let _ = RealInterval::open(0.0, INF).subdivide(2);
}

#[test]
fn bad_ends_are_errors() {
    assert_eq!(RealInterval::try_new(Excluded(2.0), Excluded(1.0)), Err(IntervalError::Reversed));
    assert_eq!(
        RealInterval::try_new(Excluded(f64::NAN), Included(1.0)),
        Err(IntervalError::NotANumber)
    );
    assert_eq!(
        RealInterval::try_new(Included(INF), Included(INF)),
        Err(IntervalError::InfinitePoint)
    );
}
