//! The arithmetic that writes down what a kernel does.

use core::any::Any;
use core::cell::RefCell;
use std::collections::HashMap;
use std::{vec, vec::Vec};

use super::code::{Callee, Check, Node, Op, Output, Program, Requirement, Slot, below};
use super::forward::apply;
use crate::elementary::Elementary;
use crate::ends::Ends;
use crate::float::Float;
use crate::formula::arithmetic::{Arithmetic, Outward};
use crate::formula::emitted::{Formula, Role};
use crate::formula::function::Function;
use crate::formula::system::Visitor;
use crate::interval::Interval;
use crate::rounding::{Portable, Token};

/// The values that a formula has captured.
#[derive(Clone)]
pub struct Operands {
    parameters: usize,
    /// Each one, and whether it is a variable of the program, and not one unknown number.
    captured: Vec<(Interval, bool)>,
    free: bool,
}

impl Operands {
    /// Intervals are variables, unless two of them may be one.
    pub fn of<F: Formula, const N: usize, T: Float>(f: &Function<F, N, T>) -> Self {
        let (ends, roles) = (f.captures.variables, f.roles());
        let captured = ends.as_ref().iter().zip(roles.as_ref()).skip(N);
        let captured = captured
            .map(|(&ends, role)| (Interval::trusted(ends), role.varies() && f.captures.free));
        Self { parameters: N, captured: captured.collect(), free: f.captures.free }
    }

    /// The same, with each interval as one unknown number in it.
    pub fn held(mut self) -> Self {
        self.captured.iter_mut().for_each(|(_, varies)| *varies = false);
        self
    }

    /// Whether [`of`](Self::of) made a variable of each interval.
    pub fn are_free(&self) -> bool {
        self.free
    }

    /// Whether one is the empty set, so that the formula has no value.
    pub fn is_void(&self) -> bool {
        self.captured.iter().any(|(side, _)| side.is_empty())
    }

    /// The sides of the variables that follow the parameters.
    pub fn sides(&self) -> impl Iterator<Item = Interval> {
        self.captured.iter().filter(|(_, varies)| *varies).map(|&(side, _)| side)
    }
}

/// Records outputs, computing once what they share and folding what is constant.
pub struct Recorder {
    graph: RefCell<Graph>,
    /// What the kernels get for their variables.
    inputs: Vec<Slot>,
    checks: Vec<Check>,
    guard: Option<Slot>,
    /// A contraction takes a node for one number, and two inexact constants with the same ends may
    /// differ. Derivatives only run forward, where that does not matter.
    forward_only: bool,
}

struct Graph {
    program: Program,
    slots: HashMap<Node, Slot>,
    /// The address of each function.
    addresses: Vec<usize>,
}

impl Recorder {
    /// The program's variables are the parameters, then the [`sides`](Operands::sides).
    pub fn new(token: Token, operands: &Operands) -> Self {
        let variables = operands.parameters + operands.sides().count();
        let nodes = vec![Node(Op::Variable, [0; 3]); variables];
        let program = Program { token, variables, nodes, functions: vec![], outputs: vec![] };
        let graph = RefCell::new(Graph { program, slots: HashMap::new(), addresses: vec![] });
        let mut recorder =
            Self { graph, inputs: vec![], checks: vec![], guard: None, forward_only: false };
        recorder.bind(operands);
        recorder
    }

    /// Gives the next outputs other operands.
    pub fn bind(&mut self, operands: &Operands) {
        let mut next = operands.parameters..;
        let captured = operands.captured.iter().map(|&(side, varies)| {
            varies
                .then(|| next.next())
                .flatten()
                .unwrap_or_else(|| self.constant(side.lo(), side.hi()))
        });
        self.inputs = (0..operands.parameters).chain(captured).collect();
    }

    /// Adds an output.
    pub fn record<F: Formula>(&mut self, negated: bool) {
        self.kernels(F::value, F::survey::<_, false>, negated);
    }

    pub fn finish(self) -> Program {
        self.graph.into_inner().program
    }

    fn kernels(
        &mut self,
        value: fn(&mut Self, &[Slot]) -> Slot,
        survey: fn(&mut Self, &[Slot], &[Role], &mut [Slot]) -> Slot,
        negated: bool,
    ) {
        let (x, variables) = (self.inputs.clone(), self.graph.get_mut().program.variables);
        let value = value(self, &x);
        let signed = |this: &Self, slot| if negated { this.neg(&slot) } else { slot };
        let checks = core::mem::take(&mut self.checks);
        let mut output = Output { value: signed(self, value), slopes: vec![], checks };

        self.forward_only = true;
        let role = |&slot: &Slot| if slot < variables { Role::Repeated } else { Role::Constant };
        let mut gradient = vec![self.constant(f64::NEG_INFINITY, f64::INFINITY); x.len()];
        survey(self, &x, &Vec::from_iter(x.iter().map(role)), &mut gradient);
        (self.forward_only, self.checks) = (false, vec![]);

        let nodes = &self.graph.get_mut().program.nodes;
        let mut read = vec![false; nodes.len()];
        below(nodes, output.reads(), &mut read, true);
        let slopes = x.into_iter().zip(gradient).filter(|&(k, _)| k < variables && read[k]);
        output.slopes = slopes.map(|(k, slope)| (k, signed(self, slope))).collect();
        self.graph.get_mut().program.outputs.push(output);
    }

    fn node(&self, op: Op, args: &[&Slot]) -> Slot {
        let (node, mut graph) = (Node(op, padded(args)), self.graph.borrow_mut());
        if let Some(&slot) = graph.slots.get(&node) {
            return slot;
        }
        let Program { nodes, functions, .. } = &graph.program;
        let [Some(a), Some(b), Some(c)] = node.1.map(|arg| match nodes[arg].0 {
            Op::Constant(lo, hi) => Some(Ends::new(f64::from_bits(lo), f64::from_bits(hi))),
            _ => None,
        }) else {
            return graph.push(node);
        };
        let folded =
            apply(&Outward::<Portable>::new(Portable::TOKEN, true), functions, op, [&a, &b, &c]);
        drop(graph);
        self.constant(folded.lo, folded.hi)
    }

    fn function<const N: usize>(&self, f: &Elementary<N>) -> usize {
        let address = core::ptr::from_ref(f).addr();
        let graph: &mut Graph = &mut self.graph.borrow_mut();
        graph.addresses.iter().position(|&known| known == address).unwrap_or_else(|| {
            let f: &dyn Any = f;
            let callee = (f.downcast_ref().copied().map(Callee::Unary))
                .or(f.downcast_ref().copied().map(Callee::Binary))
                .or(f.downcast_ref().copied().map(Callee::Ternary));
            graph.program.functions.push(callee.expect("a function has one to three arguments"));
            graph.addresses.push(address);
            graph.addresses.len() - 1
        })
    }

    fn check(&mut self, requirement: Requirement, args: &[&Slot]) {
        self.checks.push(Check { requirement, args: padded(args), guard: self.guard });
    }
}

impl Graph {
    fn push(&mut self, node: Node) -> Slot {
        self.slots.insert(node, self.program.nodes.len());
        self.program.nodes.push(node);
        self.program.nodes.len() - 1
    }
}

fn padded(args: &[&Slot]) -> [Slot; 3] {
    [0, 1, 2].map(|i| *args[i.min(args.len() - 1)])
}

impl Visitor for Recorder {
    fn visit<F: Formula>(&mut self, _: usize) {
        self.record::<F>(false);
    }
}

macro_rules! operations {
    ($($name:ident($($argument:ident),+ $(; $extra:ident: $Extra:ty)?) = $op:expr;)+) => {$(
        #[inline(never)]
        fn $name(&self, $($argument: &Slot),+ $(, $extra: $Extra)?) -> Slot {
            self.node($op, &[$($argument),+])
        }
    )+};
}

impl Arithmetic for Recorder {
    type Value = Slot;

    operations! {
        neg(a) = Op::Neg;
        add(a, b) = Op::Add;
        sub(a, b) = Op::Sub;
        mul(a, b) = Op::Mul;
        scale(a, b) = Op::Scale;
        mul_positive(a, b) = Op::MulPositive;
        div(a, b) = Op::Div;
        div_positive(a, b) = Op::DivPositive;
        stretch(a; factor: f64) = Op::Stretch(factor.to_bits());
        shrink(a; divisor: f64) = Op::Shrink(divisor.to_bits());
        sqr(a) = Op::Sqr;
        pow(a; n: u32) = Op::Pow(n);
        sqrt(a) = Op::Sqrt;
        abs(a) = Op::Abs;
        min(a, b) = Op::Min;
        max(a, b) = Op::Max;
        meet(a, b) = Op::Meet;
        slope(a) = Op::Slope;
        if_positive(a, yes, no) = Op::IfPositive;
        branch(test, yes, no) = Op::Branch;
    }

    #[inline(never)]
    fn constant(&self, lo: f64, hi: f64) -> Slot {
        let node = Node(Op::Constant(lo.to_bits(), hi.to_bits()), [0; 3]);
        let mut graph = self.graph.borrow_mut();
        let known = graph.slots.get(&node).copied().filter(|_| lo == hi || self.forward_only);
        known.unwrap_or_else(|| graph.push(node))
    }

    #[inline(never)]
    fn call<const N: usize>(&self, f: &Elementary<N>, arguments: [&Slot; N]) -> Slot {
        self.node(Op::Call(self.function(f)), &arguments)
    }

    fn require_nonzero(&mut self, divisor: &Slot) {
        self.check(Requirement::Nonzero, &[divisor]);
    }

    fn require_nonnegative(&mut self, radicand: &Slot) {
        self.check(Requirement::Nonnegative, &[radicand]);
    }

    fn require_domain<const N: usize>(&mut self, f: &Elementary<N>, arguments: [&Slot; N]) {
        self.check(Requirement::Domain(self.function(f)), &arguments);
    }

    fn require_seam(&mut self, test: &Slot, gap: &Slot) {
        self.check(Requirement::Seam, &[test, gap]);
    }

    fn guarded(&mut self, guard: &Slot, require: impl FnOnce(&mut Self)) {
        let outer = self.guard;
        self.guard = Some(outer.map_or(*guard, |outer| self.min(&outer, guard)));
        require(self);
        self.guard = outer;
    }
}
