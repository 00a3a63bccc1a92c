//! Derivatives in the forms that prove the most, and that stay true where a function is not smooth.
//!
//! A derivative has a value wherever its formula has one: it divides only by what the formula's
//! domain keeps from zero. What may be 0/0 is inside a `steep` or a `slope`, each an atom that stands
//! for some real number. So the algebra's argument for values holds for derivatives as it is.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::derivative::Differentiator;
use crate::algebra::Algebra;
use crate::functions::{ABS, IF_POSITIVE, MIN, SQRT, STEEP};
use crate::graph::{Graph, Id, Op};
use crate::number::Number;

/// The derivative of `form` by each `wanted` variable. With `fuel`, they share that much of it.
pub fn slopes(
    algebra: &mut Algebra<'_>,
    differentiator: &mut Differentiator,
    form: Id,
    wanted: impl Fn(usize) -> bool,
    fuel: Option<usize>,
) -> BTreeMap<usize, Id> {
    let mut gradient = differentiator.gradient(algebra.graph, form);
    gradient.retain(|&variable, _| wanted(variable));
    let nonzero = nonzero(algebra.graph, form);
    let (mut safe, mut all) = (HashMap::new(), HashMap::new());
    let share = fuel.map(|fuel| fuel / gradient.len().max(1));
    for derivative in gradient.values_mut() {
        if let Some(share) = share {
            algebra.refuel(share);
        }
        let is_nonzero = |graph: &Graph, id| nonzero.contains(&id) || is_positive(graph, id, 0);
        let total = open_reciprocals(algebra.graph, *derivative, is_nonzero, &mut safe);
        let partial = open_reciprocals(algebra.graph, total, |_, _| true, &mut all);
        *derivative = algebra.for_sign(total);
        if partial != total {
            // Over one denominator the sign may be plainer, but only where no divisor reaches zero.
            let partial = algebra.for_sign(partial);
            if algebra.doubt(partial) < algebra.doubt(*derivative) {
                let least = least_divisor(algebra.graph, total);
                *derivative =
                    algebra.graph.insert(Op::Call(&IF_POSITIVE), vec![least, partial, *derivative]);
            }
        }
    }
    gradient
}

/// The nodes that are not zero at any point where `form` is defined: its divisors and their factors.
fn nonzero(graph: &Graph, form: Id) -> HashSet<Id> {
    let (mut nonzero, needed) = (HashSet::new(), graph.unconditional(form));
    for id in graph.below(&[form]).into_iter().rev().filter(|id| needed.contains(id)) {
        let (op, args) = (&graph[id].op, &graph[id].args);
        let passes_on = match op {
            Op::Neg | Op::Mul | Op::Div | Op::Pow(1..) => true,
            Op::Call(f) => **f == SQRT || **f == ABS,
            _ => false,
        };
        if passes_on && nonzero.contains(&id) {
            nonzero.extend(args);
        } else if *op == Op::Div {
            nonzero.insert(args[1]);
        }
    }
    nonzero
}

/// Whether the node's shape shows that its values are positive.
fn is_positive(graph: &Graph, id: Id, depth: usize) -> bool {
    let args = &graph[id].args;
    let positive = |&arg: &Id| depth < 8 && is_positive(graph, arg, depth + 1);
    graph[id].nonnegative
        && match &graph[id].op {
            Op::Constant(c) => !c.is_zero(),
            Op::Pi => true,
            Op::Add => args.iter().any(positive),
            Op::Mul | Op::Pow(_) => args.iter().all(positive),
            Op::Call(f) => **f == SQRT && positive(&args[0]),
            _ => false,
        }
}

/// The argument of a node that is a `steep`.
fn steep_argument(graph: &Graph, id: Id) -> Option<Id> {
    matches!(graph[id].op, Op::Call(f) if *f == STEEP).then(|| graph[id].args[0])
}

fn magnitude(graph: &mut Graph, id: Id) -> Id {
    if graph[id].nonnegative { id } else { graph.insert(Op::Call(&ABS), vec![id]) }
}

/// The derivative with a quotient for each `steep` whose argument is `chosen`. `done` keeps the work.
fn open_reciprocals(
    graph: &mut Graph,
    derivative: Id,
    chosen: impl Fn(&Graph, Id) -> bool,
    done: &mut HashMap<Id, Id>,
) -> Id {
    for id in graph.below_until(&[derivative], |id| done.contains_key(&id)) {
        let new = match steep_argument(graph, id).filter(|&divisor| chosen(graph, divisor)) {
            Some(divisor) => {
                let (one, divisor) = (graph.constant(Number::ONE), magnitude(graph, divisor));
                graph.div(one, divisor)
            }
            None => graph.with_args(id, done),
        };
        done.insert(id, new);
    }
    done[&derivative]
}

/// The least magnitude of the arguments of the derivative's `steep`s, of which there is one at least.
fn least_divisor(graph: &mut Graph, derivative: Id) -> Id {
    let nodes = graph.below(&[derivative]);
    let divisors: Vec<_> = nodes.into_iter().filter_map(|id| steep_argument(graph, id)).collect();
    let magnitudes: Vec<_> = divisors.into_iter().map(|id| magnitude(graph, id)).collect();
    let least = magnitudes.into_iter().reduce(|a, b| graph.insert(Op::Call(&MIN), vec![a, b]));
    least.expect("a `steep` was opened")
}

/// Turns divisions by powers of one base into products with one reciprocal, since dividing is slow.
pub fn share_reciprocals(graph: &mut Graph, gradient: &mut BTreeMap<usize, Id>) {
    let divisor = |graph: &Graph, id: Id| {
        let divisor = *graph[id]
            .args
            .get(1)
            .filter(|&&b| graph[id].op == Op::Div && graph.number(b).is_none())?;
        Some(if let Op::Pow(n) = graph[divisor].op {
            (graph[divisor].args[0], n)
        } else {
            (divisor, 1)
        })
    };
    // Subexpressions of calls are left alone, since the value needs them as they are.
    let roots: Vec<_> = gradient.values().copied().collect();
    let nodes = graph.below_until(&roots, |id| matches!(graph[id].op, Op::Call(_)));
    let mut uses: HashMap<Id, usize> = HashMap::new();
    for (base, _) in nodes.iter().filter_map(|&id| divisor(graph, id)) {
        *uses.entry(base).or_default() += 1;
    }
    let mut map = HashMap::new();
    for id in nodes {
        let mut new = graph.with_args(id, &map);
        if let Some((base, n)) = divisor(graph, id).filter(|(base, _)| uses[base] > 1) {
            let (base, one) = (*map.get(&base).unwrap_or(&base), graph.constant(Number::ONE));
            let reciprocal = graph.div(one, base);
            let power = graph.pow(reciprocal, n);
            new = graph.mul(graph[new].args[0], power);
        }
        map.insert(id, new);
    }
    for derivative in gradient.values_mut() {
        *derivative = *map.get(derivative).unwrap_or(derivative);
    }
}
