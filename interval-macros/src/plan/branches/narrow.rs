//! Lets each branch see only its own part of the box.
//!
//! Where `a ≤ b` holds, `a` is `min(a, b)`, so the two enclosures may be intersected. The new node
//! encloses `a` at every point where the test is ≤ 0, or ≥ 0 for the other arm: the boundary belongs
//! to both, which continuity needs. Elsewhere it is rubbish, which only the unused arm reads.

use std::collections::HashMap;

use crate::functions::{ABS, MAX, MIN, SQRT};
use crate::graph::{Graph, Id, Op};
use crate::number::Number;

/// How far into a test a bound is carried.
const DEPTH: usize = 4;

/// The most operations of one arm that are copied.
const ARM: usize = 300;

/// The roots, with the arms of their branches narrowed as far as the size of the formula allows.
pub fn narrow(graph: &mut Graph, roots: &[Id]) -> Vec<Id> {
    let nodes = graph.below(roots);
    let mut readers: HashMap<Id, usize> = HashMap::new();
    for &arg in nodes.iter().flat_map(|&id| &graph[id].args) {
        *readers.entry(arg).or_default() += 1;
    }
    let mut narrower = Narrower {
        graph,
        allowance: 400 + 2 * nodes.len(),
        work: 20_000 + 10 * nodes.len(),
        shared: HashMap::new(),
    };
    let mut new = HashMap::new();
    for id in nodes {
        let mut node = narrower.graph.with_args(id, &new);
        if let (Op::Branch, &[test, yes, no]) =
            (&narrower.graph[node].op, &narrower.graph[node].args[..])
        {
            let args = vec![test, narrower.arm(yes, test, true), narrower.arm(no, test, false)];
            node = narrower.graph.insert(Op::Branch, args);
            narrower.shared.insert(node, readers.get(&id).is_some_and(|&readers| readers > 1));
        }
        new.insert(id, node);
    }
    roots.iter().map(|root| new[root]).collect()
}

struct Narrower<'g> {
    graph: &'g mut Graph,
    /// The operations that may still be copied.
    allowance: usize,
    /// The operations that may still be looked at.
    work: usize,
    /// Whether a branch has several readers, as what a loop carries along has. Copies of those would
    /// double at every turn.
    shared: HashMap<Id, bool>,
}

impl Narrower<'_> {
    /// The arm for the points where the test is `at_most` zero, or else at least.
    fn arm(&mut self, arm: Id, test: Id, at_most: bool) -> Id {
        if self.work == 0 {
            return arm;
        }
        let (zero, mut map) = (self.graph.constant(Number::ZERO), HashMap::new());
        self.bound(test, zero, at_most, DEPTH, &mut map);
        let graph = &*self.graph;
        let compared = &graph[test].variables;
        let is_left = |id: Id| {
            // Other operations rest on facts about the whole box.
            let pointwise = matches!(
                graph[id].op,
                Op::Neg
                    | Op::Add
                    | Op::Sub
                    | Op::Mul
                    | Op::Div
                    | Op::Pow(_)
                    | Op::Call(_)
                    | Op::Meet
                    | Op::Bernstein(_)
                    | Op::Branch
            );
            let concerned = compared.iter().any(|x| graph[id].variables.binary_search(x).is_ok());
            !pointwise || !concerned || map.contains_key(&id) || self.shared.get(&id) == Some(&true)
        };
        let copied = graph.below_until(&[arm], is_left);
        self.work = self.work.saturating_sub(copied.len());
        if copied.len() > ARM.min(self.allowance) {
            return arm;
        }
        self.allowance -= copied.len();
        for id in copied {
            let new = self.graph.with_args(id, &map);
            map.insert(id, new);
        }
        *map.get(&arm).unwrap_or(&arm)
    }

    /// Notes that `id` is `at_most` the `limit`, or else at least, and what follows for its operands.
    fn bound(&mut self, id: Id, limit: Id, at_most: bool, depth: usize, map: &mut HashMap<Id, Id>) {
        let graph = &mut *self.graph;
        if graph[id].variables.is_empty() {
            return;
        }
        let mut written = id;
        while graph[written].op == Op::Meet {
            written = graph[written].args[0];
        }
        let follows = match (graph[written].op.clone(), &graph[written].args.clone()[..]) {
            _ if depth == 0 => vec![],
            (Op::Neg, &[a]) => vec![(a, graph.neg(limit), !at_most)],
            (Op::Add, &[a, b]) => {
                vec![(a, graph.sub(limit, b), at_most), (b, graph.sub(limit, a), at_most)]
            }
            (Op::Sub, &[a, b]) => {
                vec![(a, graph.add(limit, b), at_most), (b, graph.sub(a, limit), !at_most)]
            }
            (Op::Mul, &[a, c]) if is_positive(graph, c) => vec![(a, graph.div(limit, c), at_most)],
            (Op::Div, &[a, c]) if is_positive(graph, c) => vec![(a, graph.mul(limit, c), at_most)],
            (Op::Call(f), &[a]) if *f == ABS && at_most => {
                vec![(a, limit, true), (a, graph.neg(limit), false)]
            }
            (Op::Pow(2), &[a]) if at_most => {
                let size = graph.insert(Op::Call(&SQRT), vec![limit]);
                vec![(a, size, true), (a, graph.neg(size), false)]
            }
            _ => vec![],
        };
        for (operand, limit, at_most) in follows {
            self.bound(operand, limit, at_most, depth - 1, map);
        }
        let (graph, known) = (&mut *self.graph, *map.get(&id).unwrap_or(&id));
        let clipped = graph.insert(Op::Call(if at_most { &MIN } else { &MAX }), vec![known, limit]);
        map.insert(id, graph.insert(Op::Meet, vec![known, clipped]));
    }
}

fn is_positive(graph: &Graph, id: Id) -> bool {
    graph.number(id).is_some_and(|c| !c.is_negative() && !c.is_zero())
}
