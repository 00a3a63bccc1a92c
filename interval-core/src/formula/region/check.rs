//! Whether claims hold on a whole box. Every side is universal, and each piece is a cell of its own.

use core::ops::ControlFlow;
use std::collections::VecDeque;
use std::{vec, vec::Vec};

use super::cells::{Cell, Trial};
use super::logic::Logic;
use crate::formula::enclosure::Verdict;
use crate::formula::engine::{Engine, Progress, RefineOptions, Search};
use crate::interval::Interval;

struct Inquiry<'a> {
    trial: Trial<'a>,
    waiting: VecDeque<Cell>,
    undecided: bool,
    witness: Option<Vec<Interval>>,
}

/// The verdict on a box that is not empty, and the point that refutes the claims if one does.
pub fn check(
    logic: &Logic,
    claims: &[usize],
    x: &[Interval],
    options: RefineOptions,
    progress: &mut dyn FnMut(&Progress) -> ControlFlow<()>,
) -> (Verdict, Option<Vec<Interval>>) {
    let mut trial = Trial::new(logic, x, 0, |side| side);
    trial.finest = options;
    let waiting = claims.iter().map(|&claim| trial.cell(vec![claim])).collect();
    let mut inquiry = Inquiry { trial, waiting, undecided: false, witness: None };
    Engine::new(options.max_boxes).run(&mut inquiry, |inquiry, boxes| match inquiry.witness {
        Some(_) => ControlFlow::Break(()),
        None => progress(&Progress { boxes, waiting: inquiry.waiting.len() }),
    });
    let verdict = match inquiry.witness {
        Some(_) => Verdict::Refuted,
        None if inquiry.undecided || !inquiry.waiting.is_empty() => Verdict::Undecided,
        None => Verdict::Proved,
    };
    (verdict, inquiry.witness)
}

impl Search for Inquiry<'_> {
    type Job = Cell;
    const PRUNES: bool = false;

    fn take(&mut self, jobs: &mut Vec<Cell>) {
        jobs.extend(self.waiting.pop_front());
    }

    fn examine(&self, jobs: &mut [Cell]) {
        self.trial.examine(&mut Vec::from_iter(jobs));
    }

    fn admit(&mut self, cell: Cell) {
        if cell.outside {
            self.witness.get_or_insert(cell.x);
        } else if cell.refined {
            let pieces = cell.pieces.chunks(cell.pieces.len() / cell.claims.len());
            self.waiting.extend(pieces.zip(&cell.claims).map(|(piece, &claim)| Cell {
                x: vec![],
                claims: vec![claim],
                pieces: piece.to_vec(),
                ..cell
            }));
        } else {
            self.undecided |= !cell.claims.is_empty();
        }
    }
}
