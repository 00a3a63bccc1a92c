//! Branch and bound: the best-first search for one minimum, and the proof of continuity by pieces.

use core::ops::{ControlFlow, Range};
use std::vec::Vec;

use super::symmetry;
use crate::ends::Ends;
use crate::formula::emitted::Shape;
use crate::formula::engine::sides::{Snap, cut_point};
use crate::formula::engine::{Engine, Queue, Search};
use crate::formula::range::probe::{Probe, Task, Taylor};
use crate::interval::Interval;

/// A search that takes this many steps gets Taylor forms on all boxes; one that takes more is not helped by them.
const THOROUGH: Range<usize> = 16..256;

/// What evaluates boxes.
pub type Evaluate<'a> = &'a (dyn Fn(Task, &mut [Probe]) + Sync);

/// Evaluates single boxes, and has the engine that the searches on one formula share.
pub struct Prober<'a> {
    evaluate: Evaluate<'a>,
    probe: [Probe; 1],
    pub engine: Engine,
}

impl<'a> Prober<'a> {
    pub fn new(root: &[Ends<f64>], evaluate: Evaluate<'a>, budget: usize) -> Self {
        Self { evaluate, probe: [Probe::new(root)], engine: Engine::new(budget) }
    }

    pub fn whole(&mut self, task: Task, root: &[Ends<f64>]) -> &Probe {
        self.probe[0].region.copy_from_slice(root);
        (self.evaluate)(task, &mut self.probe);
        self.engine.boxes += 1;
        &self.probe[0]
    }

    /// Whether closed pieces that cover the box are each proved continuous, which proves it of the whole.
    pub fn is_continuous(&mut self, root: &[Ends<f64>]) -> bool {
        let mut cover = Cover { evaluate: self.evaluate, pending: Vec::new(), hopeful: true };
        cover.admit(self.whole(Cover::TASK, root).clone());
        let budget = self.engine.budget / 8;
        self.engine.run(&mut cover, |cover, boxes| match cover.hopeful && boxes < budget {
            true => ControlFlow::Continue(()),
            false => ControlFlow::Break(()),
        });
        cover.hopeful && cover.pending.is_empty()
    }
}

/// A box that waits to be cut in two.
struct Cell {
    bound: f64,
    depth: usize,
    region: Vec<Ends<f64>>,
    /// The variable to cut, and where.
    cut: (usize, f64),
}

impl Cell {
    /// `None` if no side has a float strictly inside it.
    fn new(probe: &Probe, bound: f64) -> Option<Self> {
        let (n, depth) = (probe.region.len(), probe.origin.0);
        // The side along which the value may change most. Ties, infinite ones above all, take turns.
        let change = |&(k, _): &(usize, f64)| {
            let change =
                probe.steepness[k].unwrap_or(0.0) * (probe.region[k].hi - probe.region[k].lo);
            if change.is_nan() { 0.0 } else { change }
        };
        let cut = (0..n)
            .map(|turn| (depth + turn) % n)
            .filter_map(|k| probe.steepness[k].and(Some((k, cut_point(probe.region[k])?))))
            .max_by(|a, b| change(a).total_cmp(&change(b)))?;
        Some(Self { bound, depth, region: probe.region.clone(), cut })
    }

    /// Both halves, in `spare` probes if there are any.
    fn halves(&self, spare: &mut Vec<Probe>) -> [Probe; 2] {
        let mut halves = [(); 2].map(|()| spare.pop().unwrap_or_else(|| Probe::new(&self.region)));
        for half in &mut halves {
            half.region.copy_from_slice(&self.region);
            half.origin = (self.depth + 1, self.bound);
        }
        let (variable, at) = self.cut;
        (halves[0].region[variable].hi, halves[1].region[variable].lo) = (at, at);
        halves
    }
}

/// The search for pieces on which the formula is continuous. It goes depth first, to fail early.
struct Cover<'a> {
    evaluate: Evaluate<'a>,
    pending: Vec<Cell>,
    hopeful: bool,
}

impl Cover<'_> {
    const TASK: Task = Task { negated: false, continuous: false, taylor: Taylor::Never };
}

impl Search for Cover<'_> {
    type Job = Probe;
    const PRUNES: bool = true;

    fn take(&mut self, jobs: &mut Vec<Probe>) {
        jobs.extend(self.pending.pop().into_iter().flat_map(|cell| cell.halves(&mut Vec::new())));
    }

    fn examine(&self, jobs: &mut [Probe]) {
        (self.evaluate)(Self::TASK, jobs);
    }

    fn admit(&mut self, probe: Probe) {
        if !probe.continuous {
            match Cell::new(&probe, probe.bound).filter(|_| probe.bound < f64::INFINITY) {
                Some(cell) => self.pending.push(cell),
                None => self.hopeful = false,
            }
        }
    }
}

/// The search for one minimum.
pub struct Descent<'a> {
    evaluate: Evaluate<'a>,
    task: Task,
    cells: Queue<Cell>,
    spare: Vec<Probe>,
    /// The lowest bound of the boxes that cutting cannot improve.
    floor: f64,
    steps: usize,
    /// No value is below `lo`, and the value at `point` is at most `hi`.
    pub least: Ends<f64>,
    pub point: Option<Vec<f64>>,
    /// The parameters of a point near that one, in the caller's float type, that is proved to have a value.
    pub rounded: Option<Vec<f64>>,
    /// How many parameters there are, and their rounding.
    caller: (usize, Snap),
    /// For each variable that is one number, its enclosure.
    constants: Vec<Option<Ends<f64>>>,
}

impl<'a> Descent<'a> {
    /// Starts from a `bound` that is already known.
    pub fn new(
        prober: &mut Prober<'a>,
        shape: &Shape,
        task: Task,
        root: &[Ends<f64>],
        bound: f64,
        caller: (usize, Snap),
    ) -> Self {
        let mut search = Self {
            evaluate: prober.evaluate,
            task,
            cells: Queue::new(),
            spare: Vec::new(),
            floor: f64::INFINITY,
            steps: 0,
            least: Ends::new(bound, f64::INFINITY),
            point: None,
            rounded: None,
            caller,
            constants: Vec::new(),
        };
        let mut first = |region: &[_], bound| Probe {
            origin: (0, bound),
            ..prober.whole(task, region).clone()
        };
        let whole = first(root, bound);
        let constants = root.iter().zip(&whole.steepness);
        search.constants =
            constants.map(|(&side, slope)| slope.is_none().then_some(side)).collect();
        let faces = symmetry::faces(shape, &whole.region, |k| whole.steepness[k].is_some());
        search.admit(whole);
        if let Some(cell) = search.cells.pop_below(f64::INFINITY) {
            match &faces[..] {
                [only] if *only == cell.region => search.cells.push(cell.bound, cell.depth, cell),
                _ => faces.iter().for_each(|face| search.admit(first(face, cell.bound))),
            }
        }
        search.raise_bound();
        search.rounded = search.round_point();
        search
    }

    /// Whether another step could help, and is needed to bring the two ends within `tolerance`.
    pub fn is_open(&self, tolerance: f64) -> bool {
        let helps = self.cells.bound() < self.floor.min(self.least.hi);
        // Doubling the gap leaves room for the rounding of the final one.
        helps && 2.0 * (self.least.hi - self.least.lo) > tolerance
    }

    pub fn step(&mut self, prober: &mut Prober<'_>) {
        self.steps += 1;
        self.task.taylor = match self.steps {
            steps if steps >= THOROUGH.end => Taylor::Never,
            steps if steps >= THOROUGH.start => Taylor::Always,
            _ => Taylor::Rough,
        };
        let before = self.least.hi;
        prober.engine.round(self);
        self.raise_bound();
        if self.least.hi < before {
            self.rounded = self.round_point().or(self.rounded.take());
        }
    }

    /// Rounding may leave the domain or cross a jump, so each parameter goes the way that gives the lower value.
    fn round_point(&self) -> Option<Vec<f64>> {
        let (mut point, (parameters, snap)) = (self.point.clone()?, self.caller);
        for k in 0..parameters {
            let floats = snap(Interval::point(point[k]));
            if floats.is_point() {
                continue;
            }
            let mut probes = [floats.lo(), floats.hi()].map(|float| {
                point[k] = if float.is_finite() { float } else { floats.mig().copysign(float) };
                let sides = point.iter().zip(&self.constants);
                Probe::new(&Vec::from_iter(sides.map(|(&x, side)| side.unwrap_or(Ends::point(x)))))
            });
            (self.evaluate)(Task { taylor: Taylor::Never, ..self.task }, &mut probes);
            let valued = probes.iter().filter(|probe| probe.value.hi < f64::INFINITY);
            point[k] = valued.min_by(|a, b| a.value.hi.total_cmp(&b.value.hi))?.region[k].lo;
        }
        point.truncate(parameters);
        Some(point)
    }

    /// Every box that was dropped has a bound of at least `floor` or `least.hi`.
    fn raise_bound(&mut self) {
        self.least.lo = self.least.lo.max(self.cells.bound().min(self.floor).min(self.least.hi));
    }
}

impl Search for Descent<'_> {
    type Job = Probe;
    const PRUNES: bool = true;

    fn take(&mut self, jobs: &mut Vec<Probe>) {
        if let Some(cell) = self.cells.pop_below(self.least.hi) {
            jobs.extend(cell.halves(&mut self.spare));
        }
    }

    fn examine(&self, jobs: &mut [Probe]) {
        (self.evaluate)(self.task, jobs);
    }

    fn admit(&mut self, probe: Probe) {
        let (bound, value) = (probe.bound.max(probe.origin.1), probe.value);
        if value.hi < self.least.hi {
            self.least.hi = value.hi;
            self.point = Some(probe.centre.clone());
        }
        if bound < self.least.hi {
            // Once the bound is within the rounding error of a point's value, cutting gains nothing.
            let noise = value.hi - value.lo;
            let exhausted = noise.is_finite() && value.lo - bound <= noise;
            match Cell::new(&probe, bound).filter(|_| !exhausted) {
                Some(cell) => self.cells.push(bound, cell.depth, cell),
                None => self.floor = self.floor.min(bound),
            }
        }
        self.spare.push(probe);
    }
}
