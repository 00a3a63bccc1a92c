//! From proofs to the answer: each root once, and only those in the box.

use std::{vec, vec::Vec};

use super::merge::merge;
use super::proof::Proof;
use super::search::Equations;
use crate::formula::engine::sides::{self, middle};
use crate::formula::program::Read;
use crate::interval::Interval;

type Boxes = Vec<Vec<Interval>>;

/// The boxes that are proved to hold one root each, and the undecided ones. Both are sorted.
pub fn tally(
    equations: &Equations,
    reader: &mut dyn Read,
    domain: &[Interval],
    mut proofs: Vec<Proof>,
    open: Boxes,
) -> [Boxes; 2] {
    // With wide constants a root sweeps a set, which the search may have cut before it could prove it.
    let mut undecided = merge(open);
    undecided.retain(|x| equations.prove(reader, x).map(|proof| proofs.push(proof)).is_none());

    let snapped = |x: &[Interval]| x.iter().map(|&side| (equations.snap)(side)).collect::<Vec<_>>();
    proofs.retain(|proof| !sides::is_disjoint(&proof.root, domain));
    // Sorted along a slanted line, the roots that one may meet are its neighbours even on a grid.
    let mut placed: Vec<_> =
        proofs.into_iter().map(|proof| (place(&snapped(&proof.root)), proof)).collect();
    placed.sort_by(|a, b| a.0.lo().total_cmp(&b.0.lo()));
    let (mut near, mut distinct) = (Vec::<(Interval, Proof)>::new(), vec![]);
    for (place, proof) in placed {
        distinct.extend(near.extract_if(.., |(known, _)| known.hi() < place.lo()));
        let root = snapped(&proof.root);
        match near.iter_mut().find(|(_, known)| !sides::is_disjoint(&snapped(&known.root), &root)) {
            None => near.push((place, proof)),
            Some((_, known)) => {
                let is_same = sides::is_subset(&proof.root, &known.alone)
                    || sides::is_subset(&known.root, &proof.alone)
                    || equations.prove(reader, &sides::hull(&known.root, &proof.root)).is_some();
                match is_same {
                    true => known.root = sides::intersection(&known.root, &proof.root),
                    false => undecided.push(proof.root),
                }
            }
        }
    }

    let mut proved = vec![];
    for (_, Proof { root, .. }) in distinct.into_iter().chain(near) {
        let inside = sides::intersection(&root, domain);
        if inside == root {
            proved.push(snapped(&root));
        } else if !inside.iter().any(Interval::is_empty) {
            match exact_root(equations, reader, &inside) {
                Some(point) => proved.push(snapped(&point)),
                None => undecided.push(inside),
            }
        }
    }
    undecided.retain(|x| !sides::is_disjoint(x, domain));
    let undecided = undecided.iter().map(|x| snapped(&sides::intersection(x, domain)));
    [proved, merge(undecided.collect())].map(|mut boxes| {
        let lows = |x: &[Interval]| x.iter().map(Interval::lo).collect::<Vec<_>>();
        boxes.sort_by(|a, b| lows(a).partial_cmp(&lows(b)).expect("no end is NaN"));
        boxes
    })
}

/// Encloses one linear form on the box. Boxes that meet have places that meet.
fn place(x: &[Interval]) -> Interval {
    x.iter().fold(Interval::point(0.0), |sum, &side| sum * Interval::point(0.754_877_666) + side)
}

/// A root's box that crosses the edge does not show on which side the root is. A float that is the root does.
fn exact_root(
    equations: &Equations,
    reader: &mut dyn Read,
    x: &[Interval],
) -> Option<Vec<Interval>> {
    let point = [x.iter().map(|&side| Interval::point(simplest(side))).collect()];
    let rows = reader.read(&equations.part, &point, false).remove(0);
    let [point] = point;
    rows.iter().all(|row| row.defined && row.value == Interval::point(0.0)).then_some(point)
}

/// The float of a bounded side that has the fewest digits.
fn simplest(side: Interval) -> f64 {
    if side.contains(0.0) {
        return 0.0;
    }
    let shortened = (0..52).rev().map(|bits| f64::from_bits(side.mag().to_bits() >> bits << bits));
    let mut candidates = shortened.map(|size| size.copysign(side.lo()));
    candidates.find(|&x| side.contains(x)).unwrap_or(middle(side))
}
