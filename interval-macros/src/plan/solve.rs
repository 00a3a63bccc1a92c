//! Inverts a directed expression around an unknown that occurs once.

use proc_macro2::Span;
use syn::{Error, Result};

use crate::functions::Range;
use crate::graph::{self, Graph, Id, Op, Written};
use crate::syntax::{Kind, Syntax};

/// What must hold of a node for the solution to be one.
pub enum Condition {
    Finite(Id),
    ZeroFree(Id),
    Within(Id, Range),
}

pub struct Solution {
    pub graph: Graph,
    pub value: Id,
    pub conditions: Vec<Condition>,
}

/// The unknown is the one parameter.
const UNKNOWN: usize = 0;

impl Solution {
    pub fn new(syntax: &Syntax, Written { mut graph, roots, .. }: Written) -> Result<Self> {
        let span = only_occurrence(syntax)?;
        let has_unknown = |graph: &Graph, id: Id| graph[id].variables.contains(&UNKNOWN);
        let (mut side, mut value) =
            if has_unknown(&graph, roots[0]) { (roots[0], roots[1]) } else { (roots[1], roots[0]) };

        let divisions = graph
            .below(&roots)
            .into_iter()
            .filter(|&id| matches!(graph[id].op, Op::Div | Op::OverDual));
        let divisors = divisions.filter_map(|id| graph[id].args.last().copied());
        let mut conditions: Vec<_> =
            divisors.filter(|&id| !has_unknown(&graph, id)).map(Condition::ZeroFree).collect();

        // Each step keeps `side == value`, and moves the outermost operation across.
        while graph[side].op != Op::Variable(UNKNOWN) {
            let (op, args) = (graph[side].op.clone(), graph[side].args.clone());
            let first = has_unknown(&graph, args[0]);
            let (inner, known) =
                if first { (args[0], args[args.len() - 1]) } else { (args[1], args[0]) };
            let dual = graph.dual(known);
            match op {
                Op::Add | Op::Sub => conditions.push(Condition::Finite(known)),
                Op::Mul => conditions.push(Condition::ZeroFree(known)),
                Op::Div if !first => conditions.extend([known, value].map(Condition::ZeroFree)),
                _ => {}
            }
            value = match op {
                Op::Neg => graph.neg(value),
                Op::Dual => graph.dual(value),
                Op::Add => graph.sub(value, dual),
                Op::Sub if first => graph.add(value, dual),
                Op::Sub => graph.sub(dual, value),
                Op::Mul => graph.div(value, dual),
                Op::Div if first => graph.mul(value, dual),
                Op::Div => graph.div(dual, value),
                Op::Pow(3) => graph::instantiate(&mut graph, "cbrt(x)", &[value], span)?,
                Op::Call(&crate::functions::Function { inverse: Some(inverse), .. }) => {
                    conditions.push(Condition::Within(value, inverse.range));
                    graph::instantiate(&mut graph, inverse.formula, &[value], span)?
                }
                Op::Call(f) => return Err(not_invertible(&format!("`{}`", f.name), span)),
                _ => return Err(not_invertible("this power", span)),
            };
            side = inner;
        }
        Ok(Self { graph, value, conditions })
    }
}

fn not_invertible(what: &str, span: Span) -> Error {
    Error::new(
        span,
        format!(
            "`solve!` cannot undo {what} around the unknown; solve for the whole of it instead"
        ),
    )
}

/// The place where the unknown is used, if there is exactly one.
fn only_occurrence(syntax: &Syntax) -> Result<Span> {
    let mut counts: Vec<usize> = Vec::new();
    for expr in &syntax.nodes {
        let own = usize::from(matches!(expr.kind, Kind::Parameter(UNKNOWN)));
        counts.push(
            expr.children.iter().fold(own, |count, &child| counts[child].saturating_add(count)),
        );
    }
    let declaration = syntax.nodes[0].span;
    match syntax.roots.iter().fold(0, |count, &root| counts[root].saturating_add(count)) {
        0 => Err(Error::new(declaration, "the unknown does not occur in the equation")),
        1 => Ok(declaration),
        _ => {
            let message = "the unknown occurs more than once, and Kaucher's arithmetic cannot collect its terms; \
                           rewrite the equation so that it occurs once";
            let meeting = counts.iter().position(|&count| count > 1);
            Err(Error::new(meeting.map_or(declaration, |i| syntax.nodes[i].span), message))
        }
    }
}
