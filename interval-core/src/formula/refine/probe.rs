//! What branch and bound learns of a few boxes from one vector of evaluations.

use std::{vec, vec::Vec};

use crate::ends::{self, Ends, Of};
use crate::formula::arithmetic::Outward;
use crate::formula::kernels::{Kernels, Scratch};
use crate::formula::range::descent::Descent;
use crate::formula::range::{lane, search};
use crate::rounding::Lanes;

/// Which minimum is sought.
#[derive(Clone, Copy)]
pub struct Task {
    /// That of the negated formula.
    pub negated: bool,
    /// The formula is already proved continuous on the whole box.
    pub continuous: bool,
}

/// A box, and what is found on it.
#[derive(Clone)]
pub struct Probe {
    /// The box; afterwards, a face of it that holds its minimum.
    pub region: Vec<Ends<f64>>,
    /// A point of the region.
    pub centre: Vec<f64>,
    /// Encloses the value at `centre`; everything, if that is not proved to exist.
    pub value: Ends<f64>,
    /// No value on the box is lower; +∞ if there is no value.
    pub bound: f64,
    /// The largest magnitude of each derivative.
    pub steepness: Vec<f64>,
    pub continuous: bool,
}

impl Probe {
    pub fn new(region: &[Ends<f64>]) -> Self {
        Self {
            region: region.to_vec(),
            centre: vec![0.0; region.len()],
            value: Ends::ENTIRE,
            bound: f64::NEG_INFINITY,
            steepness: vec![0.0; region.len()],
            continuous: false,
        }
    }
}

#[inline(always)]
pub fn probe<L: Lanes>(l: L, kernels: &Kernels<L>, task: Task, probes: &mut [Probe]) {
    kernels.with_scratch(
        l,
        #[inline(always)]
        |Scratch { intervals: [region, slopes, spare], .. }| {
            for probes in probes.chunks_mut(L::LANES) {
                one_vector(l, kernels, [region, slopes, spare], task, probes);
            }
        },
    );
}

#[inline(always)]
fn one_vector<L: Lanes>(
    l: L,
    kernels: &Kernels<L>,
    [region, slopes, spare]: [&mut [Of<L>]; 3],
    task: Task,
    probes: &mut [Probe],
) {
    for (k, x) in region.iter_mut().enumerate() {
        *x = gather(l, probes, k);
    }
    let active = l.mask(u8::MAX >> (8 - probes.len()));
    let mut a = Outward::new(l, active);
    (kernels.survey)(&mut a, region, slopes);
    let smooth = if task.continuous { active } else { a.continuous };

    let negated = l.mask(if task.negated { u8::MAX } else { 0 });
    let mut descent = Descent::new(l, kernels, smooth, negated, [region, slopes]);
    let stale = descent.pin();
    descent.narrow(stale, spare);
    // Without continuity nothing is pinned.
    let rough = active & !smooth;
    for (k, x) in descent.region.iter_mut().enumerate().filter(|_| l.bits(rough) != 0) {
        *x = ends::select(l, rough, &gather(l, probes, k), x);
    }
    descent.evaluate(active);
    let mut value = descent.expand(true, spare);

    // Nor is the centre known to be in the domain.
    if l.bits(rough) != 0 {
        for (centre, x) in spare.iter_mut().zip(&*descent.region) {
            *centre =
                ends::select(l, rough, &Ends::point(search::along(l, x, l.splat(0.5))), centre);
        }
        let mut a = Outward::new(l, rough);
        let at_middle = (kernels.value)(&mut a, spare);
        value = ends::select(l, rough, &ends::splat(l, Ends::ENTIRE), &value);
        value = ends::select(l, a.continuous, &descent.orient(&at_middle), &value);
    }

    let bound = l.select(a.undefined, &l.splat(f64::INFINITY), &descent.least.lo);
    for (i, probe) in probes.iter_mut().enumerate() {
        probe.continuous = l.bits(smooth) >> i & 1 == 1;
        (probe.bound, probe.value) = (l.store(bound)[i], lane(l, &value, i));
        for (k, centre) in spare.iter().enumerate() {
            let slope = lane(l, &descent.slopes[k], i);
            probe.region[k] = lane(l, &descent.region[k], i);
            probe.centre[k] = lane(l, centre, i).lo;
            probe.steepness[k] =
                if probe.continuous { slope.hi.max(-slope.lo) } else { f64::INFINITY };
        }
    }
}

#[inline(always)]
fn gather<L: Lanes>(l: L, probes: &[Probe], k: usize) -> Of<L> {
    let mut x = ends::splat(l, Ends::point(0.0));
    for (i, probe) in probes.iter().enumerate() {
        x = ends::select(l, l.mask(1 << i), &ends::splat(l, probe.region[k]), &x);
    }
    x
}
