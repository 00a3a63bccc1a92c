//! The hull of the united set of a small regular system, from its 2ⁿ extreme points.
//!
//! Rohn: choose for each row that the first end of `A x` meets the second of `b`, or the second meets
//! the first. Each choice has exactly one solution, and these span the convex hull of the set.

use std::vec;
use std::vec::Vec;

use faer::{Col, Mat};

use crate::Directed;
use crate::linear::Matrix;
use crate::linear::point::Lu;
use crate::linear::vector::{dot, inward_dot};

/// The most unknowns for which all the extreme points are computed.
pub const MAX_ORDER: usize = 8;

/// Encloses the hull, given that `a` is regular and a way to `enclose` its united set for another `b`.
pub fn hull(
    a: &Matrix,
    b: &[Directed],
    enclose: impl Fn(&[Directed]) -> Option<Vec<Directed>>,
) -> Option<Vec<Directed>> {
    let n = b.len();
    let mut span = vec![Directed::new(f64::INFINITY, f64::NEG_INFINITY); n];
    let mut residual = vec![Directed::point(0.0); n];
    let mut negative = vec![false; n];
    for choice in 0..1_u32 << n {
        let first = |i: usize| choice >> i & 1 == 1;
        let x = extreme_point(a, b, first, &mut negative)?;
        for i in 0..n {
            span[i] = span[i].join(x[i]);
            for rounded in [dot(a.row(i), &x), inward_dot(a.row(i), &x)] {
                let miss = Directed::point(end(b[i], !first(i))) - end(rounded, first(i));
                residual[i] = residual[i].join(miss);
            }
        }
    }
    // Between two points an end of `A x` changes by a matrix in `A` times their difference. So each
    // true extreme point differs from its guess by a solution for the residual.
    Some(span.iter().zip(enclose(&residual)?).map(|(span, error)| span + error).collect())
}

fn end(x: Directed, first: bool) -> f64 {
    if first { x.first() } else { x.second() }
}

/// A guess at an extreme point, by flipping the first wrong sign of `x` until all accord.
fn extreme_point(
    a: &Matrix,
    b: &[Directed],
    first: impl Fn(usize) -> bool,
    negative: &mut [bool],
) -> Option<Vec<Directed>> {
    let n = b.len();
    let target = Col::from_fn(n, |i| end(b[i], !first(i)));
    let mut x = Col::zeros(n);
    for _ in 0..1 << n {
        let vertex = Mat::from_fn(n, n, |i, j| end(a[(i, j)], first(i) != negative[j]));
        x = Lu::new(vertex).solve(&target);
        let noise = f64::EPSILON * x.norm_max();
        match (0..n).find(|&j| x[j].abs() > noise && (x[j] < 0.0) != negative[j]) {
            Some(j) => negative[j] ^= true,
            None => break,
        }
    }
    x.is_all_finite().then(|| x.iter().copied().map(Directed::point).collect())
}
