//! What branch and bound learns of a few boxes from one vector of evaluations.

use std::{vec, vec::Vec};

use super::continuous::Continuous;
use super::face::Face;
use super::{descent, expansion};
use crate::ends::{self, Ends, Of};
use crate::formula::arithmetic::Outward;
use crate::formula::boxes::{all_if, along, extract, first_lanes, gather, has, lane, orient};
use crate::formula::emitted::Role;
use crate::formula::kernels::{Kernels, Problem};
use crate::formula::memory::lend;
use crate::rounding::{Lanes, Portable};

/// Which minimum is sought.
#[derive(Clone, Copy)]
pub struct Task {
    /// That of the negated formula.
    pub negated: bool,
    /// The formula is already proved continuous on the whole box.
    pub continuous: bool,
    pub taylor: Taylor,
}

/// On which boxes Taylor forms are worth their time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Taylor {
    Never,
    /// On those that may have a removable singularity.
    Rough,
    Always,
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
    /// The largest magnitude of each derivative; `None` for a constant, which must not be cut.
    pub steepness: Vec<Option<f64>>,
    pub continuous: bool,
    /// For the search: how often the box has been cut, and a bound that is known from before.
    pub origin: (usize, f64),
}

impl Probe {
    pub fn new(region: &[Ends<f64>]) -> Self {
        Self {
            region: region.to_vec(),
            centre: vec![0.0; region.len()],
            value: Ends::ENTIRE,
            bound: f64::NEG_INFINITY,
            steepness: vec![None; region.len()],
            continuous: false,
            origin: (0, f64::NEG_INFINITY),
        }
    }
}

/// Evaluates the boxes.
#[inline(always)]
pub fn probe<L: Lanes>(p: Problem<'_, L>, task: Task, probes: &mut [Probe]) {
    // A search needs a point in every variable, so each is treated as if it repeated.
    let role = |role: &Role| if role.varies() { Role::Repeated } else { Role::Constant };
    let roles: Vec<_> = p.roles.iter().map(role).collect();
    lend(
        p.l,
        p.roles.len(),
        ends::splat(p.l, Ends::ENTIRE),
        #[inline(always)]
        |[region, slopes, centre]| {
            for probes in probes.chunks_mut(L::LANES) {
                one_vector(p, &roles, [region, slopes, centre], task, probes);
            }
        },
    );
}

#[inline(always)]
fn one_vector<L: Lanes>(
    written: Problem<'_, L>,
    roles: &[Role],
    [region, slopes, centre]: [&mut [Of<L>]; 3],
    task: Task,
    probes: &mut [Probe],
) {
    let p = Problem { roles, ..written };
    let (l, unknown) = (p.l, ends::splat(p.l, Ends::ENTIRE));
    for (k, x) in region.iter_mut().enumerate() {
        *x = gather(l, |i| probes[i.min(probes.len() - 1)].region[k]);
    }
    let (active, negated) = (first_lanes(l, probes.len()), all_if(l, task.negated));
    let mut a = Outward::new(l, active);
    let boxes = Continuous::survey(p, &mut a, all_if(l, task.continuous), [region, slopes]);
    let face = Face::new(p, boxes, negated);
    let expansion = descent::mean_value(p, &face, centre);
    let mut least = ends::select(l, face.live(), &expansion.least, &unknown);
    let mut value = ends::select(l, face.live(), &expansion.at_centre, &unknown);
    let rough = active & !face.live();
    least = ends::meet(l, &descent::evaluate(p, &face, face.open() | rough), &least);

    // Without continuity, the middle is not known to be in the domain.
    if l.bits(rough) != 0 {
        for (k, x) in face.region().iter().enumerate() {
            if p.roles[k].varies() {
                let middle = Ends::point(along(l, x, l.splat(0.5)));
                centre[k] = ends::select(l, rough, &middle, &centre[k]);
            }
        }
        let mut a = Outward::new(l, rough);
        let at_middle = p.kernels.value(&mut a, centre);
        value = ends::select(l, a.defined, &orient(l, negated, &at_middle), &value);
    }

    let bound = l.select(a.undefined, &l.splat(f64::INFINITY), &least.lo);
    for (i, probe) in probes.iter_mut().enumerate() {
        probe.continuous = has(l, face.live(), i);
        (probe.bound, probe.value) = (l.store(bound)[i], lane(l, &value, i));
        extract(l, face.region(), i, &mut probe.region);
        for (k, centre) in centre.iter().enumerate() {
            let slope = lane(l, &face.slopes()[k], i);
            probe.centre[k] = lane(l, centre, i).lo;
            probe.steepness[k] = p.roles[k].varies().then(|| match probe.continuous {
                true => slope.hi.max(-slope.lo),
                false => f64::INFINITY,
            });
        }
        let wanted =
            task.taylor == Taylor::Always || (task.taylor == Taylor::Rough && !probe.continuous);
        if wanted && probe.bound < probe.value.hi {
            let expanded = expansion::enclose(written, &probe.region, probe.continuous);
            probe.bound = probe.bound.max(orient(Portable::TOKEN, task.negated, &expanded).lo);
        }
    }
}
