//! The scalings and shifts of its variables that leave a formula unchanged, and its domain too.
//!
//! Give variable `i` the weight `wᵢ`, so that it is multiplied by `sʷ` or moved by `s·w`. Each node then
//! has a weight that is linear in `w`, provided that some linear conditions hold.

use std::collections::HashMap;

use crate::graph::{Graph, Id, Op};
use crate::number::Number;

/// Larger formulas are not looked at.
const VARIABLES: usize = 12;
const NODES: usize = 300;

/// A coefficient for each variable.
type Linear = Vec<Number>;

/// Bases of the weights that give the formula itself the weight zero.
#[derive(Default)]
pub struct Symmetries {
    pub scalings: Vec<Vec<i8>>,
    pub shifts: Vec<Vec<i8>>,
}

/// How a node's weight comes from those of its arguments.
enum Rule {
    /// Each times its factor, and added.
    Sum(Vec<Number>),
    /// All must be equal, and it is that times this.
    Equal(Number),
    /// All must be zero.
    Fixed,
}

impl Symmetries {
    /// Those of the formula as written, whose last node is its root.
    pub fn of(graph: &Graph, written: &[Id], variables: usize) -> Self {
        if variables > VARIABLES || written.len() > NODES {
            return Self::default();
        }
        let [scalings, shifts] =
            [scaling, shift].map(|rule| basis(graph, written, variables, rule));
        Self { scalings, shifts }
    }
}

fn factors<const N: usize>(factors: [i64; N]) -> Rule {
    Rule::Sum(factors.map(Number::integer).into())
}

fn scaling(graph: &Graph, id: Id) -> Rule {
    match graph[id].op {
        Op::Neg | Op::Add | Op::Sub => Rule::Equal(Number::ONE),
        Op::Mul => factors([1, 1]),
        Op::Div => factors([1, -1]),
        Op::Pow(n) => factors([n.into()]),
        Op::Call(f) => match f.name {
            "abs" | "min" | "max" | "hypot" => Rule::Equal(Number::ONE),
            "sqrt" => Rule::Equal(Number::integer(2).recip()),
            "cbrt" => Rule::Equal(Number::integer(3).recip()),
            "atan2" | "sign" => Rule::Equal(Number::ZERO),
            _ => Rule::Fixed,
        },
        _ => Rule::Fixed,
    }
}

fn shift(graph: &Graph, id: Id) -> Rule {
    let constant = graph[id].args.get(1).and_then(|&b| graph.number(b)).filter(|c| !c.is_zero());
    match (&graph[id].op, constant) {
        (Op::Neg, _) => factors([-1]),
        (Op::Add, _) => factors([1, 1]),
        (Op::Sub, _) => factors([1, -1]),
        (Op::Mul, Some(c)) => Rule::Sum(vec![c.clone()]),
        (Op::Div, Some(c)) => Rule::Sum(vec![c.recip()]),
        (Op::Call(f), _) if matches!(f.name, "min" | "max") => Rule::Equal(Number::ONE),
        _ => Rule::Fixed,
    }
}

/// `a + c × b`.
fn plus(a: &[Number], c: &Number, b: &[Number]) -> Linear {
    a.iter().zip(b).map(|(a, b)| a + &(c * b)).collect()
}

fn basis(graph: &Graph, written: &[Id], n: usize, rule: fn(&Graph, Id) -> Rule) -> Vec<Vec<i8>> {
    let unit = |i| (0..n).map(|k| Number::integer((k == i).into())).collect::<Linear>();
    let (zero, root) = (vec![Number::ZERO; n], written[written.len() - 1]);
    let mut basis: Vec<_> = graph[root].variables.iter().map(|&i| unit(i)).collect();
    let mut weights: HashMap<Id, Linear> = HashMap::new();
    for &id in written {
        let args: Vec<_> = graph[id].args.iter().map(|arg| &weights[arg]).collect();
        let weight = match (&graph[id].op, rule(graph, id)) {
            (&Op::Variable(i), _) => unit(i),
            (_, Rule::Sum(factors)) => {
                factors.iter().zip(args).fold(zero.clone(), |sum, (c, arg)| plus(&sum, c, arg))
            }
            (_, Rule::Equal(c)) => {
                args[1..]
                    .iter()
                    .for_each(|arg| require(&mut basis, &plus(arg, &-&Number::ONE, args[0])));
                plus(&zero, &c, args[0])
            }
            (_, Rule::Fixed) => {
                args.iter().for_each(|arg| require(&mut basis, arg));
                zero.clone()
            }
        };
        if basis.is_empty() || weight.iter().any(|c| c.bits() > 60) {
            return Vec::new();
        }
        weights.insert(id, weight);
    }
    require(&mut basis, &weights[&root]);
    basis.iter().filter_map(|weights| whole_multiple(weights)).collect()
}

/// Keeps the part of the span on which `condition` is zero.
fn require(basis: &mut Vec<Linear>, condition: &[Number]) {
    let value =
        |w: &Linear| w.iter().zip(condition).fold(Number::ZERO, |sum, (w, c)| &sum + &(w * c));
    if let Some(place) = basis.iter().position(|w| !value(w).is_zero()) {
        let pivot = basis.remove(place);
        for w in basis {
            *w = plus(w, &-&(&value(w) / &value(&pivot)), &pivot);
        }
    }
}

/// The least multiple with small whole entries, if there is one.
fn whole_multiple(weights: &[Number]) -> Option<Vec<i8>> {
    (1..=60)
        .map(Number::integer)
        .find_map(|times| weights.iter().map(|w| (w * &times).to_i32()?.try_into().ok()).collect())
}
