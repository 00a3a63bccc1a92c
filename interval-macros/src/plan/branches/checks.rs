//! The domain checks of a formula with branches, each with the condition under which it counts.

use std::collections::{BTreeMap, HashMap};

use super::is_partial;
use crate::functions::{ABS, APART, MAX, SQRT};
use crate::graph::{Graph, Id, Op};
use crate::number::Number;

/// How many of the innermost tests are remembered.
const FACTS: usize = 8;

/// A node whose domain is checked.
#[derive(Clone, Copy)]
pub struct Check {
    pub node: Id,
    /// A node that is 1 at the points that need it and 0 elsewhere, unless all do.
    pub guard: Option<Id>,
}

/// What is known of a node on the way down.
struct Reached {
    /// The node of the formula as written that it encloses.
    written: Id,
    guard: Id,
    /// The tests, as written, that are negative at every point that needs it.
    negative: Vec<Id>,
}

/// The checks of some roots, each given as written and as it is computed.
///
/// The second has the shape of the first, but for a `Meet` round some nodes, whose first argument has it.
pub fn checks(graph: &mut Graph, roots: &[(Id, Id)], gaps: &HashMap<Id, Id>) -> Vec<Check> {
    let [zero, one] = [Number::ZERO, Number::ONE].map(|c| graph.constant(c));
    let (mut pending, mut checks) = (BTreeMap::new(), Vec::new());
    for &(written, node) in roots {
        pending.insert(node, Reached { written, guard: one, negative: Vec::new() });
    }
    while let Some((id, Reached { written, guard, negative })) = pending.pop_last() {
        let (args, written_args) = (graph[id].args.clone(), graph[written].args.clone());
        let mut check = |node| checks.push(Check { node, guard: (guard != one).then_some(guard) });
        if graph[id].op == Op::Branch {
            check(graph.insert(Op::Seam, vec![args[0], *gaps.get(&written).unwrap_or(&one)]));
        } else if let Some(place) =
            excluded_zero(graph, written, &negative).filter(|_| graph[id].op != Op::Meet)
        {
            let node = graph.insert(Op::Call(&APART), vec![args[place]]);
            checks.push(Check { node, guard: Some(guard) });
        } else if is_partial(graph, id) {
            check(id);
        }
        for (place, &arg) in args.iter().enumerate() {
            let mut next = Reached { written, guard, negative: negative.clone() };
            match (&graph[id].op, place) {
                (Op::Meet, 1..) => continue,
                (Op::Meet, _) => {}
                (Op::Branch, 1..) => {
                    let arms = if place == 1 { [guard, zero] } else { [zero, guard] };
                    (next.written, next.guard) =
                        (written_args[place], graph.branch(args[0], arms[0], arms[1]));
                    next.negative.extend((place == 1).then_some(written_args[0]));
                    next.negative.drain(..next.negative.len().saturating_sub(FACTS));
                }
                _ => next.written = written_args[place],
            }
            if let Some(known) = pending.remove(&arg) {
                next.negative.retain(|test| known.negative.contains(test));
                next.guard = match (known.guard, next.guard) {
                    (a, b) if a == b || a == one => a,
                    (_, b) if b == one => one,
                    (a, b) => graph.insert(Op::Call(&MAX), vec![a, b]),
                };
            }
            pending.insert(arg, next);
        }
    }
    checks.reverse();
    checks
}

/// For a quotient or a logarithm that the tests keep from zero, the place of that argument.
///
/// An enclosure is closed, so it reaches the zero that `x > 0` excludes. The operation then has a
/// value wherever it is needed, and only its continuity is in doubt.
fn excluded_zero(graph: &Graph, written: Id, negative: &[Id]) -> Option<usize> {
    let args = &graph[written].args;
    match graph[written].op {
        Op::Div if graph.number(args[1]).is_none() => {
            is_nonzero(graph, args[1], negative, 4).then_some(1)
        }
        Op::Call(f) if ["ln", "log2", "log10"].contains(&f.name) => {
            negative.iter().any(|&test| are_opposite(graph, test, args[0])).then_some(0)
        }
        _ => None,
    }
}

fn are_opposite(graph: &Graph, a: Id, b: Id) -> bool {
    match ((&graph[a].op, &graph[a].args[..]), (&graph[b].op, &graph[b].args[..])) {
        ((Op::Neg, &[inside]), _) => inside == b,
        (_, (Op::Neg, &[inside])) => inside == a,
        ((Op::Sub, &[p, q]), (Op::Sub, &[r, s])) => (p, q) == (s, r),
        _ => false,
    }
}

fn is_nonzero(graph: &Graph, id: Id, negative: &[Id], depth: usize) -> bool {
    let is_multiple = |test: Id| test == id || are_opposite(graph, test, id);
    let shows = |&test: &Id| {
        let size = graph[test].args.first().filter(|_| graph[test].op == Op::Neg);
        let inside =
            size.filter(|&&size| graph[size].op == Op::Call(&ABS)).map(|&size| graph[size].args[0]);
        is_multiple(test) || inside.is_some_and(is_multiple)
    };
    let factors = || {
        depth > 0 && graph[id].args.iter().all(|&arg| is_nonzero(graph, arg, negative, depth - 1))
    };
    negative.iter().any(shows)
        || match &graph[id].op {
            Op::Constant(c) => !c.is_zero(),
            Op::Pi => true,
            Op::Neg | Op::Mul | Op::Pow(_) => factors(),
            Op::Call(f) => (**f == SQRT || **f == ABS) && factors(),
            _ => false,
        }
}
