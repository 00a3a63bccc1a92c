//! Bernstein bounds: on a box, a polynomial lies in the hull of its Bernstein coefficients.

use crate::ends::{self, Ends, Of, set};
use crate::rounding::Lanes;

/// As [`Bounding::bernstein`](super::Bounding::bernstein).
#[inline(always)]
pub fn hull<L: Lanes>(l: L, axes: &[(&Of<L>, usize)], table: &mut [Of<L>]) -> Of<L> {
    let entire = ends::splat(l, Ends::ENTIRE);
    let mut bounded = l.mask(u8::MAX);
    let (mut table, mut stride) = (table, 1);
    for &(x, degree) in axes {
        bounded = bounded & l.lt(&entire.lo, &x.lo) & l.lt(&x.hi, &entire.hi);
        let size = stride * (degree + 1);
        for block in table.chunks_exact_mut(size) {
            shift(l, block, stride, &x.lo);
        }
        if l.bits(l.lt(&x.lo, &x.hi)) == 0 {
            // On a point all coefficients equal the first, so the axis drops out of the table.
            let blocks = table.len() / size;
            for block in 1..blocks {
                for i in 0..stride {
                    table[block * stride + i] = table[block * size + i];
                }
            }
            table = &mut table[..blocks * stride];
        } else {
            let width = ends::sub(l, &Ends::point(x.hi), &Ends::point(x.lo));
            for block in table.chunks_exact_mut(size) {
                spread(l, block, stride, &width);
            }
            stride = size;
        }
    }
    let mut hull = table[0];
    for entry in &table[1..] {
        hull = ends::join(l, &hull, entry);
    }
    ends::select(l, bounded, &hull, &entire)
}

/// From powers of `x` to powers of `x − origin`, for the polynomials interleaved at `stride`.
///
/// The blossom is affine in each argument, and each pass sets one more argument to the origin.
#[inline(always)]
fn shift<L: Lanes>(l: L, block: &mut [Of<L>], stride: usize, origin: &L::Value) {
    let mut len = block.len();
    while len > stride {
        let part = &mut block[..len];
        for i in stride..len {
            part[i - stride] =
                ends::add(l, &part[i - stride], &set::mul_point(l, origin, &part[i]));
        }
        len -= stride;
    }
}

/// From powers of `x − origin` to the Bernstein basis on a side of this `width`.
///
/// Once power `k` is scaled by `widthᵏ`, moving one argument after another to the far end only adds.
#[inline(always)]
fn spread<L: Lanes>(l: L, block: &mut [Of<L>], stride: usize, width: &Of<L>) {
    let (mut power, mut from) = (*width, stride);
    while from < block.len() {
        for entry in &mut block[from..from + stride] {
            *entry = ends::scale(l, entry, &power);
        }
        (power, from) = (ends::mul_positive(l, &power, width), from + stride);
    }
    from = stride;
    while from < block.len() {
        for i in (from..block.len()).rev() {
            block[i] = ends::add(l, &block[i - stride], &block[i]);
        }
        from += stride;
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
