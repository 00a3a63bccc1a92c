//! Newton's step, with a preconditioner that suits boxes of any size and systems of any shape.
//!
//! Take each offset as a random number with the spread of its side, and each row as a measurement of
//! them whose error is what its slopes and its allowed values leave open. The weights for a variable
//! are those of its least-squares estimate, `W Aᵀ (A W Aᵀ + R)⁻¹`. On a small box that is the inverse of
//! the midpoint matrix `A`. On a large one the nearly linear rows still count, and the others drop out.
//! Gram and Schmidt's method finds it without pivots, and so in all lanes at once.

use std::{vec, vec::Vec};

use super::forward::Wide;
use super::linear::{Expansion, width};
use crate::ends::{self, Of};
use crate::rounding::Lanes;

/// No row is trusted to more than this share of its size, which keeps dependent rows apart.
const TRUST: f64 = 1e-14;

pub struct Newton<L: Wide> {
    l: L,
    /// For each row, a unit vector: a part for the variables, then one for the rows' errors.
    basis: Vec<L::Value>,
    /// For each row, what turns the part for its error into its weight.
    scales: Vec<L::Value>,
    widths: Vec<L::Value>,
    weights: Vec<L::Value>,
    /// The lanes where each variable outweighed the others in its own sum.
    pub dominant: u8,
    /// For each variable, the lanes where its sum changes by less than is unknown at a single point.
    pub blurred: Vec<u8>,
}

impl<L: Wide> Newton<L> {
    pub fn new(l: L, rows: usize, variables: usize) -> Self {
        let zero = enabled!(l, l.splat(0.0));
        let [basis, scales, widths, weights] =
            [rows * (variables + rows), rows, variables, rows].map(|len| vec![zero; len]);
        Self { l, basis, scales, widths, weights, dominant: 0, blurred: vec![0; variables] }
    }

    /// Narrows the sides in `x`, which are the first variables. Returns the lanes where something is left.
    #[inline(never)]
    pub fn step(&mut self, expansion: &mut Expansion<L>, x: &mut [Of<L>], mut alive: u8) -> u8 {
        let (l, n, m) = (self.l, self.widths.len(), self.scales.len());
        self.orthogonalise(expansion);
        self.dominant = alive;
        enabled!(l, {
            for (k, side) in x.iter_mut().enumerate() {
                for i in 0..m {
                    let mut sum = l.splat(0.0);
                    for vector in self.basis.chunks_exact(n + m).skip(i) {
                        sum = l.plus(sum, l.times(vector[k], vector[n + i]));
                    }
                    self.weights[i] =
                        real(l, l.times(l.times(sum, self.widths[k]), self.scales[i]));
                }
                let (right, noise) = expansion.combine(&self.weights);
                let mut others = l.splat(0.0);
                for j in (0..n).filter(|&j| j != k) {
                    let size = ends::abs(l, expansion.coefficient(j)).hi;
                    others = l.plus(others, l.times(size, self.widths[j]));
                }
                let own = ends::abs(l, expansion.coefficient(k));
                let is_point = l.le(&self.widths[k], &l.splat(0.0));
                self.dominant &= l.bits(is_point | l.lt(&others, &l.times(own.lo, self.widths[k])));
                let change = l.plus(others, l.times(own.hi, self.widths[k]));
                self.blurred[k] = l.bits(l.lt(&change, &noise) & l.lt(&noise, &l.splat(f64::MAX)));
                alive &= expansion.isolate(k, &right, side);
            }
            alive
        })
    }

    /// After a step: the weights of the other rows that best cancel the slopes of the last, whose own is 1.
    #[inline(always)]
    pub fn multipliers(&self, weights: &mut [L::Value]) {
        let (l, m) = (self.l, self.scales.len());
        let errors = &self.basis[self.basis.len() - m..];
        let own = l.times(errors[m - 1], self.scales[m - 1]);
        for ((weight, &error), &scale) in weights.iter_mut().zip(errors).zip(&self.scales) {
            *weight = real(l, l.over(l.times(error, scale), own));
        }
    }

    #[inline(never)]
    fn orthogonalise(&mut self, expansion: &Expansion<L>) {
        let (l, n, m) = (self.l, self.widths.len(), self.scales.len());
        enabled!(l, {
            let (zero, half, one) = (l.splat(0.0), l.splat(0.5), l.splat(1.0));
            for (side, offset) in self.widths.iter_mut().zip(&expansion.offsets) {
                *side = width(l, offset);
            }
            for (i, row) in expansion.rows.iter().enumerate() {
                let (done, rest) = self.basis.split_at_mut(i * (n + m));
                let vector = &mut rest[..n + i + 1];
                vector.fill(zero);
                let (mut size, mut error) = (zero, l.minus(row.value.hi, row.value.lo));
                for &(k, slope) in &row.slopes {
                    let width = l.times(half, self.widths[k]);
                    vector[k] = l.times(l.plus(slope.lo, slope.hi), width);
                    size = l.plus(size, l.abs(&vector[k]));
                    error = l.plus(error, l.times(l.minus(slope.hi, slope.lo), width));
                }
                error = l.plus(error, l.times(size, l.splat(TRUST)));
                let total = l.plus(size, error);
                let usable = l.lt(&l.splat(1e-290), &total) & l.lt(&total, &l.splat(f64::MAX));
                let scale = l.over(one, total);
                vector[n + i] = error;
                for entry in &mut *vector {
                    *entry = l.select(usable, &l.times(*entry, scale), &zero);
                }
                self.scales[i] = l.select(usable, &l.over(one, error), &zero);
                for (j, earlier) in done.chunks_exact(n + m).enumerate() {
                    let share = dot(l, vector, &earlier[..n + j + 1]);
                    for (entry, &earlier) in vector.iter_mut().zip(&earlier[..n + j + 1]) {
                        *entry = l.minus(*entry, l.times(share, earlier));
                    }
                }
                let scale = real(l, l.over(one, l.root(dot(l, vector, vector))));
                for entry in vector {
                    *entry = l.times(*entry, scale);
                }
            }
        });
    }
}

#[inline(always)]
fn dot<L: Lanes>(l: L, a: &[L::Value], b: &[L::Value]) -> L::Value {
    let mut sum = l.splat(0.0);
    for (&a, &b) in a.iter().zip(b) {
        sum = l.plus(sum, l.times(a, b));
    }
    sum
}

/// Zero in place of an infinity or a NaN.
#[inline(always)]
fn real<L: Lanes>(l: L, x: L::Value) -> L::Value {
    l.select(l.le(&l.abs(&x), &l.splat(f64::MAX)), &x, &l.splat(0.0))
}
