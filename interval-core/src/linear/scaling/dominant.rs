//! The scaling that no change of units affects, from the dominant term of each equation.

use std::vec::Vec;

use super::shifts::Shifts;
use crate::Directed;
use crate::linear::Matrix;
use crate::linear::matching::{Matching, take_nearest};

/// Makes the matched entries 1 and no other larger, and each unknown 1 if no terms cancel.
///
/// Without cancellation an unknown is as large as the largest other term of its equation. In
/// logarithms that is a problem of shortest paths from `b`, which Dijkstra's method solves.
pub fn shifts(a: &Matrix, b: &[Directed]) -> Option<Shifts> {
    let matching = Matching::new(a)?;
    let Matching { row_of, rows, cols, .. } = &matching;
    let mut depth: Vec<f64> = row_of.iter().map(|&i| -b[i].mag().log2() - rows[i]).collect();
    let (mut open, mut deepest) = (Vec::from_iter(0..b.len()), 0.0);
    while let Some(k) = take_nearest(&mut open, &depth, |_| false) {
        deepest = depth[k];
        for &j in &open {
            depth[j] = depth[j].min(deepest + matching.slack(row_of[j], k));
        }
    }
    // The unknowns that `b` does not reach are zero, and may have any unit that is small enough.
    open.iter().for_each(|&j| depth[j] = deepest);

    let mut shifts = Shifts::none(a);
    for (j, &i) in row_of.iter().enumerate() {
        shifts.rows[i] = (rows[i] + depth[j]).round() as i32;
        shifts.cols[j] = (cols[j] - depth[j]).round() as i32;
    }
    Some(shifts)
}
