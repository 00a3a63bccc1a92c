//! What the run time must know of a formula to choose its stages. `Shape` there says what each means.

use std::collections::{BTreeSet, HashMap};

use crate::algebra::Rewrite;
use crate::functions::{Domain, Function, Runtime};
use crate::graph::{Graph, Id, Op};

/// The most nodes of a formula that gets Taylor forms, whose values are large.
const EXPANDABLE: usize = 150;

#[derive(Clone, Copy)]
pub struct Traits {
    pub dependent: bool,
    pub doubtful: bool,
    pub elementary: bool,
    pub strays: bool,
    pub jumps: bool,
    pub singular: bool,
    pub expandable: bool,
}

impl Traits {
    /// Those of the formula as `written`, whose last node is its root. `repeated` is of its primary form.
    pub fn of(
        graph: &Graph,
        written: &[Id],
        rewrites: &HashMap<Id, Rewrite>,
        repeated: &BTreeSet<usize>,
        variables: usize,
    ) -> Self {
        let (root, best) = (written[written.len() - 1], |id: Id| rewrites[&id].best);
        let any = |is: &dyn Fn(Id, &Op, &[Id]) -> bool| {
            written.iter().any(|&id| is(id, &graph[id].op, &graph[id].args))
        };
        // A branch may do all that a function may.
        let calls = |is: fn(&Function) -> bool| {
            graph[root].branches || any(&|_, op, _| matches!(op, Op::Call(f) if is(f)))
        };
        let has_call = any(&|_, op, _| matches!(op, Op::Call(_)));
        let divides = any(&|_, op, args| {
            *op == Op::Div && graph[args[1]].variables.iter().any(|k| repeated.contains(k))
        });
        // Bernstein bounds serve a polynomial better than a Taylor form does.
        let expandable = cfg!(feature = "std")
            && !repeated.is_empty()
            && written.len().max(variables) <= EXPANDABLE
            && (divides || has_call);
        // The algebra has cancelled the zeros that polynomials share, but not those of other functions.
        let removable = expandable && divides && has_call && repeated.len() == 1;
        let false_alarm = any(&|id, op, args| match op {
            Op::Div => graph.repeats(best(args[1])) > 0,
            Op::Call(f) => f.domain != Domain::Everywhere && graph.repeats(best(id)) > 0,
            Op::Branch => !graph[args[0]].variables.is_empty(),
            _ => false,
        });
        let narrower_call = any(&|_, op, args| {
            matches!(op, Op::Call(f) if f.runtime != Runtime::Vector)
                && args.iter().any(|&arg| best(arg) != arg)
        });
        Self {
            dependent: graph.repeats(root) > 0,
            doubtful: false_alarm || removable,
            elementary: calls(|f| f.runtime == Runtime::Elementary),
            strays: graph[root].branches || narrower_call,
            jumps: calls(|f| f.domain == Domain::Piecewise),
            singular: calls(Function::is_singular),
            expandable,
        }
    }
}
