//! Whether the arms of a branch meet where its test is zero.
//!
//! That equation is solved for a node, and the solution put into the difference of the arms. What the
//! algebra leaves is evaluated on the box, and must come out as exactly zero: so `sqrt(0)` counts, and
//! so do operands whose values happen to fit. It all holds at a point where both arms have values,
//! which their own checks prove.

use std::collections::{BTreeSet, HashMap};

use crate::algebra::Algebra;
use crate::functions::{ABS, SQRT};
use crate::graph::{Graph, Id, Op};
use crate::number::Number;

/// How far into a test it is solved, and how far into the arms their own branches are followed.
const DEPTH: usize = 4;

/// The most terms or operations of the arms that are looked at.
const ARMS: usize = 300;

/// A gap of more operations is not worth evaluating.
const GAP: usize = 30;

const FUEL: usize = 1500;

/// Nodes, and others that they equal on one part of the boundary.
type Equalities = HashMap<Id, Id>;

/// For each branch below `root`, a node that is zero only if its arms meet. A branch has none if its
/// arms are too large, or the budget has run out.
pub fn gaps(algebra: &mut Algebra<'_>, root: Id) -> HashMap<Id, Id> {
    let (mut gaps, nodes) = (HashMap::new(), algebra.graph.below(&[root]));
    let zero = algebra.graph.constant(Number::ZERO);
    let mut work = 20_000 + 10 * nodes.len();
    for id in nodes {
        if work == 0 {
            break;
        }
        let (Op::Branch, &[test, yes, no]) = (&algebra.graph[id].op, &algebra.graph[id].args[..])
        else {
            continue;
        };
        algebra.refuel(FUEL);
        algebra.make_room(GAP);
        let arms = without_common_terms(algebra.graph, [yes, no]);
        let mut gap = zero;
        for mut equalities in solve(algebra.graph, test, zero, DEPTH) {
            let [yes, no] = arms.map(|arm| on_boundary(algebra.graph, arm, &mut equalities));
            work = work.saturating_sub(equalities.len());
            let part = difference(algebra, yes, no, DEPTH);
            let size = magnitude(algebra.graph, part);
            gap = algebra.graph.add(gap, size);
        }
        if algebra.graph[gap].depth <= GAP && algebra.graph.cost(&[gap]) <= GAP {
            gaps.insert(id, gap);
        }
    }
    gaps
}

/// Drops what both arms add, such as the total so far of a loop.
fn without_common_terms(graph: &mut Graph, arms: [Id; 2]) -> [Id; 2] {
    if arms.iter().any(|&arm| graph[arm].summands > ARMS) {
        return arms;
    }
    let [mut yes, mut no] = arms.map(|arm| graph.terms(arm, |_| false));
    let count = yes.len();
    yes.retain(|term| no.iter().position(|other| other == term).map(|i| no.remove(i)).is_none());
    if yes.len() == count { arms } else { [graph.sum(yes), graph.sum(no)] }
}

/// Wherever `id` equals `value`, all the equalities of one of these cases hold.
fn solve(graph: &mut Graph, id: Id, value: Id, depth: usize) -> Vec<Equalities> {
    // Of two operands, one with a kink must be solved for, and else one that varies.
    let rank =
        |graph: &Graph, id: Id| (graph[id].op == Op::Call(&ABS), !graph[id].variables.is_empty());
    let is_divisor = |graph: &Graph, id: Id| graph.number(id).is_some_and(|c| !c.is_zero());
    let cases = match (graph[id].op.clone(), &graph[id].args.clone()[..]) {
        _ if depth == 0 => vec![],
        (Op::Neg, &[a]) => vec![(a, graph.neg(value))],
        (Op::Add, &[a, b]) if rank(graph, a) >= rank(graph, b) => vec![(a, graph.sub(value, b))],
        (Op::Add, &[a, b]) => vec![(b, graph.sub(value, a))],
        (Op::Sub, &[a, b]) if rank(graph, a) >= rank(graph, b) => vec![(a, graph.add(value, b))],
        (Op::Sub, &[a, b]) => vec![(b, graph.sub(a, value))],
        (Op::Mul, &[a, c]) if is_divisor(graph, c) => vec![(a, graph.div(value, c))],
        (Op::Div, &[a, c]) if is_divisor(graph, c) => vec![(a, graph.mul(value, c))],
        (Op::Call(f), &[a]) if *f == ABS => vec![(a, value), (a, graph.neg(value))],
        (Op::Call(f), &[a]) if *f == SQRT => vec![(a, graph.pow(value, 2))],
        (Op::Pow(2), &[a]) => match square_root(graph, value) {
            Some(root) => vec![(a, root), (a, graph.neg(root))],
            None => vec![],
        },
        _ => vec![],
    };
    let mut all = Vec::from_iter(cases.is_empty().then(Equalities::new));
    for (operand, value) in cases {
        all.extend(solve(graph, operand, value, depth - 1));
    }
    if graph.number(id).is_none() {
        for equalities in &mut all {
            equalities.insert(id, value);
        }
    }
    all
}

/// The root of a square of a small integer.
fn square_root(graph: &mut Graph, id: Id) -> Option<Id> {
    let square = graph.number(id)?.to_i32()?;
    let root = square.checked_isqrt().filter(|root| root * root == square)?;
    Some(graph.constant(Number::integer(root.into())))
}

/// The arm with the equalities put in, and its constants folded. `known` keeps the work.
fn on_boundary(graph: &mut Graph, arm: Id, known: &mut Equalities) -> Id {
    let mut pending = BTreeSet::from([arm]);
    let mut nodes = Vec::new();
    // The nodes nearest the arm come first. Those that are left as they are stay true.
    while let Some(id) = pending.pop_last().filter(|_| nodes.len() < ARMS) {
        if !known.contains_key(&id) {
            pending.extend(&graph[id].args);
            nodes.push(id);
        }
    }
    for id in nodes.into_iter().rev() {
        let args: Vec<_> =
            graph[id].args.iter().map(|arg| *known.get(arg).unwrap_or(arg)).collect();
        let new = match graph[id].op.clone() {
            Op::Call(f) if *f == ABS => magnitude(graph, args[0]),
            op => graph.build(op, args),
        };
        known.insert(id, new);
    }
    known[&arm]
}

fn magnitude(graph: &mut Graph, id: Id) -> Id {
    let (_, id) = graph.unsigned(id);
    if graph[id].nonnegative { id } else { graph.insert(Op::Call(&ABS), vec![id]) }
}

/// `±(a − b)`, taken inside the branches of either, where it can cancel.
fn difference(algebra: &mut Algebra<'_>, a: Id, b: Id, depth: usize) -> Id {
    if a == b {
        return algebra.graph.constant(Number::ZERO);
    }
    for (fork, other) in [(a, b), (b, a)] {
        if let (Op::Branch, &[test, yes, no]) =
            (&algebra.graph[fork].op, &algebra.graph[fork].args[..])
            && depth > 0
        {
            let [yes, no] = [yes, no].map(|arm| difference(algebra, arm, other, depth - 1));
            return algebra.graph.build(Op::Branch, vec![test, yes, no]);
        }
    }
    let difference = algebra.graph.sub(a, b);
    algebra.simplify(difference);
    algebra.best(difference)
}
