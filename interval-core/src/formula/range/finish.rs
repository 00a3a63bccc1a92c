//! The later stages, for the few boxes that the first one leaves unfinished. Each takes two lanes: one
//! for its minimum, and one for its maximum.

use super::bounds::{Goal, OneBox};
use super::continuous::{self, Continuous, Proved, checked};
use super::face::Face;
use super::{descent, expansion, split};
use crate::ends::{self, Ends, Of};
use crate::formula::boxes::{gather, has, lane};
use crate::formula::emitted::Role;
use crate::formula::kernels::Problem;
use crate::formula::memory::lend;
use crate::rounding::{Lanes, MAX_LANES, Portable};

/// The most boxes that are finished together.
pub const JOBS: usize = MAX_LANES / 2;

/// The lanes that seek a maximum.
const ODD: u8 = 0b1010_1010;

/// A box, with what the first stage found on it.
pub struct Job<'a> {
    pub region: &'a [Ends<f64>],
    pub slopes: &'a [Ends<f64>],
    pub bounds: OneBox,
}

/// Makes the bounds of up to [`JOBS`] boxes final.
#[inline(always)]
pub fn finish<L: Lanes>(p: Problem<'_, L>, jobs: &mut [Job<'_>], goal: Goal) {
    if p.shape.tested.is_empty() {
        return together(p, jobs, goal);
    }
    // A variable that repeats only in tests occurs once on a box that decides them.
    lend(p.l, p.roles.len(), Role::Once, |[roles]| {
        for job in jobs {
            roles.copy_from_slice(p.roles);
            if job.bounds.continuous && has(p.l, checked(p, job.region).decided, 0) {
                for &k in p.shape.tested.iter().filter(|&&k| p.roles[k].varies()) {
                    roles[k] = Role::Once;
                }
            }
            together(Problem { roles, ..p }, core::slice::from_mut(job), goal);
        }
    });
}

#[inline(never)]
fn together<L: Lanes>(p: Problem<'_, L>, jobs: &mut [Job<'_>], goal: Goal) {
    let mut continuous = [const { None }; JOBS];
    let mut count = 0;
    for Job { region, slopes, bounds } in jobs {
        if !bounds.continuous {
            *bounds = continuous::by_pieces(p, region, *bounds);
        }
        if !bounds.continuous {
            let expanded = expansion::enclose(p, region, false);
            bounds.outer = ends::meet(Portable::TOKEN, &expanded, &bounds.outer);
        }
        if let Some(proved) = Proved::new(bounds, region, slopes) {
            continuous[count] = Some(Task { proved, bounds, open: [false; 2] });
            count += 1;
        }
    }
    if count == 0 {
        return;
    }
    lend(
        p.l,
        p.roles.len(),
        ends::splat(p.l, Ends::ENTIRE),
        #[inline(always)]
        |[region, slopes, arguments]| {
            let tasks = &mut continuous[..count];
            // Looseness is judged by the inner bound. So that the outer bound is the same without one,
            // it is found after all if the values that are known anyway leave the question open.
            for goal in [goal, Goal::Both] {
                descend(p, tasks, goal, [region, slopes, arguments]);
                let is_loose = |task: &Task<'_>| task.is_loose(false) || task.is_loose(true);
                if goal == Goal::Both || !tasks.iter().flatten().any(is_loose) {
                    break;
                }
            }
            for task in tasks.iter_mut().flatten() {
                for negated in [false, true] {
                    if task.is_loose(negated) {
                        let memory = [&mut *region, &mut *slopes, &mut *arguments];
                        split::tighten(p, task.proved, negated, task.bounds, memory);
                    }
                }
            }
        },
    );
}

/// A job whose box is continuous.
struct Task<'a> {
    proved: Proved<'a>,
    bounds: &'a mut OneBox,
    /// For the minimum and the maximum, whether pinning has left a repeated variable.
    open: [bool; 2],
}

impl Task<'_> {
    #[inline(always)]
    fn is_loose(&self, negated: bool) -> bool {
        self.open[usize::from(negated)] && self.bounds.is_loose(negated)
    }
}

/// Encloses both extremes of each task, on the faces that hold them.
#[inline(always)]
fn descend<L: Lanes>(
    p: Problem<'_, L>,
    tasks: &mut [Option<Task<'_>>],
    goal: Goal,
    [region, slopes, arguments]: [&mut [Of<L>]; 3],
) {
    let (l, extremes) = (p.l, 2 * tasks.len());
    for first in (0..extremes).step_by(L::LANES) {
        let (count, negated) = (L::LANES.min(extremes - first), |i: usize| (first + i) % 2 == 1);
        let task =
            |i: usize| tasks[(first + i.min(count - 1)) / 2].as_ref().expect("all are tasks");
        let known = gather(l, |i| task(i).bounds.least(Portable::TOKEN, negated(i)));
        let boxes = match tasks.len() {
            1 => Continuous::repeat(l, count, task(0).proved, [region, slopes]),
            _ => Continuous::gather(l, count, |i| task(i).proved, [region, slopes]),
        };
        // With no repeats, the first stage took no derivatives.
        let boxes = if p.repeats() { boxes } else { boxes.surveyed(p) };
        let face = Face::new(p, boxes, l.mask(ODD >> first));
        let mut least = descent::least(p, &face, &known, arguments);
        if goal == Goal::Both {
            descent::reach(p, &face, face.live(), &mut least, arguments);
        }
        for i in 0..count {
            if let Some(task) = &mut tasks[(first + i) / 2] {
                task.bounds.record(Portable::TOKEN, negated(i), &lane(l, &least, i));
                task.open[usize::from(negated(i))] = has(l, face.open(), i);
            }
        }
    }
}
