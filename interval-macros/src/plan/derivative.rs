//! Symbolic differentiation on the graph.

use std::collections::{BTreeMap, HashMap};

use proc_macro2::Span;

use crate::graph::{self, Graph, Id, Op};
use crate::number::Number;

/// Remembers each node's derivatives with respect to its own arguments.
#[derive(Default)]
pub struct Differentiator {
    partials: HashMap<(Id, usize), Id>,
    /// The gradient of each branch.
    branches: HashMap<Id, BTreeMap<usize, Id>>,
}

impl Differentiator {
    /// The derivative of `root` by each variable that it has.
    ///
    /// That of a branch is a branch between those of its arms. It is never a sum of the two, since
    /// an arm's derivative may have no value where the other arm is taken.
    pub fn gradient(&mut self, graph: &mut Graph, root: Id) -> BTreeMap<usize, Id> {
        let is_done = |id| !graph[id].branches || self.branches.contains_key(&id);
        for id in graph.below_until(&[root], is_done) {
            if let (Op::Branch, &[test, yes, no]) = (&graph[id].op, &graph[id].args[..]) {
                let (arms, zero) = (
                    [yes, no].map(|arm| self.down_to_branches(graph, arm)),
                    graph.constant(Number::ZERO),
                );
                let slopes = graph[id].variables.clone();
                let slopes = slopes.iter().map(|&variable| {
                    let [yes, no] = arms.each_ref().map(|arm| *arm.get(&variable).unwrap_or(&zero));
                    (variable, graph.build(Op::Branch, vec![test, yes, no]))
                });
                self.branches.insert(id, slopes.collect());
            }
        }
        self.down_to_branches(graph, root)
    }

    /// Going forward sums a variable's contributions before multiplying, which is tighter. Going
    /// backward costs no more with many variables than with one.
    fn down_to_branches(&mut self, graph: &mut Graph, root: Id) -> BTreeMap<usize, Id> {
        if let Some(gradient) = self.branches.get(&root) {
            return gradient.clone();
        }
        let nodes = graph.below_until(&[root], |id| graph[id].op == Op::Branch);
        let is_product =
            |id: &&Id| !matches!(graph[**id].op, Op::Neg | Op::Add | Op::Sub | Op::Variable(_));
        let forward_cost: usize =
            nodes.iter().filter(is_product).map(|&id| graph[id].variables.len()).sum();
        match forward_cost <= 3 * nodes.len() + 20 {
            true => self.forward(graph, &nodes),
            false => self.backward(graph, &nodes),
        }
    }

    fn forward(&mut self, graph: &mut Graph, nodes: &[Id]) -> BTreeMap<usize, Id> {
        let mut tangents: HashMap<Id, BTreeMap<usize, Id>> = HashMap::new();
        for &id in nodes {
            let mut own = BTreeMap::new();
            if let Op::Variable(variable) = graph[id].op {
                own.insert(variable, graph.constant(Number::ONE));
            }
            for (place, arg) in graph[id].args.clone().into_iter().enumerate() {
                let inner = self
                    .branches
                    .get(&arg)
                    .or_else(|| tangents.get(&arg))
                    .expect("arguments come first")
                    .clone();
                // The first term of a long sum passes through unchanged.
                if place == 0 && matches!(graph[id].op, Op::Add | Op::Sub) {
                    own = inner;
                    continue;
                }
                for (variable, tangent) in inner {
                    let term = self.chain(graph, id, place, tangent);
                    accumulate(graph, &mut own, variable, term);
                }
            }
            tangents.insert(id, own);
        }
        nodes.last().and_then(|root| tangents.remove(root)).unwrap_or_default()
    }

    fn backward(&mut self, graph: &mut Graph, nodes: &[Id]) -> BTreeMap<usize, Id> {
        let one = graph.constant(Number::ONE);
        let mut adjoints: BTreeMap<_, _> =
            nodes.last().map(|&root| (root, one)).into_iter().collect();
        let mut gradient = BTreeMap::new();
        while let Some((id, adjoint)) = adjoints.pop_last() {
            if let Op::Variable(variable) = graph[id].op {
                accumulate(graph, &mut gradient, variable, adjoint);
            } else if let Some(slopes) = self.branches.get(&id) {
                for (&variable, &slope) in slopes {
                    let term = product(graph, slope, adjoint);
                    accumulate(graph, &mut gradient, variable, term);
                }
                continue;
            }
            for (place, arg) in graph[id].args.clone().into_iter().enumerate() {
                if !graph[arg].variables.is_empty() {
                    let term = self.chain(graph, id, place, adjoint);
                    accumulate(graph, &mut adjoints, arg, term);
                }
            }
        }
        gradient
    }

    /// `factor` times the derivative of node `id` by its argument in `place`.
    fn chain(&mut self, graph: &mut Graph, id: Id, place: usize, factor: Id) -> Id {
        let partial =
            *self.partials.entry((id, place)).or_insert_with(|| partial(graph, id, place));
        product(graph, partial, factor)
    }
}

fn accumulate(graph: &mut Graph, sums: &mut BTreeMap<usize, Id>, key: usize, term: Id) {
    sums.entry(key).and_modify(|sum| *sum = graph.add(*sum, term)).or_insert(term);
}

fn partial(graph: &mut Graph, id: Id, place: usize) -> Id {
    let (args, one) = (graph[id].args.clone(), graph.constant(Number::ONE));
    match (&graph[id].op, place) {
        (Op::Add, _) | (Op::Sub, 0) => one,
        (Op::Neg | Op::Sub, _) => graph.neg(one),
        (Op::Mul, _) => args[1 - place],
        (Op::Div, 0) => graph.div(one, args[1]),
        (Op::Div, _) => {
            let square = graph.pow(args[1], 2);
            let quotient = graph.div(args[0], square);
            graph.neg(quotient)
        }
        (&Op::Pow(n), _) => {
            let (power, n) = (
                graph.pow(args[0], n.saturating_sub(1)),
                graph.constant(Number::integer(n.into())),
            );
            product(graph, n, power)
        }
        (Op::Call(f), _) => {
            let mut arguments = args;
            arguments.resize(4, id);
            graph::instantiate(graph, f.derivatives[place], &arguments, Span::call_site()).expect(
                "the table's derivatives have no constant divisor of zero and no large power",
            )
        }
        (op, _) => unreachable!("{op:?} is not an operation of a formula's primary form"),
    }
}

/// `a × b` with its constant factors merged, and zero if either is. Unlike the formula as written, a
/// derivative need not keep an operand for the sake of its domain.
fn product(graph: &mut Graph, a: Id, b: Id) -> Id {
    let ((a, a_factor), (b, b_factor)) = (graph.split_constant(a), graph.split_constant(b));
    let factor = graph.mul(a_factor, b_factor);
    if graph.number(factor).is_some_and(Number::is_zero) {
        return factor;
    }
    let product = graph.mul(a, b);
    graph.mul(product, factor)
}
