//! Branch and bound: the best-first search for one minimum, and the proof of continuity by pieces.

use core::cmp::Ordering;
use core::ops::Range;
use std::collections::BinaryHeap;
use std::{vec, vec::Vec};

use super::symmetry;
use crate::ends::Ends;
use crate::formula::emitted::Shape;
use crate::formula::range::probe::{Probe, Task, Taylor};

/// Boxes evaluated together. It is the same on every back end, so that all take the same path.
const BATCH: usize = 8;

/// A search that takes this many steps gets Taylor forms on all boxes; one that takes more is not helped by them.
const THOROUGH: Range<usize> = 16..256;

/// Evaluates boxes, and counts them.
pub struct Prober<'a> {
    evaluate: &'a mut dyn FnMut(Task, &mut [Probe]),
    batch: Vec<Probe>,
    pub count: usize,
}

impl<'a> Prober<'a> {
    pub fn new(root: &[Ends<f64>], evaluate: &'a mut dyn FnMut(Task, &mut [Probe])) -> Self {
        Self { evaluate, batch: vec![Probe::new(root); BATCH], count: 0 }
    }

    pub fn whole(&mut self, task: Task, root: &[Ends<f64>]) -> &Probe {
        self.batch[0].region.copy_from_slice(root);
        self.run(task, 1);
        &self.batch[0]
    }

    /// Evaluates both halves of a batch's worth of cells, and gives each with its depth and its cell's bound.
    fn halves(
        &mut self,
        task: Task,
        next: &mut dyn FnMut() -> Option<Cell>,
    ) -> impl Iterator<Item = (&Probe, (usize, f64))> + use<'_> {
        let (mut depths, mut filled) = ([(0, 0.0); BATCH], 0);
        for cell in core::iter::from_fn(next).take(BATCH / 2) {
            for half in &mut self.batch[filled..filled + 2] {
                half.region.copy_from_slice(&cell.region);
            }
            let (variable, at) = cell.cut;
            self.batch[filled].region[variable].hi = at;
            self.batch[filled + 1].region[variable].lo = at;
            depths[filled..filled + 2].fill((cell.depth + 1, cell.bound));
            filled += 2;
        }
        self.run(task, filled);
        self.batch[..filled].iter().zip(depths)
    }

    fn run(&mut self, task: Task, filled: usize) {
        (self.evaluate)(task, &mut self.batch[..filled]);
        self.count += filled;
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
    fn new(probe: &Probe, depth: usize, bound: f64) -> Option<Self> {
        let n = probe.region.len();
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
        Some(Self { bound: bound + 0.0, depth, region: probe.region.clone(), cut })
    }
}

fn cut_point(Ends { lo, hi }: Ends<f64>) -> Option<f64> {
    let at = match (lo.is_finite(), hi.is_finite()) {
        (true, true) => lo.midpoint(hi),
        (true, false) => (2.0 * lo).max(1.0),
        (false, true) => (2.0 * hi).min(-1.0),
        (false, false) => 0.0,
    };
    (lo < at && at < hi).then_some(at)
}

/// The lowest bound comes first, and of equal ones the deepest, so that a tie is followed to its end.
impl Ord for Cell {
    fn cmp(&self, other: &Self) -> Ordering {
        other.bound.total_cmp(&self.bound).then(self.depth.cmp(&other.depth))
    }
}

impl PartialOrd for Cell {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Cell {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Cell {}

/// Whether closed pieces that cover the box are each proved continuous, which proves it of the whole.
pub fn is_continuous(prober: &mut Prober<'_>, root: &[Ends<f64>], budget: usize) -> bool {
    let task = Task { negated: false, continuous: false, taylor: Taylor::Never };
    let mut pending = Vec::new();
    let admit = |pending: &mut Vec<Cell>, probe: &Probe, depth| {
        probe.continuous
            || (probe.bound < f64::INFINITY
                && Cell::new(probe, depth, probe.bound).map(|cell| pending.push(cell)).is_some())
    };
    let mut hopeful = admit(&mut pending, prober.whole(task, root), 0);
    while hopeful && !pending.is_empty() && prober.count < budget {
        let mut halves = prober.halves(task, &mut || pending.pop());
        hopeful = halves.all(|(probe, (depth, _))| admit(&mut pending, probe, depth));
    }
    hopeful && pending.is_empty()
}

/// The search for one minimum.
pub struct Search {
    task: Task,
    cells: BinaryHeap<Cell>,
    /// The lowest bound of the boxes that cutting cannot improve.
    floor: f64,
    steps: usize,
    /// No value is below `lo`, and the value at `point` is at most `hi`.
    pub least: Ends<f64>,
    pub point: Option<Vec<f64>>,
}

impl Search {
    /// Starts from a `bound` that is already known.
    pub fn new(
        prober: &mut Prober<'_>,
        shape: &Shape,
        task: Task,
        root: &[Ends<f64>],
        bound: f64,
    ) -> Self {
        let least = Ends::new(bound, f64::INFINITY);
        let mut search = Self {
            task,
            cells: BinaryHeap::new(),
            floor: f64::INFINITY,
            steps: 0,
            least,
            point: None,
        };
        let whole = prober.whole(task, root).clone();
        search.admit(&whole, (0, bound));
        let faces = symmetry::faces(shape, &whole.region, |k| whole.steepness[k].is_some());
        if let Some(cell) = search.cells.pop() {
            match &faces[..] {
                [only] if *only == cell.region => search.cells.push(cell),
                _ => faces
                    .iter()
                    .for_each(|face| search.admit(prober.whole(task, face), (0, cell.bound))),
            }
        }
        search.raise_bound();
        search
    }

    /// Whether another step could help, and is needed to bring the two ends within `tolerance`.
    pub fn is_open(&self, tolerance: f64) -> bool {
        let helps =
            self.cells.peek().is_some_and(|cell| cell.bound < self.floor.min(self.least.hi));
        // Doubling the gap leaves room for the rounding of the final one.
        helps && 2.0 * (self.least.hi - self.least.lo) > tolerance
    }

    pub fn step(&mut self, prober: &mut Prober<'_>) {
        let ceiling = self.least.hi;
        let next = &mut || self.cells.pop().filter(|cell| cell.bound < ceiling);
        self.steps += 1;
        let taylor = match self.steps {
            steps if steps >= THOROUGH.end => Taylor::Never,
            steps if steps >= THOROUGH.start => Taylor::Always,
            _ => Taylor::Rough,
        };
        let task = Task { taylor, ..self.task };
        for (probe, origin) in prober.halves(task, next) {
            self.admit(probe, origin);
        }
        self.raise_bound();
    }

    /// Takes in a box at some depth, which lies in one with a `known` bound.
    fn admit(&mut self, probe: &Probe, (depth, known): (usize, f64)) {
        let (bound, value) = (probe.bound.max(known), probe.value);
        if value.hi < self.least.hi {
            self.least.hi = value.hi;
            self.point = Some(probe.centre.clone());
        }
        if bound >= self.least.hi {
            return;
        }
        // Once the bound is within the rounding error of a point's value, cutting gains nothing.
        let noise = value.hi - value.lo;
        let exhausted = noise.is_finite() && value.lo - bound <= noise;
        match Cell::new(probe, depth, bound).filter(|_| !exhausted) {
            Some(cell) => self.cells.push(cell),
            None => self.floor = self.floor.min(bound),
        }
    }

    /// Every box that was dropped has a bound of at least `floor` or `least.hi`.
    fn raise_bound(&mut self) {
        let waiting = self.cells.peek().map_or(f64::INFINITY, |cell| cell.bound);
        self.least.lo = self.least.lo.max(waiting.min(self.floor).min(self.least.hi));
    }
}
