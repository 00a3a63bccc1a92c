//! One pass of interval arithmetic over the formula as written.

use super::arithmetic::{Arithmetic, Fastest, Outward};
use super::batch::{load, share};
use super::boxes::{inhabited, lane, or_empty};
use super::emitted::Formula;
use super::function::{Function, on_backend};
use crate::ends::Of;
use crate::float::{Float, outward};
use crate::interval::Interval;
use crate::rounding::MAX_LANES;

impl<F: Formula, const N: usize, T: Float> Function<F, N, T> {
    /// The cheapest outer bound: one pass of interval arithmetic over the formula as written.
    ///
    /// Constants are folded exactly and `a * a` is a square; nothing else is rewritten.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let x = Interval::new(0.0, 1.0);
    /// assert_eq!(interval!(|x| x * (1 - x)).natural([x]), x * (1.0 - x));
    /// ```
    #[inline]
    #[must_use]
    pub fn natural(&self, x: [Interval<T>; N]) -> Interval<T> {
        on_backend!(self, |l.one_lane()| self.natural_on(l, &x))
    }

    /// [`natural`](Self::natural) of each box, bit for bit. Nothing is allocated.
    ///
    /// With feature `rayon` a long batch uses all cores.
    ///
    /// # Panics
    ///
    /// If the slices differ in length.
    ///
    /// ```
    /// # use directed_interval::{Interval, interval};
    /// let boxes = [[Interval::new(1.0, 2.0)], [Interval::EMPTY]];
    /// let mut out = [Interval::ENTIRE; 2];
    /// interval!(|x| 2 * x).natural_batch(&boxes, &mut out);
    /// assert_eq!(out, [Interval::new(2.0, 4.0), Interval::EMPTY]);
    /// ```
    #[track_caller]
    pub fn natural_batch(&self, boxes: &[[Interval<T>; N]], out: &mut [Interval<T>]) {
        share(boxes, out, |boxes, out| on_backend!(self, |l| self.naturals(l, boxes, out)));
    }

    #[inline(always)]
    fn natural_on<L: Fastest<true>>(&self, l: L, x: &[Interval<T>; N]) -> Interval<T>
    where
        Outward<L, false, L::Form>: Arithmetic<Value = Of<L>>,
    {
        l.enable(
            #[inline(always)]
            || {
                let value = natural::<F, L, true>(l, self.broadcast(l, x).as_ref(), 1);
                Interval::trusted(outward(lane(l, &value, 0)))
            },
        )
    }

    fn naturals<L: Fastest<false>>(&self, l: L, boxes: &[[Interval<T>; N]], out: &mut [Interval<T>])
    where
        Outward<L, false, L::Form>: Arithmetic<Value = Of<L>>,
    {
        let whole_vectors = |boxes: &[[Interval<T>; N]], out: &mut [Interval<T>]| {
            l.enable(
                #[inline(always)]
                || {
                    let mut x = self.broadcast(l, &[Interval::EMPTY; N]);
                    for (boxes, out) in
                        boxes.chunks_exact(L::LANES).zip(out.chunks_exact_mut(L::LANES))
                    {
                        load(l, boxes, x.as_mut());
                        let value = natural::<F, L, false>(l, x.as_ref(), u8::MAX);
                        for (i, out) in out.iter_mut().enumerate() {
                            *out = Interval::trusted(outward(lane(l, &value, i)));
                        }
                    }
                },
            );
        };
        whole_vectors(boxes, out);
        let whole = boxes.len() - boxes.len() % L::LANES;
        if whole < boxes.len() {
            let mut last = [Interval::EMPTY; MAX_LANES];
            whole_vectors(&padded(&boxes[whole..])[..L::LANES], &mut last);
            out[whole..].copy_from_slice(&last[..boxes.len() - whole]);
        }
    }
}

/// The natural bound in the `wanted` lanes, with the ends of the empty set where there is no value.
#[inline(always)]
fn natural<F: Formula, L: Fastest<ONE_BOX>, const ONE_BOX: bool>(
    l: L,
    x: &[Of<L>],
    wanted: u8,
) -> Of<L>
where
    Outward<L, false, L::Form>: Arithmetic<Value = Of<L>>,
{
    let mut a = Outward::<L, false, L::Form>::new(l, inhabited(l, x, wanted));
    let value = F::natural(&mut a, x);
    or_empty(l, a.active & !a.undefined, &value)
}

/// A vector's worth of boxes: these few, then empty ones.
fn padded<T: Float, const N: usize>(boxes: &[[Interval<T>; N]]) -> [[Interval<T>; N]; MAX_LANES] {
    core::array::from_fn(|i| boxes.get(i).copied().unwrap_or([Interval::EMPTY; N]))
}
