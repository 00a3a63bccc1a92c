//! The loop that every search runs: take boxes, examine them side by side, and take in what is found.
//!
//! The size of a round depends on the count of boxes alone, and what is found on a box depends on that
//! box alone. So a search takes the same path on every back end, and on any number of threads.

mod options;
mod queue;
pub mod sides;

use core::ops::ControlFlow;
use std::vec::Vec;

pub use options::{RefineError, RefineOptions};
pub use queue::Queue;

use crate::rounding::MAX_LANES;

/// The most boxes in a round.
const ROUND: usize = 2048;

/// The most boxes that one call examines, and so one thread.
const SHARE: usize = 128;

/// What sets one search apart from another.
pub trait Search: Sync {
    /// A box, with room for what is found on it.
    type Job: Send;

    /// Whether what is found on one box can spare the work on another. Rounds then start small.
    const PRUNES: bool;

    /// Adds the next box, or its two halves. With none left it adds nothing.
    fn take(&mut self, jobs: &mut Vec<Self::Job>);

    fn examine(&self, jobs: &mut [Self::Job]);

    fn admit(&mut self, job: Self::Job);

    /// For how many boxes the job counts.
    fn cost(_: &Self::Job) -> usize {
        1
    }
}

/// How far a search has come.
///
/// ```
/// use directed_interval::{Interval, RefineOptions, interval};
/// use std::ops::ControlFlow::{Break, Continue};
///
/// let (f, x) = (interval!(|x| sin(x)), [Interval::new(1.0, 1e9)]);
/// let some = f.roots_with(x, RefineOptions::relative(1e-12), |now| {
///     if now.boxes < 100 { Continue(()) } else { Break(()) }
/// })?;
/// assert!(!some.undecided().is_empty());
/// # Ok::<(), directed_interval::RefineError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// How many boxes have been examined.
    pub boxes: usize,
    /// How many wait for their turn.
    pub waiting: usize,
}

/// Counts boxes against a budget. Several searches may share one.
pub struct Engine {
    pub boxes: usize,
    pub budget: usize,
}

impl Engine {
    pub fn new(budget: usize) -> Self {
        Self { boxes: 0, budget }
    }

    /// Runs rounds until the boxes or the budget run out, or `watch` stops them.
    pub fn run<S: Search>(
        &mut self,
        search: &mut S,
        mut watch: impl FnMut(&mut S, usize) -> ControlFlow<()>,
    ) {
        while watch(search, self.boxes).is_continue()
            && self.boxes < self.budget
            && self.round(search)
        {}
    }

    /// One round, which is a vector of boxes even if the budget is spent. False if there was no box.
    pub fn round<S: Search>(&mut self, search: &mut S) -> bool {
        let size = if S::PRUNES { self.boxes / 512 * MAX_LANES } else { ROUND };
        let size = size.min(self.budget.saturating_sub(self.boxes)).clamp(MAX_LANES, ROUND);
        let (mut jobs, mut cost) = (Vec::with_capacity(MAX_LANES), 0);
        while cost < size {
            let before = jobs.len();
            search.take(&mut jobs);
            if jobs.len() == before {
                break;
            }
            cost += jobs[before..].iter().map(|job| S::cost(job).max(1)).sum::<usize>();
        }
        self.boxes += cost;
        examine(search, &mut jobs);
        jobs.into_iter().for_each(|job| search.admit(job));
        cost > 0
    }
}

fn examine<S: Search>(search: &S, jobs: &mut [S::Job]) {
    #[cfg(feature = "rayon")]
    if jobs.len() > SHARE {
        use rayon::prelude::*;
        return jobs.par_chunks_mut(SHARE).for_each(|jobs| search.examine(jobs));
    }
    jobs.chunks_mut(SHARE).for_each(|jobs| search.examine(jobs));
}
