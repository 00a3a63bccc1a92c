//! What a formula with branches needs beyond its graph.
//!
//! A branch counts only where its condition holds. So its operands are narrowed to that part of the
//! box (`narrow`), its domain is checked only if it may be taken (`checks`), and the formula is
//! continuous across a test only if the branches meet there (`seams`).

mod checks;
mod narrow;
mod seams;

use std::collections::{BTreeMap, HashMap, HashSet};

pub use checks::{Check, checks};
use narrow::narrow;

use super::Kernel;
use crate::algebra::Algebra;
use crate::functions::Domain;
use crate::graph::{Graph, Id, Op};

pub struct Branches {
    root: Id,
    /// For each branch as written, a node that is zero only if its arms are equal where its test is zero.
    gaps: HashMap<Id, Id>,
}

impl Branches {
    /// `None` if the formula has no branch.
    pub fn new(algebra: &mut Algebra<'_>, root: Id) -> Option<Self> {
        algebra.graph[root].branches.then(|| Self { root, gaps: seams::gaps(algebra, root) })
    }

    /// The formula as written.
    pub fn natural(&self, graph: &mut Graph) -> Kernel {
        self.kernel(graph, self.root, self.root)
    }

    /// A tightened form of the formula, with each branch narrowed.
    pub fn narrowed(&self, graph: &mut Graph, tight: Id) -> Kernel {
        let narrowed = narrow(graph, &[tight])[0];
        // The forms of an arm that has no value disagree, and may be wider than what was written.
        let value = if narrowed == self.root {
            narrowed
        } else {
            graph.insert(Op::Meet, vec![narrowed, self.root])
        };
        self.kernel(graph, value, narrowed)
    }

    /// Checks that count everywhere keep their places, since the costly methods rely on those before them.
    fn kernel(&self, graph: &mut Graph, value: Id, checked: Id) -> Kernel {
        let all = checks(graph, &[(self.root, checked)], &self.gaps).into_iter();
        let (early, guarded): (Vec<_>, _) =
            all.partition(|check| check.guard.is_none() && graph[check.node].op != Op::Seam);
        Kernel { value, checked: early.iter().map(|check| check.node).collect(), guarded }
    }
}

/// The derivatives, whose branches have the tests of the formula's, and so the same parts of the box.
pub fn narrow_gradient(graph: &mut Graph, gradient: BTreeMap<usize, Id>) -> BTreeMap<usize, Id> {
    let slopes: Vec<_> = gradient.values().copied().collect();
    match slopes.iter().any(|&slope| graph[slope].branches) {
        true => gradient.into_keys().zip(narrow(graph, &slopes)).collect(),
        false => gradient,
    }
}

/// The nodes of the formula as written that have a value wherever the formula has one.
pub fn defined_throughout(graph: &Graph, written: &[Id]) -> HashSet<Id> {
    let mut found = written.last().map(|&root| graph.unconditional(root)).unwrap_or_default();
    let mut total = HashSet::new();
    for &id in written {
        if !is_partial(graph, id) && graph[id].args.iter().all(|arg| total.contains(arg)) {
            total.insert(id);
        }
    }
    found.extend(total);
    found
}

/// Whether the node's own operation can fail to have a value, or jump.
fn is_partial(graph: &Graph, id: Id) -> bool {
    match graph[id].op {
        Op::Div => graph.number(graph[id].args[1]).is_none_or(|divisor| divisor.is_zero()),
        Op::Call(f) => f.domain != Domain::Everywhere,
        _ => false,
    }
}
