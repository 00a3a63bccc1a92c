//! The common stages, for one box in each lane.
//!
//! Most boxes are settled by monotonicity. The rest would hold up whole vectors, so they are queued
//! and pursued together. The rare box that needs a later stage still is marked unfinished.

use super::descent::Descent;
use super::{Bounds, lane};
use crate::ends::{self, Ends, Of};
use crate::formula::kernels::{Kernels, Scratch};
use crate::formula::schedule::Schedule;
use crate::rounding::{Lanes, MAX_LANES, lanes_of};

/// Bounds each vector of boxes that `load` gives.
#[inline(always)]
pub fn many<L: Schedule>(
    l: L,
    kernels: &Kernels<L>,
    load: &dyn Fn(usize, &mut [Of<L>]),
    out: &mut [Bounds<L>],
) {
    kernels.with_scratch(
        l,
        #[inline(always)]
        |Scratch { intervals: [x, gradient, region], .. }| {
            if kernels.shape.single_use {
                for (vector, out) in out.iter_mut().enumerate() {
                    load(vector, x);
                    *out = Bounds::direct(l, kernels, [x, gradient], u8::MAX, true);
                }
                return;
            }
            kernels.with_scratch(
                l,
                #[inline(always)]
                |Scratch { intervals: [queued, queued_slopes, slopes], .. }| {
                    let mut queue = Queue::new(l, kernels, [queued, queued_slopes]);
                    for vector in 0..out.len() {
                        load(vector, x);
                        survey(&mut queue, [x, gradient, region, slopes], vector, out);
                    }
                    queue.flush(out, slopes);
                },
            );
            for bounds in &mut *out {
                let loose = bounds.is_loose(l, 0) | bounds.is_loose(l, 1);
                bounds.unfinished = bounds.unfinished | (bounds.open & loose);
            }
        },
    );
}

/// Settles what monotonicity settles in one vector of boxes, and queues the rest.
#[inline(always)]
fn survey<L: Schedule>(
    queue: &mut Queue<'_, L>,
    [x, gradient, region, slopes]: [&mut [Of<L>]; 4],
    vector: usize,
    out: &mut [Bounds<L>],
) {
    let Descent { l, kernels, .. } = queue.descent;
    out[vector] = Bounds::survey(l, kernels, [x, gradient], u8::MAX);
    let live = out[vector].continuous;
    for (side, negated) in [0, u8::MAX].into_iter().enumerate() {
        for i in 0..x.len() {
            (region[i], slopes[i]) = (x[i], gradient[i]);
        }
        let mut descent = Descent::new(l, kernels, live, l.mask(negated), [region, slopes]);
        descent.pin();
        descent.settle(true);
        // The lanes that it has not settled say nothing.
        out[vector].least[side] = ends::meet(l, &descent.least, &out[vector].least[side]);
        for i in lanes_of(l.bits(descent.open)) {
            queue.push(l, descent.region, Place { vector, side, lane: i });
            if queue.len == L::LANES {
                queue.flush(out, descent.slopes);
            }
        }
    }
}

/// Where the result of a queued descent belongs.
#[derive(Clone, Copy, Default)]
struct Place {
    vector: usize,
    side: usize,
    lane: usize,
}

/// A vector of descents that is being filled, lane by lane.
struct Queue<'a, L: Lanes> {
    descent: Descent<'a, L>,
    places: [Place; MAX_LANES],
    len: usize,
}

impl<'a, L: Schedule> Queue<'a, L> {
    #[inline(always)]
    fn new(l: L, kernels: &'a Kernels<L>, memory: [&'a mut [Of<L>]; 2]) -> Self {
        let descent = Descent::new(l, kernels, l.mask(0), l.mask(0), memory);
        Self { descent, places: [Place::default(); MAX_LANES], len: 0 }
    }

    #[inline(always)]
    fn push(&mut self, l: L, region: &[Of<L>], place: Place) {
        let to = &mut self.descent;
        for (to, from) in to.region.iter_mut().zip(region) {
            copy_lane(l, from, place.lane, to, self.len);
        }
        to.live = to.live | l.mask(1 << self.len);
        to.negated = to.negated | l.mask((place.side as u8) << self.len);
        self.places[self.len] = place;
        self.len += 1;
    }

    #[inline(always)]
    fn flush(&mut self, out: &mut [Bounds<L>], spare: &mut [Of<L>]) {
        let Descent { l, live, .. } = self.descent;
        if self.len == 0 {
            return;
        }
        // Surveying again costs less than carrying the derivatives here, and gives the same ones.
        self.descent.least = ends::splat(l, Ends::ENTIRE);
        self.descent.finish(live, true, spare);
        for (i, place) in self.places[..self.len].iter().enumerate() {
            let bounds = &mut out[place.vector];
            let mut least = ends::splat(l, Ends::ENTIRE);
            copy_lane(l, &self.descent.least, i, &mut least, place.lane);
            bounds.least[place.side] = ends::meet(l, &least, &bounds.least[place.side]);
            bounds.open = bounds.open | l.mask((l.bits(self.descent.open) >> i & 1) << place.lane);
        }
        (self.descent.live, self.descent.negated, self.len) = (l.mask(0), l.mask(0), 0);
    }
}

#[inline(always)]
fn copy_lane<L: Lanes>(l: L, from: &Of<L>, i: usize, to: &mut Of<L>, k: usize) {
    *to = ends::select(l, l.mask(1 << k), &ends::splat(l, lane(l, from, i)), to);
}
