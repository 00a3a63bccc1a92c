//! Many boxes at once, one in each vector lane.

use super::function::{enclosure, lane, natural};
use super::range::Request;
use super::schedule::Schedule;
use super::{Enclosure, Formula, Function};
use crate::ends::{Ends, Of};
use crate::float::{Float, outward, widen};
use crate::interval::Interval;
use crate::rounding::{Lanes, MAX_LANES, with_backend};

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
        share(boxes, out, |boxes, out| {
            with_backend!(self.token, |l| self.each_vector(
                l,
                boxes,
                out,
                #[inline(always)]
                |x, wanted| natural::<F, _>(l, x, wanted),
                #[inline(always)]
                |value, i| Interval::trusted(outward(lane(l, value, i))),
            ));
        });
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

    fn ranges<L: Schedule>(&self, l: L, boxes: &[[Interval<T>; N]], out: &mut [Enclosure<T>]) {
        self.each_vector(
            l,
            boxes,
            out,
            #[inline(always)]
            |x, wanted| self.bounds(l, x, wanted, Request { inner: true, twin: false }),
            #[inline(always)]
            |bounds, i| enclosure(l, bounds, i),
        );
    }

    /// Calls `evaluate` on each vector of boxes, and writes what `extract` reads from each lane.
    #[inline(always)]
    fn each_vector<L: Lanes, R, O: Copy>(
        &self,
        l: L,
        boxes: &[[Interval<T>; N]],
        out: &mut [O],
        evaluate: impl Fn(&F::Variables<Of<L>>, u8) -> R,
        extract: impl Fn(&R, usize) -> O,
    ) {
        // The last few boxes go through the same loop as a vector of their own, padded with empty ones.
        let whole = boxes.len() - boxes.len() % L::LANES;
        let ((boxes, last_boxes), (out, last_out)) =
            (boxes.split_at(whole), out.split_at_mut(whole));
        let run = |boxes: &[[Interval<T>; N]], out: &mut [O]| {
            l.enable(
                #[inline(always)]
                || {
                    let mut x = self.broadcast(l, &[Interval::EMPTY; N]);
                    for (boxes, out) in
                        boxes.chunks_exact(L::LANES).zip(out.chunks_exact_mut(L::LANES))
                    {
                        for (k, x) in x.as_mut()[..N].iter_mut().enumerate() {
                            *x = gather(l, boxes, k);
                        }
                        let result = evaluate(&x, u8::MAX);
                        for (i, out) in out.iter_mut().enumerate() {
                            *out = extract(&result, i);
                        }
                    }
                },
            );
        };
        run(boxes, out);
        if let Some(&filler) = last_out.first() {
            let (mut boxes, mut out) = ([[Interval::EMPTY; N]; MAX_LANES], [filler; MAX_LANES]);
            boxes[..last_boxes.len()].copy_from_slice(last_boxes);
            run(&boxes[..L::LANES], &mut out[..L::LANES]);
            last_out.copy_from_slice(&out[..last_boxes.len()]);
        }
    }
}

/// Variable `k` of each box, one to a lane.
#[inline(always)]
fn gather<L: Lanes, T: Float, const N: usize>(l: L, boxes: &[[Interval<T>; N]], k: usize) -> Of<L> {
    let mut lanes = Ends::point([0.0; MAX_LANES]);
    for (i, x) in boxes.iter().enumerate() {
        Ends { lo: lanes.lo[i], hi: lanes.hi[i] } = widen(*x[k].ends());
    }
    Ends::new(l.load(&lanes.lo), l.load(&lanes.hi))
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
