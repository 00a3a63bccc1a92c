//! Exact algebra: other forms of an expression, in which variables repeat less.
//!
//! Every form equals the original wherever that is defined, and is defined there too, because the
//! only divisors that appear are factors of the original's divisors. It may be defined elsewhere as
//! well, so domain and continuity are always judged on the formula as written.

mod arrange;
mod bernstein;
mod compound;
mod factor;
mod normal;
mod polynomial;
mod simplify;

use std::cell::Cell;
use std::collections::HashMap;

use crate::graph::{Graph, Id};
use crate::number::Number;
use factor::{Factored, Factors};
use polynomial::Polynomial;
pub use simplify::Rewrite;

/// The graph, and everything that the algebra remembers about it.
pub struct Algebra<'g> {
    pub graph: &'g mut Graph,
    fuel: Fuel,
    /// How many operations new forms may still add to the formula.
    room: usize,
    factors: Factors,
    /// The rational normal form of each node met so far.
    normal: HashMap<Id, Factored>,
    /// The best node found for each polynomial.
    arranged: HashMap<Polynomial, Id>,
    /// A node that is this multiple of a factor, as the user wrote it.
    written: HashMap<usize, (Id, Number)>,
    /// The best form of each node met so far.
    best: HashMap<Id, Id>,
    bernstein: HashMap<Id, Option<Id>>,
}

impl<'g> Algebra<'g> {
    pub fn new(graph: &'g mut Graph) -> Self {
        Self {
            graph,
            fuel: Fuel::default(),
            room: 0,
            factors: Factors::default(),
            normal: HashMap::new(),
            arranged: HashMap::new(),
            written: HashMap::new(),
            best: HashMap::new(),
            bernstein: HashMap::new(),
        }
    }

    /// Sets how many operations all new forms from now on may add.
    pub fn make_room(&mut self, operations: usize) {
        self.room = operations;
    }

    /// Sets the work allowed from now on, in operations on terms.
    pub fn refuel(&mut self, work: usize) {
        self.fuel.total.set(work);
    }

    /// Runs one algebraic step, which gives `None` if it needs more than its share of the fuel.
    fn attempt<R>(&mut self, step: impl FnOnce(&mut Self) -> Option<R>) -> Option<R> {
        (self.room > 0).then_some(())?;
        self.fuel.attempt.set(Fuel::PER_ATTEMPT);
        step(self)
    }
}

/// The work that is left. It is counted, not timed, so that a formula always compiles the same way.
#[derive(Default)]
struct Fuel {
    total: Cell<usize>,
    attempt: Cell<usize>,
}

impl Fuel {
    const PER_ATTEMPT: usize = 3000;

    /// Takes work that is no part of an attempt.
    fn spend(&self, work: usize) -> Option<()> {
        self.total.get().checked_sub(work).map(|left| self.total.set(left))
    }

    fn burn(&self, work: usize) -> Option<()> {
        let left = self.total.get().checked_sub(work).zip(self.attempt.get().checked_sub(work))?;
        self.total.set(left.0);
        self.attempt.set(left.1);
        Some(())
    }
}
