//! Many boxes at once, one in each vector lane.

use super::boxes::{extract, gather};
use super::emitted::{Array, Formula};
use super::enclosure::Enclosure;
use super::function::{Function, on_backend};
use super::range::finish::{JOBS, Job};
use super::range::first::Boxes;
use super::range::{Goal, OneBox};
use super::schedule::Schedule;
use crate::ends::{Ends, Of};
use crate::float::{Float, widen};
use crate::interval::Interval;
use crate::rounding::{Lanes, lanes_of};

/// A box of a batch that waits for the later stages.
#[derive(Clone, Copy)]
struct Unfinished<V> {
    place: usize,
    region: V,
    slopes: V,
    bounds: OneBox,
}

impl<F: Formula, const N: usize, T: Float> Function<F, N, T> {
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
        share(boxes, out, |boxes, out| on_backend!(self, |l| self.ranges(l, boxes, out)));
    }

    /// Most boxes end at the first stage. The rest would hold up whole vectors, so they wait, and
    /// fill vectors of their own.
    fn ranges<L: Schedule>(&self, l: L, boxes: &[[Interval<T>; N]], out: &mut [Enclosure<T>]) {
        let region: F::Variables<_> = Array::filled(Ends::ENTIRE);
        let free = Unfinished { place: 0, region, slopes: region, bounds: OneBox::UNKNOWN };
        let (mut queue, mut waiting) = ([free; JOBS], 0);
        l.enable(
            #[inline(always)]
            || {
                let (mut x, roles) = (self.broadcast(l, &[Interval::EMPTY; N]), self.roles());
                let (mut slopes, mut lowest, mut highest) = (x, x, x);
                for (vector, these) in boxes.chunks(L::LANES).enumerate() {
                    // A whole vector is loaded by code that knows its length.
                    match these.get(..L::LANES) {
                        Some(whole) => load(l, whole, x.as_mut()),
                        None => load(l, these, x.as_mut()),
                    }
                    let (slopes, corners) = (slopes.as_mut(), [lowest.as_mut(), highest.as_mut()]);
                    let wanted = u8::MAX >> (8 - these.len());
                    let lanes = Boxes { x: x.as_ref(), wanted, slopes, corners };
                    let glance = l.glance::<F>(roles.as_ref(), lanes, Goal::Both);

                    let first = vector * L::LANES;
                    Enclosure::of_lanes(
                        l,
                        &glance.bounds,
                        self.captures.free,
                        &mut out[first..][..these.len()],
                    );
                    if const { !F::SHAPE.dependent } {
                        continue;
                    }
                    for i in lanes_of(l.bits(glance.unfinished)) {
                        let next = &mut queue[waiting];
                        (next.place, next.bounds) = (first + i, glance.bounds.lane(l, i));
                        next.region = self.variables(&these[i]);
                        extract(l, slopes, i, next.slopes.as_mut());
                        waiting = (waiting + 1) % JOBS;
                        if waiting == 0 {
                            self.finish_all(l, &queue, out);
                        }
                    }
                }
            },
        );
        if const { F::SHAPE.dependent } && waiting > 0 {
            self.finish_all(l, &queue[..waiting], out);
        }
    }

    #[inline(never)]
    fn finish_all<L: Schedule>(
        &self,
        l: L,
        queue: &[Unfinished<F::Variables<Ends<f64>>>],
        out: &mut [Enclosure<T>],
    ) {
        let mut jobs: [_; JOBS] = core::array::from_fn(|i| {
            let Unfinished { region, slopes, bounds, .. } = &queue[i.min(queue.len() - 1)];
            Job { region: region.as_ref(), slopes: slopes.as_ref(), bounds: *bounds }
        });
        let roles = self.roles();
        L::finish(&l.problem::<F, false>(roles.as_ref()), &mut jobs[..queue.len()], Goal::Both);
        for (unfinished, job) in queue.iter().zip(&jobs) {
            out[unfinished.place] = Enclosure::new(&job.bounds, self.captures.free);
        }
    }
}

/// Puts up to a vector of boxes into the parameters of `x`, one to a lane.
#[inline(always)]
pub(super) fn load<L: Lanes, T: Float, const N: usize>(
    l: L,
    boxes: &[[Interval<T>; N]],
    x: &mut [Of<L>],
) {
    for (k, x) in x[..N].iter_mut().enumerate() {
        *x = gather(l, |i| widen(*boxes[i.min(boxes.len() - 1)][k].ends()));
    }
}

/// Hands the batch to `work`, in parts on several threads if feature `rayon` is on.
#[track_caller]
pub(super) fn share<B: Sync, O: Send>(
    boxes: &[B],
    out: &mut [O],
    work: impl Fn(&[B], &mut [O]) + Sync,
) {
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
