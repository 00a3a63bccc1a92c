//! The normal form, the division and the limit of `MultiDirected`.

use directed_interval::{Directed, Interval, MultiDirected};
use fastrand::Rng;

use crate::oracle::{self, Exact};
use crate::samples::{Sample, bounded, coarse, exact, for_floats, is_outward};

const INF: f64 = f64::INFINITY;

fn multi<const N: usize>(pieces: [(f64, f64); N]) -> MultiDirected {
    MultiDirected::new(pieces.map(|(first, second)| Directed::new(first, second)))
}

/// The points `0, step, 2 step, …`.
fn comb(points: u32, step: f64) -> MultiDirected {
    MultiDirected::new((0..points).map(|i| Directed::point(f64::from(i) * step)))
}

#[test]
fn the_normal_form_is_unique_and_keeps_the_points_of_each_direction() {
    let rng = &mut Rng::with_seed(40);
    for _ in 0..1000 {
        let mut pieces: Vec<_> =
            (0..rng.u8(..6)).map(|_| coarse(rng) + f64::from(rng.i8(-6..6))).collect();
        let a = MultiDirected::new(pieces.clone());
        for x in (-80..80).map(|k| f64::from(k) / 8.0) {
            for kind in [|p: &Directed| p.first() < p.second(), Directed::is_improper] {
                let count = |pieces: &[Directed]| {
                    pieces.iter().filter(|p| kind(p) && p.contains(x)).count()
                };
                assert_eq!(count(a.pieces()), count(&pieces).min(1), "{pieces:?} at {x}");
            }
            assert_eq!(a.contains(x), pieces.iter().any(|p| p.contains(x)));
        }
        assert!(a.pieces().is_sorted_by_key(|p| (p.first(), p.second())));
        rng.shuffle(&mut pieces);
        assert_eq!(MultiDirected::new(pieces), a);
        assert_eq!((a.dual().dual(), -(-&a)), (a.clone(), a));
    }
}

#[test]
fn a_point_merges_into_a_piece_of_either_direction() {
    assert_eq!(multi([(2.0, 2.0), (3.0, 1.0)]).pieces(), [Directed::new(3.0, 1.0)]);
}

#[test]
fn a_quotient_is_the_product_with_kahans_reciprocal_rounded_once() {
    fn test<T: Sample>() {
        let rng = &mut Rng::with_seed(41);
        let mut operand = || {
            let a = Directed::from(bounded::<T>(rng));
            if rng.bool() { a } else { a.dual() }
        };
        for _ in 0..1500 {
            let (a, b) = (operand(), operand());
            let mut reciprocals = oracle::reciprocals(&exact(b.proper()));
            reciprocals.iter_mut().filter(|_| b.is_improper()).for_each(|piece| piece.reverse());
            let want: Vec<_> = reciprocals.iter().map(|r| oracle::mul(&exact(a), r)).collect();
            let got = MultiDirected::from(a) / MultiDirected::from(b);
            assert_eq!(got.is_nan(), want.is_empty(), "{a:?} / {b:?}");
            for piece in got.pieces().iter().filter(|piece| !piece.is_nan()) {
                // Two pieces may have merged into one, with an end of each.
                let mut ends =
                    want.iter().flat_map(|p| want.iter().map(|q| [p[0].clone(), q[1].clone()]));
                assert!(
                    ends.any(|ends| is_outward(*piece, &ends, 0)),
                    "{a:?} / {b:?} gave {got:?}"
                );
            }
            let covers = |p: &Directed<T>, w: &oracle::Outcome| {
                let mut points = [Exact::of(p.first()), Exact::of(p.second())];
                let includes = points[0] <= w[0] && w[1] <= points[1];
                points.sort();
                includes
                    || (p.is_improper() && w.iter().any(|x| points[0] <= *x && *x <= points[1]))
            };
            assert!(
                want.iter().all(|w| got.pieces().iter().any(|p| covers(p, w))),
                "{a:?} / {b:?} gave {got:?}"
            );
        }
    }
    for_floats!(test);
}

#[test]
fn a_negative_power_is_the_power_of_the_reciprocal() {
    let ends = [-INF, -4.0, -0.5, 0.0, 2.0, 8.0, INF];
    for a in ends.map(|first| ends.map(|second| multi([(first, second)]))).concat() {
        for n in 1..=4 {
            let (got, want) = (a.powi(-n), (MultiDirected::point(1.0) / &a).powi(n));
            assert!(
                got == want || (got.is_nan() && want.is_nan()),
                "{a:?}^-{n} gave {got:?}, not {want:?}"
            );
        }
    }
}

#[test]
fn too_many_pieces_are_an_error_that_counts_them() {
    assert_eq!(comb(32, 1.0).try_add(&comb(32, 32.0)), Ok(comb(1024, 1.0)));
    assert_eq!(comb(33, 1.0).try_add(&comb(32, 33.0)).unwrap_err().pieces, 33 * 32);
    assert_eq!(comb(100, 1.0) + comb(100, 1.0), comb(199, 1.0));
}

#[test]
#[should_panic = "1056 pieces are more than the limit of 1024"]
fn an_operator_panics_past_the_limit() {
    let _ = comb(33, 1.0) + comb(32, 33.0);
}

#[test]
fn a_nan_piece_propagates_and_makes_relations_false() {
    let (bad, all) = (multi([(1.0, f64::NAN), (0.0, 1.0), (f64::NAN, 2.0)]), multi([(-INF, INF)]));
    assert_eq!(format!("{bad:?}"), "{[0.0, 1.0], [NaN, NaN]}");
    assert!(
        [&bad + &all, &all / &bad, &bad / &all, bad.meet(&all), bad.powi(-1), bad.proper()]
            .iter()
            .all(MultiDirected::is_nan)
    );
    assert!(!bad.is_subset(&all) && !multi([(0.0, 1.0)]).is_subset(&bad) && !bad.contains(0.5));
}

#[test]
fn no_pieces_give_no_pieces() {
    let none = MultiDirected::from(Interval::EMPTY);
    assert_eq!((&none * comb(3, 1.0)).pieces(), []);
    assert!(none.is_subset(&comb(1, 1.0)) && none.span().is_empty());
}
