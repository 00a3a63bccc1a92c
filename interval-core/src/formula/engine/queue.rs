//! The boxes that wait in a best-first search.

use core::cmp::Ordering;
use std::collections::BinaryHeap;

/// The lowest bound comes first, and of equal ones the deepest, so that a tie is followed to its end.
pub struct Queue<C>(BinaryHeap<Ranked<C>>);

struct Ranked<C> {
    bound: f64,
    depth: usize,
    cell: C,
}

impl<C> Queue<C> {
    pub fn new() -> Self {
        Self(BinaryHeap::new())
    }

    pub fn push(&mut self, bound: f64, depth: usize, cell: C) {
        self.0.push(Ranked { bound: bound + 0.0, depth, cell });
    }

    /// The lowest bound, or +∞.
    pub fn bound(&self) -> f64 {
        self.0.peek().map_or(f64::INFINITY, |first| first.bound)
    }

    /// The first cell, if its bound is below the ceiling.
    pub fn pop_below(&mut self, ceiling: f64) -> Option<C> {
        (self.bound() < ceiling).then(|| self.0.pop()).flatten().map(|first| first.cell)
    }
}

impl<C> Ord for Ranked<C> {
    fn cmp(&self, other: &Self) -> Ordering {
        other.bound.total_cmp(&self.bound).then(self.depth.cmp(&other.depth))
    }
}

impl<C> PartialOrd for Ranked<C> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<C> PartialEq for Ranked<C> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<C> Eq for Ranked<C> {}
