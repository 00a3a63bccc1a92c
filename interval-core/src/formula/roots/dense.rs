//! Small linear systems in plain floating point. Nothing here is a bound.

use std::vec::Vec;

/// Solves `A X = B`, given the rows of `[A B]`, and returns the rows of `X` if it is finite.
pub fn solve(mut rows: Vec<Vec<f64>>) -> Option<Vec<Vec<f64>>> {
    let n = rows.len();
    for row in &mut rows {
        let size = row[..n].iter().fold(0.0, |size, entry| entry.abs().max(size));
        row.iter_mut().for_each(|entry| *entry /= size);
    }
    for k in 0..n {
        let best = (k..n).max_by(|&a, &b| rows[a][k].abs().total_cmp(&rows[b][k].abs()))?;
        rows.swap(k, best);
        let mut pivot = core::mem::take(&mut rows[k]);
        let size = pivot[k];
        pivot.iter_mut().for_each(|entry| *entry /= size);
        for row in rows.iter_mut().filter(|row| row.get(k).is_some_and(|&entry| entry != 0.0)) {
            let share = row[k];
            row.iter_mut().zip(&pivot).for_each(|(entry, pivot)| *entry -= share * pivot);
        }
        rows[k] = pivot;
    }
    rows.iter_mut().for_each(|row| drop(row.drain(..n)));
    rows.iter().flatten().all(|entry| entry.is_finite()).then_some(rows)
}
