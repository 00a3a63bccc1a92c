//! The instruction for each node, and the place of each domain check.

use std::collections::{BTreeMap, BTreeSet};

use super::{Action, Instruction, Step, Tape, When};
use crate::functions::{Domain, Runtime};
use crate::graph::{Extra, Graph, Id, Op};
use crate::number::Number;
use crate::plan::{Check, Kernel, Plan};

pub struct Selector<'a> {
    plan: &'a Plan,
    graph: &'a Graph,
}

impl<'a> Selector<'a> {
    pub fn new(plan: &'a Plan) -> Self {
        Self { plan, graph: &plan.graph }
    }

    /// Each node in order, after its requirement.
    pub fn kernel(&self, kernel: &Kernel) -> Tape {
        let ends = self.guarded(&kernel.guarded).chain([Action::Result(kernel.value)]);
        self.leading_to(ends.collect(), &kernel.checked)
    }

    pub fn outputs(&self, roots: &[Id], checks: &[Check]) -> Tape {
        let outputs = roots.iter().enumerate().map(|(i, &root)| Action::Slope(i, root));
        let ends = self.guarded(checks).chain(outputs).chain([Action::Result(roots[0])]);
        self.leading_to(ends.collect(), &BTreeSet::new())
    }

    /// All that the last actions read, and then those.
    fn leading_to(&self, ends: Vec<Action>, checked: &BTreeSet<Id>) -> Tape {
        let mut actions = Vec::new();
        for id in self.graph.below(&ends.iter().flat_map(Action::arguments).collect::<Vec<_>>()) {
            actions.extend(self.requirement(id).filter(|_| checked.contains(&id)));
            actions.push(self.compute(id));
        }
        actions.into_iter().chain(ends).map(|action| Step { when: When::Always, action }).collect()
    }

    fn guarded(&self, checks: &[Check]) -> impl Iterator<Item = Action> {
        checks.iter().filter_map(|check| {
            let requirement = self.requirement(check.node)?;
            Some(match check.guard {
                Some(guard) => Action::Guarded(guard, requirement.into()),
                None => requirement,
            })
        })
    }

    /// The requirements and the gradient, then what only the value needs.
    pub fn survey(&self, kernel: &Kernel, gradient: &BTreeMap<usize, Id>) -> Tape {
        let requirements = kernel.checked.iter().filter_map(|&id| self.requirement(id));
        let requirements = requirements.chain(self.guarded(&kernel.guarded));
        let mut ends: Vec<_> = requirements.map(|action| (When::Always, action)).collect();
        let operands = self.plan.parameters..self.plan.variables - self.plan.extras.len();
        ends.extend(gradient.iter().map(|(&variable, &id)| {
            let when =
                if operands.contains(&variable) { When::Varies(variable) } else { When::Always };
            (when, Action::Slope(variable, id))
        }));
        let asked = if self.plan.traits.elementary { When::Always } else { When::Asked };
        ends.push((asked, Action::Result(kernel.value)));

        // A node runs under the condition of its readers, or always if theirs differ.
        let (mut pending, mut steps) = (BTreeMap::new(), Vec::new());
        let read = |pending: &mut BTreeMap<Id, When>, when, action: &Action| {
            for id in action.arguments() {
                let known = pending.entry(id).or_insert(when);
                *known = if *known == when { when } else { When::Always };
            }
        };
        for (when, action) in &ends {
            read(&mut pending, *when, action);
        }
        while let Some((id, when)) = pending.pop_last() {
            let action = self.compute(id);
            read(&mut pending, when, &action);
            steps.push((when, action));
        }
        steps.reverse();
        steps.extend(ends);
        steps.sort_by_key(|(when, _)| match *when {
            When::Always => 0,
            When::Varies(variable) => 1 + variable,
            When::Asked => usize::MAX,
        });
        steps.into_iter().map(|(when, action)| Step { when, action }).collect()
    }

    fn requirement(&self, id: Id) -> Option<Action> {
        let args = &self.graph[id].args;
        match self.graph[id].op {
            Op::Div if self.positive_float(args[1]).is_none() => {
                Some(Action::Require("require_nonzero", vec![args[1]]))
            }
            Op::Seam => Some(Action::Require("require_seam", args.clone())),
            Op::Call(f) if f.domain == Domain::Nonnegative => {
                Some(Action::Require("require_nonnegative", args.clone()))
            }
            Op::Call(f) if f.domain != Domain::Everywhere => {
                Some(Action::RequireDomain(f, args.clone()))
            }
            _ => None,
        }
    }

    fn positive_float(&self, id: Id) -> Option<f64> {
        self.graph.number(id)?.exact_f64().filter(|&c| c > 0.0)
    }

    fn compute(&self, id: Id) -> Action {
        let (graph, args) = (self.graph, &self.graph[id].args);
        let method = |name| Instruction::Method(name, args.clone());
        let instruction = match &graph[id].op {
            Op::Constant(c) => constant(c),
            Op::Pi => constant(&Number::pi()[0]),
            Op::Unknown => Instruction::Constant((f64::NEG_INFINITY, f64::INFINITY)),
            &Op::Variable(variable) => self.variable(variable),
            Op::Neg => method("neg"),
            Op::Add => method("add"),
            Op::Sub => method("sub"),
            Op::Mul => self.product(args[0], args[1]),
            Op::Div => match self.positive_float(args[1]) {
                Some(divisor) => Instruction::Scaled("shrink", args[0], divisor),
                None if graph[args[1]].nonnegative => method("div_positive"),
                None => method("div"),
            },
            Op::Pow(2) if graph[args[0]].nonnegative => self.product(args[0], args[0]),
            Op::Pow(2) => method("sqr"),
            &Op::Pow(n) => Instruction::Pow(args[0], n),
            Op::Call(f) if f.runtime == Runtime::Vector => method(f.name),
            Op::Call(f) => Instruction::Call(f, args.clone()),
            Op::Branch => method("branch"),
            Op::Seam => unreachable!("a check has no value"),
            Op::Meet => method("meet"),
            Op::Pin => method("pin"),
            Op::Span => method("span"),
            Op::Bernstein(degrees) => {
                let axes = args.iter().copied().zip(degrees.iter().copied()).collect();
                Instruction::Bernstein(axes, args[degrees.len()..].to_vec())
            }
            op @ (Op::Dual | Op::Between | Op::MinusDual | Op::OverDual) => {
                unreachable!("{op:?} is made only for Kaucher's arithmetic")
            }
        };
        Action::Compute(id, instruction)
    }

    /// The cheapest product that the operands' known signs allow.
    fn product(&self, a: Id, b: Id) -> Instruction {
        let rank = |id: Id| (self.positive_float(id).is_some(), self.graph[id].nonnegative);
        let (a, b) = if rank(a) <= rank(b) { (a, b) } else { (b, a) };
        match (self.positive_float(b), self.graph[a].nonnegative, self.graph[b].nonnegative) {
            (Some(factor), ..) => Instruction::Scaled("stretch", a, factor),
            (None, true, true) => Instruction::Method("mul_positive", vec![a, b]),
            (None, _, true) => Instruction::Method("scale", vec![a, b]),
            _ => Instruction::Method("mul", vec![a, b]),
        }
    }

    fn variable(&self, variable: usize) -> Instruction {
        let first_extra = self.plan.variables - self.plan.extras.len();
        match variable.checked_sub(first_extra).map(|i| &self.plan.extras[i]) {
            Some(&Extra::Inline([lo, hi])) if lo.0 != lo.1 || hi.0 != hi.1 => {
                Instruction::Clamped(variable, [lo, hi])
            }
            _ => Instruction::Variable(variable),
        }
    }
}

fn constant(c: &Number) -> Instruction {
    match c.bounds() {
        (lo, hi) if lo == hi => Instruction::Constant((lo, hi)),
        bounds => Instruction::Rounded(bounds, c.nearest()),
    }
}
