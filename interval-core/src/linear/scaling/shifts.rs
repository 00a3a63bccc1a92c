//! The factors of a scaling.

use std::vec;
use std::vec::Vec;

use crate::linear::Matrix;

/// The exponents of the factors on the rows and the columns of `[A b]`.
#[derive(Clone)]
pub struct Shifts {
    pub rows: Vec<i32>,
    pub cols: Vec<i32>,
}

impl Shifts {
    /// Two scalings that differ by no more bits than this lose about as much to rounding.
    const ALIKE: i32 = 12;

    pub fn none(a: &Matrix) -> Self {
        Self { rows: vec![0; a.rows()], cols: vec![0; a.cols() + 1] }
    }

    /// The whole shift of entry `i` of `b`.
    pub fn of_b(&self, i: usize) -> i32 {
        self.rows[i] + self.cols[self.cols.len() - 1]
    }

    /// The original unknown `j` is the scaled one times 2 to this power.
    pub fn unit(&self, j: usize) -> i32 {
        self.cols[j] - self.cols[self.cols.len() - 1]
    }

    pub fn is_like(&self, other: &Self) -> bool {
        let rows = (0..self.rows.len()).map(|i| self.of_b(i) - other.of_b(i));
        let units = (0..self.cols.len() - 1).map(|j| self.unit(j) - other.unit(j));
        rows.chain(units).all(|difference| difference.abs() <= Self::ALIKE)
    }
}
