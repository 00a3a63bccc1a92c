//! Scalings that level the exponents of each row and column.

use std::vec;
use std::vec::Vec;

use super::shifts::Shifts;
use crate::Directed;
use crate::linear::Matrix;

/// Brings the largest entry of each row and column near 1, after levelling their `means` if asked.
pub fn shifts(a: &Matrix, b: &[Directed], means: bool) -> Shifts {
    let (n, mut table) = (a.cols(), Exponents::new(a, b));
    for _ in 0..if means { 16 } else { 0 } {
        if table.level_rows(n + 1, mean).max(table.level_columns(mean)) <= 1 {
            break;
        }
    }
    table.level_rows(n, maximum);
    table.level_columns(maximum);
    Shifts { rows: table.rows, cols: table.cols }
}

/// The binary exponents of `[A b]`, and the shifts of its rows and columns so far.
struct Exponents {
    /// Row after row; `None` for a zero.
    entries: Vec<Option<i16>>,
    rows: Vec<i32>,
    cols: Vec<i32>,
}

/// The exponents of one row or column.
#[derive(Clone, Copy, Default)]
struct Tally {
    count: i64,
    sum: i64,
    most: i32,
}

impl Tally {
    fn add(&mut self, exponent: i32) {
        self.most = if self.count == 0 { exponent } else { self.most.max(exponent) };
        self.count += 1;
        self.sum += i64::from(exponent);
    }
}

fn mean(tally: Tally) -> i32 {
    (tally.sum / tally.count.max(1)) as i32
}

fn maximum(tally: Tally) -> i32 {
    tally.most
}

impl Exponents {
    fn new(a: &Matrix, b: &[Directed]) -> Self {
        let exponent =
            |x: &Directed| Some(x.mag()).filter(|&x| x > 0.0).map(|x| libm::frexp(x).1 as i16);
        let entries = (0..a.rows()).flat_map(|i| a.row(i).iter().chain([&b[i]])).map(exponent);
        Self { entries: entries.collect(), rows: vec![0; a.rows()], cols: vec![0; a.cols() + 1] }
    }

    /// Calls `visit` with the row, column and shifted exponent of each nonzero entry.
    fn each(&self, mut visit: impl FnMut(usize, usize, i32)) {
        for (i, row) in self.entries.chunks(self.cols.len()).enumerate() {
            for (j, exponent) in row.iter().enumerate() {
                if let Some(exponent) = exponent {
                    visit(i, j, i32::from(*exponent) + self.rows[i] + self.cols[j]);
                }
            }
        }
    }

    /// Brings the `size` of each row's first `width` entries to zero. Returns the largest change.
    fn level_rows(&mut self, width: usize, size: fn(Tally) -> i32) -> i32 {
        let mut tallies = vec![Tally::default(); self.rows.len()];
        self.each(|i, j, exponent| {
            if j < width {
                tallies[i].add(exponent);
            }
        });
        level(&mut self.rows, tallies, size)
    }

    fn level_columns(&mut self, size: fn(Tally) -> i32) -> i32 {
        let mut tallies = vec![Tally::default(); self.cols.len()];
        self.each(|_, j, exponent| tallies[j].add(exponent));
        level(&mut self.cols, tallies, size)
    }
}

fn level(shifts: &mut [i32], tallies: Vec<Tally>, size: fn(Tally) -> i32) -> i32 {
    let changes = shifts.iter_mut().zip(tallies).map(|(shift, tally)| {
        *shift -= size(tally);
        size(tally).abs()
    });
    changes.max().unwrap_or(0)
}
