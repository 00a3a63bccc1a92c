use directed_interval::linear::SolutionSet::{self, Controllable, Tolerable, United};
use directed_interval::linear::{Matrix, bracket};
use directed_interval::{Directed, Interval};
use fastrand::Rng;

use crate::oracle::{critical_points, is_member};
use crate::systems::*;

const SETS: [SolutionSet; 3] = [United, Tolerable, Controllable];

/// The inner box, after checking its corners and some other points exactly.
#[track_caller]
fn checked_box(set: SolutionSet, a: &Matrix, b: &[Directed]) -> Option<Vec<Interval>> {
    let found = set.inner_box(a, b).unwrap()?;
    let rng = &mut Rng::with_seed(0);
    let mut sample = |x: &Interval| (x.mid() + x.radius() * uniform(rng)).clamp(x.lo(), x.hi());
    let samples = (0..3).map(|_| found.iter().map(&mut sample).collect());
    for point in critical_points(&found).into_iter().chain(samples) {
        assert!(is_member(set, a, b, &point), "{point:?} of {found:?} is not {set:?}");
    }
    Some(found)
}

#[test]
fn membership_of_points_and_boxes_agrees_with_the_definitions() {
    let rng = &mut Rng::with_seed(8);
    let mut members = [0; 3];
    for round in 0..400 {
        // Tenths put many points within an ulp of the boundary, on either side.
        let tenths = |x: Directed| Interval::new(x.proper().lo() / 10.0, x.proper().hi() / 10.0);
        let a = Matrix::from_fn(1 + round % 2, 2, |_, _| tenths(whole(rng)).into());
        let b: Vec<Directed> = (0..a.rows()).map(|_| tenths(whole(rng)).into()).collect();
        let x = [whole(rng).proper(), Interval::point(whole(rng).first())];
        for (set, count) in SETS.into_iter().zip(&mut members) {
            let mut all = true;
            for point in critical_points(&x) {
                let expected = is_member(set, &a, &b, &point);
                assert_eq!(set.contains(&a, &b, &point), Ok(expected));
                *count += usize::from(expected);
                all &= expected;
            }
            assert_eq!(set.includes(&a, &b, &x), Ok(all));
        }
    }
    assert!(members.iter().all(|&count| count > 30), "{members:?}");
}

#[test]
fn membership_is_decided_where_rounding_cannot() {
    let (a, b) = (points(&[[1, 1, -1]]), [d(0.0, 1e-30)]);
    assert_eq!(United.contains(&a, &b, &[1e300, 1e-30, 1e300]), Ok(true));
    assert_eq!(United.contains(&a, &b, &[1e300, 2e-30, 1e300]), Ok(false));
    assert_eq!(United.contains(&a, &[d(0.0, f64::MAX)], &[f64::MAX; 3]), Ok(true));
    assert_eq!(United.includes(&a, &b, &[Interval::EMPTY; 3]), Ok(true));
}

#[test]
fn the_boxes_of_the_literature_are_found() {
    let ((barth, nuding), third) = (barth_nuding(), 1.0 / 3.0);
    let cases = [
        (United, report(), B, [d(0.0, 1.0); 2]),
        (Tolerable, report(), B, [d(0.2, 0.4); 2]),
        (United, report(), G, [d(-1.5, 1.5), d(0.0, 0.0)]),
        (United, barth.clone(), nuding, [d(-1.0, 1.0); 2]),
        (Tolerable, barth, nuding, [d(-third, third); 2]),
    ];
    for (set, a, b, expected) in cases {
        let found = checked_box(set, &a, &b).unwrap();
        assert_near(&[found[0].into(), found[1].into()], &expected, 1e-14);
    }
}

#[test]
fn neumaiers_system_has_a_controllable_box_and_no_tolerable_one() {
    let (a, b) = (neumaier(4, 4.0), [d(10.0, 20.0); 4]);
    let found = checked_box(Controllable, &a, &b).unwrap();
    assert_near(&[found[3].into()], &[d(2.0, 2.5)], 1e-14);
    assert_eq!(checked_box(Tolerable, &a, &b), None);
}

#[test]
fn an_improper_formal_solution_still_leaves_a_box() {
    let found = checked_box(Tolerable, &vandermonde(3), &DATA).unwrap();
    assert!(found.iter().all(|x| x.width() > 0.03), "{found:?}");
}

#[test]
fn a_box_is_found_around_a_known_member_of_any_shape_and_scale() {
    let rng = &mut Rng::with_seed(9);
    for round in 0..24 {
        let (rows, cols) = [(2, 2), (3, 3), (5, 2), (1, 3)][round % 4];
        let a = Matrix::from_fn(rows, cols, |_, _| proper(rng, 0.1) + d(-0.1, 0.1));
        let units = scales(rng, cols, 50.0);
        let a = rescaled(&a, &scales(rng, rows, 50.0), &units);
        let x: Vec<_> =
            units.iter().map(|unit| Directed::point((1.0 + rng.f64()) / unit)).collect();
        for (set, share) in [(United, 0.5), (Tolerable, 1.3), (Controllable, 0.5)] {
            let resized = |y: &Directed| Directed::from_mid_radius(y.mid(), share * y.radius());
            let b: Vec<_> = (&a * &x[..]).iter().map(resized).collect();
            let found = checked_box(set, &a, &b).unwrap_or_else(|| panic!("{set:?} {round}"));
            assert!(found.iter().all(|x| x.width() > 0.0));
        }
    }
}

#[test]
fn the_bracket_is_nested() {
    let rng = &mut Rng::with_seed(10);
    for n in [0, 1, 2, 5, 12] {
        let a = random(n, 2.0 + n as f64, || proper(rng, 0.3));
        let boxes = bracket(&a, &(0..n).map(|_| proper(rng, 0.5)).collect::<Vec<_>>()).unwrap();
        let inner = boxes.inner().unwrap();
        assert!((0..n).all(|j| inner[j].width() > 0.0 && inner[j].is_subset(boxes.outer()[j])));
    }
}
