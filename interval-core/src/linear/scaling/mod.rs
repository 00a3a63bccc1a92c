//! Equilibration. Positive factors on rows and columns commute with Kaucher's product, so they change
//! neither the formal solutions nor the solution sets, beyond the units of the unknowns.

mod dominant;
mod levels;
mod shifts;

use core::ops::Range;
use std::vec::Vec;

use self::shifts::Shifts;
use super::Matrix;
use crate::Directed;

/// The scalings of a finite system, less those that are much like an earlier one.
///
/// None suits every system. Means undo any scaling of the input, but tiny entries throw them off.
/// Maxima ignore those, but follow the largest column. The dominant terms withstand both, but cost
/// more, need a square matrix, and do not foresee cancellation.
pub struct Scalings<'a> {
    a: &'a Matrix,
    b: &'a [Directed],
    kinds: Range<u8>,
    given: Vec<Shifts>,
}

impl<'a> Scalings<'a> {
    pub fn new(a: &'a Matrix, b: &'a [Directed]) -> Self {
        Self { a, b, kinds: 0..3, given: Vec::new() }
    }
}

impl Iterator for Scalings<'_> {
    type Item = Scaled;

    fn next(&mut self) -> Option<Scaled> {
        let (a, b) = (self.a, self.b);
        let mut candidates = self.kinds.by_ref().filter_map(|kind| match kind {
            0 => Some(levels::shifts(a, b, true)),
            1 => Some(levels::shifts(a, b, false)),
            _ => dominant::shifts(a, b),
        });
        let shifts = candidates.find(|new| !self.given.iter().any(|old| old.is_like(new)))?;
        self.given.push(shifts.clone());
        Some(Scaled::new(a, b, shifts))
    }
}

/// A system whose rows, columns and right-hand side have largest entries near 1.
///
/// The factors are powers of two. Only underflow makes them inexact, and that is rounded outward.
pub struct Scaled {
    pub a: Matrix,
    pub b: Vec<Directed>,
    shifts: Shifts,
}

impl Scaled {
    fn new(a: &Matrix, b: &[Directed], shifts: Shifts) -> Self {
        let (m, n, Shifts { rows, cols }) = (a.rows(), a.cols(), &shifts);
        let a = Matrix::from_fn(m, n, |i, j| shift(a[(i, j)], rows[i] + cols[j]));
        Self { a, b: (0..m).map(|i| shift(b[i], shifts.of_b(i))).collect(), shifts }
    }

    /// `x` in the units of the original system, rounded outward.
    pub fn restore(&self, x: &[Directed]) -> Vec<Directed> {
        x.iter().enumerate().map(|(j, &x)| shift(x, self.shifts.unit(j))).collect()
    }

    /// The original system's `x` in our units.
    pub fn unknowns(&self, x: &[Directed]) -> Vec<Directed> {
        x.iter().enumerate().map(|(j, &x)| shift(x, -self.shifts.unit(j))).collect()
    }

    /// Magnitudes of terms of the original equations, in our units.
    pub fn sizes(&self, sizes: &[f64]) -> Vec<f64> {
        sizes.iter().enumerate().map(|(i, &size)| libm::scalbn(size, self.shifts.of_b(i))).collect()
    }
}

/// `x × 2^by`, rounded outward.
#[inline]
fn shift(mut x: Directed, mut by: i32) -> Directed {
    while by != 0 {
        let step = by.clamp(-1000, 1000);
        let factor = f64::from_bits(((1023 + step) as u64) << 52);
        let (first, second) = (x.0.lo * factor, x.0.hi * factor);
        let exact = |end: f64| end.is_finite() && end.abs() > f64::MIN_POSITIVE;
        x = if exact(first) && exact(second) { Directed::new(first, second) } else { x * factor };
        by -= step;
    }
    x
}
