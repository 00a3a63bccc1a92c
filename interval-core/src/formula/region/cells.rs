//! Boxes of located points, each with what is still to be proved of it.

use std::{vec, vec::Vec};

use super::judge::Judge;
use super::logic::Logic;
use crate::formula::engine::RefineOptions;
use crate::formula::engine::sides::{self, Snap, extent};
use crate::formula::program::{Machine, Wide, enabled, with_machine};
use crate::interval::Interval;

/// A cell with this many pieces gets no more.
const PIECES: usize = 1024;

/// A universal side is cut only while its share of the whole is this much of the located sides' share.
const FINEST: f64 = 1.0 / 64.0;

/// Marks a piece whose claim is proved.
const PROVED: usize = usize::MAX;

/// A point of `x` is in the region if each claim holds on its piece of the universal sides.
#[derive(Clone)]
pub struct Cell {
    pub x: Vec<Interval>,
    pub claims: Vec<usize>,
    /// The pieces' sides, one piece after another.
    pub pieces: Vec<Interval>,
    /// No point is in the region. The other fields then mean nothing, except that without located
    /// sides `x` is a point where a claim fails.
    pub outside: bool,
    /// Some piece has changed so that another look may find more.
    pub refined: bool,
}

/// How cells are examined.
pub struct Trial<'a> {
    pub logic: &'a Logic,
    located: usize,
    /// The box, then the captured intervals.
    root: Vec<Interval>,
    /// For each side, the width by which its parts are measured.
    pub units: Vec<f64>,
    snap: Snap,
    /// When a universal side is narrow enough.
    pub finest: RefineOptions,
}

impl<'a> Trial<'a> {
    pub fn new(logic: &'a Logic, x: &[Interval], located: usize, snap: Snap) -> Self {
        let root: Vec<_> = x.iter().copied().chain(logic.operands.sides()).collect();
        let units = root.iter().map(|&side| sides::unit(side)).collect();
        Self { logic, located, root, units, snap, finest: RefineOptions::absolute(0.0) }
    }

    /// The whole box, with these claims.
    pub fn cell(&self, claims: Vec<usize>) -> Cell {
        let (x, universal) = self.root.split_at(self.located);
        let pieces = universal.repeat(claims.len());
        Cell { x: x.to_vec(), claims, pieces, outside: false, refined: false }
    }

    /// Narrows each cell, drops its proved pieces, and cuts those that are too coarse. Returns for each
    /// cell, one after another, a box outside which its points are in the region.
    pub fn examine(&self, cells: &mut [&mut Cell]) -> Vec<Interval> {
        let mut doubts = vec![Interval::EMPTY; cells.len() * self.located];
        cells.iter_mut().for_each(|cell| cell.refined = false);
        with_machine!(self.logic.program, |machine| {
            for claim in 0..self.logic.claims.len() {
                self.try_claim(machine, claim, cells, &mut doubts);
            }
        });
        let width = self.root.len() - self.located;
        for cell in cells.iter_mut().filter(|cell| cell.claims.contains(&PROVED)) {
            let mut places = 0..;
            cell.pieces.retain(|_| places.next().is_some_and(|i| cell.claims[i / width] != PROVED));
            cell.claims.retain(|&claim| claim != PROVED);
        }
        doubts
    }

    fn try_claim<L: Wide>(
        &self,
        machine: &mut Machine<'_, L>,
        claim: usize,
        cells: &mut [&mut Cell],
        doubts: &mut [Interval],
    ) {
        let (l, n, all) = (machine.l, self.located, self.root.len());
        // The boxes are copied first, so that no lane sees what an earlier vector found.
        let (mut places, mut boxes) = (vec![], vec![]);
        for (c, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.outside) {
            for piece in (0..cell.claims.len()).filter(|&piece| cell.claims[piece] == claim) {
                places.push((c, piece));
                boxes.extend_from_slice(&cell.x);
                boxes.extend_from_slice(&cell.pieces[piece * (all - n)..][..all - n]);
            }
        }
        if places.is_empty() {
            return;
        }
        let mut judge = Judge::new(machine, &self.logic.claims[claim], n);
        let (mut x, mut sides, mut weights) =
            (machine.room(all), self.root.clone(), vec![0.0; all]);
        let mut shares: Vec<_> = x.iter().map(|x| x.lo).collect();
        enabled!(l, {
            for (vector, places) in places.chunks(L::LANES).enumerate() {
                let boxes = &boxes[vector * L::LANES * all..];
                let active = machine.load(&mut x, places.len(), |i, k| boxes[i * all + k]);
                let found = judge.judge(machine, &mut x, active);
                if n < all {
                    judge.expansion.smear(&self.units, &judge.open, &mut shares);
                }
                for (i, &(c, piece)) in places.iter().enumerate() {
                    let (cell, has) = (&mut *cells[c], |lanes: u8| lanes >> i & 1 == 1);
                    if cell.outside {
                    } else if n == 0 && has(found.outside | found.centre_outside) {
                        machine.unload(&judge.expansion.centre, i, &mut sides);
                        (cell.outside, cell.x) = (true, sides.clone());
                    } else if has(found.outside) {
                        cell.outside = true;
                    } else if has(found.inside) {
                        cell.claims[piece] = PROVED;
                    } else {
                        machine.unload(&judge.kept, i, &mut sides[..n]);
                        for (side, &kept) in cell.x.iter_mut().zip(&sides) {
                            *side = side.intersection((self.snap)(kept));
                            cell.outside |= side.is_empty();
                        }
                        machine.unload(&x, i, &mut sides);
                        for (doubt, &side) in doubts[c * n..][..n].iter_mut().zip(&sides) {
                            *doubt = doubt.hull(side);
                        }
                        if n < all && !cell.outside {
                            for (weight, &share) in weights.iter_mut().zip(&shares) {
                                *weight = l.store(share)[i];
                            }
                            self.refine(cell, piece, &sides[n..], &weights);
                        }
                    }
                }
            }
        });
    }

    /// Puts in the narrowed piece, and cuts it if it leaves more in doubt than the located sides do.
    #[inline(never)]
    fn refine(&self, cell: &mut Cell, piece: usize, narrowed: &[Interval], weights: &[f64]) {
        let ((own, weights), units) = (weights.split_at(self.located), &self.units[self.located..]);
        let shares = cell.x.iter().zip(&self.units).map(|(&side, unit)| extent(side) / unit);
        let finest = FINEST * shares.fold(0.0, f64::max).min(1.0);
        let is_coarse = |k: usize| {
            let side = narrowed[k];
            weights[k] > 0.0
                && extent(side) > (finest * units[k]).max(self.finest.tolerance(side.mag()))
        };
        let matters = weights.iter().sum::<f64>() >= own.iter().sum() && cell.claims.len() < PIECES;
        let cut = sides::heaviest(narrowed, |k| (matters && is_coarse(k)).then_some(weights[k]));
        let sides = &mut cell.pieces[piece * narrowed.len()..][..narrowed.len()];
        let collapsed =
            sides.iter().zip(narrowed).any(|(old, new)| extent(*new) < 0.5 * extent(*old));
        cell.refined |= cut.is_some() || (collapsed && self.located == 0);
        sides.copy_from_slice(narrowed);
        if let Some(cut) = cut {
            let upper = sides::split(sides, cut);
            cell.pieces.extend(upper);
            cell.claims.push(cell.claims[piece]);
        }
    }
}

impl Cell {
    /// For how many boxes it counts. Without universal sides, all its claims share one.
    pub fn cost(&self) -> usize {
        if self.pieces.is_empty() { 1 } else { self.claims.len() }
    }
}
