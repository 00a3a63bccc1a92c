//! Every pair of intervals with ends among a few whole numbers, against their members on a finer grid.

use directed_interval::{Interval, Overlap};

use crate::INF;

type Members = Vec<i32>;

fn all_sets() -> Vec<(Interval, Members)> {
    let ends = [-INF, 0.0, 2.0, 4.0, 6.0, INF];
    let pairs = ends.into_iter().flat_map(|lo| ends.map(|hi| (lo, hi)));
    let members = |lo, hi| (-1..=7).filter(|&m| lo <= f64::from(m) && f64::from(m) <= hi).collect();
    let sets =
        pairs.filter_map(|(lo, hi)| Some((Interval::try_new(lo, hi).ok()?, members(lo, hi))));
    sets.chain([(Interval::EMPTY, vec![])]).collect()
}

fn members(x: Interval) -> Members {
    (-1..=7).filter(|&m| x.contains(m.into())).collect()
}

fn for_all_pairs(check: impl Fn(Interval, Interval, &Members, &Members)) {
    let sets = all_sets();
    sets.iter().for_each(|(x, a)| sets.iter().for_each(|(y, b)| check(*x, *y, a, b)));
}

#[test]
fn intersection_and_hull_have_the_right_members() {
    for_all_pairs(|x, y, a, b| {
        assert_eq!(members(x), *a);
        let both: Members = a.iter().copied().filter(|m| b.contains(m)).collect();
        assert_eq!(members(x.intersection(y)), both);
        assert_eq!(x.is_disjoint(y), both.is_empty());
        let either = || a.iter().chain(b);
        let between = |m: &i32| either().any(|p| p <= m) && either().any(|p| p >= m);
        assert_eq!(members(x.hull(y)), (-1..=7).filter(between).collect::<Members>());
    });
}

#[test]
fn relations_follow_their_definitions() {
    for_all_pairs(|x, y, a, b| {
        // The grid's outermost points stand for the unbounded tails.
        let shifted_in = |m: &i32, by: i32| b.contains(&(m + by).clamp(-1, 7));
        assert_eq!(x.is_subset(y), a.iter().all(|m| b.contains(m)));
        assert_eq!(x.is_interior(y), a.iter().all(|m| shifted_in(m, -1) && shifted_in(m, 1)));
        assert_eq!(x.precedes(y), a.iter().all(|p| b.iter().all(|q| p <= q)));
        assert_eq!(x.strictly_precedes(y), a.iter().all(|p| b.iter().all(|q| p < q)));
        let matched = |below: fn(i32, i32) -> bool| {
            a.iter().all(|&p| b.iter().any(|&q| below(p, q)))
                && b.iter().all(|&q| a.iter().any(|&p| below(p, q)))
        };
        assert_eq!(x.ends_le(y), matched(|p, q| p <= q));
        assert_eq!(x.ends_lt(y), matched(|p, q| p < q || (p == q && (p == -1 || p == 7))));
    });
}

#[test]
fn overlap_names_each_position() {
    use Overlap::*;
    let (x, empty) = (Interval::new(2.0, 4.0), Interval::EMPTY);
    for (lo, hi, state, converse) in [
        (5.0, INF, Before, After),
        (4.0, 5.0, Meets, MetBy),
        (3.0, 5.0, Overlaps, OverlappedBy),
        (2.0, 5.0, Starts, StartedBy),
        (1.0, 5.0, ContainedBy, Contains),
        (4.0, 4.0, FinishedBy, Finishes),
        (2.0, 4.0, Equals, Equals),
    ] {
        let y = Interval::new(lo, hi);
        assert_eq!((x.overlap(y), y.overlap(x)), (state, converse));
    }
    let states = [empty.overlap(empty), empty.overlap(x), x.overlap(empty)];
    assert_eq!(states, [BothEmpty, FirstEmpty, SecondEmpty]);
}
