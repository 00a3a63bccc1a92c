//! The greatest, over the disturbances `w`, of the least value over the controls `u`, for a continuous formula.
//!
//! A cell is a box of `w` with the pieces of `u` that may hold the best reply to one of its points. Any
//! one reply bounds the cell from above. One `w` against all the pieces bounds the answer from below.

use std::{vec, vec::Vec};

use crate::ends::Ends;
use crate::formula::engine::sides::{self, extent};
use crate::formula::engine::{Queue, Search};
use crate::formula::program::{Part, Program, Read, Reading, with_machine};
use crate::interval::Interval;

/// Each piece has all the sides, and all agree in those of `w`.
#[derive(Clone)]
pub struct Cell {
    pieces: Vec<Vec<Interval>>,
    /// `hi` bounds the cell, and `lo` is reached.
    value: Ends<f64>,
    depth: usize,
    cut: Option<(usize, f64)>,
    /// Some piece was cut.
    refined: bool,
}

pub struct Game<'a> {
    program: &'a Program,
    part: Part,
    /// The sides of `w`, and those of `u`.
    sides: [Vec<usize>; 2],
    /// By their upper bounds, negated.
    queue: Queue<Cell>,
    reached: f64,
    /// The highest bound of the cells that cannot be improved.
    ceiling: f64,
    pub tolerance: f64,
}

/// What is found on one piece.
struct Reply {
    /// At the centre of both.
    centre: Interval,
    /// No value is lower at the centre of `w`.
    least: f64,
    /// No value is higher at the centre of `u`.
    most: f64,
    /// With `u` at its centre, and with `w` at its.
    along: [Reading; 2],
}

impl<'a> Game<'a> {
    pub fn new(program: &'a Program, output: usize, x: &[Interval], disturbs: &[bool]) -> Self {
        let sides =
            [true, false].map(|kind| (0..x.len()).filter(|&k| disturbs[k] == kind).collect());
        let (part, mut queue) = (program.part(vec![output]), Queue::new());
        let whole = Cell {
            pieces: vec![x.to_vec()],
            value: Ends::ENTIRE,
            depth: 0,
            cut: None,
            refined: true,
        };
        queue.push(f64::NEG_INFINITY, 0, whole);
        let nothing = f64::NEG_INFINITY;
        Self { program, part, sides, queue, reached: nothing, ceiling: nothing, tolerance: 0.0 }
    }

    pub fn value(&self) -> Ends<f64> {
        Ends::new(self.reached, self.reached.max(self.ceiling).max(-self.queue.bound()))
    }

    /// Whether another round could help, and is needed. Doubling the gap leaves room for rounding.
    pub fn is_open(&self) -> bool {
        let highest = -self.queue.bound();
        highest > self.ceiling.max(self.reached) && 2.0 * (highest - self.reached) > self.tolerance
    }

    fn read(&self, reader: &mut dyn Read, boxes: &[Vec<Interval>]) -> Vec<Reading> {
        reader.read(&self.part, boxes, true).into_iter().flatten().collect()
    }

    /// The change from the centre along the sides of one player.
    fn change(&self, player: usize, x: &[Interval], slope: impl Fn(usize) -> Interval) -> Interval {
        let term = |&k: &usize| slope(k) * (x[k] - Interval::point(sides::middle(x[k])));
        self.sides[player].iter().map(term).fold(Interval::point(0.0), |sum, term| sum + term)
    }

    /// Each player goes to the end that it prefers. The least of functions that all rise in `w` rises too.
    fn pin(&self, pieces: &mut [Vec<Interval>], over: &[Reading]) {
        let end = |side: Interval, lower: bool, upper: bool| match [side.lo(), side.hi()] {
            [end, _] if lower && end.is_finite() => Interval::point(end),
            [_, end] if upper && end.is_finite() => Interval::point(end),
            _ => side,
        };
        for &k in &self.sides[0] {
            let slope = over.iter().fold(Interval::EMPTY, |all, piece| all.hull(piece.slopes[k]));
            pieces.iter_mut().for_each(|x| x[k] = end(x[k], slope.hi() <= 0.0, slope.lo() >= 0.0));
        }
        for (x, Reading { slopes, .. }) in pieces.iter_mut().zip(over) {
            for &k in &self.sides[1] {
                x[k] = end(x[k], slopes[k].lo() >= 0.0, slopes[k].hi() <= 0.0);
            }
        }
    }

    fn replies(&self, reader: &mut dyn Read, pieces: &[Vec<Interval>]) -> Vec<Reply> {
        let mut boxes = vec![];
        for x in pieces {
            let centre = sides::centre(x);
            for varied in &self.sides {
                boxes.push(centre.clone());
                varied
                    .iter()
                    .for_each(|&k| boxes.last_mut().expect("it was just pushed")[k] = x[k]);
            }
            boxes.push(centre);
        }
        let mut readings = self.read(reader, &boxes).into_iter();
        let reply = |x: &Vec<Interval>| {
            let (along, centre) = ([readings.next()?, readings.next()?], readings.next()?.value);
            let [by_w, by_u] = [0, 1].map(|player| {
                along[player]
                    .value
                    .intersection(centre + self.change(player, x, |k| along[player].slopes[k]))
            });
            Some(Reply { centre, least: by_u.lo(), most: by_w.hi(), along })
        };
        pieces.iter().filter_map(reply).collect()
    }

    fn play(&self, reader: &mut dyn Read, cell: &mut Cell) {
        let over = self.read(reader, &cell.pieces);
        self.pin(&mut cell.pieces, &over);
        let (replies, pieces) =
            (self.replies(reader, &cell.pieces), core::mem::take(&mut cell.pieces));
        let lowest = |key: fn(&Reply) -> f64| {
            replies.iter().min_by(|a, b| key(a).total_cmp(&key(b))).expect("a cell has a piece")
        };
        let (best, central) = (lowest(|reply| reply.most), lowest(|reply| reply.centre.hi()));
        cell.value = Ends::new(lowest(|reply| reply.least).least, cell.value.hi.min(best.most));

        // The gap has a part that only cutting `w` can close, and one that only cutting `u` can.
        let noise = 2.0 * extent(central.centre) + self.tolerance / 16.0;
        let (by_w, by_u) = (best.most - central.centre.hi(), central.centre.lo() - cell.value.lo);
        let weight = |player: usize, x: &[Interval], slopes: &[Interval], k: usize| {
            let change = slopes[k].mag().min(1e150) * extent(x[k]).min(1e150);
            self.sides[player].contains(&k).then_some(change)
        };
        cell.refined = false;
        for ((mut x, reply), over) in pieces.into_iter().zip(&replies).zip(&over) {
            // A piece is dropped if at every `w` one of the best replies is strictly lower.
            let drift =
                |rival: &Reply| self.change(0, &x, |k| over.slopes[k] - rival.along[0].slopes[k]);
            let drifts = [best, central].map(|rival| (rival, drift(rival)));
            let beaten = drifts.iter().any(|&(rival, drift)| {
                let lead = Interval::between(Ends::new(reply.least, f64::INFINITY)) - rival.centre;
                (lead + drift).lo() > 0.0 || over.value.lo() > rival.most
            });
            if beaten {
                continue;
            }
            // It is cut if it may hold a much better reply, or if its own size is what keeps it.
            let (slack, enough) = (reply.centre.lo() - reply.least, noise.max(by_w / 2.0));
            let is_coarse =
                central.centre.lo() - reply.least > enough || slack > enough.max(drifts[1].1.mag());
            let cut = sides::heaviest(&x, |k| {
                weight(1, &x, &reply.along[1].slopes, k).filter(|_| is_coarse)
            });
            cell.refined |= cut.is_some();
            cell.pieces.extend(cut.map(|cut| sides::split(&mut x, cut)));
            cell.pieces.push(x);
        }
        let (x, is_coarse) = (&cell.pieces[0], by_w > noise && (by_w >= by_u || !cell.refined));
        let slopes: Vec<_> = (0..x.len())
            .map(|k| best.along[0].slopes[k].hull(central.along[0].slopes[k]))
            .collect();
        cell.cut = sides::heaviest(x, |k| weight(0, x, &slopes, k).filter(|_| is_coarse));
    }
}

impl Search for Game<'_> {
    type Job = Cell;
    const PRUNES: bool = true;

    fn take(&mut self, jobs: &mut Vec<Cell>) {
        let Some(mut cell) = self.queue.pop_below(-self.reached) else { return };
        cell.depth += 1;
        if let Some((k, at)) = cell.cut {
            let (mut upper, halves) = (cell.clone(), sides::halves(cell.pieces[0][k], at));
            cell.pieces.iter_mut().for_each(|x| x[k] = halves[0]);
            upper.pieces.iter_mut().for_each(|x| x[k] = halves[1]);
            jobs.push(upper);
        }
        jobs.push(cell);
    }

    fn examine(&self, jobs: &mut [Cell]) {
        with_machine!(*self.program, |machine| jobs
            .iter_mut()
            .for_each(|cell| self.play(machine, cell)));
    }

    fn admit(&mut self, cell: Cell) {
        self.reached = self.reached.max(cell.value.lo);
        if cell.cut.is_none() && !cell.refined {
            self.ceiling = self.ceiling.max(cell.value.hi);
        } else if cell.value.hi > self.reached {
            self.queue.push(-cell.value.hi, cell.depth, cell);
        }
    }

    fn cost(cell: &Cell) -> usize {
        cell.pieces.len()
    }
}
