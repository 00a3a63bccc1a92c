//! Bernstein bounds: on a box, a polynomial lies in the hull of its Bernstein coefficients.

use crate::ends::{self, Ends, Of, set};
use crate::rounding::Lanes;

/// As [`Bounding::bernstein`](super::Bounding::bernstein).
#[inline(always)]
pub fn hull<L: Lanes>(l: L, axes: &[(&Of<L>, usize)], table: &mut [Of<L>]) -> Of<L> {
    let entire = ends::splat(l, Ends::ENTIRE);
    let mut bounded = l.mask(u8::MAX);
    let mut stride = 1;
    for &(x, degree) in axes {
        bounded = bounded & l.lt(&entire.lo, &x.lo) & l.lt(&x.hi, &entire.hi);
        for block in table.chunks_exact_mut(stride * (degree + 1)) {
            change_basis(l, block, stride, x);
        }
        stride *= degree + 1;
    }
    let mut hull = table[0];
    for entry in &table[1..] {
        hull = ends::join(l, &hull, entry);
    }
    ends::select(l, bounded, &hull, &entire)
}

/// From powers of `x` to its Bernstein basis, for the polynomials interleaved at `stride`.
///
/// The blossom is affine in each argument. The first sweep sets one argument after another to `x.lo`,
/// and the second moves one after another on to `x.hi`.
#[inline(always)]
fn change_basis<L: Lanes>(l: L, block: &mut [Of<L>], stride: usize, x: &Of<L>) {
    let width = ends::sub(l, &Ends::point(x.hi), &Ends::point(x.lo));
    let degree = block.len() / stride - 1;
    for pass in 0..degree {
        for i in 0..(degree - pass) * stride {
            block[i] = ends::add(l, &block[i], &set::mul_point(l, &x.lo, &block[i + stride]));
        }
    }
    for pass in 1..=degree {
        for i in (pass * stride..block.len()).rev() {
            block[i] = ends::add(l, &block[i - stride], &ends::scale(l, &block[i], &width));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rounding::Portable;

    #[test]
    fn an_unbounded_axis_has_no_basis_and_so_gives_no_bound() {
        let inf = f64::INFINITY;
        for x in [Ends::new(1.0, inf), Ends::new(-inf, -1.0), Ends::ENTIRE] {
            for coefficients in [[0.0, 0.0, 1.0], [0.0, 0.5, -1.0]] {
                let bound = hull(Portable::TOKEN, &[(&x, 2)], &mut coefficients.map(Ends::point));
                assert_eq!((bound.lo, bound.hi), (-inf, inf));
            }
        }
    }
}
