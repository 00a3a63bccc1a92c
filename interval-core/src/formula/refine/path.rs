//! An inner bound for a formula that is not continuous on the whole box.
//!
//! Boxes along the way from the lowest point found to the highest are tried. A chain of continuous ones
//! is connected, so the formula takes every value between those at the points where they join.

use std::vec::Vec;

use super::branch::Prober;
use crate::ends::{self, Ends};
use crate::formula::range::probe::{Task, Taylor};
use crate::rounding::Portable;

/// How often a stretch of the way may be halved.
const DEPTH: usize = 60;

/// The most boxes that are tried.
const BOXES: usize = 1000;

/// The widest span of values that is proved, in the sense of conjugation. `root` has the constants.
///
/// Both extremes may lie beside one pole, so the way goes on through two corners of the box and its middle.
pub fn reached(
    prober: &mut Prober<'_>,
    root: &[Ends<f64>],
    varies: &[bool],
    [from, to]: [&[f64]; 2],
    budget: usize,
) -> Ends<f64> {
    let task = Task { negated: false, continuous: false, taylor: Taylor::Never };
    let between = |a: &[f64], b: &[f64]| -> Vec<_> {
        let side =
            |k: usize| if varies[k] { Ends::new(a[k].min(b[k]), a[k].max(b[k])) } else { root[k] };
        (0..root.len()).map(side).collect()
    };
    let centre = prober.whole(task, root).centre.clone();
    let corner = |end: fn(&Ends<f64>) -> f64| {
        root.iter().map(|x| end(x).clamp(f64::MIN, f64::MAX)).collect()
    };
    let way = [to.to_vec(), corner(|x| x.hi), centre, corner(|x| x.lo), from.to_vec()];
    let (mut here, mut ahead) =
        (from.to_vec(), Vec::from_iter(way.into_iter().rev().map(|point| (point, 0))));
    let (mut spans, mut joined, budget) =
        (Vec::<Ends<f64>>::new(), false, prober.engine.boxes + budget.min(BOXES));
    while let Some((next, depth)) = ahead.pop().filter(|_| prober.engine.boxes < budget) {
        let stretch = prober.whole(task, &between(&here, &next));
        let middle: Vec<_> = here.iter().zip(&next).map(|(a, b)| a.midpoint(*b)).collect();
        if stretch.continuous {
            let [a, b] =
                [&here, &next].map(|point| prober.whole(task, &between(point, point)).value);
            let earlier = spans.pop_if(|_| joined).unwrap_or(Ends::ENTIRE);
            spans.push(ends::meet(Portable::TOKEN, &ends::meet(Portable::TOKEN, &a, &b), &earlier));
            (here, joined) = (next, true);
        } else if stretch.bound < f64::INFINITY && depth < DEPTH && middle != here && middle != next
        {
            ahead.extend([(next, depth + 1), (middle, depth + 1)]);
        } else {
            (here, joined) = (next, false);
        }
    }
    widest(spans)
}

/// Spans that overlap are one span.
fn widest(mut spans: Vec<Ends<f64>>) -> Ends<f64> {
    spans.retain(|span| span.hi <= span.lo);
    spans.sort_by(|a, b| a.hi.total_cmp(&b.hi));
    spans.dedup_by(|next, span| {
        let overlaps = next.hi <= span.lo;
        span.lo = if overlaps { span.lo.max(next.lo) } else { span.lo };
        overlaps
    });
    spans.into_iter().max_by(|a, b| (a.lo - a.hi).total_cmp(&(b.lo - b.hi))).unwrap_or(Ends::ENTIRE)
}
