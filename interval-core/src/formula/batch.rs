//! Many boxes at once, one in each vector lane.

use super::arithmetic::{Arithmetic, Outward};
use super::function::natural;
use super::range::one::Goal;
use super::range::{Bounds, lane};
use super::schedule::Schedule;
use super::{Enclosure, Formula, Function};
use crate::ends::{Ends, Of};
use crate::float::{Float, outward, widen};
use crate::interval::Interval;
use crate::rounding::{Lanes, MAX_LANES, lanes_of, with_backend};

impl<F: Formula, const N: usize, T: Float> Function<F, N, T> {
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
        share(boxes, out, |boxes, out| with_backend!(self.token, |l| self.naturals(l, boxes, out)));
    }

    /// [`range`](Self::range) of each box, bit for bit. Nothing is allocated.
    ///
    /// With feature `rayon` a long batch uses all cores.
    ///
    /// # Panics
    ///
    /// If the slices differ in length.
    ///
    /// ```
    /// # use directed_interval::{Enclosure, Interval, interval};
    /// let boxes = [[Interval::new(0.0, 1.0)], [Interval::new(2.0, 3.0)]];
    /// let mut out = [Enclosure::default(); 2];
    /// interval!(|x| x^2 - x).range_batch(&boxes, &mut out);
    /// assert_eq!(out[1].inner(), Interval::new(2.0, 6.0));
    /// ```
    #[track_caller]
    pub fn range_batch(&self, boxes: &[[Interval<T>; N]], out: &mut [Enclosure<T>]) {
        share(boxes, out, |boxes, out| with_backend!(self.token, |l| self.ranges(l, boxes, out)));
    }

    fn naturals<L: Lanes>(&self, l: L, boxes: &[[Interval<T>; N]], out: &mut [Interval<T>])
    where
        Outward<L>: Arithmetic<Value = Of<L>>,
    {
        let whole_vectors = |boxes: &[[Interval<T>; N]], out: &mut [Interval<T>]| {
            l.enable(
                #[inline(always)]
                || {
                    let mut x = self.broadcast(l, &[Interval::EMPTY; N]);
                    for (boxes, out) in
                        boxes.chunks_exact(L::LANES).zip(out.chunks_exact_mut(L::LANES))
                    {
                        gather(l, boxes, x.as_mut());
                        let value = natural::<F, L>(l, x.as_ref(), u8::MAX);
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

    fn ranges<L: Schedule>(&self, l: L, boxes: &[[Interval<T>; N]], out: &mut [Enclosure<T>]) {
        /// Enough vectors that their hard boxes fill some vectors of their own.
        const VECTORS: usize = 32;
        let mut bounds = [Bounds::unknown(l); VECTORS];
        for (boxes, out) in boxes.chunks(VECTORS * L::LANES).zip(out.chunks_mut(VECTORS * L::LANES))
        {
            let load = |vector: usize, x: &mut [Of<L>]| {
                l.enable(
                    #[inline(always)]
                    || {
                        x[N..].copy_from_slice(&self.broadcast(l, &boxes[0]).as_ref()[N..]);
                        let rest = &boxes[vector * L::LANES..];
                        match rest.get(..L::LANES) {
                            Some(boxes) => gather(l, boxes, x),
                            None => gather(l, &padded(rest)[..L::LANES], x),
                        }
                    },
                );
            };
            let bounds = &mut bounds[..boxes.len().div_ceil(L::LANES)];
            l.many(L::kernels::<F, false>(), &load, bounds);
            l.enable(
                #[inline(always)]
                || {
                    for ((bounds, boxes), out) in
                        bounds.iter().zip(boxes.chunks(L::LANES)).zip(out.chunks_mut(L::LANES))
                    {
                        for (i, out) in out.iter_mut().enumerate().take(L::LANES) {
                            *out = self.enclosure(&bounds.lane(l, i));
                        }
                        for i in lanes_of(l.bits(bounds.unfinished)) {
                            // A box that is only loose has been through the earlier stages.
                            let found = bounds.lane(l, i);
                            let loose = found.continuous && !F::SHAPE.single_use;
                            out[i] = self.enclose_on(
                                l,
                                &boxes[i],
                                if loose { Goal::Rest(&found) } else { Goal::Both },
                            );
                        }
                    }
                },
            );
        }
    }
}

/// A vector's worth of boxes: these few, then empty ones.
fn padded<T: Float, const N: usize>(boxes: &[[Interval<T>; N]]) -> [[Interval<T>; N]; MAX_LANES] {
    core::array::from_fn(|i| boxes.get(i).copied().unwrap_or([Interval::EMPTY; N]))
}

/// Puts the boxes into the parameters of `x`, one to a lane.
#[inline(always)]
fn gather<L: Lanes, T: Float, const N: usize>(l: L, boxes: &[[Interval<T>; N]], x: &mut [Of<L>]) {
    for (k, x) in x[..N].iter_mut().enumerate() {
        let mut pairs = [[0.0; 2]; MAX_LANES];
        for (pair, x) in pairs.iter_mut().zip(boxes) {
            Ends { lo: pair[0], hi: pair[1] } = widen(*x[k].ends());
        }
        let [lo, hi] = l.unzip(&pairs);
        *x = Ends::new(lo, hi);
    }
}

/// Hands the batch to `work`, in parts on several threads if feature `rayon` is on.
#[track_caller]
fn share<B: Sync, O: Send>(boxes: &[B], out: &mut [O], work: impl Fn(&[B], &mut [O]) + Sync) {
    assert!(
        boxes.len() == out.len(),
        "a batch needs slices of equal length, but has {} boxes and {} places for results",
        boxes.len(),
        out.len()
    );
    #[cfg(feature = "rayon")]
    {
        use rayon::prelude::*;
        /// Enough boxes that the cheapest formula outweighs handing them to another thread.
        const PART: usize = 4096;
        if boxes.len() > PART {
            let parts = boxes.par_chunks(PART).zip(out.par_chunks_mut(PART));
            return parts.for_each(|(boxes, out)| work(boxes, out));
        }
    }
    work(boxes, out);
}
