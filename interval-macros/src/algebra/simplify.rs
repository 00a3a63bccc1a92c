//! The search for better forms, from the leaves up.

use std::collections::{HashMap, HashSet};

use super::Algebra;
use super::normal::Atoms;
use crate::graph::{Graph, Id, Op};

/// What simplification did to one node.
#[derive(Clone, Copy)]
pub struct Rewrite {
    /// The best form of the node.
    pub best: Id,
    /// The node is a whole sum or product, not an inner part of one.
    pub whole: bool,
    /// The best form is more than the node's own operation on its arguments' best forms.
    pub new: bool,
}

/// How many compound functions may come of one sum or product.
const COMPOUND_DEPTH: usize = 2;

/// Sums and products are rewritten whole; their inner nodes have the same family as their parent.
fn family(op: &Op) -> Option<u8> {
    match op {
        Op::Neg | Op::Add | Op::Sub => Some(0),
        Op::Mul | Op::Div | Op::Pow(_) => Some(1),
        _ => None,
    }
}

fn wholes(graph: &Graph, root: Id, nodes: &[Id]) -> HashSet<Id> {
    let (mut seen, mut wholes) = (HashSet::new(), HashSet::from([root]));
    for &id in nodes {
        for (place, &arg) in graph[id].args.iter().enumerate() {
            let divisor = graph[id].op == Op::Div && place == 1;
            if !seen.insert(arg) || divisor || family(&graph[arg].op) != family(&graph[id].op) {
                wholes.insert(arg);
            }
        }
    }
    wholes.retain(|&id| family(&graph[id].op).is_some());
    wholes
}

impl Algebra<'_> {
    /// Finds the best form of `root`, and tells what became of each node that was new to the algebra.
    pub fn simplify(&mut self, root: Id) -> HashMap<Id, Rewrite> {
        self.search(root, COMPOUND_DEPTH)
    }

    /// [`simplify`](Self::simplify), with up to this many compound functions from one node.
    fn search(&mut self, root: Id, compounds: usize) -> HashMap<Id, Rewrite> {
        let nodes = self.graph.below_until(&[root], |id| self.best.contains_key(&id));
        let wholes = wholes(self.graph, root, &nodes);
        let mut rewrites = HashMap::new();
        for id in nodes {
            let args = self.graph[id].args.iter().map(|arg| self.best[arg]).collect();
            let rebuilt = self.graph.build(self.graph[id].op.clone(), args);
            let whole = wholes.contains(&id);
            let mut best = if whole && self.graph.repeats(rebuilt) > 0 {
                self.rewrite(rebuilt)
            } else {
                rebuilt
            };
            if whole && compounds > 0 && self.graph.repeats(best) > 0 {
                for candidate in self.compounds(id) {
                    self.search(candidate, compounds - 1);
                    let form = self.best[&candidate];
                    if self.graph.repeats(form) < self.graph.repeats(best)
                        && self.afford(form, rebuilt)
                    {
                        best = form;
                    }
                }
            }
            self.best.insert(id, best);
            rewrites.insert(id, Rewrite { best, whole, new: best != rebuilt });
        }
        rewrites
    }

    /// The best form of a node that has been simplified. It is not simplified again.
    pub fn best(&mut self, id: Id) -> Id {
        let best = self.best[&id];
        for id in self.graph.below_until(&[best], |id| self.best.get(&id) == Some(&id)) {
            self.best.insert(id, id);
        }
        best
    }

    /// The sums that `id` is the sum of, with no variable in common.
    pub fn independent_parts(&mut self, id: Id) -> Vec<Id> {
        let summands = self.graph[id].summands;
        if summands > crate::limits::SIZE || self.fuel.spend(summands / 4).is_none() {
            return vec![id];
        }
        let terms = self.graph.terms(id, |_| false);
        match self.graph.independent_groups(terms, |&term| vec![term]) {
            groups if groups.len() == 1 => vec![id],
            groups => groups.into_iter().map(|group| self.graph.sum(group)).collect(),
        }
    }

    fn rewrite(&mut self, id: Id) -> Id {
        let parts = self.independent_parts(id);
        let better: Vec<_> = parts.iter().map(|&part| self.rewrite_part(part)).collect();
        let by_parts = if better == parts { id } else { self.graph.sum_with_one_constant(better) };
        // A constant term is a part of its own, but it may complete a cube or a product.
        let variable_parts =
            parts.iter().filter(|&&part| !self.graph[part].variables.is_empty()).count();
        if parts.len() > 1 && variable_parts == 1 && self.graph.repeats(by_parts) > 0 {
            let together = self.rewrite_part(id);
            return self.fewest_repeats([by_parts, together]).unwrap_or(id);
        }
        by_parts
    }

    fn rewrite_part(&mut self, id: Id) -> Id {
        let mut best = id;
        for atoms in [Atoms::Fewest, Atoms::Shared] {
            if self.graph.repeats(best) > 0
                && let Some(form) = self.attempt(|algebra| {
                    algebra.normal_form(id, atoms).and_then(|form| algebra.arrange(&form))
                })
                && self.graph.repeats(form) < self.graph.repeats(best)
                && self.afford(form, id)
            {
                best = form;
            }
        }
        best
    }

    /// The cost model: a form may take half as many operations again as the one that it replaces. Those
    /// that are new come out of the room, so that the allowances of nested forms do not compound.
    pub(super) fn afford(&mut self, form: Id, original: Id) -> bool {
        let before = self.graph.cost(&[original]);
        let added = self.graph.cost(&[form, original]) - before;
        let affordable = added <= self.room && 2 * self.graph.cost(&[form]) <= 3 * before + 12;
        self.room -= if affordable { added } else { 0 };
        affordable
    }

    /// The form of a derivative whose sign is the easiest to prove.
    pub fn for_sign(&mut self, derivative: Id) -> Id {
        self.search(derivative, 0);
        let best = self.best[&derivative];
        if self.doubt(best) == 0 {
            return best;
        }
        let product = self.attempt(|algebra| {
            algebra.normal_form(best, Atoms::Fewest).and_then(|form| algebra.multiply_out(&form))
        });
        let score = |id| (self.doubt(id), self.graph.repeats(id));
        let better = product.filter(|&product| score(product) < score(best));
        better.filter(|&product| self.afford(product, best)).unwrap_or(best)
    }

    /// The repeats that can hide a sign. Those between the factors of a product cannot.
    pub fn doubt(&self, id: Id) -> u64 {
        self.doubt_below(id, 0)
    }

    fn doubt_below(&self, id: Id, depth: usize) -> u64 {
        let node = &self.graph[id];
        match node.op {
            _ if node.nonnegative => 0,
            Op::Neg | Op::Mul | Op::Div | Op::Pow(_) if depth < 12 => node
                .args
                .iter()
                .fold(0, |sum, &arg| self.doubt_below(arg, depth + 1).saturating_add(sum)),
            _ => self.graph.repeats(id),
        }
    }
}
