//! Merging undecided boxes that are neighbours.

use std::vec::Vec;

use crate::formula::engine::sides::{self, extent, middle};
use crate::interval::Interval;

/// Rounding hides a double root's place to about this share of its size.
const BLUR: f64 = 1e-7;

/// The hull of some boxes, and a larger box within which another is their neighbour.
struct Cluster {
    hull: Vec<Interval>,
    reach: Vec<Interval>,
}

/// Boxes that cover these, and that are apart.
pub fn merge(boxes: Vec<Vec<Interval>>) -> Vec<Vec<Interval>> {
    let reach = |side: &Interval| match extent(*side).max(BLUR * side.mag()) {
        margin if margin.is_finite() => *side + Interval::new(-margin, margin),
        _ => *side,
    };
    let cluster = |hull: Vec<Interval>| Cluster { reach: hull.iter().map(reach).collect(), hull };
    let mut clusters: Vec<_> = boxes.into_iter().map(cluster).collect();
    // A hull may reach what none of its boxes did.
    loop {
        let count = clusters.len();
        clusters = by_halves(clusters);
        if clusters.len() == count {
            return clusters.into_iter().map(|cluster| cluster.hull).collect();
        }
    }
}

/// Merges each half, and then those clusters that reach into the other half.
fn by_halves(mut clusters: Vec<Cluster>) -> Vec<Cluster> {
    if clusters.len() < 2 {
        return clusters;
    }
    let spread = |k: usize| {
        let places = clusters.iter().map(|cluster| Interval::point(middle(cluster.hull[k])));
        places.reduce(Interval::hull).map_or(0.0, extent)
    };
    if let Some(k) = (0..clusters[0].hull.len()).max_by(|&a, &b| spread(a).total_cmp(&spread(b))) {
        let half = clusters.len() / 2;
        clusters.select_nth_unstable_by(half, |a, b| a.hull[k].lo().total_cmp(&b.hull[k].lo()));
    }
    let upper = clusters.split_off(clusters.len() / 2);
    let halves = [clusters, upper].map(by_halves);
    let reaches = halves.each_ref().map(|half| {
        half.iter().fold(half[0].reach.clone(), |all, cluster| sides::hull(&all, &cluster.reach))
    });
    let (mut apart, mut border) = (Vec::new(), Vec::<Cluster>::new());
    for (half, other) in halves.into_iter().zip(reaches.iter().rev()) {
        for mut cluster in half {
            if sides::is_disjoint(&cluster.reach, other) {
                apart.push(cluster);
                continue;
            }
            while let Some(i) =
                border.iter().position(|b| !sides::is_disjoint(&b.reach, &cluster.reach))
            {
                let Cluster { hull, reach } = border.swap_remove(i);
                cluster.hull = sides::hull(&cluster.hull, &hull);
                cluster.reach = sides::hull(&cluster.reach, &reach);
            }
            border.push(cluster);
        }
    }
    apart.append(&mut border);
    apart
}
