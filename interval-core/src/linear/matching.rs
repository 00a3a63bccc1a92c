//! The pairing of equations with unknowns whose entries have the largest product.

use std::vec;
use std::vec::Vec;

use super::Matrix;

/// A cheapest assignment for the costs `−log₂ |aᵢⱼ|`, with the prices that prove it cheapest.
pub struct Matching {
    /// The equation of each unknown.
    pub row_of: Vec<usize>,
    /// The logarithms of factors that make the paired entries 1 and no other larger.
    pub rows: Vec<f64>,
    pub cols: Vec<f64>,
    /// Row after row; infinite for a zero.
    costs: Vec<f64>,
}

const FREE: usize = usize::MAX;

impl Matching {
    /// `None` unless the matrix is square and some pairing avoids its zeros.
    pub fn new(a: &Matrix) -> Option<Self> {
        let n = Some(a.rows()).filter(|&n| n == a.cols())?;
        let costs = (0..n).flat_map(|i| a.row(i)).map(|x| -x.mag().log2()).collect();
        let mut all = Self { row_of: vec![FREE; n], rows: vec![0.0; n], cols: vec![0.0; n], costs };
        (0..n).try_for_each(|i| all.pair(i)).map(|()| all)
    }

    /// `−log₂` of an entry under the factors.
    pub fn slack(&self, i: usize, j: usize) -> f64 {
        self.costs[i * self.cols.len() + j] - self.rows[i] - self.cols[j]
    }

    /// The Hungarian step: adds an equation along the cheapest path to a free unknown.
    fn pair(&mut self, new: usize) -> Option<()> {
        let n = self.cols.len();
        let mut distance: Vec<f64> = (0..n).map(|j| self.slack(new, j)).collect();
        let (mut via, mut open, mut closed) = (vec![FREE; n], Vec::from_iter(0..n), Vec::new());
        let mut end = loop {
            let j = take_nearest(&mut open, &distance, |j| self.row_of[j] == FREE)?;
            if self.row_of[j] == FREE {
                break j;
            }
            closed.push(j);
            for &k in &open {
                let through = distance[j] + self.slack(self.row_of[j], k);
                if through < distance[k] {
                    (distance[k], via[k]) = (through, j);
                }
            }
        };
        self.rows[new] += distance[end];
        for j in closed {
            self.rows[self.row_of[j]] += distance[end] - distance[j];
            self.cols[j] -= distance[end] - distance[j];
        }
        while via[end] != FREE {
            (self.row_of[end], end) = (self.row_of[via[end]], via[end]);
        }
        self.row_of[end] = new;
        Some(())
    }
}

/// Removes the `open` index at the least finite distance. A `preferred` one wins a tie.
pub fn take_nearest(
    open: &mut Vec<usize>,
    distance: &[f64],
    preferred: impl Fn(usize) -> bool,
) -> Option<usize> {
    let (mut least, mut place) = (f64::MAX, None);
    for (k, &j) in open.iter().enumerate() {
        if distance[j] < least || (distance[j] == least && preferred(j)) {
            (least, place) = (distance[j], Some(k));
        }
    }
    Some(open.swap_remove(place?))
}
